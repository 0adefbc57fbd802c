#include "oracle/operations/definition.hpp"
#include "oracle/parse/answers.hpp"
#include "ref/ideal/grading.hpp"
#include "ref/plain/ideal.hpp"

namespace gbref::operations {

namespace {

const Problem& ring_of_series() {
  static const Problem ring{Field(), {"t"}, OrderSpec::lex(), {}};
  return ring;
}

template <typename Coefficients>
Polynomial in_t(const Coefficients& series) {
  std::vector<Term> terms;
  for (const auto& [k, c] : series) {
    if (Integer(k) > max_exponent) throw ExponentOverflow();
    terms.push_back({{Integer(c)}, {Integer(k).word()}});
  }
  return Polynomial::sum(ring_of_series().ring(), terms);
}

std::string series_text(const Polynomial& f) { return to_text(f, {"t"}, Order::lex(1)); }

Polynomial numerator_of(Facts& facts) {
  return in_t(graded_series(facts.some_basis(), facts.problem.grading, facts.budget));
}

// The coefficient of t^d in N(t) / (1 - t)^n.
Integer count_in_degree(const Polynomial& numerator, Exponent d, std::size_t n) {
  Integer count;
  for (const auto& [c, m] : numerator.terms()) {
    if (m[0] > d) continue;
    Integer ways = n > 0 || m[0] == d ? 1 : 0;
    for (std::int64_t i = 1; i < static_cast<std::int64_t>(n); ++i)
      ways = exact_quotient(ways * (Integer(d - m[0]) + i), i);
    count += c.numerator * ways;
  }
  return count;
}

// The same in N(t) / ∏(1 - t^w), one factor at a time. Nothing if d is too large for a table.
std::optional<Integer> count_in_degree(const Polynomial& numerator, Exponent d,
                                       const Problem& problem) {
  if (problem.grading.empty()) return count_in_degree(numerator, d, problem.variables.size());
  if (d > 100'000) return std::nullopt;
  Vector counts(static_cast<std::size_t>(d) + 1);
  for (const auto& [c, m] : numerator.terms()) {
    if (m[0] <= d) counts[static_cast<std::size_t>(m[0])] = c.numerator;
  }
  for (const Integer& degree : problem.grading) {
    const auto w = static_cast<std::size_t>(degree.word());
    for (std::size_t k = w; k < counts.size(); ++k) counts[k] += counts[k - w];
  }
  return counts.back();
}

Judged judge_series(Facts& facts, const Polynomials& /*arguments*/, Answer& answer) {
  const Polynomial right = numerator_of(facts);
  Json list;
  const Polynomial actual = Answer::read([&] {
    const Node node = answer.message.at("numerator");
    list = Json::array({node.json().is_number_integer() ? Json(node.json().dump()) : node.json()});
    Polynomial f = read_polynomials(Node(list, node.place()), ring_of_series()).front();
    if (f.denominator() != 1) node.fail("expected integers as coefficients");
    return f;
  });
  if (actual == right) return std::nullopt;
  const Term excess = (actual - right).sorted(Order::lex(1)).terms().back();
  const Exponent d = excess.monomial[0];
  const Integer& more = excess.coefficient.numerator;
  const std::vector<std::string> leads = facts.leads(facts.some_basis());
  Json witness{{"leading_monomials", leads}, {"degree", to_json(Integer(d))}};
  const std::optional<Integer> count = count_in_degree(right, d, facts.problem);
  if (count) witness["count"] = to_json(*count);
  const std::string left =
      count ? count->to_string() + " monomials undivided, and not " + (*count + more).to_string()
            : abs(more).to_string() + (more > 0 ? " fewer" : " more") + " monomials undivided";
  const auto accusation = [given = plain_reading(Node(list, "reply"), ring_of_series()), right,
                           degrees = to_plain(facts.problem.grading)](PlainSide& side) {
    plain::Polynomial own;
    for (const auto& [k, c] : plain::graded_series(side.ring, side.some_basis(), degrees)) {
      if (!k.fits_slong_p()) throw plain::ExponentTooLarge();
      own[{k.get_si()}] = c;
    }
    return own == to_plain(right).terms && own != given(side).at(0);
  };
  return difference("the numerator of the Hilbert series", series_text(right), series_text(actual),
                    "in degree " + std::to_string(d) + " the leading monomials [" +
                        abridged(join(leads, ", ")) + "] leave " + left,
                    witness, accusation);
}

// Most systems go by the generators, and no exponent of t may pass the limit.
std::optional<Polynomials> draw_series(Facts& facts, const std::optional<Polynomials>& /*other*/) {
  Integer degrees;
  const Vector& grading = facts.problem.grading;
  for (const Polynomial& g : facts.basis().elements)
    degrees += grading.empty() ? Integer(g.degree()) : dot(grading, g.lead());
  if (!are_homogeneous_for(grading, facts.problem.generators) || degrees >= max_exponent)
    return std::nullopt;
  return Polynomials{};
}

}  // namespace

Definition hilbert_series_operation() {
  return {.name = "hilbert-series",
          .meaning = "for a homogeneous ideal, N in its Hilbert series N(t)/(1 - t)^n",
          .form = Form::series,
          .keys = {"numerator"},
          .obstacle = [](Facts& facts) -> std::optional<std::string> {
            const Vector& grading = facts.problem.grading;
            if (are_homogeneous_for(grading, facts.problem.generators) ||
                are_homogeneous_for(grading, facts.some_basis().elements))
              return std::nullopt;
            return "the ideal is not homogeneous" +
                   (grading.empty() ? "" : " for the grading " + to_text(grading));
          },
          .draw = draw_series,
          .families = {"forms", "homogeneous"},
          .answer =
              [](Facts& facts, const Polynomials&) {
                return Json{{"numerator", series_text(numerator_of(facts))}};
              },
          .plain_answer =
              [](const PlainFacts& facts) {
                const plain::Series series =
                    plain::graded_series(facts.ring, facts.basis(), to_plain(facts.given.grading));
                return Json{{"numerator", series_text(in_t(series))}};
              },
          .judge = judge_series,
          .is_graded = true,
          .wider_families = {"graded", "graded"}};
}

}  // namespace gbref::operations
