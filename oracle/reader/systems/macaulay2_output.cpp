// What Macaulay2 prints. A value is a block of rows. One that is too wide is cut into strips, with
// a line of dashes between them; a string is only wrapped.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::macaulay2_output {

namespace {

// The "o3 =" or "o3 :" with which a line opens.
View label_of(View line, char sign) {
  line = trimmed(line);
  const View word = leading_word(line);
  const View rest = trimmed(after(line, word));
  const bool labelled =
      word.starts_with('o') && is_number(word.substr(1)) && rest.starts_with(sign);
  return labelled ? before(line, rest.substr(1)) : line.substr(0, 0);
}

// Without the degree that stands before a row of a matrix, as in {-2} | x2-y |.
View without_degree(View row) {
  row = trimmed(row);
  if (row.starts_with('{') && row.find('}') != npos &&
      made_of(row.substr(1, row.find('}') - 1), "-0123456789, ")) {
    const View rest = trimmed(row.substr(row.find('}') + 1));
    if (rest.starts_with('|')) return rest;
  }
  return row;
}

bool is_rule(View line) { return trimmed(line).size() > 2 && made_of(line, "- "); }
bool is_raised(View row) { return made_of(row, "0123456789 "); }

class Output {
 public:
  explicit Output(Excerpt text) : text_(std::move(text)) {}

  Reading read() {
    find_strips();
    if (strips_.empty()) text_.fail(text_.text, "expected a value here");
    if (!without_degree(strips_[0][0]).starts_with('|')) return read_expression();
    reading_.short_form = true;
    if (strips_[0].size() == 1) {
      read_row();
    } else {
      read_column();
    }
    if (entries_ && *entries_ != reading_.elements.size()) {
      text_.fail(type_, "by this line the matrix has " + std::to_string(*entries_) +
                            " entries, but " + std::to_string(reading_.elements.size()) +
                            " were read; paste toString of it");
    }
    return std::move(reading_);
  }

 private:
  void find_strips() {
    Views lines;
    for (View rest = text_.text; !rest.empty();) {
      View line = take_line(rest);
      if (!is_rule(line)) line = line.substr(0, line.find("-- "));
      if (!type_.empty() && !trimmed(line).empty())
        text_.fail(trimmed(line), "give one value only, and nothing after its type");
      if (!label_of(line, ':').empty()) {
        read_type(line, lines);
      } else if (!trimmed(line).empty() || !lines.empty()) {
        lines.push_back(line);
      }
    }
    while (!lines.empty() && trimmed(lines.back()).empty()) lines.pop_back();
    if (!lines.empty()) strips_.emplace_back();
    for (const View line : lines) {
      if (const View label = label_of(line, '='); !label.empty()) {
        if (labelled_) text_.fail(label, "give one value only");
        labelled_ = true;
        text_.blank(label);
      }
      if (!is_rule(line)) {
        strips_.back().push_back(line);
        continue;
      }
      if (strips_.back().empty()) text_.fail(line, "expected a row above this line");
      margin_ = line.find('-');
      width_ = trimmed(line).size();
      strips_.emplace_back();
    }
    if (!strips_.empty() && strips_.back().empty())
      text_.fail(lines.back(), "expected a row below this line");
  }

  // The ranks of the modules stand above "o3 : Matrix R  <--- R".
  void read_type(View line, Views& lines) {
    type_ = trimmed(line);
    if (lines.size() < 2 || !contains(line, "Matrix") || !is_raised(lines.back())) return;
    const Views ranks = tokens(lines.back(), " ");
    lines.pop_back();
    if (ranks.size() == 2)
      entries_ = small_number(ranks[0]).value_or(0) * small_number(ranks[1]).value_or(0);
  }

  // A strip ends at a space if it can, and the space is lost. It ends inside a term only if there
  // is no sign in its last two thirds.
  enum class Cut { at_space, in_entry, either };
  Cut cut_between(View left, View right) const {
    if (left.ends_with('|') || right.starts_with('|')) return Cut::at_space;
    if (contains("+-/^_(,", left.substr(left.size() - 1)) || contains("+/^_),", right.substr(0, 1)))
      return Cut::in_entry;
    if (left.size() < width_) return Cut::at_space;
    const bool could_part =
        !std::ranges::all_of(left.substr(left.size() - 2 * width_ / 3), is_alphanumeric);
    return could_part && is_alphanumeric(right[0]) && is_alphanumeric(left.back()) ? Cut::at_space
                                                                                   : Cut::either;
  }

  Excerpt joined_row(bool doubts_are_spaces, View& doubt) const {
    Excerpt row;
    for (std::size_t i = 0; i < strips_.size(); ++i) {
      const View part = trimmed(strips_[i][0]);
      if (strips_[i].size() != 1 || part.empty())
        text_.fail(part, "expected one row between the lines of dashes");
      const Cut cut = i == 0 ? Cut::in_entry : cut_between(trimmed(strips_[i - 1][0]), part);
      if (cut == Cut::either) doubt = part;
      if (cut == Cut::at_space || (cut == Cut::either && doubts_are_spaces)) row.text += ' ';
      row.append(text_, part);
    }
    return row;
  }

