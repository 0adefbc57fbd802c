// The peers that CI does not install.
#include <gtest/gtest.h>

#include "oracle/differential/run/runner.hpp"
#include "oracle/differential/tests/peer_checks.hpp"
#include "oracle/parse/draft.hpp"

namespace gbref::differential {
namespace {

TEST(AllPeers, Macaulay2) { check_peer("macaulay2"); }
TEST(AllPeers, Giac) { check_peer("giac"); }
TEST(AllPeers, Mathicgb) { check_peer("mathicgb"); }
TEST(AllPeers, Maxima) { check_peer("maxima"); }

TEST(AllPeers, Macaulay2IsJudgedOnItsResiduesAndNotOnTheirPrinting) {
  Session session({.peer = "macaulay2", .startup_seconds = 120});
  const Problem problem = make_problem({"x"}, {"2*x + 1"}, OrderSpec::lex(), 4294967311);
  EXPECT_EQ(try_problem(session, problem, 120).outcome, Outcome::passed);
}

TEST(AllPeers, MaximaIsToldTheOrderOfTheKeptVariables) {
  const auto outcome = [](const char* name, const std::vector<std::string>& generators,
                          const std::string& other) {
    const auto ideal = [](const std::vector<std::string>& list) {
      return make_problem({"x", "y"}, list, OrderSpec::degrevlex());
    };
    const Query query{named<Operation>(name), ideal(generators), ideal({other}).generators};
    Session session({.peer = "maxima", .operations = {query.operation}});
    Budget budget;
    operations::Facts facts(query.problem, budget);
    return try_query(session, query, facts, 120).outcome;
  };
  EXPECT_EQ(outcome("quotient", {"x^4 + x*y^3"}, "y^2 + x"), Outcome::passed);
  EXPECT_EQ(outcome("saturation", {"x*y + 1", "y^2 + x"}, "1"), Outcome::passed);
}

TEST(AllPeers, GiacsLimitOnIterationsIsNoFault) {
  Session session({.peer = "giac"});
  const Problem problem = make_problem({"x", "y"}, {"x*y + 1", "y^1021"});
  EXPECT_EQ(try_problem(session, problem, 120).outcome, Outcome::unsupported);
}

TEST(AllPeers, Msolve) {
  if (!find_program("msolve")) GTEST_SKIP() << "msolve has no Debian package, and is not on PATH";
  check_peer("msolve");
  Session session({.peer = "msolve", .operations = {named<Operation>("saturation")}});
  const Problem problem =
      make_problem({"x", "y"}, {"x^2 - 1", "y^2 - x"}, OrderSpec::degrevlex(), 65537);
  const Query query{
      named<Operation>("saturation"), problem, {Polynomial::variable(problem.ring(), 0)}};
  Budget budget;
  operations::Facts facts(problem, budget);
  EXPECT_EQ(try_query(session, query, facts, 120).outcome, Outcome::passed);
}

TEST(AllPeers, Flint) {
  if (!find_program("python3") ||
      !run_process({"python3", "-c", "import flint"}, "", 120).succeeded())
    GTEST_SKIP() << "python-flint has no Debian package, and the Python on PATH lacks it";
  check_peer("flint");
}

TEST(AllPeers, Macaulay2sWalksAreValidStepByStep) {
  for (const std::string strategy : {"Standard", "Generic"}) {
    const std::string script = GBREF_SOURCE_DIR "/tools/adapters/macaulay2_walk.m2";
    const RunOptions options{
        {.command = "M2 --script " + shell_quoted(script) + " " + strategy}, {}, {120}};
    const Cases cases(
        {.count = 30, .generator = {.families = {"sparse"}, .order = OrderSpec::lex()}});
    for (const Record& record : run_tests(cases, options).records)
      EXPECT_EQ(record.outcome, Outcome::passed) << strategy << " on " << record.label.id;
  }
}

TEST(AllPeers, TheGeneratorFindsAWrongAnswerFromGiac) {
  const Cases cases({.count = 1000, .generator = {.field = Field()}});
  const Record last =
      run_tests(cases, {.subject = {.peer = "giac"}, .fail_fast = true}).records.back();
  EXPECT_EQ(last.outcome, Outcome::wrong);
  EXPECT_TRUE(last.reproduced);
}

}  // namespace
}  // namespace gbref::differential
