// The names of variables, as a flag or the head of a file lists them.
#pragma once

#include "oracle/parse/draft.hpp"

namespace gbref {

// Splits "x,y" or "x[1,2], y" at the commas and spaces outside brackets.
Names split_names(std::string_view text);

}  // namespace gbref
