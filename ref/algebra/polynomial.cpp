#include "ref/algebra/polynomial.hpp"

#include <numeric>

#include "ref/algebra/accumulator.hpp"

namespace gbref {

namespace {

template <typename Before>
std::vector<std::size_t> sorted_indices(std::size_t size, Before before) {
  std::vector<std::size_t> indices(size);
  std::iota(indices.begin(), indices.end(), 0);
  std::sort(indices.begin(), indices.end(), before);
  return indices;
}

std::vector<std::size_t> lexicographic_indices(const Polynomial& f) {
  return sorted_indices(f.size(), [&](std::size_t i, std::size_t j) {
    return std::ranges::lexicographical_compare(f.monomial(i), f.monomial(j));
  });
}

Polynomial signed_sum(const Polynomial& f, int sign, const Polynomial& g) {
  Budget unlimited;
  Accumulator sum(f.ring(), unlimited);
  sum.add(f);
  sum.add(g, {sign});
  return sum.take();
}

}  // namespace

Polynomial::Polynomial(const Ring& ring) : Polynomial(ring, {}, 1, {}) {}

Polynomial::Polynomial(const Ring& ring, const Term& term)
    : Polynomial(ring, {term.coefficient.numerator}, term.coefficient.denominator, term.monomial) {}

Polynomial::Polynomial(const Ring& ring, std::vector<Integer> numerators, Integer denominator,
                       std::vector<Exponent> exponents) {
  const std::size_t n = ring.variables;
  ensure(exponents.size() == numerators.size() * n, "a monomial has one exponent a variable");
  ring.field.normalize(numerators, denominator);
  auto data = std::make_shared<Data>();
  data->sketches.reserve(numerators.size());
  std::size_t kept = 0;
  for (std::size_t i = 0; i < numerators.size(); ++i) {
    if (numerators[i].is_zero()) continue;
    const MonomialView m(exponents.data() + i * n, n);
    data->sketches.push_back({mask_of(m), fingerprint_of(m)});
    data->degree = std::max(data->degree, gbref::degree(m));
    data->words += numerators[i].words();
    if (kept < i) {
      numerators[kept] = std::move(numerators[i]);
      std::copy(m.begin(), m.end(), exponents.data() + kept * n);
    }
    ++kept;
  }
  numerators.resize(kept);
  exponents.resize(kept * n);
  data->ring = ring;
  data->numerators = std::move(numerators);
  data->denominator = std::move(denominator);
  data->exponents = std::move(exponents);
  data_ = std::move(data);
}

Polynomial Polynomial::sum(const Ring& ring, const std::vector<Term>& terms) {
  Budget unlimited;
  Accumulator sum(ring, unlimited);
  for (const Term& term : terms) sum.add(term);
  return sum.take();
}

Polynomial Polynomial::constant(const Ring& ring, const Fraction& value) {
  return {ring, Term{value, Monomial(ring.variables)}};
}

Polynomial Polynomial::variable(const Ring& ring, std::size_t index, Exponent exponent) {
  Monomial m(ring.variables);
  m.at(index) = add_exponents(exponent, 0);
  return {ring, Term{{1}, m}};
}

Fraction Polynomial::coefficient(std::size_t i) const {
  return ring().field.quotient(numerator(i), denominator());
}

std::vector<Term> Polynomial::terms() const {
  std::vector<Term> result;
  for (std::size_t i = 0; i < size(); ++i) {
    result.push_back({coefficient(i), to_monomial(monomial(i))});
  }
  return result;
}

bool Polynomial::involves(std::size_t variable) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (monomial(i)[variable] != 0) return true;
  }
  return false;
}

Polynomial Polynomial::select(const std::vector<std::size_t>& indices) const {
  if (indices.size() == size() && std::is_sorted(indices.begin(), indices.end())) return *this;
  auto data = std::make_shared<Data>();
  data->ring = ring();
  data->denominator = denominator();
  data->numerators.reserve(indices.size());
  data->exponents.reserve(indices.size() * ring().variables);
  data->sketches.reserve(indices.size());
  for (const std::size_t i : indices) {
    data->numerators.push_back(numerator(i));
    data->exponents.insert(data->exponents.end(), monomial(i).begin(), monomial(i).end());
    data->sketches.push_back(data_->sketches[i]);
    data->degree = std::max(data->degree, gbref::degree(monomial(i)));
  }
  if (indices.size() == 1 && data->numerators[0] == denominator()) {
    data->numerators[0] = data->denominator = 1;
  }
  // All the terms together are in lowest terms already.
  if (indices.size() < size()) ring().field.normalize(data->numerators, data->denominator);
  for (const Integer& a : data->numerators) data->words += a.words();
  return Polynomial(std::move(data));
}

Polynomial Polynomial::marked_term() const {
  if (size() <= 1) return *this;
  const Polynomial* term = data_->marked_term.load();
  if (term != nullptr) return *term;
  auto made = std::make_unique<const Polynomial>(select({0}));
  // Another thread may have come first.
  return data_->marked_term.compare_exchange_strong(term, made.get()) ? *made.release() : *term;
}

Polynomial Polynomial::sorted(const Order& order) const {
  if (size() <= 1) return *this;
  std::vector<Order::Key> keys(size());
  for (std::size_t i = 0; i < size(); ++i) keys[i] = order.key(monomial(i));
  return select(sorted_indices(size(), [&](std::size_t i, std::size_t j) {
    return order.less(keys[j], monomial(j), keys[i], monomial(i));
  }));
}

Polynomial Polynomial::scaled(const Fraction& factor) const {
  if (factor == Fraction{1}) return *this;
  std::vector<Integer> numerators = data_->numerators;
  for (Integer& a : numerators) a *= factor.numerator;
  return {ring(), std::move(numerators), denominator() * factor.denominator, data_->exponents};
}

Polynomial Polynomial::monic() const {
  if (is_zero() || numerator(0) == denominator()) return *this;
  return {ring(), data_->numerators, numerator(0), data_->exponents};
}

bool operator==(const Polynomial& f, const Polynomial& g) {
  if (f.data_ == g.data_) return true;
  if (f.ring() != g.ring() || f.size() != g.size() || f.denominator() != g.denominator()) {
    return false;
  }
  if (f.data_->exponents == g.data_->exponents) return f.data_->numerators == g.data_->numerators;
  return std::ranges::equal(
      lexicographic_indices(f), lexicographic_indices(g), [&](std::size_t i, std::size_t j) {
        return equal(f.monomial(i), g.monomial(j)) && f.numerator(i) == g.numerator(j);
      });
}

Polynomial operator+(const Polynomial& f, const Polynomial& g) { return signed_sum(f, 1, g); }
Polynomial operator-(const Polynomial& f, const Polynomial& g) { return signed_sum(f, -1, g); }

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
  Budget unlimited;
  Accumulator product(f.ring(), unlimited);
  product.add_product(f, g);
  return product.take();
}

}  // namespace gbref
