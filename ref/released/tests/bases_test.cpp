#include "ref/released/bases.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/groebner/division.hpp"

namespace gbref {
namespace {

using ReleasedBasesTest = InRing<3>;

TEST_F(ReleasedBasesTest, ChangedElementsAreReducedInTheirPlaces) {
  const Polynomials minimal = marked({x() - y(), y() - z(2), z(2) - 1}, lex);
  EXPECT_EQ(interreduce_changed(minimal, {1}, lex, budget).elements,
            (Polynomials{x() - 1, y() - 1, z(2) - 1}));
}

TEST_F(ReleasedBasesTest, MonomialsThatStayComeFirst) {
  EXPECT_EQ(buchberger_beside_monomials({x(2)}, {x() * y() - z()}, lex, budget).elements,
            (Polynomials{x(2), x() * y() - z(), x() * z(), z(2)}));
}

// The twisted cubic has the series (1 - 3t² + 2t³) / (1 - t)⁴.
TEST_F(ReleasedBasesTest, NumeratorsAreDense) {
  EXPECT_EQ(hilbert_numerator({{0, 2, 0, 0}, {0, 1, 1, 0}, {0, 0, 2, 0}}, 4, budget),
            (Vector{1, 0, -3, 2, 0}));
  EXPECT_EQ(regular_numerator({2, 3}, 4), (Vector{1, 0, -1, -1, 0}));
}

TEST_F(ReleasedBasesTest, TheKernelKeepsItsOlderMembers) {
  const Polynomial f = 2 * x() + 4;
  EXPECT_TRUE(f.shares_storage(Polynomials{f}[0]));
  EXPECT_FALSE(f.shares_storage(2 * x() + 4));
  EXPECT_EQ(Divisors({y(), x()}).find(x(2).lead(), 0), 1);

  Accumulator sum(ring, budget, &lex);
  sum.add(f);
  ASSERT_TRUE(sum.next());
  EXPECT_EQ(to_monomial(sum.monomial()), (Monomial{1, 0, 0}));
  EXPECT_EQ(sum.take_monic(), x() + 2);
}

}  // namespace
}  // namespace gbref
