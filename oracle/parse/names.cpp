#include "oracle/parse/names.hpp"

#include <array>
#include <set>

#include "oracle/format/limits.hpp"
#include "oracle/format/source.hpp"
#include "oracle/parse/characters.hpp"

namespace gbref {

namespace {

struct Greek {
  std::string_view word;
  std::string_view letter;
};

constexpr std::array<Greek, 33> greek{
    {{"alpha", "α"},  {"beta", "β"},   {"gamma", "γ"}, {"delta", "δ"},   {"epsilon", "ε"},
     {"zeta", "ζ"},   {"eta", "η"},    {"theta", "θ"}, {"iota", "ι"},    {"kappa", "κ"},
     {"lambda", "λ"}, {"mu", "μ"},     {"nu", "ν"},    {"xi", "ξ"},      {"pi", "π"},
     {"rho", "ρ"},    {"sigma", "σ"},  {"tau", "τ"},   {"upsilon", "υ"}, {"phi", "φ"},
     {"chi", "χ"},    {"psi", "ψ"},    {"omega", "ω"}, {"Gamma", "Γ"},   {"Delta", "Δ"},
     {"Theta", "Θ"},  {"Lambda", "Λ"}, {"Xi", "Ξ"},    {"Pi", "Π"},      {"Sigma", "Σ"},
     {"Phi", "Φ"},    {"Psi", "Ψ"},    {"Omega", "Ω"}}};

const Greek* greek_word_at(std::string_view text, std::size_t offset) {
  for (const Greek& entry : greek) {
    if (text.substr(offset).starts_with(entry.word)) return &entry;
  }
  return nullptr;
}

// Of an index such as [1,2] or {12}, with its brackets; 0 if there is none.
std::size_t index_length(std::string_view text, std::size_t offset, char open, char close) {
  if (offset >= text.size() || text[offset] != open) return 0;
  std::size_t end = offset + 1;
  while (end < text.size() &&
         (is_digit(text[end]) || text[end] == ',' || (open == '{' && is_ascii_letter(text[end]))))
    ++end;
  return end > offset + 1 && end < text.size() && text[end] == close ? end + 1 - offset : 0;
}

std::size_t letter_or_command_length(std::string_view text, std::size_t offset) {
  if (offset < text.size() && text[offset] == '\\') {
    const Greek* entry = greek_word_at(text, offset + 1);
    return entry != nullptr ? 1 + entry->word.size() : 0;
  }
  return letter_length(text, offset);
}

// The spelling that all the forms of a name share.
std::string key_of(std::string_view run) {
  std::string key;
  for (std::size_t i = 0; i < run.size();) {
    if (const Greek* entry = run[i] == '\\' ? greek_word_at(run, i + 1) : nullptr) {
      key += entry->letter;
      i += 1 + entry->word.size();
    } else if (const std::optional<Digit> digit = subscript_at(run, i)) {
      key += digit->value;
      i += digit->length;
    } else {
      // x_1_11 and x_11_1 are different names, so a break between digits counts as a comma.
      const bool is_mark = std::string_view("_[]{}()").find(run[i]) != std::string_view::npos;
      const bool parts_digits =
          !key.empty() && is_digit(key.back()) && i + 1 < run.size() && is_digit(run[i + 1]);
      if (!is_mark || parts_digits) key += is_mark ? ',' : run[i];
      ++i;
    }
  }
  return key;
}

// The x of x12.
std::string stem_of_key(const std::string& key) {
  return key.substr(0, key.find_first_of("0123456789"));
}

// The key with a Greek word at its start turned into the letter, or the reverse.
std::optional<std::string> greek_alias(const std::string& key) {
  const std::string stem = stem_of_key(key);
  for (const Greek& entry : greek) {
    if (stem == entry.word) return std::string(entry.letter) + key.substr(stem.size());
    if (stem == entry.letter) return std::string(entry.word) + key.substr(stem.size());
  }
  return std::nullopt;
}

bool is_one_letter(const std::string& text) { return letter_length(text, 0) == text.size(); }

bool naturally_before(const std::string& a, const std::string& b) {
  const auto parts = [](const std::string& name) {
    const std::string key = key_of(name);
    return std::tuple(stem_of_key(key), key.size(), key, name);
  };
  return parts(a) < parts(b);
}

// Whether a run that nobody declared can only be one name.
bool is_surely_one_name(const std::string& run, const std::set<std::string>& runs, bool has_signs) {
  const std::string key = key_of(run);
  const std::string stem = stem_of_key(key);
  if (key.find_first_not_of("0123456789,", stem.size()) != std::string::npos) return false;
  const auto alone = [&](char c) { return runs.contains(std::string(1, c)); };
  if (is_one_letter(stem)) return run == stem || run != key || !runs.contains(stem);
  if (greek_alias(key) ||
      (run.size() > 2 && run[1] == '_' && run.find('_', 2) == std::string::npos))
    return true;
  if (has_signs) return !std::ranges::all_of(stem, alone);
  // A word has a vowel, and is not made of the letters that stand alone elsewhere.
  return stem.size() >= 4 && std::ranges::all_of(stem, is_ascii_letter) &&
         stem.find_first_of("aeiouAEIOU") != std::string::npos && !std::ranges::is_sorted(stem) &&
         !std::ranges::all_of(stem, alone);
}

}  // namespace

std::size_t name_run_length(std::string_view text, std::size_t offset) {
  std::size_t end = offset + letter_or_command_length(text, offset);
  if (end == offset && offset + 1 < text.size() && text[offset] == '_' &&
      (is_digit(text[offset + 1]) || is_ascii_letter(text[offset + 1]))) {
    ++end;
  }
  while (end > offset && end < text.size()) {
    std::size_t length = letter_or_command_length(text, end) + index_length(text, end, '[', ']');
    if (is_digit(text[end]) || text[end] == '\'') length = 1;
    if (text[end] == '_')
      length = 1 + index_length(text, end + 1, '{', '}') + index_length(text, end + 1, '(', ')');
    if (const std::optional<Digit> digit = subscript_at(text, end)) length = digit->length;
    if (length == 0) break;
    end += length;
  }
  return end - offset;
}

std::vector<std::string_view> name_runs(std::string_view text) {
  std::vector<std::string_view> runs;
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t length = name_run_length(text, i);
    if (length > 0) runs.push_back(text.substr(i, length));
    i += length > 0 ? length
                    : std::max<std::size_t>({number_length(text, i), command_length(text, i), 1});
  }
  return runs;
}

