// Julia's scripts, after OSCAR's "Creating Multivariate Rings" and "Monomial Orderings" and
// Groebner.jl's "Interface"; and the ideals and bases that they print.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::oscar {

namespace {

// [1 1; 0 -1]
Matrix matrix_in(Script& script, View text) {
  const std::optional<View> within = inside(text, "[");
  if (!within) script.unsupported(text, "a matrix that is not written as [1 1; 0 1]");
  Matrix rows;
  for (const View row : tokens(*within, ";\n")) {
    if (!trimmed(row).empty()) rows.emplace_back();
    for (const View entry : tokens(row, " \t")) rows.back().push_back(script.integer(entry));
  }
  return rows;
}

// OSCAR's order is on a ring or a list. Groebner.jl's may be on single variables, or on none.
Value order_in(Script& script, const Call& call) {
  const View name = call.name;
  const Views& arguments = call.arguments;
  if (name == "InputOrdering") return with_setting(Kind::order, call.whole, {});
  if (name == "ProductOrdering")
    return script.product_of_orders(call.whole, script.list(call.whole, arguments).items);
  Setting setting{.order = named_order(name)};
  if (!setting.order &&
      !is_among(name, "wdeglex wdegrevlex matrix_ordering MatrixOrdering weight_ordering"))
    script.fail(name, "the order " + quote(name) + " is not supported");
  script.expect(call, setting.order ? 0 : 2, setting.order ? npos : 2);
  if (name == "weight_ordering") {
    setting = script.order(arguments[1]);
    if (!script.ring() || setting.variables != script.ring()->variables)
      script.unsupported(arguments[1], "an order with weights on other variables than the ring's");
    setting.order =
        OrderSpec::weights(script.integers(arguments[0]), setting.order.value_or(OrderSpec()));
    return with_setting(Kind::order, call.whole, std::move(setting));
  }
  const Value on = script.list(call.whole, setting.order ? arguments : Views{arguments[0]});
  const bool is_on_ring = on.items.size() == 1 && on.items[0].kind == Kind::ring;
  setting.variables = is_on_ring ? on.items[0].ring->variables : script.variables(on);
  if (name.starts_with('w'))
    setting.order =
        Ordering().add(name, script.integers(arguments[1])).finish(setting.variables.size());
  if (!setting.order) setting.order = OrderSpec::matrix(matrix_in(script, arguments[1]));
  return with_setting(Kind::order, call.whole, std::move(setting));
}

// The names that one argument gives: "x", [:x, :y], a count, :x => 1:3 or "x#" => 1:3.
Names names_in(Script& script, View text) {
  if (const auto both = sides(text, "=>")) {
    const std::string stem(script.string(both->first));
    const auto range = sides(inside(both->second, "(").value_or(both->second), ":");
    if (!range || contains(both->second, ",")) script.unsupported(text, "an array of variables");
    const bool bare = stem.ends_with('#');
    const std::size_t first = script.count(range->first);
    return numbered_names(bare ? stem.substr(0, stem.size() - 1) : stem + "[", first,
                          script.count(range->second), bare ? "" : "]");
  }
  const Value value = script.evaluate(text);
  if (value.is_integer) return numbered_names("x", 1, script.count(text));
  Names names;
  for (const Value& item : value.kind == Kind::list ? value.items : std::vector{value}) {
    if (item.kind != Kind::string)
      script.fail(item.place, "expected a variable, as :x or \"x\"; weights are not supported");
    names.emplace_back(item.place);
  }
  return names;
}

// The ring, and then the variables of each argument.
Value ring_of(Script& script, const Call& call, View field, const Views& arguments) {
  Setting setting = script.over(field);
  std::vector<std::size_t> ends;
  for (const View argument : arguments) {
    append(setting.variables, names_in(script, argument));
    ends.push_back(setting.variables.size());
    if (ends.back() > max_variables) break;
  }
  const auto kept = call.option(call.option("ordering") ? "ordering" : "internal_ordering");
  setting.order_is_open = !kept;
  setting.order = named_order(kept ? script.string(*kept) : "degrevlex");
  if (!setting.order) script.unsupported(call.whole, "the ordering of this ring");
  Value result{.kind = Kind::list, .place = call.whole, .is_ordered = true};
  result.items.push_back(script.declare_ring(call.whole, std::move(setting), false));
  const Value all = script.variables_of(call.whole, script.ring()->variables, script.ring());
  const bool is_indexing = call.whole.ends_with(']');
  if (is_indexing && arguments.size() > 1) ends = {ends.back()};
  for (std::size_t i = 0, next = 0; i < ends.size(); ++i) {
    Value group = script.variables_of(call.whole, {});
    while (next < ends[i]) group.items.push_back(all.items[next++]);
    const bool is_one =
        group.items.size() == 1 && !arguments[i].starts_with('[') && !contains(arguments[i], "=>");
    result.items.push_back(is_one ? group.items[0] : group);
  }
  return result;
}

// The order of DynamicPolynomials' `@polyvar x y` is deglex.
bool statement(Script& script, View text) {
  if (!take(text, "@polyvar ")) return is_import(text) && !has_any_word(text, "as");
  Names names;
  for (const View name : tokens(text, " ")) {
    const std::string stem(leading_word(name));
    View last = inside(after(name, leading_word(name)), "[").value_or("");
    if (stem != name && !take(last, "1:")) script.unsupported(name, "declaring " + quote(name));
    append(names,
           stem == name ? Names{stem} : numbered_names(stem + "[", 1, script.count(last), "]"));
    require_at_most(names.size(), max_variables, "the ring", "variable");
  }
  script.declare_ring(text, {Field(), std::move(names), OrderSpec::deglex()});
  return true;
}

Value basis_of(Script& script, const Call& call) {
  const bool walks = call.name == "groebner_walk";
  const bool is_oscars = call.name != "groebner";
  script.expect(call, 1, walks ? 3 : 1,
                is_oscars ? "ordering complete_reduction algorithm"
                          : "ordering reduced certify linalg tasks threaded monoms modular seed "
                            "homogenize loglevel");
  Value ideal = script.ideal(call.arguments[0]);
  const Setting own = setting_of(ideal);
  const std::optional<View> given =
      call.arguments.size() > 1 ? call.arguments[1] : call.option("ordering");
  Setting changes = given ? script.order(*given) : Setting();
  if (ideal.ring && !changes.variables.empty() &&
      !std::ranges::is_permutation(changes.variables, own.variables))
    script.fail(given.value_or(call.whole), "this order is not on just the variables of the ring");
  // Groebner.jl follows the order in which a ring keeps its terms, and OSCAR does not.
  if (!changes.order && (walks || (!is_oscars && own.order_is_open)))
    changes.order = OrderSpec::lex();
  if (!changes.order && is_oscars && ideal.ring && own.order != OrderSpec::degrevlex())
    script.text().ambiguous(call.whole, "for degrevlex, as in OSCAR",
                            "for the ring's internal ordering", "give the call an ordering");
  return script.ask(call.whole, script.in_ring(std::move(ideal), changes));
}

// In [ ] without commas, Julia takes each line that is complete for an entry.
void refuse_column(Script& script, View within) {
  const Views lines = find_outside(within, ",") == npos ? split(within, "\n") : Views();
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (!lines[i].empty() && !ends_with_operator(trimmed(before(within, lines[i]))))
      script.text().ambiguous(lines[i], "the rest of the line above", "a new entry",
                              "end the line above with the sign, or with a comma");
  }
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  if (text.starts_with(':') && is_word(text.substr(1))) return Value{Kind::string, text.substr(1)};
  refuse_column(script, inside(text, "[").value_or(""));
  const View word = leading_word(text);
  const bool is_order =
      script.find(word) != nullptr
          ? script.is(word, Kind::order)
          : word.ends_with("lex") || word.ends_with("Lex") || word.ends_with("rdering");
  if (is_order && find_outside(text, "*") != npos)
    return script.product_of_orders(text, script.list(text, split(text, "*")).items);
  if (const View group = last_group(text);
      group != text && (group.starts_with("[:") || group.starts_with("[\""))) {
    call = with_arguments({text, {}, before(text, group), *inside(group, "[")}, script.grammar());
    return ring_of(script, *call, call->name, call->arguments);
  }
  if (!call || !call->receiver.empty()) return std::nullopt;
  if (is_among(call->name, "polynomial_ring PolynomialRing graded_polynomial_ring")) {
    script.expect(*call, 2, npos, "cached internal_ordering ordering");
    return ring_of(script, *call, call->arguments[0],
                   {call->arguments.begin() + 1, call->arguments.end()});
  }
  if (call->name == "ideal" && call->arguments.size() == 2 && call->arguments[1].starts_with('['))
    script.ring_in(call->arguments[0]);
  if (call->name == "ideal") return script.ideal(*call);
  if (is_among(call->name,
               "groebner groebner_basis standard_basis groebner_basis_f4 groebner_walk"))
    return basis_of(script, *call);
  return is_order ? std::optional(order_in(script, *call)) : std::nullopt;
}

