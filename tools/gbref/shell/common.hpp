// The flags that commands share, and what they turn into.
#pragma once

#include "oracle/model/solve.hpp"
#include "oracle/operations/query.hpp"
#include "oracle/parse/fixture_file.hpp"
#include "ref/routes/race.hpp"
#include "tools/gbref/shell/command.hpp"
#include "tools/gbref/shell/terminal.hpp"

namespace gbref::cli {

// --order, --start, --variables, --characteristic, --eliminate, --max-work, --timeout and --json.
Options problem_options();
Option memory_option(const std::string& action);
Options route_options();
Options lift_option();
Options degrees_option();
Options jobs_option();
inline const std::string problem_operand = "PROBLEM: a file, - for standard input, or polynomials";

Overrides overrides_from(const Arguments& arguments);
// From all operands but the last `reserved`. What had to be assumed is remarked on.
Fixture input_from(const Arguments& arguments, std::size_t reserved = 0);
// Where the variables are inferred, those of the `further` polynomials count too.
Fixture input_from(const Arguments& arguments, std::size_t reserved, Stated& stated,
                   const std::optional<Source>& further = {});
Problem problem_from(const Arguments& arguments, std::size_t reserved = 0);
// The same, and the options get the words in which it was written.
Problem problem_from(const Arguments& arguments, SolveOptions& options);
Fixture fixture_from(const std::string& path, const Overrides& overrides);
// The polynomial is the last operand.
std::pair<Problem, Polynomial> problem_and_polynomial_from(const Arguments& arguments);
// A second ideal, or what is to be reduced.
Polynomials polynomials_from(const Source& source, const Problem& problem);
// A file, standard input, or else the operand's own text.
Source source_from(const std::string& operand, const std::string& name);

// The first method is the default.
SolveOptions solve_options_from(const Arguments& arguments, const std::vector<Method>& methods,
                                Lift lift);
Option method_option(const std::vector<Method>& methods);
std::size_t jobs_from(const Arguments& arguments);
// Those of --operations, each once. Nothing stands for the word "all".
std::optional<std::vector<Operation>> operations_from(const Arguments& arguments);

// A line for each route, below the one that tried it.
std::string routes_text(const RouteLog& log, const std::string& indent = "  ");

// Runs task(budget) under --max-work and --timeout, showing progress, and the routes on request.
template <typename Task>
auto within_budget(const Arguments& arguments, Task task) {
  Progress progress;
  Budget budget(arguments.count("--max-work").value_or(unlimited_work),
                arguments.seconds("--timeout"));
  budget.on_progress(
      [&](Work work) { progress.show(std::to_string(work / 1000000) + " million units of work"); });
  if (arguments.has("--audit")) budget.audit();
  if (!arguments.has("--show-route")) return task(budget);
  RouteLog log;
  budget.log_routes_in(log);
  const auto show = [&] {
    progress.clear();
    remark("the routes, in " + std::to_string(budget.spent()) +
           " units of work:" + (log.routes.empty() ? " there was no choice" : routes_text(log)));
  };
  try {
    auto result = task(budget);
    show();
    return result;
  } catch (const OutOfBudget&) {
    show();
    throw;
  }
}

// One polynomial a line, or with --json the basis and the walk's steps.
void print_solution(const Arguments& arguments, const Problem& problem, const Solution& solution,
                    bool with_steps);

}  // namespace gbref::cli
