// Computing a basis through the homogenized generators, which are completed degree by degree.
#pragma once

#include <functional>

#include "ref/groebner/basis.hpp"

namespace gbref {

bool is_homogeneous(const Polynomial& f);
inline bool are_homogeneous(const Polynomials& polynomials) {
  return std::ranges::all_of(polynomials, is_homogeneous);
}

// Whether the first row weighs all variables alike.
bool compares_degrees_first(const Order& order);

// With a new last variable that brings every term up to the degree of f.
Polynomial homogenize(const Polynomial& f);
// With 1 for the last variable. f is homogeneous, and keeps its mark.
Polynomial dehomogenize(const Polynomial& f);
// Degree first and then the given order, so that dehomogenizing keeps the leading term.
Order homogenize(const Order& order);

using BasisMethod = std::function<Basis(const Polynomials& generators, const Order&, Budget&)>;

// Homogenizes, applies the method, dehomogenizes and interreduces.
Basis by_homogenizing(const BasisMethod& method, const Polynomials& generators, const Order& order,
                      Budget& budget);

}  // namespace gbref
