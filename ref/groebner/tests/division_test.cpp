#include "ref/groebner/division.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/routes/questions.hpp"

namespace gbref {
namespace {

using DivisionTest = InRing<2>;

TEST_F(DivisionTest, NowellsLongDivision) {
  const Division division = divide(3 * x(3) - x(2) + x() - 2, {x(2) - x() + 1}, lex, budget);
  EXPECT_EQ(division.quotients, Polynomials{3 * x() + 2});
  EXPECT_EQ(division.remainder, zero - 4);
}

TEST_F(DivisionTest, TheFirstDivisorThatFitsIsUsed) {
  const Polynomial f = x() * y(2) - x();
  const Division one_way = divide(f, {x() * y() + 1, zero, y(2) - 1}, lex, budget);
  EXPECT_EQ(one_way.quotients, (Polynomials{y(), zero, zero}));
  EXPECT_EQ(one_way.remainder, zero - x() - y());
  const Division other_way = divide(f, {zero, y(2) - 1, x() * y() + 1}, lex, budget);
  EXPECT_EQ(other_way.quotients, (Polynomials{zero, x(), zero}));
  EXPECT_EQ(other_way.remainder, zero);
}

// Long enough for cancelled terms to be dropped and content to be removed on the way.
TEST_F(DivisionTest, ALongDivisionEvaluatesAtTheRoot) {
  const Polynomial f = y(4500) + y(2) + x();
  Budget unlimited;
  const Division division = divide(f, {3 * y() - 2}, lex, unlimited);
  const Polynomial value = one.scaled({power(2, 4500), power(3, 4500)}) + one.scaled({4, 9});
  EXPECT_EQ(division.remainder, x() + value);
  EXPECT_EQ(division.quotients[0].size(), 4500);
}

TEST_F(DivisionTest, SPolynomialCancelsTheLeads) {
  const Polynomials f = marked({2 * x(2) + y(), 3 * x() * y() + 1}, lex);
  EXPECT_EQ(s_polynomial(f[0], f[1], budget), y(2).scaled({1, 2}) - x().scaled({1, 3}));
}

TEST_F(DivisionTest, ARetiredDivisorIsNotFound) {
  Divisors divisors({x(), y(), x()});
  divisors.retire(0);
  EXPECT_EQ(divisors.find(x(2).lead()), 2);
  EXPECT_EQ(divisors.find(one.lead()), std::nullopt);
}

TEST_F(DivisionTest, MembershipGivesCofactors) {
  const Polynomials generators{x() * y() + y(2), zero, 2 * x()};
  Membership ideal(ring, generators, budget);
  EXPECT_EQ(combine(ring, ideal.cofactors(y(2), budget).value(), generators, budget), y(2));
  EXPECT_EQ(ideal.cofactors(y(), budget), std::nullopt);
}

TEST_F(DivisionTest, RefusesAnOrderOfAnotherSize) {
  EXPECT_THROW(marked({x()}, Order::lex(3)), BadInput);
}

}  // namespace
}  // namespace gbref
