#include "ref/routes/race.hpp"

#include "ref/algebra/tests/support.hpp"
#include "ref/groebner/powering.hpp"

namespace gbref {
namespace {

auto costing(Work work, int result) {
  return [=](Budget& share) {
    for (int i = 0; i < 1000; ++i) share.spend(work / 1000);
    return result;
  };
}

TEST(Races, TheOtherRouteGetsItsTurn) {
  Budget budget;
  EXPECT_EQ(usually(costing(1000, 1), costing(1000, 2), 5000, budget), 2);
  EXPECT_EQ(usually(costing(9000, 1), costing(9000, 2), 5000, budget), 1);
  EXPECT_EQ(usually(costing(Work{1} << 50, 1), costing(Work{1} << 30, 2), 5000, budget), 2);
  const auto overflowing = [](Budget&) -> int { throw ExponentOverflow(); };
  EXPECT_EQ(usually(costing(9000, 1), overflowing, 5000, budget), 1);
  EXPECT_EQ(usually(costing(Work{1} << 50, 1), overflowing, 5000, budget), 1);
  EXPECT_EQ(usually(overflowing, costing(Work{1} << 50, 2), 5000, budget), 2);
  EXPECT_THROW(usually(overflowing, overflowing, 5000, budget), ExponentOverflow);
  Budget small(7000);
  EXPECT_THROW(usually(costing(9000, 1), costing(9000, 2), 5000, small), OutOfBudget);
}

TEST(Races, AnAuditNoticesThatTheLoserDisagrees) {
  Budget budget;
  EXPECT_EQ(race(costing(0, 1), costing(1000, 2), {}, budget), 1);
  budget.audit();
  EXPECT_THROW(race(costing(0, 1), costing(1000, 2), {}, budget), InternalFault);
  EXPECT_THROW(race(costing(1000, 1), costing(0, 2), {.first = 100}, budget), InternalFault);
  EXPECT_EQ(race(costing(0, 1), costing(1000, 1), {}, budget), 1);
  EXPECT_EQ(race(costing(0, 1), costing(Work{1} << 50, 2), {}, budget), 1);
}

TEST(Races, TheLogSaysWhichRouteAnswered) {
  RouteLog log;
  Budget budget;
  budget.log_routes_in(log);
  race(named_route("usual", costing(9000, 1)), named_route("other", costing(9000, 1)),
       {.first = 900}, budget);
  ASSERT_EQ(log.routes.size(), 2);
  const auto entry = [](const RouteLog& r) {
    return std::tuple(r.name, r.tries, r.answers, r.work);
  };
  EXPECT_EQ(entry(log.routes.front()), std::tuple("other", 1, 0, 909));
  EXPECT_EQ(entry(log.routes.back()), std::tuple("usual", 1, 1, 9000));
}

using PoweringTest = InRing<2>;

TEST_F(PoweringTest, EverythingIsZeroModuloTheUnitIdeal) {
  EXPECT_TRUE(normal_form_by_powering(x(100000) + 1, {lex, {x(0)}}, budget).is_zero());
}

}  // namespace
}  // namespace gbref
