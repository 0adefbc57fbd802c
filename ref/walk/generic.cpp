#include "ref/walk/generic.hpp"

namespace gbref {

// The facet preorder (3) tells Compute_last_w which w comes next. Only multiples of w tie with it,
// so the face is the facet with normal w. Steps (ii) to (vii) are in walk.cpp and step.cpp.
Walk generic_walk(const Basis& start, const Order& target, const WalkOptions& options,
                  Budget& budget) {
  const FacePreorder preorder(start.order, target);
  const auto facet_of = [&](const Monomial& w) {
    // FJLT carry only marks. The rows of the crossing also give each basis on the way an order.
    return Face{
        .rows = preorder.crossing(w, budget), .weight = {}, .facet = primitive(to_vector(w))};
  };
  return walk_along(preorder, facet_of, start, target, options, budget);
}

}  // namespace gbref