bool is_greek_word(std::string_view word) {
  const Greek* entry = greek_word_at(word, 0);
  return entry != nullptr && entry->word == word;
}

void require_at_most(std::size_t count, std::size_t limit, const std::string& what,
                     const std::string& unit) {
  if (count > limit) throw BadInput(what + " passes the limit of " + counted(limit, unit));
}

void require_valid_names(const Names& names) {
  if (names.size() > max_variables)
    throw BadInput(std::to_string(names.size()) + " variables pass the limit of " +
                   std::to_string(max_variables));
  std::set<std::string> seen;
  for (const std::string& name : names) {
    require_at_most(name.size(), limits::name_bytes, "the name " + quote(name), "byte");
    const std::size_t run = name_run_length(name, 0);
    if (run == 0 || run + index_length(name, run, '(', ')') != name.size())
      throw BadInput(quote(name) +
                     " is not a name: use a letter, then letters, digits or an index");
    if (!seen.insert(name).second)
      throw BadInput("the variable " + quote(name) + " is listed twice");
  }
}

Names infer_names(const std::vector<std::string_view>& texts, std::size_t& text_index,
                  bool has_signs) {
  std::set<std::string> runs;
  std::vector<std::tuple<std::string, std::size_t, std::size_t>> sightings;  // Run, text, offset.
  for (text_index = 0; text_index < texts.size(); ++text_index) {
    const std::string_view text = texts[text_index];
    for (const std::string_view name : name_runs(text)) {
      const auto i = static_cast<std::size_t>(name.data() - text.data());
      if (index_length(text, i + name.size(), '(', ')') != 0)
        throw SyntaxError(
            i, "ambiguous: an indexed name, or a product; declare the variables with --variables");
      const auto [run, is_new] = runs.emplace(name);
      if (is_new) sightings.emplace_back(*run, text_index, i);
      if (runs.size() > 4 * max_variables)
        throw SyntaxError(i, "the variables pass the limit of " + std::to_string(max_variables));
    }
  }
  Names names;
  std::set<std::string> keys;
  for (const auto& [run, text, offset] : sightings) {
    if (!is_surely_one_name(run, runs, has_signs)) {
      text_index = text;
      throw SyntaxError(offset, "ambiguous: " + quote(run) +
                                    " could be one variable, or a product or power of "
                                    "shorter ones; declare the variables with --variables");
    }
    const std::string key = key_of(run);
    if (keys.contains(greek_alias(key).value_or(key)) || !keys.insert(key).second) continue;
    names.push_back(run.starts_with('\\') ? key : run);
  }
  std::sort(names.begin(), names.end(), naturally_before);
  return names;
}

