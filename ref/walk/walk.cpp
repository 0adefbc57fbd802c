#include "ref/walk/walk.hpp"

#include "ref/walk/carried_basis.hpp"

namespace gbref {

// The numbers are those of the algorithm in FJLT §4. The candidates are its ∂(G) ∩ C: the
// differences u - v of a mark and another exponent that the target makes negative. No basis has one
// that the walk has passed, so Compute_last_w needs no filter w ≺ v, and step (i) no first w.
Walk walk_along(const FacePreorder& preorder, const FaceOf& face_of, const Basis& start,
                const Order& target, const WalkOptions& options, Budget& budget, const Halt& halt) {
  Walk path(start);
  CarriedBasis g(start, target, preorder, budget);
  while (const std::optional<Monomial> w = g.compute_last_w()) {  // (ii), (vii)
    if (halt && halt(g.basis())) break;
    path.advance(cross(g, face_of(*w), options, budget), options);  // (iii) to (vi)
    // Cofactors depend on the sequence of the divisors, so those shown go by the sorted basis.
    if (options.keep_steps && options.lift == Lift::cofactor) g.assign(path.basis);
  }
  if (!options.keep_steps) path.basis = g.basis();
  // A walk that cannot halt early has left no candidate, so every mark is the target's lead.
  if (!halt) path.basis.order = target;
  return path;
}

void Walk::advance(Step step, const WalkOptions& options) {
  ++length;
  if (!options.keep_steps) {
    basis = std::move(step.basis);
    return;
  }
  sort_by_lead(step.basis.elements, step.basis.order);
  basis = step.basis;
  steps.push_back(std::move(step));
}

}  // namespace gbref
