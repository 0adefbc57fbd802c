// Runs merged into one report. It depends only on the records: not on clocks, folders, or how the
// cases were divided among jobs and shards.
#pragma once

#include <map>

#include "oracle/differential/records/known_failures.hpp"
#include "oracle/differential/report/tally.hpp"

namespace gbref::differential {

// What a finding stands for.
struct Account {
  std::vector<QueryKey> failures = {};  // None if it was met only while shrinking another failure.
  std::optional<Record> original = {};  // The first of them.
  std::optional<Traits> needs = {};
  std::vector<FailureType> other_types = {};  // As which the same fault shows too.
};

// One cause of failures, and the smallest query that shows it.
struct Finding {
  std::string id;  // Safe as a file's name.
  Record smallest;
  std::vector<std::string> cases;  // Those that were shrunk to it.
  // Each is empty unless it suits the failure, and is affordable.
  std::string certificate = {};  // Of the right basis, as JSON.
  std::string picture = {};      // Of a walk, as SVG.
  Account account = {};
  bool is_bad_luck = false;  // As finding.hpp defines it.

  const Failure& failure() const { return smallest.smallest(); }
  const Record& original() const { return account.original ? *account.original : smallest; }
};

// Why a run fails, apart from its findings.
struct Objection {
  enum class Cause {
    run,          // Nothing passed, or a shard is missing.
    stale_entry,  // Of the known failures. An update mends it.
    shortfall,    // It is due only to queries on which the reference gave up.
  };
  std::string text;
  Cause cause = Cause::run;
};

// The part of a report that is about one implementation.
struct ImplementationReport {
  Implementation implementation;
  std::vector<std::string> cases = {};  // Each selection that was run, in words.
  std::vector<Record> records = {};
  Tally tally = {};                                   // Of cases,
  std::map<std::string, Tally> families = {};         // as are these;
  std::map<Operation, Tally> operations = {};         // and these are of queries.
  std::optional<std::size_t> steps = {};              // How many steps of walks were judged.
  std::map<std::string, std::size_t> not_tried = {};  // By reason.
  std::vector<std::string> unjudged = {};             // The cases on which the reference gave up.
  std::vector<Finding> findings = {};                 // The commonest first.
  std::size_t new_failures = 0;                       // Those that are not known.
  std::size_t not_shrunk = 0;                         // Of those,
  std::size_t unexplained = 0;                        // and those for which no finding accounts.
  std::size_t disagreements =
      0;  // Queries that pass in one of the merged runs and fail in another.
  std::vector<std::string> notes = {};  // What they all share.
  std::size_t known_failures = 0;
  std::size_t allowed_timeouts = 0;
  std::vector<Objection> objections = {};
  bool finished = true;  // Whether every run and shard is whole.

  Tally queries() const;
};

struct Report {
  std::vector<ImplementationReport> implementations;
  KnownFailures known;
  Tally tally;  // Of cases.
  Demands demands = {};

  Tally queries() const;
  bool ok() const;
  bool is_undecided() const;  // It is not ok, but only because the reference gave up.
  bool has_objection(Objection::Cause cause) const;
  bool is_excused(const Implementation& tested, const Record& record) const;
};

// A case that several runs put to one implementation counts once, and as a failure if any saw one.
Report make_report(const std::vector<Run>& runs, const KnownFailures& known,
                   const Demands& demands = {});
// The report of a single run, which as a shard is not blamed for the absence of the others.
Report make_report(Run run, const KnownFailures& known, const Demands& demands = {});

// The list that would let these runs pass. It keeps notes, and entries for cases that did not run.
KnownFailures updated_known_failures(const Report& report);

}  // namespace gbref::differential
