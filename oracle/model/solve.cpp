#include "oracle/model/solve.hpp"

#include <array>

#include "oracle/format/print.hpp"
#include "oracle/model/plain_methods.hpp"
#include "ref/f4/f4.hpp"
#include "ref/fan/look_ahead.hpp"
#include "ref/fglm/fglm.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/groebner/textbook.hpp"
#include "ref/routes/automatic.hpp"
#include "ref/walk/degree_bound.hpp"
#include "ref/walk/generic.hpp"
#include "ref/walk/standard.hpp"

namespace gbref {

namespace {

// Ties are broken by the start order, which is cheap, and not by the order asked for: converting
// the elimination ideal alone afterwards costs less than carrying the whole ideal there.
Order elimination_goal(const Problem& problem, const SolveOptions& options) {
  if (problem.eliminate.empty()) {
    throw NotApplicable(
        "no variable to eliminate: give --eliminate, or \"eliminate\" in the problem");
  }
  const Vector pattern = elimination_vector(problem.variables.size(), problem.eliminate);
  const Vector tau = options.tau.value_or(pattern);
  require_weight("tau", tau, problem);
  if (!std::ranges::equal(tau, pattern, {}, &Integer::sign, &Integer::sign)) {
    throw BadInput("tau must be positive on the eliminated variables, and zero on the others");
  }
  if (options.sigma) require_weight("sigma", *options.sigma, problem);
  return Order::refine({tau}, problem.start_order());
}

Solution eliminate_from(const Basis& start, const Order& goal, const Problem& problem,
                        const SolveOptions& options, Budget& budget) {
  const WalkOptions how{options.lift, options.keep_steps};
  const Stop stop = options.method == Method::tran ? Stop::tran : Stop::improved;
  Walk path = options.method == Method::look_ahead
                  ? look_ahead_walk(start, goal, problem.eliminate, how, budget)
                  : elimination_walk(start, goal, problem.eliminate, stop, how, budget);
  // BGG's Algorithm 1 ends with a basis for some order on the kept variables.
  Polynomials basis = canonical(change_kept_order(kept_part(path.basis, problem.eliminate),
                                                  problem.term_order(), problem.eliminate, budget));
  return {std::move(basis), std::move(path), goal};
}

Solution eliminate_by_walk(const Problem& problem, const SolveOptions& options, Budget& budget) {
  const Order goal = elimination_goal(problem, options);
  const Order from = options.sigma ? Order::refine({*options.sigma}, problem.start_order())
                                   : problem.start_order();
  Basis start = direct_basis(problem.generators, from, budget);
  if (!options.sigma) start = from_inside_its_cone(std::move(start), budget);
  return eliminate_from(start, goal, problem, options, budget);
}

Solution answer_in(const Basis& basis, const Problem& problem) {
  return {canonical(kept_part(basis, problem.eliminate)), std::nullopt, std::nullopt};
}

template <Basis (*method)(const Polynomials&, const Order&, Budget&)>
Solution directly(const Problem& problem, const SolveOptions& /*options*/, Budget& budget) {
  return answer_in(method(problem.generators, problem.target_order(), budget), problem);
}

Solution automatically(const Problem& problem, const SolveOptions& /*options*/, Budget& budget) {
  return answer_in(elimination_basis(problem.generators, problem.start_order(),
                                     problem.term_order(), problem.eliminate, budget),
                   problem);
}

Solution by_fglm(const Problem& problem, const SolveOptions& /*options*/, Budget& budget) {
  const Basis start = direct_basis(problem.generators, problem.start_order(), budget);
  if (!is_zero_dimensional(start))
    throw NotApplicable("FGLM needs a zero-dimensional ideal, and this one is not");
  return answer_in(fglm(start, problem.target_order(), budget), problem);
}

template <auto method>
Solution walking(const Problem& problem, const SolveOptions& options, Budget& budget) {
  const Basis start = direct_basis(problem.generators, problem.start_order(), budget);
  const Order target = problem.target_order();
  const WalkOptions how{options.lift, options.keep_steps};
  Walk path = [&] {
    if constexpr (requires { method(start, target, how, budget); }) {
      return method(start, target, how, budget);
    } else {
      return method(start, target, options.degrees, how, budget);
    }
  }();
  Polynomials basis = answer_in(path.basis, problem).basis;
  return {std::move(basis), std::move(path), target};
}

Solution eliminate_by_plain_walk(const Problem& problem, const SolveOptions& options,
                                 Budget& budget) {
  elimination_goal(problem, options);  // Checks the ends.
  return solve_by_plain_method(problem, options, budget);
}

// The commands that offer a method.
enum Use : unsigned { for_basis = 1, for_walk = 2, for_eliminate = 4 };

struct MethodEntry {
  Method method;
  const char* name;
  unsigned uses;
  Solution (*run)(const Problem&, const SolveOptions&, Budget&);
  std::optional<Method> counterpart = {};  // Of a plain method: the engine's on the same route.
};

// Every method, in the sequence in which a cross-check reports them.
constexpr std::array<MethodEntry, 17> method_table{{
    {Method::buchberger, "buchberger", for_basis | for_eliminate, directly<buchberger>},
    {Method::textbook, "textbook", for_basis, directly<textbook>},
    {Method::standard, "standard", for_basis | for_walk, walking<standard_walk>},
    {Method::perturbed, "perturbed", for_basis | for_walk, walking<perturbed_walk>},
    {Method::degree_bound, "degree-bound", for_basis | for_walk, walking<degree_bound_walk>},
    {Method::generic, "generic", for_basis | for_walk, walking<generic_walk>},
    {Method::fglm, "fglm", for_basis, by_fglm},
    {Method::tran, "tran", for_eliminate, eliminate_by_walk},
    {Method::improved, "improved", for_eliminate, eliminate_by_walk},
    {Method::look_ahead, "look-ahead", for_eliminate, eliminate_by_walk},
    {Method::automatic, "auto", for_basis, automatically},
    {Method::plain_generic, "plain-generic", for_basis | for_walk, solve_by_plain_method,
     Method::generic},
    {Method::plain_buchberger, "plain-buchberger", for_basis, solve_by_plain_method,
     Method::buchberger},
    {Method::plain_standard, "plain-standard", for_basis | for_walk, solve_by_plain_method,
     Method::standard},
    {Method::plain_tran, "plain-tran", for_eliminate, eliminate_by_plain_walk, Method::tran},
    {Method::plain_improved, "plain-improved", for_eliminate, eliminate_by_plain_walk,
     Method::improved},
    {Method::f4, "f4", for_basis, directly<f4>},
}};

const MethodEntry& entry_of(Method method) {
  const auto* entry = std::ranges::find(method_table, method, &MethodEntry::method);
  if (entry == method_table.end()) throw BadInput("there is no such method");
  return *entry;
}

std::vector<Method> methods_for(unsigned uses, Method first) {
  std::vector<Method> methods{first};
  for (const MethodEntry& entry : method_table) {
    if ((entry.uses & uses) != 0 && entry.method != first) methods.push_back(entry.method);
  }
  return methods;
}

}  // namespace

template <>
const std::vector<std::string>& words<Method>() {
  static const std::vector<std::string> list = [] {
    std::vector<std::string> names(method_table.size());
    for (const MethodEntry& entry : method_table)
      names.at(static_cast<std::size_t>(entry.method)) = entry.name;
    return names;
  }();
  return list;
}

void require_weight(const std::string& name, const Vector& weight, const Problem& problem) {
  if (weight.size() != problem.variables.size()) {
    throw BadInput(
        name + " needs one entry for each variable: " + abridged(join(problem.variables, ", ")));
  }
  if (*std::ranges::min_element(weight) < 0 || *std::ranges::max_element(weight) == 0) {
    throw BadInput(name + " must be nonnegative, and not zero");
  }
}

std::vector<Method> basis_methods() { return methods_for(for_basis, Method::automatic); }
std::vector<Method> walk_methods() { return methods_for(for_walk, Method::generic); }
std::vector<Method> elimination_methods() { return methods_for(for_eliminate, Method::improved); }
std::vector<Method> checked_methods() { return methods_for(~0U, method_table[0].method); }

std::vector<Method> elimination_walks() {
  std::vector<Method> methods = elimination_methods();
  std::erase_if(methods, [](Method m) { return !is_elimination_walk(m) || engine_counterpart(m); });
  return methods;
}

bool is_elimination_walk(Method method) { return entry_of(method).uses == for_eliminate; }

std::optional<Method> engine_counterpart(Method method) { return entry_of(method).counterpart; }

Problem with_distant_start(Problem problem) {
  const Order target = problem.target_order();
  Vector tilted(problem.variables.size(), 1);
  if (!tilted.empty()) tilted.back() = 2;
  for (const OrderSpec& start :
       {OrderSpec::degrevlex(), OrderSpec::deglex(), OrderSpec::weights(tilted, {})}) {
    if (problem.start_order() != target) break;
    problem.start = start;
  }
  return problem;
}

Solution solve(const Problem& problem, const SolveOptions& options, Budget& budget) {
  return entry_of(options.method).run(problem, options, budget);
}

Polynomials canonical_basis(const Problem& problem, Budget& budget) {
  return solve(problem, {}, budget).basis;
}

Polynomials canonical_basis(const Problem& problem) {
  Budget unlimited;
  return canonical_basis(problem, unlimited);
}

Solution implicitize(const Problem& problem, const SolveOptions& options, Budget& budget) {
  const Order goal = elimination_goal(problem, options);
  const Basis start =
      parametrization_basis(problem.generators, problem.eliminate, problem.start_order());
  return eliminate_from(start, goal, problem, options, budget);
}

}  // namespace gbref
