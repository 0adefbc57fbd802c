#include "oracle/differential/run/trial.hpp"

#include "oracle/differential/process/interrupt.hpp"
#include "oracle/differential/protocol/options.hpp"
#include "oracle/differential/run/tags.hpp"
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

namespace {

bool is_offered(const Session& session, Operation operation) {
  return std::ranges::count(session.greeting().offered(), operation) > 0;
}

// We answer as the implementation must, without being told the basis.
std::optional<Json> answer_within(Work max_work, const Query& query) {
  std::optional<Json> ours;
  giving_up([&] {
    Budget budget = interruptible(max_work);
    operations::Facts untold(query.problem, budget);
    ours = operations::engine_answer(query, untold);
  });
  return ours;
}

bool can_judge(const Json& ours, const Query& query, const Polynomials& basis) {
  return !giving_up([&] {
    Budget budget = interruptible(TrialLimits().max_work);
    operations::Facts told(query.problem, budget, basis);
    operations::Answer answer{Node(ours, "our answer"), query.problem};
    try {
      ensure(!operations::judge(query, told, answer), "the judge accepts the engine's own answer");
    } catch (const operations::Unreadable& error) {  // It passes a limit on what we read.
      throw OutOfBudget(error.what());
    }
  });
}

// A query is fair if we can answer it, and judge that answer. The second is looked into only where
// it makes a difference. A case was made for its basis, so that is always fair.
Record try_fairly(Session& session, const Query& query, operations::Facts& facts, double seconds,
                  Work fair_work) {
  const Polynomials& basis = facts.basis().elements;
  if (fair_work == unlimited_work || query.operation == default_operation ||
      session.declines(query, basis))
    return try_query(session, query, facts, seconds);
  if (const std::optional<Json> ours = answer_within(fair_work, query)) {
    Record record = try_query(session, query, facts, seconds);
    if (record.outcome == Outcome::passed || record.outcome == Outcome::unsupported) return record;
    const bool has_witness = record.outcome == Outcome::wrong && record.reason != unreadable_reason;
    if (can_judge(*ours, query, basis) || has_witness) return record;
  }
  return {query.operation, Outcome::unsupported, unfair_query};
}

// Why the right answer lies outside what the implementation supports, if it is known to.
std::optional<std::string> objection_to_answer(const Session& session, const Query& query,
                                               operations::Facts& facts) {
  constexpr Work work_for_the_answer = 100'000'000;
  const Supports supports = session.greeting().undertaking(query.operation).supports;
  if (!supports.bounds_polynomials() || query.operation == default_operation ||
      session.declines(query, facts.basis().elements))
    return std::nullopt;
  const auto objection = [&](Budget& share) {
    operations::Facts within(query.problem, share, facts.basis().elements);
    const Json ours = operations::engine_answer(query, within);
    return supports.objection(operations::polynomials_in(ours, query.problem));
  };
  const auto why = attempt(facts.budget, work_for_the_answer, objection).value_or(std::nullopt);
  return why ? std::optional("in the answer, " + *why) : std::nullopt;
}

// What the implementation is asked first must lie within its limits too.
Record try_with_earlier(Session& session, const Query& query, operations::Facts& facts,
                        const TrialLimits& limits, Work fair_work) {
  for (const Query& earlier : query.after) {
    if (const auto why = objection_to(session, earlier, limits.max_work))
      return {query.operation, Outcome::unsupported, "in a query that comes first, " + *why};
  }
  Record record = try_fairly(session, query, facts, limits.seconds, fair_work);
  if (record.reason == broken_sequence) record.outcome = Outcome::undecided;
  return record;
}

std::vector<Query> with_settings(std::vector<Query> queries, const Session& session,
                                 const Fixture& fixture, std::uint64_t seed) {
  if (!session.draws_settings()) return queries;
  // A bare problem's id is its path, which must not matter.
  const Setting drawn = draw_setting(session.greeting(), seed,
                                     (fixture.basis ? fixture.id : "") + to_text(fixture.problem));
  for (Query& query : queries) {
    if (!query.setting.is_chosen) query.setting = drawn;
  }
  return queries;
}

// The case's own problem, or a neighbour.
struct Part {
  const Fixture& fixture;
  Polynomials basis;
  std::vector<NumberedQuery> queries;
};

// Neighbours have the case's setting, since a program may keep what it learns only under one.
std::vector<Part> parts_of(const Session& session, const Fixture& fixture, const Screen& screen,
                           Work max_work) {
  std::vector<Part> parts;
  std::map<Operation, std::size_t> earlier;
  const auto add = [&](const Fixture& one, std::size_t neighbour) {
    Budget budget = interruptible(max_work);
    Part& part = parts.emplace_back(Part{
        one, one.basis ? *one.basis : canonical_basis(one.problem, budget), screen.just_these});
    if (!part.queries.empty()) return;
    for (const Query& query : with_settings(queries_for(session, one, part.basis, budget), session,
                                            fixture, screen.seed))
      part.queries.push_back({query, earlier[query.operation]++, neighbour});
  };
  add(fixture, 0);
  if (!screen.just_these.empty()) return parts;
  for (std::size_t k = 0; k < fixture.neighbours.size(); ++k) {
    add(fixture.neighbours[k], k + 1);
    if (screen.only_quick && !has_tag(fixture.neighbours[k], "quick")) parts.pop_back();
  }
  return parts;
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
  const auto suits = [&](Operation operation, const Polynomial& f) {
    return !session.greeting().undertaking(operation).supports.objection({f});
  };
  std::vector<Query> queries = operations::queries_by_operation(
      fixture, session.subject().operations, session.operations(), facts, suits);
  std::erase_if(queries, [&](const Query& query) { return !is_offered(session, query.operation); });
  return queries;
}

std::optional<std::string> objection_to(const Session& session, const Query& query, Work max_work) {
  std::optional<std::string> why;
  const std::optional<std::string> shortfall = giving_up([&] {
    Budget budget = interruptible(max_work);
    operations::Facts facts(query.problem, budget);
    why = operations::obstacle(query.operation, facts);
    if (!why) why = session.declines(query, facts.basis().elements);
    if (!why) why = objection_to_answer(session, query, facts);
  });
  return shortfall ? shortfall : why;
}

Record try_query(Session& session, const Query& query, operations::Facts& facts, double seconds,
                 Accusations accusations) {
  Record record;
  std::optional<Reply> reply;
  const std::optional<std::string> why = giving_up([&] {
    const Polynomials& basis = facts.basis().elements;
    std::optional<std::string> obstacle = operations::obstacle(query.operation, facts);
    if (!obstacle) obstacle = objection_to_answer(session, query, facts);
    reply = obstacle ? Reply{Ending::unsupported, *obstacle} : session.ask(query, basis, seconds);
    record = judge_reply(query, *reply, facts, accusations);
  });
  if (why)
    record = {query.operation, Outcome::undecided, (reply ? unjudged_reply + ": " : "") + *why};
  if (reply) record.seconds = reply->seconds;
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
                             const Screen& screen) {
  std::vector<Part> parts;
  const std::optional<std::string> why =
      giving_up([&] { parts = parts_of(session, fixture, screen, limits.max_work); });
  if (why) return undecided_case(session, *why);
  std::vector<Record> records;
  std::map<Operation, std::vector<Query>> answered;
  for (const Part& part : parts) {
    for (const auto& [stated, repeat, neighbour] : part.queries) {
      const Query query = without_defaults(stated, session.greeting());
      if (screen.only_quick && !operations::is_quick(query)) continue;
      Budget budget = interruptible(limits.max_work);
      operations::Facts facts(query.problem, budget, part.basis, {.written = part.fixture.written});
      Record& record =
          records.emplace_back(try_with_earlier(session, query, facts, limits, screen.fair_work));
      record.repeat = repeat;
      record.neighbour = neighbour;
      record.setting = query.setting;
      if (record.failure) {
        record.history = session.history();
        record.after = answered[query.operation];
      }
      const bool was_answered =
          record.outcome == Outcome::passed || record.outcome == Outcome::wrong;
      if (parts.size() > 1 && query.after.empty() && was_answered)
        answered[query.operation].push_back(query);
      if (operations::definition(query.operation).argument.empty()) continue;
      const Query bare{query.operation, query.problem, query.polynomials};
      record.arguments = digest_of(operations::to_json(bare).dump());
    }
  }
  if (std::ranges::all_of(parts, [](const Part& part) { return part.queries.empty(); }))
    records.push_back({session.operations().front(), Outcome::unsupported, no_operation_applies});
  if (records.empty()) return records;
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
