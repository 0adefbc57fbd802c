#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "ref/groebner/division.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_divide(const Arguments& arguments) {
  const std::pair input = problem_and_polynomial_from(arguments);
  const Problem& problem = input.first;
  const Polynomial& f = input.second;
  const Order order = problem.term_order();
  const Division division = within_budget(
      arguments, [&](Budget& budget) { return divide(f, problem.generators, order, budget); });
  const std::vector<std::string> quotients = to_text(division.quotients, problem.variables, order);
  const std::string rest = to_text(division.remainder, problem.variables, order);
  if (arguments.has("--json")) {
    print(Json{{"quotients", quotients}, {"remainder", rest}});
    return ExitStatus::done;
  }
  for (std::size_t i = 0; i < quotients.size(); ++i)
    print("quotient " + std::to_string(i + 1) + ": " + quotients[i] + "\n");
  print("remainder: " + rest + "\n");
  return ExitStatus::done;
}

}  // namespace

Command divide_command() {
  return {"divide",
          "Divide a polynomial by the generators, in the sequence given",
          problem_operand + "; then POLYNOMIAL",
          2,
          route_options() + problem_options(),
          "gbref divide 'x^2-x+1' '3x^3-x^2+x-2' --variables x",
          run_divide};
}

}  // namespace gbref::cli
