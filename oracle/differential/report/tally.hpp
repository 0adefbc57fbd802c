// Counts of outcomes, and what a run must reach.
#pragma once

#include "oracle/differential/records/plan.hpp"

namespace gbref {

class Tally {
 public:
  void add(Outcome outcome) { ++counts_[static_cast<std::size_t>(outcome)]; }
  std::size_t operator[](Outcome outcome) const {
    return counts_[static_cast<std::size_t>(outcome)];
  }
  std::size_t failed() const;
  std::size_t total() const;

 private:
  std::array<std::size_t, all_outcomes.size()> counts_{};
};

// "98 passed, 2 wrong": the counts that are not zero, and always the first.
std::string to_text(const Tally& tally);

// What a run must do to pass, beyond having no new failure.
struct Demands {
  std::size_t min_passed = 1;  // Unless it is 0, each operation that was asked must pass too.
  bool allow_timeouts = false;
};

}  // namespace gbref
