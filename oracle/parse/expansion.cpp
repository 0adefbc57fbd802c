#include "oracle/parse/expansion.hpp"

#include <cmath>
#include <string>

#include "oracle/format/limits.hpp"
#include "ref/algebra/accumulator.hpp"

namespace gbref {

namespace {

// How far the exponents of a variable range over the terms.
double spread(const Polynomial& f, std::size_t variable) {
  Exponent low = max_exponent;
  Exponent high = 0;
  for (std::size_t i = 0; i < f.size(); ++i) {
    low = std::min(low, f.monomial(i)[variable]);
    high = std::max(high, f.monomial(i)[variable]);
  }
  return static_cast<double>(high - low);
}

double log2_of(const Integer& a) {
  return a.is_word() ? std::log2(static_cast<double>(a.word())) : static_cast<double>(a.bits());
}

// The bits that multiplying by f can add to a coefficient.
double growth(const Polynomial& f) {
  Integer norm;
  for (std::size_t i = 0; i < f.size(); ++i) norm += abs(f.numerator(i));
  return log2_of(std::max(norm, f.denominator()));
}

void reserve(const Ring& ring, double terms, double bits, Budget& budget) {
  if (terms > static_cast<double>(limits::expanded_terms))
    throw BadInput("expanding this would pass the limit of " +
                   std::to_string(limits::expanded_terms) + " terms");
  require_digits_within_limit(bits);
  budget.spend(static_cast<Work>(terms * (bits / 32 + static_cast<double>(ring.variables))));
}

Polynomial power_of_term(const Polynomial& f, Exponent k, Budget& budget) {
  const Field& field = f.ring().field;
  reserve(f.ring(), 1, field.is_rational() ? growth(f) * static_cast<double>(k) : 0, budget);
  Monomial m = to_monomial(f.lead());
  for (Exponent& e : m) {
    if (e != 0 && k > max_exponent / e) throw ExponentOverflow();
    e *= k;
  }
  Fraction result{1};
  Fraction square = f.coefficient(0);
  for (Exponent rest = k; rest > 0; rest /= 2) {
    budget.spend(4 * product_work(square.numerator.words(), square.numerator.words()));
    if (rest % 2 == 1) {
      field.reduce(result.numerator *= square.numerator);
      result.denominator *= square.denominator;
    }
    if (rest == 1) break;
    field.reduce(square.numerator *= square.numerator);
    square.denominator *= square.denominator;
  }
  return {f.ring(), Term{result, m}};
}

}  // namespace

void require_digits_within_limit(double bits) {
  if (bits * std::log10(2.0) > static_cast<double>(limits::digits) + 1)
    throw BadInput("a number would pass the limit of " + std::to_string(limits::digits) +
                   " digits");
}

Polynomial expand_product(const Polynomial& f, const Polynomial& g, Budget& budget) {
  if (f.is_zero() || g.is_zero()) return Polynomial(f.ring());
  double box = 1;
  for (std::size_t i = 0; i < f.ring().variables; ++i) box *= spread(f, i) + spread(g, i) + 1;
  const double pairs = static_cast<double>(f.size()) * static_cast<double>(g.size());
  reserve(f.ring(), std::min(box, pairs), growth(f) + growth(g), budget);
  Accumulator product(f.ring(), budget);
  product.add_product(f, g);
  return product.take();
}

// With f = t + r for a term t, the binomial theorem needs only the powers of r.
Polynomial expand_power(const Polynomial& f, Exponent k, Budget& budget) {
  const Ring& ring = f.ring();
  if (k == 0) return Polynomial::constant(ring, {1});
  if (f.is_zero() || k == 1) return f;
  if (f.size() == 1) return power_of_term(f, k, budget);

  const auto times = static_cast<double>(k);
  double box = 1;
  for (std::size_t i = 0; i < ring.variables; ++i) box *= times * spread(f, i) + 1;
  double multisets = 1;
  for (std::size_t i = 1; i < f.size(); ++i) multisets *= 1 + times / static_cast<double>(i);
  const double bits =
      ring.field.is_rational() ? times * growth(f) : times + log2_of(ring.field.characteristic());
  reserve(ring, std::min(box, multisets), bits, budget);

  const Polynomial t = f.select({0});
  const Polynomial r = f - t;
  Accumulator sum(ring, budget);
  Polynomial r_power = Polynomial::constant(ring, {1});
  Integer binomial = 1;
  for (Exponent i = 0; i <= k; ++i) {
    if (i > 0) r_power = expand_product(r_power, r, budget);
    sum.add_product(power_of_term(t, k - i, budget).scaled({binomial}), r_power);
    binomial = exact_quotient(binomial * (k - i), i + 1);
  }
  return sum.take();
}

}  // namespace gbref
