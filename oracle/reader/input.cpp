#include "oracle/reader/input.hpp"

#include <nlohmann/json.hpp>

#include "oracle/reader/list/list.hpp"
#include "oracle/reader/listing.hpp"
#include "oracle/reader/text/tidy.hpp"

namespace gbref {

namespace {

Fixture completed(const Draft& draft, const Overrides& overrides, Remarks& remarks,
                  Stated& stated) {
  stated = {overrides.variables || draft.declared.variables,
            overrides.order || draft.declared.order};
  if (!stated.variables) reading::refuse_doubtful_names(draft);
  Fixture fixture{draft.name, "", "", {}, complete(draft, overrides, remarks), std::nullopt};
  if (draft.format == "an msolve file" && !stated.order)
    remarks.push_back(draft.name +
                      ": msolve itself computes degrevlex; for that, give --order degrevlex");
  fixture.written = std::make_shared<Written>(written_in(draft, fixture.problem));
  return fixture;
}

auto ring_of(const Overrides& all) {
  return std::tie(all.field, all.variables, all.order, all.eliminate);
}

}  // namespace

bool is_json(const Source& source) {
  const std::string& text = source.text;
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string::npos || (text[first] != '{' && text[first] != '[')) return false;
  const std::size_t second = text.find_first_not_of(" \t\n{[", first);
  if (second == std::string::npos) return true;
  if (text[first] == '{' && (text[second] == '}' || source.name.ends_with(".json"))) return true;
  const std::size_t mark = text.find_first_of("\"':#|(", first);
  if (mark == std::string::npos) return false;
  // A list in single quotes is Python's.
  const std::size_t colon = text.find(':', first);
  return text[mark] == '"' ||
         (text[first] == '{' && colon < text.rfind('}') && (mark == second || mark == colon));
}

std::optional<Json> reading::json_in(const Source& source) {
  Excerpt text{source.text};
  View body = trimmed(text.text);
  if (body.starts_with("```") && body.ends_with("\n```")) {
    text.blank(body.substr(body.size() - 3));
    text.blank(take_line(body));
  }
  text.blank(before(text.text, without_opening_comments(text.text)));
  body = trimmed(text.text);
  if (body.ends_with(']')) body = trimmed(body.substr(0, body.size() - 1));
  if (body.ends_with("\",")) text.blank(body.substr(body.size() - 1));
  const Source bare{source.name, std::move(text.text)};
  // What a comment says of the ring is for the reader of lists to remark on.
  const bool is_list =
      is_comment_line(trimmed(source.text)) && !trimmed(bare.text).starts_with('{');
  return is_json(bare) && !is_list ? std::optional(parse_json(bare)) : std::nullopt;
}

Fixture read_input(const Source& source, const Overrides& overrides, Remarks& remarks) {
  Stated stated;
  return read_input(source, overrides, remarks, stated);
}

Fixture read_input(const Source& source, const Overrides& overrides, Remarks& remarks,
                   Stated& stated) {
  std::optional<Json> found = reading::json_in(source);
  if (!found)
    return completed(draft_listing(source, overrides.variables, remarks), overrides, remarks,
                     stated);
  Json json = std::move(*found);
  if (json.is_array()) json = Json{{"generators", std::move(json)}};
  // A fixture's basis is for its order, even if that is the default.
  const bool is_fixture = json.contains("problem");
  stated = {overrides.variables || is_fixture || json.contains("variables"),
            overrides.order || is_fixture || json.contains("order")};
  const Node root(json, source.name);
  const Node problem = is_fixture ? root.at("problem") : root;
  if (!overrides.variables && !problem.find("variables") && problem.find("generators"))
    reading::refuse_doubtful_names(draft_problem(problem));
  return read_fixture(root, overrides, remarks);
}

Fixture load_fixture(const std::string& path) {
  Remarks remarks;
  return read_input(read_source(path), {}, remarks);
}

Fixture read_arguments_as_fixture(const std::vector<std::string>& arguments,
                                  const Overrides& overrides, Remarks& remarks, Stated& stated) {
  Draft all;
  all.name = "arguments";
  for (const std::string& argument : arguments) {
    const Source source = decode("argument " + std::to_string(all.sources.size() + 1), argument);
    Draft draft = (arguments.size() > 1 ? draft_argument : draft_listing)(
        source, overrides.variables, remarks);
    if (ring_of(draft.declared) != ring_of({})) {
      if (ring_of(all.declared) != ring_of({}) && ring_of(all.declared) != ring_of(draft.declared))
        throw BadInput(source.name + ": its ring is not that of an earlier argument");
      all.declared = draft.declared;
    }
    if (all.format.empty()) all.format = draft.format;
    all.short_form = all.short_form || draft.short_form;
    for (Draft::Text& generator : draft.generators) {
      generator.source = all.sources.size();
      all.generators.push_back(std::move(generator));
    }
    all.sources.push_back(source);
  }
  return completed(all, overrides, remarks, stated);
}

}  // namespace gbref
