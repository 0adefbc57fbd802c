// The intersection I ∩ J; the quotient I : J, the g with g·J ⊆ I; and the saturation I : J^∞, the g
// with g·J^k ⊆ I for some k. Ideals come and go as generators. ref/routes/ chooses among these.
#pragma once

#include "ref/algebra/budget.hpp"
#include "ref/algebra/polynomial.hpp"

namespace gbref {

// By eliminating one more variable, for degrevlex (Cox, Little and O'Shea, "Ideals, Varieties, and
// Algorithms", §4.3 and §4.4).
using IdealMethod = Polynomials(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                Budget& budget);
Polynomials intersection(const Ring& ring, const Polynomials& i, const Polynomials& j,
                         Budget& budget);
IdealMethod quotient_by_intersections;
IdealMethod saturation_by_inverting;

// Through a submodule of R^k, which takes all of J at once. The result is a basis for the order.
using IdealMethodInOrder = Polynomials(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                       const Order& order, Budget& budget);
IdealMethodInOrder intersection_by_syzygies;
IdealMethodInOrder quotient_by_syzygies;
IdealMethodInOrder saturation_by_quotients;

}  // namespace gbref
