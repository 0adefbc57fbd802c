// Finding out what a fault needs, by varying the query to which it was shrunk.
#pragma once

#include <functional>

#include "oracle/differential/causes/needs.hpp"
#include "oracle/differential/protocol/greeting.hpp"

namespace gbref::differential {

// Asks a query. Nothing comes back if its outcome says nothing about the fault.
using Observe = std::function<std::optional<Observation>(const Query&)>;

// `smaller` holds what shrinking saw of the queries next to this one, and `is_least` says whether
// it saw them all.
Traits find_needs(const Failure& shrunk, std::vector<Observation> smaller, bool is_least,
                  const Observe& observe);

// What it needs of the options that it has kept, of the seed, and of earlier queries.
Traits find_circumstances(const Query& shrunk, const Greeting& greeting, const Observe& observe);

}  // namespace gbref::differential
