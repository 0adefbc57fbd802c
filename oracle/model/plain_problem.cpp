#include "oracle/model/plain_problem.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/plain_text.hpp"

namespace gbref {

namespace {

// A step takes about as long as this many units of the engine's work. Generated cases are chosen by
// these counts, so neither this number nor the steps of ref/plain may change.
constexpr Work work_per_step = 32;

plain::Weight plain_row(const Json& entries) {
  plain::Weight row;
  for (const Json& entry : entries)
    row.emplace_back(entry.is_string() ? entry.get<std::string>() : entry.dump(), 10);
  return row;
}

plain::Order named_rows(OrderSpec::Kind kind, std::size_t n) {
  plain::Order rows;
  if (kind != OrderSpec::Kind::lex && n > 0) rows.emplace_back(n, 1);
  for (std::size_t i = 0; rows.size() < n; ++i) {
    const bool reversed = kind == OrderSpec::Kind::degrevlex;
    rows.emplace_back(n)[reversed ? n - 1 - i : i] = reversed ? -1 : 1;
  }
  return rows;
}

// The engine's reader has already refused whatever is not a term order.
plain::Order plain_rows(const Json& order, std::size_t n) {
  if (order.is_string()) return named_rows(read_order(Node(order, "order")).kind, n);
  if (order.contains("weights"))
    return plain::refined(plain_row(order["weights"]), plain_rows(order["then"], n));
  plain::Order rows;
  if (order.contains("matrix")) {
    for (const Json& row : order["matrix"]) rows.push_back(plain_row(row));
    return rows;
  }
  std::size_t offset = 0;
  for (const Json& block : order["blocks"]) {
    const std::size_t size = plain_row(Json::array({block["size"]}))[0].get_ui();
    for (const plain::Weight& row : plain_rows(block["order"], size))
      std::ranges::copy(row, &rows.emplace_back(n)[offset]);
    offset += size;
  }
  return rows;
}

plain::Order plain_order(const Json& order, std::size_t n) {
  const plain::Order rows = plain_rows(order, n);
  return rows.size() == n ? rows : without_dependent_rows(rows, n);
}

bool is_about(const Written& written, Problem problem) {
  problem.start = written.as_read.start;  // A flag or a claim may have put others in their place.
  problem.order = written.as_read.order;
  problem.grading = written.as_read.grading;
  return to_text(problem) == to_text(written.as_read);
}

}  // namespace

plain::Order without_dependent_rows(const plain::Order& rows, std::size_t n) {
  plain::Order kept;
  std::vector<std::pair<std::size_t, plain::Weight>> echelon;
  for (const plain::Weight& row : rows) {
    plain::Weight rest = row;
    for (const auto& [pivot, other] : echelon) {
      const mpz_class c = rest[pivot];
      if (c == 0) continue;
      for (std::size_t j = 0; j < n; ++j) rest[j] = other[pivot] * rest[j] - c * other[j];
      rest = plain::primitive(rest);
    }
    std::size_t pivot = n;
    while (pivot > 0 && rest[pivot - 1] == 0) --pivot;
    if (pivot == 0) continue;
    echelon.emplace_back(pivot - 1, rest);
    kept.push_back(row);
  }
  return kept;
}

Written spelled_out(const Problem& problem, std::vector<std::string> generators) {
  Names eliminate;
  for (const std::size_t i : problem.eliminate) eliminate.push_back(problem.variables[i]);
  return {problem, problem.field.characteristic().to_string(), to_json(problem.order).dump(),
          eliminate, std::move(generators)};
}

Written spelled_out(const Problem& problem) {
  return spelled_out(problem, to_text(problem.generators, problem.variables, problem.term_order()));
}

plain::Ring PlainProblem::ring(Budget& budget) const {
  return {characteristic, [&budget](std::uint64_t steps) { budget.spend(work_per_step * steps); }};
}

plain::Order PlainProblem::target() const {
  return eliminated.empty() ? order : plain::refined(eliminated, order);
}

std::vector<plain::Polynomial> PlainProblem::read(const std::vector<std::string>& texts,
                                                  Budget& budget) const {
  std::vector<plain::Polynomial> polynomials;
  polynomials.reserve(texts.size());
  for (const std::string& text : texts)
    polynomials.push_back(read_plain_text(text, ring(budget), variables));
  return polynomials;
}

PlainProblem plain_problem(const Problem& problem, const Written* written, Budget& budget) {
  Written words =
      written != nullptr && is_about(*written, problem) ? *written : spelled_out(problem);
  if (to_json(problem.order) != to_json(words.as_read.order))
    words.order = to_json(problem.order).dump();
  const std::size_t n = problem.variables.size();
  PlainProblem result{mpz_class(words.characteristic, 10), problem.variables,
                      plain_order(Json::parse(words.order), n),
                      plain_order(to_json(problem.start.value_or(OrderSpec::degrevlex())), n),
                      plain::Weight(words.eliminate.empty() ? 0 : n)};
  for (const std::string& name : words.eliminate) {
    const auto found = std::ranges::find(problem.variables, name);
    if (found == problem.variables.end())
      throw BadInput("the plain reader does not know the spelling " + quote(name));
    result.eliminated[static_cast<std::size_t>(found - problem.variables.begin())] = 1;
  }
  result.generators = result.read(words.generators, budget);
  return result;
}

plain::Weight to_plain(const Vector& v) {
  plain::Weight w;
  for (const Integer& entry : v) w.push_back(entry.to_mpz());
  return w;
}

plain::Marked to_plain(const Polynomial& f) {
  plain::Marked g{f.is_zero() ? Monomial() : to_monomial(f.lead()), {}};
  for (std::size_t i = 0; i < f.size(); ++i) {
    mpq_class& c = g.terms[to_monomial(f.monomial(i))];
    c = mpq_class(f.numerator(i).to_mpz(), f.denominator().to_mpz());
    c.canonicalize();
  }
  return g;
}

std::vector<plain::Polynomial> plain_terms(const Polynomials& polynomials) {
  std::vector<plain::Polynomial> list;
  list.reserve(polynomials.size());
  for (const Polynomial& f : polynomials) list.push_back(to_plain(f).terms);
  return list;
}

Vector from_plain(const plain::Weight& w) {
  Vector v;
  for (const mpz_class& entry : w) v.emplace_back(entry);
  return v;
}

Polynomials from_plain(const plain::Basis& basis, const Ring& ring) {
  Polynomials result;
  for (const plain::Marked& g : basis) {
    mpz_class denominator = 1;
    for (const auto& [u, c] : g.terms) denominator = lcm(denominator, c.get_den());
    std::vector<Integer> numerators{Integer(denominator)};
    std::vector<Exponent> exponents = g.lead;
    for (const auto& [u, c] : g.terms) {
      if (u == g.lead) continue;
      numerators.emplace_back(mpz_class(c * denominator));
      exponents.insert(exponents.end(), u.begin(), u.end());
    }
    result.emplace_back(ring, std::move(numerators), Integer(denominator), std::move(exponents));
  }
  return result;
}

}  // namespace gbref
