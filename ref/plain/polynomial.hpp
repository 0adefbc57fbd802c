// The plain reference: a second implementation, written as the papers state things and never tuned.
// It includes only GMP and the standard library, so no fault of the engine can reach it.
// Read it in this sequence: polynomial, division, buchberger, walk, standard, generic, elimination.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <functional>
#include <map>
#include <stdexcept>
#include <vector>

namespace gbref::plain {

using Exponents = std::vector<std::int64_t>;        // A monomial, or the difference of two.
using Polynomial = std::map<Exponents, mpq_class>;  // No coefficient is zero.
using Weight = std::vector<mpz_class>;
using Order = std::vector<Weight>;  // The first row that tells two monomials apart decides.

// FJLT §3.1: a polynomial with a distinguished term. Here that term's coefficient is always 1.
struct Marked {
  Exponents lead;
  Polynomial terms;  // The marked one included.
  friend bool operator==(const Marked&, const Marked&) = default;
};
using Basis = std::vector<Marked>;

struct Ring {
  mpz_class characteristic;  // In GF(p) a coefficient is an integer from 0 to p - 1.
  // The step counter. It is told of all work as it is done, and gives up by throwing.
  std::function<void(std::uint64_t)> count = [](std::uint64_t) {};
};

struct ExponentTooLarge : std::runtime_error {
  ExponentTooLarge() : std::runtime_error("an exponent passes the limit of 2^62") {}
};

Exponents plus(Exponents u, const Exponents& v);
Exponents minus(Exponents u, const Exponents& v);
Exponents lcm(Exponents u, const Exponents& v);
bool divides(const Exponents& u, const Exponents& v);

mpz_class dot(const Weight& w, const Exponents& v);
Weight primitive(Weight w);  // The shortest integer vector that points the same way.

// Whether v is above, at or below zero in the order: 1, 0 or -1. So x^u ≺ x^v if v - u has sign 1.
int sign(const Order& order, const Exponents& v);
// (ω | ≺): by the weight first, and then by the order.
Order refined(const Weight& omega, Order order);
Order degrevlex(std::size_t n);

mpq_class inverse(const Ring& ring, const mpq_class& c);  // Of an element that is not zero.
// f += c·x^u
void add_term(const Ring& ring, Polynomial& f, const mpq_class& c, const Exponents& u);
// f += c·x^u·g
void add_multiple(const Ring& ring, Polynomial& f, const mpq_class& c, const Exponents& u,
                  const Polynomial& g);

// A nonzero polynomial, made monic and marked by its leading term.
Marked mark(const Ring& ring, const Polynomial& f, const Order& order);
// The same for each one that is not zero, and back.
Basis marked(const Ring& ring, const std::vector<Polynomial>& list, const Order& order);
std::vector<Polynomial> unmarked(const Basis& basis);

}  // namespace gbref::plain
