#include "ref/f4/f4.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/f4/tests/strategies.hpp"
#include "ref/fglm/fglm.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/groebner/grading.hpp"
#include "ref/groebner/hilbert.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {
namespace {

using F4Test = InRing<3>;

TEST_F(F4Test, FindsTheBasisOfFjltSection5InEveryKindOfField) {
  for (const Integer& p : Vector{0, 2, 32003, 2147483647, 2147483659, power(2, 89) - 1}) {
    x.ring = y.ring = {Field(p), 3};
    const Polynomials generators{x(2) - y(3), x(3) - y(2) - x()};
    const Polynomials expected{y(9) - 2 * y(6) - y(4) + y(3), x() - y(7) + y(4) + y(2)};
    for (const auto method : {f4, rounds_by_sugar, rounds_homogenized}) {
      EXPECT_EQ(canonical(method(generators, lex, budget)), expected);
      EXPECT_EQ(method({x() - x(), x(), x() + 1}, lex, budget).elements, Polynomials{x(0)});
      EXPECT_EQ(method({}, lex, budget).elements, Polynomials{});
      Budget tiny(100);
      EXPECT_THROW(method(generators, lex, tiny), OutOfBudget);
    }
  }
}

// Modulo the prime that guides F4 over Q, the last generator is the first again.
TEST_F(F4Test, ARowThatVanishesOnlyModuloTheGuideIsKept) {
  Polynomial dense = x() + y() + z() + 1;
  dense = dense * dense * dense * dense;
  const Polynomials generators{dense, dense + Integer(2147483647) * y(4)};
  EXPECT_EQ(canonical(rounds_by_sugar(generators, degrevlex, budget)),
            (Polynomials{y(4), dense - y(4)}));
}

// The points (k, p·k) have distinct y, but not modulo the first primes that FGLM uses.
TEST_F(F4Test, FglmSurvivesUnluckyPrimes) {
  for (const Integer& p : Vector{2147483647, 2147483629}) {
    const Polynomial curve = y() - p * x();
    const Polynomial points = x() * (x() - 1) * (x() - 2) * (x() - 3);
    const Polynomial u = y().scaled({1, p});
    const Polynomials expected{z(), (u * (u - 1) * (u - 2) * (u - 3)).sorted(lex).monic(), x() - u};
    const Order y_first = Order::refine({{0, 1, 0}}, lex);
    const Basis start = buchberger({curve, points, z()}, y_first, budget);
    EXPECT_EQ(canonical(fglm(start, lex, budget)), expected);
    EXPECT_EQ(canonical(fglm({lex, marked(expected, lex)}, y_first, budget)), canonical(start));
  }
}

// The twisted cubic has the series (1 - 3t² + 2t³) / (1 - t)⁴.
TEST_F(F4Test, HilbertNumerators) {
  const std::vector<Monomial> leads{{0, 2, 0, 0}, {0, 1, 1, 0}, {0, 0, 2, 0}, {1, 2, 0, 0}};
  EXPECT_EQ(series_numerator(leads, std::nullopt, budget), (Series{{0, 1}, {2, -3}, {3, 2}}));
  EXPECT_EQ(series_numerator({{0, 0}, {1, 0}}, 1, budget), Series());
  EXPECT_EQ(series_numerator({{2, 0}, {0, 3}}, 4, budget), (Series{{0, 1}, {2, -1}, {3, -1}}));
}

TEST_F(F4Test, AGradingMakesTheGeneratorsHomogeneous) {
  const Grading curve({y() - x(5), z() - x(12)}, budget);
  EXPECT_EQ(curve.of(Monomial{1, 1, 1}), 18);
  EXPECT_TRUE(Grading({x() - y(2), x() - y(3)}, budget).is_total_degree());
}

}  // namespace
}  // namespace gbref
