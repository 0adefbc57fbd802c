#include "oracle/operations/definition.hpp"
#include "ref/ideal/leading.hpp"
#include "ref/plain/ideal.hpp"

namespace gbref::operations {

namespace {

Judged judge_dimension(Facts& facts, const Polynomials& /*arguments*/, Answer& answer) {
  const Integer actual = Answer::read([&] { return answer.message.at("dimension").integer(); });
  const LargestIndependentSet top = largest_independent_set(facts.some_basis(), facts.budget);
  if (actual == top.dimension) return std::nullopt;
  const std::vector<std::string> leads = facts.leads(facts.some_basis());
  Names free;
  for (const std::size_t i : top.variables) free.push_back(facts.problem.variables[i]);
  const std::string why = top.dimension < 0
                              ? "the ideal holds 1"
                              : "none of the leading monomials [" + abridged(join(leads, ", ")) +
                                    "] lies in the variables {" + join(free, ", ") +
                                    "}, and no larger set is so free";
  const auto accusation = [right = top.dimension.to_mpz(),
                           given = actual.to_mpz()](PlainSide& side) {
    return plain::dimension(side.ring, side.some_basis(), side.n) == right && right != given;
  };
  return difference("the dimension", to_json(top.dimension), to_json(actual), why,
                    {{"leading_monomials", leads}, {"independent", free}}, accusation);
}

}  // namespace

Definition dimension_operation() {
  return {.name = "dimension",
          .meaning = "the dimension of R/I; -1 for the unit ideal",
          .form = Form::number,
          .keys = {"dimension"},
          .families = {"ideals"},
          .answer =
              [](Facts& facts, const Polynomials&) {
                const auto top = largest_independent_set(facts.some_basis(), facts.budget);
                return Json{{"dimension", to_json(top.dimension)}};
              },
          .plain_answer =
              [](const PlainFacts& facts) {
                return Json{{"dimension", plain::dimension(facts.ring, facts.basis(), facts.n)}};
              },
          .judge = judge_dimension};
}

}  // namespace gbref::operations
