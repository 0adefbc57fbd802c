#include "oracle/differential/run/trial.hpp"

#include "oracle/differential/process/interrupt.hpp"
#include "oracle/differential/run/judge.hpp"
#include "oracle/operations/asking.hpp"

namespace gbref {

namespace {

// About a second of the plain reference, for each failure.
constexpr Work work_to_confirm = 100'000'000;

template <typename Judge>
Judgement unless_undecided(Operation operation, const std::string& what, Judge judge) {
  try {
    return judge();
  } catch (const OutOfBudget&) {
    return {Outcome::undecided, what + "the reference ran out of budget", {}, operation};
  } catch (const ExponentOverflow&) {
    return {Outcome::undecided, what + "the reference met an exponent above 2^62", {}, operation};
  }
}

Judgement ask_and_judge(Session& session, const Query& query,
                        const std::optional<Polynomials>& known, double seconds, Budget& budget,
                        const std::optional<Confirming>& confirming) {
  return unless_undecided(query.operation, "", [&]() -> Judgement {
    operations::Facts facts(query.problem, budget, known);
    const Polynomials& basis = facts.basis().elements;
    if (const auto why = operations::obstacle(query.operation, facts))
      return {Outcome::unsupported, *why, {}, query.operation};
    const Reply reply = session.ask(query, basis, seconds);
    Judgement judgement = unless_undecided(query.operation, unjudged_reply + ": ", [&] {
      return judge_reply(query, basis, reply, budget, confirming);
    });
    // Garbled output can come from damaged memory, which would fail every later case too.
    if (judgement.kind() == Judgement::Kind(Outcome::wrong, unreadable_reason)) session.stop();
    return judgement;
  });
}

// `ask` judges one query, given the canonical basis. No outcome keeps a later one from being asked.
template <typename Ask>
std::vector<Judgement> ask_each(Session& session, const Fixture& fixture, Budget& budget, Ask ask) {
  Polynomials basis;
  std::vector<Query> queries;
  const Operation first = session.operations().front();
  const Judgement unasked = unless_undecided(first, "", [&]() -> Judgement {
    basis = fixture.basis ? *fixture.basis : canonical_basis(fixture.problem, budget);
    queries = queries_for(session, fixture, basis, budget);
    return {Outcome::unsupported, no_operation_applies, {}, first};
  });
  if (queries.empty()) return {unasked};
  std::vector<Judgement> judgements;
  for (const Query& query : queries) {
    Judgement judgement = ask(query, basis);
    const auto same = std::ranges::find(judgements, query.operation, &Judgement::operation);
    if (same == judgements.end()) {
      judgements.push_back(std::move(judgement));
    } else if (is_graver(judgement, *same)) {
      *same = std::move(judgement);
    }
  }
  return judgements;
}

Fixture case_of(const Problem& problem, const std::optional<Polynomials>& basis) {
  return {"", "", "", {}, problem, basis};
}

}  // namespace

Budget interruptible(Work max_work) {
  Budget budget(max_work);
  budget.on_progress([](Work) { throw_if_interrupted(); });
  return budget;
}

void confirm_basis(const Problem& problem, const Polynomials& stated, const std::string& path,
                   const TrialLimits& limits) {
  Budget budget = interruptible(unlimited_work);
  const auto basis = attempt(budget, limits.max_work,
                             [&](Budget& share) { return canonical_basis(problem, share); });
  if (basis && *basis != stated) {
    throw BadInput(path + ": its basis is not the reduced basis of its problem; " +
                   "gbref check says why");
  }
}

std::vector<Query> queries_for(const Session& session, const Fixture& fixture,
                               const Polynomials& basis, Budget& budget) {
  operations::Facts facts(fixture.problem, budget, basis);
  std::vector<Query> queries =
      operations::queries_for(fixture, session.subject().operations, session.operations(), facts);
  // Arguments that it does not support are left out. The others still make a query.
  for (Query& query : queries) {
    std::erase_if(query.polynomials, [&](const Polynomial& f) {
      return session.greeting().supports.objection({f}).has_value();
    });
  }
  return queries;
}

Judgement try_query(Session& session, const Query& query, const std::optional<Polynomials>& known,
                    double seconds, Budget& budget) {
  return ask_and_judge(session, query, known, seconds, budget, std::nullopt);
}

Judgement try_query(Session& session, const Query& query, const Polynomials& basis,
                    const TrialLimits& limits, const Written* written) {
  Budget budget = interruptible(limits.max_work);
  Budget for_plain = interruptible(std::min(limits.max_work, work_to_confirm));
  return ask_and_judge(session, query, basis, limits.seconds, budget,
                       Confirming{for_plain, written});
}

std::vector<Judgement> try_case(Session& session, const Fixture& fixture,
                                const TrialLimits& limits) {
  Budget budget = interruptible(limits.max_work);
  return ask_each(session, fixture, budget, [&](const Query& query, const Polynomials& basis) {
    return try_query(session, query, basis, limits, fixture.written.get());
  });
}

Judgement try_within(Session& session, const Problem& problem,
                     const std::optional<Polynomials>& known, double seconds, Budget& budget) {
  const auto ask = [&](const Query& query, const Polynomials& basis) {
    return try_query(session, query, basis, seconds, budget);
  };
  return std::ranges::min(ask_each(session, case_of(problem, known), budget, ask), is_graver);
}

Judgement try_problem(Session& session, const Problem& problem,
                      const std::optional<Polynomials>& known, const TrialLimits& limits,
                      const Written* written) {
  Fixture fixture = case_of(problem, known);
  if (written != nullptr) fixture.written = std::make_shared<const Written>(*written);
  return std::ranges::min(try_case(session, fixture, limits), is_graver);
}

}  // namespace gbref
