// The Gröbner cone of a marked basis: the weights ω ≥ 0 with ⟨ω,v⟩ ≥ 0 for each v in ∂(G).
#include <algorithm>
#include <set>

#include "ref/plain/walk.hpp"

namespace gbref::plain {

namespace {

Weight combination(const mpz_class& a, Weight u, const mpz_class& b, const Weight& v) {
  for (std::size_t j = 0; j < u.size(); ++j) u[j] = a * u[j] + b * v[j];
  return primitive(u);
}

// Fourier and Motzkin: whether some ω has ⟨ω,a⟩ > 0 for each a. A coordinate is eliminated by
// adding each inequality in which it is positive to each in which it is negative.
bool is_solvable(const Ring& ring, std::set<Weight> inequalities, std::size_t n) {
  for (std::size_t j = 0; j < n; ++j) {
    std::set<Weight> rest;
    for (const Weight& a : inequalities) {
      if (a[j] == 0) rest.insert(a);
      if (a[j] <= 0) continue;
      for (const Weight& b : inequalities) {
        ring.count(1 + n);
        if (b[j] < 0) rest.insert(combination(-b[j], a, a[j], b));
      }
    }
    inequalities = rest;
  }
  return inequalities.empty();  // Whatever is left says that 0 > 0.
}

}  // namespace

bool is_parallel(const Exponents& v, const Weight& w) {
  const Weight direction = primitive(Weight(v.begin(), v.end()));
  return direction == primitive(w) || direction == combination(-1, w, 0, w);
}

// On w's hyperplane, one coordinate of ω is fixed by the others.
bool is_inner_facet(const Ring& ring, const Basis& basis, const Weight& w) {
  std::vector<Exponents> others = boundary(ring, basis);
  if (std::erase_if(others, [&](const Exponents& v) { return is_parallel(v, w); }) == 0)
    return false;
  for (std::size_t j = 0; j < w.size(); ++j) others.emplace_back(w.size())[j] = 1;
  std::size_t k = 0;
  while (w[k] == 0) ++k;
  std::set<Weight> inequalities;
  for (const Exponents& v : others) {
    const Weight a(v.begin(), v.end());
    inequalities.insert(combination(abs(w[k]), a, -sgn(w[k]) * a[k], w));
  }
  return is_solvable(ring, inequalities, w.size());
}

// On the facet, any order that puts the inner normal below zero leads to the far side.
std::optional<Basis> across_facet(const Ring& ring, const Basis& basis, const Weight& w) {
  const auto ties = [&](const Exponents& v) { return is_parallel(v, w); };
  for (const Exponents& v : boundary(ring, basis)) {
    if (!ties(v) || std::ranges::min(v) >= 0) continue;
    Order beyond(v.size(), Weight(v.size()));
    const auto first = static_cast<std::size_t>(std::ranges::min_element(v) - v.begin());
    for (std::size_t i = 0; i < v.size(); ++i) beyond[i][(first + i) % v.size()] = 1;
    return convert(ring, basis, w, ties, beyond).basis;
  }
  return std::nullopt;
}

}  // namespace gbref::plain
