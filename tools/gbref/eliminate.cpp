// The commands `eliminate` and `implicitize`, which differ only in where the walk starts.

#include "oracle/format/print.hpp"
#include "oracle/render/trace.hpp"
#include "ref/routes/race.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/drawing.hpp"

namespace gbref::cli {

namespace {

using Solver = Solution (*)(const Problem&, const SolveOptions&, Budget&);

// Along the segment both rules can be shown at once, since Tran's never stops first.
std::vector<Waypoint> path_with_stops(const Problem& problem, const Solution& solution,
                                      Method method, Budget& budget) {
  const Walk& taken = *solution.walk;
  const Walk shown = method == Method::look_ahead
                         ? taken
                         : elimination_walk(taken.start, *solution.goal, problem.eliminate,
                                            Stop::tran, {}, budget);
  std::vector<Waypoint> path = waypoints(shown, *solution.goal, budget);
  std::size_t first = 0;
  while (!is_ideal_specific(first == 0 ? shown.start : shown.steps[first - 1].basis,
                            problem.eliminate))
    ++first;
  path[first].is_stop = path[shown.length].is_stop = true;
  if (method == Method::look_ahead || first == shown.length) {
    path[first].label += method == Method::look_ahead ? ", stop" : ", both rules stop";
  } else {
    path[first].label += ", improved rule stops";
    path[shown.length].label += ", Tran's rule stops";
  }
  for (std::size_t i = taken.length + 1; i < path.size(); ++i) path[i].reached = false;
  return path;
}

ExitStatus run_elimination(const Arguments& arguments, const std::vector<Method>& methods,
                           Solver solver) {
  SolveOptions options = solve_options_from(arguments, methods, Lift::remainder);
  options.keep_steps =
      arguments.has("--json") || arguments.has("--steps") || arguments.has("--svg");
  const Problem problem = problem_from(arguments, options);
  if (problem.eliminate.empty())
    throw BadInput("no variable to eliminate: give --eliminate, or \"eliminate\" in the problem");
  for (const std::string flag : {"--sigma", "--tau", "--steps", "--svg"}) {
    if (arguments.has(flag) && !is_elimination_walk(options.method))
      throw BadInput(flag + ": --method buchberger does not walk");
  }
  if (arguments.has("--svg")) require_drawable(problem);
  const bool wants_walk =
      options.keep_steps || arguments.has("--method") || options.sigma || options.tau;
  const Solution solution = within_budget(arguments, [&](Budget& budget) {
    const auto as_asked = named_route(
        "elimination-walk", [&](Budget& share) { return solver(problem, options, share); });
    const auto anyhow =
        named_route("auto", [&](Budget& share) { return solve(problem, {}, share); });
    const auto same = [](const Solution& a, const Solution& b, Budget&) {
      return a.basis == b.basis;
    };
    Solution found = wants_walk ? solver(problem, options, budget)
                                : race(as_asked, anyhow, {odds::slight}, budget, same);
    if (const auto file = arguments.text("--svg")) {
      draw_walk(*file, problem, found.walk->start,
                path_with_stops(problem, found, options.method, budget), budget);
    }
    return found;
  });
  if (solution.walk && !arguments.has("--json")) {
    const std::string ending = "the " + name_of(options.method) + " rule stopped after " +
                               counted(solution.walk->length, "step");
    if (arguments.has("--steps")) {
      print(steps_to_text(*solution.walk, problem.variables, options.lift) + "\nHere " + ending +
            ". The elimination ideal has the basis\n");
    } else {
      remark(ending);
    }
  }
  print_solution(arguments, problem, solution, true);
  return ExitStatus::done;
}

Options walk_options() {
  return Options{{"--tau", "0,8",
                  "Where the walk heads: positive on the eliminated variables, zero on the others"},
                 {"--steps", "", "Show the walk, step by step"}} +
         lift_option() + svg_option() + route_options() + problem_options();
}

}  // namespace

Command eliminate_command() {
  return {"eliminate",
          "Print the basis of an elimination ideal",
          problem_operand,
          1,
          Options{method_option(elimination_methods()),
                  {"--sigma", "7,1", "The weight at which the walk starts"}} +
              walk_options(),
          "gbref eliminate 'x^2-1' 'x*u^2-x-u' --variables x,u --eliminate u --sigma 7,1 --tau 0,8",
          [](const Arguments& arguments) {
            return run_elimination(arguments, elimination_methods(), solve);
          }};
}

Command implicitize_command() {
  return {"implicitize",
          "Turn a parametrization y = f(parameters) into equations",
          problem_operand,
          1,
          Options{method_option(elimination_walks())} + walk_options(),
          "gbref implicitize 'x = t^2' 'y = t^3' --variables t,x,y --eliminate t",
          [](const Arguments& arguments) {
            return run_elimination(arguments, elimination_walks(), implicitize);
          }};
}

}  // namespace gbref::cli
