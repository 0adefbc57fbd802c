// Maple's scripts, after its pages Groebner[Basis] and "Monomial orders".
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::maple {

namespace {

Value order_of(Script& script, const Call& call) {
  script.expect(call, 1, npos);
  const auto block = [&](const Value& names, const OrderSpec& order) {
    return with_setting(Kind::order, call.whole, {std::nullopt, script.variables(names), order});
  };
  Value parts = script.list(call.whole, call.arguments);
  if (const auto order = named_order(call.name)) return block(parts, *order);
  for (Value& part : parts.items) {
    if (call.name == "lexdeg") part = block(part, OrderSpec::degrevlex());
  }
  return script.product_of_orders(call.whole, parts.items);
}

std::optional<Field> field_of(Script& script, const Call& call) {
  const std::optional<View> p = call.option("characteristic");
  return p ? std::optional(script.field(*p)) : std::nullopt;
}

bool statement(Script& script, View text) {
  if (find_outside(text, " mod ") != npos)
    script.unsupported(text, "mod, in place of the option characteristic,");
  return leading_word(text) == "with" && !contains(text, ":=");
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  // <f, g, characteristic = 7>, whose brackets have become square.
  if (const auto within = inside(text, "["); within && has_any_word(text, "characteristic"))
    call = with_arguments({text, {}, "PolynomialIdeal", *within}, script.grammar());
  if (!call) return std::nullopt;
  if (is_among(call->name, "plex grlex tdeg lexdeg prod")) return order_of(script, *call);
  if (is_among(call->name, "wdeg matrix"))
    script.fail(call->name, "the order " + quote(call->name) + " is not supported");
  if (call->name == "PolynomialIdeal") {
    script.expect(*call, 1, npos, "characteristic");
    const Setting changes{field_of(script, *call)};
    call->options.clear();
    return script.in_ring(script.ideal(*call), changes);
  }
  if (call->name != "Basis" && call->name != "gbasis") return std::nullopt;
  script.expect(*call, 2, 2, "characteristic method");
  Value ideal = script.ideal(call->arguments[0]);
  Setting changes = script.order(call->arguments[1]);
  changes.field = field_of(script, *call);
  if (!changes.field && !ideal.ring) changes.field = Field();
  return script.ask(text, script.in_ring(std::move(ideal), changes));
}

bool recognizes(View code) {
  const std::size_t first = code.find(":=");
  const bool names_a_list = has_any_part(code, {":= [", ":=[", ":= {", ":={", ":= <", ":=<"});
  return has_any_word(code, "plex tdeg lexdeg wdeg PolynomialIdeal PolynomialIdeals") ||
         has_any_part(code, {"with(Groebner", "Groebner[", "Groebner:-", "grlex("}) ||
         (names_a_list && !has_any_word(code, "QQ ZZ") &&
          (first != code.rfind(":=") || find_word(code, "restart") != npos));
}

}  // namespace

}  // namespace gbref::reading::maple

gbref::reading::Grammar gbref::reading::maple_grammar() {
  return {.system = "Maple",
          .advice =
              "F, T and p stand for the polynomials, the order and the characteristic.\n"
              R"(  printf("Basis(%a, %a, characteristic = %a);\n", F, T, p);)",
          .comment = {"#", "(*", "*)"},
          .terminators = ";:",
          .line_end = Grammar::LineEnd::ends_unless_sign_follows,
          .blocks = "do if proc module try use",
          .angle_after = "=(",
          .angle_as = "[]",
          .packages = "Groebner PolynomialIdeals",
          .assignment = ":=",
          .equation = "=",
          .lists = "[{",
          .free_symbols = true,
          .constants = "I Pi",
          .stops = "quit done stop",
          .asks = "Basis gbasis FGLM Walk EliminationIdeal",
          .procedures = "proc module",
          .scopes = "seq add mul use mod",
          .declares = "for",
          .changes = "unassign",
          .loads = "read assign alias macro parse",
          .own = {maple::recognizes, maple::statement, maple::expression}};
}
