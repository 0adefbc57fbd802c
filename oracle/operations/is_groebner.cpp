#include "oracle/operations/definition.hpp"
#include "oracle/verify/verdict.hpp"
#include "ref/plain/ideal.hpp"
#include "ref/routes/questions.hpp"

namespace gbref::operations {

namespace {

Judged judge_criterion(Facts& facts, const Polynomials& /*arguments*/, Answer& answer) {
  const bool actual = Answer::read([&] { return answer.message.at("groebner").boolean(); });
  const Problem& problem = facts.problem;
  const Verdict verdict = unchecked_verdict(problem, problem.generators, {Level::groebner},
                                            facts.budget, facts.basis().elements);
  if (actual == verdict.ok()) return std::nullopt;
  const std::string subject = "whether the generators are a Gröbner basis";
  if (actual) {
    return difference(subject, false, true, explain(verdict, problem),
                      to_json(verdict, problem).at("witness"), [verdict](PlainSide& side) {
                        return witness_holds(side, side.problem.generators, {Level::groebner},
                                             verdict);
                      });
  }
  const std::vector<std::string> leads = facts.leads(facts.basis());
  return difference(subject, true, false,
                    "every S-polynomial reduces to zero: the generators have all the leading "
                    "monomials [" +
                        abridged(join(leads, ", ")) + "] of the reduced basis",
                    {{"leading_monomials", leads}}, [](PlainSide& side) {
                      return plain::is_groebner(side.ring, side.problem.generators,
                                                side.problem.order);
                    });
}

}  // namespace

Definition is_groebner_operation() {
  return {.name = "is-groebner",
          .meaning = "whether the generators are a Gröbner basis for the order",
          .form = Form::truth,
          .keys = {"groebner"},
          .families = {"near-basis"},
          .answer =
              [](Facts& facts, const Polynomials&) {
                return Json{
                    {"groebner", is_groebner(facts.problem.generators, facts.order, facts.budget)}};
              },
          .plain_answer =
              [](const PlainFacts& facts) {
                const PlainProblem& problem = facts.problem;
                return Json{{"groebner",
                             plain::is_groebner(facts.ring, problem.generators, problem.order)}};
              },
          .judge = judge_criterion};
}

}  // namespace gbref::operations
