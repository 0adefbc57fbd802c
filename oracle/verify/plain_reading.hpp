// The plain side's own reading of the polynomials in a query and in an answer.
#pragma once

#include "oracle/verify/plain_side.hpp"

namespace gbref {

// It keeps a list as it came, and reads it when asked to.
using PlainReading = std::function<plain::Ideal(PlainSide&)>;
PlainReading plain_reading(const Node& list, const Problem& spelled);
PlainReading plain_reading(const Polynomials& sent, const Problem& problem);

}  // namespace gbref
