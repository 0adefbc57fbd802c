// What the reader of one format is told, and what it finds.
#pragma once

#include "oracle/reader/text/scan.hpp"

namespace gbref::reading {

struct Context {
  std::optional<Names> known = {};  // The variables that are declared elsewhere.
  bool is_claim = false;
  bool one_of_several = false;  // Whether it is one argument among others.

  bool knows(View name) const { return known && std::ranges::count(*known, name) > 0; }
};

// Something that was left out or decided, for the user to see.
struct Note {
  std::size_t origin;
  std::string text;
};

struct Reading {
  std::string format = {};  // As in "read as a Singular script"; empty for a list.
  Overrides declared = {};
  std::vector<Excerpt> elements = {};
  std::vector<Note> notes = {};
  bool short_form = false;  // In this format x2y is x^2*y.
  bool has_signs = false;   // In this format xy is no product.
  bool exported = false;    // It is what a script from `gbref export` prints.
  std::string advice = {};
  Names leaves_eliminated = {};  // The system was to eliminate these, and printed them too.
  Vector grading = {};           // As in Stated.
};

// From a characteristic in digits, or a field as a system prints it, such as QQ or GF(7).
Field field_from(const Excerpt& text, View name);
// Checked names of variables.
Names names_from(const Excerpt& text, View place, Names names);
Names names_from(const Excerpt& text, const Views& names);
// Fails unless the text has as many elements as it says at `count`.
void require_count(const Excerpt& text, View count, const Reading& reading);

// The last few bytes of a text, and the first few, quoted.
std::string quote_end(View text);
std::string quote_start(View text);

// From the form in which Singular, Macaulay2 and gfan print: 3x2y for 3*x^2*y. A run with two
// readings is refused, and one with none is left for the parser to name.
void spell_out(std::vector<Excerpt>& polynomials, const Names& names);

}  // namespace gbref::reading
