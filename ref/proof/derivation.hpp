// Proofs of ideal membership in small steps. Cofactors for the generators themselves can be vastly
// longer than the computation that finds them; a chain of lemmas never is.
#pragma once

#include "ref/groebner/division.hpp"

namespace gbref {

// Σ factor·(polynomial number index). The generators have the first numbers, and the lemmas the
// rest.
using Combination = std::vector<std::pair<std::size_t, Polynomial>>;

struct Lemma {
  Polynomial polynomial;
  Combination combination;  // Of generators and earlier lemmas.
};

struct Derivation {
  std::vector<Lemma> lemmas;         // Only those that are used.
  std::vector<Combination> members;  // One for each polynomial that was asked about.
};

enum class PairSelection {
  normal,  // As in F4: all pairs of one degree, with only linear algebra among their remainders.
  sugar,   // One pair at a time.
};

// Derives polynomials of the ideal from its generators, through a basis for the order.
Derivation derive_by(PairSelection selection, const Polynomials& members,
                     const Polynomials& generators, const Order& order, Budget& budget);

// Whether every combination multiplies out, given the generators.
bool proves(const Derivation& derivation, const Polynomials& members, Polynomials known,
            Budget& budget);

// For each member of the derivation, c with member = Σ c[i]·generators[i].
std::vector<Polynomials> without_lemmas(const Derivation& derivation, const Ring& ring,
                                        std::size_t generators, Budget& budget);

}  // namespace gbref
