// Macaulay2's scripts, after its pages "polynomial rings" and "monomial orderings".
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::macaulay2 {

namespace {

// x, a..d, x_1..x_n, x1..x4, or what gives a list of variables.
Names names_in(Script& script, View text) {
  take_word(text, "symbol");
  const auto range = sides(text, "..");
  const bool is_name = text.ends_with(')') ? contains(text, "_") : is_name_run(text);
  if (!range && is_name && script.find(text) == nullptr) return {std::string(text)};
  if (!range) return script.variables(script.evaluate(text));
  const auto [first, last] = *range;
  if (Names letters = letters_between(first, last); !letters.empty()) return letters;
  const std::size_t mark = first.find('_');
  const View stem = first.substr(0, mark == npos ? first.find_first_of(all_digits) : mark + 1);
  if (!last.starts_with(stem) || stem == first || contains(text, ","))
    script.unsupported(text, "the range " + quote(text));
  const std::size_t low = script.count(first.substr(stem.size()));
  return numbered_names(stem, low, script.count(last.substr(stem.size())));
}

// {1, 2}, where 3:1 stands for three ones.
Vector weights_in(Script& script, View text) {
  const std::optional<View> within = inside(text, "{");
  if (!within) return script.integers(text);
  Vector weights;
  for (const View item : split(*within, ",")) {
    const auto repeated = sides(item, ":");
    const std::size_t times = repeated ? script.count(repeated->first) : 1;
    if (weights.size() + times > max_variables) script.fail(item, "there are too many weights");
    append(weights,
           repeated ? Vector(times, script.integer(repeated->second)) : script.integers(item));
  }
  return weights;
}

// GRevLex goes by the degrees of the variables, and takes those that are left at the end.
OrderSpec order_of(Script& script, const Call& ring, const Vector& degrees) {
  Ordering ordering;
  const auto add_revlex = [&](std::size_t size) {
    const std::size_t left = ordering.left_of(degrees.size());
    if (size > left) throw BadInput("the order is for more variables than there are");
    if (size > 0 && degrees[0] == 0)
      script.unsupported(ring.whole, "GRevLex without one positive degree for each variable");
    const auto first = degrees.end() - static_cast<std::ptrdiff_t>(left);
    ordering.add("GRevLex", {first, first + static_cast<std::ptrdiff_t>(size)});
  };
  View order = ring.option("MonomialOrder").value_or("");
  if (const auto row = ring.option("Weights")) ordering.add("Weights", weights_in(script, *row));
  if (order == "GLex" && !ring.option("Weights")) return OrderSpec::deglex();
  for (const View wrapper : {"VerticalList", "ProductOrder"}) take_word(order, wrapper);
  for (const View part : split(inside(order, "{(").value_or(order), ",")) {
    const View name = leading_word(part);
    View value = trimmed(after(part, name));
    take(value, "=>");
    const auto size = [&] {
      return value.empty() ? ordering.left_of(degrees.size()) : script.count(value);
    };
    if (name == "Weights" || (name == "GRevLex" && value.starts_with('{'))) {
      ordering.add(name, weights_in(script, value));
    } else if (name.empty() || name == "GRevLex") {
      add_revlex(size());
    } else if (name == "Lex") {
      ordering.add(name, {}, size());
    } else if (name == "Eliminate") {
      ordering.add("Weights", Vector(std::min(script.count(value), max_variables + 1), 1));
    } else if (name != "Position" && name != "MonomialSize") {
      script.fail(part, "the order " + quote(part) + " is not supported");
    }
  }
  add_revlex(ordering.left_of(degrees.size()));
  return ordering.finish(degrees.size());
}

Value ring_of(Script& script, View text, View brackets) {
  const View field = trimmed(before(text, brackets));
  Setting ring = script.over(field);
  const Call call = with_arguments({text, {}, field, *inside(brackets, "[")}, script.grammar());
  script.expect(call, 0, npos, "MonomialOrder MonomialSize Degrees Weights Heft DegreeRank");
  for (const View argument : call.arguments) {
    for (const View part : split(inside(argument, "{").value_or(argument), ","))
      if (ring.variables.size() <= max_variables) append(ring.variables, names_in(script, part));
  }
  const std::optional<View> given = call.option("Degrees");
  const Vector ones(ring.variables.size(), 1);
  const Vector zeros(ones.size());
  Vector degrees = given ? weights_in(script, *given) : ones;
  const auto positive = [](const Integer& degree) { return degree > 0; };
  if (degrees.size() != ones.size() || !std::ranges::all_of(degrees, positive)) degrees = zeros;
  ring.order = order_of(script, call, degrees);
  if (call.option("DegreeRank").value_or("1") != "1") degrees = zeros;
  if (degrees != ones) ring.grading = degrees;
  return script.declare_ring(text, std::move(ring));
}

// ideal "x2-y,xy-1", as the package Classic reads it.
Value classic_ideal(Script& script, View text, View words) {
  if (!script.ring()) script.fail(text, "this ideal needs a ring");
  std::vector<Excerpt> texts;
  for (const View part : split(words, ",")) texts.push_back(script.text().slice(part));
  spell_out(texts, script.ring()->variables);
  Value parts{Kind::list, text};
  for (Excerpt& f : texts) parts.items.push_back({Kind::polynomial, words, {}, {}, std::move(f)});
  return script.ideal(std::move(parts));
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  const View word = leading_word(text);
  const std::size_t slash = find_outside(text, "/");
  if (slash != npos &&
      (script.is(word, Kind::ring) ||
       (contains(text.substr(0, slash), "[") && find_outside(text.substr(slash), "[") == npos)))
    script.unsupported(text, "a quotient ring");
  if (const View group = last_group(text); group.starts_with('[') && group.size() < text.size())
    return ring_of(script, text, group);
  if (!call || script.find(word) != nullptr) return std::nullopt;
  // The first of a matrix's entries is its first row, and these take all of its rows.
  const bool takes_row =
      call->name == "first" && call->within.starts_with("entries") && !contains(text, "transpose");
  if (is_among(call->name, "ideal entries") && call->arguments.size() == 1)
    take_word(call->arguments[0], "transpose");
  if ((takes_row || is_among(call->name, "entries flatten")) && call->arguments.size() == 1)
    return script.evaluate(call->arguments[0]);
  if (call->name == "use") return script.use_ring(text, script.ring_in(call->within));
  if (call->name == "ideal") {
    const std::optional<View> words = unquoted(call->within);
    return words ? classic_ideal(script, text, *words) : script.ideal(*call);
  }
  if (call->name == "matrix" && !call->arguments.empty()) {
    if (script.evaluate(call->arguments.back(), Kind::list).items.size() > 1)
      script.unsupported(text, "a matrix with several rows");
    return script.ideal(*call);
  }
  if (is_among(call->name, "sub substitute") && call->arguments.size() == 2)
    return script.moved(text, script.evaluate(call->arguments[0]),
                        script.ring_in(call->arguments[1]));
  if (call->name != "gb" && call->name != "groebnerBasis") return std::nullopt;
  script.expect(*call, 1, 1, "Algorithm Strategy ChangeMatrix");
  return script.ask(text, script.ideal(call->arguments[0]));
}

// 0_R is the ring's zero.
std::optional<Operand> promoted_number(Script& script, View rest, char /*sign_before*/) {
  const View number = leading_digits(rest);
  const View suffix = leading_word(after(rest, number));
  if (number.empty() || !suffix.starts_with('_')) return std::nullopt;
  const Value* ring = script.find(suffix.substr(1));
  if (suffix != "_QQ" && (ring == nullptr || ring->ring != script.ring())) return std::nullopt;
  return Operand{number.size() + suffix.size(), std::string(number), false};
}

bool statement(Script& script, View text) {
  const auto local = sides(text, ":=");
  if (local) script.assign(local->first, script.evaluate(local->second));
  // To give a ring a global name makes it current.
  const auto both = sides(text, "=");
  if (!local && both && script.is(both->second, Kind::ring))
    script.use_ring(text, script.find(both->second)->ring);
  return local.has_value();
}

bool recognizes(View code) {
  for (const View word : {"QQ", "ZZ", "RR", "CC", "GF", "kk"}) {
    const std::size_t at = find_word(code, word);
    if (at == npos) continue;
    const View line = code.substr(at, code.find('\n', at) - at);
    if (contains(line, "[") || line.starts_with("ZZ/")) return true;
  }
  const std::size_t ideal = find_word(code, "ideal");
  // A single ideal(…), with or without a name, is a list.
  return has_any_word(code, "needsPackage loadPackage MonomialOrder groebnerBasis") ||
         (ideal != npos && (has_any_word(code.substr(ideal + 1), "ideal gb") ||
                            contains(code.substr(0, ideal), "gb ") ||
                            std::ranges::count(code.substr(0, ideal), '=') > 1));
}

}  // namespace

}  // namespace gbref::reading::macaulay2

gbref::reading::Grammar gbref::reading::macaulay2_grammar() {
  return {.system = "Macaulay2",
          .advice =
              "I stands for the ideal.\n"
              R"(  print(toExternalString coefficientRing ring I | "[" | toString gens ring I | )"
              R"(", Degrees => " | toString degrees ring I | ", MonomialOrder => " | )"
              R"(toString (options ring I).MonomialOrder | "]; " | toString I))",
          .comment = {"--", "-*", "*-"},
          .respellings = {"///", R"(""")"},
          .option = "=>",
          .lists = "{(",
          .applies = true,
          .stops = "end exit quit",
          .asks = "gb groebnerBasis groebnerWalk fglm eliminate forceGB",
          .declares = "for",
          .switches = "use [ ring quotient frac source target ambient",
          .loads = "load needs input value",
          .own = {macaulay2::recognizes, macaulay2::statement, macaulay2::expression,
                  macaulay2::promoted_number}};
}
