#include "ref/walk/preorder.hpp"

namespace gbref {

namespace {

// The first of the order's first `count` rows on which v does not vanish, or else `count`.
std::size_t first_row_seeing(const Order& order, std::size_t count, MonomialView v) {
  std::size_t i = 0;
  while (i < count && order.weight(i, v).is_zero()) ++i;
  return i;
}

Matrix first_rows(const Order& order, std::size_t count) {
  Matrix rows;
  for (std::size_t i = 0; i < count; ++i) rows.push_back(primitive(order.row(i)));
  return rows;
}

}  // namespace

FacePreorder::FacePreorder(Order start, Order target, std::size_t p, std::size_t q)
    : start_(std::move(start)), target_(std::move(target)), p_(p), q_(q) {}

bool FacePreorder::in_region(MonomialView v) const {
  const Monomial zero(v.size());
  return start_.less(zero, v) && target_.less(v, zero);
}

// Compares the sequences ⟨t_i,u⟩⟨s_j,v⟩ and ⟨t_i,v⟩⟨s_j,u⟩, with i outer and j inner.
bool FacePreorder::before(MonomialView u, MonomialView v) const {
  if (equal(u, v)) return false;
  for (std::size_t i = 0; i < q_; ++i) {
    const Integer t_u = target_.weight(i, u);
    const Integer t_v = target_.weight(i, v);
    if (t_u.is_zero() && t_v.is_zero()) continue;
    for (std::size_t j = 0; j < p_; ++j) {
      const auto sign = t_u * start_.weight(j, v) <=> t_v * start_.weight(j, u);
      if (sign != 0) return sign < 0;
    }
  }
  // A vector that none of the rows sees ties with everything above. It is met at the very start.
  return first_row_seeing(start_, p_, u) == p_ && first_row_seeing(start_, p_, v) < p_;
}

std::optional<Monomial> FacePreorder::least_candidate(const Basis& basis, Budget& budget) const {
  std::optional<Monomial> least;
  for (const Polynomial& g : basis.elements) {
    const std::optional<Monomial> v = least_candidate(g, budget);
    if (v && (!least || before(*v, *least))) least = v;
  }
  return least;
}

std::optional<Monomial> FacePreorder::least_candidate(const Polynomial& g, Budget& budget) const {
  const Work comparison = 2 * product_work(start_.words(), target_.words()) + target_.variables();
  budget.spend(g.size() * (target_.words() + target_.variables() / 4));
  std::optional<Monomial> least;
  Monomial v(target_.variables());
  for (std::size_t i = 1; i < g.size(); ++i) {
    if (!target_.less(g.lead(), g.monomial(i))) continue;
    for (std::size_t k = 0; k < v.size(); ++k) v[k] = g.lead()[k] - g.monomial(i)[k];
    budget.spend(comparison);
    if (!least || before(v, *least)) least = v;
  }
  return least;
}

Matrix FacePreorder::crossing(MonomialView w, Budget& budget) const {
  const std::size_t first_s = first_row_seeing(start_, p_, w);
  const std::size_t first_t = first_row_seeing(target_, q_, w);
  if (first_s == p_) return first_rows(start_, p_);
  if (first_t == q_) return first_rows(target_, q_);
  Matrix rows;
  RowSpace space(w.size());
  for (std::size_t i = 0; i < q_; ++i) {
    for (std::size_t j = 0; j < p_ && rows.size() + 1 < w.size(); ++j) {
      // Off this cross of indices, a row always depends on earlier ones.
      if (i != first_t && j != first_s) continue;
      budget.spend(4 * w.size() * product_work(start_.words(), target_.words()));
      Vector row = primitive(
          combination(start_.weight(j, w), target_.row(i), -target_.weight(i, w), start_.row(j)));
      if (space.add(row)) rows.push_back(std::move(row));
    }
  }
  return rows;
}

}  // namespace gbref
