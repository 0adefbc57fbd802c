// Magma's scripts, after the handbook's "Representation and Monomial Orders"; and its ideals as it
// prints them.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::magma {

namespace {

OrderSpec order_of(Script& script, const Views& arguments, std::size_t n) {
  const View name = arguments.size() < 3 ? "lex" : script.string(arguments[2]);
  if (arguments.size() < 4) return Ordering().add(name, {}, n).finish(n);
  if (name != "elim") return Ordering().add(name, script.integers(arguments[3])).finish(n);
  const std::size_t k = std::min(script.count(arguments[3]), n);
  return Ordering().add("grevlex", {}, k).add("grevlex", {}, n - k).finish(n);
}

// P<x,y> := PolynomialRing(…), whose angle brackets have become round.
bool statement(Script& script, View text) {
  const auto both = sides(text, ":=");
  const std::optional<Call> target = both ? script.call(both->first) : std::nullopt;
  if (!both || !target) return false;
  const std::optional<Call> call = script.call(both->second);
  if (!call || !is_among(call->name, "PolynomialRing PolynomialAlgebra"))
    script.unsupported(both->second, "the ring " + quote(both->second));
  script.expect(*call, 1, 4);
  const Views& arguments = call->arguments;
  Setting ring = script.over(arguments[0]);
  if (arguments.size() > 1 && arguments[1].starts_with('['))
    script.unsupported(arguments[1], "a graded ring");
  const std::size_t n = arguments.size() > 1 ? script.count(arguments[1]) : 1;
  const std::optional<View> stem = inside(target->within, "[");
  ring.variables = stem ? numbered_names(std::string(*stem) + "[", 1, n, "]")
                        : names_from(script.text(), target->arguments);
  if (ring.variables.size() != n)
    script.fail(target->within, "the ring has " + counted(n, "variable") + ", and " +
                                    counted(ring.variables.size(), "name"));
  ring.order = order_of(script, arguments, n);
  script.assign(target->name, script.declare_ring(call->whole, std::move(ring)));
  return true;
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  // ideal<P | f, g> and [P | f, g].
  const View within =
      call && call->name == "ideal" ? call->within : inside(text, "[{").value_or("");
  if (const auto both = sides(within, "|"))
    return script.ideal(script.list(text, split(both->second, ",")), script.ring_in(both->first));
  if (const auto both = sides(text, "!")) {
    Value f = script.evaluate(both->second, Kind::polynomial);
    script.ideal(f, script.ring_in(both->first));  // It must be of that ring.
    return f;
  }
  if (!call) return std::nullopt;
  if (call->name == "Ideal") return script.ideal(*call);
  if (call->name != "GroebnerBasis" && call->name != "Groebner") return std::nullopt;
  // Its parameters, after a colon, choose the algorithm.
  call->arguments = split(call->within.substr(0, find_outside(call->within, ":")), ",");
  call->options.clear();
  script.expect(*call, 1, 1);
  return script.ask(text, script.ideal(call->arguments[0]));
}

bool recognizes(View code) {
  return has_any_part(code, {"ideal<", "ideal <"}) ||
         (contains(code, ":=") && has_any_word(code, "PolynomialRing PolynomialAlgebra"));
}

}  // namespace

}  // namespace gbref::reading::magma

std::optional<gbref::reading::Reading> gbref::reading::read_magma_output(
    const Excerpt& text, const Context& /*context*/) {
  View rest = trimmed(text.text);
  if (!take(rest, "Ideal of Polynomial ring of rank ")) return std::nullopt;
  Reading reading{"an ideal that Magma printed"};
  View field = take_filled_line(rest);
  take(field, leading_digits(field));
  take_word(field, "over");
  reading.declared.field = field_from(text, field);
  while (!rest.empty() && !trimmed(rest).starts_with('[')) {
    View line = take_filled_line(rest);
    if (take(line, "Variables:")) {
      while (line.ends_with(',') && !trimmed(rest).empty())
        line = View(line.begin(), take_filled_line(rest).end());
      reading.declared.variables = names_from(text, split(line, ","));
    } else if (take(line, "Order:") || line.ends_with(" Order")) {
      if (line.ends_with(" Order")) line.remove_suffix(6);
      if (line == "Lexicographical") reading.declared.order = OrderSpec::lex();
      if (line == "Graded Lexicographical") reading.declared.order = OrderSpec::deglex();
      if (line == "Graded Reverse Lexicographical") reading.declared.order = OrderSpec::degrevlex();
      if (!reading.declared.order)
        text.fail(line, "this order is not supported; give the list alone, with --order");
    }
  }
  const std::optional<View> list = inside(trimmed(rest), "[");
  if (!list) text.fail(rest, "expected the ideal's basis, in [ ]");
  reading.elements = split_printed(text, *list);
  return reading;
}

gbref::reading::Grammar gbref::reading::magma_grammar() {
  return {.system = "Magma",
          .advice = "I stands for the ideal.\n  print I;",
          .comment = {"//", "/*", "*/"},
          .line_end = Grammar::LineEnd::is_space,
          .blocks = "if for while repeat case try function procedure",
          .angle_after = "a",
          .assignment = ":=",
          .option = ":=",
          .lists = "[{",
          .asks = "GroebnerBasis Groebner ChangeOrder EliminationIdeal",
          .procedures = "function procedure func proc",
          .scopes = "where in",
          .declares = "for delete function procedure",
          .loads = "load iload eval import restore",
          .own = {magma::recognizes, magma::statement, magma::expression}};
}
