#include "ref/ideal/arithmetic.hpp"

#include "ref/groebner/division.hpp"
#include "ref/routes/automatic.hpp"

namespace gbref {

namespace {

// f times a monomial in new last variables.
Polynomial times(const Polynomial& f, const Monomial& last) {
  return f.mapped({f.ring().field, f.ring().variables + last.size()}, [&](MonomialView m) {
    Monomial image = to_monomial(m);
    image.insert(image.end(), last.begin(), last.end());
    return image;
  });
}

// With 1 for the new variables, of which f has the same monomial in every term.
Polynomial back_in(const Ring& ring, const Polynomial& f) {
  return f.mapped(ring, [&](MonomialView m) { return to_monomial(m.first(ring.variables)); });
}

// Any basis of the elimination ideal will do.
Polynomials without_t(const Ring& ring, const Polynomials& generators, Budget& budget) {
  const Order graded = Order::degrevlex(ring.variables + 1);
  Polynomials kept = some_elimination_basis(generators, graded, {ring.variables}, budget).elements;
  for (Polynomial& g : kept) g = back_in(ring, g);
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
  for (const Polynomial& f : i) generators.push_back(times(f, {1}));
  for (const Polynomial& f : j) generators.push_back(times(f, {0}) - times(f, {1}));
  return without_t(ring, generators, budget);
}

// I : f is (I ∩ ⟨f⟩) / f.
Polynomials quotient_by_intersections(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                      Budget& budget) {
  const Order order = Order::degrevlex(ring.variables);
  const auto by = [&](const Polynomial& f) {
    Polynomials multiples = intersection(ring, i, {f}, budget);
    for (Polynomial& g : multiples) g = divide(g, Polynomials{f}, order, budget).quotients[0];
    return multiples;
  };
  return common_to(ring, j, by, budget);
}

// With J = ⟨f_1, …, f_k⟩, these are the g for which g·(1, f_1, …, f_k) is (g, 0, …, 0) modulo I.
// The unit vectors are written as s^a·t^(k - a), and every higher monomial in s and t is made zero.
// So the answer is what remains, up to t^k, on eliminating s.
Polynomials quotient_by_syzygies(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                 Budget& budget) {
  const std::size_t s = ring.variables;
  const Exponent k = std::ssize(j);
  const Polynomial one = Polynomial::constant(ring, {1});
  Polynomials generators{times(one, {0, k})};
  for (Exponent a = 0; const Polynomial& f : j) {
    ++a;
    generators.front() = generators.front() + times(f, {a, k - a});
  }
  for (Exponent a = 0; a <= k + 1; ++a) generators.push_back(times(one, {a, k + 1 - a}));
  for (const Polynomial& g : i) generators.push_back(times(g, {0, 0}));
  const Order order = elimination_order(Order::degrevlex(s + 2), {s});
  Polynomials result;
  for (const Polynomial& g : kept_part(direct_basis(generators, order, budget), {s}).elements) {
    if (g.lead()[s + 1] <= k) result.push_back(back_in(ring, g));
  }
  return result;
}

// I : f^∞ is (I + ⟨1 - t·f⟩) ∩ R.
Polynomials saturation_by_inverting(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                    Budget& budget) {
  const auto by = [&](const Polynomial& f) {
    Polynomials generators{times(Polynomial::constant(ring, {1}), {0}) - times(f, {1})};
    for (const Polynomial& g : i) generators.push_back(times(g, {0}));
    return without_t(ring, generators, budget);
  };
  return common_to(ring, j, by, budget);
}

// The chain I ⊆ I : J ⊆ … ends in it. Only the radical of J matters, so its monomials are squared
// each time, and a huge power goes in few rounds.
Polynomials saturation_by_quotients(const Ring& ring, const Polynomials& i, Polynomials j,
                                    Budget& budget) {
  const Order graded = Order::degrevlex(ring.variables);
  for (Polynomials last = canonical(direct_basis(i, graded, budget));;) {
    Polynomials next =
        canonical(direct_basis(quotient_by_syzygies(ring, last, j, budget), graded, budget));
    if (next == last) return next;
    last = std::move(next);
    for (Polynomial& f : j) {
      if (f.size() == 1) f = (f * f).monic();
    }
  }
}

}  // namespace gbref
