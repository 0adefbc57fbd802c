// Polynomials with huge exponents, modulo an ideal. Division lowers a degree one step at a time,
// and so never gets down from an exponent that has wrapped round.
#pragma once

#include "ref/groebner/basis.hpp"

namespace gbref {

// The normal form, with each monomial built up by repeated squaring modulo the basis.
Polynomial normal_form_by_powering(const Polynomial& f, const Basis& basis, Budget& budget);

}  // namespace gbref
