// Shrinking a failure, by putting ever smaller queries to the implementation.
#include "oracle/cases/shrink.hpp"
#include "oracle/differential/run/trial.hpp"

namespace gbref::differential {

namespace {

// These limits are counts, so that the result is the same on any machine.
constexpr std::size_t max_attempts = 3000;
constexpr std::size_t max_fresh_attempts = 300;
constexpr Work work_per_attempt = 5'000'000;
constexpr double work_per_second_of_timeout = 3e7;
constexpr double work_in_all = 3e8;
// And this is a clock, for implementations that are slow or hang. It counts only waiting for them.
constexpr double timeouts_in_all = 3;

// An empty answer has the same reasons as a short one, but seldom the same cause.
bool is_same_failure(const Record& a, const Record& b) {
  const auto is_empty = [](const Record& record) {
    return record.failure->contrast.actual == "[]";
  };
  return a.type() == b.type() && is_empty(a) == is_empty(b);
}

// Ends the search. Merely to list the candidates that remain of a long problem takes minutes.
struct Enough : std::exception {};

class Shrinking {
 public:
  Shrinking(Session& session, Record& record, const TrialLimits& limits)
      : session_(session),
        record_(record),
        first_(record),
        limits_(limits),
        end_(session.seconds_waited() + timeouts_in_all * limits.seconds) {}

  void run() {
    const double seconds = seconds_per_attempt();
    const Record last = smallest_failure(false, seconds);
    record_.shrunk = first_.failure;
    record_.reproduced = false;
    if (confirm(*last.failure) || last.failure == first_.failure) return;
    if (!confirm(*first_.failure) || is_out_of_time()) return;
    // One try has damaged the process, so that harmless ones failed after it.
    confirm(*smallest_failure(true, seconds).failure);
  }

 private:
  bool is_out_of_time() const { return session_.seconds_waited() > end_; }

  Record ask_again(const Failure& failure, Budget& budget, Accusations accusations) {
    operations::Facts facts(failure.query.problem, budget, failure.basis);
    return try_query(session_, failure.query, facts, limits_.seconds, accusations);
  }

  // A shorter clock picks the candidates, and the full one has the last word. It must still leave a
  // slow implementation the time to fail.
  double seconds_per_attempt() {
    double seconds = std::max(limits_.seconds / 20, 0.25);
    if (first_.outcome != Outcome::timeout) {
      const double before = session_.seconds_waited();
      Budget budget = interruptible(work_per_attempt);
      ask_again(*first_.failure, budget, Accusations::unchecked);
      seconds = std::max(2 * seconds, 3 * (session_.seconds_waited() - before));
    }
    return std::min(seconds, limits_.seconds);
  }

  Record smallest_failure(bool in_fresh_processes, double seconds) {
    const std::size_t allowed = in_fresh_processes ? max_fresh_attempts : max_attempts;
    Budget budget = interruptible(
        static_cast<Work>(std::min(work_in_all, work_per_second_of_timeout * limits_.seconds)));
    std::size_t attempts = 0;
    Record last = first_;
    const Query given = first_.failure->query;
    const auto fails = [&](const Problem& problem, const Polynomials& list) {
      if (++attempts > allowed || is_out_of_time() || budget.exhausted()) throw Enough();
      if (in_fresh_processes) session_.stop();
      Budget share = budget.share(std::min(limits_.max_work, work_per_attempt));
      operations::Facts facts(problem, share);
      Record record = try_query(session_, {given.operation, problem, list}, facts, seconds,
                                Accusations::unchecked);
      if (!is_same_failure(record, first_)) return false;
      last = std::move(record);
      return true;
    };
    try {
      shrink(given.problem, given.polynomials, fails);
    } catch (const Enough&) {
      return last;
    }
    return last;
  }

  // What is reported must not depend on what the process saw before.
  bool confirm(const Failure& failure) {
    session_.stop();
    Budget budget = interruptible(limits_.max_work);
    const Record fresh = ask_again(failure, budget, Accusations::checked);
    if (fresh.type() != first_.type()) return false;
    record_.shrunk = fresh.failure;
    record_.reproduced = true;
    return true;
  }

  Session& session_;
  Record& record_;
  const Record first_;
  const TrialLimits& limits_;
  double end_;
};

}  // namespace

void shrink_failure(Session& session, Record& record, const TrialLimits& limits) {
  Shrinking(session, record, limits).run();
}

}  // namespace gbref::differential
