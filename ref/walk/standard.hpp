// The standard walk (FJLT §3.1): along the segment between the first rows of the two orders.
#pragma once

#include "ref/walk/walk.hpp"

namespace gbref {

Walk standard_walk(const Basis& start, const Order& target, const WalkOptions& options,
                   Budget& budget);

// The same between the first rows of `from` and `to`, which lie in the cones of the two ends.
Walk walk_on_segment(const Order& from, const Order& to, const Basis& start, const Order& target,
                     const WalkOptions& options, Budget& budget, const Halt& halt = {});

}  // namespace gbref
