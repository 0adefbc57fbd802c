// The routes to a reduced basis, or to a normal form, that keep to one order.
#pragma once

#include "ref/f4/f4.hpp"

namespace gbref {

// The reduced basis of the ideal that the generators span. They need no marks, and may be zero.
// Each method chooses whether to homogenize.
Basis buchberger(const Polynomials& generators, const Order& order, Budget& budget);
Basis f4(const Polynomials& generators, const Order& order, Budget& budget);
Basis f4_counting(const Polynomials& generators, const Order& order, Budget& budget,
                  Sharing& sharing);

// By F4, or by Buchberger's algorithm where that proves far quicker.
Basis direct_basis(const Polynomials& generators, const Order& order, Budget& budget);

// Enough work to finish on generators that are a basis, or nearly.
Work trivial_work(const Polynomials& generators);

bool are_binomials(const Polynomials& generators);

// From this degree on, powering may be quicker than division.
inline constexpr Exponent high_degree = 1 << 10;
bool has_high_degree(const Polynomial& f, const Budget& budget);

// By division or by powering, whichever ends first.
Polynomial quickest_normal_form(const Polynomial& f, const Basis& basis, Budget& budget);

}  // namespace gbref
