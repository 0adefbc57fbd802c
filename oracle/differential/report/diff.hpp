// Two runs compared query by query, as before and after a change to the program.
#pragma once

#include "oracle/differential/report/report.hpp"

namespace gbref::differential {

struct Change {
  std::string id;  // Of the case.
  Operation operation = default_operation;
  std::string before;  // Each as "wrong (s-pair)", "passed" or "not asked".
  std::string after;
};

// What became of a finding of the first run.
struct FindingAfter {
  std::string id;
  std::string heading;
  std::size_t fixed = 0;
  std::size_t still_failing = 0;
  std::string shrunk_input;  // How that fares now; only a rerun asks it.
  std::size_t unjudged = 0;
};

struct Diff {
  std::string before;  // The implementations' names and versions.
  std::string after;
  std::size_t still_passing = 0;
  std::vector<Change> fixed = {};
  std::vector<Change> broken = {};  // It passed or was declined, and now fails.
  std::vector<Change> still_failing = {};
  std::vector<Change> newly_failing = {};  // It had not been asked, or not judged.
  std::vector<Change> unjudged = {};  // It failed, and is now not asked, declined or undecided.
  std::vector<FindingAfter> findings = {};
  std::size_t passes_not_asked = 0;  // So nothing says whether they are broken.
  std::size_t undecided = 0;         // Of the queries that the first run judged.
};

// BadInput if the runs have no query in common.
Diff compare(const ImplementationReport& before, const ImplementationReport& after);

std::string diff_text(const Diff& diff);
std::string diff_json(const Diff& diff);
std::string diff_html(const Diff& diff);

}  // namespace gbref::differential
