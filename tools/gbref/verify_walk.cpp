#include <nlohmann/json.hpp>

#include "oracle/parse/answers.hpp"
#include "oracle/verify/walk_verdict.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_verify_walk(const Arguments& arguments) {
  if (std::ranges::count(arguments.operands, "-") > 1)
    throw BadInput("only one operand can be standard input");
  const Fixture input = input_from(arguments, 1);
  const Problem& problem = input.problem;
  ClaimedWalk walk = read_trace(source_from(arguments.operands.back(), "trace"), problem);
  if (const std::optional<Vector> sigma = arguments.vector("--sigma")) {
    require_weight("--sigma", *sigma, problem);
    walk.start = Order::refine({*sigma}, problem.start_order());
  }
  const WalkVerdict verdict = within_budget(arguments, [&](Budget& budget) {
    return verify_walk(problem, walk, budget, input.written.get());
  });
  if (arguments.has("--json")) {
    print(to_json(verdict));
  } else {
    print(explain(verdict) + "\n");
  }
  if (verdict.is_valid() && verdict.crossings() == 0)
    remark("it starts in the cone where it ends, so no crossing was judged");
  if (!verdict.ok()) return ExitStatus::check_failed;
  return verdict.is_valid() ? ExitStatus::done : ExitStatus::out_of_budget;
}

}  // namespace

Command verify_walk_command() {
  return {"verify-walk",
          "Judge someone's walk, and name its first invalid step",
          problem_operand + "; then TRACE: JSON, as walk --json writes it",
          2,
          Options{{"--sigma", "7,1", "The weight at which an elimination walk started"}} +
              route_options() + problem_options(),
          "gbref walk problem.json --json | gbref verify-walk problem.json -",
          run_verify_walk};
}

}  // namespace gbref::cli
