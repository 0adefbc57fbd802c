#include "ref/algebra/budget.hpp"

#include <algorithm>
#include <string>

namespace gbref {

Budget::Budget(Work max_work, std::optional<double> seconds)
    : max_work_(std::min(max_work, unlimited_work)), seconds_(seconds) {}

Budget Budget::share(Work max_work) {
  Budget part(max_work);
  part.parent_ = this;
  part.audits_ = audits_;
  part.log_ = log_;
  return part;
}

Budget Budget::aside(Work max_work) {
  const Budget* whole = this;
  while (whole->parent_ != nullptr) whole = whole->parent_;
  Budget apart(std::min(max_work, whole->max_work_), whole->seconds_);
  apart.begun_ = whole->begun_;
  if (whole->observer_) apart.observer_ = [whole](Work) { whole->observer_(whole->spent_); };
  apart.audits_ = audits_;
  apart.log_ = log_;
  return apart;
}

void Budget::look() {
  const Work work_between_looks = threshold<Work>(20000, 256);
  if (spent_ > max_work_) {
    exhausted_ = true;
    throw OutOfBudget("the budget of " + std::to_string(max_work_) + " units of work ran out");
  }
  if (seconds_ &&
      std::chrono::steady_clock::now() - begun_ > std::chrono::duration<double>(*seconds_)) {
    exhausted_ = true;
    throw OutOfBudget("the time ran out");
  }
  if (observer_) observer_(spent_);
  next_look_ = std::min(spent_ + work_between_looks, max_work_ + 1);
}

}  // namespace gbref
