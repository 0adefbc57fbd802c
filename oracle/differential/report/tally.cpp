#include "oracle/differential/report/tally.hpp"

#include <numeric>

namespace gbref {

std::size_t Tally::failed() const {
  return (*this)[Outcome::wrong] + (*this)[Outcome::crashed] + (*this)[Outcome::timeout];
}

std::size_t Tally::total() const { return std::reduce(counts_.begin(), counts_.end()); }

std::string to_text(const Tally& tally) {
  std::vector<std::string> parts;
  for (const Outcome outcome : all_outcomes) {
    if (tally[outcome] == 0 && outcome != Outcome::passed) continue;
    parts.push_back(std::to_string(tally[outcome]) + " " + name_of(outcome));
  }
  return join(parts, ", ");
}

}  // namespace gbref
