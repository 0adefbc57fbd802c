#include "oracle/operations/two_ideals.hpp"

namespace gbref::operations {

namespace {

// The powers double, so a member shows itself soon, and is given with the first power that serves.
std::string why_in_saturation(Facts& facts, const Polynomials& j, const Polynomial& g,
                              bool is_member) {
  const Problem& problem = facts.problem;
  Integer k = 1;
  for (const Polynomial& f : j) {
    if (is_member) {
      Polynomial power = facts.reduced(f, facts.some_basis());
      Integer needed = 1;
      for (; !facts.reduced(g * power, facts.some_basis()).is_zero(); needed *= 2)
        power = facts.reduced(power * power, facts.some_basis());
      k = std::max(k, needed);
      continue;
    }
    const Polynomials by_f = saturation(problem.ring(), problem.generators, {f}, facts.budget);
    if (!facts.reduced(g, facts.graded_basis_of(by_f)).is_zero())
      return "no power of " + abridged(facts.text(f)) + " multiplies it into I";
  }
  return "its product with f^" + k.to_string() + " is in I for each generator f of J";
}

}  // namespace

Definition saturation_operation() {
  return operation_on({"saturation", "I : J^∞", "the g for which some g·J^k lies in I", saturation,
                       plain::saturation, why_in_saturation, saturation_by_quotients});
}

}  // namespace gbref::operations
