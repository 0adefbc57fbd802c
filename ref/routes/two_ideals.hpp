// The routes to an ideal that is made from I and J.
#pragma once

#include "ref/ideal/arithmetic.hpp"

namespace gbref {

// Generators of I : J and of I : J^∞, through degrevlex.
Polynomials quotient(const Ring& ring, const Polynomials& i, const Polynomials& j, Budget& budget);
Polynomials saturation(const Ring& ring, const Polynomials& i, const Polynomials& j,
                       Budget& budget);

// By the usual method, or by one that keeps to `order`, for which the ideals may be far easier.
Polynomials in_either_order(IdealMethod* usual, IdealMethodInOrder* other, const Ring& ring,
                            const Polynomials& i, const Polynomials& j, const Order& order,
                            Budget& budget);

}  // namespace gbref
