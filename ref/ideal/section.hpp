// Showing that a polynomial is outside an ideal, where its normal form is too long to compute.
#pragma once

#include <optional>

#include "ref/groebner/basis.hpp"

namespace gbref {

// A small ring into which R/I maps: modulo a prime, with numbers for some of the variables. There
// even a normal form that is too long to write has a short image.
struct Section {
  Field field;
  std::vector<std::pair<std::size_t, Integer>> values;  // Of variables, by their indices.
  Polynomial remainder;                                 // For the degrevlex basis of that ring.
  bool is_exact = true;  // Whether the ring is R/I itself, with the basis that was given.
};

// A section in which f is not zero, which proves that f is not in the ideal. Finding none proves
// nothing.
std::optional<Section> section_against(const Polynomial& f, const Basis& basis, Budget& budget);

}  // namespace gbref
