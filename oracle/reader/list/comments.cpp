#include "oracle/reader/list/list.hpp"

namespace gbref::reading {

namespace {

// Whether the text has a word that cannot be a product of variables.
bool is_prose(View text, const std::optional<NameTable>& known) {
  for (const View run : name_runs(text)) {
    const View letters = run.substr(0, run.find_first_of("0123456789_["));
    if (letters.size() >= 2 && known && !known->can_read(run) &&
        !known->can_read(letters.substr(0, 2)))
      return true;
    if (letters.size() >= 3 && contains_any(letters, "aeiouAEIOU") &&
        (known ? !known->can_read(run) : !std::ranges::is_sorted(letters)))
      return true;
  }
  return false;
}

void blank_trailing_comment(Excerpt& text, View line, const std::optional<NameTable>& known) {
  const std::size_t dashes = line.find(" -- ");
  std::size_t slashes = line.find("//");
  // Between numbers, or without spaces, // divides.
  for (; slashes != npos; slashes = line.find("//", slashes + 2)) {
    const View rest = line.substr(slashes + 2);
    const bool spaced = rest.empty() || is_blank(rest.front()) || is_blank(line[slashes - 1]);
    if (!spaced) continue;
    const View left = trailing_word(trimmed(line.substr(0, slashes)));
    const View right = leading_digits(trimmed(rest));
    if (!is_number(left) || right.empty() || right.end() == line.end()) break;
  }
  if (dashes == npos && slashes == npos) return;
  const View comment = line.substr(slashes < dashes ? slashes : dashes + 1);
  const View words = trimmed(comment.substr(2));
  if (words.empty() || is_prose(words, known)) return text.blank(comment);
  text.ambiguous(comment, "a comment",
                 slashes < dashes ? "a division by " + quote_start(words)
                                  : "two minus signs, which add " + quote_start(words),
                 slashes < dashes ? "write # or /" : "write # or +");
}

bool names_a_ring(View comment) {
  return has_any_word(
      comment, "GF mod modulo modulus char characteristic lex plex deglex grlex degrevlex grevlex");
}

}  // namespace

void blank_list_comments(Excerpt& text, const Context& context, Reading& reading) {
  std::optional<NameTable> table;
  if (context.known) table.emplace(*context.known, false);
  for (View rest = text.text; !rest.empty();) {
    const View line = take_filled_line(rest);
    const bool is_rule = line.size() > 2 && (made_of(line, "- ") || made_of(line, "="));
    const bool dashed = line.starts_with("-- ");
    if (dashed && !is_rule && context.is_claim && !is_prose(line, table))
      text.ambiguous(line, "a comment", "two minus signs", "write # or +");
    const bool is_whole = is_rule || dashed || line.starts_with("//") || line.starts_with('%');
    const View code = line.substr(0, is_whole ? 0 : line.find('#'));
    if (reading.notes.empty() && code.size() < line.size() && names_a_ring(after(line, code)))
      reading.notes.push_back(
          {text.origin(line), "a field or an order in a comment is not read; give it by a flag"});
    text.blank(after(line, code));
    blank_trailing_comment(text, trimmed(code), table);
  }
}

}  // namespace gbref::reading
