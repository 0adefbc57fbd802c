// Judging the replies that hold a basis.
#pragma once

#include "oracle/operations/definition.hpp"

namespace gbref::operations {

// Any of them may bring the steps that led to it.
inline const std::vector<std::string> keys_of_a_walk{"steps", "start_order"};

Judged judge_listed_basis(Facts& facts, const Answer& answer);

// The first invalid step, which says more than the wrong basis that follows from it; or else what
// was found before. Steps are judged whether or not they were asked for.
Judged judge_steps(Facts& facts, Answer& answer, Judged found, bool is_asked);

}  // namespace gbref::operations
