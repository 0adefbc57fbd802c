#include "oracle/operations/two_ideals.hpp"

namespace gbref::operations {

namespace {

std::string why_in_intersection(Facts& facts, const Polynomials& j, const Polynomial& g,
                                bool is_member) {
  if (is_member) return "it reduces to zero modulo each of them";
  const Polynomial modulo_i = facts.reduced(g, facts.some_basis());
  const Polynomial left =
      modulo_i.is_zero() ? facts.reduced(g, facts.graded_basis_of(j)) : modulo_i;
  return "it leaves the remainder " + abridged(facts.text(left)) + " modulo " +
         (modulo_i.is_zero() ? "J" : "I");
}

}  // namespace

Definition intersection_operation() {
  return operation_on({"intersection", "I ∩ J", "the polynomials that lie in both", intersection,
                       plain::intersection, why_in_intersection, intersection_by_syzygies});
}

}  // namespace gbref::operations
