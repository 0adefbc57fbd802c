#include "oracle/operations/two_ideals.hpp"

namespace gbref::operations {

namespace {

std::string why_in_quotient(Facts& facts, const Polynomials& j, const Polynomial& g,
                            bool /*is_member*/) {
  for (const Polynomial& f : j) {
    const Polynomial remainder = facts.reduced(g * f, facts.some_basis());
    if (remainder.is_zero()) continue;
    return "its product with " + abridged(facts.text(f)) + " leaves the remainder " +
           abridged(facts.text(remainder)) + " modulo I";
  }
  return "its product with each generator of J is in I";
}

}  // namespace

Definition quotient_operation() {
  return operation_on({"quotient", "I : J", "the g for which g·J lies in I", quotient,
                       plain::quotient, why_in_quotient, quotient_by_syzygies});
}

}  // namespace gbref::operations
