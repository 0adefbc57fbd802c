#include "ref/released/bases.hpp"

#include "ref/f4/f4.hpp"
#include "ref/groebner/completion.hpp"
#include "ref/groebner/hilbert.hpp"

namespace gbref {

Basis interreduce_changed(const Polynomials& minimal_basis, std::vector<std::size_t> changed,
                          const Order& order, Budget& budget) {
  Divisors new_leads;
  for (const std::size_t i : changed) new_leads.add(minimal_basis[i]);
  for (std::size_t i = 0; i < minimal_basis.size(); ++i) {
    budget.spend(1 + minimal_basis[i].size() * new_leads.size() / 8);
    if (new_leads.reduce_tail_of(minimal_basis[i])) changed.push_back(i);
  }
  std::sort(changed.begin(), changed.end(), [&](std::size_t i, std::size_t j) {
    return order.less(minimal_basis[i].lead(), minimal_basis[j].lead());
  });
  changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
  Divisors basis(minimal_basis);
  for (const std::size_t i : changed) basis.replace(i, reduce_tail(basis[i], basis, order, budget));
  return {order, basis.polynomials()};
}

Basis buchberger_beside_monomials(const Polynomials& monomials, const Polynomials& others,
                                  const Order& order, Budget& budget) {
  Completion completion(order, budget);
  for (const Polynomial& m : monomials) completion.add_monomial(m);
  completion.run(marked(others, order));
  return completion.basis();
}

Basis f4_by_sugar(const Polynomials& generators, const Order& order, Budget& budget) {
  Sharing sharing;
  return f4_rounds(sharing)(generators, order, budget);
}

Basis f4_homogenized(const Polynomials& generators, const Order& order, Budget& budget) {
  return by_homogenizing(f4_by_sugar, generators, order, budget);
}

Vector hilbert_numerator(std::vector<Monomial> monomials, std::size_t last, Budget& budget) {
  Vector dense(last + 1);
  for (const auto& [k, c] : series_numerator(std::move(monomials), std::ssize(dense) - 1, budget))
    dense[static_cast<std::size_t>(k.word())] = c;
  return dense;
}

Vector regular_numerator(const std::vector<Exponent>& degrees, std::size_t last) {
  std::vector<Monomial> powers(degrees.size(), Monomial(degrees.size()));
  for (std::size_t i = 0; i < degrees.size(); ++i) powers[i][i] = degrees[i];
  Budget unlimited;
  return hilbert_numerator(std::move(powers), last, unlimited);
}

}  // namespace gbref
