#include <nlohmann/json.hpp>

#include "oracle/reader/input.hpp"
#include "oracle/verify/plain_reading.hpp"
#include "oracle/verify/verdict.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_verify(const Arguments& arguments) {
  VerifyOptions options;
  options.any_scaling = arguments.has("--any-scaling");
  if (const auto index = arguments.choice("--level", words<Level>()))
    options.level = static_cast<Level>(*index);
  if (const auto index = arguments.choice("--route", words<Route>()))
    options.route = static_cast<Route>(*index);
  if (std::ranges::count(arguments.operands, "-") > 1)
    throw BadInput("only one operand can be standard input");
  Stated stated;
  Fixture input = input_from(arguments, 1, stated);
  Problem& problem = input.problem;
  options.written = input.written;
  Remarks remarks;
  const Claim claim =
      read_claim(source_from(arguments.operands.back(), "claim"), problem, stated, remarks);
  for (const std::string& text : remarks) remark(text);
  problem.order = claim.order.value_or(problem.order);
  const Json texts = claim.texts;
  options.read_claim =
      plain_reading(Node(texts, "claim"), {problem.field, claim.names, problem.order, {}});
  const Verdict verdict = within_budget(
      arguments, [&](Budget& budget) { return verify(problem, claim.elements, options, budget); });
  if (arguments.has("--json")) {
    print(to_json(verdict, problem));
  } else {
    print(explain(verdict, problem) + "\n");
  }
  if (verdict.reason == Reason::not_monic)
    remark("nothing else is wrong with it; --any-scaling accepts a basis however it is scaled");
  return verdict.ok() ? ExitStatus::done : ExitStatus::check_failed;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Judge someone's basis, and say why it is wrong",
          problem_operand + "; then CLAIM: a file, -, or a list",
          2,
          Options{{"--level", "LEVEL",
                   "groebner, minimal, or reduced (the default), which includes monic"},
                  {"--any-scaling", "", "Do not ask for monic elements"},
                  {"--route", "ROUTE",
                   "direct, comparison, or auto (the default), where they take turns"}} +
              route_options() + problem_options(),
          "gbref verify fixtures/papers/fjlt-5.json '[y^3-x^2, x^3-y^2-x]'",
          run_verify};
}

}  // namespace gbref::cli
