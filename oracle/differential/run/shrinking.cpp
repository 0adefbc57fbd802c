#include "oracle/differential/run/shrinking.hpp"

#include "oracle/cases/shrink.hpp"
#include "oracle/differential/causes/signature.hpp"
#include "oracle/differential/run/experiments.hpp"
#include "oracle/differential/run/simplifying.hpp"

namespace gbref::differential {

namespace {

// These limits are counts, so that the result is the same on any machine.
constexpr std::size_t max_attempts = 3000;
constexpr std::size_t max_fresh_attempts = 300;
constexpr std::size_t repeats_against_chance = 3;
constexpr std::size_t max_slides = 3;
constexpr std::size_t max_further = 8;
constexpr Work work_per_attempt = 5'000'000;
constexpr double work_per_second_of_timeout = 3e7;
constexpr double work_in_all = 3e8;
// And this is a clock, for implementations that are slow or hang. It counts only waiting for them.
constexpr double timeouts_for_shrinking = 3;
constexpr double timeouts_for_a_sequence = 6;
constexpr double timeouts_for_experiments = 2;

// Ends the search. Merely to list the candidates that remain of a long problem takes minutes.
struct Enough : std::exception {};

using Further = std::map<Signature, Record>;

// One descent from a failure, through queries that have none of the avoided traits.
class Shrinking {
 public:
  Shrinking(Session& session, const Record& first, const TrialLimits& limits, Traits avoided,
            Further& further)
      : session_(session),
        first_(first),
        signature_(signature_of(first)),
        limits_(limits),
        avoided_(std::move(avoided)),
        further_(further),
        result_(first) {}

  Record run() {
    result_.shrunk = first_.failure;
    allow(timeouts_for_shrinking);
    seconds_ = seconds_per_attempt();
    if (!descend(first_.failure)) {
      in_fresh_processes_ = true;
      if (last_ != first_.failure && confirm(*first_.failure)) {
        // One try has damaged the process, so that harmless ones failed after it.
        if (!descend(first_.failure)) forget_neighbours();
      } else {
        look_for_a_sequence();
      }
    }
    // Whatever is large enough is slow, so a timeout explains others only once it is small.
    if (result_.reproduced && (is_least_ || first_.outcome != Outcome::timeout)) explain();
    return result_;
  }

 private:
  void allow(double timeouts) { end_ = session_.seconds_waited() + timeouts * limits_.seconds; }
  bool is_out_of_time() const { return session_.seconds_waited() > end_; }

  void forget_neighbours() {
    neighbours_.clear();
    is_least_ = false;
  }

  Record ask_again(const Failure& failure, Budget& budget, Accusations accusations) {
    operations::Facts facts(failure.query.problem, budget, failure.basis);
    return try_query(session_, failure.query, facts, limits_.seconds, accusations);
  }

  // A shorter clock picks the candidates, and the full one has the last word. It must still leave a
  // slow implementation the time to fail.
  double seconds_per_attempt() {
    const double seconds = std::max(limits_.seconds / 20, 0.25);
    if (first_.outcome == Outcome::timeout) return std::min(seconds, limits_.seconds);
    Budget budget = interruptible(work_per_attempt);
    const Record again = ask_again(*first_.failure, budget, Accusations::unchecked);
    return std::min(std::max(2 * seconds, 3 * again.seconds), limits_.seconds);
  }

  bool fails_alike(const Record& record) const {
    return is_failure(record.outcome) && signature_of(record) == signature_;
  }

