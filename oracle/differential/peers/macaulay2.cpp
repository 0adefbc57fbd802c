// Macaulay2. Its page on groebnerBasis promises an auto-reduced result, scaled as it likes; the
// packages promise a Gröbner basis. Exponents and weights are signed 32-bit numbers.
#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/peers/rings.hpp"

namespace gbref::macaulay2 {

namespace {

std::string ordering(const PeerQuery& query, const OrderSpec& order) {
  const std::size_t n = query.names.size();
  FlatOrder flat = flatten(order, n);
  if (flat.weights.empty() && flat.blocks.size() == 1) {
    return spelled(flat.blocks[0].kind, "Lex", "GLex", "GRevLex");
  }
  // GLex cannot be a part of a longer order.
  if (std::ranges::count(flat.blocks, OrderSpec::Kind::deglex, &FlatOrder::Block::kind) > 0) {
    flat = flatten(OrderSpec::matrix(order.build(n).matrix()), n);
  }
  supported_if(query.weighted_degree(flat.weights).bits() <= 31, "weighted degrees end at 2^31");
  std::vector<std::string> parts;
  for (const Vector& row : flat.weights) parts.push_back("Weights => {" + comma_list(row) + "}");
  for (const FlatOrder::Block& block : flat.blocks) {
    parts.push_back(spelled(block.kind, "Lex", "", "GRevLex") + " => " +
                    std::to_string(block.size));
  }
  return "{" + join(parts, ", ") + "}";
}

Option symbols(const std::string& name, const std::vector<std::string>& values) {
  Option option{name, {"\"default\""}};
  for (const std::string& value : values) option.values.push_back("\"" + value + "\"");
  return option;
}

// From the page of gb, without what it calls experimental.
std::vector<Option> options_of_gb() {
  return {symbols("Algorithm", {"Inhomogeneous", "Sugarless", "Homogeneous", "Homogeneous2"}),
          symbols("Strategy", {"LongPolynomial", "Sort", "{LongPolynomial, Sort}", "UseSyzygies"}),
          {"MaxReductionCount", {"10", "1", "1000"}}};
}

// The strategies that take any two ideals, by the name of their function.
std::vector<Option> strategies() {
  return {symbols("saturate", {"Iterate", "Eliminate"}),
          symbols("quotient", {"Quotient", "Iterate"})};
}

// The text that computes with I, under the query's setting. What does not call gb itself finds the
// basis of an earlier call in the ideal's cache.
std::string with_setting(const PeerQuery& query, std::string text) {
  std::string chosen;
  for (const Option& option : options_of_gb()) {
    const std::optional<std::string> value = query.value_of(option);
    if (value && (query.homogeneous || !value->starts_with("Homogeneous")))
      chosen += ", " + option.name + " => " + *value;
  }
  if (!chosen.empty() && text.find("gb(I") == std::string::npos) text.insert(0, "gb(I);\n");
  fill(text, "gb(I", "gb(I" + chosen);
  for (const Option& option : strategies()) {
    const std::optional<std::string> value = query.value_of(option);
    if (!value) continue;
    if (option.name == "quotient") fill(text, "(I : J)", " quotient(I, J)");
    fill(text, option.name + "(I, J", option.name + "(I, J, Strategy => " + *value);
  }
  if (const auto seed = query.seed())
    text.insert(0, "setRandomSeed " + std::to_string(*seed) + ";\n");
  return text;
}

std::string print_list(const PeerQuery& query) {
  // Such residues are printed wrongly, see docs/findings.md, but they lift rightly.
  const std::string lifted =
      "G = apply(G, g -> if instance(g, ZZ) then g else (Z := ZZ(monoid ring g); "
      "sum(listForm g, t -> lift(t#1, ZZ) * Z_(t#0))));\n";
  return (query.characteristic.bits() > 32 ? lifted : "") + "print(\"basis: \" | toString G);\n";
}

std::string script(const PeerQuery& query, const Algorithm& algorithm) {
  if (algorithm.name == "mgb" || algorithm.name == "f4") {
    supported_if(query.characteristic.bits() <= 16, "from 2^16 on it falls back on gb");
  }
  std::string call = algorithm.call;
  fill(call, "VARIABLES", query.eliminated_list());
  const bool converts = !algorithm.library.empty();
  const OrderSpec& target = query.problem.order;
  const OrderSpec start = query.problem.start.value_or(OrderSpec::degrevlex());
  std::string text = macaulay2_ring("R", query, converts ? start : target);
  text += "I = ideal matrix(R, {{" + query.generator_list() + "}});\n";
  if (converts) text += macaulay2_ring("T", query, target);
  return text + with_setting(query, "G = flatten entries " + call + ";\n") + print_list(query);
}

// The ideals are I and J.
std::vector<Algorithm> offers() {
  return {
      offer("normal-form", "apply(flatten entries gens J, f -> f % I)"),
      offer("cofactors", "flatten transpose(entries gens B | entries getChangeMatrix B)",
            needs_nothing, "B = gb(I, ChangeMatrix => true);\n"),
      offer("dimension", "{dim I}"),
      offer("degree", "{degree I}", needs_degrevlex),
      offer("hilbert-series",
            "apply(1 + max(0, max flatten exponents N), k -> coefficient((ring N)_0^k, N))",
            needs_homogeneous | takes_gradings, "N = poincare I;\n"),
      offer("standard-monomials", "flatten entries cover basis comodule I"),
      offer("is-groebner", "{if ideal leadTerm gens I == ideal leadTerm I then 1 else 0}"),
      offer("saturation", "flatten entries gens saturate(I, J)"),
      offer("quotient", "flatten entries gens(I : J)"),
      offer("intersection", "flatten entries gens intersect(I, J)"),
      offer("radical", "flatten entries gens radical I", needs_degrevlex),
      offer("points", "flatten rationalPoints I", needs_degrevlex | needs_zero_dimensional,
            "needsPackage \"RationalPoints2\";\n"),
      // Its coordinates are fractions, each in lowest terms.
      offer("parametrization",
            "apply({U#1, D} | apply(U#2, v -> numerator v * (D // denominator v)), f -> sub(f, "
            "vars T))",
            needs_degrevlex | needs_zero_dimensional | needs_rationals,
            "needsPackage \"RealRoots\";\nT = QQ[symbol t];\n"
            "U = rationalUnivariateRepresentation I;\nD = lcm apply(U#2, denominator);\n"),
      // Its solvers for several variables are numerical, and promise no precision.
      offer("real-solutions", "flatten realRootIsolation((gens gb I)_(0, 0), 1/1024)",
            needs_degrevlex | needs_zero_dimensional, "needsPackage \"RealRoots\";\n"),
  };
}

std::string offer_script(const PeerQuery& query, const Algorithm& offered) {
  Algorithm varied = offered;
  varied.library = with_setting(query, offered.library + "G = " + offered.call + ";\n");
  return macaulay2_setting(query, varied) + print_list(query);
}

std::string prelude(const Algorithm& algorithm) {
  return algorithm.library.empty() ? "" : "needsPackage \"" + algorithm.library + "\";\n";
}

std::vector<Algorithm> algorithms() {
  constexpr Promise reduced{Level::reduced, true};
  constexpr Promise any{Level::groebner, true};
  const auto gb = [](const std::string& name) { return "gens gb(I, Algorithm => " + name + ")"; };
  return {
      {"gb", "Buchberger", reduced, needs_nothing, "gens gb I"},
      {"sugarless", "Buchberger without sugar", reduced, needs_nothing, gb("Sugarless"), "",
       "Algorithm"},
      {"homogeneous", "degree by degree", reduced, needs_homogeneous, gb("Homogeneous"), "",
       "Algorithm"},
      {"homogeneous2", "degree by degree, second form", reduced, needs_homogeneous,
       gb("Homogeneous2"), "", "Algorithm"},
      {"linear-algebra", "the engine's F4 (experimental)", any,
       needs_homogeneous | needs_prime_field, gb("LinearAlgebra"), "", "Algorithm"},
      {"mgb", "mathicgb (experimental)", reduced, needs_prime_field,
       "groebnerBasis(I, Strategy => \"MGB\")"},
      {"f4", "mathicgb's F4 (experimental)", reduced, needs_prime_field,
       "groebnerBasis(I, Strategy => \"F4\")"},
      {"fglm", "FGLM", any, needs_zero_dimensional, "gens fglm(I, T)", "FGLM"},
      {"eliminate", "elimination", reduced, needs_elimination, "gens gb eliminate({VARIABLES}, I)"},
      {"standard", "standard walk", any, needs_nothing,
       "gens groebnerWalk(I, T, Strategy => Standard)", "GroebnerWalk"},
      {"generic", "generic walk", any, needs_nothing,
       "gens groebnerWalk(I, T, Strategy => Generic)", "GroebnerWalk"},
  };
}

Peer description() {
  std::vector<Option> options = options_of_gb();
  std::ranges::copy(strategies(), std::back_inserter(options));
  return {.name = "macaulay2",
          .packages = "macaulay2",
          .program = "M2",
          .command = {"M2", "-q", "--silent", "--no-prompts", "--no-readline", "--no-debug",
                      "--no-tty", "--no-randomize", "--print-width", "0"},
          .extension = "m2",
          .comment = "-- ",
          .end_of_comment = "",
          .usage = "M2 --script FILE",
          .print_version = "print(\"version: \" | version#\"VERSION\");\n",
          .end_case = "print \"end of case\";\n",
          .quit = "",
          .errors = {"error:"},
          .crashes = {"SIGSEGV"},
          .refusals = {"overflow", "small integer"},
          .algorithms = algorithms(),
          .prelude = prelude,
          .script = script,
          .offers = offers(),
          .offer_script = offer_script,
          .options = options,
          .is_seeded = true};
}

}  // namespace

}  // namespace gbref::macaulay2

gbref::Peer gbref::macaulay2_peer() { return macaulay2::description(); }

std::string gbref::macaulay2_ring(const std::string& name, const PeerQuery& query,
                                  const OrderSpec& order) {
  supported_if(query.characteristic.bits() <= 64, "characteristics end at 2^64");
  supported_if(query.degree <= 2147483647, "degrees end at 2^31");
  const Integer& p = query.characteristic;
  const Vector& grading = query.problem.grading;
  return name + " = " + (p.is_zero() ? "QQ" : "ZZ/" + p.to_string()) + "[" +
         join(query.names, ",") + ", MonomialOrder => " + macaulay2::ordering(query, order) +
         (grading.empty() ? "" : ", Degrees => {" + comma_list(grading) + "}") + "];\n";
}

std::string gbref::macaulay2_setting(const PeerQuery& query, const Algorithm& offered) {
  supported_if(offered.name != "real-solutions" || query.names.size() == 1,
               "it isolates roots only in one variable");
  return macaulay2_ring("R", query, query.problem.order) + "I = ideal matrix(R, {{" +
         query.generator_list() + "}});\nJ = ideal matrix(R, {{" + query.argument_list() +
         "}});\n" + offered.library;
}
