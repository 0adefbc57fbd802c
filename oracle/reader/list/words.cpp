// Where nobody has declared the variables, a title or a label would pass for one.
#include "oracle/reader/list/list.hpp"

namespace gbref::reading {

namespace {

struct Use {
  std::size_t first_text;
  std::size_t count = 0;
};

View stem_of(View run) { return leading(run, is_ascii_letter); }

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

// A word, rather than a letter or a product of letters.
bool is_wordy(View run) {
  const View stem = stem_of(run);
  return stem.size() >= 3 && contains_any(stem, "aeiouAEIOU") && !std::ranges::is_sorted(stem) &&
         !is_greek_word(stem);
}

// As in ideal(x), Q[x], f(x) and "ideal i".
bool looks_called(View run, View rest) {
  const View next = trimmed(rest.substr(0, 200));
  if (next.empty()) return false;
  const View argument = leading_word(next.substr(1));
  const bool applied = opens(rest[0]) && !argument.empty() && !after(next, argument).empty() &&
                       contains(",)]", after(next, argument).substr(0, 1));
  return applied || (is_wordy(run) && (opens(next[0]) || name_run_length(next, 0) != 0));
}

std::optional<std::string> doubt_about(View run, const Use& use, const Views& texts,
                                       bool has_small) {
  const View text = trimmed(texts[use.first_text]);
  if (text.data() != run.data()) return std::nullopt;
  const View rest = trimmed(after(text, text.substr(0, run.size())));
  // The left sides of a parametrization are coordinates: x, y2 or a, and hardly r1 or A.
  const bool is_coordinate = contains("xyzuvwtXYZ", run.substr(0, 1)) ||
                             (run.size() == 1 && !is_capital(run[0])) || stem_of(run).empty();
  if (rest.starts_with('=') &&
      (is_usual_label(run) ||
       (use.count == 1 && !is_greek_word(stem_of(run)) &&
        (is_wordy(run) || (!is_coordinate && !made_of(rest.substr(1), " -0123456789/."))))))
    return "the name of the polynomial that follows";
  const bool set_apart =
      rest.empty() || (is_blank(text[run.size()]) && operator_at(rest, 0).sign == 0);
  if (use.count == 1 && set_apart && texts.size() > 1 && contains_any(run, all_digits) &&
      is_among(stem_of(run), "f g F G"))
    return "the name of a polynomial";
  const bool stands_alone = use.count == 1 && texts.size() > 1 && !contains_any(rest, "+*^=/");
  const bool capitalized =
      use.first_text == 0 && is_capital(run[0]) && has_small && made_of(rest, "-0123456789");
  if (stands_alone && (is_wordy(run) || capitalized)) return "a title";
  return std::nullopt;
}

// In x2+y2-1, with no sign of a power or a product anywhere, the 2s have lost their place.
bool could_be_power(View run) {
  const View digits = run.substr(1);
  return is_ascii_letter(run[0]) && is_number(digits) && digits[0] != '0' && digits != "1";
}

}  // namespace

void refuse_doubtful_names(const Draft& draft) {
  const Views texts = draft.texts();
  std::unordered_map<View, Use> uses;
  Views runs;
  bool has_signs = false;
  const auto refuse = [&](std::size_t i, View run, const std::string& rest) {
    throw draft.locate(i, {before(texts[i], run).size(),
                           "ambiguous: this could be a variable " + quote(run) + rest +
                               ", or declare the variables with --variables"});
  };
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const View text = texts[i];
    has_signs = has_signs || contains_any(text, "*^\xc2\xe2\\");
    for (const View run : name_runs(text)) {
      const auto [use, is_new] = uses.try_emplace(run, Use{i});
      ++use->second.count;
      if (is_new) runs.push_back(run);
      if (runs.size() > max_variables) return;
      if (looks_called(run, after(text, run)))
        refuse(i, run, " in a product, or a function, a ring or a word of some system; write *");
    }
  }
  const bool has_small =
      std::ranges::count_if(runs, [](View run) { return is_capital(run[0]); }) == 1 &&
      runs.size() > 1;
  const bool all_short =
      std::ranges::all_of(runs, [](View run) { return run.size() == 1 || could_be_power(run); });
  for (const View run : runs) {
    const Use& use = uses.at(run);
    if (const auto doubt = doubt_about(run, use, texts, has_small))
      refuse(use.first_text, run, ", or " + *doubt + "; remove it");
    if (all_short && (draft.short_form || !has_signs) && could_be_power(run))
      refuse(use.first_text, run, ", or " + std::string(run).insert(1, "^") + "; write ^");
  }
}

}  // namespace gbref::reading
