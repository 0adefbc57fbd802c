// Judging replies and running trials, with the released types.
#pragma once

#include "oracle/differential/run/runner.hpp"
#include "oracle/released/records.hpp"
#include "oracle/released/session.hpp"

namespace gbref {

using differential::unreadable_reason;

// Without this, the plain side checks no accusation, and no evidence is independent.
struct Confirming {
  Budget& budget;
  const Written* written = nullptr;
};
Judgement judge_reply(const Request& request, const Polynomials& expected, const Reply& reply,
                      Budget& budget);
Judgement judge_reply(const Query& query, const Polynomials& expected, const Reply& reply,
                      Budget& budget, const std::optional<Confirming>& confirming);

void confirm_basis(const Problem& problem, const Polynomials& stated, const std::string& path,
                   const TrialLimits& limits);
std::vector<Query> queries_for(const Session& session, const Fixture& fixture,
                               const Polynomials& basis, Budget& budget);

// Those that take limits check their accusations, and those that take a budget do not.
Judgement try_query(Session& session, const Query& query, const std::optional<Polynomials>& known,
                    double seconds, Budget& budget);
Judgement try_query(Session& session, const Query& query, const Polynomials& basis,
                    const TrialLimits& limits, const Written* written = nullptr);
std::vector<Judgement> try_case(Session& session, const Fixture& fixture,
                                const TrialLimits& limits);
Judgement try_problem(Session& session, const Problem& problem,
                      const std::optional<Polynomials>& known, const TrialLimits& limits,
                      const Written* written = nullptr);
Judgement try_within(Session& session, const Problem& problem,
                     const std::optional<Polynomials>& known, double seconds, Budget& budget);
void shrink_failure(Session& session, Record& record, const TrialLimits& limits);

using Observer = std::function<void(const Record& record, bool resumed)>;
Run run_tests(const Cases& cases, const RunOptions& options, const Observer& observer = {});

}  // namespace gbref
