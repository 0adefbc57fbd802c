#include "ref/groebner/grading.hpp"

#include "ref/groebner/homogeneous.hpp"

namespace gbref {

// The weights are normal to the difference of any two exponents of one polynomial. A basis of such
// vectors is cut down one difference at a time, and the sum of what is left is tried.
Grading::Grading(const Polynomials& polynomials, Budget& budget) {
  if (are_homogeneous(polynomials)) return;
  const std::size_t n = polynomials.front().ring().variables;
  const auto has_constant_term = [](const Polynomial& f) {
    for (std::size_t i = 0; i < f.size(); ++i) {
      if (f.mask(i) == 0) return true;
    }
    return false;
  };
  if (n > 64 || std::ranges::any_of(polynomials, has_constant_term)) return;
  Matrix normals;
  for (std::size_t j = 0; j < n; ++j) normals.push_back(unit_vector(n, j));
  for (const Polynomial& f : polynomials) {
    for (std::size_t i = 1; i < f.size() && !normals.empty(); ++i) {
      budget.spend(n * normals.size());
      const Monomial v = difference(f.lead(), f.monomial(i));
      const auto sees = [&](const Vector& w) { return !dot(w, v).is_zero(); };
      const auto found = std::ranges::find_if(normals, sees);
      if (found == normals.end()) continue;
      const Vector pivot = *found;
      normals.erase(found);
      for (Vector& w : normals) w = primitive(combination(dot(pivot, v), w, -dot(w, v), pivot));
    }
  }
  Vector sum(n);
  for (const Vector& w : normals)
    sum = combination(1, sum, *std::ranges::max_element(w) > 0 ? 1 : -1, w);
  if (!std::ranges::all_of(sum, [](const Integer& w) { return w > 0 && w.bits() <= 40; })) return;
  for (const Integer& w : sum) weights_.push_back(w.word());
}

Exponent Grading::of(MonomialView m) const {
  if (is_total_degree()) return degree(m);
  Order::Key sum = 0;
  for (std::size_t j = 0; j < m.size(); ++j) sum += Order::Key{weights_[j]} * m[j];
  return sum < max_exponent ? static_cast<Exponent>(sum) : max_exponent;
}

}  // namespace gbref
