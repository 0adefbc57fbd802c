#include "oracle/format/print.hpp"
#include "oracle/operations/definition.hpp"
#include "ref/groebner/homogeneous.hpp"
#include "ref/ideal/leading.hpp"
#include "ref/plain/ideal.hpp"

namespace gbref::operations {

namespace {

// With finitely many solutions, or a homogeneous ideal, every order gives the same degree.
bool any_order_serves(const Basis& basis) {
  return is_zero_dimensional(basis) || are_homogeneous(basis.elements) ||
         same_order(basis.order, Order::degrevlex(basis.order.variables()));
}

const Basis& basis_for_degree(Facts& facts) {
  return any_order_serves(facts.some_basis()) ? facts.some_basis() : facts.graded_basis();
}

Json plain_degree(const PlainFacts& facts) {
  return {{"degree", to_json(Integer(plain::degree(facts.ring, facts.graded_basis())))}};
}

Judged judge_degree(Facts& facts, const Polynomials& /*arguments*/, Answer& answer) {
  const Integer actual = Answer::read([&] { return answer.message.at("degree").integer(); });
  const Basis& basis = basis_for_degree(facts);
  const TopComponents top = top_components(basis, facts.budget);
  if (actual == top.degree) return std::nullopt;
  const std::vector<std::string> leads = facts.leads(basis);
  const std::string count = top.degree.to_string();
  const std::string why = "the leading monomials [" + abridged(join(leads, ", ")) + "] " +
                          (top.dimension <= 0 ? "leave " + count + " monomials undivided"
                                              : "vanish on coordinate spaces of dimension " +
                                                    top.dimension.to_string() +
                                                    ", whose multiplicities add up to " + count);
  const auto accusation = [right = top.degree.to_mpz(), given = actual.to_mpz()](PlainSide& side) {
    plain::Basis own = side.some_basis();
    if (plain::dimension(side.ring, own, side.n) > 0)
      own = side.basis_for(plain::degrevlex(side.n), side.budget);
    return plain::degree(side.ring, own) == right && right != given;
  };
  return difference("the degree", to_json(top.degree), to_json(actual), why,
                    {{"leading_monomials", leads}, {"dimension", to_json(top.dimension)}},
                    accusation);
}

}  // namespace

Definition degree_operation() {
  return {
      .name = "degree",
      .meaning = "the degree of the degrevlex leading ideal, as the number of solutions",
      .form = Form::number,
      .keys = {"degree"},
      .obstacle = [](Facts& facts) -> std::optional<std::string> {
        if (facts.problem.grading.empty()) return std::nullopt;
        return "the problem has the grading " + abridged(to_text(facts.problem.grading)) +
               ", and the degree is defined for the standard one, which --grading 1,…,1 gives";
      },
      .draw = [](Facts& facts, const std::optional<Polynomials>&) -> std::optional<Polynomials> {
        if (any_order_serves(facts.basis()) || is_affordable(plain_degree, facts, {}))
          return Polynomials{};
        return std::nullopt;
      },
      .families = {"ideals"},
      .answer =
          [](Facts& facts, const Polynomials&) {
            const TopComponents top = top_components(basis_for_degree(facts), facts.budget);
            return Json{{"degree", to_json(top.degree)}};
          },
      .plain_answer = plain_degree,
      .judge = judge_degree,
      .is_graded = true};
}

}  // namespace gbref::operations
