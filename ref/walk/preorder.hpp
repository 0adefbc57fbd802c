// The facet preorder (FJLT §4, equation (3)), and its truncations (FJLT §4.1).
#pragma once

#include "ref/walk/step.hpp"

namespace gbref {

// Tells in which sequence the segment from s_1 + δ·s_2 + … + δ^(p-1)·s_p to t_1 + ε·t_2 + … +
// ε^(q-1)·t_q meets the candidates' hyperplanes, for 1 ≫ δ ≫ ε > 0. The s_j are the rows of the
// start order and the t_i the rows of the target. With p = q = n it is the facet preorder.
class FacePreorder {
 public:
  FacePreorder(Order start, Order target, std::size_t p, std::size_t q);
  FacePreorder(const Order& start, const Order& target)
      : FacePreorder(start, target, start.variables(), target.variables()) {}

  // Whether v lies in C_{≺1,≺2}: positive for the start order and negative for the target.
  bool in_region(MonomialView v) const;

  // u ≺ v: the segment meets the hyperplane of u strictly before that of v.
  bool before(MonomialView u, MonomialView v) const;

  // The candidates are the vectors (leading exponent) - (another exponent of the same element) that
  // the target makes negative: ∂(G) ∩ C_{≺1,≺2}. With none, the basis is the target's.
  std::optional<Monomial> least_candidate(const Basis& basis, Budget& budget) const;
  std::optional<Monomial> least_candidate(const Polynomial& g, Budget& budget) const;

  // W for the point where the segment meets the hyperplane of w: that point's coefficients in
  // powers of ε and δ, without the dependent ones.
  Matrix crossing(MonomialView w, Budget& budget) const;

 private:
  Order start_;
  Order target_;
  std::size_t p_;
  std::size_t q_;
};

}  // namespace gbref
