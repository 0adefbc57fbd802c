// The runner against adapters that misbehave, written in the shell.
#include "oracle/differential/run/runner.hpp"

#include <gmock/gmock.h>

#include "oracle/differential/report/render.hpp"
#include "oracle/differential/tests/scratch.hpp"

namespace gbref::differential {
namespace {

using testing::HasSubstr;

// Three cases whose basis is [x]. The second alone has the variable odd.
class Runner : public testing::Test {
 protected:
  Runner() {
    scratch.write("cases/1.json", R"({"variables": ["x"], "generators": ["2*x"]})");
    scratch.write("cases/2.json", R"({"variables": ["x", "odd"], "generators": ["x*odd", "x"]})");
    scratch.write("cases/3.json", R"({"variables": ["x"], "generators": ["x"]})");
  }

  // An adapter that is right, but runs `deed` on the odd case.
  RunOptions adapter(const std::string& deed, const std::string& greeting = "") const {
    const std::string script = R"(echo '{"protocol": 1, "name": "sh")" + greeting + R"(}'
say() { printf '{"id": %s, %s}\n' "$id" "$1"; }
asked=0
while read -r line; do
  asked=$((asked + 1)); id=${line#*:}; id=${id%%,*}
  case $line in *odd*) )" + deed +
                               R"( ;; *) say '"basis": ["x"]' ;; esac
done)";
    return {.subject = {.command = script}, .limits = {.seconds = 60}, .shrink_limit = 0};
  }

  differential::Run run_cases(const RunOptions& options) const {
    return run_tests(Cases(selection), options);
  }

  // The odd case's record, once the other two have passed.
  Record odd_case(const RunOptions& options) const {
    const differential::Run run = run_cases(options);
    EXPECT_EQ(run.records.at(0).outcome, Outcome::passed);
    EXPECT_EQ(run.records.at(2).outcome, Outcome::passed);
    return run.records.at(1);
  }

  Scratch scratch;
  Selection selection{.paths = {scratch.path("cases")}};
};

