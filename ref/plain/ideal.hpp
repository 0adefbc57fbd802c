// Questions about an ideal, answered from the definitions. The walks need none of this.
#pragma once

#include "ref/plain/polynomial.hpp"

namespace gbref::plain {

using Ideal = std::vector<Polynomial>;          // Its generators.
using Series = std::map<mpz_class, mpz_class>;  // The nonzero coefficients, by exponent of t.

// These five look only at the marks of a Gröbner basis in n variables.
long dimension(const Ring& ring, const Basis& basis, std::size_t n);  // -1 for the unit ideal.
Series hilbert_series(const Ring& ring, const Basis& basis);          // The numerator.
// The same, where the variables have these degrees; or 1 each, if there are none.
Series graded_series(const Ring& ring, const Basis& basis, Weight degrees);
mpz_class degree(const Ring& ring, const Basis& basis);
// There must be finitely many.
std::vector<Exponents> standard_monomials(const Ring& ring, const Basis& basis, std::size_t n);

// Buchberger's criterion, on every pair.
bool is_groebner(const Ring& ring, const Ideal& list, const Order& order);

// In n variables.
Ideal intersection(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n);
Ideal quotient(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n);
Ideal saturation(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n);

}  // namespace gbref::plain
