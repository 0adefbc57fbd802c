#include "oracle/differential/run/trial.hpp"

#include "oracle/differential/process/interrupt.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/system/memory.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref {

Budget interruptible(Work max_work) {
  forget_shortage();
  Budget budget(max_work);
  budget.on_progress([](Work) {
    throw_if_interrupted();
    throw_if_short_of_memory();
  });
  return budget;
}

namespace differential {

namespace {

// Why the reference gave up on the task, if it did.
std::optional<std::string> giving_up(const std::function<void()>& task) {
  try {
    task();
    return std::nullopt;
  } catch (const OutOfBudget&) {
    return "the reference ran out of budget";
  } catch (const ExponentOverflow&) {
    return "the reference met an exponent above 2^62";
  } catch (const std::bad_alloc&) {
    return "the reference ran out of memory";
  }
}

bool is_offered(const Session& session, Operation operation) {
  return std::ranges::count(session.greeting().offered(), operation) > 0;
}

// We answer as the implementation must, without being told the basis, and must then be able to
// judge that answer. A case was made for its basis, so that is always asked.
bool is_fair(const Query& query, const Polynomials& basis, Work fair_work) {
  if (fair_work == unlimited_work || query.operation == default_operation) return true;
  return !giving_up([&] {
    Budget to_answer = interruptible(fair_work);
    operations::Facts untold(query.problem, to_answer);
    const Json ours = operations::engine_answer(query, untold);
    Budget to_judge = interruptible(TrialLimits().max_work);
    operations::Facts told(query.problem, to_judge, basis);
    operations::Answer answer{Node(ours, "our answer"), query.problem};
    try {
      ensure(!operations::judge(query, told, answer), "the judge accepts the engine's own answer");
    } catch (const operations::Unreadable& error) {  // It passes a limit on what we read.
      throw OutOfBudget(error.what());
    }
  });
}

}  // namespace

bool has_confirmed_basis(const Fixture& fixture, const std::string& path, Work max_work) {
  std::optional<Polynomials> ours;
  giving_up([&] {
    Budget budget = interruptible(max_work);
    ours = canonical_basis(fixture.problem, budget);
  });
  if (ours == fixture.basis) return true;
  std::optional<Verdict> verdict;
  giving_up([&] {
    Budget budget = interruptible(max_work);
    verdict = verify(fixture.problem, *fixture.basis, {.written = fixture.written}, budget, ours);
  });
  if (!verdict || verdict->ok()) return verdict.has_value();
  throw BadInput(with_evidence(
      path + ": its basis is not the reduced basis of its problem; gbref check says why",
      *verdict->independent));
}

std::vector<Query> queries_for(const Session& session, const Fixture& fixture,
                               const Polynomials& basis, Budget& budget) {
  operations::Facts facts(fixture.problem, budget, basis);
  std::vector<Query> queries = operations::queries_for(
      fixture, session.subject().operations, session.operations(), facts,
      [&](const Polynomial& f) { return !session.greeting().supports.objection({f}); });
  std::erase_if(queries, [&](const Query& query) { return !is_offered(session, query.operation); });
  return queries;
}

Record try_query(Session& session, const Query& query, operations::Facts& facts, double seconds,
                 Accusations accusations) {
  Record record;
  std::optional<Reply> reply;
  const std::optional<std::string> why = giving_up([&] {
    const Polynomials& basis = facts.basis().elements;
    const std::optional<std::string> obstacle = operations::obstacle(query.operation, facts);
    reply = obstacle ? Reply{Ending::unsupported, *obstacle} : session.ask(query, basis, seconds);
    record = judge_reply(query, *reply, facts, accusations);
  });
  if (why)
    return {query.operation, Outcome::undecided, (reply ? unjudged_reply + ": " : "") + *why};
  // Garbled output can come from damaged memory, which would fail every later case too.
  if (record.outcome == Outcome::wrong && record.reason == unreadable_reason) session.stop();
  return record;
}

std::vector<Record> undecided_case(const Session& session, const std::string& reason) {
  std::vector<Record> records;
  for (const Operation operation : session.operations())
    records.push_back({operation, Outcome::undecided, reason});
  return records;
}

// No outcome keeps a later query from being asked.
std::vector<Record> try_case(Session& session, const Fixture& fixture, const TrialLimits& limits,
                             Work fair_work) {
  Polynomials basis;
  std::vector<Query> queries;
  const std::optional<std::string> why = giving_up([&] {
    Budget budget = interruptible(limits.max_work);
    basis = fixture.basis ? *fixture.basis : canonical_basis(fixture.problem, budget);
    queries = queries_for(session, fixture, basis, budget);
  });
  if (why) return undecided_case(session, *why);
  std::vector<Record> records;
  for (const Query& query : queries) {
    Record record{query.operation, Outcome::unsupported, unfair_query};
    if (session.declines(query, basis) || is_fair(query, basis, fair_work)) {
      Budget budget = interruptible(limits.max_work);
      operations::Facts facts(query.problem, budget, basis, {.written = fixture.written});
      record = try_query(session, query, facts, limits.seconds);
    }
    record.repeat =
        static_cast<std::size_t>(std::ranges::count(records, query.operation, &Record::operation));
    records.push_back(std::move(record));
  }
  if (records.empty())
    records.push_back({session.operations().front(), Outcome::unsupported, no_operation_applies});
  for (const StatedQuery& stated : fixture.expectations.queries) {
    const Operation operation = operations::read_query(stated, fixture.problem).operation;
    if (is_offered(session, operation)) continue;
    records.front().remarks.push_back("stated queries for " + name_of(operation) +
                                      " are not asked, since it does not offer that");
  }
  return records;
}

}  // namespace differential

}  // namespace gbref
