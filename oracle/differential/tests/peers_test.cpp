// The two peers that CI installs, and what holds of all peers without running them.
#include <gmock/gmock.h>

#include "oracle/cases/families.hpp"
#include "oracle/differential/run/conversation.hpp"
#include "oracle/differential/run/runner.hpp"
#include "oracle/differential/run/trial.hpp"
#include "oracle/differential/tests/peer_checks.hpp"
#include "oracle/parse/draft.hpp"

namespace gbref::differential {
namespace {

TEST(Peers, Singular) { check_peer("singular"); }
TEST(Peers, SymPy) { check_peer("sympy"); }

TEST(Peers, WhatIsNotClaimedIsUnsupported) {
  const auto outcome = [](const std::string& peer, const Problem& problem) {
    Session session({.peer = peer});
    return try_problem(session, problem, 120).outcome;
  };
  const auto line = [](const OrderSpec& order, const Integer& p) {
    return make_problem({"x", "y", "z"}, {"x - y"}, order, p);
  };
  EXPECT_EQ(outcome("singular", line(OrderSpec::lex(), 2147483647)), Outcome::passed);
  EXPECT_EQ(outcome("singular", line(OrderSpec::lex(), 2147483659)), Outcome::unsupported);
  EXPECT_EQ(outcome("singular:stdfglm", line(OrderSpec::lex(), 0)), Outcome::unsupported);
  EXPECT_EQ(outcome("singular:modstd", line(OrderSpec::lex(), 7)), Outcome::unsupported);
  EXPECT_EQ(outcome("singular:gwalk", line(OrderSpec::degrevlex(), 0)), Outcome::unsupported);
  EXPECT_EQ(outcome("singular", make_problem({"x"}, {"0"})), Outcome::passed);
}

TEST(Peers, AnOperationThatSolvesBringsItsCases) {
  const auto solving_cases = [](std::size_t edition, const std::vector<std::string>& names) {
    RunOptions options{.subject = {.peer = "singular"}, .limits = {120}};
    for (const std::string& name : names)
      options.subject.operations.push_back(named<Operation>(name));
    std::set<std::string> ids;
    const Cases cases({.count = 20, .generator = {.edition = edition}});
    for (const Record& record : run_tests(cases, options).records) {
      if (std::ranges::count(solution_families(), record.label.family, &Family::name) > 0)
        ids.insert(record.label.id);
    }
    return ids.size();
  };
  EXPECT_EQ(solving_cases(2, {"basis", "dimension"}), 0);
  EXPECT_GE(solving_cases(2, {"basis", "radical"}), 5);
  EXPECT_GE(solving_cases(1, {"points"}), 14);
  // Beside an older operation, edition 1 keeps the cases that it had.
  EXPECT_EQ(solving_cases(1, {"basis", "radical"}), 0);
}

TEST(Peers, SingularsWalksGetLexHoweverItIsSpelled) {
  const OrderSpec lex = OrderSpec::weights({0, 0}, OrderSpec::lex());
  const Problem problem = make_problem({"x", "y"}, {"x + y^2", "x*y"}, lex);
  for (const char* peer : {"singular:awalk1", "singular:awalk2", "singular:modwalk"}) {
    Session session({.peer = peer});
    EXPECT_EQ(try_problem(session, problem, 120).outcome, Outcome::passed) << peer;
  }
}

TEST(Peers, ACrashFollowedByAHangIsACrash) {
  Peer peer = choose_peer("msolve").peer;  // Its interpreter is the shell.
  peer.crashes = {"caught signal"};
  // The quotes keep the words from passing for an echo of the script.
  for (const char* script :
       {"echo 'caught' signal; sleep 900\n", "echo caught signal >&2; sleep 900\n"}) {
    Child shell({"sh"});
    EXPECT_EQ(ask_peer(shell, peer, script, {}, 120).ending, Ending::died) << script;
  }
  Child shell({"sh"});
  EXPECT_EQ(ask_peer(shell, peer, "sleep 0.3; echo basis: x1\n", {}, 120).ending, Ending::answer);
  EXPECT_EQ(ask_peer(shell, peer, "sleep 900\n", {}, 0.3).ending, Ending::timeout);
}

TEST(Peers, SingularTakesLargeExponents) {
  Session session({.peer = "singular"});
  const Problem problem = make_problem({"x", "y"}, {"x + y^100000", "x*y^2000000 + 1"});
  EXPECT_EQ(try_problem(session, problem, 120).outcome, Outcome::passed);
}

TEST(Peers, GiacsRemarkOnProbabilityIsNoError) {
  Peer peer = choose_peer("giac").peer;
  peer.end_case = "echo end of case\n";
  const auto kind = [&](const std::string& remark) {
    Child shell({"sh"});
    return ask_peer(shell, peer, "echo " + remark + " >&2; echo basis: x1\n", {}, 120).ending;
  };
  EXPECT_EQ(kind("Error probability is less than 1e-07"), Ending::answer);
  EXPECT_EQ(kind("Error zgbasis"), Ending::error);
}

TEST(Peers, NoScriptHoldsAUsersName) {
  for (const Peer& peer : all_peers()) {
    const Problem problem = make_problem({"system", "shell"}, {"system*shell - 1"},
                                         OrderSpec::degrevlex(), peer.name == "flint" ? 0 : 7);
    const std::string script = standalone_script(choose_peer(peer.name), PeerQuery(problem), {});
    EXPECT_THAT(script, testing::ContainsRegex("x1\\*x2|x1 x2|a1b1"));
    EXPECT_THAT(script, testing::Not(testing::ContainsRegex("system|shell")));
  }
}

TEST(Peers, OrdersAreKnownWhateverTheirMatrix) {
  using Kind = OrderSpec::Kind;
  EXPECT_EQ(recognize(Order(3, {{2, 0, 0}, {5, 1, 0}, {-1, 7, 3}})), Kind::lex);
  EXPECT_EQ(recognize(Order(3, {{1, 1, 1}, {1, 1, 0}, {1, 0, 0}})), Kind::degrevlex);
  EXPECT_EQ(recognize(Order(3, {{1, 1, 1}, {1, 0, 0}, {0, 0, -1}})), Kind::deglex);
  EXPECT_EQ(recognize(Order(3, {{1, 1, 1}, {1, 0, 0}, {0, 0, 1}})), std::nullopt);
}

}  // namespace
}  // namespace gbref::differential
