#include "ref/fan/look_ahead.hpp"

#include "ref/fan/fan.hpp"

namespace gbref {

namespace {

// Whether, on the facet with this normal, the lead of g ties with a term that involves U.
bool loses_lead(const Polynomial& g, const Vector& facet, const Eliminated& u) {
  for (std::size_t i = 1; i < g.size(); ++i) {
    const MonomialView m = g.monomial(i);
    if (!is_free_of(m, u) && primitive(to_vector(difference(g.lead(), m))) == facet) return true;
  }
  return false;
}

}  // namespace

// A neighbour can be ideal-specific only if the obstruction that is least at the crossing point
// loses its lead there. Only the facets that pass this test are crossed.
std::optional<Step> step_to_ideal_specific(const Basis& basis, const Eliminated& u,
                                           Budget& budget) {
  Polynomials obstructions = basis.elements;
  std::erase_if(obstructions, [&](const Polynomial& g) { return !obstructs_elimination(g, u); });
  ensure(!obstructions.empty(), "the look-ahead starts outside the elimination region");

  const Cone cone = cone_of(basis.elements, basis.order.variables(), budget);
  for (const Vector& facet : cone.facets) {
    const std::optional<Vector> omega = cone.crossing_point(facet);
    if (!omega) continue;
    sort_by_lead(obstructions, Order::refine({*omega}, basis.order));
    if (!loses_lead(obstructions.front(), facet, u)) continue;
    Step step = cross_facet(basis, facet, *omega, budget);
    if (is_ideal_specific(step.basis, u)) return step;
  }
  return std::nullopt;
}

Walk look_ahead_walk(const Basis& start, const Order& target, const Eliminated& u,
                     const WalkOptions& options, Budget& budget) {
  return elimination_walk(
      start, target, u, Stop::improved, options, budget,
      [&](const Basis& basis) { return step_to_ideal_specific(basis, u, budget); });
}

}  // namespace gbref
