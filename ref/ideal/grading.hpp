// Gradings in which each variable has a positive degree of its own. An empty one gives each 1.
#pragma once

#include "ref/ideal/leading.hpp"

namespace gbref {

bool are_homogeneous_for(const Vector& grading, const Polynomials& polynomials);

// N, where N(t) / ∏(1 - t^d) counts the standard monomials of each degree.
Series graded_series(const Basis& basis, const Vector& grading, Budget& budget);

}  // namespace gbref
