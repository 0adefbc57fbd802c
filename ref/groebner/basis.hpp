// Reduced Gröbner bases, and how a list of marked polynomials becomes one.
#pragma once

#include "ref/algebra/budget.hpp"
#include "ref/algebra/polynomial.hpp"

namespace gbref {

// The marked reduced Gröbner basis of an ideal for `order`: every element is monic, and marked by
// its leading term. The zero ideal has no elements.
struct Basis {
  Order order;
  Polynomials elements;
};

// The nonzero polynomials, each marked by its leading term.
Polynomials marked(const Polynomials& polynomials, const Order& order);

// Sorts marked polynomials by increasing leading monomial; ties keep their sequence.
void sort_by_lead(Polynomials& polynomials, const Order& order);

// The one form in which bases are printed and compared: sorted by increasing leading monomial,
// with terms decreasing.
Polynomials canonical(const Polynomials& polynomials, const Order& order);
inline Polynomials canonical(const Basis& basis) { return canonical(basis.elements, basis.order); }

// The reduced basis, from any marked Gröbner basis for the order.
Basis interreduce(Polynomials groebner_basis, const Order& order, Budget& budget);

// Whether the quotient ring has finite dimension: each variable has a power among the leads. That
// includes the unit ideal.
bool is_zero_dimensional(const Basis& basis);

}  // namespace gbref
