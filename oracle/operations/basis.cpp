#include "oracle/operations/bases.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref::operations {

Judged judge_listed_basis(Facts& facts, const Answer& answer) {
  const Problem& problem = facts.problem;
  Polynomials actual = answer.polynomials("basis");
  if (answer.leaves_eliminated)
    std::erase_if(actual, [&](const auto& g) { return !is_free_of(g, problem.eliminate); });
  const Polynomials& expected = facts.basis().elements;
  if (actual.size() == expected.size() && canonical(actual, facts.order) == expected)
    return std::nullopt;
  const VerifyOptions asked{answer.promise.level, answer.promise.any_scaling};
  const Verdict verdict = unchecked_verdict(problem, actual, asked, facts.budget, expected);
  if (verdict.ok()) return std::nullopt;
  const auto accusation = [read = plain_reading(answer.message.at("basis"), answer.spelled),
                           leaves_eliminated = answer.leaves_eliminated, asked,
                           verdict](PlainSide& side) {
    plain::Ideal claim = read(side);
    if (leaves_eliminated) std::erase_if(claim, [&](const auto& g) { return !side.is_kept(g); });
    return witness_holds(side, claim, asked, verdict);
  };
  Discrepancy found =
      difference(the_basis, facts.texts(expected), facts.texts(actual), explain(verdict, problem),
                 to_json(verdict, problem).at("witness"), accusation);
  found.basis = std::move(actual);
  found.reason = name_of(verdict.reason);
  return found;
}

Definition basis_operation() {
  return {.name = "basis",
          .meaning = "the reduced Gröbner basis",
          .form = Form::basis,
          .keys = {"basis"},
          .optional_keys = keys_of_a_walk,
          .eliminates = true,
          .answer =
              [](Facts& facts, const Polynomials&) {
                return Json{{"basis", facts.texts(facts.basis().elements)}};
              },
          .plain_answer =
              [](const PlainFacts& facts) {
                return Json{{"basis", facts.texts(facts.basis())}};
              },
          .judge =
              [](Facts& facts, const Polynomials&, Answer& answer) {
                return judge_steps(facts, answer, judge_listed_basis(facts, answer), false);
              }};
}

}  // namespace gbref::operations
