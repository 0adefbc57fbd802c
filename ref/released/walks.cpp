#include "ref/released/walks.hpp"

namespace gbref {

Walk walk(const Basis& start, const Order& target, const NextFace& next_face,
          const WalkOptions& options, Budget& budget) {
  Walk path(start);
  while (const std::optional<Face> face = next_face(path.basis))
    path.advance(convert(path.basis, *face, target, options.lift, budget), options);
  path.basis.order = target;
  return path;
}

std::optional<Face> next_face_on_segment(const Basis& current, const Vector& sigma,
                                         const Order& target, Budget& budget) {
  // No order begins with a negative weight, but the current one begins on the same segment.
  const Order from = std::ranges::min(sigma) < 0 ? current.order : Order::refine({sigma}, target);
  const FacePreorder preorder(from, target, 1, 1);
  const std::optional<Monomial> w = preorder.least_candidate(current, budget);
  if (!w) return std::nullopt;
  const Vector omega = preorder.crossing(*w, budget).front();
  return Face{{omega}, omega, std::nullopt};
}

Polynomial initial_form_on(const Face& face, const Polynomial& g) {
  return initial_form(g, face.rows);
}

void for_each_candidate(const Basis& basis, const Order& target, Budget& budget,
                        const std::function<void(const Monomial&)>& visit) {
  for (const Polynomial& g : basis.elements) for_each_candidate(g, target, budget, visit);
}

void for_each_candidate(const Polynomial& g, const Order& target, Budget& budget,
                        const std::function<void(const Monomial&)>& visit) {
  budget.spend(g.size());
  for (std::size_t i = 1; i < g.size(); ++i) {
    if (target.less(g.lead(), g.monomial(i))) visit(difference(g.lead(), g.monomial(i)));
  }
}

std::optional<Monomial> LeastCandidate::of(const Basis& basis, Budget& budget) {
  return preorder_.least_candidate(basis, budget);
}

MarkedBasis::Places MarkedBasis::cross(const Face& face, const Places& /*moving*/, Lift lift,
                                       std::optional<Step>* shown) {
  const Divisors old = elements();
  const Step step = gbref::cross(*this, face, {lift, shown != nullptr}, budget_);
  if (shown != nullptr) *shown = step;
  Places changed;
  for (std::size_t i = 0; i < elements().size(); ++i) {
    if (old.is_active(i) != has(i) || (has(i) && old[i] != (*this)[i])) changed.push_back(i);
  }
  return changed;
}

}  // namespace gbref
