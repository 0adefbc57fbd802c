// The routes to a reduced basis that may pass through another order.
#pragma once

#include "ref/routes/direct.hpp"
#include "ref/walk/elimination.hpp"

namespace gbref {

// With no change of order, by the method that suits this order best.
Basis unconverted_basis(const Polynomials& generators, const Order& order, Budget& budget);

// Converts by FGLM where the quotient ring is small, and otherwise by the generic walk.
Basis change_order(const Basis& start, const Order& target, Budget& budget);

// The direct computation where that is cheap, and otherwise a basis for `start`, converted.
Basis reduced_basis(const Polynomials& generators, const Order& start, const Order& target,
                    Budget& budget);

// BGG §5.1 want σ inside the start cone, so that the segment meets few faces but facets.
Basis from_inside_its_cone(Basis start, Budget& budget);

// The reduced basis of I ∩ K[X], for an order that the route chooses.
Basis some_elimination_basis(const Polynomials& generators, const Order& start, const Eliminated& u,
                             Budget& budget);
// Takes a basis of an ideal of K[X] to another order, in that smaller ring.
Basis change_kept_order(const Basis& kept, const Order& target, const Eliminated& u,
                        Budget& budget);
// The reduced basis of I ∩ K[X] for `order`.
Basis elimination_basis(const Polynomials& generators, const Order& start, const Order& order,
                        const Eliminated& u, Budget& budget);

}  // namespace gbref
