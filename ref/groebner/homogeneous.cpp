#include "ref/groebner/homogeneous.hpp"

namespace gbref {

bool is_homogeneous(const Polynomial& f) {
  for (std::size_t i = 0; i < f.size(); ++i) {
    if (degree(f.monomial(i)) != f.degree()) return false;
    if (f.degree() == max_exponent && whole_degree(f.monomial(i)) != whole_degree(f.lead()))
      return false;
  }
  return true;
}

Polynomial homogenize(const Polynomial& f) {
  if (f.degree() == max_exponent) throw ExponentOverflow();
  return f.mapped({f.ring().field, f.ring().variables + 1}, [&](MonomialView m) {
    Monomial image = to_monomial(m);
    image.push_back(f.degree() - degree(m));
    return image;
  });
}

Polynomial dehomogenize(const Polynomial& f) {
  const std::size_t n = f.ring().variables - 1;
  return f.mapped({f.ring().field, n}, [n](MonomialView m) { return to_monomial(m.first(n)); });
}

Order homogenize(const Order& order) {
  Matrix rows{Vector(order.variables() + 1, 1)};
  for (const Vector& row : order.matrix()) rows.emplace_back(row).emplace_back(0);
  return {order.variables() + 1, rows};
}

bool compares_degrees_first(const Order& order) {
  if (order.variables() == 0) return true;
  const Vector& row = order.row(0);
  return std::all_of(row.begin(), row.end(), [&](const Integer& w) { return w == row.front(); });
}

Basis by_homogenizing(const BasisMethod& method, const Polynomials& generators, const Order& order,
                      Budget& budget) {
  Polynomials homogeneous;
  for (const Polynomial& f : generators) homogeneous.push_back(homogenize(f));
  Polynomials groebner_basis;
  for (const Polynomial& g : method(homogeneous, homogenize(order), budget).elements) {
    groebner_basis.push_back(dehomogenize(g));
  }
  return interreduce(std::move(groebner_basis), order, budget);
}

}  // namespace gbref
