#include "oracle/reader/text/scan.hpp"

#include <algorithm>

namespace gbref::reading {

View trimmed(View text) {
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  return text;
}

View before(View text, View part) {
  return text.substr(0, static_cast<std::size_t>(part.data() - text.data()));
}

View after(View text, View part) { return text.substr(before(text, part).size() + part.size()); }

View leading(View text, bool (*is_in_class)(char)) {
  return {text.begin(), std::ranges::find_if_not(text, is_in_class)};
}

View leading_word(View text) {
  std::size_t end = 0;
  while (end < text.size() && !is_digit(text[0])) {
    std::size_t length = is_word_character(text[end]) ? 1 : letter_length(text, end);
    if (const auto digit = end > 0 ? subscript_at(text, end) : std::nullopt) length = digit->length;
    if (length == 0) break;
    end += length;
  }
  return text.substr(0, end);
}

View trailing_word(View text) {
  return {std::find_if_not(text.rbegin(), text.rend(), is_word_character).base(), text.end()};
}

bool is_name_run(View text) { return !text.empty() && name_run_length(text, 0) == text.size(); }

bool ends_with_operator(View text) {
  for (std::size_t length = 1; length <= std::min<std::size_t>(text.size(), 6); ++length) {
    if (operator_at(text, text.size() - length).length == length) return true;
  }
  return false;
}

std::optional<std::size_t> small_number(View text) {
  if (!is_number(text) || text.size() > 9) return std::nullopt;
  return std::stoul(std::string(text));
}

bool take(View& text, View prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  text = after(text, leading(text, is_blank));
  return true;
}

bool take_word(View& text, View word) { return leading_word(text) == word && take(text, word); }

std::size_t find_word(View text, View word, std::size_t from) {
  for (std::size_t at = text.find(word, from); at != npos; at = text.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || !is_word_character(text[at - 1])) &&
        (end == text.size() || !is_word_character(text[end])))
      return at;
  }
  return npos;
}

bool is_among(View word, View words) { return is_word(word) && find_word(words, word) != npos; }

bool has_any_word(View text, View words) {
  return std::ranges::any_of(tokens(words, " "),
                             [&](View w) { return find_word(text, w) != npos; });
}

bool has_any_part(View text, const Views& parts) {
  return std::ranges::any_of(parts, [&](View part) { return contains(text, part); });
}

View take_line(View& text) {
  const View line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

View take_filled_line(View& text) {
  take(text, "");
  return trimmed(take_line(text));
}

std::size_t string_length(View text, std::size_t offset) {
  const char quote = text[offset];
  if (quote != '"' && quote != '\'') return 0;
  const char last = offset > 0 ? text[offset - 1] : ' ';
  // After a name it is a prime, unless the name is Python's f or r.
  const bool prefixed = (last == 'f' || last == 'r') &&
                        (offset == 1 || contains("([=, ", text.substr(offset - 2, 1)));
  if (last == '\\' ||
      (quote == '\'' && !prefixed && (is_word_character(last) || closes(last) || last == '\'')))
    return 0;
  const View mark = text.substr(offset, text.substr(offset, 3) == std::string(3, quote) ? 3 : 1);
  for (std::size_t i = offset + mark.size(); i < text.size(); i += text[i] == '\\' ? 2U : 1U) {
    if (text[i] == quote && text.substr(i).starts_with(mark)) return i + mark.size() - offset;
    if (text[i] == '\n' && mark == "'") break;
  }
  return 0;
}

std::string without_strings(View text) {
  std::string code;
  for (std::size_t i = 0; i < text.size(); ++i) {
    code += text[i];
    if (const std::size_t length = string_length(text, i)) code += text[i += length - 1];
  }
  return code;
}

std::size_t partner(View text, std::size_t open) {
  std::size_t depth = 0;
  for (std::size_t i = open; i < text.size(); ++i) {
    const char c = text[i];
    if (opens(c)) ++depth;
    if (closes(c) && --depth == 0) return i;
    if (c == '"' || c == '\'') i += std::max<std::size_t>(string_length(text, i), 1) - 1;
  }
  return npos;
}

std::size_t next_item(View text, std::size_t offset) {
  const char c = text[offset];
  if (opens(c)) return std::min(partner(text, offset), text.size() - 1) + 1;
  return offset +
         (c == '"' || c == '\'' ? std::max<std::size_t>(string_length(text, offset), 1) : 1);
}

std::optional<View> inside(View text, View brackets) {
  if (text.size() < 2 || brackets.find(text.front()) == npos) return std::nullopt;
  const char close = text.front() == '(' ? ')' : text.front() == '[' ? ']' : '}';
  if (text.back() != close || partner(text, 0) != text.size() - 1) return std::nullopt;
  return trimmed(text.substr(1, text.size() - 2));
}

std::optional<View> unquoted(View text) {
  if (text.empty() || string_length(text, 0) != text.size()) return std::nullopt;
  const std::size_t mark = text.size() > 2 && text[1] == text[0] ? 3 : 1;
  return text.substr(mark, text.size() - 2 * mark);
}

View last_group(View text) {
  std::size_t last = 0;
  if (!text.empty() && closes(text.back()))
    for (std::size_t i = 0; i < text.size(); i = next_item(text, i)) last = i;
  return text.substr(inside(text.substr(last), "([{") ? last : text.size());
}

std::size_t find_outside(View text, View sign) {
  if (!contains(text, sign)) return npos;
  for (std::size_t i = 0; i < text.size(); i = next_item(text, i)) {
    if (text[i] == sign[0] && text.substr(i).starts_with(sign)) return i;
  }
  return npos;
}

Views split(View text, View separators) {
  Views parts;
  std::size_t start = 0;
  for (std::size_t i = 0; i < text.size(); i = next_item(text, i)) {
    if (text[i] != separators.front() && text[i] != separators.back()) continue;
    parts.push_back(trimmed(text.substr(start, i - start)));
    start = i + 1;
  }
  if (const View last = trimmed(text.substr(start)); !last.empty()) parts.push_back(last);
  return parts;
}

Views tokens(View text, View separators) {
  Views parts;
  for (std::size_t i = text.find_first_not_of(separators); i != npos;) {
    const std::size_t end = text.find_first_of(separators, i);
    parts.push_back(text.substr(i, end - i));
    i = text.find_first_not_of(separators, end);
  }
  return parts;
}

}  // namespace gbref::reading
