// Singular. Limits are from the manual's section "Limitations", and promises from each command's
// page: with option(redSB) the kernel's bases are reduced, while the walks promise no more than a
// standard basis. Nothing is promised to be monic.
#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/peers/rings.hpp"
#include "oracle/operations/facts.hpp"
#include "ref/ideal/grading.hpp"

namespace gbref::singular {

namespace {

std::string ordering_of(const FlatOrder& flat) {
  std::vector<std::string> parts;
  for (const Vector& row : flat.weights) parts.push_back(comma_list(row));
  if (parts.size() > 1) return "M(" + join(parts, ",") + ")";
  if (!parts.empty()) parts[0] = "a(" + parts[0] + ")";
  for (const FlatOrder::Block& block : flat.blocks) {
    parts.push_back(spelled(block.kind, "lp", "Dp", "dp"));
    if (flat.blocks.size() > 1) parts.back() += "(" + std::to_string(block.size) + ")";
  }
  return parts.size() == 1 ? parts[0] : "(" + join(parts, ",") + ")";
}

// From the page "option", without those for local orders and those that it advises against. The
// default of the last two depends on the ring.
std::vector<Option> options() {
  std::vector<Option> list{{"redTail", {"true", "false"}}};
  for (const char* name :
       {"lazy", "length", "notBuckets", "notSugar", "returnSB", "sugarCrit", "weightM"})
    list.push_back({name, {"false", "true"}});
  for (const char* name : {"intStrategy", "redThrough"})
    list.push_back({name, {"\"default\"", "true", "false"}});
  return list;
}

// They follow the ring, since a new one resets some. The end of the case puts them back.
std::string setting_commands(const PeerQuery& query) {
  std::string text;
  for (const Option& option : options()) {
    if (const auto value = query.value_of(option))
      text += (*value == "true" ? "option(" : "option(no") + option.name + ");\n";
  }
  if (!text.empty()) text.insert(0, "if (!defined(usual)) { intvec usual = option(get); }\n");
  if (const auto seed = query.seed())
    text += "system(\"--random\", " + std::to_string(*seed) + ");\n";
  return text;
}

std::string ring(const std::string& name, const PeerQuery& query, const OrderSpec& order) {
  return singular_ring(name, query, order) + "option(redSB); option(redTail);\n" +
         setting_commands(query);
}

// The page of modStd promises a basis of the ideal itself only with high probability.
bool is_probabilistic(const PeerQuery& /*query*/, const Algorithm& algorithm) {
  return algorithm.name == "modstd";
}

// A library walk reads its target from the ring, so that is spelled as its page has it: lp, or
// (a(w), lp).
OrderSpec walk_target(const PeerQuery& query) {
  const Order lex = Order::lex(query.names.size());
  if (same_order(query.order, lex)) return OrderSpec::lex();
  supported_if(same_order(query.order, Order::refine({query.order.row(0)}, lex)),
               "it walks only to lex or to weights refined by lex");
  return OrderSpec::weights(query.order.row(0), OrderSpec::lex());
}

// The arguments that take it from (a(v), lp) to (a(w), lp). Without any it goes from dp to lp.
std::string walk_weights(const PeerQuery& query) {
  if (recognize(query.order) == OrderSpec::Kind::lex &&
      same_order(query.start, Order::degrevlex(query.names.size())))
    return "";
  supported_if(query.weighted_degree({query.start.row(0)}).bits() <= 31, "weights end at 2^31");
  return ", intvec(" + comma_list(query.start.row(0)) + "), intvec(" +
         comma_list(query.order.row(0)) + ")";
}

std::string script(const PeerQuery& query, const Algorithm& algorithm) {
  // Only the kernel's own commands keep to the ring, and so to the bound that it is given.
  const bool keeps_ring = algorithm.name == "std" || algorithm.name == "slimgb";
  supported_if(keeps_ring || query.largest_exponent <= 32767,
               "outside std and slimgb, only exponents up to 32767 are guaranteed");
  supported_if(algorithm.name != "awalk1" || query.names.size() > 1, "it needs two variables");
  std::string call = algorithm.call;
  fill(call, "DEGREE", query.names.size() == 1 ? "1" : "2");
  std::string product = query.eliminated_list();
  fill(product, ",", "*");
  fill(call, "PRODUCT", product);
  OrderSpec order = query.problem.order;
  if (algorithm.library.ends_with("walk.lib")) {
    order = walk_target(query);
    fill(call, ", WEIGHTS", walk_weights(query));
  }

  const std::string ideal = "ideal i = " + query.generator_list() + ";\n";
  const std::string target = ring("r", query, order);
  std::string text = target + ideal;
  if (algorithm.library == "modwalk.lib") {
    supported_if(order.kind == OrderSpec::Kind::lex, "it is run from dp to lp only");
    text = ring("s", query, OrderSpec::degrevlex()) + ideal + "i = std(i);\n" + target +
           "ideal i = fetch(s, i);\n";
  } else if (algorithm.name == "frwalk") {
    text = ring("s", query, query.problem.start.value_or(OrderSpec::degrevlex())) + ideal +
           "i = std(i);\n" + target;
  }
  return text + "ideal g = " + call + ";\nprint(\"basis: \" + string(simplify(g, 2)));\n";
}

std::string prelude(const Algorithm& algorithm) {
  return algorithm.library.empty() ? "" : "LIB \"" + algorithm.library + "\";\n";
}

std::vector<Algorithm> algorithms() {
  constexpr Promise reduced{Level::reduced, true};
  constexpr Promise any{Level::groebner, true};
  const auto walk = [&](const char* name, const char* what, const std::string& arguments,
                        const char* library) {
    return Algorithm{name,   what, any, needs_nothing, name + ("(i" + arguments + ", WEIGHTS)"),
                     library};
  };
  const auto modular = [&](const char* name, const char* what, const char* call) {
    return Algorithm{name, what, any, needs_rationals, call, "modwalk.lib"};
  };
  return {
      {"std", "Buchberger", reduced, needs_nothing, "std(i)"},
      {"slimgb", "slim bases", reduced, needs_nothing, "slimgb(i)"},
      {"sba", "signatures, after F5", any, needs_nothing, "sba(i)"},
      {"groebner", "a heuristic choice", any, needs_nothing, "groebner(i)"},
      {"stdhilb", "Hilbert-driven", any, needs_nothing, "stdhilb(i)"},
      {"stdfglm", "FGLM", reduced, needs_zero_dimensional, "stdfglm(i)"},
      {"modstd", "modular", any, needs_rationals, "modStd(i)", "modstd.lib"},
      {"eliminate", "elimination", reduced, needs_elimination, "std(eliminate(i, PRODUCT))"},
      walk("gwalk", "standard walk", "", "grwalk.lib"),
      walk("pwalk", "perturbed walk, degrees (2, 2)", ", DEGREE, DEGREE", "grwalk.lib"),
      walk("fwalk", "fractal walk", "", "grwalk.lib"),
      walk("twalk", "Tran's walk", "", "grwalk.lib"),
      walk("awalk1", "first alternative walk", "", "grwalk.lib"),
      walk("awalk2", "second alternative walk", "", "grwalk.lib"),
      walk("rwalk", "random walk, radius 2", ", 2, DEGREE", "rwalk.lib"),
      walk("prwalk", "random perturbed walk, radius 2", ", 2, DEGREE, DEGREE", "rwalk.lib"),
      walk("frandwalk", "random fractal walk, radius 2", ", 2", "rwalk.lib"),
      {"frwalk", "the kernel's fractal walk", any, needs_nothing, "frwalk(s, i)"},
      modular("modwalk", "modular standard walk", "modWalk(i)"),
      modular("modfwalk", "modular fractal walk", "modfWalk(i)"),
      modular("modrwalk", "modular random walk", "modrWalk(i, 2)"),
      modular("modfrwalk", "modular random fractal walk", "modfrWalk(i, 2)"),
  };
}

const char* const load_primdec = "if (!defined(Primdec)) { LIB \"primdec.lib\"; }\n";

// The points in the ground field are the minimal primes of degree 1.
const char* const points_procedure = R"(if (!defined(coordinates)) { proc coordinates(list primes)
{
  list flat; ideal g; int k; int v;
  for (k = 1; k <= size(primes); k++) {
    g = std(primes[k]);
    if (vdim(g) == 1) { for (v = 1; v <= nvars(basering); v++) { flat = flat + list(reduce(var(v), g)); } }
  }
  return(flat);
} }
)";