NameTable::NameTable(Names names, bool bare_exponents)
    : names_(std::move(names)),
      single_letters_(std::ranges::all_of(names_, is_one_letter)),
      bare_exponents_(bare_exponents && single_letters_) {
  for (std::size_t i = 0; i < names_.size(); ++i) {
    exact_.emplace(names_[i], i);
    const std::string key = key_of(names_[i]);
    by_key_.emplace(key, i);
    if (const std::optional<std::string> alias = greek_alias(key)) by_key_.emplace(*alias, i);
  }
  for (const auto& entry : by_key_) longest_key_ = std::max(longest_key_, entry.first.size());
}

// Up to two ways of writing the run as a product of names. In the short form, digits after a name
// of one letter are its exponent, and a factor never ends inside a number.
std::vector<std::vector<Power>> NameTable::readings(std::string_view run, bool short_form) const {
  if (run.size() > 2 * limits::name_bytes) return {};
  const std::string text = short_form ? std::string(run) : key_of(run);
  const std::size_t longest = longest_key_ + (short_form ? 4 : 0);  // With the marks of an index.
  std::vector<std::vector<std::vector<Power>>> of_prefix(text.size() + 1);
  of_prefix[0].emplace_back();
  for (std::size_t from = 0; from < text.size(); ++from) {
    if (of_prefix[from].empty()) continue;
    for (std::size_t to = from + 1; to <= std::min(text.size(), from + longest); ++to) {
      const std::string name = text.substr(from, to - from);
      const std::size_t end = short_form && is_one_letter(name) ? end_of_digits(text, to) : to;
      if (short_form && end < text.size() && letter_length(text, end) == 0) continue;
      const Integer k = end == to ? 1 : Integer::parse(text.substr(to, end - to));
      if (k > max_exponent) throw ExponentOverflow();
      for (auto [match, last] = by_key_.equal_range(key_of(name)); match != last; ++match) {
        if (short_form && is_declared(name) && names_[match->second] != name) continue;
        for (const std::vector<Power>& reading : of_prefix[from]) {
          if (of_prefix[end].size() < 2)
            of_prefix[end].emplace_back(reading).push_back({match->second, k.word()});
        }
      }
    }
  }
  return of_prefix.back();
}

// Empty if there is none, and BadInput if there are two.
std::vector<Power> NameTable::only_reading(std::string_view run, bool short_form) const {
  const std::vector<std::vector<Power>> found = readings(run, short_form);
  if (found.size() < 2) return found.empty() ? std::vector<Power>() : found[0];
  throw BadInput("ambiguous: " + quote(run) + " could be " + show(found[0]) + " or " +
                 show(found[1]));
}

std::string NameTable::show(const std::vector<Power>& reading) const {
  std::string text;
  for (const Power& factor : reading) {
    text += (text.empty() ? "" : "*") + names_[factor.variable];
    if (factor.exponent != 1) text += "^" + std::to_string(factor.exponent);
  }
  return text;
}

bool NameTable::can_read(std::string_view run) const { return !readings(run, false).empty(); }

bool NameTable::is_one_variable(std::string_view run) const {
  return is_declared(run) || by_key_.count(key_of(run)) == 1;
}

const std::vector<Power>& NameTable::read(std::string_view run) {
  const std::string spelling(run);
  if (const auto known = known_.find(spelling); known != known_.end()) return known->second;
  if (const auto name = exact_.find(spelling); name != exact_.end())
    return known_[spelling] = {{name->second}};
  require_at_most(run.size(), 2 * limits::name_bytes, "a product without signs", "byte");
  std::vector<Power> powers = only_reading(run, false);
  if (!powers.empty()) return known_[spelling] = powers;
  if (single_letters_) powers = only_reading(run, true);
  if (!powers.empty() && bare_exponents_) return known_[spelling] = powers;
  const std::string message = "unknown variable " + quote(run);
  if (!powers.empty())
    throw BadInput(message + ", which could be a power or a name with an index; if it means " +
                   show(powers) + ", write that");
  throw BadInput(message + (names_.empty() ? "" : "; the variables are ") +
                 abridged(join(names_, ", "), 80));
}

}  // namespace gbref
