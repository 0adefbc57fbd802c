#include "oracle/reader/input.hpp"

#include <nlohmann/json.hpp>
#include <span>

#include "oracle/reader/list/list.hpp"
#include "oracle/reader/listing.hpp"
#include "oracle/reader/recognize.hpp"
#include "oracle/reader/text/tidy.hpp"

namespace gbref {

namespace {

auto ring_of(const Overrides& all) {
  return std::tie(all.field, all.variables, all.order, all.eliminate);
}

// The polynomials of all the sources, which must agree on any ring that they state.
Fixture read_texts(const std::string& name, std::span<const Source> sources,
                   const Overrides& overrides, Remarks& remarks, Stated& stated) {
  Draft all{name, {}, {sources.begin(), sources.end()}, {}, "", ""};
  const reading::Context context{overrides.variables, false, sources.size() > 1};
  Vector grading;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    reading::Reading found = read_text(sources[i], context, remarks);
    if (ring_of(all.declared) != ring_of({}) && ring_of(found.declared) != ring_of({}) &&
        ring_of(all.declared) != ring_of(found.declared))
      throw BadInput(sources[i].name + ": its ring is not that of an earlier argument");
    if (!found.grading.empty()) grading = found.grading;
    add_to(all, i, std::move(found), overrides.variables);
  }
  stated = {overrides.variables || all.declared.variables, overrides.order || all.declared.order};
  const bool is_renamed = overrides.variables && overrides.variables != all.declared.variables;
  stated.grading = is_renamed ? Vector(grading.size()) : grading;
  if (!stated.variables) reading::refuse_doubtful_names(all);
  Fixture fixture{name, "", "", {}, complete(all, overrides, remarks), std::nullopt};
  if (all.format == "an msolve file" && !stated.order)
    remarks.push_back(name +
                      ": msolve itself computes degrevlex; for that, give --order degrevlex");
  fixture.written = std::make_shared<Written>(written_in(all, fixture.problem));
  return fixture;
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
  if (body = trimmed(text.text); body.ends_with(';')) text.blank(body.substr(body.size() - 1));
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
  Fixture input = read_input(source, overrides, remarks, stated);
  if (!stated.grading.empty() && stated.grading[0] > 0) set_grading(input.problem, stated.grading);
  return input;
}

Fixture read_input(const Source& source, const Overrides& overrides, Remarks& remarks,
                   Stated& stated) {
  std::optional<Json> found = reading::json_in(source);
  if (!found) return read_texts(source.name, {&source, 1}, overrides, remarks, stated);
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

Fixture load_fixture(const std::string& path) {
  Remarks remarks;
  return read_input(read_source(path), {}, remarks);
}

Fixture read_arguments_as_fixture(const std::vector<std::string>& arguments,
                                  const Overrides& overrides, Remarks& remarks, Stated& stated) {
  std::vector<Source> sources;
  sources.reserve(arguments.size());
  for (const std::string& argument : arguments)
    sources.push_back(decode("argument " + std::to_string(sources.size() + 1), argument));
  return read_texts("arguments", sources, overrides, remarks, stated);
}

}  // namespace gbref
