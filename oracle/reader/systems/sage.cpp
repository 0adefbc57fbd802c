// Sage's scripts, after its reference manual's "Constructors for polynomial rings" and "Term
// orders"; and its ideals as it prints them.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::sage {

namespace {

// 'lex', 'lex(1),degrevlex(2)', 'M(1,3,1,0)', TermOrder('wdeglex', (1,2)), or a sum of these.
OrderSpec order_of(Script& script, View text, std::size_t n) {
  // A TermOrder is read when a ring takes it, since only then is its size known.
  const auto resolved = [&](View name) {
    return script.is(name, Kind::other) ? script.evaluate(name).place : name;
  };
  Ordering ordering;
  for (const View term : split(resolved(text), "+")) {
    const std::optional<Call> outer = script.call(resolved(term));
    const bool is_call = outer && outer->name == "TermOrder";
    if (is_call) script.expect(*outer, 1, 2);
    const Views arguments = is_call ? outer->arguments : Views{term};
    for (const View part : split(script.string(arguments[0]), ",")) {
      const std::optional<Call> call = script.call(part);
      const View name = call ? call->name : part;
      const View numbers = call ? call->within : arguments.size() > 1 ? arguments[1] : "";
      const bool is_sized = named_order(name) || numbers.empty();
      ordering.add(name, is_sized ? Vector() : script.integers(numbers),
                   is_sized && !numbers.empty() ? script.count(numbers) : n);
    }
  }
  return ordering.finish(n);
}

void add_names(Script& script, const Value& value, Names& names) {
  if (value.kind == Kind::list) {
    for (const Value& item : value.items) add_names(script, item, names);
  } else if (value.kind == Kind::string) {
    for (const View name : split(value.place, ",")) names.emplace_back(name);
  } else {
    names.push_back(script.variables(value).front());
  }
}

// `given` holds the names of R.<x,y>.
Value ring_of(Script& script, const Call& call, View field, const Names& given) {
  script.expect(call, 0, npos, "order names name implementation sparse");
  Setting ring = script.over(field);
  std::optional<std::size_t> n;
  Views arguments = call.arguments;
  for (const View key : {"names", "name"}) {
    if (const auto names = call.option(key)) arguments.push_back(*names);
  }
  for (const View argument : arguments) {
    const Value value = script.evaluate(argument);
    if (value.is_integer && n) script.unsupported(argument, "an array of variables");
    if (value.is_integer) n = script.count(argument);
    if (!value.is_integer) add_names(script, value, ring.variables);
  }
  if (n && *n > 1 && ring.variables.size() == 1) {
    const std::string stem = ring.variables[0];
    ring.variables = numbered_names(stem, 0, *n - 1);
    for (std::size_t i = 0; stem.size() == *n && i < ring.variables.size(); ++i)
      ring.variables[i] = stem.substr(i, 1);
  }
  if (ring.variables.empty()) ring.variables = given;
  if ((!given.empty() && given != ring.variables) ||
      n.value_or(ring.variables.size()) != ring.variables.size())
    script.fail(call.whole, "the ring's variables are given in two ways that do not agree");
  require_valid_names(ring.variables);
  const std::optional<View> order = call.option("order");
  ring.order = order ? order_of(script, *order, ring.variables.size()) : OrderSpec::degrevlex();
  return script.declare_ring(call.whole, std::move(ring), !given.empty());
}

// PolynomialRing(QQ, …) or QQ[…].
std::optional<Value> ring_in(Script& script, View text, const Names& given) {
  if (std::optional<Call> call = script.call(text);
      call && call->name == "PolynomialRing" && !call->arguments.empty()) {
    const View field = call->arguments.front();
    call->arguments.erase(call->arguments.begin());
    return ring_of(script, *call, field, given);
  }
  const View group = last_group(text);
  const View field = trimmed(before(text, group));
  const Value* value = script.find(field);
  const bool is_field =
      value != nullptr ? value->kind == Kind::field || value->kind == Kind::ring
                       : is_among(leading_word(field),
                                  "QQ ZZ RR CC QQbar GF FiniteField Zmod Integers RationalField");
  if (!group.starts_with('[') || !is_field) return std::nullopt;
  return ring_of(script, with_arguments({text, {}, field, *inside(group, "[")}, script.grammar()),
                 field, given);
}

bool statement(Script& script, View text) {
  const auto both = sides(text, "=");
  if (!both) return python_import(script, text);
  const View name = leading_word(both->first);
  View rest = after(both->first, name);
  const std::optional<View> names = take(rest, ".") ? inside(rest, "(") : std::nullopt;
  if (!names) return false;
  std::optional<Value> ring =
      ring_in(script, both->second, names_from(script.text(), split(*names, ",")));
  if (!ring) script.unsupported(both->second, "the ring " + quote(both->second));
  script.assign(name, std::move(*ring));
  return true;
}

// (f, g)*R or R*[f, g].
std::optional<Value> product_with_ring(Script& script, View text) {
  const auto both = sides(text, "*");
  if (!both) return std::nullopt;
  for (const auto& [name, other] : {*both, std::pair(both->second, both->first)}) {
    if (script.is(name, Kind::ring) && inside(other, "(["))
      return script.ideal(script.evaluate(other), script.find(name)->ring);
  }
  return std::nullopt;
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  if (leading_word(text) == "TermOrder") {
    const std::string code = without_strings(text);
    for (const View name : name_runs(code)) script.add_symbol(name);
    return Value{Kind::other, text};
  }
  if (std::optional<Value> ring = ring_in(script, text, {})) return ring;
  if (std::optional<Value> ideal = product_with_ring(script, text)) return ideal;
  if (!call) return std::nullopt;
  if (call->name == "var") return python_symbols(script, *call);
  if (call->name == "inject_variables")
    return script.use_ring(text, script.ring_in(call->receiver));
  if (is_among(call->name, "ideal Ideal"))
    return call->receiver.empty() ? script.ideal(*call)
                                  : script.ideal(*call, script.ring_in(call->receiver));
  if (call->name != "groebner_basis" || call->receiver.empty()) return std::nullopt;
  script.expect(*call, 0, 1, "algorithm prot");
  return script.ask(text, script.ideal(call->receiver));
}

bool recognizes(View code) {
  return has_any_part(code, {".<", ".ideal(", ".groebner_basis(", "sage.all"}) ||
         has_any_word(code, "PolynomialRing inject_variables") ||
         has_any_part(code, {"QQ['", ")['", "QQ[\""});
}

}  // namespace

}  // namespace gbref::reading::sage

