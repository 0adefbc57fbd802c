#include "oracle/reader/list/list.hpp"

#include <set>

namespace gbref::reading {

namespace {

View without_full_stop(View text) {
  text = trimmed(text);
  if (!text.empty() && contains(";:.", text.substr(text.size() - 1))) text.remove_suffix(1);
  return trimmed(text);
}

// OSCAR and Sage write the ring first.
void refuse_ring_argument(const Excerpt& text, View arguments) {
  View rest = arguments;
  const View name = leading_word(rest);
  if (name.empty() || !take(rest, name) || !take(rest, ",") || find_word(rest, name) != npos)
    return;
  if (is_among(name, "R S P r ring") || rest.starts_with('['))
    text.ambiguous(name, "the name of a ring", "a variable",
                   "add the line that defines the ring, or leave the name out");
}

// Brackets round the whole list, as in [f, g], ideal(f, g) or ⟨f, g⟩.
View unwrapped(const Excerpt& text, View list, const Context& context, Layout& layout) {
  for (int layer = 0; layer < 3; ++layer) {
    View rest = list;
    const View word = leading_word(rest);
    const bool named = is_among(word, "ideal Ideal matrix list poly1") ||
                       (word.ends_with("RingElem") && after(rest, word).starts_with('['));
    if (named) take(rest, word);
    std::optional<View> within = inside(rest, "([{");
    if (rest.size() > 1 && rest.starts_with('<') && rest.ends_with('>'))
      within = trimmed(rest.substr(1, rest.size() - 2));
    if (rest.starts_with("⟨") && rest.ends_with("⟩"))
      within = trimmed(rest.substr(3, rest.size() - 6));
    if (!within) break;
    if (named && !context.known) refuse_ring_argument(text, *within);
    layout.bracketed = true;
    layout.spaces_multiply = rest.starts_with('{');
    list = *within;
  }
  return list;
}

// Whether the text has names, and none but these.
bool uses_just(View text, const Views& names) {
  if (names.size() > max_variables) return false;
  const NameTable table(Names(names.begin(), names.end()), false);
  const Views runs = name_runs(text);
  const auto is_known = [&](View run) { return table.can_read(run); };
  return !runs.empty() && operator_at(trimmed(text), 0).sign == 0 &&
         std::ranges::all_of(std::set<View>(runs.begin(), runs.end()), is_known);
}

// A first line such as "x, y" or "Cyclic 3 roots" is no generator, but it may hold what matters.
void refuse_heading(const Excerpt& text, View list, const Context& context) {
  const View line = take_filled_line(list);
  if (trimmed(list).empty() || contains_any(line, "+*^=/([{") || ends_with_operator(line)) return;
  const Views words = tokens(line, " \t,;:");
  const View first = leading_word(line);
  const bool readable = context.known && NameTable(*context.known, false).can_read(first);
  const bool wordy =
      first.size() > 2 && !readable && is_ascii_letter(first[1]) && is_ascii_letter(first[2]);
  if (wordy && (context.known || (words.size() > 1 && !contains_any(line, "-,;")))) {
    text.fail(line,
              "this line looks like a title, and " + quote(first) +
                  " is no variable; begin it with # or remove it, and give the ring by flags");
  }
  if (!std::ranges::all_of(words, is_name_run)) return;
  const bool listed = words.size() > 1 && contains(line, ",") && !line.ends_with(',') &&
                      !trimmed(list).starts_with(',');
  if (listed || (!context.is_claim && uses_just(list, words)))
    text.ambiguous(line, "a list of the variables", "a part of the ideal",
                   "give them with --variables, or put the polynomials in [ ] with commas");
}

void refuse_used_labels(const Names& labels, const std::vector<Excerpt>& elements) {
  if (labels.empty()) return;
  const std::set<View> names(labels.begin(), labels.end());
  for (const Excerpt& element : elements) {
    for (const View run : name_runs(element.text)) {
      if (names.contains(run))
        element.fail(run, quote(run) + " is a label, and labels cannot be used in polynomials");
    }
  }
}

}  // namespace

Reading read_list(Excerpt text, const Context& context) {
  Reading reading;
  Layout layout{.one_of_several = context.one_of_several};
  for (std::size_t i = text.text.find('$'); i != npos; i = text.text.find('$', i + 1)) {
    if (space_length(text.text, i) != 0) text.text[i] = ' ';
  }
  blank_list_comments(text, context, reading);
  const Names labels = blank_labels(text, context, layout, reading);
  View list = without_full_stop(text.text);
  if (layout.starts.empty()) list = unwrapped(text, list, context, layout);
  if (!layout.bracketed) refuse_heading(text, list, context);
  reading.elements = split_list(text, list, layout);
  if (reading.elements.empty() && !layout.bracketed)
    text.fail(text.text, "holds no polynomial; for the zero ideal, write 0 or []");
  refuse_used_labels(labels, reading.elements);
  return reading;
}

}  // namespace gbref::reading