  // The record is undecided if the query is avoided, or too hard for us.
  std::pair<Record, std::optional<Observation>> attempt_at(const Query& query, Budget& budget) {
    Budget share = budget.share(std::min(limits_.max_work, work_per_attempt));
    operations::Facts facts(query.problem, share);
    std::optional<Observation> seen;
    giving_up([&] { seen = observation_of(query, facts.basis().elements, false); });
    if (!seen || !in_common(avoided_, marks_among(seen->traits)).empty()) return {};
    if (in_fresh_processes_) session_.stop();
    Record record = try_query(session_, query, facts, seconds_, Accusations::unchecked);
    seen->failed = fails_alike(record);
    // Another crash has got past the place of this one. Another wrong answer shows nothing.
    const bool got_past = first_.outcome == Outcome::crashed &&
                          (record.outcome == Outcome::crashed || record.outcome == Outcome::wrong);
    if (!seen->failed && record.outcome != Outcome::passed && !got_past) seen.reset();
    return {std::move(record), std::move(seen)};
  }

  // Whether a fresh process confirms where it ends.
  bool descend(std::shared_ptr<const Failure> from) {
    const bool starts_anew = in_fresh_processes_ || !from->query.after.empty();
    const std::size_t allowed = starts_anew ? max_fresh_attempts : max_attempts;
    Budget budget = interruptible(
        static_cast<Work>(std::min(work_in_all, work_per_second_of_timeout * limits_.seconds)));
    std::size_t attempts = 0;
    last_ = std::move(from);
    forget_neighbours();
    const auto count_attempt = [&] {
      if (++attempts > allowed || is_out_of_time() || budget.exhausted()) throw Enough();
    };
    // The problem stays, and may be beyond the work that a smaller one is allowed.
    const Fails still_fails = [&](const Query& query) {
      count_attempt();
      const Record record = ask_about(*last_, query);
      if (fails_alike(record)) last_ = record.failure;
      return fails_alike(record);
    };
    const auto smaller_fails = [&](const Problem& problem, const Polynomials& list) {
      count_attempt();
      auto [record, seen] = attempt_at(last_->query.about(problem, list), budget);
      if (seen && seen->failed) {
        last_ = record.failure;
        neighbours_.clear();
        return true;
      }
      if (seen) neighbours_.push_back(std::move(*seen));
      keep_if_further(std::move(record));
      return false;
    };
    const Fails askable = [&](const Query& query) {
      return !objection_to(session_, query, work_per_attempt);
    };
    try {
      if (last_ == first_.failure && !last_->query.after.empty()) {  // It was stated.
        Query alone = last_->query;
        alone.after.clear();
        still_fails(alone);
      }
      shorten_sequence(last_->query, still_fails);
      restore_defaults(last_->query, still_fails);
      do {
        forget_neighbours();
        const Query given = last_->query;
        shrink(given.problem, given.polynomials, smaller_fails);
        is_least_ = true;
      } while (restore_defaults(last_->query, still_fails) ||
               shorten_sequence(last_->query, still_fails));
      shrink_earlier(last_->query, askable, still_fails);
    } catch (const Enough&) {  // What has been reached will do.
    }
    return confirm(*last_);
  }

  // The failure's own problem, in other circumstances.
  Record ask_about(const Failure& failure, const Query& query) {
    if (in_fresh_processes_) session_.stop();
    Budget budget = interruptible(limits_.max_work);
    operations::Facts facts(query.problem, budget, failure.basis);
    return try_query(session_, query, facts, seconds_, Accusations::unchecked);
  }

  // A fresh process does not fail, so it is first asked ever more of what the other one had been.
  void look_for_a_sequence() {
    allow(timeouts_for_a_sequence);
    seconds_ = limits_.seconds;
    Query query = first_.failure->query;
    const History& history = first_.history;
    for (std::size_t count = 1; query.after.size() < history.size(); count *= 4) {
      if (is_out_of_time()) return;
      query.after = history.last(count);
      const Record again = ask_about(*first_.failure, query);
      if (!fails_alike(again)) continue;
      if (descend(again.failure) && is_no_chance(*result_.shrunk)) return;
      result_.shrunk = first_.failure;
      result_.reproduced = false;
      return;
    }
  }

  // A program that fails now and then will in the end do so after some sequence.
  bool is_no_chance(const Failure& failure) {
    Query alone = failure.query;
    alone.after.clear();
    for (std::size_t k = 0; k < repeats_against_chance; ++k) {
      if (!fails_alike(ask_about(failure, failure.query))) return false;
      if (fails_alike(ask_about(failure, alone))) return false;
    }
    return true;
  }

