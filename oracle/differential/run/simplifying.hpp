// The steps that simplify a query's circumstances: its setting, and the queries that come before
// it. Each offers candidates to `fails`, keeps those for which that is true, and says whether it
// kept any.
#pragma once

#include <functional>

#include "oracle/operations/query.hpp"

namespace gbref::differential {

using Fails = std::function<bool(const Query&)>;

// Puts each option and seed back to its default, in the query and in those before it.
bool restore_defaults(Query query, const Fails& fails);

// Leaves out earlier queries, until none can go (Zeller and Hildebrandt, "Simplifying and isolating
// failure-inducing input").
bool shorten_sequence(Query query, const Fails& fails);

// Shrinks the problems of the earlier queries, if they are few. A candidate must be `askable`.
bool shrink_earlier(Query query, const Fails& askable, const Fails& fails);

}  // namespace gbref::differential
