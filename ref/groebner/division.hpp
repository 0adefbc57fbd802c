// The division algorithm (Nowell), and S-polynomials.
#pragma once

#include <optional>

#include "ref/algebra/accumulator.hpp"
#include "ref/groebner/basis.hpp"
#include "ref/groebner/monomial_index.hpp"

namespace gbref {

// Nonzero polynomials to divide by, each marked by its leading term.
class Divisors {
 public:
  Divisors() = default;
  explicit Divisors(const Polynomials& marked);

  void add(Polynomial g);
  void replace(std::size_t i, Polynomial g) { polynomials_[i] = std::move(g); }  // The same lead.
  void retire(std::size_t i) { leads_.remove(i); }  // It keeps its index, but is never found again.
  bool is_active(std::size_t i) const { return leads_.contains(i); }
  std::vector<std::size_t> active() const { return leads_.numbers(); }

  std::size_t size() const { return polynomials_.size(); }
  const Polynomial& operator[](std::size_t i) const { return polynomials_[i]; }
  const Polynomials& polynomials() const { return polynomials_; }

  // The first divisor whose lead divides m.
  std::optional<std::size_t> find(MonomialView m) const {
    return leads_.find_divisor(m, [](std::size_t) { return true; });
  }
  Work work() const { return leads_.work(); }      // Of one search.
  bool reduce_tail_of(const Polynomial& f) const;  // Whether a lead divides an unmarked term.

  // Only for older programs; see ref/released/.
  std::optional<std::size_t> find(MonomialView m, Mask unused) const;

 private:
  Polynomials polynomials_;
  MonomialIndex leads_;
};

// Whether the lead of g divides an unmarked term of f.
bool divides_tail(const Polynomial& g, const Polynomial& f);

// Finds the polynomials that a new lead can reduce, by the lcm of each one's unmarked terms.
class Tails {
 public:
  void assign(std::size_t i, const Polynomial& f);
  void remove(std::size_t i) { lcms_.remove(i); }
  // Those that have an unmarked term which the lead of g divides.
  std::vector<std::size_t> reducible_by(const Polynomial& g, const Divisors& polynomials,
                                        Budget& budget) const;

 private:
  MonomialIndex lcms_;
};

// The next term that a lead divides is made current, and the first such divisor is given.
std::optional<std::size_t> next_divisible(Accumulator& f, const Divisors& divisors, Budget& budget);

// f = Σ quotients[i]·divisors[i] + remainder. No lead divides a term of the remainder, and no
// product has a larger lead than f.
struct Division {
  Polynomials quotients;
  Polynomial remainder;
};

// Each term is cancelled by the first divisor that can. Zero divisors get zero quotients.
Division divide(const Polynomial& f, const Polynomials& divisors, const Order& order,
                Budget& budget);
Division divide(const Polynomial& f, const Divisors& divisors, const Order& order, Budget& budget);

// Divides what the accumulator holds, and leaves the remainder in it. Gives only the nonzero
// quotients, each after the index of its divisor.
using Quotients = std::vector<std::pair<std::size_t, Polynomial>>;
Quotients divide(Accumulator& f, const Divisors& divisors, Budget& budget);

// The remainder alone: the normal form, if the divisors are a Gröbner basis for the order.
Polynomial remainder(const Polynomial& f, const Divisors& divisors, const Order& order,
                     Budget& budget);
Polynomial normal_form(const Polynomial& f, const Basis& basis, Budget& budget);

// Divides what the accumulator holds, and leaves the remainder in it.
void reduce(Accumulator& f, const Divisors& divisors, Budget& budget);

// f made monic, with its other terms replaced by their remainder. f is marked by its lead.
Polynomial reduce_tail(const Polynomial& f, const Divisors& divisors, const Order& order,
                       Budget& budget);

// The term t for which t·f has the leading term lcm(lead f, lead g), with coefficient 1.
Term s_multiplier(const Polynomial& f, const Polynomial& g);
// Adds the S-polynomial of two marked polynomials: s_multiplier(f, g)·f - s_multiplier(g, f)·g.
void add_s_polynomial(Accumulator& sum, const Polynomial& f, const Polynomial& g);
Polynomial s_polynomial(const Polynomial& f, const Polynomial& g, Budget& budget);

// Σ factors[i]·polynomials[i].
Polynomial combine(const Ring& ring, const Polynomials& factors, const Polynomials& polynomials,
                   Budget& budget);

}  // namespace gbref
