// What releases offered in ref/groebner/ and ref/f4/, and gbref no longer calls.
#pragma once

#include "ref/groebner/basis.hpp"

namespace gbref {

// The reduced basis, from a minimal one in which only the listed elements may be unreduced, or have
// a lead that divides another's term. Every element keeps its place.
Basis interreduce_changed(const Polynomials& minimal_basis, std::vector<std::size_t> changed,
                          const Order& order, Budget& budget);

// As buchberger_by_sugar, where most generators are monic monomials of which none divides another.
// Those that stay in the basis come first, in their sequence.
Basis buchberger_beside_monomials(const Polynomials& monomials, const Polynomials& others,
                                  const Order& order, Budget& budget);

// F4's two strategies for the reduced basis. The generators need no marks, and may be zero.
Basis f4_by_sugar(const Polynomials& generators, const Order& order, Budget& budget);
Basis f4_homogenized(const Polynomials& generators, const Order& order, Budget& budget);

// The coefficients up to t^last of the Hilbert series' numerator: for these monomials, and for a
// regular sequence of these degrees.
Vector hilbert_numerator(std::vector<Monomial> monomials, std::size_t last, Budget& budget);
Vector regular_numerator(const std::vector<Exponent>& degrees, std::size_t last);

}  // namespace gbref
