#include "ref/ideal/section.hpp"

#include "ref/algebra/word_prime.hpp"
#include "ref/groebner/powering.hpp"
#include "ref/ideal/leading.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {

namespace {

// Over Q, a prime in no denominator. The basis is monic, so a member of the ideal is then a
// combination of it with no such denominator either, and stays one modulo the prime.
Field field_for(const Polynomials& polynomials) {
  const Field& field = polynomials.front().ring().field;
  if (!field.is_rational()) return field;
  WordPrime prime(WordPrime::largest);
  const auto is_barred = [&](const Polynomial& g) { return prime.residue(g.denominator()) == 0; };
  while (std::ranges::any_of(polynomials, is_barred)) prime = prime.previous();
  return Field(std::int64_t{prime.value()});
}

Polynomial image_in(const Ring& ring, const Polynomial& f) {
  std::vector<Term> terms = f.terms();
  for (Term& t : terms)
    t.coefficient = ring.field.quotient(t.coefficient.numerator, t.coefficient.denominator);
  return Polynomial::sum(ring, terms);
}

}  // namespace

std::optional<Section> Sections::against(const Polynomial& f, Budget& budget) {
  Polynomials all = basis.elements;
  all.push_back(f);
  const Ring ring{field_for(all), f.ring().variables};
  const Order order = Order::degrevlex(ring.variables);
  const std::vector<std::size_t> independent = largest_independent_set(basis, budget).variables;
  // Any numbers will do. A second try makes up for an unlucky first one, and for parity in GF(2).
  for (const std::int64_t first : {3, 4}) {
    Section section{ring.field, {}, Polynomial(ring), false};
    Polynomials generators;
    for (const Polynomial& g : basis.elements) generators.push_back(image_in(ring, g));
    for (const std::size_t i : independent) {
      const Fraction value = ring.field.quotient(first + 2 * static_cast<std::int64_t>(i), 1);
      section.values.emplace_back(i, value.numerator);
      generators.push_back(Polynomial::variable(ring, i) - Polynomial::constant(ring, value));
    }
    const std::pair key{ring.field.characteristic(), first};
    if (!known_.contains(key)) known_.emplace(key, direct_basis(generators, order, budget));
    section.remainder = normal_form_by_powering(image_in(ring, f), known_.at(key), budget);
    if (!section.remainder.is_zero()) return section;
  }
  return std::nullopt;
}

}  // namespace gbref
