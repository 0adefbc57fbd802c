#include "oracle/verify/faces.hpp"

#include <numeric>
#include <set>

#include "ref/walk/step.hpp"

namespace gbref {

namespace {

int sign_on(const Matrix& rows, MonomialView v) {
  for (const Vector& row : rows) {
    if (const int sign = dot(row, v).sign(); sign != 0) return sign;
  }
  return 0;
}

// In a reduced basis a lead divides no other term.
Polynomials possible_markings(const Polynomial& f, const Polynomials& all, Budget& budget) {
  Polynomials markings;
  for (std::size_t i = 0; i < f.size(); ++i) {
    std::size_t multiples = 0;
    for (const Polynomial& g : all) {
      for (std::size_t k = 0; k < g.size() && multiples < 2; ++k) {
        budget.spend(1);
        multiples += divides(f.monomial(i), g.monomial(k)) ? 1U : 0U;
      }
    }
    if (multiples > 1) continue;
    std::vector<std::size_t> sequence(f.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    std::swap(sequence[0], sequence[i]);
    markings.push_back(f.select(sequence));
  }
  return markings;
}

}  // namespace

std::optional<Overtaking> overtaking(const Polynomials& marked, const Matrix& rows,
                                     Budget& budget) {
  for (const Polynomial& g : marked) {
    budget.spend(g.size() * (4 + g.ring().variables));
    for (std::size_t i = 1; i < g.size(); ++i) {
      if (sign_on(rows, difference(g.lead(), g.monomial(i))) < 0)
        return Overtaking{g, to_monomial(g.monomial(i))};
    }
  }
  return std::nullopt;
}

Matrix ties_on(const Polynomials& marked, const Matrix& rows, Budget& budget) {
  std::set<Vector> ties;
  for (const Polynomial& g : marked) {
    budget.spend(g.size() * (4 + g.ring().variables));
    for (std::size_t i = 1; i < g.size(); ++i) {
      const Monomial v = difference(g.lead(), g.monomial(i));
      if (sign_on(rows, v) == 0) ties.insert(primitive(to_vector(v)));
    }
  }
  return {ties.begin(), ties.end()};
}

bool is_same_cone(const Basis& a, const Basis& b) {
  return std::ranges::is_permutation(a.elements, b.elements, [](const auto& f, const auto& g) {
    return equal(f.lead(), g.lead());
  });
}

Polynomial top_terms(const Polynomial& f, const Matrix& rows, const Order& ties) {
  return f.is_zero() ? f : initial_form(f.sorted(Order::refine(rows, ties)), rows);
}

// A face is spanned by the rays that lie on some of the facets.
Matrix points_of_faces(const Cone& cone, Budget& budget) {
  std::set<Matrix> faces{cone.rays};
  for (const Vector& normal : cone.facets) {
    for (Matrix rays : std::set<Matrix>(faces)) {
      budget.spend(16 * rays.size() * normal.size());
      std::erase_if(rays, [&](const Vector& ray) { return !dot(normal, ray).is_zero(); });
      if (!rays.empty()) faces.insert(std::move(rays));
    }
  }
  Matrix points;
  for (const Matrix& rays : faces) {
    Vector& sum = points.emplace_back(cone.interior.size());
    for (const Vector& ray : rays) sum = combination(1, sum, 1, ray);
  }
  return points;
}

std::vector<Order> orders_that_reduce(const Polynomials& polynomials, const Order& ties,
                                      Budget& budget) {
  std::vector<Polynomials> markings{{}};
  for (const Polynomial& f : polynomials) {
    const Polynomials choices = possible_markings(f, polynomials, budget);
    std::vector<Polynomials> longer;
    for (Polynomials& marking : markings) {
      for (const Polynomial& choice : choices) {
        marking.push_back(choice);
        if (choices.size() == 1 || cone_if_coherent(marking, ties.variables(), budget))
          longer.push_back(marking);
        marking.pop_back();
      }
    }
    markings = std::move(longer);
  }
  std::vector<Order> orders;
  for (const Polynomials& marking : markings) {
    if (const std::optional<Cone> cone = cone_if_coherent(marking, ties.variables(), budget))
      orders.push_back(Order::refine({cone->interior}, ties));
  }
  return orders;
}

}  // namespace gbref
