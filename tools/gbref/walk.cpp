#include "oracle/format/print.hpp"
#include "oracle/render/trace.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/drawing.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_walk(const Arguments& arguments) {
  SolveOptions options = solve_options_from(arguments, walk_methods(), Lift::remainder);
  options.keep_steps = true;
  const Problem problem = problem_from(arguments, options);
  if (arguments.has("--svg")) require_drawable(problem);
  const Solution solution = within_budget(arguments, [&](Budget& budget) {
    Solution found = solve(problem, options, budget);
    if (const auto file = arguments.text("--svg")) {
      draw_walk(*file, problem, found.walk->start, waypoints(*found.walk, *found.goal, budget),
                budget);
    }
    return found;
  });
  if (arguments.has("--json")) {
    print_solution(arguments, problem, solution, true);
    return ExitStatus::done;
  }
  const std::string target = to_text(problem.order);
  print("The " + name_of(options.method) + " walk in " + to_text(problem.field) + "[" +
        join(problem.variables, ", ") + "], from " +
        to_text(problem.start.value_or(OrderSpec::degrevlex())) + " to " +
        (problem.eliminate.empty() ? target : "an elimination order") +
        ". Leading terms are written first.\n\n" +
        steps_to_text(*solution.walk, problem.variables, options.lift) + "\nAfter " +
        counted(solution.walk->length, "step") +
        " every leading term is the target's. The reduced basis " +
        (problem.eliminate.empty() ? "" : "of the elimination ideal ") + "for " + target + " is\n" +
        (solution.basis.empty()
             ? "    empty\n"
             : to_lines(to_text(solution.basis, problem.variables, problem.term_order()), "    ")));
  return ExitStatus::done;
}

}  // namespace

Command walk_command() {
  return {"walk",
          "Show a Gröbner walk, step by step",
          problem_operand,
          1,
          Options{method_option(walk_methods())} + lift_option() + degrees_option() + svg_option() +
              route_options() + problem_options(),
          "gbref walk fixtures/papers/fjlt-5.json --svg walk.svg",
          run_walk};
}

}  // namespace gbref::cli
