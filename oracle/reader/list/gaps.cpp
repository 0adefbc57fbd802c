#include "oracle/reader/list/list.hpp"

namespace gbref::reading {

namespace {

bool has_product_sign(View text) {
  for (std::size_t i = text.find('*'); i != npos; i = text.find('*', i + 2)) {
    if (!text.substr(i).starts_with("**")) return true;
  }
  return false;
}

// A + or - between two terms, with no space on either side.
std::size_t first_tight_sign(View text) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    if ((text[i] == '+' || text[i] == '-') && !is_blank(text[i + 1]) &&
        (is_word_character(text[i - 1]) || closes(text[i - 1])))
      return i;
  }
  return npos;
}

// The factor with which the text ends, without its exponent.
View last_base(View text) {
  const View rest = before(text, trailing_word(text));
  if (rest.ends_with('^')) return trailing_word(rest.substr(0, rest.size() - 1));
  return trailing_word(rest.ends_with("**") ? rest.substr(0, rest.size() - 2) : text);
}

}  // namespace

void refuse_gaps(const Excerpt& text, View polynomial, bool spaces_may_separate, bool is_alone) {
  if (!contains_any(polynomial, " \t")) return;
  const bool starred = has_product_sign(polynomial);
  const std::size_t tight = first_tight_sign(polynomial);
  const std::size_t first_sign = polynomial.find_first_of("+-", 1);
  const std::size_t last_sign = polynomial.find_last_of("+-");
  for (std::size_t i = 0; i < polynomial.size();) {
    if (!is_blank(polynomial[i])) {
      i = next_item(polynomial, i);
      continue;
    }
    const View left = polynomial.substr(0, i);
    const View right = trimmed(polynomial.substr(i));
    const View gap = before(polynomial.substr(i), right);
    i += gap.size();
    if (contains(gap, "\n") || ends_with_operator(left) || right.empty()) continue;
    const Operator sign = operator_at(right, 0);
    const bool wide = gap != " ";
    bool doubtful = false;
    if (sign.sign != 0) {
      const bool leads =
          sign.sign == '-' && right.size() > sign.length && !is_blank(right[sign.length]);
      doubtful = leads && (wide || (spaces_may_separate && tight != npos));
    } else {
      const View base = last_base(left);
      const bool coefficient = is_number(base) && !before(left, base).ends_with('/');
      const bool opening = made_of(left.substr(0, 200), "-0123456789/.()");
      // Nobody writes 1 x or x x for a product.
      const bool odd = (coefficient && base == "1" && !before(left, base).ends_with('.')) ||
                       (!base.empty() && base == leading_word(right));
      // Nor y x, in the middle of the only polynomial.
      const bool reversed = spaces_may_separate && base.size() == 1 && first_sign < left.size() &&
                            last_sign >= i && leading_word(right).size() == 1 && right[0] < base[0];
      doubtful = wide || odd || reversed ||
                 (!opening && starred && (is_alone || !is_number(base))) ||
                 (spaces_may_separate && tight < left.size());
    }
    if (doubtful) {
      text.ambiguous(gap, "one polynomial",
                     "the two " + quote_end(left) + " and " + quote_start(right),
                     sign.sign != 0 ? "close the gap, or write a comma" : "write * or a comma");
    }
  }
}

}  // namespace gbref::reading
