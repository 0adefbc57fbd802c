#include "oracle/reader/list/list.hpp"

namespace gbref::reading {

namespace {

bool has_letter(View text) {
  return std::ranges::any_of(
      text, [](char c) { return is_ascii_letter(c) || (c >= '\xc3' && c <= '\xd2'); });
}

// Whether a + or - between two terms lacks the space after it.
bool has_unspaced_sign(View text) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    if ((text[i] != '+' && text[i] != '-') || is_blank(text[i + 1])) continue;
    const View left = trimmed(text.substr(0, i));
    if (!left.empty() && !ends_with_operator(left) && !opens(left.back())) return true;
  }
  return false;
}

// As in 3 x.
bool has_spaced_product(View text) {
  for (std::size_t i = 2; i < text.size(); ++i) {
    if (text[i - 1] == ' ' && is_ascii_letter(text[i]) && is_word_character(text[i - 2]))
      return true;
  }
  return false;
}

// As in 3 x or 3x.
bool has_bare_product(View text) {
  const auto multiplies = [](char a, char b) { return is_digit(a) && is_ascii_letter(b); };
  return has_spaced_product(text) || std::ranges::adjacent_find(text, multiplies) != text.end();
}

// The digits of the longest number that touches no line end.
std::size_t longest_inner_number(View text) {
  std::size_t longest = 0;
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t end = i + leading_digits(text.substr(i)).size();
    if ((i == 0 || text[i - 1] != '\n') && (end == text.size() || text[end] != '\n'))
      longest = std::max(longest, end - i);
    i = end + 1;
  }
  return longest;
}

class Splitter {
 public:
  Splitter(const Excerpt& text, View list, const Layout& layout)
      : text_(text), list_(trimmed(list)), layout_(layout) {}