// Ideal (f, g) of Multivariate Polynomial Ring in x, y over Rational Field
std::optional<gbref::reading::Reading> gbref::reading::read_sage_output(
    const Excerpt& text, const Context& /*context*/) {
  View rest = trimmed(text.text);
  if (rest.starts_with("Polynomial Sequence with"))
    text.fail(rest, "Sage shows only the length of a long sequence; paste list(…) of it");
  take_word(rest, "Principal");
  if (!(take_word(rest, "Ideal") || take_word(rest, "ideal")) || !rest.starts_with('('))
    return std::nullopt;
  const View list = rest.substr(0, next_item(rest, 0));
  take(rest, list);
  if (!take_word(rest, "of")) return std::nullopt;
  const Views words = tokens(rest, " \n,");
  const auto over = std::ranges::find(words, "over");
  if (words.size() < 5 || !is_among(words[0], "Multivariate Univariate") || words[3] != "in" ||
      over == words.end() || over < words.begin() + 5)
    text.fail(rest, "only ideals of polynomial rings are supported");
  Reading reading{"an ideal that Sage printed"};
  reading.declared.variables = names_from(text, {words.begin() + 4, over});
  reading.declared.field = field_from(text, trimmed(after(rest, *over)));
  reading.elements = split_printed(text, inside(list, "(").value_or(list));
  return reading;
}

gbref::reading::Grammar gbref::reading::sage_grammar() {
  return in_python({.system = "Sage",
                    .advice = "I stands for the ideal. Give the order with --order.\n  print(I)",
                    .angle_after = ".",
                    .asks = "groebner_basis transformed_basis elimination_ideal groebner_fan",
                    .switches = "inject_variables",
                    .own = {sage::recognizes, sage::statement, sage::expression}});
}
