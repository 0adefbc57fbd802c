#include "ref/ideal/leading.hpp"

#include <numeric>

#include "ref/groebner/division.hpp"

namespace gbref {

namespace {

std::vector<Monomial> leads_of(const Basis& basis) {
  std::vector<Monomial> leads;
  for (const Polynomial& g : basis.elements) leads.push_back(to_monomial(g.lead()));
  return leads;
}

// Coprime monomials each lower the dimension by one. So however many of them can be picked, the
// piece's codimension is no less.
std::size_t least_codimension(Piece& piece) {
  std::ranges::sort(piece.monomials, std::greater(),
                    [](const Monomial& m) { return std::ranges::count(m, 0); });
  std::vector<MonomialView> picked;
  for (const Monomial& m : piece.monomials) {
    if (std::ranges::all_of(picked, [&](MonomialView a) { return coprime(a, m); }))
      picked.emplace_back(m);
  }
  return picked.size();
}

}  // namespace

// The radical has the same zeros, and splits far sooner.
LargestIndependentSet largest_independent_set(const Basis& basis, Budget& budget) {
  if (std::ranges::any_of(basis.elements, &Polynomial::is_constant)) return {};
  const std::size_t n = basis.order.variables();
  std::vector<Monomial> radical = leads_of(basis);
  for (Monomial& m : radical)
    std::ranges::replace_if(
        m, [](Exponent e) { return e > 1; }, 1);
  std::optional<std::vector<Monomial>> fewest;
  for_each_piece(
      std::move(radical), budget,
      [&](Piece& piece) { return !fewest || least_codimension(piece) < fewest->size(); },
      [&](const Piece& piece) { fewest = piece.monomials; });
  std::vector<std::size_t> independent(n);
  std::iota(independent.begin(), independent.end(), 0);
  for (const Monomial& m : *fewest)
    std::erase(independent, static_cast<std::size_t>(std::ranges::max_element(m) - m.begin()));
  return {independent, std::ssize(independent)};
}

// The degrees of coprime monomials multiply.
TopComponents top_components(const Basis& basis, Budget& budget) {
  const auto [independent, dimension] = largest_independent_set(basis, budget);
  TopComponents top{independent, dimension, 0};
  const std::size_t codimension = basis.order.variables() - independent.size();
  for_each_piece(
      leads_of(basis), budget,
      [&](Piece& piece) { return least_codimension(piece) <= codimension; },
      [&](const Piece& piece) {
        Integer degree = 1;
        for (const Monomial& m : piece.monomials) degree *= whole_degree(m);
        top.degree += degree;
      });
  return top;
}

Series hilbert_series(const Basis& basis, Budget& budget) {
  return series_numerator(leads_of(basis), std::nullopt, budget);
}

std::vector<Monomial> standard_monomials(const Basis& basis, Budget& budget) {
  const TopComponents top = top_components(basis, budget);
  if (top.dimension > 0) throw BadInput("the ideal is not zero-dimensional");
  if (top.degree > max_standard_monomials)
    throw OutOfBudget("there are " + top.degree.to_string() + " standard monomials, over 2^20");
  const Divisors leads(basis.elements);
  std::vector<Monomial> standard;
  if (top.degree > 0) standard.emplace_back(basis.order.variables());
  // Every divisor of a standard monomial is standard, so they can be built a variable at a time.
  for (std::size_t i = 0; i < basis.order.variables(); ++i) {
    for (std::size_t k = 0; k < standard.size(); ++k) {
      budget.spend(16 + standard[k].size() + leads.size() / 8);
      Monomial m = standard[k];
      ++m[i];
      if (!leads.find(m)) standard.push_back(std::move(m));
    }
  }
  std::ranges::sort(standard, [&](const auto& a, const auto& b) { return basis.order.less(a, b); });
  return standard;
}

}  // namespace gbref
