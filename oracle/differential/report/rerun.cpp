#include "oracle/differential/report/rerun.hpp"

#include <set>

#include "oracle/differential/records/journal.hpp"

namespace gbref::differential {

namespace {

// These flags come last, after any quoted word.
std::string value_of_flag(const Implementation& tested, const std::string& flag) {
  const std::string rest = tested.flags.substr(tested.flags.rfind('\'') + 1);
  const std::size_t at = rest.find(" " + flag + " ");
  if (at == std::string::npos) return "";
  const std::size_t begin = at + flag.size() + 2;
  return rest.substr(begin, rest.find(' ', begin) - begin);
}

}  // namespace

ImplementationReport report_on_folder(const std::filesystem::path& folder) {
  std::set<std::filesystem::path> folders;
  std::error_code ignored;  // It shows again on reading.
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    if (holds_a_run(entry.path())) folders.insert(entry.path());
  }
  if (folders.empty() || holds_a_run(folder)) folders = {folder};
  std::vector<Run> runs;
  runs.reserve(folders.size());
  for (const std::filesystem::path& one : folders) runs.push_back(read_run(one));
  Report report = make_report(runs, {});
  if (report.implementations.size() > 1 || report.implementations.front().disagreements > 0)
    throw BadInput(folder.string() + ": the runs below it are not of one program; name one");
  return std::move(report.implementations.front());
}

std::vector<Case> cases_to_ask_again(const ImplementationReport& earlier,
                                     const std::vector<Operation>& chosen,
                                     const std::string& folder) {
  std::vector<Case> cases;
  std::set<QueryKey> asked;
  const auto add = [&](const Record& record) {
    const CaseLabel& label = record.label;
    Query query = record.failure->query;
    if (!chosen.empty() && std::ranges::count(chosen, query.operation) == 0) return;
    if (!asked.insert(record.key()).second) return;
    if (query.after.empty()) query.after = record.after;
    query.setting = query.setting.with(earlier.implementation.defaults);
    for (Query& before : query.after)
      before.setting = before.setting.with(earlier.implementation.defaults);
    if (cases.empty() || cases.back().fixture.id != label.id ||
        cases.back().fixture.problem != query.problem) {
      const Polynomials basis = canonical(record.failure->basis, query.problem.term_order());
      cases.push_back({{label.id, "", "", {}, query.problem, basis},
                       label.family,
                       folder + ", " + label.id,
                       {},
                       label.digest});
    }
    cases.back().queries.push_back({query, record.repeat, record.neighbour});
  };
  for (const Finding& finding : earlier.findings) {
    const Query& query = finding.failure().query;
    const CaseLabel label{0, finding.id, "findings", digest_of(to_text(query.problem))};
    if (const auto& shrunk = finding.smallest.shrunk)
      add({.operation = query.operation, .failure = shrunk, .label = label});
  }
  for (const Record& record : earlier.records) {
    if (record.failure) add(record);
  }
  if (cases.empty())
    throw BadInput(folder + ": no such query failed in that run, so there is nothing to ask again");
  return cases;
}

std::optional<Level> level_asked_of(const Implementation& tested) {
  const std::vector<std::string>& names = words<Level>();
  const auto found = std::ranges::find(names, value_of_flag(tested, "--level"));
  if (found == names.end()) return std::nullopt;
  return static_cast<Level>(found - names.begin());
}

std::optional<double> timeout_given_to(const Implementation& tested) {
  const double seconds = std::strtod(value_of_flag(tested, "--timeout").c_str(), nullptr);
  return seconds > 0 ? std::optional(seconds) : std::nullopt;
}

}  // namespace gbref::differential
