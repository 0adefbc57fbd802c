#include "ref/groebner/buchberger.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/fglm/fglm.hpp"
#include "ref/groebner/pairs.hpp"
#include "ref/groebner/textbook.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {
namespace {

using BasisTest = InRing<2>;
using PairTest = InRing<3>;

TEST_F(BasisTest, EveryStrategyFindsTheBasisOfFjltSection5) {
  const Polynomials generators{x(2) - y(3), x(3) - y(2) - x()};
  const Polynomials expected{y(9) - 2 * y(6) - y(4) + y(3), x() - y(7) + y(4) + y(2)};
  for (const auto method : {textbook, buchberger, buchberger_by_sugar, buchberger_homogenized}) {
    EXPECT_EQ(canonical(method(generators, lex, budget)), expected);
    EXPECT_EQ(canonical(method({zero, x(), 3 * one, x()}, lex, budget)), Polynomials{one});
    EXPECT_EQ(canonical(method({zero}, lex, budget)), Polynomials{});
    EXPECT_EQ(canonical(method({}, lex, budget)), Polynomials{});
    Budget tiny(100);
    EXPECT_THROW(method(generators, lex, tiny), OutOfBudget);
  }
  EXPECT_EQ(canonical(fglm(buchberger(generators, degrevlex, budget), lex, budget)), expected);
}

TEST_F(BasisTest, ADegreePastTheLimitIsNoErrorUnlessAnExponentIs) {
  const Polynomial f = x(max_exponent) * y(max_exponent) - x();
  EXPECT_EQ(buchberger({f}, lex, budget).elements, Polynomials{f});
  EXPECT_THROW(buchberger_homogenized({f}, lex, budget), ExponentOverflow);
  EXPECT_THROW(buchberger({x() - y(max_exponent), x() * y() - 1}, lex, budget), ExponentOverflow);
}

// The first generator cannot be homogenized, and the others take more than a short turn.
TEST_F(PairTest, AnOverflowOnOneRouteLeavesTheOtherAllTheTimeItNeeds) {
  const Polynomial huge = y(max_exponent) - 1;
  const Polynomials generators{huge, x(1000000) - z(), x() + 1};
  Budget unlimited;
  EXPECT_EQ(canonical(buchberger(generators, lex, unlimited)),
            (Polynomials{z() - 1, huge, x() + 1}));
}

TEST_F(PairTest, HomogeneousInputIsNotHomogenizedAgain) {
  const Polynomials forms{x(5) + y(4) * z() + z(5), x(3) * y(2) + x() * z(4) + y(5),
                          x(2) * z(2) + y(4)};
  Budget by_sugar;
  buchberger_by_sugar(forms, lex, by_sugar);
  buchberger(forms, lex, budget);
  EXPECT_GT(by_sugar.spent(), trivial_work(forms));
  EXPECT_EQ(budget.spent(), by_sugar.spent());
}

TEST_F(BasisTest, ALongBasisIsRecognizedWithoutHomogenizing) {
  Polynomial tail = zero;
  for (Exponent e = 0; e < 900; ++e) tail = tail + (e + 1) * y(e);
  const Polynomials basis{y(900) + tail, x() + y(899) + 2 * tail};
  EXPECT_GT(trivial_work(basis), 100000);
  EXPECT_LT(trivial_work(basis), 1000000);
  EXPECT_EQ(canonical(buchberger(basis, lex, budget)), basis);
  EXPECT_LT(budget.spent(), trivial_work(basis));
}

TEST_F(PairTest, OtherInputIsHomogenizedAfterAShortTry) {
  const Polynomials f{x(3) + y(2) * z() + z() + 1, x() * y(2) + z(3) + y() + 2,
                      x(2) * z() + y(3) + x() + 3};
  Budget homogenized;
  buchberger_homogenized(f, lex, homogenized);
  buchberger(f, lex, budget);
  EXPECT_GT(budget.spent(), homogenized.spent());
  EXPECT_LT(budget.spent(), homogenized.spent() + 2 * trivial_work(f));
}

TEST_F(BasisTest, FglmNeedsFinitelyManyStandardMonomials) {
  EXPECT_THROW(fglm({degrevlex, {x(2), x() * y()}}, lex, budget), BadInput);
  EXPECT_EQ(fglm({degrevlex, {one}}, lex, budget).elements, Polynomials{one});
  EXPECT_THROW(fglm({degrevlex, {x(1 << 30), y()}}, lex, budget), OutOfBudget);
}

TEST_F(BasisTest, FglmTriesUpTo2To16StandardMonomials) {
  for (const Exponent e : {256, 257}) {
    Budget small(1000000);
    EXPECT_THROW(fglm({degrevlex, {x(e), y(256)}}, lex, small), OutOfBudget);
    EXPECT_EQ(small.exhausted(), e == 256);
  }
}

TEST_F(BasisTest, InterreducingDropsAndReduces) {
  EXPECT_EQ(canonical(interreduce(marked({x(2), 2 * x() - y(3), 3 * y(), y()}, lex), lex, budget)),
            (Polynomials{y(), x()}));
}

std::vector<std::pair<std::size_t, std::size_t>> pairs_of(const Polynomials& polynomials) {
  Budget budget;
  PairQueue queue(Order::degrevlex(3), budget);
  for (const Polynomial& f : marked(polynomials, Order::degrevlex(3))) queue.add(f, f.degree());
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  while (!queue.empty()) {
    const Pair pair = queue.pop();
    pairs.emplace_back(pair.i, pair.j);
  }
  return pairs;
}

TEST_F(PairTest, TheCriteriaDropWhatTheyMayAndNoMore) {
  using Pairs = std::vector<std::pair<std::size_t, std::size_t>>;
  EXPECT_EQ(pairs_of({x() + 1, y() + 1}), Pairs{});
  EXPECT_EQ(pairs_of({x() * y(), y() * z()}), Pairs{});
  // Three pairs with one lcm: exactly one may go.
  EXPECT_EQ(pairs_of({x() * y() + 1, y() * z() + 1, x() * z() + 1}), (Pairs{{0, 1}, {1, 2}}));
  // Of the pairs with the last lead, one's lcm properly divides the other's, in either sequence.
  EXPECT_EQ(pairs_of({x() * y() + 1, x(2) * z() + 1, y() * z() + 1}), (Pairs{{0, 2}, {0, 1}}));
  EXPECT_EQ(pairs_of({x(2) * z() + 1, x() * y() + 1, y() * z() + 1}), (Pairs{{1, 2}, {0, 1}}));
  // The last lead chains the first two. The pair of lower degree comes first.
  EXPECT_EQ(pairs_of({x(3) * y() + 1, x() * y(2) + 1, x() * y() + 1}), (Pairs{{1, 2}, {0, 2}}));
}

}  // namespace
}  // namespace gbref
