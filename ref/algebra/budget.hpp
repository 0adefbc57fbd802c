// Limits on a computation: a count of work, which is the same on every machine, and a clock.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

#include "ref/algebra/errors.hpp"

namespace gbref {

// One unit is about one operation on a term with a one-word coefficient.
using Work = std::uint64_t;
inline constexpr Work unlimited_work = Work{1} << 62;

struct RouteLog;

class Budget {
 public:
  explicit Budget(Work max_work = unlimited_work, std::optional<double> seconds = std::nullopt);

  // A budget for one attempt: it has at most `max_work`, and what it spends is spent here too.
  // This budget must outlive it.
  Budget share(Work max_work);
  // A budget for a check on the side. It keeps to the clock, and has no more than the whole
  // computation was allowed, but what it spends is not spent here. This budget must outlive it.
  Budget aside(Work max_work);

  // Throws OutOfBudget once a limit is passed.
  void spend(Work work) {
    spent_ += std::min(work, unlimited_work);
    if (parent_ != nullptr) parent_->spend(work);
    if (spent_ >= next_look_) look();
  }

  Work spent() const { return spent_; }
  // After an attempt on a share has given up: whether this budget is used up too.
  bool exhausted() const { return exhausted_ || (parent_ != nullptr && parent_->exhausted()); }

  // Called every few milliseconds of work, with the work so far.
  void on_progress(std::function<void(Work)> observer) { observer_ = std::move(observer); }

  // In an audit every race runs both its routes and compares them, and the thresholds for "big" are
  // so low that small input crosses them. Shares inherit this, and the log.
  void audit() { audits_ = true; }
  bool audits() const { return audits_; }
  template <typename Number>
  Number threshold(Number usual, Number in_an_audit) const {
    return audits_ ? in_an_audit : usual;
  }
  void log_routes_in(RouteLog& log) { log_ = &log; }
  RouteLog* log() const { return log_; }

 private:
  void look();

  Work max_work_;
  Work spent_ = 0;
  Work next_look_ = 0;
  std::optional<double> seconds_;
  std::chrono::steady_clock::time_point begun_ = std::chrono::steady_clock::now();
  bool exhausted_ = false;
  Budget* parent_ = nullptr;
  std::function<void(Work)> observer_;
  bool audits_ = false;
  RouteLog* log_ = nullptr;
};

// Runs task(share) on a share of the budget. Nothing comes back if only the share ran out, or if
// the task met too large an exponent.
template <typename Task>
auto attempt(Budget& budget, Work max_work, Task task) -> std::optional<decltype(task(budget))> {
  Budget share = budget.share(max_work);
  try {
    return task(share);
  } catch (const OutOfBudget&) {
    if (budget.exhausted() || max_work >= unlimited_work) throw;
  } catch (const ExponentOverflow&) {
    if (max_work >= unlimited_work) throw;
  }
  return std::nullopt;
}

// The work of multiplying numbers of these sizes in words. A word product is far cheaper than the
// rest of an operation on a term, and on long numbers GMP's cost is no longer quadratic.
inline Work product_work(std::size_t a, std::size_t b) {
  return 1 + (std::max(a, b) * std::min<std::size_t>({a, b, 256}) + 4 * (a + b)) / 16;
}

}  // namespace gbref
