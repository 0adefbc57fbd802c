// The picture that goes with a finding about a walk.
#pragma once

#include "oracle/model/problem.hpp"

namespace gbref {

// The fan, with the path of a walk's witness beside ours, as SVG. Empty for any other witness, and
// for a problem that cannot be drawn.
std::string draw_invalid_walk(const Problem& problem, const Json& witness, Budget& budget);

}  // namespace gbref
