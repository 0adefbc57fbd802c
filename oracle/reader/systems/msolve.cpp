// msolve's input files, and the bases that it prints with -g 2.
#include "oracle/reader/listing.hpp"
#include "oracle/reader/systems/systems.hpp"
#include "oracle/reader/text/tidy.hpp"

namespace gbref::reading {

namespace {

void read_msolve_order(const Excerpt& text, View order, Reading& reading) {
  constexpr View revlex = "graded reverse lexicographical";
  View rest = order;
  reading.declared.order = OrderSpec::degrevlex();
  if (order == revlex) return;
  const Names variables = reading.declared.variables.value_or(Names());
  const bool eliminates = take(rest, "eliminating first") && rest.ends_with(revlex);
  const std::size_t k = small_number(leading_digits(rest)).value_or(1);
  if (!eliminates || k == 0 || k >= variables.size())
    text.fail(order, "this order is not supported");
  reading.declared.order = OrderSpec::blocks({k, variables.size() - k},
                                             {OrderSpec::degrevlex(), OrderSpec::degrevlex()});
  reading.leaves_eliminated.assign(variables.begin(),
                                   variables.begin() + static_cast<std::ptrdiff_t>(k));
}

}  // namespace

// A line of names, a line with the characteristic, and then more.
std::optional<Reading> read_msolve_input(const Excerpt& text, const Context& context) {
  if (context.is_claim) return std::nullopt;
  View rest = text.text;
  const auto next_line = [&] {
    View line = take_filled_line(rest);
    while (is_comment_line(line)) line = take_filled_line(rest);
    return trimmed(line.substr(0, line.find('#')));
  };
  const View first = next_line();
  View second = next_line();
  if (leading_digits(second).empty() || !made_of(second, "0123456789^*+-(),; ") ||
      trimmed(rest).empty())
    return std::nullopt;
  const Names names = split_names(first);
  if (names.empty() || !std::ranges::all_of(names, is_name_run)) return std::nullopt;
  if (context.known && !std::ranges::is_permutation(names, *context.known)) return std::nullopt;
  if (!is_number(second) && names.size() == 1 && first.ends_with(',')) return std::nullopt;
  if (second.ends_with(',')) second = trimmed(second.substr(0, second.size() - 1));
  if (!is_number(second))
    text.ambiguous(second, "the characteristic of an msolve file", "a constant polynomial",
                   "msolve takes only digits on this line");
  Reading reading{"an msolve file"};
  reading.declared.field = field_from(text, second);
  reading.declared.variables = names_from(text, first, names);
  Excerpt body = text.slice(rest);
  blank_list_comments(body, {names}, reading);
  View list = trimmed(body.text);
  if (list.ends_with(';') || list.ends_with(':') || list.ends_with('.')) list.remove_suffix(1);
  reading.elements = split_printed(body, inside(list, "[{").value_or(list));
  return reading;
}

std::optional<Reading> read_msolve_output(const Excerpt& text, const Context& /*context*/) {
  if (!has_any_part(text.text, {"#field characteristic:", "#variable order:", "#monomial order:"}))
    return std::nullopt;
  Reading reading{"msolve's output"};
  std::optional<View> length;
  std::optional<View> order;
  View rest = trimmed(text.text);
  while (rest.starts_with('#')) {
    View line = take_filled_line(rest);
    rest = trimmed(rest);
    if (line.starts_with("#Leading ideal") || line.starts_with("#Truncated"))
      text.fail(line, "this is not a whole basis; run msolve with -g 2");
    if (take(line, "#field characteristic:")) reading.declared.field = field_from(text, line);
    if (take(line, "#variable order:"))
      reading.declared.variables = names_from(text, split(line, ","));
    if (take(line, "#monomial order:")) order = line;
    if (take(line, "#length of basis:")) length = leading_digits(line);
  }
  if (order) read_msolve_order(text, *order, reading);
  if (rest.ends_with(':')) rest.remove_suffix(1);
  const std::optional<View> list = inside(rest, "[");
  if (!list) text.fail(rest, "expected msolve's basis here, in [ ], and nothing else");
  reading.elements = split_printed(text, *list);
  if (length && *list != "0") require_count(text, *length, reading);
  return reading;
}

}  // namespace gbref::reading
