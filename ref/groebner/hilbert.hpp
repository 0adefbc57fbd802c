// The Hilbert series of a monomial ideal, by splitting it at pivots (Bigatti, "Computation of
// Hilbert-Poincaré series").
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "ref/algebra/budget.hpp"
#include "ref/algebra/monomial.hpp"
#include "ref/algebra/vector.hpp"

namespace gbref {

// R/⟨monomials⟩, with every degree raised by `shift`. No monomial divides another.
struct Piece {
  Integer shift;
  std::vector<Monomial> monomials;
};

// As a graded space, R/I is R/(I + p) beside p·R/(I : p). Splits it so until each piece has
// pairwise coprime monomials, and visits those. Before a piece is split, `matters` may thin it or
// drop it.
void for_each_piece(std::vector<Monomial> monomials, Budget& budget,
                    const std::function<bool(Piece&)>& matters,
                    const std::function<void(const Piece&)>& visit);

// The nonzero coefficients of a polynomial in t, by exponent.
using Series = std::map<Integer, Integer>;

// N, where N(t) / (1 - t)^n is the Hilbert series of R/⟨monomials⟩; or its terms up to t^last.
Series series_numerator(std::vector<Monomial> monomials, const std::optional<Integer>& last,
                        Budget& budget);

}  // namespace gbref
