#include "ref/groebner/basis.hpp"

#include "ref/groebner/division.hpp"

namespace gbref {

Polynomials marked(const Polynomials& polynomials, const Order& order) {
  Polynomials result;
  for (const Polynomial& f : polynomials) {
    if (f.ring().variables != order.variables()) {
      throw BadInput("the order and the polynomials have different numbers of variables");
    }
    if (!f.is_zero()) result.push_back(f.sorted(order));
  }
  return result;
}

void sort_by_lead(Polynomials& polynomials, const Order& order) {
  std::vector<std::pair<Order::Key, Polynomial>> keyed;
  keyed.reserve(polynomials.size());
  for (Polynomial& f : polynomials) {
    const Order::Key key = order.key(f.lead());
    keyed.emplace_back(key, std::move(f));
  }
  std::stable_sort(keyed.begin(), keyed.end(), [&](const auto& f, const auto& g) {
    return order.less(f.first, f.second.lead(), g.first, g.second.lead());
  });
  for (std::size_t i = 0; i < keyed.size(); ++i) polynomials[i] = std::move(keyed[i].second);
}

Polynomials canonical(const Polynomials& polynomials, const Order& order) {
  Polynomials result = marked(polynomials, order);
  sort_by_lead(result, order);
  return result;
}

// Only smaller leads can divide a polynomial's terms, so one pass upwards is enough.
Basis interreduce(Polynomials groebner_basis, const Order& order, Budget& budget) {
  sort_by_lead(groebner_basis, order);
  Divisors reduced;
  for (const Polynomial& g : groebner_basis) {
    if (!reduced.find(g.lead())) reduced.add(reduce_tail(g, reduced, order, budget));
  }
  return {order, reduced.polynomials()};
}

bool is_zero_dimensional(const Basis& basis) {
  std::vector<bool> bounded(basis.order.variables());
  for (const Polynomial& g : basis.elements) {
    std::vector<std::size_t> support;
    for (std::size_t i = 0; i < bounded.size(); ++i) {
      if (g.lead()[i] != 0) support.push_back(i);
    }
    if (support.empty()) return true;
    if (support.size() == 1) bounded[support.front()] = true;
  }
  return std::find(bounded.begin(), bounded.end(), false) == bounded.end();
}

}  // namespace gbref
