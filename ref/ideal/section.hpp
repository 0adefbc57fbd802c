// Showing that a polynomial is outside an ideal, where its normal form is too long to compute.
#pragma once

#include <map>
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

// The sections of one ideal. The basis of each is computed once, when it is first needed.
class Sections {
 public:
  explicit Sections(const Basis& of_the_ideal) : basis(of_the_ideal) {}

  // One in which f is not zero, which proves that f is not in the ideal. Finding none proves
  // nothing.
  std::optional<Section> against(const Polynomial& f, Budget& budget);

  const Basis& basis;

 private:
  std::map<std::pair<Integer, std::int64_t>, Basis> known_;  // By the prime and the first number.
};

inline std::optional<Section> section_against(const Polynomial& f, const Basis& basis,
                                              Budget& budget) {
  return Sections(basis).against(f, budget);
}

}  // namespace gbref
