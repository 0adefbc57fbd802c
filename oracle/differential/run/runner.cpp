#include "oracle/differential/run/runner.hpp"

#include <mutex>
#include <set>
#include <sstream>
#include <thread>

#include "oracle/differential/process/interrupt.hpp"
#include "oracle/differential/protocol/options.hpp"
#include "oracle/differential/records/journal.hpp"
#include "oracle/differential/run/explaining.hpp"
#include "oracle/differential/run/shrinking.hpp"
#include "oracle/operations/definition.hpp"

namespace gbref::differential {

namespace {

constexpr std::size_t most_remarks = 20;  // An adapter might make up a new key for each reply.
// About a second of the engine. A generated query that needs more would test speed, not
// correctness.
constexpr Work work_for_a_fair_query = 100'000'000;

Implementation describe(const RunOptions& options, const Session& session) {
  const Greeting& greeting = session.greeting();
  const Subject& subject = options.subject;
  const std::string peer = subject.peer.empty() ? "" : greeting.name;
  std::ostringstream flags;
  flags << (peer.empty() ? "--command " + shell_quoted(subject.command) : "--peer " + peer);
  if (!subject.program.empty()) flags << " --program " << shell_quoted(subject.program);
  if (subject.vary && !peer.empty()) flags << " --vary";
  if (subject.level) flags << " --level " << name_of(*subject.level);
  if (options.limits.seconds != TrialLimits().seconds) {
    flags << " --timeout " << options.limits.seconds;
  }
  Implementation tested{greeting.name, greeting.version, peer, flags.str(), greeting.build};
  if (session.draws_settings()) tested.defaults = defaults_of(greeting);
  return tested;
}

// A case is inside if it is asked something that would not be declined.
Scope scope_of(const Session& session, const Cases& cases, Work max_work) {
  const auto takes_case = [&session, &cases, max_work](const Fixture& fixture) {
    Budget budget = interruptible(max_work);
    try {
      const std::vector<Query> queries = queries_for(session, fixture, *fixture.basis, budget);
      const std::vector<Operation> deciding = cases.deciding(session.operations());
      return std::ranges::any_of(queries, [&](const Query& query) {
        return std::ranges::count(deciding, query.operation) > 0 &&
               !session.declines(query, *fixture.basis);
      });
    } catch (const OutOfBudget&) {
      return true;  // It will be counted as undecided.
    }
  };
  const Greeting& greeting = session.greeting();
  const auto has_its_own = [&](Operation asked) { return greeting.per_operation.contains(asked); };
  return {.supports = std::ranges::all_of(session.operations(), has_its_own)
                          ? greeting.undertaking(session.operations().front()).supports
                          : greeting.supports,
          .takes_case = takes_case,
          .families = cases.aimed_families(session.operations())};
}

// What the jobs share. Each takes the next position, works alone, and hands in its records.
class Runner {
 public:
  Runner(const RunOptions& options, const Cases& cases, Plan plan, const Observer& observer)
      : options_(options),
        cases_(cases),
        observer_(observer),
        run_{std::move(plan)},
        next_(options.shard.first_position()) {
    if (const auto seconds = cases.seconds()) end_ = deadline_in(*seconds);
    if (options.folder.empty()) return;
    journal_.emplace(options.folder, run_.plan, options.restart,
                     options.resume || !run_.plan.implementation.build.empty());
    if (journal_->replaced_unfinished()) {
      announce("starting the unfinished run in " + options.folder +
               " again, since the program may have changed; --resume says that it has not");
    }
    for (const CaseRecords records : by_case(journal_->earlier_records())) {
      resumed_.insert(records.front().label.position);
      keep(records, true);
    }
  }

  // Each of these two is one job. It starts a process of its own unless it is handed one.
  void ask(std::optional<Session>& session) noexcept {
    guarded([&] {
      while (const std::optional<std::size_t> position = take()) {
        if (!session) session.emplace(options_.subject);
        pass_on(session->greeting().remarks);
        run_case(*session, *position);
      }
    });
  }

  void explain(std::optional<Session>& session, Explaining& explaining) noexcept {
    guarded([&] {
      explaining.work([&](Record& record) {
        if (!session) session.emplace(options_.subject);
        shrink_failure(*session, record, options_.limits);
        const std::lock_guard lock(mutex_);
        has_shrunk_ = true;
        if (journal_)
          journal_->log_errors(record.label.id + ", while shrinking", session->take_errors());
      });
    });
  }

  // Once all is asked.
  Explaining to_explain() {
    const auto is_due = [&](const Record& record) { return !error_ && is_news(record); };
    return {run_.records, is_due, run_.plan, options_.limits.seconds, options_.fail_fast};
  }

  Run finish() {
    if (error_) std::rethrow_exception(error_);
    if (journal_ && has_shrunk_) journal_->rewrite(run_.records);
    run_.finished = !cut_short_;
    if (journal_ && run_.finished) journal_->finish();
    return std::move(run_);
  }

 private:
  void guarded(const std::function<void()>& job) noexcept {
    try {
      job();
    } catch (const Interrupted&) {
      const std::lock_guard lock(mutex_);
      cut_short_ = true;
    } catch (...) {
      const std::lock_guard lock(mutex_);
      error_ = std::current_exception();
    }
  }

  std::optional<std::size_t> take() {
    throw_if_interrupted();
    const std::lock_guard lock(mutex_);
    while (resumed_.contains(next_)) next_ += options_.shard.count;
    const bool time_is_up =
        end_ && cases_.is_generated(next_) && std::chrono::steady_clock::now() >= *end_;
    const bool has_failed = options_.fail_fast && has_news_;
    if (next_ >= cases_.size() || time_is_up || error_) return std::nullopt;
    if (has_failed) {
      cut_short_ = true;
      return std::nullopt;
    }
    return std::exchange(next_, next_ + options_.shard.count);
  }

