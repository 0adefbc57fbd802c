#include "oracle/reader/listing.hpp"

#include "oracle/parse/polynomial.hpp"
#include "oracle/reader/recognize.hpp"

namespace gbref {

Draft draft_text(const Source& source, const reading::Context& context, Remarks& remarks) {
  reading::Reading found = reading::read_text(source, context, remarks);
  if (found.format.empty() && !found.notes.empty()) found.format = "a list";
  Draft draft{source.name, found.declared, {source}, {}, "", "", found.format, found.short_form};
  draft.has_signs = found.has_signs;
  draft.advice = found.advice;
  const std::optional<Names>& names =
      found.declared.variables ? found.declared.variables : context.known;
  if (found.short_form && names)
    in_source(source, [&] { reading::spell_out(found.elements, *names); });
  draft.generators.reserve(found.elements.size());
  for (reading::Excerpt& element : found.elements) {
    draft.generators.push_back(
        {0, element.offset, std::move(element.text), std::move(element.jumps)});
  }
  return draft;
}

Draft draft_listing(const Source& source, const std::optional<Names>& known, Remarks& remarks) {
  return draft_text(source, {known}, remarks);
}

Draft draft_argument(const Source& source, const std::optional<Names>& known, Remarks& remarks) {
  return draft_text(source, {known, false, true}, remarks);
}

Names split_names(std::string_view text) {
  Names names(1);
  for (std::size_t i = 0; i < text.size() && names.size() <= 2 * max_variables + 1;) {
    const std::string_view item = text.substr(i, reading::next_item(text, i) - i);
    i += item.size();
    if (!reading::made_of(item, ", \t\n")) {
      names.back() += item;
    } else if (!names.back().empty()) {
      names.emplace_back();
    }
  }
  if (names.back().empty()) names.pop_back();
  return names;
}

}  // namespace gbref