const char* const boxes_procedure = R"(if (!defined(Rootisolation)) { LIB "rootisolation.lib"; }
if (!defined(box_ends)) { proc box_ends(list boxes)
{
  list flat; int k; int v;
  for (k = 1; k <= size(boxes); k++) {
    for (v = 1; v <= nvars(basering); v++) { flat = flat + list(boxes[k][v][1], boxes[k][v][2]); }
  }
  return(flat);
} }
)";

// The ideal is i, and the arguments are j.
std::vector<Algorithm> offers() {
  return {
      offer("normal-form", "reduce(j, std(i))"),
      offer("cofactors", "ideal(transpose(m))", needs_nothing,
            "matrix T; ideal g = liftstd(i, T); matrix m[ncols(i) + 1][ncols(g)] = g, ideal(T);\n"),
      offer("dimension", "dim(std(i))"),
      offer("degree", "mult(std(i))", needs_degrevlex),
      offer("hilbert-series", "hilb(std(i), 1)", needs_homogeneous | takes_gradings),
      offer("standard-monomials", "kbase(std(i))"),
      offer("is-groebner", "system(\"verifyGB\", i)"),
      // Up to 4.3.1, sat also returns the exponent.
      offer("saturation", "g[1]", needs_nothing,
            "if (!defined(Elim)) { LIB \"elim.lib\"; }\nlist g = sat(i, j);\n"),
      offer("quotient", "quotient(i, j)"),
      offer("intersection", "intersect(i, j)"),
      offer("radical", "radical(i)", needs_degrevlex, load_primdec),
      offer("points", "coordinates(minAssGTZ(i))", needs_degrevlex,
            std::string(load_primdec) + points_procedure),
      offer("real-solutions", "box_ends(rootIsolationPrimdec(radical(i)))",
            needs_degrevlex | needs_zero_dimensional, std::string(load_primdec) + boxes_procedure),
  };
}

