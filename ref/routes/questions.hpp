// The routes to what is asked about an ideal beyond its basis.
#pragma once

#include "ref/ideal/section.hpp"
#include "ref/proof/derivation.hpp"

namespace gbref {

// The reduced basis for degrevlex or for `order`, whichever proves easier.
Basis some_basis(const Polynomials& generators, const Order& order, Budget& budget);

// Whether a list is a Gröbner basis of its ideal. The polynomials need no marks, and may be zero.
bool is_groebner(const Polynomials& polynomials, const Order& order, Budget& budget);

// The normal form for this order, modulo the ideal that the generators span. One route passes
// through the order `start`.
Polynomial normal_form_modulo(const Polynomial& f, const Polynomials& generators,
                              const Order& start, const Order& order, Budget& budget);

// The exact normal form of f; or, where that is too long to find, a section in which f is not zero.
Section remainder_or_section(const Polynomial& f, Sections& sections, Budget& budget);

// Derives polynomials of the ideal from its generators, through a basis for degrevlex or for
// `order`, whichever proves easier.
Derivation derive(const Polynomials& members, const Polynomials& generators, const Order& order,
                  Budget& budget);

// Likewise, for each member, c with member = Σ c[i]·generators[i].
std::vector<Polynomials> cofactors_of(const Ring& ring, const Polynomials& members,
                                      const Polynomials& generators, const Order& order,
                                      Budget& budget);

// Decides by the degrevlex basis, and only then looks for cofactors.
class Membership {
 public:
  Membership(const Ring& ring, Polynomials generators, Budget& budget);

  bool contains(const Polynomial& f, Budget& budget) const;
  // c with f = Σ c[i]·generators[i], or nothing if f is not in the ideal.
  std::optional<Polynomials> cofactors(const Polynomial& f, Budget& budget) const;

 private:
  Ring ring_;
  Polynomials generators_;
  Basis basis_;
};

}  // namespace gbref
