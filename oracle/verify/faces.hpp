// The faces of a Gröbner cone and the orders around them, as far as judging a walk needs them. A
// face is named by rows of weights, as in ref/walk/step.hpp.
#pragma once

#include "ref/fan/cone.hpp"
#include "ref/groebner/basis.hpp"

namespace gbref {

// An element, and a term of it that the rows put above its marked term.
struct Overtaking {
  Polynomial element;
  Monomial term;
};
// Nothing if the rows name a face of the cone of these marked polynomials.
std::optional<Overtaking> overtaking(const Polynomials& marked, const Matrix& rows, Budget& budget);

// The vectors (marked exponent) - (another exponent) on which every row vanishes; each primitive,
// and each once.
Matrix ties_on(const Polynomials& marked, const Matrix& rows, Budget& budget);

bool is_same_cone(const Basis& a, const Basis& b);

// The terms of f that the rows put highest.
Polynomial top_terms(const Polynomial& f, const Matrix& rows, const Order& ties);

// A point inside each face of the cone but its apex, the cone itself included.
Matrix points_of_faces(const Cone& cone, Budget& budget);

// One order for each way of marking the polynomials that makes them reduced.
std::vector<Order> orders_that_reduce(const Polynomials& polynomials, const Order& ties,
                                      Budget& budget);

}  // namespace gbref
