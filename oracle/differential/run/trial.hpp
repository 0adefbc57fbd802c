// Putting one case to an implementation, and judging the replies.
#pragma once

#include "oracle/differential/run/judge.hpp"
#include "oracle/differential/run/selection.hpp"
#include "oracle/differential/run/session.hpp"
#include "oracle/model/fixture.hpp"

namespace gbref {

struct TrialLimits {
  double seconds = 10;            // For each reply.
  Work max_work = 2'000'000'000;  // For the reference, on each query.
};

// A budget that throws Interrupted once a signal has been caught, and std::bad_alloc once the
// command has met its bound on memory.
Budget interruptible(Work max_work);

namespace differential {

// Runs the task, and says why the reference gave up on it, if it did.
std::optional<std::string> giving_up(const std::function<void()>& task);

// Whether the reference confirms a fixture's stated basis within its budget. BadInput, naming the
// file, if that basis is wrong.
bool has_confirmed_basis(const Fixture& fixture, const std::string& path, Work max_work);

// What a case is asked in this session. A stated query of an operation that is not offered is not.
std::vector<Query> queries_for(const Session& session, const Fixture& fixture,
                               const Polynomials& basis, Budget& budget);

// Which of a case's queries are put.
struct Screen {
  Work fair_work = unlimited_work;  // One that costs the reference more counts as unsupported.
  bool only_quick = false;          // One that is not quick gets no record.
  std::vector<NumberedQuery> just_these = {};  // If there are any, in place of the case's own.
  std::uint64_t seed = 1;  // From it and the case, the case's own queries draw their setting.
};

// One record for each query, and none only if none is quick. A basis that the fixture has is taken
// to be right.
std::vector<Record> try_case(Session& session, const Fixture& fixture, const TrialLimits& limits,
                             const Screen& screen = {});
// The records of a case that the reference could not prepare.
std::vector<Record> undecided_case(const Session& session, const std::string& reason);

// Why the implementation would not be asked this query, if it would not. It computes the basis.
std::optional<std::string> objection_to(const Session& session, const Query& query, Work max_work);

Record try_query(Session& session, const Query& query, operations::Facts& facts, double seconds,
                 Accusations accusations = Accusations::checked);

}  // namespace differential

}  // namespace gbref