  // The short clock makes no timeout.
  void keep_if_further(Record record) {
    if (record.outcome != Outcome::wrong && record.outcome != Outcome::crashed) return;
    const Signature signature = signature_of(record);
    if (further_.size() < max_further || further_.contains(signature))
      further_[signature] = std::move(record);
  }

  // What is reported must not depend on what the process saw before.
  bool confirm(const Failure& failure) {
    session_.stop();
    Budget budget = interruptible(limits_.max_work);
    const Record fresh = ask_again(failure, budget, Accusations::checked);
    if (!fails_alike(fresh)) return false;
    result_.shrunk = fresh.failure;
    result_.reproduced = true;
    return true;
  }

  // Around a timeout, most experiments would be waits.
  void explain() {
    allow(timeouts_for_experiments);
    Budget budget = interruptible(unlimited_work);
    const auto is_worthwhile = [&] {
      return first_.outcome != Outcome::timeout && !is_out_of_time();
    };
    const Failure& shrunk = *result_.shrunk;
    const Observe observe = [&](const Query& query) {
      return is_worthwhile() ? attempt_at(query, budget).second : std::nullopt;
    };
    const Greeting greeting =
        session_.greeting();  // A copy, since each new process brings its own.
    Traits circumstances = find_circumstances(shrunk.query, greeting, observe);
    result_.needs = find_needs(shrunk, std::move(neighbours_), is_least_, observe);
    result_.needs->merge(circumstances);
    if (session_.operations().size() < 2) return;
    std::vector<Query> queries;
    giving_up([&] {
      Budget share = budget.share(limits_.max_work);
      Fixture fixture{"", "", "", {}, shrunk.query.problem, shrunk.basis};
      if (!shrunk.query.polynomials.empty()) fixture.other = shrunk.query.polynomials;
      queries = queries_for(session_, fixture, shrunk.basis, share);
    });
    for (Query& query : queries) {
      std::tie(query.setting, query.after) = std::tie(shrunk.query.setting, shrunk.query.after);
      if (query.operation != first_.operation && is_worthwhile() &&
          attempt_at(query, budget).first.outcome == first_.outcome)
        result_.also.push_back(query.operation);
    }
  }

  Session& session_;
  const Record& first_;
  const Signature signature_;
  const TrialLimits& limits_;
  const Traits avoided_;
  Further& further_;

  Record result_;
  double end_ = 0;
  double seconds_ = 0;
  bool in_fresh_processes_ = false;
  std::shared_ptr<const Failure> last_;
  std::vector<Observation> neighbours_;  // The queries next to `last_` that passed.
  bool is_least_ = false;                // Whether all of them were tried.
};

}  // namespace

void shrink_failure(Session& session, Record& record, const TrialLimits& limits) {
  if (record.outcome == Outcome::timeout) session.end_patience();
  Record first = record;
  first.reproduced = false;
  const Traits own = traits_of(*record.failure);
  std::vector<Record> slides;
  Further further;
  Traits avoided;
  Record result;
  for (;;) {
    result = Shrinking(session, first, limits, avoided, further).run();
    // If the result needs what the failure lacks, shrinking has slid to another fault.
    Traits lacking = marks_among(result.needs.value_or(Traits{}));
    std::erase_if(lacking, [&](const auto& need) { return marks_among(own).contains(need.first); });
    if (lacking.empty() || slides.size() == max_slides || record.outcome == Outcome::timeout) break;
    avoided.merge(lacking);
    result.failure = result.shrunk;
    slides.push_back(std::move(result));
  }
  if (result.needs) result.needs = in_common(*result.needs, own);
  result.further = std::move(slides);
  for (auto& [signature, other] : further) {
    other.label = record.label;
    result.further.push_back(std::move(other));
  }
  result.history = {};
  record = std::move(result);
}

}  // namespace gbref::differential
