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

// The g for which (g, 0, …, 0) lies in a submodule of R^(k + 1). Its unit vectors are written as
// s^a·t^(k - a), and every higher monomial in s and t is made zero. So they are what remains, up to
// t^k, on eliminating s.
Polynomials first_component(const Ring& ring, Polynomials vectors, Exponent k, const Order& order,
                            Budget& budget) {
  const std::size_t s = ring.variables;
  for (Exponent a = 0; a <= k + 1; ++a)
    vectors.push_back(times(Polynomial::constant(ring, {1}), {a, k + 1 - a}));
  Matrix rows{unit_vector(s + 2, s), unit_vector(s + 2, s + 1)};
  for (const Vector& row : order.matrix()) rows.emplace_back(row).resize(s + 2);
  const Order s_first(s + 2, rows);
  const auto method = order == Order::degrevlex(s) ? direct_basis : unconverted_basis;
  Polynomials result;
  for (const Polynomial& g : kept_part(method(vectors, s_first, budget), {s}).elements) {
    if (g.lead()[s + 1] <= k) result.push_back(back_in(ring, g));
  }
  return result;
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

// From the (f, f) for f in I, and the (0, f) for f in J.
Polynomials intersection_by_syzygies(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                     const Order& order, Budget& budget) {
  Polynomials vectors;
  for (const Polynomial& f : i) vectors.push_back(times(f, {0, 1}) + times(f, {1, 0}));
  for (const Polynomial& f : j) vectors.push_back(times(f, {1, 0}));
  return first_component(ring, vectors, 1, order, budget);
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

// From (1, f_1, …, f_k) for the generators of J, and I in every component.
Polynomials quotient_by_syzygies(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                 const Order& order, Budget& budget) {
  const Exponent k = std::ssize(j);
  Polynomials vectors{times(Polynomial::constant(ring, {1}), {0, k})};
  for (Exponent a = 1; a <= k; ++a)
    vectors[0] = vectors[0] + times(j[static_cast<std::size_t>(a - 1)], {a, k - a});
  for (const Polynomial& g : unconverted_basis(i, order, budget).elements)
    vectors.push_back(times(g, {0, 0}));
  return first_component(ring, vectors, k, order, budget);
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
Polynomials saturation_by_quotients(const Ring& ring, const Polynomials& i, const Polynomials& j,
                                    const Order& order, Budget& budget) {
  Polynomials last = canonical(unconverted_basis(i, order, budget));
  for (Polynomials by = j;;) {
    const Polynomials larger = quotient_by_syzygies(ring, last, by, order, budget);
    Polynomials next = canonical(interreduce(marked(larger, order), order, budget));
    if (next == last) return next;
    last = std::move(next);
    for (Polynomial& f : by) {
      if (f.size() == 1) f = (f * f).monic();
    }
  }
}

}  // namespace gbref
