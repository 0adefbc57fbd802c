// What a script from `gbref export` prints: one line "basis: …", among whatever banners and echoes
// its system adds.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading {

namespace {

// Whether a line after the answer could be a part of it, and not a system's chatter.
bool could_be_polynomial(View line) {
  std::size_t letters = 0;
  for (const char c : line) {
    letters = is_ascii_letter(c) ? letters + 1 : 0;
    if (letters > 2 || (!is_word_character(c) && !contains("+-*/^,()[]{} ", View(&c, 1))))
      return false;
  }
  return !line.starts_with("//") && !line.starts_with("--");
}

// The answer, with the lines over which a system has wrapped it. They are taken from `rest`.
Excerpt whole_answer(const Excerpt& text, View line, View& rest) {
  Excerpt answer = text.slice(line);
  const char close = line.starts_with('[') ? ']' : line.starts_with('{') ? '}' : '\0';
  while (!trimmed(rest).empty() && (close != 0 ? !contains(line, View(&close, 1))
                                               : line.ends_with(',') || ends_with_operator(line))) {
    line = take_filled_line(rest);
    if (!made_of(line, "-")) answer.append(text, line);
  }
  return answer;
}

}  // namespace

std::optional<Reading> read_exported_output(const Excerpt& text, const Context& context) {
  if (!context.is_claim || !contains(text.text, "basis:")) return std::nullopt;
  std::optional<Excerpt> answer;
  View error;
  for (View rest = text.text; !rest.empty();) {
    View line = take_filled_line(rest);
    if (line.starts_with("? ") && error.empty()) error = line;
    // Giac prints a string with its quotes.
    line = unquoted(line).value_or(line);
    const View whole = line;
    if (take(line, "basis:")) {
      if (answer) text.fail(whole, "this is a second basis; give what one script printed");
      answer = whole_answer(text, line, rest);
    } else if (answer && !line.empty() && could_be_polynomial(line)) {
      if (answer->text.empty()) return std::nullopt;
      text.ambiguous(line, "a part of the basis above", "something else that was printed",
                     "put the basis on one line, or remove this one");
    }
  }
  if (!answer) return std::nullopt;
  if (!error.empty()) text.fail(error, "the script met an error, so what it printed is no answer");
  Reading reading{"the output of an exported script"};
  reading.exported = true;
  const View all = trimmed(answer->text);
  for (const View element : split(inside(all, "[{").value_or(all), ",")) {
    refuse_gaps(*answer, element, false, true);
    reading.elements.push_back(answer->slice(element));
  }
  return reading;
}

}  // namespace gbref::reading