// Whether the degree, or a coefficient of the series, is known to fit in an int. One that does not
// wraps round with no warning, so we have to find it ourselves.
bool fits_in_int(const PeerQuery& query, const Algorithm& offered) {
  const auto fits = [](const Integer& n) { return n.bits() <= 31; };
  const bool is_degree = offered.name == "degree";
  Integer bezout = 1;
  for (const Polynomial& f : query.problem.generators) bezout *= std::max<Exponent>(f.degree(), 1);
  if (is_degree && fits(bezout)) return true;
  Budget budget(100'000'000);  // About a second.
  try {
    operations::Facts facts(query.problem, budget);
    const Basis& basis = query.basis && query.homogeneous ? *query.basis : facts.graded_basis();
    if (is_degree) return fits(top_components(basis, budget).degree);
    return std::ranges::all_of(graded_series(basis, query.problem.grading, budget), fits,
                               &Series::value_type::second);
  } catch (const OutOfBudget&) {
    return false;
  }
}

std::string offer_script(const PeerQuery& query, const Algorithm& offered) {
  const std::string call = singular_call(query, offered);
  std::string text = singular_setting(query, offered);
  if (offered.name == "hilbert-series" && !fits_in_int(query, offered)) {
    // Newer versions return a bigintvec.
    text += "if (typeof(" + call + ") == \"intvec\") { ERROR(\"OVERFLOW\"); }\n";
  }
  return text + "print(\"basis: \" + string(" + call + "));\n";
}

Peer description() {
  return {.name = "singular",
          .packages = "singular-ui singular-modules singular-data",
          .program = "Singular",
          .command = {"Singular", "-q", "--no-tty", "--no-rc", "--cpus=1", "--random=1"},
          .extension = "sing",
          .comment = "// ",
          .end_of_comment = "",
          .usage = "Singular -q FILE",
          .print_version = R"(int v = system("version");
if (v >= 10000) { v = v div 10; }
print("version: " + string(v div 1000) + "." + string(v div 100 % 10) + "." + string(v div 10 % 10));
kill v;
)",
          .end_case =
              "if (defined(usual)) { option(set, usual); kill usual; }\n"
              "if (defined(r)) { kill r; }\nif (defined(s)) { kill s; }\n"
              "print(\"end of case\");\n",
          .quit = "quit;\n",
          // A walk only warns of an overflow, and goes on.
          .errors = {"   ? ", "// ** OVERFLOW"},
          .crashes = {"Singular : signal"},
          .refusals = {"OVERFLOW", "exponent bound", "not allowed", "verflow occur",
                       "characteristic is too large", "Precision not sufficient",
                       "laguerre: no roots found"},
          .algorithms = algorithms(),
          .prelude = prelude,
          .script = script,
          .offers = offers(),
          .offer_script = offer_script,
          .options = options(),
          .is_seeded = true,
          .is_probabilistic = is_probabilistic};
}

}  // namespace

}  // namespace gbref::singular

gbref::Peer gbref::singular_peer() { return singular::description(); }

std::string gbref::singular_ring(const std::string& name, const PeerQuery& query,
                                 const OrderSpec& order) {
  supported_if(query.characteristic.bits() <= 31, "characteristics end at 2^31");
  const FlatOrder flat = flatten(order, query.names.size());
  supported_if(query.weighted_degree(flat.weights).bits() <= 31, "weighted degrees end at 2^31");
  std::string ordering = singular::ordering_of(flat);
  if (query.largest_exponent > 32767) {
    // L sets the bound on exponents, which otherwise depends on the number of variables.
    if (ordering.starts_with('(')) ordering = ordering.substr(1, ordering.size() - 2);
    ordering = "(" + ordering + ",L(2147483647))";
  }
  return "ring " + name + " = " + query.characteristic.to_string() + ", (" +
         join(query.names, ",") + "), " + ordering + ";\n";
}

std::string gbref::singular_setting(const PeerQuery& query, const Algorithm& offered) {
  supported_if(query.largest_exponent <= 32767,
               "outside std and slimgb, only exponents up to 32767 are guaranteed");
  supported_if(offered.name != "degree" || singular::fits_in_int(query, offered),
               "mult returns an int, which ends at 2^31");
  return singular::ring("r", query, query.problem.order) + "ideal i = " + query.generator_list() +
         ";\nideal j = " + query.argument_list() + ";\n" + offered.library;
}

std::string gbref::singular_call(const PeerQuery& query, const Algorithm& offered) {
  std::string call = offered.call;
  const Vector& grading = query.problem.grading;
  if (!grading.empty()) call.insert(call.size() - 1, ", intvec(" + comma_list(grading) + ")");
  return call;
}
