// Intersections, quotients and saturations, by eliminating a new variable (Cox, Little and
// O'Shea, "Ideals, Varieties, and Algorithms", §4.3 and §4.4). Ideals come and go as generators.
#pragma once

#include "ref/algebra/budget.hpp"
#include "ref/algebra/polynomial.hpp"

namespace gbref {

// I ∩ J.
Polynomials intersection(const Ring& ring, const Polynomials& i, const Polynomials& j,
                         Budget& budget);
// Two routes to I : J, the g with g·J ⊆ I.
Polynomials quotient_by_intersections(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                      Budget& budget);
Polynomials quotient_by_syzygies(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                 Budget& budget);
// Two routes to I : J^∞, the g with g·J^k ⊆ I for some k.
Polynomials saturation_by_inverting(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                    Budget& budget);
Polynomials saturation_by_quotients(const Ring& ring, const Polynomials& i, Polynomials j,
                                    Budget& budget);

}  // namespace gbref