bool recognizes(View code) {
  // Only in Julia does making a ring give a pair.
  const std::size_t ring = std::min({find_word(code, "PolynomialRing"), code.find("QQ[\""),
                                     code.find("QQ[:"), code.find(")[\""), code.find(")[:")});
  const View line = ring == npos ? View() : code.substr(0, ring).substr(code.rfind('\n', ring) + 1);
  return has_any_word(
             code, "Oscar AbstractAlgebra Nemo polyvar polynomial_ring graded_polynomial_ring") ||
         contains(code, "using Groebner") ||
         (contains(line, "=") && contains(line.substr(0, line.find('=')), ",") &&
          !contains_any(line, "<;") && !has_any_part(code, {".gens(", ".objgens("})) ||
         (find_word(code, "groebner_basis") != npos &&
          !has_any_part(code, {".groebner_basis", "groebner("}));
}

// Each line is an element, after a label if `numbered`. A line that was wrapped is indented less
// or more than the first, or has no label.
void read_lines(const Excerpt& text, View lines, bool numbered, Reading& reading) {
  lines = trimmed(lines);
  for (View above; !lines.empty();) {
    View line = take_filled_line(lines);
    View rest = line;
    const View number = leading_digits(line);
    const bool labelled =
        numbered && !number.empty() && take(rest, number) && (take(rest, ":") || take(rest, "->"));
    if (has_any_part(line, {"⋮", "…"}))
      text.fail(line, "Julia has left out a part here; paste println(…) of the value");
    if (labelled && small_number(number) != reading.elements.size() + 1)
      text.fail(number,
                "expected element " + std::to_string(reading.elements.size() + 1) + " here");
    const bool goes_on =
        !above.empty() && !labelled &&
        (ends_with_operator(above) ||
         (operator_at(line, 0).sign != 0 && (line[0] != '-' || line.starts_with("- "))));
    if (goes_on) {
      reading.elements.back().text += ' ';
      reading.elements.back().append(text, line);
    } else if (labelled || (!numbered && line[0] != '*' &&
                            (above.empty() || text.text[text.position(line) - 1] != '\n' ||
                             text.text[text.position(above) - 1] == '\n'))) {
      reading.elements.push_back(text.slice(labelled ? rest : line));
    } else {
      text.ambiguous(line, "the rest of the line above", "a new polynomial", "join the lines");
    }
    above = line;
  }
}

