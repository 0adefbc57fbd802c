#include <nlohmann/json.hpp>

#include "oracle/format/files.hpp"
#include "oracle/verify/certificate.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_certify(const Arguments& arguments) {
  const Problem problem = problem_from(arguments);
  const Json certificate =
      within_budget(arguments, [&](Budget& budget) { return certify(problem, budget); });
  if (const auto file = arguments.text("--out")) {
    write_file(*file, print_json(certificate));
  } else {
    print(certificate);
  }
  return ExitStatus::done;
}

}  // namespace

Command certify_command() {
  return {"certify",
          "Write a certificate for the basis, which gbref-checker checks",
          problem_operand,
          1,
          Options{{"--out", "FILE", "Write it there, and not to standard output"}} +
              route_options() + problem_options(),
          "gbref certify fixtures/papers/fjlt-5.json | gbref-checker -",
          run_certify};
}

}  // namespace gbref::cli
