#include "ref/walk/degree_bound.hpp"

#include "ref/walk/standard.hpp"

namespace gbref {

namespace {

// GMP cannot be interrupted, so a number is paid for before it is computed.
void pay_for_number(const Integer& bits, Budget& budget) {
  if (bits > Exponent{1} << 24) {
    throw OutOfBudget("the degree bound needs weights of more than 2^24 bits");
  }
  const auto words = static_cast<std::size_t>(bits.word() / 64 + 1);
  budget.spend(product_work(words, words));
}

Integer exact_degree(const Polynomials& polynomials) {
  Integer largest = 1;
  for (const Polynomial& f : polynomials) {
    for (std::size_t i = 0; i < f.size(); ++i)
      largest = std::max(largest, whole_degree(f.monomial(i)));
  }
  return largest;
}

Vector weighted_sum_of_rows(const Order& order, const Integer& d, Budget& budget) {
  pay_for_number(static_cast<Exponent>(d.bits() * order.variables()), budget);
  Vector omega(order.variables());
  for (const Vector& row : order.matrix()) {
    budget.spend(omega.size() * product_work(d.words(), omega.front().words()));
    omega = combination(d, omega, 1, row);
  }
  return omega;
}

}  // namespace

Vector perturbed_vector(const Order& order, const Integer& degree_bound, Budget& budget) {
  Integer largest;
  for (const Vector& row : order.matrix()) {
    for (const Integer& entry : row) largest = std::max(largest, abs(entry));
  }
  // Two weights differ by at most d - 1, so all the later rows cannot outweigh an earlier one.
  const Integer d = 2 * largest * degree_bound + 1;
  return weighted_sum_of_rows(order, d, budget);
}

Vector interior_weight(const Basis& basis, Budget& budget) {
  for (Integer d = 2;; d *= 2) {
    Vector omega = weighted_sum_of_rows(basis.order, d, budget);
    const auto alone_on_top = [&](const Polynomial& g) {
      budget.spend(g.size() * omega.size() * omega.front().words());
      const Integer top = dot(omega, g.lead());
      for (std::size_t i = 1; i < g.size(); ++i) {
        if (dot(omega, g.monomial(i)) >= top) return false;
      }
      return true;
    };
    const auto positive = [](const Integer& entry) { return entry > 0; };
    if (std::ranges::all_of(omega, positive) && std::ranges::all_of(basis.elements, alone_on_top))
      return omega;
  }
}

Integer dube_bound(std::size_t n, const Integer& d, Budget& budget) {
  // Rounded up to an integer base.
  const Integer base = exact_quotient(d * (d + 1), 2) + d;
  const Integer exponent = power(2, n - 1);
  pay_for_number(exponent * static_cast<Exponent>(base.bits()), budget);
  return 2 * power(base, static_cast<std::uint64_t>(exponent.word()));
}

Walk degree_bound_walk(const Basis& start, const Order& target, const WalkOptions& options,
                       Budget& budget) {
  // The start basis is at hand, so only the target needs a bound, and only if there is a way to go.
  if (!FacePreorder(start.order, target).least_candidate(start, budget))
    return standard_walk(start, target, options, budget);
  const Integer d = exact_degree(start.elements);
  const Vector tau = perturbed_vector(target, dube_bound(target.variables(), d, budget), budget);
  const Vector sigma = perturbed_vector(start.order, d, budget);
  // Up to the bound, which covers every reduced basis, τ compares as the target does.
  return walk_on_segment(Order::refine({sigma}, start.order), Order::refine({tau}, target), start,
                         target, options, budget);
}

}  // namespace gbref
