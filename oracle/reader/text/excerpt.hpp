// Text that has been cut, joined or respelled, and still knows where in its source each byte was.
#pragma once

#include "oracle/parse/draft.hpp"

namespace gbref::reading {

using View = std::string_view;

// Every `part` is a view into the text of the excerpt that it goes with.
struct Excerpt {
  std::string text = {};
  std::size_t offset = 0;  // Of the first byte, in the source.
  std::vector<Jump> jumps = {};

  std::size_t position(View part) const;
  std::size_t column(View part) const;
  std::size_t origin(View part) const { return origin_of(offset, jumps, position(part)); }

  void append(const Excerpt& from, View part);
  // Words that stand for what the source has at `origin`.
  void append(View words, std::size_t origin);
  Excerpt slice(View part) const;
  // Overwrites all but the line ends with spaces, so other views stay good.
  void blank(View part);
  // So that trimming the rest of the text, line after line, takes no time.
  void drop_final_blanks();

  // A SyntaxError with an offset into the source.
  [[noreturn]] void fail(View part, const std::string& cause) const;
  [[noreturn]] void ambiguous(View part, const std::string& one, const std::string& other,
                              const std::string& remedy) const;
  // Runs the step, and lays any error of it that has no place to this part.
  auto at(View part, auto step) const try { return step(); } catch (const SyntaxError&) {
    throw;
  } catch (const BadInput& error) {
    fail(part, error.what());
  }
};

}  // namespace gbref::reading
