// Marked polynomials (FJLT §3.1): polynomials that know which of their terms leads.
#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "ref/algebra/field.hpp"
#include "ref/algebra/order.hpp"

namespace gbref {

struct Ring {
  Field field;
  std::size_t variables = 0;
  friend bool operator==(const Ring&, const Ring&) = default;
};

struct Term {
  Fraction coefficient;
  Monomial monomial;
};

// Term 0 is the marked one, and the others come in no promised sequence. So a polynomial that a
// step of a walk leaves alone need not be sorted again for the new order. Arithmetic marks an
// arbitrary term of its result; `sorted` marks the leading one.
//
// The coefficients are integers over one denominator, which keeps fractions out of inner loops.
// Values are immutable and share their storage, so copies are cheap.
class Polynomial {
 public:
  explicit Polynomial(const Ring& ring);  // Zero.
  Polynomial(const Ring& ring, const Term& term);
  // The monomials lie end to end in `exponents`, and differ from one another.
  Polynomial(const Ring& ring, std::vector<Integer> numerators, Integer denominator,
             std::vector<Exponent> exponents);
  static Polynomial sum(const Ring& ring, const std::vector<Term>& terms);
  static Polynomial constant(const Ring& ring, const Fraction& value);
  static Polynomial variable(const Ring& ring, std::size_t index, Exponent exponent = 1);

  const Ring& ring() const { return data_->ring; }
  std::size_t size() const { return data_->numerators.size(); }
  bool is_zero() const { return size() == 0; }
  bool is_constant() const { return degree() == 0; }
  Exponent degree() const { return data_->degree; }   // Capped, as for a monomial.
  std::size_t words() const { return data_->words; }  // Of all the numerators together.

  MonomialView monomial(std::size_t i) const {
    return {data_->exponents.data() + i * ring().variables, ring().variables};
  }
  MonomialView lead() const { return monomial(0); }
  const Integer& numerator(std::size_t i) const { return data_->numerators[i]; }
  const Integer& denominator() const { return data_->denominator; }
  Fraction coefficient(std::size_t i) const;  // In lowest terms.
  std::vector<Term> terms() const;
  Mask mask(std::size_t i) const { return data_->sketches[i].mask; }
  Fingerprint fingerprint(std::size_t i) const { return data_->sketches[i].fingerprint; }
  bool involves(std::size_t variable) const;

  // The sum of the listed terms, in that sequence.
  Polynomial select(const std::vector<std::size_t>& indices) const;
  Polynomial marked_term() const;  // Made once and kept: a walk asks for it at every step.
  Polynomial sorted(const Order& order) const;      // Terms decreasing.
  Polynomial scaled(const Fraction& factor) const;  // These two keep the mark.
  Polynomial monic() const;

  // The same polynomial with each monomial replaced by an image in `ring`; images must differ.
  template <typename Map>
  Polynomial mapped(const Ring& ring, Map image) const {
    std::vector<Exponent> exponents;
    for (std::size_t i = 0; i < size(); ++i) {
      const Monomial m = image(monomial(i));
      exponents.insert(exponents.end(), m.begin(), m.end());
    }
    return {ring, data_->numerators, denominator(), std::move(exponents)};
  }

  // Equality of values: marks and the sequence of terms play no part.
  friend bool operator==(const Polynomial& f, const Polynomial& g);

  bool shares_storage(const Polynomial& g) const;  // Only for older programs; see ref/released/.

 private:
  struct Sketch {
    Mask mask;
    Fingerprint fingerprint;
  };
  struct Data {
    Ring ring;
    std::vector<Integer> numerators;
    Integer denominator;
    std::vector<Exponent> exponents;
    std::vector<Sketch> sketches;
    Exponent degree = 0;
    std::size_t words = 0;
    mutable std::atomic<const Polynomial*> marked_term = nullptr;  // Owned.
    ~Data() { delete marked_term.load(); }
  };
  explicit Polynomial(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

using Polynomials = std::vector<Polynomial>;

Polynomial operator+(const Polynomial& f, const Polynomial& g);
Polynomial operator-(const Polynomial& f, const Polynomial& g);
Polynomial operator*(const Polynomial& f, const Polynomial& g);

}  // namespace gbref
