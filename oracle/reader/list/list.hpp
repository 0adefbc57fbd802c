// Lists of polynomials in free text. No system's rules settle what such a text means, so whatever
// has two readings is refused.
#pragma once

#include "oracle/reader/text/reading.hpp"

namespace gbref::reading {

Reading read_list(Excerpt text, const Context& context);

// The known variables tell a comment from the rest of a polynomial.
void blank_list_comments(Excerpt& text, const Context& context, Reading& reading);

// What is known of a list before it is split.
struct Layout {
  bool bracketed = false;  // Brackets or a header show where it begins and ends.
  bool separated = false;  // Its format puts a comma or a semicolon between any two polynomials.
  bool spaces_multiply = false;          // It may be Mathematica's.
  bool one_of_several = false;           // As in the context.
  std::vector<std::size_t> starts = {};  // The positions that follow a label, increasing.
};

// Blanks (1), 2., f1 = and the like, and notes where they were. Returns the labels that are names.
Names blank_labels(Excerpt& text, const Context& context, Layout& layout, Reading& reading);
// Fails if the polynomial opens or ends with what could be a number given to it.
void refuse_numbering(const Excerpt& text, View polynomial);
// Whether it is what people call a polynomial or a list, such as f1, eq2 or I.
bool is_usual_label(View name);

// The polynomials of a list, which is a part of the text.
std::vector<Excerpt> split_list(const Excerpt& text, View list, const Layout& layout);
// The same for the inside of a list that a system printed, with commas.
std::vector<Excerpt> split_printed(const Excerpt& text, View list);

// Fails if a space in the polynomial could part two of them.
void refuse_gaps(const Excerpt& text, View polynomial, bool spaces_may_separate, bool is_alone);

// BadInput at a name that may be no variable.
void refuse_doubtful_names(const Draft& draft);

}  // namespace gbref::reading
