#include <iostream>
#include <nlohmann/json.hpp>

#include "oracle/differential/protocol/protocol.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/system/memory.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/memory.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_serve(const Arguments& arguments) {
  const SolveOptions options = solve_options_from(arguments, basis_methods(), Lift::cofactor);
  const Work max_work = arguments.count("--max-work").value_or(unlimited_work);
  const std::optional<double> seconds = arguments.seconds("--timeout");
  const std::string name =
      options.method == Method::automatic ? "gbref" : "gbref:" + name_of(options.method);
  Greeting greeting{name, GBREF_VERSION};
  greeting.operations = operations_from(arguments).value_or(all_operations());
  greeting.supports.gradings = std::ranges::any_of(
      greeting.operations, [](Operation one) { return operations::definition(one).is_graded; });
  outlive_shortages();
  serve_requests(std::cin, std::cout, greeting, [&](const Query& query) {
    Budget budget(max_work, seconds);
    budget.on_progress([](Work) { throw_if_short_of_memory(); });
    try {
      operations::Facts facts(query.problem, budget, std::nullopt, options);
      return operations::engine_answer(query, facts);
    } catch (const NotApplicable& why) {
      throw Unsupported(why.what());
    } catch (const ExponentOverflow& why) {
      throw Unsupported(why.what());
    } catch (const OutOfBudget& why) {
      throw Unsupported(why.what());
    }
  });
  return ExitStatus::done;
}

}  // namespace

Command serve_command() {
  return {
      "serve",
      "Answer the protocol of gbref test on the standard streams",
      "",
      0,
      Options{method_option(basis_methods()),
              {"--operations", "LIST", "Offer these, or all; gbref ask --list names them", true},
              {"--max-work", "N", "Decline a problem after this much work"},
              memory_option("Decline a problem"),
              {"--timeout", "SECONDS", "Decline a problem after this long"}} +
          lift_option() + degrees_option(),
      "gbref test --command 'gbref serve --method generic' --count 100",
      run_serve};
}

}  // namespace gbref::cli
