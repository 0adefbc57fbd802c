#include "ref/released/walks.hpp"

#include <gmock/gmock.h>

#include "ref/algebra/tests/support.hpp"

namespace gbref {
namespace {

// The ideal of FJLT §5.
struct ReleasedWalkTest : InRing<2> {
  Basis start{degrevlex, marked({y(3) - x(2), x(3) - y(2) - x()}, degrevlex)};
};

TEST_F(ReleasedWalkTest, ASegmentMayBeginOutsideTheOrthant) {
  for (const Vector& sigma : {Vector{1, 1}, Vector{-1, 1}}) {
    const NextFace next = [&](const Basis& g) {
      return next_face_on_segment(g, sigma, lex, budget);
    };
    Matrix weights;
    for (const Step& step : walk(start, lex, next, {}, budget).steps)
      weights.push_back(step.face.weight.value());
    EXPECT_EQ(weights, (Matrix{{3, 2}, {4, 1}, {7, 1}}));
  }
}

TEST_F(ReleasedWalkTest, AMarkedBasisTakesThePapersFirstStep) {
  std::vector<Monomial> candidates;
  for_each_candidate(start, lex, budget, [&](const Monomial& v) { candidates.push_back(v); });
  EXPECT_THAT(candidates, testing::ElementsAre(Monomial{-2, 3}));
  EXPECT_EQ(LeastCandidate({degrevlex, lex}).of(start, budget), (Monomial{-2, 3}));

  const Face face{{{3, 2}}, std::nullopt, Vector{-2, 3}};
  MarkedBasis basis(start, lex, budget);
  EXPECT_EQ(initial_form_on(face, basis[1]), x(3));
  std::optional<Step> step;
  EXPECT_EQ(basis.cross(face, {0}, Lift::remainder, &step), (MarkedBasis::Places{0, 1, 2, 3, 4}));
  EXPECT_FALSE(basis.has(0));
  EXPECT_FALSE(basis.is_worn());
  EXPECT_EQ(step.value().basis.elements, basis.basis().elements);
  EXPECT_EQ(canonical(basis.basis()),
            (Polynomials{x(2) - y(3), x() * y(3) - y(2) - x(), y(6) - x() * y(2) - y(3)}));
}

}  // namespace
}  // namespace gbref
