#include "ref/routes/automatic.hpp"

#include "ref/fglm/fglm.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/race.hpp"
#include "ref/walk/degree_bound.hpp"
#include "ref/walk/generic.hpp"

namespace gbref {

namespace {

// FGLM pays for every standard monomial and a walk only for the terms that are there, so FGLM wins
// where the basis is dense in the standard monomials.
bool suits_fglm(const Basis& basis, Budget& budget) {
  if (!is_zero_dimensional(basis)) return false;
  std::size_t terms = 0;
  for (const Polynomial& g : basis.elements) terms += g.size();
  return has_small_quotient(basis, terms, budget);
}

// An order that gives every variable a positive first weight behaves much as degrevlex does.
bool is_graded(const Order& order) {
  return order.variables() == 0 || std::ranges::count(order.row(0), 0) == 0;
}

auto fglm_route(const Basis& start, const Order& target) {
  return named_route("fglm", [&](Budget& share) { return fglm(start, target, share); });
}

auto walk_route(const Basis& start, const Order& target) {
  return named_route("generic-walk", [&](Budget& share) {
    return generic_walk(start, target, {Lift::cofactor, false}, share).basis;
  });
}

auto direct_route(std::string_view name, const Polynomials& generators, const Order& order) {
  return named_route(name, [&](Budget& share) { return direct_basis(generators, order, share); });
}

}  // namespace

Basis unconverted_basis(const Polynomials& generators, const Order& order, Budget& budget) {
  return (is_graded(order) ? direct_basis : buchberger_by_sugar)(generators, order, budget);
}

Basis change_order(const Basis& start, const Order& target, Budget& budget) {
  if (start.order == target) return start;
  if (suits_fglm(start, budget)) return fglm_route(start, target)(budget);
  return walk_route(start, target)(budget);
}

Basis reduced_basis(const Polynomials& generators, const Order& start, const Order& target,
                    Budget& budget) {
  if (start == target) return direct_basis(generators, target, budget);
  const auto direct = named_route(
      "direct", [&](Budget& share) { return unconverted_basis(generators, target, share); });
  const auto for_start = direct_route("start-basis", generators, start);
  const auto converted = named_route(
      "converted", [&](Budget& share) { return change_order(for_start(share), target, share); });
  if (is_graded(target)) return race(direct, converted, {}, budget);
  if (are_binomials(generators)) return race(direct, converted, {odds::fair}, budget);

  // The direct computation nearly always runs away, but where it does not it is by far the best:
  // on generators that are nearly triangular, or so many that they leave little room.
  constexpr Work passes_if_overdetermined = 6;  // Such generators first reduce one another.
  const bool is_overdetermined = generators.size() > target.variables();
  const Work first_turn =
      trivial_work(generators) * (is_overdetermined ? passes_if_overdetermined : 1);
  Basis first = race(for_start, direct, {odds::slight, first_turn}, budget);
  if (first.order == target) return first;
  if (suits_fglm(first, budget))
    return race(fglm_route(first, target), direct, {odds::certain}, budget);
  return race(walk_route(first, target), direct, {}, budget);
}

Basis from_inside_its_cone(Basis start, Budget& budget) {
  start.order = Order::refine({interior_weight(start, budget)}, start.order);
  return start;
}

// Ties are broken by the start order, which is cheap. The walk may stop by BGG's rule. It can take
// a step for each unit of a huge exponent, and there the direct computation overtakes it.
Basis some_elimination_basis(const Polynomials& generators, const Order& start, const Eliminated& u,
                             Budget& budget) {
  const Order goal = elimination_order(start, u);
  const auto direct = direct_route("direct", generators, goal);
  const auto converted = named_route("converted", [&](Budget& share) {
    Basis first = direct_route("start-basis", generators, start)(share);
    if (is_ideal_specific(first, u)) return first;
    if (suits_fglm(first, share)) return fglm_route(first, goal)(share);
    return take_route("elimination-walk", share, [&](Budget& walking) {
      return elimination_walk(from_inside_its_cone(first, walking), goal, u, Stop::improved,
                              {Lift::cofactor, false}, walking)
          .basis;
    });
  });
  if (are_binomials(generators)) return kept_part(race(direct, converted, {odds::fair}, budget), u);
  return kept_part(race(converted, direct, {odds::slight, trivial_work(generators)}, budget), u);
}

Basis change_kept_order(const Basis& kept, const Order& target, const Eliminated& u,
                        Budget& budget) {
  Basis result{target, {}};
  if (kept.elements.empty()) return result;
  const Ring ring = kept.elements.front().ring();
  std::vector<std::size_t> x;
  for (std::size_t i = 0; i < ring.variables; ++i) {
    if (std::ranges::find(u, i) == u.end()) x.push_back(i);
  }
  Basis small{kept.order.restricted(x), {}};
  for (const Polynomial& g : kept.elements) {
    small.elements.push_back(g.mapped({ring.field, x.size()}, [&](MonomialView m) {
      Monomial image;
      for (const std::size_t i : x) image.push_back(m[i]);
      return image;
    }));
  }
  for (const Polynomial& g : change_order(small, target.restricted(x), budget).elements) {
    result.elements.push_back(g.mapped(ring, [&](MonomialView m) {
      Monomial image(ring.variables);
      for (std::size_t k = 0; k < x.size(); ++k) image[x[k]] = m[k];
      return image;
    }));
  }
  return result;
}

// Converting the elimination ideal alone costs less than carrying the whole ideal to `order`,
// unless the generators are nearly there already.
Basis elimination_basis(const Polynomials& generators, const Order& start, const Order& order,
                        const Eliminated& u, Budget& budget) {
  if (u.empty()) return reduced_basis(generators, start, order, budget);
  const Order target = elimination_order(order, u);
  const auto in_two_stages = named_route("eliminate-then-convert", [&](Budget& share) {
    return change_kept_order(some_elimination_basis(generators, start, u, share), target, u, share);
  });
  const auto at_once = named_route("eliminate-at-once", [&](Budget& share) {
    return kept_part(buchberger_by_sugar(generators, target, share), u);
  });
  return race(in_two_stages, at_once, {odds::strong, trivial_work(generators)}, budget);
}

}  // namespace gbref
