#include <gmock/gmock.h>

#include "ref/algebra/tests/support.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/automatic.hpp"
#include "ref/walk/degree_bound.hpp"
#include "ref/walk/elimination.hpp"
#include "ref/walk/generic.hpp"
#include "ref/walk/perturbed.hpp"
#include "ref/walk/preorder.hpp"
#include "ref/walk/standard.hpp"

namespace gbref {
namespace {

// The ideal of FJLT §5.
struct WalkTest : InRing<2> {
  Basis start{degrevlex, marked({y(3) - x(2), x(3) - y(2) - x()}, degrevlex)};
};
using SpaceWalkTest = InRing<3>;

Matrix along(const Walk& path, std::optional<Vector> Face::*part) {
  Matrix vectors;
  for (const Step& step : path.steps) vectors.push_back((step.face.*part).value_or(Vector{}));
  return vectors;
}

TEST_F(WalkTest, InitialFormsTieOnEveryRow) {
  const Polynomial f = (x(2) + x() * y() + y(3) + y(2) + 1).sorted(lex);
  EXPECT_EQ(initial_form(f, {{3, 2}}), x(2) + y(3));
  EXPECT_EQ(initial_form(f, {{3, 2}, {1, 0}}), x(2));
}

TEST_F(WalkTest, BothLiftsGiveTheFirstStepOfThePaper) {
  for (const Lift lift : {Lift::remainder, Lift::cofactor}) {
    const Step step = convert(start, {{{3, 2}}, {}, {}}, lex, lift, budget);
    EXPECT_EQ(step.initial_forms, (Polynomials{y(3) - x(2), x(3)}));
    EXPECT_EQ(canonical(step.basis),
              (Polynomials{x(2) - y(3), x() * y(3) - y(2) - x(), y(6) - x() * y(2) - y(3)}));
    EXPECT_EQ(canonical(step.lifted, step.basis.order).back(), y(6) - x() * y(2) - x(2));
  }
}

TEST_F(WalkTest, EachWalkCrossesThePapersFacets) {
  const Matrix facets{{-2, 3}, {-1, 4}, {-1, 7}};
  const Matrix weights{{3, 2}, {4, 1}, {7, 1}};
  EXPECT_EQ(along(generic_walk(start, lex, {}, budget), &Face::facet), facets);
  EXPECT_EQ(along(perturbed_walk(start, lex, {9, 9}, {}, budget), &Face::facet), facets);
  EXPECT_EQ(along(perturbed_walk(start, lex, {1, 1}, {}, budget), &Face::weight), weights);
  EXPECT_EQ(along(perturbed_walk(start, lex, {1, 2}, {}, budget), &Face::weight), Matrix(3));
  EXPECT_EQ(along(standard_walk(start, lex, {}, budget), &Face::weight), weights);
  EXPECT_EQ(along(degree_bound_walk(start, lex, {}, budget), &Face::weight), weights);
  EXPECT_THROW(perturbed_walk(start, lex, {0, 1}, {}, budget), BadInput);
  EXPECT_THROW(perturbed_walk(start, lex, {1, 0}, {}, budget), BadInput);
}

TEST_F(WalkTest, StepsAreCountedEvenIfNotKept) {
  const Walk path = generic_walk(start, lex, {Lift::cofactor, false}, budget);
  EXPECT_EQ(path.length, 3);
  EXPECT_TRUE(path.steps.empty());
  EXPECT_EQ(path.basis.order, lex);
}

// Some hundreds of elements come and go, so the carried basis is renumbered on the way.
TEST_F(SpaceWalkTest, ALongWalkIsTheSameWhateverItKeeps) {
  const Basis curve = parametrization_basis({y() - x(200), z() - x(201)}, {0}, lex);
  const Polynomials expected = canonical(buchberger_by_sugar(curve.elements, lex, budget));
  for (const auto method : {generic_walk, standard_walk}) {
    const Walk shown = method(curve, lex, {Lift::cofactor, true}, budget);
    EXPECT_GE(shown.steps.size(), 200);
    for (const WalkOptions how : {WalkOptions{Lift::remainder, true}, {Lift::cofactor, false}}) {
      const Walk path = method(curve, lex, how, budget);
      EXPECT_EQ(path.length, shown.steps.size());
      EXPECT_EQ(canonical(path.basis), expected);
    }
  }
}

TEST_F(SpaceWalkTest, TheStandardWalkAlsoConvertsAtBothEnds) {
  const Basis at_start{degrevlex, marked({y(2) - x() * z()}, degrevlex)};
  EXPECT_EQ(along(standard_walk(at_start, lex, {}, budget), &Face::weight), (Matrix{{1, 1, 1}}));
  const Basis at_end{degrevlex, marked({z(2) - y()}, degrevlex)};
  EXPECT_EQ(along(standard_walk(at_end, lex, {}, budget), &Face::weight), (Matrix{{1, 0, 0}}));
}

TEST_F(SpaceWalkTest, WhatNoRowSeesComesFirst) {
  const FacePreorder preorder(degrevlex, Order::deglex(3), 1, 1);
  const Monomial unseen{-1, 2, -1};
  const Monomial seen{-1, 2, 0};
  EXPECT_TRUE(preorder.before(unseen, seen));
  EXPECT_FALSE(preorder.before(seen, unseen));
  EXPECT_FALSE(preorder.before(unseen, unseen));
}

TEST_F(SpaceWalkTest, DegreeBoundsFollowTheirFormulas) {
  EXPECT_EQ(dube_bound(3, 1, budget), 2 * power(2, 4));  // The base 3/2 is rounded up.
  EXPECT_GE(dube_bound(3, 4, budget), 2 * power(12, 4));
  EXPECT_EQ(interior_weight({Order(2, {{1, 1}, {0, -2}}), {}}, budget), (Vector{4, 2}));
  EXPECT_THROW(dube_bound(40, 2, budget), OutOfBudget);
  EXPECT_EQ(perturbed_vector(lex, 5, budget), (Vector{121, 11, 1}));
  EXPECT_EQ(perturbed_vector(Order(2, {{1, 1}, {0, -3}}), 5, budget), (Vector{31, 28}));
  EXPECT_EQ(interior_weight({lex, marked({x() - y(4), y(5) - z(3)}, lex)}, budget),
            (Vector{64, 8, 1}));
}

TEST_F(WalkTest, TheTwoRulesStopAsInBggExample52) {
  const Variable u = y;
  const Order from = Order::refine({{7, 1}}, lex);
  const Order to = Order::refine({{0, 8}}, lex);
  const Basis first = buchberger({x(2) - 1, x() * u(2) - x() - u()}, from, budget);
  const Walk improved = elimination_walk(first, to, {1}, Stop::improved, {}, budget);
  EXPECT_EQ(along(improved, &Face::weight), (Matrix{{3, 1}}));
  EXPECT_EQ(kept_part(improved.basis, {1}).elements, Polynomials{x(2) - 1});
  EXPECT_EQ(along(elimination_walk(first, to, {1}, Stop::tran, {}, budget), &Face::weight),
            (Matrix{{3, 1}, {1, 1}}));
}

TEST_F(WalkTest, WithNothingToEliminateThereIsNoWalk) {
  EXPECT_EQ(elimination_walk(start, lex, {}, Stop::tran, {}, budget).length, 0);
}

TEST_F(SpaceWalkTest, TheGeneratorThatIsNoParametrizationIsNamed) {
  const auto attempt = [&] { parametrization_basis({y() - x(), zero, z(2)}, {0}, lex); };
  EXPECT_THAT(attempt, testing::ThrowsMessage<BadInput>(testing::StartsWith("generator 3 ")));
}

TEST_F(SpaceWalkTest, AParametrizationIsABasisAsItStands) {
  const Basis basis = parametrization_basis({2 * y() - x(3), zero, x(2) + 1 - z()}, {0}, degrevlex);
  EXPECT_EQ(basis.elements, (Polynomials{y() - x(3).scaled({1, 2}), z() - x(2) - 1}));
  for (const Polynomials& other :
       {Polynomials{y(2) - x()}, {y() * x() - 1}, {y() - z()}, {x() - 1}, {y() - x(), y() - 1}}) {
    EXPECT_THROW(parametrization_basis(other, {0}, degrevlex), BadInput);
  }
}

// The lex basis has y^(2^62 + 1), and the degrevlex basis would take 2^61 steps.
TEST_F(WalkTest, AnOverflowIsReportedOnceTheOtherRouteHasFailedToo) {
  Budget unlimited;
  EXPECT_THROW(reduced_basis({x() - y(max_exponent), x() * y() - 1}, degrevlex, lex, unlimited),
               ExponentOverflow);
}

TEST_F(WalkTest, TheAutomaticRouteAvoidsHopelessOnes) {
  // FGLM would list 2^40 standard monomials.
  const Exponent e = Exponent{1} << 20;
  Budget small(100000);
  EXPECT_EQ(change_order({degrevlex, marked({x(e) - 1, y(e) - 2}, degrevlex)}, lex, small)
                .elements.size(),
            2);
  // Here the standard monomials never end, which needs no counting to see.
  const Basis curve{degrevlex, marked({x(2) * y(2) - x() - y() - 1}, degrevlex)};
  Budget walked;
  Budget chosen;
  generic_walk(curve, lex, {Lift::cofactor, false}, walked);
  change_order(curve, lex, chosen);
  EXPECT_EQ(chosen.spent(), walked.spent());
  // The degrevlex basis would take 2^20 steps, and the generators are the lex basis.
  const Polynomials solved{y(3 * e) - y() - 1, x() - y(2 * e + 1)};
  EXPECT_EQ(canonical(reduced_basis(solved, degrevlex, lex, small)), solved);
}

}  // namespace
}  // namespace gbref
