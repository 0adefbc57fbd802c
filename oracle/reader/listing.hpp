// Problems in any text but JSON: typed by hand, in another system's format or language, or pasted
// from what it printed.
#pragma once

#include "oracle/parse/draft.hpp"

namespace gbref {

// Finds the polynomials, and any ring that the text declares. `known` holds the variables that are
// declared elsewhere: G[1]= is a label unless G[1] is one of them.
Draft draft_listing(const Source& source, const std::optional<Names>& known, Remarks& remarks);

// The same for one of several arguments, which are known to part polynomials.
Draft draft_argument(const Source& source, const std::optional<Names>& known, Remarks& remarks);

// The same in any context.
namespace reading {
struct Context;
}
Draft draft_text(const Source& source, const reading::Context& context, Remarks& remarks);

// Splits "x,y" or "x[1,2], y" at the commas and spaces outside brackets.
Names split_names(std::string_view text);

}  // namespace gbref
