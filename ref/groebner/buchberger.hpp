// The working form of Buchberger's algorithm.
#pragma once

#include "ref/groebner/basis.hpp"

namespace gbref {

// Two strategies for the reduced basis. The generators need no marks, and may be zero.
Basis buchberger_by_sugar(const Polynomials& generators, const Order& order, Budget& budget);
Basis buchberger_homogenized(const Polynomials& generators, const Order& order, Budget& budget);

}  // namespace gbref
