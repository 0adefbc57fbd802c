#include "ref/walk/perturbed.hpp"

namespace gbref {

Walk perturbed_walk(const Basis& start, const Order& target, Degrees degrees,
                    const WalkOptions& options, Budget& budget) {
  if (degrees.p == 0 || degrees.q == 0) throw BadInput("perturbation degrees start at 1");
  const std::size_t n = target.variables();
  const FacePreorder preorder(start.order, target, std::min(degrees.p, n), std::min(degrees.q, n));
  const auto face_of = [&](const Monomial& w) {
    Face face{preorder.crossing(w, budget), std::nullopt, std::nullopt};
    if (degrees.p == 1 && degrees.q == 1) face.weight = face.rows.front();
    if (face.rows.size() + 1 == n) face.facet = primitive(to_vector(w));
    return face;
  };
  return walk_along(preorder, face_of, start, target, options, budget);
}

}  // namespace gbref
