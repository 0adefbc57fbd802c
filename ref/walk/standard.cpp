#include "ref/walk/standard.hpp"

namespace gbref {

Walk standard_walk(const Basis& start, const Order& target, const WalkOptions& options,
                   Budget& budget) {
  return walk_on_segment(start.order, target, start, target, options, budget);
}

// With one row of each order, u ≺ v says t_u < t_v, and Compute_last_w is Compute_last_t. But it
// also takes candidates with ⟨τ,v⟩ = 0, as it must when τ lies on the boundary of a cone.
Walk walk_on_segment(const Order& from, const Order& to, const Basis& start, const Order& target,
                     const WalkOptions& options, Budget& budget, const Halt& halt) {
  const FacePreorder preorder(from, to, 1, 1);
  const auto point_of = [&](const Monomial& w) {
    const Vector omega = preorder.crossing(w, budget).front();  // ⟨σ,w⟩·τ - ⟨τ,w⟩·σ
    return Face{{omega}, omega, std::nullopt};
  };
  return walk_along(preorder, point_of, start, target, options, budget, halt);
}

}  // namespace gbref