  static std::vector<Record> labelled(std::vector<Record> records, const CaseLabel& label) {
    for (Record& record : records) record.label = label;
    if (!records.empty()) put_gravest_first(records);
    return records;
  }

  // No records if the tags leave the case out.
  std::vector<Record> try_position(Session& session, std::size_t position) {
    const TrialLimits& limits = options_.limits;
    std::optional<Case> chosen;
    const auto not_generated = [&](const std::string& reason, const std::exception& error) {
      return labelled(undecided_case(session, reason),
                      {position, "not-generated/" + std::to_string(position), "not-generated",
                       digest_of(error.what())});
    };
    try {
      chosen = cases_.at(position, scope_of(session, cases_, limits.max_work));
    } catch (const OutOfBudget& error) {
      return not_generated("no draw fitted the budget", error);
    } catch (const std::bad_alloc& error) {
      return not_generated("no draw fitted the memory", error);
    }
    if (!chosen) return {};
    const Fixture& fixture = chosen->fixture;
    const Problem& problem = fixture.problem;
    const CaseLabel label{
        position,
        fixture.id,
        chosen->family,
        chosen->digest.empty() ? digest_of(problems_text(fixture)) : chosen->digest,
        abridged(to_text(problem.field), 60),
        order_kind_name(problem.order)};
    const auto is_confirmed = [&](const Fixture& part, const std::string& place) {
      return !part.basis || has_confirmed_basis(part, chosen->path + place, limits.max_work);
    };
    bool are_confirmed = chosen->path.empty() || is_confirmed(fixture, "");
    for (std::size_t i = 0; i < fixture.neighbours.size() && !chosen->path.empty(); ++i) {
      const std::string place = ", neighbours[" + std::to_string(i) + "]";
      are_confirmed = is_confirmed(fixture.neighbours[i], place) && are_confirmed;
    }
    if (!are_confirmed)
      return labelled(undecided_case(session, "the reference could not confirm the stated basis"),
                      label);
    const Screen screen{cases_.is_generated(position) ? work_for_a_fair_query : unlimited_work,
                        cases_.is_chosen_as_quick(fixture), chosen->queries, options_.seed};
    return labelled(try_case(session, fixture, limits, screen), label);
  }

  void run_case(Session& session, std::size_t position) {
    std::vector<Record> records = try_position(session, position);
    if (records.empty()) return;
    for (Record& record : records) pass_on(std::exchange(record.remarks, {}));
    const std::lock_guard lock(mutex_);
    if (journal_) {
      journal_->log_errors(records.front().label.id, session.take_errors());
      journal_->append(records);
    }
    keep(records, false);
  }

  void announce(const std::string& text) const {
    if (options_.announce) options_.announce(text);
  }

  void pass_on(const std::vector<std::string>& remarks) {
    const std::lock_guard lock(mutex_);
    for (const std::string& remark : remarks) {
      if (remarked_.size() < most_remarks && remarked_.insert(remark).second) announce(remark);
    }
  }

  bool is_news(const Record& record) const {
    return is_failure(record.outcome) &&
           (record.outcome != Outcome::timeout || !options_.allow_timeouts) &&
           excuse_for(options_.known, run_.plan.implementation.name, record) == nullptr;
  }

  void keep(CaseRecords records, bool resumed) {
    for (const Record& record : records) {
      run_.records.push_back(record);
      if (!is_news(record)) continue;
      has_news_ = true;
      if (resumed || !announced_.insert(record.type()).second) continue;
      announce(record.label.id + ": " + headline(record.type()) +
               (run_.plan.shrink_limit > 0 ? "; shrinking it afterwards" : ""));
    }
    if (observer_) observer_(records, resumed);
  }

  const RunOptions& options_;
  const Cases& cases_;
  const Observer& observer_;
  std::optional<Deadline> end_;
  std::set<std::size_t> resumed_;

  std::mutex mutex_;  // Guards all that follows.
  Run run_;
  std::optional<Journal> journal_;
  std::size_t next_;
  std::set<FailureType> announced_;
  std::set<std::string> remarked_;
  bool has_news_ = false;
  bool has_shrunk_ = false;
  bool cut_short_ = false;
  std::exception_ptr error_;
};

}  // namespace

Run run_tests(const Cases& cases, const RunOptions& options, const Observer& observer) {
  std::vector<std::optional<Session>> sessions(std::max<std::size_t>(options.jobs, 1));
  const Greeting& greeting = sessions[0].emplace(options.subject).greeting();
  std::string description = cases.description();
  if (sessions[0]->draws_settings() && !options.is_rerun)
    description += "; options from seed " + std::to_string(options.seed);
  if (options.subject.vary && !sessions[0]->draws_settings())
    throw BadInput("--vary: " + greeting.name + " has no options and takes no seed");
  Runner runner(options, cases,
                {describe(options, *sessions[0]), description, options.shard, options.shrink_limit,
                 options.subject.operations, options.is_rerun},
                observer);
  const auto in_each_job = [&](const std::function<void(std::optional<Session>&)>& job) {
    std::vector<std::jthread> others;
    for (std::size_t k = 1; k < sessions.size(); ++k)
      others.emplace_back(job, std::ref(sessions[k]));
    job(sessions[0]);
  };
  in_each_job([&](std::optional<Session>& session) { runner.ask(session); });
  Explaining explaining = runner.to_explain();
  do {
    in_each_job([&](std::optional<Session>& session) { runner.explain(session, explaining); });
  } while (explaining.turn_to_further_failures());
  return runner.finish();
}

}  // namespace gbref::differential
