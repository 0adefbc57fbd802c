#include "ref/groebner/powering.hpp"

#include "ref/groebner/division.hpp"

namespace gbref {

Polynomial normal_form_by_powering(const Polynomial& f, const Basis& basis, Budget& budget) {
  const Divisors divisors(basis.elements);
  Accumulator sum(f.ring(), budget, &basis.order);
  // Modulo the unit ideal, even 1 reduces.
  const Polynomial one =
      remainder(Polynomial::constant(f.ring(), {1}), divisors, basis.order, budget);
  for (const auto& [c, m] : f.terms()) {
    Polynomial power = one;
    for (auto bit = std::bit_width(static_cast<std::uint64_t>(degree(m))); bit-- > 0;) {
      Monomial digits;
      for (const Exponent e : m) digits.push_back(e >> bit & 1);
      Accumulator shifted(f.ring(), budget);
      shifted.add(power, {1}, digits);
      Accumulator square(f.ring(), budget, &basis.order);
      square.add_product(power, shifted.take());
      reduce(square, divisors, budget);
      power = square.take();
    }
    sum.add(power, c);
  }
  return sum.take();
}

}  // namespace gbref
