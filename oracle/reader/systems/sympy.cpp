// SymPy's scripts, after its pages on symbols and groebner. What it prints of a GroebnerBasis or a
// Poly is a script too.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::sympy {

namespace {

// An option may be a word, or a string that holds it.
View word_in(Script& script, View text) {
  return script.find(text) != nullptr && !script.is(text, Kind::field)
             ? script.string(text)
             : unquoted(text).value_or(text);
}

// Over ZZ, SymPy computes over Q and then clears denominators.
std::optional<Field> field_of(Script& script, const Call& call) {
  std::optional<Field> field;
  if (const auto domain = call.option("domain")) {
    const View text = word_in(script, *domain);
    field = text == "ZZ" ? Field() : script.over(text).field;
  }
  if (const auto modulus = call.option("modulus")) field = script.field(*modulus);
  return field;
}

Setting stated_by(Script& script, const Call& call) {
  script.expect(call, 1, npos, "domain modulus order method field polys gens");
  Setting setting{field_of(script, call)};
  Views arguments(call.arguments.begin() + 1, call.arguments.end());
  if (const auto gens = call.option("gens")) arguments.push_back(*gens);
  for (View argument : arguments) {
    take(argument, "*");
    append(setting.variables, script.variables(script.evaluate(argument)));
  }
  return setting;
}

// Where none are given: x, y, z, then p to w, a to o and longer names, each by its index.
Names default_variables(const Value& ideal) {
  std::set<std::tuple<int, View, std::size_t, View>> found;
  for (const Value& generator : ideal.items) {
    for (const View name : name_runs(generator.text.text)) {
      if (is_among(name, "I E pi oo") || found.size() > max_variables) continue;
      const View stem = name.substr(0, name.find_last_not_of(all_digits) + 1);
      const bool small = stem.size() == 1 && stem[0] >= 'a';
      const int rank = !small ? 3 : stem[0] >= 'x' ? 0 : stem[0] >= 'p' ? 1 : 2;
      found.emplace(rank, stem, small_number(after(name, stem)).value_or(0), name);
    }
  }
  Names names;
  for (const auto& entry : found) names.emplace_back(std::get<3>(entry));
  return names;
}

// A few lines from a terminal may use symbols that were made before them. A whole script may not.
void refuse_undefined(Script& script, const Value& ideal, const Names& names) {
  const View all = script.text().text;
  const bool is_whole = has_any_word(all, "import symbols Symbol var") &&
                        !has_any_word(all, "init_session sympify parse_expr");
  for (const Value& generator : ideal.items) {
    for (const View name : name_runs(generator.text.text)) {
      if (script.is_symbol(name) && std::ranges::count(names, name) > 0 &&
          (is_whole || (name == generator.text.text && is_usual_label(name))))
        generator.text.fail(name, quote(name) + " is not defined in this script");
    }
  }
}

Value basis_of(Script& script, const Call& call) {
  Setting changes = stated_by(script, call);
  const View order = call.option("order").value_or("lex");
  changes.order = named_order(word_in(script, order));
  if (!changes.order) script.fail(order, "the order " + quote(order) + " is not supported");
  Value ideal = script.ideal(call.arguments[0]);
  const Value given = ideal.ring ? script.evaluate(call.arguments[0]) : Value();
  const Setting own = setting_of(ideal);
  // SymPy heeds the rings of exactly two Poly objects. Any others it turns into expressions.
  const bool is_pair = given.kind == Kind::list && given.items.size() == 2 && given.items[0].ring &&
                       given.items[1].ring;
  if (own.field.value_or(Field()) != changes.field.value_or(Field()) && own.field &&
      (changes.field || !is_pair))
    script.text().ambiguous(call.whole, "over the field of its polynomials",
                            "over that of the call", "give the call the same modulus");
  if (!changes.field) changes.field = own.field.value_or(Field());
  if (changes.variables.empty() && is_pair) changes.variables = own.variables;
  if (changes.variables.empty()) {
    changes.variables = default_variables(ideal);
    refuse_undefined(script, ideal, changes.variables);
    const auto has_all = [&](const Value& f) {
      return default_variables(script.ideal(f)) == changes.variables;
    };
    if (is_pair && std::ranges::none_of(given.items, has_all))
      script.fail(call.whole,
                  "give the call its variables, since their sequence decides the order");
  }
  ideal = script.in_ring(std::move(ideal), changes);
  // At the start of a line, GroebnerBasis(…) is what SymPy printed.
  const bool is_printed =
      call.name != "groebner" &&
      (script.context().is_claim || (script.has_asked() && script.text().column(call.whole) == 0));
  return is_printed ? ideal : script.ask(call.whole, std::move(ideal));
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  for (const View attribute : {".exprs", ".polys"}) {
    if (text.ends_with(attribute))
      return script.evaluate(text.substr(0, text.size() - attribute.size()), Kind::ideal);
  }
  if (!call || !call->receiver.empty()) return std::nullopt;
  if (is_among(call->name, "symbols Symbol var")) return python_symbols(script, *call);
  if (call->name == "groebner" || call->name == "GroebnerBasis") return basis_of(script, *call);
  if (is_among(call->name, "sympify parse_expr S") && unquoted(call->within)) {
    const View words = script.string(call->within);
    // The script's own names mean nothing in there.
    for (const View name : name_runs(words)) {
      if (script.find(name) != nullptr && script.find(name)->text.text != name)
        script.unsupported(name, "a symbol with the name of another value");
    }
    return script.evaluate(words);
  }
  if (call->name == "Eq") {
    script.expect(*call, 2, 2);
    Value left = script.evaluate(call->arguments[0], Kind::polynomial);
    const Value right = script.evaluate(call->arguments[1], Kind::polynomial);
    left.text.text += " = ";
    left.text.append(right.text, right.text.text);
    left.is_variable = left.is_integer = false;
    return left;
  }
  if (call->name != "Poly" && call->name != "poly") return std::nullopt;
  const Setting setting = stated_by(script, *call);
  Value value = script.evaluate(call->arguments[0], Kind::polynomial);
  value.ring = std::make_shared<Setting>(setting);
  value.is_variable = value.is_integer = false;
  return value;
}

bool recognizes(View code) {
  return has_any_word(code, "sympy symbols Symbol sympify") ||
         has_any_part(code, {"groebner(", "GroebnerBasis(", "Poly("});
}

}  // namespace

}  // namespace gbref::reading::sympy

gbref::reading::Grammar gbref::reading::sympy_grammar() {
  return in_python(
      {.system = "SymPy",
       .advice =
           "It goes just before the call of groebner.\n"
           R"(  import sympy; groebner = sympy.groebner = lambda F, *v, **o: exit(print("groebner(" + )"
           R"-(", ".join([str(list(F)), *map(str, v), *(f"{k}={o[k]}" for k in o)]) + ")")))-",
       .packages = "sympy sp sym sy smp",
       .free_symbols = true,
       .caret_is_xor = true,
       .constants = "I E pi oo",
       .groups = "S Integer Rational expand sympify",
       .asks = "groebner GroebnerBasis fglm",
       .own = {sympy::recognizes, python_import, sympy::expression}});
}