  std::vector<Excerpt> elements() {
    survey();
    cut();
    refuse_decimal_commas();
    refuse_bullets();
    const bool alone = pieces_.size() == 1 && !layout_.one_of_several;
    std::vector<Excerpt> result;
    result.reserve(pieces_.size());
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      const View piece = without_quotes(pieces_[i].text);
      refuse_lone_number(i);
      refuse_numbering(text_, piece);
      refuse_gaps(text_, piece, alone && !layout_.spaces_multiply, alone);
      result.push_back(text_.slice(piece));
    }
    return result;
  }

 private:
  struct Piece {
    View text;
    char end;  // A comma, a semicolon or a line end; 0 after the last.
  };

  void survey() {
    const View all = text_.text;
    View previous;
    for (View rest = all.substr(text_.position(list_) - text_.column(list_))
                         .substr(0, text_.column(list_) + list_.size());
         !rest.empty();) {
      const View whole = take_line(rest);
      const View line = trimmed(whole);
      if (line.empty()) continue;
      punctuated_ = punctuated_ || line.back() == ',' || line.back() == ';' || line.front() == ',';
      // A line that opens with * or ^ was cut at a fixed width, and not by its writer.
      const char sign = operator_at(line, 0).sign;
      if (sign == '*' || sign == '^' || previous.ends_with('^'))
        cut_at_ = std::max(cut_at_, previous.size());
      width_ = std::max(width_, whole.size());
      previous = whole;
    }
  }

  bool follows_label(View next) const {
    const auto start = std::ranges::upper_bound(layout_.starts, text_.position(next));
    return start != layout_.starts.begin() && start[-1] > break_;
  }

  std::size_t length_of_line() const { return break_ - (text_.text.rfind('\n', break_ - 1) + 1); }

  // Whether the line that ends at the break is as long as a program that wraps lines leaves them.
  bool fills_the_width(bool between_digits) const {
    const bool usual = width_ == 72 || width_ == 76 || (width_ >= 78 && width_ <= 80);
    return length_of_line() == width_ && (cut_at_ == width_ || (usual && between_digits));
  }

  // Many lists have a line that ends with a number and a next that opens with one. The two are
  // suspect if they are far longer than the others, or together as long as the longest. A short
  // constant is suspect only at the end of a line that a program may have cut.
  bool could_be_one_number(View above, View right) const {
    const View left = trailing_word(above);
    const bool raised = before(above, left).ends_with('^') || before(above, left).ends_with("**");
    if (right.size() > 1 && right[0] == '0') return true;
    const std::size_t together = left.size() + right.size();
    if (left.size() < 3 && (width_ < 60 || length_of_line() < width_)) return false;
    if (raised || !is_number(left) || together < (right.size() > 1 ? 6 : 12)) return false;
    return std::max(left.size(), right.size()) > longest_number_ + 1 ||
           (longest_number_ >= 8 && together + 1 >= longest_number_ &&
            together <= longest_number_ + 1);
  }

  [[noreturn]] void refuse_break(View above, View next, const std::string& remedy) const {
    text_.ambiguous(next, "the rest of " + quote_end(above),
                    "the new polynomial " + quote_start(next), remedy);
  }

  // Whether the line end between them parts two polynomials.
  bool parts(View above, View next) {
    if (next.empty() || next[0] == ',' || next[0] == ';') return false;
    if (follows_label(next)) return true;
    const Operator sign = operator_at(next, 0);
    if (ends_with_operator(above) || (sign.sign != 0 && sign.sign != '+' && sign.sign != '-'))
      return false;
    if (!indentation_) indentation_ = text_.column(above);
    const bool indented = text_.column(next) > *indentation_;
    const bool labelled = !layout_.starts.empty();
    const View line = next.substr(0, next.find('\n'));
    if (sign.sign != 0) {
      const bool leads =
          sign.sign == '-' && line.size() > sign.length && !is_blank(line[sign.length]);
      if (punctuated_ && (indented || layout_.bracketed)) return false;
      if (!leads && (labelled || layout_.separated)) return false;
      if (labelled && text_.column(next) >= *indentation_) return false;
      const bool equations = contains(above, "=");
      if (equations && contains(line, "=")) return true;
      // Where signs between terms have spaces round them, one without begins a polynomial.
      if (leads && spaced_ && !punctuated_ && !labelled && !indented && !layout_.bracketed &&
          !equations && !contains(line, "=") && has_letter(line) && !has_unspaced_sign(above) &&
          !has_unspaced_sign(line) && !fills_the_width(false))
        return true;
      refuse_break(above, next, "end the line above with the sign, or with a comma");
    }
    if (contains(above, "=") && contains(line, "=")) return true;
    const bool between_digits = is_digit(above.back()) && is_digit(next[0]);
    if (made_of(above, "0123456789 ") && pieces_.empty() &&
        (*indentation_ > text_.column(next) || contains(above, "  ")))
      text_.fail(above,
                 "these look like exponents printed above their line; paste the one-line form");
    const bool in_number = between_digits && could_be_one_number(above, leading_digits(next));
    const bool in_product = has_spaced_product(above) && contains_any(above.substr(1), "+-") &&
                            !contains_any(line, "+-=");
    if (punctuated_ || labelled || in_number || in_product || fills_the_width(between_digits) ||
        (indented && (between_digits || bare_products_)) ||
        (has_commas_ && (between_digits || bare_products_)))
      refuse_break(above, next, "join the lines, or end the line above with a comma");
    return true;
  }

  void cut() {
    std::size_t start = 0;
    std::size_t depth = 0;
    for (std::size_t i = 0; start < list_.size();) {
      const bool at_end = i >= list_.size();
      const char c = at_end ? '\0' : list_[i];
      if (opens(c)) ++depth;
      if (closes(c) && depth > 0) --depth;
      const bool separator =
          depth == 0 && (c == ',' || c == ';') && (i == 0 || list_[i - 1] != '\\');
      if (!at_end && !separator && (c != '\n' || depth > 0)) {
        ++i;
        continue;
      }
      const View piece = trimmed(list_.substr(start, i - start));
      const View next = trimmed(list_.substr(std::min(i + 1, list_.size())));
      if (piece.empty()) text_.fail(list_.substr(i), "expected a polynomial before this separator");
      break_ = text_.position(list_) + i;
      i = list_.size() - next.size();
      if (c == '\n' && !parts(piece, next)) continue;
      pieces_.push_back({piece, c});
      start = i;
      indentation_.reset();
    }
  }

  // Systems print x-1,2*y with no space after any comma. The 1,2 could be a number only if the
  // text parts its polynomials in another way too, or has spaces as people write them.
  void refuse_decimal_commas() const {
    View suspect;
    bool compact = false;
    bool by_hand = spaced_;
    bool other_separators = false;
    for (std::size_t i = 0; i + 1 < pieces_.size(); ++i) {
      const View left = pieces_[i].text;
      const View right = pieces_[i + 1].text;
      const View gap = before(after(list_, left), right);
      other_separators = other_separators || pieces_[i].end != ',';
      by_hand = by_hand || (gap != "," && !contains(gap, "\n"));
      if (gap != ",") continue;
      const View whole = trailing_word(left);
      const View rest = before(left, whole);
      const View fraction = leading_digits(right);
      if (!is_number(whole) || fraction.empty() || rest.ends_with('^') || rest.ends_with("**")) {
        compact = true;
        continue;
      }
      const View number(whole.begin(), fraction.end());
      if ((whole == "0" && !rest.empty() && !contains(left, "=")) ||
          (fraction.size() > 1 && fraction[0] == '0'))
        refuse_comma(number);
      // As in x = 2,25. Hardly anyone puts a constant after other polynomials.
      by_hand =
          by_hand || (fraction == right && right != "0" && !rest.empty() && !layout_.bracketed);
      if (suspect.empty()) suspect = number;
    }
    if (!suspect.empty() && (other_separators || (by_hand && !compact))) refuse_comma(suspect);
  }

  [[noreturn]] void refuse_comma(View number) const {
    text_.ambiguous(number.substr(number.find(',')),
                    "the number " + quote(number) + " with a decimal comma or grouped digits",
                    "the end of one polynomial and the start of another",
                    "write 0.5 or 1000, or a space after the comma");
  }

  void refuse_bullets() const {
    const auto bulleted = [](const Piece& piece) { return piece.text.starts_with("- "); };
    if (pieces_.size() > 1 && !layout_.bracketed && layout_.starts.empty() &&
        contains(list_, "\n") && std::ranges::all_of(pieces_, bulleted))
      text_.ambiguous(list_, "a bullet", "a minus sign", "remove it, or the space after it");
  }

  // A number on a line of its own makes the unit ideal, which is seldom what it is there for.
  void refuse_lone_number(std::size_t i) const {
    const Piece& piece = pieces_[i];
    if (pieces_.size() == 1 || layout_.bracketed || piece.text == "0" || has_letter(piece.text))
      return;
    // It may head the text, or follow the variable of an msolve file.
    const bool heads = i + 1 < pieces_.size() && i == (is_name_run(pieces_[0].text) ? 1 : 0) &&
                       contains(before(after(list_, piece.text), pieces_[i + 1].text), "\n");
    const bool counts = heads && i == 0 && small_number(piece.text) == pieces_.size() - 1;
    const bool by_lines = heads || piece.end == '\n' || (i > 0 && pieces_[i - 1].end == '\n');
    if (counts || (by_lines && piece.text != "1")) {
      text_.ambiguous(piece.text, "a constant polynomial",
                      "a count, a characteristic or the rest of a line",
                      "remove it, or put the polynomials in [ ] with commas");
    }
  }

  // As in a Python list of strings, or a column of a spreadsheet.
  static View without_quotes(View piece) {
    for (const auto& [open, close] :
         {std::pair<View, View>{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}, {"`", "`"}}) {
      if (piece.size() > open.size() + close.size() && piece.starts_with(open) &&
          piece.ends_with(close))
        return trimmed(piece.substr(open.size(), piece.size() - open.size() - close.size()));
    }
    return piece;
  }

  const Excerpt& text_;
  View list_;
  const Layout& layout_;
  std::vector<Piece> pieces_;
  bool has_commas_ = find_outside(list_, ",") != npos || find_outside(list_, ";") != npos;
  bool punctuated_ = layout_.bracketed && has_commas_;  // Separators part it, and line ends do not.
  bool spaced_ = has_any_part(list_, {" + ", " - ", " − "});
  bool bare_products_ = has_bare_product(list_);
  std::size_t longest_number_ = longest_inner_number(list_);
  std::size_t width_ = 0;                   // Of the longest line.
  std::size_t cut_at_ = 0;                  // The width at which a line was evidently cut.
  std::size_t break_ = 0;                   // The position of the line end that is being judged.
  std::optional<std::size_t> indentation_;  // Of the polynomial that is being read.
};

}  // namespace

std::vector<Excerpt> split_list(const Excerpt& text, View list, const Layout& layout) {
  if (trimmed(list).empty()) return {};
  return Splitter(text, list, layout).elements();
}

std::vector<Excerpt> split_printed(const Excerpt& text, View list) {
  return split_list(text, list, {.bracketed = true, .separated = true});
}

}  // namespace gbref::reading
