#include "oracle/cases/probes.hpp"
#include "oracle/operations/definition.hpp"
#include "ref/groebner/division.hpp"
#include "ref/plain/division.hpp"

namespace gbref::operations {

namespace {

Json normal_forms(Facts& facts, const Polynomials& arguments) {
  Polynomials forms;
  for (const Polynomial& f : arguments) forms.push_back(facts.reduced(f, facts.basis()));
  return {{"normal_forms", facts.texts(forms)}};
}

Json plain_normal_forms(const PlainFacts& facts) {
  const plain::Basis basis = facts.basis();
  std::vector<std::string> forms;
  for (const plain::Polynomial& f : facts.arguments)
    forms.push_back(facts.text(plain::remainder(facts.ring, f, basis)));
  return {{"normal_forms", forms}};
}

Judged judge_normal_forms(Facts& facts, const Polynomials& arguments, Answer& answer) {
  const Polynomials actual = answer.polynomials(
      Answer::read([&] { return answer.message.at("normal_forms"); }), arguments.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Polynomial right = facts.reduced(arguments[i], facts.basis());
    if (actual[i] == right) continue;
    const std::string f = facts.text(arguments[i]);
    const Divisors basis(facts.basis().elements);
    const auto is_divisible = [&](const Term& t) { return basis.find(t.monomial).has_value(); };
    const std::string why = std::ranges::any_of(actual[i].terms(), is_divisible)
                                ? "a leading monomial of the basis divides one of its terms"
                                : "its difference from the polynomial is not in the ideal";
    const auto accusation = [asked = plain_reading(arguments, facts.problem),
                             given =
                                 plain_reading(answer.message.at("normal_forms"), answer.spelled),
                             i, right](PlainSide& side) {
      const plain::Polynomial own = side.normal_form(asked(side).at(i), side.basis(), side.budget);
      return own == to_plain(right).terms && own != given(side).at(i);
    };
    Discrepancy found = difference(
        "the normal form of " + abridged(f), Json::array({facts.text(right)}),
        Json::array({facts.text(actual[i])}),
        abridged(facts.text(actual[i])) + " is not the normal form: " + why,
        {{"polynomial", f}, {"expected", facts.text(right)}, {"actual", facts.text(actual[i])}},
        accusation);
    found.contrast->context = {
        {"basis", "[" + join(facts.texts(facts.basis().elements), ", ") + "]"}};
    return found;
  }
  return std::nullopt;
}

}  // namespace

Definition normal_form_operation() {
  return {.name = "normal-form",
          .meaning = "the remainders of further polynomials, modulo the basis",
          .form = Form::sequence,
          .keys = {"normal_forms"},
          .argument = "polynomials",
          .draw =
              [](Facts& facts, const std::optional<Polynomials>&) {
                return probes_for(facts.problem, facts.basis().elements);
              },
          .answer = normal_forms,
          .plain_answer = plain_normal_forms,
          .judge = judge_normal_forms};
}

}  // namespace gbref::operations
