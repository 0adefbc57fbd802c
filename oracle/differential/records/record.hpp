// What a run leaves behind: one record for each query.
#pragma once

#include <map>
#include <memory>
#include <span>

#include "oracle/differential/records/history.hpp"
#include "oracle/differential/records/plan.hpp"

namespace gbref::differential {

// A query that went wrong, in full.
struct Failure {
  Query query;
  Polynomials basis;  // The canonical one of its problem, whatever was asked.
  Contrast contrast;
  std::string detail = {};       // The witness in words, or how the program ended.
  std::string witness = "null";  // As JSON.
  bool independent = false;      // Whether the plain side has confirmed the contrast's ground.

  bool is_about_the_basis() const { return contrast.subject == the_basis; }
  std::optional<Polynomials> wrong_basis() const;  // If it is about that, and a readable one came.
};

struct FailureType {
  Operation operation;
  Outcome outcome;
  std::string reason;
  friend auto operator<=>(const FailureType&, const FailureType&) = default;
};

// "wrong (s-pair)", or "crashed (died) in degree" where the reason does not tell the operation.
std::string headline(const FailureType& type);

struct CaseLabel {
  std::size_t position = 0;  // Among the run's cases, counting those of other shards too.
  std::string id = {};
  std::string family = {};
  std::string digest = {};  // Of the problem.
  std::string field = {};   // As in GF(7). Older records have neither.
  std::string order = {};   // Its kind, as in lex or weights.
  friend bool operator==(const CaseLabel&, const CaseLabel&) = default;
};

// What makes a query the same one in another run: its case's id and digest, and its place there.
using QueryKey = std::tuple<std::string, std::string, Operation, std::size_t>;

// By name, what a query has or what a fault needs; causes/traits.hpp lists the names.
using Traits = std::map<std::string, Integer>;

struct Record {
  Operation operation = default_operation;
  Outcome outcome = Outcome::undecided;  // Only `judge_reply` makes it a pass.
  // For a failure one word, such as s-pair or died; for a query not tried, why not.
  std::string reason = {};
  std::shared_ptr<const Failure> failure = {};
  std::optional<std::size_t> steps = {};  // Of a walk, how many were judged,
  bool has_own_start = false;             // and whether it chose where they begin.
  std::vector<std::string> remarks = {};  // On what was passed over. They are not stored.

  CaseLabel label = {};
  std::size_t repeat = 0;  // How many earlier queries of the case have this operation.
  std::shared_ptr<const Failure> shrunk = {};  // If shrinking was tried.
  bool reproduced = false;                     // Whether a fresh process fails on `shrunk` too.
  std::optional<Traits> needs = {};            // If experiments were made around `shrunk`.
  std::vector<Operation> also = {};            // The other operations that fail on that problem.
  std::vector<Record> further = {};            // Smaller queries that failed for another cause.
  double seconds = 0;                          // For which the reply was awaited.
  std::string arguments = {};                  // A digest of the query's further polynomials.
  Setting setting = {};                        // With which the query was first asked.
  History history = {};       // Of a failure, what its process was asked before. It is not stored.
  std::size_t neighbour = 0;  // Which of the case's neighbours it is about, from 1.
  // Of a failure in a case with neighbours, the earlier queries of its operation that got answers.
  std::vector<Query> after = {};

  FailureType type() const { return {operation, outcome, reason}; }
  QueryKey key() const { return {label.id, label.digest, operation, repeat}; }
  const Failure& smallest() const { return shrunk ? *shrunk : *failure; }
};

// The records of one case. The first has the gravest outcome, which stands for the case.
using CaseRecords = std::span<const Record>;
bool is_graver(Outcome a, Outcome b);
void put_gravest_first(std::vector<Record>& records_of_a_case);
std::vector<CaseRecords> by_case(const std::vector<Record>& records);

struct Run {
  Plan plan;
  bool finished = false;
  std::vector<Record> records = {};  // Case after case.
};

Json to_json(const Failure& failure);
// A line of cases.jsonl.
std::string case_line(CaseRecords records);
std::vector<Record> read_case(const Source& line);

}  // namespace gbref::differential
