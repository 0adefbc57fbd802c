#include "ref/routes/direct.hpp"

#include "ref/groebner/buchberger.hpp"
#include "ref/groebner/division.hpp"
#include "ref/groebner/homogeneous.hpp"
#include "ref/groebner/powering.hpp"
#include "ref/routes/race.hpp"

namespace gbref {

namespace {

// A method, as a route to the basis of these generators.
template <typename Method>
auto by(std::string_view name, Method method, const Polynomials& generators, const Order& order) {
  return named_route(name, [method, &generators, &order](Budget& share) {
    return method(generators, order, share);
  });
}

// F4 pays where many rows share each reducer. Once it has built enough to show that they do not,
// Buchberger's algorithm takes the lead.
Basis completed(const Polynomials& generators, const Order& order, Budget& budget) {
  const Work terms_to_tell = budget.threshold<Work>(1 << 19, 64);
  constexpr Work least_sharing = 2;
  const auto together = by("f4", f4, generators, order);
  const auto by_sugar = by("buchberger-by-sugar", buchberger_by_sugar, generators, order);
  if (are_binomials(generators)) return race(by_sugar, together, {}, budget);

  struct Unshared {};
  Sharing sharing;
  const auto while_it_pays = named_route("f4", [&](Budget& given) {
    Budget share = given.share(unlimited_work);
    share.on_progress([&](Work) {
      if (sharing.built > terms_to_tell && sharing.used < least_sharing * sharing.built)
        throw Unshared();
    });
    return f4_counting(generators, order, share, sharing);
  });
  try {
    return race(while_it_pays, by_sugar, {}, budget);
  } catch (const Unshared&) {
    return race(by("buchberger", buchberger, generators, order), together, {odds::fair}, budget);
  }
}

}  // namespace

bool SameAnswer::operator()(const Basis& a, const Basis& b, Budget& budget) const {
  if (a.order == b.order) return canonical(a) == canonical(b);
  const auto contains = [&](const Basis& ideal, const Basis& members) {
    return std::ranges::all_of(members.elements, [&](const Polynomial& f) {
      return normal_form(f, ideal, budget).is_zero();
    });
  };
  return contains(a, b) && contains(b, a);
}

Work trivial_work(const Polynomials& generators) {
  Work work = 2000;
  for (const Polynomial& f : generators) work += 8 * f.words() * (8 + f.ring().variables);
  return work;
}

bool are_binomials(const Polynomials& generators) {
  return std::ranges::all_of(generators, [](const Polynomial& f) { return f.size() <= 2; });
}

bool has_high_degree(const Polynomial& f, const Budget& budget) {
  return f.degree() >= budget.threshold<Exponent>(high_degree, 3);
}

// Homogeneous input is completed degree by degree, and never meets the swell of coefficients that
// a fall in degree brings. But homogenizing adds work where the input is nearly a basis already.
Basis buchberger(const Polynomials& generators, const Order& order, Budget& budget) {
  const auto by_sugar = by("by-sugar", buchberger_by_sugar, generators, order);
  const auto homogenized = by("homogenized", buchberger_homogenized, generators, order);
  if (are_homogeneous(generators)) return by_sugar(budget);
  return race(homogenized, by_sugar, {odds::strong, trivial_work(generators)}, budget);
}

Basis f4(const Polynomials& generators, const Order& order, Budget& budget) {
  Sharing sharing;
  return f4_counting(generators, order, budget, sharing);
}

// A fall in degree is a short cut where the order goes by degree. For other orders it sets off a
// swell of degrees and coefficients, which homogeneous input never meets.
Basis f4_counting(const Polynomials& generators, const Order& order, Budget& budget,
                  Sharing& sharing) {
  const BasisMethod rounds = f4_rounds(sharing);
  const auto by_sugar = by("by-sugar", rounds, generators, order);
  const auto homogenized = named_route("homogenized", [&](Budget& share) {
    return by_homogenizing(rounds, generators, order, share);
  });
  if (are_homogeneous(generators)) return by_sugar(budget);
  if (!compares_degrees_first(order))
    return race(homogenized, by_sugar, {odds::strong, trivial_work(generators)}, budget);
  if (!generators.front().ring().field.is_rational()) return by_sugar(budget);
  return race(by_sugar, homogenized, {}, budget);
}

Basis direct_basis(const Polynomials& generators, const Order& order, Budget& budget) {
  Polynomials low;
  Polynomials high;
  for (const Polynomial& f : generators) (has_high_degree(f, budget) ? high : low).push_back(f);
  if (low.empty() || high.empty()) return completed(generators, order, budget);
  const auto lowered = named_route("low-degrees-first", [&](Budget& share) {
    const Basis basis = completed(low, order, share);
    Polynomials all = basis.elements;
    for (const Polynomial& f : high) all.push_back(normal_form_by_powering(f, basis, share));
    return completed(all, order, share);
  });
  return race(by("all-degrees", completed, generators, order), lowered, {odds::fair}, budget);
}

Polynomial quickest_normal_form(const Polynomial& f, const Basis& basis, Budget& budget) {
  const auto by_division =
      named_route("division", [&](Budget& share) { return normal_form(f, basis, share); });
  const auto by_powering = named_route(
      "powering", [&](Budget& share) { return normal_form_by_powering(f, basis, share); });
  if (!has_high_degree(f, budget)) return by_division(budget);
  return race(by_division, by_powering, {odds::even}, budget);
}

}  // namespace gbref
