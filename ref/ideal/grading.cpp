#include "ref/ideal/grading.hpp"

#include "ref/groebner/homogeneous.hpp"

namespace gbref {

bool are_homogeneous_for(const Vector& grading, const Polynomials& polynomials) {
  if (grading.empty()) return are_homogeneous(polynomials);
  return std::ranges::all_of(polynomials, [&](const Polynomial& f) {
    for (std::size_t i = 1; i < f.size(); ++i) {
      if (dot(grading, f.monomial(i)) != dot(grading, f.lead())) return false;
    }
    return true;
  });
}

// To put x^d for each variable x of degree d is a flat map that keeps degrees. So it keeps a free
// resolution, and with it the numerator.
Series graded_series(const Basis& basis, const Vector& grading, Budget& budget) {
  std::vector<Monomial> images;
  for (const Polynomial& g : basis.elements) {
    Monomial& image = images.emplace_back(to_monomial(g.lead()));
    for (std::size_t i = 0; i < grading.size(); ++i) {
      const Integer exponent = grading[i] * image[i];
      if (exponent > max_exponent) throw ExponentOverflow();
      image[i] = exponent.word();
    }
  }
  return series_numerator(std::move(images), std::nullopt, budget);
}

}  // namespace gbref
