// What edition 2 adds to a case of any family: a second ideal, and neighbours.
#pragma once

#include "oracle/cases/builder.hpp"

namespace gbref {

// The tags that this may add, with spaces between.
inline constexpr const char* companion_tags = "neighbours leads-change";

// The canonical basis, or nothing if a problem costs too much.
using AffordableBasis = std::function<std::optional<Polynomials>(const Problem&)>;

// The case's own problem stays as it is.
void add_companions(Fixture& fixture, Builder& b, const AffordableBasis& basis_of);

std::vector<Monomial> monomials_of_degree(std::size_t variables, Exponent degree, Budget& budget);
// The ideal of all the variables, or in few variables its square or cube.
Polynomials power_of_all_variables(Builder& b, Exponent least = 1);

}  // namespace gbref
