#include "oracle/model/plain_methods.hpp"

#include "ref/plain/buchberger.hpp"
#include "ref/walk/preorder.hpp"

namespace gbref {

namespace {

using PlainRoute = std::function<plain::Basis(Budget&)>;

std::vector<PlainRoute> direct_routes(const PlainProblem& problem, const plain::Order& order) {
  std::vector<PlainRoute> routes;
  for (const auto method : {plain::buchberger, plain::buchberger_homogenized}) {
    routes.emplace_back([&problem, order, method](Budget& share) {
      return method(problem.ring(share), problem.generators, order);
    });
  }
  return routes;
}

plain::Basis direct_basis(const PlainProblem& problem, const plain::Order& order, Budget& budget) {
  return first_to_arrive(direct_routes(problem, order), budget);
}

plain::Basis answer_in(const plain::Basis& basis, const PlainProblem& problem) {
  return problem.eliminated.empty() ? basis : plain::kept_part(basis, problem.eliminated);
}

// BGG §5.1 want σ inside the start cone: d^(n-1)·row_1 + … + row_n, for the least power of two d.
plain::Weight inner_point(const plain::Ring& ring, const plain::Basis& basis,
                          const plain::Order& order) {
  for (mpz_class d = 2;; d *= 2) {
    plain::Weight sigma(order.size());
    for (const plain::Weight& row : order) {
      ring.count(row.size());
      for (std::size_t j = 0; j < row.size(); ++j) sigma[j] = d * sigma[j] + row[j];
    }
    const auto is_inside = [&](const plain::Exponents& v) { return plain::dot(sigma, v) > 0; };
    if (*std::ranges::min_element(sigma) > 0 &&
        std::ranges::all_of(boundary(ring, basis), is_inside))
      return sigma;
  }
}

PlainSolution eliminate_plainly(const PlainProblem& problem, const SolveOptions& options,
                                Budget& budget) {
  if (problem.eliminated.empty()) throw NotApplicable("no variable to eliminate");
  const plain::Ring ring = problem.ring(budget);
  const plain::Order goal =
      plain::refined(options.tau ? to_plain(*options.tau) : problem.eliminated, problem.start);
  plain::Order start = problem.start;
  if (options.sigma) start = plain::refined(to_plain(*options.sigma), start);
  const plain::Basis first = direct_basis(problem, start, budget);
  if (!options.sigma) start = plain::refined(inner_point(ring, first, start), start);
  const plain::Stop stop =
      options.method == Method::plain_tran ? plain::Stop::tran : plain::Stop::improved;
  const plain::Walk walk = elimination_walk(ring, first, start[0], goal, stop);
  // Algorithm 1 ends with a basis for whichever order it has reached.
  const plain::Order reached =
      walk.steps.empty() ? start : plain::refined(walk.steps.back().crossing, goal);
  return {generic_walk(ring, answer_in(walk.basis(), problem), reached, problem.order).basis(),
          walk, start, goal};
}

PlainSolution run_plainly(const PlainProblem& problem, const SolveOptions& options,
                          Budget& budget) {
  const plain::Order target = problem.target();
  if (options.method == Method::plain_buchberger)
    return {answer_in(direct_basis(problem, target, budget), problem)};
  if (is_elimination_walk(options.method)) return eliminate_plainly(problem, options, budget);
  const auto method =
      options.method == Method::plain_standard ? plain::standard_walk : plain::generic_walk;
  const plain::Walk walk = method(
      problem.ring(budget), direct_basis(problem, problem.start, budget), problem.start, target);
  return {answer_in(walk.basis(), problem), walk, problem.start, target};
}

Order engine_order(const plain::Order& order, std::size_t variables) {
  Matrix rows;
  for (const plain::Weight& row : order) rows.push_back(from_plain(row));
  return {variables, rows};
}

// The plain generic walk has no order between its ends. One is shown all the same, for the face
// that it crossed, so that its steps print as any others do.
Walk shown_walk(const PlainSolution& solution, bool is_generic, const Ring& ring, Budget& budget) {
  const Order start = engine_order(solution.start, ring.variables);
  const Order goal = engine_order(solution.goal, ring.variables);
  Walk walk({start, from_plain(solution.walk->start, ring)});
  for (const plain::Step& step : solution.walk->steps) {
    const Vector crossing = from_plain(step.crossing);
    Face face{{crossing}, crossing, std::nullopt};
    if (is_generic) {
      Monomial w;
      for (const Integer& entry : crossing) w.push_back(entry.word());
      face = {FacePreorder(start, goal).crossing(w, budget), std::nullopt, crossing};
    }
    const Basis basis{Order::refine(face.rows, goal), from_plain(step.basis, ring)};
    walk.advance({face, from_plain(step.initial_forms, ring), from_plain(step.initial_basis, ring),
                  from_plain(step.lifted, ring), basis},
                 {});
  }
  return walk;
}

PlainProblem plain_problem_in_any_spelling(const Problem& problem, const Written* written,
                                           Budget& budget) {
  try {
    return plain_problem(problem, written, budget);
  } catch (const BadInput&) {
    return plain_problem(problem, nullptr, budget);
  }
}

}  // namespace

PlainSolution solve_plain(const PlainProblem& problem, const SolveOptions& options,
                          Budget& budget) {
  try {
    return run_plainly(problem, options, budget);
  } catch (const plain::ExponentTooLarge&) {
    throw ExponentOverflow();
  }
}

plain::Basis plain_basis(const PlainProblem& problem, Budget& budget) {
  std::vector<PlainRoute> routes = direct_routes(problem, problem.target());
  if (problem.start != problem.target()) {
    routes.insert(routes.begin() + 1, [&](Budget& share) {
      return run_plainly(problem, {Method::plain_generic}, share).basis;
    });
  }
  try {
    return answer_in(first_to_arrive(routes, budget), problem);
  } catch (const plain::ExponentTooLarge&) {
    throw ExponentOverflow();
  }
}

Solution solve_by_plain_method(const Problem& problem, const SolveOptions& options,
                               Budget& budget) {
  const PlainSolution found = solve_plain(
      plain_problem_in_any_spelling(problem, options.written.get(), budget), options, budget);
  const Ring ring = problem.ring();
  Solution solution{canonical(from_plain(found.basis, ring), problem.term_order()), {}, {}};
  if (!found.walk) return solution;
  solution.walk = shown_walk(found, options.method == Method::plain_generic, ring, budget);
  solution.goal = engine_order(found.goal, ring.variables);
  if (!is_elimination_walk(options.method)) solution.walk->basis.order = *solution.goal;
  return solution;
}

}  // namespace gbref
