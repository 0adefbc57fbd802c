// gfan's files: a ring, a list in braces, and perhaps the generators of a group of symmetries.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading {

namespace {

// {(1,0), (0,1)}: each says where the variables go.
bool is_symmetry_list(View text, std::size_t variables) {
  const std::optional<View> list = inside(text, "{");
  const Names places = numbered_names("", 0, variables - 1);
  return list && std::ranges::all_of(split(*list, ","), [&](View item) {
           return std::ranges::is_permutation(split(inside(item, "(").value_or(""), ","),
                                              Views(places.begin(), places.end()));
         });
}

}  // namespace

std::optional<Reading> read_gfan(const Excerpt& original, const Context& /*context*/) {
  View lines = original.text;
  const View line = take_filled_line(lines);
  const View field = trimmed(line.substr(0, line.find('[')));
  if (field != "Q" && !(field.starts_with("Z/") && field.ends_with('Z'))) return std::nullopt;
  Excerpt text = original.slice(after(original.text, field));
  Reading reading{"a gfan file"};
  blank_list_comments(text, {}, reading);
  View rest = trimmed(text.text);
  if (!rest.starts_with('[')) return std::nullopt;
  const std::optional<View> names = inside(rest.substr(0, next_item(rest, 0)), "[");
  rest = trimmed(rest.substr(next_item(rest, 0)));
  if (!names || !rest.starts_with('{')) return std::nullopt;

  reading.short_form = true;
  reading.declared.field = field_from(original, field);
  const Names variables = names_from(text, split(*names, ","));
  reading.declared.variables = variables;
  const View braces = rest.substr(0, next_item(rest, 0));
  std::optional<View> list = inside(braces, "{");
  if (!list) text.fail(braces, "this bracket is never closed");
  if (list->starts_with('{')) list = inside(*list, "{");
  if (!list) text.fail(braces, "this is a list of several bases; give one of them");
  reading.elements =
      split_list(text, *list, {.bracketed = true, .separated = true, .spaces_multiply = true});
  rest = trimmed(after(rest, braces));
  if (made_of(rest, ";.")) return reading;
  if (!is_symmetry_list(rest, variables.size())) {
    text.fail(rest,
              "only a list of symmetries may follow gfan's ideal; if these are weights, give them "
              "with --order");
  }
  reading.notes.push_back(
      {text.origin(rest), "took this for a list of symmetries, and left it out"});
  return reading;
}

}  // namespace gbref::reading
