// The engine's fast routes against the plain reference, which shares no code with them.
#include "oracle/cases/builder.hpp"
#include "oracle/model/solve.hpp"
#include "properties/property.hpp"
#include "ref/f4/f4.hpp"
#include "ref/f4/tests/strategies.hpp"
#include "ref/fglm/fglm.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/groebner/hilbert.hpp"
#include "ref/groebner/textbook.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {
namespace {

TEST(Engine, F4FindsThePlainBasis) {
  for_small_problems(500, {}, [](Sample& s) {
    const Order order = s.problem.start_order();
    Problem problem = s.problem;
    problem.order = OrderSpec::matrix(order.matrix());
    const Polynomials expected = solve(problem, {Method::plain_buchberger}, s.budget).basis;
    for (const auto method : {f4, rounds_homogenized}) {
      s.require_same(expected, method(problem.generators, order, s.budget).elements, "F4");
    }
  });
}

// Small random ideals never fill a block of rows, nor reach the Hilbert test or a second prime. A
// shared factor keeps the generators from being a regular sequence, which that test must notice.
TEST(Engine, DenseSystemsAgreeWithBuchberger) {
  const Vector fields{0, 0, 0, 2, 7, 32003, 2147483647, power(2, 89) - 1};
  for (std::size_t k = 0; k < 48; ++k) {
    Random random(15, k);
    Budget budget;
    const CaseOptions none;
    Builder b(random, none, budget);
    b.use_field(fields[k % fields.size()]);
    const std::size_t n = b.use_variables(4, 4);
    const Polynomial factor = b.dense(k % 3 == 0 ? 1 : 0);
    for (std::size_t i = 0; i < n; ++i)
      b.add(i < 2 ? factor * b.dense(2 - factor.degree()) : b.dense(2));
    const Polynomials& generators = b.problem.generators;
    const Basis expected = buchberger(generators, Order::degrevlex(n), budget);
    for (const auto method : {rounds_by_sugar, rounds_homogenized}) {
      EXPECT_TRUE(canonical(method(generators, expected.order, budget)) == canonical(expected))
          << k;
    }
    if (!is_zero_dimensional(expected)) continue;
    EXPECT_TRUE(canonical(fglm(expected, Order::lex(n), budget)) ==
                canonical(buchberger(generators, Order::lex(n), budget)))
        << k;
  }
}

// Inclusion and exclusion over the lcms of all subsets gives the numerator too.
TEST(Engine, TheHilbertNumeratorIsTheAlternatingSumOverLcms) {
  for (std::size_t k = 0; k < 200; ++k) {
    Random random(16, k);
    std::vector<Monomial> monomials(random.below(7), Monomial(4));
    for (Monomial& m : monomials) {
      for (Exponent& e : m) e = random.between(0, 3);
    }
    const Integer last = random.between(0, 12);
    Series expected;
    for (std::size_t subset = 0; subset < std::size_t{1} << monomials.size(); ++subset) {
      Monomial m(4);
      for (std::size_t i = 0; i < monomials.size(); ++i) {
        if ((subset >> i) % 2 == 1) m = gbref::lcm(m, monomials[i]);
      }
      expected[degree(m)] += std::popcount(subset) % 2 == 0 ? 1 : -1;
    }
    std::erase_if(expected, [&](const auto& t) { return t.first > last || t.second.is_zero(); });
    Budget budget;
    EXPECT_TRUE(series_numerator(monomials, last, budget) == expected) << k;
  }
}

// These often have a grading of their own, of which the textbook algorithm knows nothing.
TEST(Engine, DifferencesOfMonomialsAgreeWithTheTextbook) {
  for (std::size_t k = 0; k < 200; ++k) {
    Random random(17, k);
    Budget budget;
    const CaseOptions none;
    Builder b(random, none, budget);
    b.use_variables(3, 3);
    for (std::size_t i = 0; i < 2; ++i) {
      const Polynomial f(b.ring(), Term{{1}, b.monomial(random.between(1, 3))});
      b.add(f - Polynomial(b.ring(), Term{{1}, b.monomial(random.between(0, 12))}));
    }
    const Order order = b.problem.term_order();
    const Basis found = buchberger_by_sugar(b.problem.generators, order, budget);
    EXPECT_TRUE(canonical(found) == canonical(textbook(b.problem.generators, order, budget))) << k;
  }
}

}  // namespace
}  // namespace gbref
