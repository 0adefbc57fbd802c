// Division by marked polynomials. It needs no order: the marks say which term replaces which.
#pragma once

#include "ref/plain/polynomial.hpp"

namespace gbref::plain {

// f^G: what is left of f when no marked term of G divides any of its terms. The marks must be the
// leading terms for some term order, which need not be known; then the division ends.
Polynomial remainder(const Ring& ring, Polynomial f, const Basis& basis);

// The same for a Gröbner basis, with each x^u built as the square of x^(u/2), reduced. So it gets
// down from an exponent of any size.
Polynomial remainder_by_powering(const Ring& ring, const Polynomial& f, const Basis& basis);

// The division algorithm, whose remainder by any other list depends on the order: the leading term
// of what is left is cancelled by the first divisor that can, or else goes to the remainder.
struct Division {
  std::vector<Polynomial> quotients;
  Polynomial remainder;
};
Division divide(const Ring& ring, Polynomial f, const std::vector<Polynomial>& divisors,
                const Order& order);

// g with its unmarked terms replaced by their remainder.
Marked with_reduced_tail(const Ring& ring, Marked g, const Basis& basis);

// The reduced basis, from any marked Gröbner basis. The elements are sorted by their marks, as
// vectors, so that equal bases are equal lists.
Basis autoreduce(const Ring& ring, Basis basis);

}  // namespace gbref::plain
