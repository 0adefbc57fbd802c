// What releases offered in ref/walk/ and gbref no longer calls.
#pragma once

#include "ref/walk/carried_basis.hpp"
#include "ref/walk/walk.hpp"

namespace gbref {

using NextFace = std::function<std::optional<Face>(const Basis&)>;
Walk walk(const Basis& start, const Order& target, const NextFace& next_face,
          const WalkOptions& options, Budget& budget);

std::optional<Face> next_face_on_segment(const Basis& current, const Vector& sigma,
                                         const Order& target, Budget& budget);
Polynomial initial_form_on(const Face& face, const Polynomial& g);
void for_each_candidate(const Basis& basis, const Order& target, Budget& budget,
                        const std::function<void(const Monomial&)>& visit);
void for_each_candidate(const Polynomial& g, const Order& target, Budget& budget,
                        const std::function<void(const Monomial&)>& visit);

class LeastCandidate {
 public:
  explicit LeastCandidate(const FacePreorder& preorder) : preorder_(preorder) {}
  std::optional<Monomial> of(const Basis& basis, Budget& budget);

 private:
  const FacePreorder& preorder_;
};

class MarkedBasis : public CarriedBasis {
 public:
  MarkedBasis(const Basis& start, const Order& target, Budget& budget)
      : CarriedBasis(start, target, {start.order, target}, budget), budget_(budget) {}
  Places cross(const Face& face, const Places& moving, Lift lift, std::optional<Step>* shown);
  bool has(std::size_t place) const { return elements().is_active(place); }
  const Polynomial& operator[](std::size_t place) const { return elements()[place]; }
  bool is_worn() const { return elements().size() > 2 * places().size() + 128; }

 private:
  Budget& budget_;
};

}  // namespace gbref
