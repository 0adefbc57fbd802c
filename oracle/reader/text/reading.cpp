#include "oracle/reader/text/reading.hpp"

#include "oracle/format/limits.hpp"

namespace gbref::reading {

Field field_from(const Excerpt& text, View name) {
  const View digits =
      leading_digits(name.substr(std::min(name.find_first_of(all_digits), name.size())));
  std::string form = std::string(before(name, digits)) + std::string(after(name, digits));
  std::erase_if(form, is_blank);
  if (digits.empty() && is_among(form, "Q QQ RationalField")) return {};
  if (digits.empty() ||
      !contains("||ZZ/|Z/Z|GF()|FiniteFieldofsize|Ringofintegersmodulo|", "|" + form + "|"))
    text.fail(name, "only Q and prime fields are supported");
  try {
    require_at_most(digits.size(), limits::characteristic_digits, "it", "digit");
    return Field(Integer::parse(std::string(digits)));
  } catch (const BadInput& error) {
    text.fail(digits, std::string("characteristic: ") + error.what());
  }
}

Names names_from(const Excerpt& text, View place, Names names) {
  for (std::string& name : names) std::erase(name, ' ');
  text.at(place, [&] { require_valid_names(names); });
  return names;
}

Names names_from(const Excerpt& text, const Views& names) {
  return names_from(text, names.empty() ? View() : names[0], Names(names.begin(), names.end()));
}

void require_count(const Excerpt& text, View count, const Reading& reading) {
  if (small_number(count) == reading.elements.size()) return;
  text.fail(count, "this announces " + abridged(std::string(count), 20) + ", but the text holds " +
                       counted(reading.elements.size(), "polynomial"));
}

std::string quote_end(View text) {
  text = trimmed(text);
  std::size_t from = text.size() - std::min<std::size_t>(text.size(), 24);
  while (from < text.size() && character_length(text, from) == 0) ++from;
  return quote((from > 0 ? "…" : "") + std::string(text.substr(from)));
}

std::string quote_start(View text) {
  const View line = take_filled_line(text);
  return quote(abridged(std::string(line.substr(0, 32)), 24));
}

void spell_out(std::vector<Excerpt>& polynomials, const Names& names) {
  const NameTable table(names, false);
  std::unordered_map<std::string, std::string> known;
  for (Excerpt& polynomial : polynomials) {
    Excerpt result;
    const View text = polynomial.text;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size();) {
      const View run = text.substr(i, name_run_length(text, i));
      const auto [entry, is_new] = known.try_emplace(std::string(run));
      if (is_new) entry->second = polynomial.at(run, [&] { return table.spelled_out(run); });
      std::string spelling = entry->second.empty() ? entry->first : entry->second;
      // Without its exponent, x1^2 would pass for x^2.
      if (run.ends_with('1') && is_ascii_letter(spelling.back())) spelling += "^1";
      // Without the sign, 3e^2 would be safe but 3e-2 a number.
      if (i > 0 && is_digit(text[i - 1]) && contains_any(spelling.substr(0, 1), "eE"))
        spelling.insert(0, "*");
      if (spelling != run) {
        result.append(polynomial, text.substr(kept, i - kept));
        result.append(spelling, polynomial.origin(run));
        kept = i + run.size();
      }
      i += std::max<std::size_t>(run.size(), 1);
    }
    result.append(polynomial, text.substr(kept));
    polynomial = std::move(result);
  }
}

}  // namespace gbref::reading
