#include <nlohmann/json.hpp>

#include "oracle/differential/causes/traits.hpp"
#include "oracle/differential/report/finding.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/operations/asking.hpp"

namespace gbref::differential {

namespace {

Json tally_json(const Tally& tally) {
  Json json;
  for (const Outcome outcome : all_outcomes) json[name_of(outcome)] = tally[outcome];
  return json;
}

Json finding_json(const Implementation& tested, const Finding& finding) {
  const Record& record = finding.smallest;
  Json json{{"id", finding.id},
            {"implementation", tested.name},
            {"outcome", name_of(record.outcome)},
            {"reason", record.reason}};
  json.update(to_json(finding.failure()));
  json["shrunk"] = record.shrunk != nullptr;
  json["reproduced"] = record.reproduced;
  json["cases"] = finding.cases;
  const Record& original = finding.original();
  json["count"] = finding.account.failures.size();
  json["original"] = {{"case", original.label.id},
                      {"problem", gbref::to_json(original.failure->query.problem)}};
  json["original"].update(operations::to_json(original.failure->query));
  json["needs"] = in_words(finding.account.needs.value_or(Traits{}));
  if (finding.is_bad_luck) json["probabilistic"] = true;
  json["replay"] = replay_command(tested, finding.failure());
  if (const auto script = finding_script(tested, finding)) json["script"] = script->text;
  if (!finding.certificate.empty()) json["certificate"] = Json::parse(finding.certificate);
  return json;
}

Json implementation_json(const ImplementationReport& part) {
  Json json{{"name", part.implementation.name}, {"version", part.implementation.version}};
  json["cases"] = part.cases;
  json.update(tally_json(part.tally));
  json["queries"] = tally_json(part.queries());
  json["known"] = part.known_failures;
  json["families"] = Json::object();
  for (const auto& [family, tally] : part.families) json["families"][family] = tally_json(tally);
  json["operations"] = Json::object();
  for (const auto& [operation, tally] : part.operations)
    json["operations"][name_of(operation)] = tally_json(tally);
  json["not_tried"] = part.not_tried;
  json["failed_cases"] = Json::array();
  const std::map<QueryKey, const Finding*> findings = findings_by_query(part);
  for (const Record& record : part.records) {
    if (!is_failure(record.outcome)) continue;
    json["failed_cases"].push_back({{"case", record.label.id},
                                    {"operation", name_of(record.operation)},
                                    {"outcome", name_of(record.outcome)},
                                    {"reason", record.reason}});
    json["failed_cases"].back().update(operations::to_json(record.setting));
    if (findings.contains(record.key()))
      json["failed_cases"].back()["finding"] = findings.at(record.key())->id;
  }
  if (part.steps) json["steps_judged"] = *part.steps;
  json["finished"] = part.finished;
  json["not_shrunk"] = part.not_shrunk;
  json["unexplained"] = part.unexplained;
  if (part.disagreements > 0) json["disagreements"] = part.disagreements;
  json["notes"] = part.notes;
  json["objections"] = Json::array();
  for (const Objection& objection : part.objections) json["objections"].push_back(objection.text);
  return json;
}

}  // namespace

std::string report_json(const Report& report) {
  Json json{{"version", results_version}, {"ok", report.ok()}};
  json.update(tally_json(report.tally));
  json["queries"] = tally_json(report.queries());
  std::size_t unexplained = 0;
  for (const ImplementationReport& part : report.implementations) unexplained += part.unexplained;
  json["unexplained"] = unexplained;
  json["failures"] = Json::array();
  json["implementations"] = Json::array();
  for (const ImplementationReport& part : report.implementations) {
    for (const Finding& finding : part.findings) {
      json["failures"].push_back(finding_json(part.implementation, finding));
    }
    json["implementations"].push_back(implementation_json(part));
  }
  return print_json(json);
}

}  // namespace gbref::differential
