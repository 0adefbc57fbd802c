#include "ref/ideal/arithmetic.hpp"

#include "ref/groebner/division.hpp"
#include "ref/routes/automatic.hpp"

namespace gbref {

namespace {

// f·t^k, where t is a new last variable.
Polynomial times_t(const Polynomial& f, Exponent k) {
  return f.mapped({f.ring().field, f.ring().variables + 1}, [k](MonomialView m) {
    Monomial image = to_monomial(m);
    image.push_back(k);
    return image;
  });
}

// Any basis of the elimination ideal will do.
Polynomials without_t(const Ring& ring, const Polynomials& generators, Budget& budget) {
  const Eliminated t{ring.variables};
  const Order graded = Order::degrevlex(ring.variables + 1);
  Polynomials kept;
  for (const Polynomial& g : some_elimination_basis(generators, graded, t, budget).elements)
    kept.push_back(g.mapped(ring, [&](MonomialView m) { return to_monomial(m.first(t[0])); }));
  return kept;
}

// The intersection of the ideals part(f), for the nonzero f of the list.
template <typename Part>
Polynomials common_to(const Ring& ring, const Polynomials& list, Part part, Budget& budget) {
  std::optional<Polynomials> common;
  for (const Polynomial& f : list) {
    if (!f.is_zero()) common = common ? intersection(ring, *common, part(f), budget) : part(f);
  }
  return common.value_or(Polynomials{Polynomial::constant(ring, {1})});
}

}  // namespace

// (t·I + (1 - t)·J) ∩ R.
Polynomials intersection(const Ring& ring, const Polynomials& i, const Polynomials& j,
                         Budget& budget) {
  Polynomials generators;
  for (const Polynomial& f : i) generators.push_back(times_t(f, 1));
  for (const Polynomial& f : j) generators.push_back(times_t(f, 0) - times_t(f, 1));
  return without_t(ring, generators, budget);
}

// I : f is (I ∩ ⟨f⟩) / f.
Polynomials quotient(const Ring& ring, const Polynomials& i, const Polynomials& j, Budget& budget) {
  const Order order = Order::degrevlex(ring.variables);
  const auto by = [&](const Polynomial& f) {
    Polynomials multiples = intersection(ring, i, {f}, budget);
    for (Polynomial& g : multiples) g = divide(g, Polynomials{f}, order, budget).quotients[0];
    return multiples;
  };
  return common_to(ring, j, by, budget);
}

// I : f^∞ is (I + ⟨1 - t·f⟩) ∩ R.
Polynomials saturation(const Ring& ring, const Polynomials& i, const Polynomials& j,
                       Budget& budget) {
  const auto by = [&](const Polynomial& f) {
    Polynomials generators{times_t(Polynomial::constant(ring, {1}), 0) - times_t(f, 1)};
    for (const Polynomial& g : i) generators.push_back(times_t(g, 0));
    return without_t(ring, generators, budget);
  };
  return common_to(ring, j, by, budget);
}

}  // namespace gbref
