#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_basis(const Arguments& arguments) {
  SolveOptions options = solve_options_from(arguments, basis_methods(), Lift::cofactor);
  const Problem problem = problem_from(arguments, options);
  const Solution solution =
      within_budget(arguments, [&](Budget& budget) { return solve(problem, options, budget); });
  print_solution(arguments, problem, solution, false);
  return ExitStatus::done;
}

}  // namespace

Command basis_command() {
  return {"basis",
          "Print the reduced Gröbner basis",
          problem_operand,
          1,
          Options{method_option(basis_methods())} + lift_option() + degrees_option() +
              route_options() + problem_options(),
          "gbref basis 'x^2-y^3' 'x^3-y^2-x' --variables x,y --order lex",
          run_basis};
}

}  // namespace gbref::cli