TEST_F(Runner, BlamesEachMishapOnItsOwnCase) {
  const std::vector<std::tuple<std::string, Outcome, std::string>> deeds{
      {R"(say '"basis": ["x"]')", Outcome::passed, ""},
      {R"(say '"basis": ["1"]')", Outcome::wrong, "outside-ideal"},
      {R"(say '"basis": []')", Outcome::wrong, "smaller-ideal"},
      {R"(say '"basis": ["x", "x"]')", Outcome::wrong, "not-minimal"},
      {R"(say '"basis": ["3*x"]')", Outcome::wrong, "not-monic"},
      {R"(say '"basis": ["x +* q"]')", Outcome::wrong, "unreadable"},
      {R"(say '"unsupported": "no"')", Outcome::unsupported, "no"},
      {R"(say '"error": "oops"')", Outcome::crashed, "error"},
      {"exit 0", Outcome::crashed, "died"},
      {"kill -SEGV $$", Outcome::crashed, "died"},
      {R"(printf '{"id": 2, "bas'; exit)", Outcome::crashed, "died"},
      {R"(echo debugging; say '"basis": ["x"]')", Outcome::crashed, "noise"},
      {R"(printf '\377\000\n')", Outcome::crashed, "noise"},
      {R"(id=99; say '"basis": ["x"]')", Outcome::crashed, "noise"},
      {R"(say '"basis": "x"')", Outcome::crashed, "noise"},
      {R"(say '"basis": ["x"], "error": "both"')", Outcome::crashed, "noise"},
      {"yes", Outcome::crashed, "noise"},
      {"cat /dev/zero", Outcome::crashed, "flood"},
      {R"(head -c 9000000 /dev/zero >&2; say '"basis": ["x"]')", Outcome::passed, ""},
  };
  for (const auto& [deed, outcome, reason] : deeds) {
    EXPECT_EQ(odd_case(adapter(deed)).type(), (FailureType{default_operation, outcome, reason}))
        << deed;
  }
}

TEST_F(Runner, BlamesAWrongFixtureAndNotTheImplementation) {
  const auto state = [&](const std::string& basis) {
    scratch.write("cases/2.json",
                  R"({"version": 1, "id": "mine", "basis": )" + basis +
                      R"(, "problem": {"variables": ["x", "odd"], "generators": ["x"]}})");
  };
  state(R"(["odd"])");
  for (const char* deed : {R"(say '"basis": ["x"]')", R"(say '"basis": ["odd"]')"}) {
    EXPECT_THAT([&] { run_cases(adapter(deed)); },
                testing::ThrowsMessage<BadInput>(HasSubstr("2.json: its basis is not")));
  }
  state(R"(["x"])");
  RunOptions options = adapter(R"(say '"basis": ["x"]')");
  EXPECT_EQ(odd_case(options).outcome, Outcome::passed);
  options.limits.max_work = 0;  // A stated basis that cannot be confirmed is not trusted.
  EXPECT_EQ(run_cases(options).records.at(1).outcome, Outcome::undecided);
}

TEST_F(Runner, StartsAgainAfterAHang) {
  RunOptions options = adapter("sleep 1000");
  options.limits.seconds = 2;
  EXPECT_EQ(odd_case(options).outcome, Outcome::timeout);
}

TEST_F(Runner, StartsAgainAfterAGarbledAnswer) {
  const RunOptions options =
      adapter(R"(say() { echo "{\"id\": $id, \"basis\": [\"x?\"]}"; }; say)");
  EXPECT_EQ(odd_case(options).reason, "unreadable");
}

TEST_F(Runner, KeepsOneProcessAlive) {
  RunOptions options = adapter(R"(say '"error": "oops"')");
  options.subject.command.insert(0, "echo >>" + shell_quoted(scratch.path("starts")) + "\n");
  odd_case(options);
  EXPECT_EQ(scratch.read("starts"), "\n");
}

TEST_F(Runner, TellsHowAProcessDied) {
  const Record record = odd_case(adapter("echo last words >&2; exit 3"));
  EXPECT_EQ(record.failure->detail, "it exited with status 3\nlast words");
}

TEST_F(Runner, JudgesByWhatIsPromised) {
  EXPECT_EQ(odd_case(adapter(R"(say '"basis": ["3*x"]')", R"(, "any_scaling": true)")).outcome,
            Outcome::passed);
  RunOptions options = adapter(R"(say '"basis": ["x", "x^2"]')", R"(, "level": "groebner")");
  EXPECT_EQ(odd_case(options).outcome, Outcome::passed);
  options.subject.level = Level::reduced;
  EXPECT_EQ(odd_case(options).reason, "not-minimal");
}

TEST_F(Runner, RefusesAProgramThatDoesNotGreet) {
  for (const char* command : {"true", "echo hello", R"(echo '{"protocol": 2, "name": "a"}')"}) {
    EXPECT_THROW(run_cases({.subject = {.command = command}}), BadInput);
  }
}

TEST_F(Runner, CountsNoPassWhereTheReferenceGivesUp) {
  scratch.write("cases/2.json", R"({"generators": ["x^3 - y^2 + 1", "x*y^2 - x - y", "x^2*y"]})");
  RunOptions options = adapter("true");
  selection.paths = {scratch.path("cases/2.json")};
  options.limits.max_work = 1;
  const Report report = make_report(run_cases(options), {});
  EXPECT_EQ(report.tally[Outcome::undecided], 1);
  EXPECT_FALSE(report.ok());
}

TEST_F(Runner, GoesOnWhenACaseCannotBeGenerated) {
  selection.count = 2;
  selection.generator = {.families = {"dense"}, .max_work = 1};
  const Report report = make_report(run_cases(adapter(R"(say '"basis": ["x"]')")), {});
  EXPECT_EQ(to_text(report.tally), "3 passed, 2 undecided");
}

TEST_F(Runner, SaysWhenAFailureNeedsEarlierCases) {
  RunOptions options = adapter(R"([ $asked = 1 ] || exit; say '"unsupported": "no"')");
  options.shrink_limit = 1;
  const Report report = make_report(run_cases(options), {});
  EXPECT_FALSE(report.ok());
  EXPECT_THAT(report_text(report), HasSubstr("needs earlier queries in the same process"));
}

TEST_F(Runner, ShrinksAFailureThatDamagesTheProcess) {
  RunOptions options = adapter(R"(say() { echo "{\"id\": $id, \"error\": \"damaged\"}"; }; say)");
  options.shrink_limit = 1;
  const Record record = run_cases(options).records.at(1);
  EXPECT_TRUE(record.reproduced);
  EXPECT_THAT(record.shrunk->query.problem.variables, testing::ElementsAre("odd"));
  EXPECT_THAT(record.shrunk->query.problem.generators, testing::IsEmpty());
}

TEST_F(Runner, StopsAtTheFirstFailureThatIsNotKnown) {
  RunOptions options = adapter("exit");
  options.fail_fast = true;
  EXPECT_EQ(run_cases(options).records.size(), 2);
  options.known = {{"sh", scratch.path("cases/2.json"), Outcome::crashed}};
  EXPECT_EQ(run_cases(options).records.size(), 3);
}

TEST_F(Runner, AKnownFailureMustStillFailInTheSameWay) {
  const KnownFailures known{{"sh", scratch.path("cases/2.json"), Outcome::crashed, "why"}};
  const Report same = make_report(run_cases(adapter("exit")), known);
  EXPECT_TRUE(same.ok());
  EXPECT_EQ(updated_known_failures(same).at(0).note, "why");

  const Report mended = make_report(run_cases(adapter(R"(say '"basis": ["x"]')")), known);
  EXPECT_FALSE(mended.ok());
  EXPECT_THAT(report_text(mended), HasSubstr("is listed as crashed, and is now passed"));
  EXPECT_TRUE(updated_known_failures(mended).empty());

  const Report changed = make_report(run_cases(adapter(R"(say '"basis": []')")), known);
  EXPECT_FALSE(changed.ok());
  EXPECT_EQ(updated_known_failures(changed).at(0).outcome, Outcome::wrong);
}

TEST_F(Runner, FiltersByTag) {
  const RunOptions options = adapter(R"(say '"unsupported": "no"')");
  const auto families = [&](std::vector<std::string> tags, std::vector<std::string> skipped) {
    selection = {.count = 40, .tags = std::move(tags), .skipped_tags = std::move(skipped)};
    selection.generator.families = {"sparse", "unit"};
    std::set<std::string> seen;
    for (const Record& record : run_cases(options).records) seen.insert(record.label.family);
    return seen;
  };
  EXPECT_THAT(families({}, {}), testing::ElementsAre("sparse", "unit"));
  EXPECT_THAT(families({"unit-ideal"}, {}), testing::ElementsAre("unit"));
  EXPECT_THAT(families({}, {"unit"}), testing::ElementsAre("sparse"));
}

}  // namespace
}  // namespace gbref::differential