// The order is written as in a script.
Overrides printed_order(const Excerpt& text, View order) {
  const Grammar grammar = julia_grammar();
  const Context context;
  Script script(text.slice(order), grammar, context);
  const SharedSetting setting = script.evaluate(script.text().text, Kind::order).ring;
  return {std::nullopt, setting->variables, setting->order, std::nullopt, std::nullopt};
}

}  // namespace

}  // namespace gbref::reading::oscar

std::optional<gbref::reading::Reading> gbref::reading::read_oscar_output(
    const Excerpt& text, const Context& /*context*/) {
  View rest = text.text;
  const View head = take_filled_line(rest);
  Reading reading{"OSCAR's output"};
  if (head.ends_with("basis with elements") && !contains_any(head, "#/")) {
    constexpr View closing = "with respect to the ordering";
    const std::size_t end = std::min(rest.find(closing), rest.size());
    oscar::read_lines(text, rest.substr(0, end), true, reading);
    if (end < rest.size())
      reading.declared = oscar::printed_order(text, trimmed(rest.substr(end + closing.size())));
  } else if (head == "Ideal generated by") {
    oscar::read_lines(text, rest, false, reading);
  } else if (const View count = leading_digits(head);
             !count.empty() && after(head, count).starts_with("-element Vector{")) {
    oscar::read_lines(text, rest, false, reading);
    require_count(text, count, reading);
  } else if (head.starts_with("Ideal with ") && head.ends_with(" generators")) {
    text.fail(head, "OSCAR shows only the number of generators here; paste gens(…) of the ideal");
  } else {
    return std::nullopt;
  }
  return reading;
}

gbref::reading::Grammar gbref::reading::julia_grammar() {
  return {
      .system = "Julia",
      .advice =
          "F stands for the polynomials, or gens(I). Give the order with --order.\n"
          R"(  R = parent(F[1]); println(join([join(gens(R), ","), characteristic(base_ring(R)), )"
          R"(join(F, ",\n")], "\n")))",
      .comment = {"#", "#=", "=#"},
      .blocks = "if for while function macro begin let try do struct module quote",
      .packages = "Oscar Groebner AbstractAlgebra Nemo Native",
      .macro = '@',
      .shares_lists = true,
      .has_rational_slashes = true,
      .asks =
          "groebner groebner_basis standard_basis groebner_basis_f4 groebner_walk fglm eliminate "
          "std groebner_learn groebner_with_change_matrix",
      .procedures = "function macro do",
      .declares = "function for",
      .loads = "include eval",
      .own = {oscar::recognizes, oscar::statement, oscar::expression}};
}
