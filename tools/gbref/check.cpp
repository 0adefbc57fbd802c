#include <nlohmann/json.hpp>

#include "oracle/check/cross_check.hpp"
#include "oracle/format/files.hpp"
#include "oracle/format/print.hpp"
#include "oracle/system/parallel.hpp"
#include "oracle/verify/confirm.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

struct Row {
  std::string id;
  std::string path;
  CrossCheck result;
  bool needs_independence = false;
  std::optional<std::vector<std::string>> basis = {};

  std::string outcome() const {
    const bool passed = result.passed() && (result.independent || !needs_independence);
    if (result.has_own_fault()) return "fault";
    return result.failed() ? "failed" : passed ? "passed" : "undecided";
  }
};

// One line for each problem, and below it whatever gave up or was wrong.
class Table {
 public:
  explicit Table(std::size_t id_width) : id_width_(id_width) {}

  std::string heading() const {
    return cell("problem", id_width_) + cell("result", 9) + cell("evidence", 11) + "methods\n";
  }

  std::string lines(const Row& row) const {
    const CrossCheck& result = row.result;
    std::string text = cell(row.id, id_width_) + cell(row.outcome(), 9) +
                       cell(evidence_name(result.independent), 11) +
                       coloured("ok: " + std::to_string(result.agreeing()), Colour::green) +
                       (result.walked() ? "\n" : ", but no walk\n");
    if (const std::vector<std::string> names = result.gave_up(); !names.empty())
      text += "    " + coloured("gave up:", Colour::yellow) + wrapped(names);
    std::vector<MethodRun> runs = result.methods;
    runs.insert(runs.end(), {result.direct_test, result.expectations});
    for (const MethodRun& run : runs) {
      if (run.status != Status::disagrees) continue;
      text += "    " + coloured(result.has_own_fault() ? "FAULT" : "WRONG", Colour::red) + " " +
              row.path + ": " + run.name + ": " + run.detail + "\n";
    }
    return text;
  }

 private:
  static std::string cell(std::string text, std::size_t width) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, '?');
    text.resize(std::max(text.size(), width) + 2, ' ');
    return text;
  }

  static std::string wrapped(const std::vector<std::string>& names) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i)
      text += (i == 0 ? " " : i % 4 == 0 ? ",\n             " : ", ") + names[i];
    return text + "\n";
  }

  std::size_t id_width_;
};

Json row_to_json(const Row& row) {
  const auto run_to_json = [](const MethodRun& run) {
    Json json{
        {"status", status_name(run.status)},
        {"work", to_json(Integer(static_cast<std::int64_t>(std::min(run.work, unlimited_work))))}};
    if (!run.detail.empty()) json["detail"] = run.detail;
    return json;
  };
  Json methods = Json::object();
  for (const MethodRun& run : row.result.methods) methods[run.name] = run_to_json(run);
  return {{"id", row.id},
          {"path", row.path},
          {"ok", row.outcome() == "passed"},
          {"outcome", row.outcome()},
          {"evidence", evidence_name(row.result.independent)},
          {"gave_up", row.result.gave_up()},
          {"walked", row.result.walked()},
          {"basis", row.basis ? Json(*row.basis) : Json()},
          {"methods", methods},
          {"direct_test", run_to_json(row.result.direct_test)},
          {"statements", run_to_json(row.result.expectations)}};
}

ExitStatus run_check(const Arguments& arguments) {
  const Overrides overrides = overrides_from(arguments);
  const std::size_t jobs = jobs_from(arguments);
  const CheckLimits limits{arguments.count("--max-work").value_or(CheckLimits().max_work),
                           arguments.seconds("--timeout"), !arguments.has("--max-work")};
  const bool needs_independence = arguments.choice("--require", {"engine", "independent"}) == 1;
  const std::vector<std::string> paths = list_problem_files(
      arguments.operands.empty() ? std::vector{shipped_fixtures().string()} : arguments.operands);
  // Every file is read before any work, so that a bad one is reported at once.
  std::vector<Fixture> fixtures;
  std::size_t id_width = 7;
  for (const std::string& path : paths) {
    fixtures.push_back(fixture_from(path, overrides));
    id_width = std::max(id_width, std::min<std::size_t>(fixtures.back().id.size(), 52));
  }

  const bool as_json = arguments.has("--json");
  const Table table(id_width);
  if (!as_json) print(table.heading());
  Json results = Json::array();
  std::map<std::string, std::size_t> totals;
  std::size_t done = 0;
  int independent = 0;
  int unwalked = 0;
  Progress progress;
  const auto check = [&](std::size_t i) {
    try {
      const Problem& problem = fixtures[i].problem;
      Row row{fixtures[i].id, paths[i], cross_check(fixtures[i], limits), needs_independence};
      if (as_json && row.result.basis)
        row.basis = to_text(*row.result.basis, problem.variables, problem.term_order());
      return row;
    } catch (const BadInput& error) {
      throw BadInput(paths[i] + ": " + error.what());
    }
  };
  const auto report = [&](const Row& row) {
    ++done;
    ++totals[row.outcome()];
    independent += row.result.independent ? 1 : 0;
    unwalked += row.result.walked() ? 0 : 1;
    if (as_json) return results.push_back(row_to_json(row));
    progress.clear();
    print(table.lines(row));
  };
  for_each_in_order(fixtures.size(), jobs, check, report, [&] {
    progress.show("checked " + std::to_string(done) + " of " + std::to_string(fixtures.size()));
  });
  progress.clear();
  if (as_json) {
    print(Json{{"ok", totals["passed"] == done}, {"results", std::move(results)}});
  } else {
    print("\n" + counted(done, "problem") + ": " + std::to_string(totals["passed"]) + " passed, " +
          std::to_string(totals["failed"]) + " failed, " + std::to_string(totals["undecided"]) +
          " undecided within the budget\n" + std::to_string(independent) +
          " with independent evidence" +
          (unwalked > 0 ? "; on " + std::to_string(unwalked) + " no walk finished\n" : "\n"));
  }
  if (totals["fault"] > 0)
    throw InternalFault("gbref contradicts itself on " + counted(totals["fault"], "problem"));
  return totals["failed"] > 0      ? ExitStatus::check_failed
         : totals["undecided"] > 0 ? ExitStatus::out_of_budget
                                   : ExitStatus::done;
}

}  // namespace

Command check_command() {
  return {"check",
          "Run every method on each problem, and compare them; budgets are for each method",
          "PATH…: files, and folders of .json files; the shipped corpus if none",
          0,
          Options{{"--require", "EVIDENCE",
                   "With independent, what only the engine confirms is undecided"}} +
              jobs_option() + problem_options(),
          "gbref check fixtures/papers fixtures/reported",
          run_check};
}

}  // namespace gbref::cli
