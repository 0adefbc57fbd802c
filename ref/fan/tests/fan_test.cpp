#include "ref/fan/fan.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/fan/look_ahead.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {
namespace {

using FanTest = InRing<2>;
using SpaceFanTest = InRing<3>;

TEST_F(FanTest, TheFirstConeOfFjltSection5) {
  const Cone cone = cone_of(marked({y(3) - x(2), x(3) - y(2) - x()}, degrevlex), 2, budget);
  EXPECT_EQ(cone.facets, (Matrix{{-2, 3}, {3, -2}}));
  EXPECT_EQ(cone.rays, (Matrix{{2, 3}, {3, 2}}));
  EXPECT_EQ(cone.interior, (Vector{1, 1}));
  EXPECT_EQ(cone.crossing_point({-2, 3}), (Vector{3, 2}));
  EXPECT_TRUE(cone.contains({3, 2}));
  EXPECT_FALSE(cone.contains({2, 1}));
}

TEST_F(FanTest, AMonomialIdealHasTheOrthantAlone) {
  const Fan fan = groebner_fan({lex, {x() * y()}}, budget);
  ASSERT_EQ(fan.cones.size(), 1);
  EXPECT_EQ(fan.cones[0].cone.facets, (Matrix{{0, 1}, {1, 0}}));
  EXPECT_EQ(fan.cones[0].cone.crossing_point({0, 1}), std::nullopt);
}

TEST_F(FanTest, SaysWhenItIsIncomplete) {
  const Basis start = buchberger({x(2) - y(3), x(3) - y(2) - x()}, degrevlex, budget);
  Budget counted;
  const Fan whole = groebner_fan(start, counted);
  EXPECT_TRUE(whole.complete);
  EXPECT_EQ(whole.cones.size(), 7);
  Budget half(counted.spent() / 2);
  const Fan part = groebner_fan(start, half);
  EXPECT_FALSE(part.complete);
  EXPECT_GT(part.cones.size(), 0);
  EXPECT_LT(part.cones.size(), 7);
}

TEST_F(SpaceFanTest, TheLookAheadLeavesTheSegment) {
  // BGG Example 4.2, with y and z for u and v: from the midpoint, the neighbour in which u
  // leads ends the walk.
  const Basis middle =
      buchberger({x() + y() + z(), x(2) - 1}, Order::refine({{9, 6, 5}}, lex), budget);
  const std::optional<Step> step = step_to_ideal_specific(middle, {1, 2}, budget);
  ASSERT_TRUE(step.has_value());
  EXPECT_EQ(step->face.facet, (Vector{1, -1, 0}));
  EXPECT_EQ(kept_part(step->basis, {1, 2}).elements, Polynomials{x(2) - 1});
}

TEST_F(SpaceFanTest, TheLookAheadCrossesNoFacetThatFailsItsTest) {
  // The facet on which x ties with y comes first, but only the one with z can eliminate z.
  const Basis basis{lex, marked({x() - y() - z()}, lex)};
  Budget one_crossing;
  const Cone cone = cone_of(basis.elements, 3, one_crossing);
  const Vector facet{1, 0, -1};
  cross_facet(basis, facet, cone.crossing_point(facet).value(), one_crossing);
  EXPECT_EQ(step_to_ideal_specific(basis, {2}, budget).value().face.facet, facet);
  EXPECT_EQ(budget.spent(), one_crossing.spent());
}

using SpaceFanMod2 = InRing<3, 2>;

TEST_F(SpaceFanMod2, TheLeastObstructionIsTakenAtTheCrossingPoint) {
  // At (10, 22, 11) the lead y is below x³, but on the facet that ends the walk it is above.
  const Basis basis = buchberger({y() + z(2) + 1, x(2) + x() * y() + 1, x() * z() + z(2) + z()},
                                 Order::refine({{10, 22, 11}}, lex), budget);
  EXPECT_EQ(step_to_ideal_specific(basis, {2}, budget).value().face.facet, (Vector{3, 0, -1}));
}

}  // namespace
}  // namespace gbref
