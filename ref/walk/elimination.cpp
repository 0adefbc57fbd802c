#include "ref/walk/elimination.hpp"

#include <set>
#include <string>

#include "ref/walk/standard.hpp"

namespace gbref {

bool is_free_of(MonomialView m, const Eliminated& u) {
  return std::all_of(u.begin(), u.end(), [&](std::size_t i) { return m[i] == 0; });
}

bool is_free_of(const Polynomial& f, const Eliminated& u) {
  return std::none_of(u.begin(), u.end(), [&](std::size_t i) { return f.involves(i); });
}

Vector elimination_vector(std::size_t variables, const Eliminated& u) {
  Vector tau(variables);
  for (const std::size_t i : u) tau[i] = 1;
  return tau;
}

Order elimination_order(const Order& order, const Eliminated& u) {
  return u.empty() ? order : Order::refine({elimination_vector(order.variables(), u)}, order);
}

bool obstructs_elimination(const Polynomial& g, const Eliminated& u) {
  return is_free_of(g.lead(), u) && !is_free_of(g, u);
}

bool is_ideal_specific(const Basis& basis, const Eliminated& u) {
  return std::none_of(basis.elements.begin(), basis.elements.end(),
                      [&](const Polynomial& g) { return obstructs_elimination(g, u); });
}

Basis kept_part(const Basis& basis, const Eliminated& u) {
  Basis kept = basis;
  std::erase_if(kept.elements, [&](const Polynomial& g) { return !is_free_of(g, u); });
  return kept;
}

Walk elimination_walk(const Basis& start, const Order& target, const Eliminated& u, Stop stop,
                      const WalkOptions& options, Budget& budget, const Shortcut& shortcut) {
  if (u.empty()) return Walk(start);
  const auto has_arrived = [&](const Basis& basis) {
    if (stop == Stop::improved) return is_ideal_specific(basis, u);
    // τ lies in the cone if putting it first changes no lead.
    const Order tau_first = Order::refine({target.row(0)}, basis.order);
    return !FacePreorder(basis.order, tau_first, 1, 1).least_candidate(basis, budget);
  };
  std::optional<Step> last;
  const auto halt = [&](const Basis& basis) {
    if (has_arrived(basis)) return true;
    if (shortcut) last = shortcut(basis);
    return last.has_value();
  };
  // It halts by τ at the latest, since a cone that contains τ is ideal-specific (BGG Lemma 2.11).
  Walk path = walk_on_segment(start.order, target, start, target, options, budget, halt);
  if (last) path.advance(std::move(*last), options);
  return path;
}

Basis parametrization_basis(const Polynomials& generators, const Eliminated& u, const Order& then) {
  const std::size_t n = then.variables();
  const Vector sigma = combination(1, Vector(n, 1), -1, elimination_vector(n, u));
  Basis basis{Order::refine({sigma}, then), {}};
  std::set<Monomial> coordinates;
  for (std::size_t k = 0; k < generators.size(); ++k) {
    if (generators[k].is_zero()) continue;
    const Polynomial g = generators[k].sorted(basis.order).monic();
    const bool solved = degree(g.lead()) == 1 && is_free_of(g.lead(), u) &&
                        (g.size() == 1 || dot(sigma, g.monomial(1)).is_zero());
    if (!solved || !coordinates.insert(to_monomial(g.lead())).second) {
      throw BadInput("generator " + std::to_string(k + 1) +
                     " is not y - f(parameters) for a kept variable y of its own");
    }
    basis.elements.push_back(g);
  }
  return basis;
}

}  // namespace gbref
