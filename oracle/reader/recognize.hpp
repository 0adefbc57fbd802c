// Tells the formats of text apart, and hands the text to the reader that knows its rules.
#pragma once

#include "oracle/reader/text/reading.hpp"

namespace gbref::reading {

// Adds its notes to the remarks, each with its line. BadInput shows the place.
Reading read_text(const Source& source, const Context& context, Remarks& remarks);
// Adds what was found in one of the draft's sources. `known` is as in the context.
void add_to(Draft& draft, std::size_t source, Reading found, const std::optional<Names>& known);

}  // namespace gbref::reading
