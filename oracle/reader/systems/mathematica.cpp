// Mathematica's scripts, after its page on GroebnerBasis.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::mathematica {

namespace {

OrderSpec order_of(Script& script, View text, std::size_t eliminated) {
  const Value order = script.evaluate(text);
  if (order.kind == Kind::list && eliminated == 0) {
    Matrix rows;
    for (const Value& row : order.items) rows.push_back(script.integers(row));
    return OrderSpec::matrix(std::move(rows));
  }
  const auto named = named_order(order.text.text);
  // With the others, Mathematica keeps only what happens to be free of the variables.
  if (named && (eliminated == 0 || named == OrderSpec::lex())) return *named;
  script.fail(text, "the order " + quote(text) + " is not supported" +
                        (eliminated > 0 ? " for elimination" : ""));
}

Value basis_of(Script& script, const Call& call) {
  if (call.arguments.size() == 1)
    script.fail(call.whole, "give the variables, since their sequence decides the order");
  script.expect(call, 2, 3, "MonomialOrder Modulus Method CoefficientDomain");
  if (const auto domain = call.option("CoefficientDomain");
      domain && !is_among(*domain, "Rationals RationalFunctions"))
    script.unsupported_field(*domain);
  Value ideal = script.ideal(call.arguments[0]);
  Setting setting{Field()};
  if (const auto p = call.option("Modulus")) setting.field = script.field(*p);
  if (call.arguments.size() == 3)
    setting.variables = setting.eliminate = script.variables(script.evaluate(call.arguments[2]));
  require_valid_names(setting.eliminate);
  for (const std::string& name : script.variables(script.evaluate(call.arguments[1]))) {
    if (std::ranges::count(setting.eliminate, name) == 0) setting.variables.push_back(name);
  }
  const std::optional<View> order = call.option("MonomialOrder");
  setting.order = order ? order_of(script, *order, setting.eliminate.size()) : OrderSpec::lex();
  return script.ask(call.whole, script.in_ring(std::move(ideal), setting));
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  if (const auto both = sides(text, "//"); both && is_among(both->second, "Expand InputForm"))
    return script.evaluate(both->first);
  if (call && call->name == "GroebnerBasis") return basis_of(script, *call);
  return std::nullopt;
}

bool statement(Script& script, View text) {
  const std::optional<Call> call = script.call(text);
  if (call && is_among(call->name, "Clear ClearAll Remove")) {
    if (call->within == "\"Global`*\"") script.reset();
    for (const View name : call->arguments) {
      if (!is_word(name) && name != "\"Global`*\"") return false;
      if (!script.is_symbol(name) || script.find(name) != nullptr) script.forget(name);
    }
    return true;
  }
  const auto both = sides(text, ":=");
  if (!both) return false;
  script.assign(both->first, script.evaluate(both->second));
  // The value is found anew at each use.
  for (const View name : name_runs(both->second)) script.add_symbol(name);
  return true;
}

bool recognizes(View code) { return contains(code, "GroebnerBasis["); }

}  // namespace

}  // namespace gbref::reading::mathematica

gbref::reading::Grammar gbref::reading::mathematica_grammar() {
  return {
      .system = "Mathematica",
      .advice =
          "The arguments are those of your own call.\n"
          R"(  Print["GroebnerBasis[", StringTake[ToString[{polys, vars, options}, InputForm], {2, -2}], "]"])",
      .comment = {"", "(*", "*)"},
      .respellings = {"\\[Rule]", "->     ", "→", "-> "},
      .option = "->",
      .equation = "==",
      .lists = "{",
      .call = '[',
      .juxtaposes = true,
      .free_symbols = true,
      .constants = "I E Pi",
      .stops = "Quit Exit",
      .asks = "GroebnerBasis Eliminate",
      .procedures = "Function",
      .scopes = "Do Table For While Sum Product Module Block With Manipulate",
      .changes =
          "AppendTo PrependTo Set SetDelayed Unset AddTo SubtractFrom TimesBy DivideBy Increment "
          "Decrement ApplyTo",
      .loads = "Get Import ToExpression Clear ClearAll Remove",
      .own = {mathematica::recognizes, mathematica::statement, mathematica::expression}};
}