  void add_entries(const Excerpt& row) {
    const View bars = without_degree(row.text);
    if (bars.size() < 2 || !bars.starts_with('|') || !bars.ends_with('|'))
      row.fail(bars, "expected a row of a matrix, between | and |");
    for (const View entry : tokens(bars.substr(1, bars.size() - 2), " \t"))
      reading_.elements.push_back(row.slice(entry));
  }

  void read_row() {
    View doubt;
    add_entries(joined_row(false, doubt));
    if (doubt.empty()) return;
    if (!entries_) {
      reading_.notes.push_back({text_.origin(doubt),
                                "took this for the rest of the entry above; the line with the "
                                "matrix's type would confirm it"});
    } else if (*entries_ > reading_.elements.size()) {
      reading_.elements.clear();
      add_entries(joined_row(true, doubt));
    }
  }

  void read_column() {
    const std::size_t height = strips_[0].size();
    for (std::size_t i = 0; i < height; ++i) {
      Excerpt row;
      for (const Views& strip : strips_) {
        if (strip.size() != height)
          text_.fail(strip[0], "these rows are not as many as the first ones");
        const View part = trimmed(strip[i]);
        if (part.starts_with('|') || strip[i].find_first_not_of(' ') > margin_) row.text += ' ';
        row.append(text_, part);
      }
      add_entries(row);
      if (reading_.elements.size() != i + 1)
        text_.fail(trimmed(strips_[0][i]), "a matrix of generators has one row or one column");
    }
  }

  // Exponents stand in the row above, over spaces.
  void append_raised(Excerpt& line, View above, View row) const {
    std::size_t kept = 0;
    for (const View digits : tokens(above, " ")) {
      const std::size_t at = before(above, digits).size();
      if (at == 0 || at > row.size() || !is_word_character(row[at - 1]) ||
          !made_of(row.substr(at, digits.size()), " "))
        text_.fail(digits, "this is no exponent of the row below; paste toString of the value");
      line.append(text_, row.substr(kept, at - kept));
      line.text += '^';
      line.append(text_, digits);
      kept = std::min(at + digits.size(), row.size());
    }
    line.append(text_, row.substr(kept));
  }

  Reading read_expression() {
    Excerpt line;
    const bool has_exponents = strips_[0].size() > 1 && is_raised(strips_[0][0]);
    for (const Views& strip : strips_) {
      if (has_exponents && strip.size() == 2 && is_raised(strip[0])) {
        Excerpt part;
        append_raised(part, strip[0], strip[1]);
        if (line.text.ends_with(',')) line.text += ' ';
        line.append(part, trimmed(part.text));
        continue;
      }
      for (std::size_t i = 0; i < strip.size(); ++i) {
        if (i > 0 &&
            (has_exponents || (is_raised(strip[i]) && contains(trimmed(strip[i - 1]), "  "))))
          text_.fail(trimmed(strip[i]),
                     "fractions and indices that take several rows are not read; paste toString of "
                     "the value");
        // A short line was broken by hand, and is left to the rules for any list.
        if (i > 0 && strip[i - 1].size() < 60 &&
            !(labelled_ && is_digit(line.text.empty() ? ' ' : line.text.back()) &&
              !leading_digits(trimmed(strip[i])).empty()))
          line.text += '\n';
        if (line.text.ends_with(',')) line.text += ' ';
        line.append(text_, trimmed(strip[i]));
      }
    }
    View value = trimmed(line.text);
    if (take_word(value, "ideal") || take_word(value, "matrix"))
      if (value.starts_with("{{") && inside(value, "{")) value = *inside(value, "{");
    reading_.elements = split_printed(line, inside(value, "({").value_or(value));
    return std::move(reading_);
  }

  Excerpt text_;
  std::vector<Views> strips_;
  std::size_t margin_ = 0;
  std::size_t width_ = 0;
  bool labelled_ = false;
  View type_;
  std::optional<std::size_t> entries_;  // As the type says.
  Reading reading_{"Macaulay2's output"};
};

}  // namespace

}  // namespace gbref::reading::macaulay2_output

std::optional<gbref::reading::Reading> gbref::reading::read_macaulay2_output(
    const Excerpt& text, const Context& context) {
  View rest = text.text;
  View line = take_filled_line(rest);
  if (macaulay2_output::is_raised(line)) line = take_filled_line(rest);
  const View label = macaulay2_output::label_of(line, '=');
  const bool labelled = !label.empty() && !context.knows(leading_word(label));
  const bool whole_matrix = line.starts_with("matrix {") && trimmed(text.text).ends_with('}') &&
                            !contains(text.text, "=");
  if (!labelled && !whole_matrix && !macaulay2_output::without_degree(line).starts_with('|'))
    return std::nullopt;
  return macaulay2_output::Output(text).read();
}
