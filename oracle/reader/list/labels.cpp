#include "oracle/reader/list/list.hpp"

namespace gbref::reading {

namespace {

struct Label {
  View text = {};
  View number = {};  // Its count: the 3 of (2.3).
  View name = {};
  char shape = 0;  // The labels of one list all have the same.
  bool could_multiply = false;
};

// The count in 3 or 2.3; empty for anything else, and for 0.5.
View count_in(View text) {
  const View last = text.substr(text.rfind('.') + 1);
  const bool counts = is_number(last) && text.size() < 10 && made_of(text, "0123456789.");
  return counts && !text.starts_with("0.") && !text.starts_with('.') ? last : text.substr(0, 0);
}

// What else stands in a label's brackets: a, iv, 1b, E2 or 2-1.
bool is_tag(View text) {
  const View rest = after(text, leading_digits(text));
  if (rest.size() < text.size())
    return (rest.size() == 1 && made_of(rest, "abcdef")) ||
           (rest.starts_with('-') && is_number(rest.substr(1)));
  return !text.empty() &&
         (made_of(text, "iv") || made_of(text, "IV") ||
          ((made_of(text.substr(0, 1), "abcdef") || (text[0] >= 'A' && text[0] <= 'S')) &&
           made_of(text.substr(1), all_digits)));
}

Label leading_number(View line) {
  const View head = line.substr(0, 16);
  if (head.starts_with("•")) return {line.substr(0, View("•").size()), {}, {}, '*'};
  if (head.starts_with("(%o") && contains(head, ")"))
    return {line.substr(0, head.find(')') + 1), {}, {}, 'o'};
  Label label;
  if (!head.empty() && opens(head[0])) {
    const std::size_t close = partner(head, 0);
    if (close == npos) return {};
    const View within = trimmed(head.substr(1, close - 1));
    label = {line.substr(0, close + 1), count_in(within), {}, head[0], true};
    const View next = after(line, label.text);
    const bool lettered =
        next.starts_with(' ') && is_tag(within) && operator_at(trimmed(next), 0).sign == 0;
    if (label.number.empty() && !lettered) return {};
  } else {
    const View number = leading_digits(head);
    const View rest = after(line, number);
    if (number.empty() || rest.empty()) return {};
    if (rest.starts_with(" ->")) return {line.substr(0, number.size() + 3), number, {}, '>'};
    if (!contains(".):", rest.substr(0, 1)) || (rest[0] == '.' && number_length(rest, 0) != 0))
      return {};
    if (number_length(line, 0) > number.size() + 1) return {};
    label = {line.substr(0, number.size() + 1), number, {}, rest[0], rest[0] == '.'};
  }
  const View rest = trimmed(after(line, label.text));
  if (rest.starts_with(':') && rest.size() > 1)
    return {before(line, rest.substr(1)), label.number, {}, ':'};
  const char sign = operator_at(rest, 0).sign;
  // (2)*x is a product, and [2] alone a list. But (2) - x and 2. -x may well be labelled.
  const bool goes_on = !rest.empty() && (sign == 0 || sign == '-' || sign == '+') &&
                       rest[0] != ',' && rest[0] != ';' && !superscript_at(rest, 0);
  return goes_on ? label : Label{};
}

Label trailing_number(View line) {
  if (line.empty() || !closes(line.back())) return {};
  const std::size_t open = line.find_last_of("([{");
  if (open == npos) return {};
  const View group = line.substr(open);
  const View within = trimmed(group.substr(1, group.size() - 2));
  const View number = count_in(within);
  const View rest = trimmed(before(line, group));
  // x(1) and x[1] are names, or else the parser's to refuse.
  const bool attached =
      rest.size() == open && !is_number(trailing_word(rest)) && !rest.ends_with(',');
  if ((number.empty() && (attached || !is_tag(within))) || rest.empty() ||
      ends_with_operator(rest) || rest.ends_with('_') || (attached && !closes(rest.back())) ||
      (attached && line.back() != ')') || (line.back() == '}' && rest.ends_with('}')))
    return {};
  return {group, number, {}, group[0], true};
}

bool opens_a_list(View text) {
  const View rest = trimmed(text.substr(0, text.find_last_not_of(" \t\n;:.$") + 1));
  const std::optional<View> round = inside(rest, "(");
  return is_among(leading_word(rest), "ideal Ideal matrix") || rest.starts_with("⟨") ||
         rest.starts_with('<') || inside(rest, "[{") ||
         (round && find_outside(*round, ",") != npos);
}

// A name, perhaps with arguments, and then :, := or =. `whole` is the line and all that follows it,
// if this is the first line.
Label leading_name(View line, View whole, const std::optional<NameTable>& known) {
  const View name =
      line.substr(0, line.starts_with("_[") ? line.find(']') + 1 : name_run_length(line, 0));
  View rest = trimmed(after(line, name));
  if (name.empty()) return {};
  bool certain = name.starts_with("_[");
  if (rest.starts_with('(') && contains(rest, ")") && is_usual_label(name)) {
    const View arguments = rest.substr(0, rest.find(')') + 1);
    if (contains_any(arguments, "+-*^")) return {};
    certain = contains(arguments, ",") ||
              (known && !known->is_declared(before(line, arguments.substr(arguments.size()))));
    take(rest, arguments);
    if (!certain) return {};
  }
  if (rest.starts_with("==")) return {};
  const bool defines = take(rest, ":=") || take(rest, ":");
  if ((!defines && !take(rest, "=")) || (known && known->can_read(name))) return {};
  const bool numbered = name.ends_with(']') || (name.starts_with('o') && is_number(name.substr(1)));
  certain = certain || (is_usual_label(name) && (defines || known || contains(rest, "="))) ||
            (numbered && known) ||
            (!whole.empty() && opens_a_list(after(whole, before(line, rest))) &&
             (is_usual_label(name) || defines || contains(whole, ",")));
  return certain ? Label{before(line, rest), {}, name, 'n'} : Label{};
}

bool are_consecutive(const std::vector<Label>& labels) {
  for (std::size_t i = 1; i < labels.size(); ++i) {
    const auto last = small_number(labels[i - 1].number);
    if (!last || small_number(labels[i].number) != *last + 1) return false;
  }
  return labels.size() > 1;
}

void blank_all(Excerpt& text, const std::vector<Label>& labels, Reading& reading) {
  const View first = trimmed(labels.front().text);
  const char* what = labels.size() > 1 ? " and the like for labels" : " for a label";
  reading.notes.push_back({text.origin(first), "took " + quote(first) + what});
  for (const Label& label : labels) text.blank(label.text);
}

// Lines that open with 1.1, 1.2, … and a space.
void refuse_section_numbers(const Excerpt& text) {
  std::vector<Label> labels;
  for (View rest = trimmed(text.text); !rest.empty();) {
    const View line = take_filled_line(rest);
    const View number = line.substr(0, line.find(' '));
    if (!contains(number, ".") || number.size() == line.size() || count_in(number).empty()) return;
    labels.push_back({number, count_in(number)});
  }
  if (are_consecutive(labels))
    text.ambiguous(labels[0].text, "the label " + quote(labels[0].text), "a coefficient",
                   "remove it, or write * after it");
}

void blank_trailing_labels(Excerpt& text, Reading& reading) {
  std::vector<Label> labels;
  for (View rest = trimmed(text.text); !rest.empty();) {
    const View line = take_filled_line(rest);
    const Label label = trailing_number(line);
    if (!label.text.empty()) labels.push_back(label);
    if (label.text.empty() && !ends_with_operator(line)) return;
  }
  if (are_consecutive(labels)) blank_all(text, labels, reading);
}

}  // namespace

bool is_usual_label(View name) {
  const View letters = leading(name, is_ascii_letter);
  const bool indexed = letters.size() < name.size();
  return is_among(letters,
                  "f g h p q F G H P Q I J L eq Eq EQ eqn Eqn eqs eqns equation Equation "
                  "equations poly Poly pol polys polynomials gen gens generators sys system "
                  "ideal Ideal basis Basis gb GB") ||
         (indexed && is_among(letters, "e E i j"));
}

Names blank_labels(Excerpt& text, const Context& context, Layout& layout, Reading& reading) {
  std::optional<NameTable> known;
  if (context.known) known.emplace(*context.known, false);
  std::vector<Label> labels;
  const View all = trimmed(text.text);
  for (View rest = all; !rest.empty();) {
    const View line = take_filled_line(rest);
    Label label = leading_number(line);
    if (label.text.empty()) label = leading_name(line, labels.empty() ? all : View(), known);
    if (labels.empty() && label.text.empty()) break;
    if (labels.empty() || label.shape == labels.front().shape) labels.push_back(label);
  }
  Names names;
  if (!labels.empty() && (!labels.front().could_multiply || are_consecutive(labels))) {
    for (const Label& label : labels) {
      if (label.name.empty()) continue;
      names.emplace_back(label.name);
      const View rest = after(all, label.text);
      const View value = leading_digits(rest);
      if (label.name == "p" && !value.empty() && made_of(after(rest, value).substr(0, 1), ",;\n"))
        text.ambiguous(value, "a constant polynomial", "the characteristic",
                       "give that with --characteristic");
    }
    blank_all(text, labels, reading);
    // One label may stand before a whole list.
    for (std::size_t i = 0; labels.size() > 1 && i < labels.size(); ++i)
      layout.starts.push_back(text.position(labels[i].text) + labels[i].text.size());
  }
  blank_trailing_labels(text, reading);
  refuse_section_numbers(text);
  return names;
}

void refuse_numbering(const Excerpt& text, View polynomial) {
  Label label = leading_number(polynomial);
  if (label.text.empty()) label = trailing_number(polynomial);
  if (!label.could_multiply) return;
  text.ambiguous(label.text, "the label " + quote(label.text), "a factor or a term",
                 "remove it, or write the number without brackets and with *");
}

}  // namespace gbref::reading
