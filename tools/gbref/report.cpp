#include "oracle/differential/records/journal.hpp"
#include "tools/gbref/shell/reporting.hpp"

namespace gbref::cli {

namespace {

ExitStatus run_report(const Arguments& arguments) {
  const KnownFailures known = known_failures_from(arguments);
  std::vector<differential::Run> runs;
  runs.reserve(arguments.operands.size());
  for (const std::string& folder : arguments.operands)
    runs.push_back(differential::read_run(folder));
  return deliver(arguments, make_report(runs, known, demands_from(arguments)));
}

}  // namespace

Command report_command() {
  return {"report",
          "Merge runs and shards of gbref test into one report",
          "DIR…: folders made by gbref test --out",
          1,
          report_options(),
          "gbref report shard-1 shard-2 --out merged",
          run_report};
}

}  // namespace gbref::cli
