// What records have gained since they were released must survive their older shape.
#include <gtest/gtest.h>

#include "gbref/testing.hpp"
#include "oracle/format/files.hpp"

namespace gbref {
namespace {

// The same trial through both sets of types.
Report expect_one_report(const Cases& cases, const std::string& operation,
                         const std::string& edit) {
  const RunOptions options{
      .subject = {.command = shell_quoted(GBREF_BINARY_DIR "/gbref") + " serve --operations " +
                             operation + " | sed -u " + shell_quoted(edit)},
      .shrink_limit = 0};
  Report report = make_report(run_tests(cases, options), {});
  const differential::Report flat = make_report(differential::run_tests(cases, options), {});
  EXPECT_EQ(report_json(report), report_json(flat));
  EXPECT_EQ(report_junit(report), report_junit(flat));
  EXPECT_EQ(report.ok(), flat.ok());
  return report;
}

TEST(RoundTrip, KeepsTheCountOfSteps) {
  const Cases cases({.paths = {GBREF_SOURCE_DIR "/fixtures/papers/fjlt-5.json"}});
  EXPECT_EQ(expect_one_report(cases, "walk", "").standings.at(0).steps, 3);
  const Report idle =
      expect_one_report(cases, "walk", R"(s/"steps".*/"steps":[],"start_order":[[1,0],[0,1]]}/)");
  EXPECT_EQ(idle.tally[Outcome::passed], 1);
  EXPECT_FALSE(idle.ok());
}

TEST(RoundTrip, KeepsEachQueryOfAnOperationBehindOneRecord) {
  const ScratchFolder folder;
  const std::string path = folder.path() + "/case.json";
  write_file(path, R"({"version": 1, "id": "three",
    "problem": {"characteristic": 0, "variables": ["x"], "order": "lex", "generators": ["x - 1"]},
    "queries": [{"operation": "normal-form", "polynomials": ["x"]},
                {"operation": "normal-form", "polynomials": ["2*x"]},
                {"operation": "normal-form", "polynomials": ["3*x"]}]})");
  const Report report =
      expect_one_report(Cases({.paths = {path}}), "normal-form", R"(s/\["[23]"\]/["0"]/)");
  const Standing& standing = report.standings.at(0);
  EXPECT_EQ(standing.new_failures, 2);
  EXPECT_EQ(standing.records.at(0).parts().size(), 1);
  EXPECT_EQ(standing.records.at(0).judgement.outcome, Outcome::wrong);
}

TEST(NameTable, KeepsItsOlderMember) {
  EXPECT_GE(NameTable({"long_name"}, false).longest_spelling(), 9);
}

}  // namespace
}  // namespace gbref
