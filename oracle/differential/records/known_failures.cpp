#include "oracle/differential/records/known_failures.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "oracle/operations/asking.hpp"

namespace gbref {

KnownFailures read_known_failures(const Source& source) {
  const Json json = parse_json(source);
  const Node root(json, source.name);
  root.allow_keys({"version", "known"});
  if (root.at("version").count() != results_version) {
    root.at("version").fail("this release reads version " + std::to_string(results_version));
  }
  KnownFailures known;
  std::set<decltype(KnownFailure().key())> seen;
  for (const Node& node : root.at("known").items()) {
    node.allow_keys({"implementation", "case", "digest", "operation", "outcome", "reason", "note",
                     "options", "seed", "neighbour"});
    KnownFailure entry{node.at("implementation").text(), node.at("case").text()};
    entry.outcome = read_word<Outcome>(node.at("outcome"));
    if (!is_failure(entry.outcome)) node.at("outcome").fail("expected wrong, crashed or timeout");
    if (const auto note = node.find("note")) entry.note = note->text();
    if (const auto digest = node.find("digest")) entry.digest = digest->text();
    if (const auto name = node.find("operation")) entry.operation = read_word<Operation>(*name);
    if (const auto reason = node.find("reason")) entry.reason = reason->text();
    if (const auto near = node.find("neighbour")) entry.neighbour = near->count();
    entry.setting = operations::read_setting(node);
    if (!seen.insert(entry.key()).second) {
      node.fail("the case " + quote(entry.id) + " is listed twice");
    }
    known.push_back(std::move(entry));
  }
  return known;
}

std::string known_failures_text(const KnownFailures& known) {
  Json list = Json::array();
  for (const KnownFailure& entry : known) {
    list.push_back({{"implementation", entry.implementation},
                    {"case", entry.id},
                    {"outcome", name_of(entry.outcome)},
                    {"note", entry.note}});
    if (!entry.digest.empty()) list.back()["digest"] = entry.digest;
    if (entry.operation) list.back()["operation"] = name_of(*entry.operation);
    if (!entry.reason.empty()) list.back()["reason"] = entry.reason;
    if (entry.neighbour > 0) list.back()["neighbour"] = entry.neighbour;
    list.back().update(operations::to_json(entry.setting));
  }
  return print_json({{"version", results_version}, {"known", list}});
}

std::vector<const KnownFailure*> differential::entries_for(const KnownFailures& known,
                                                           const std::string& implementation,
                                                           const Record& record) {
  std::map<std::pair<bool, bool>, std::vector<const KnownFailure*>> by_precision;
  for (const KnownFailure& entry : known) {
    if (entry.id != record.label.id || entry.implementation != implementation) continue;
    if (!entry.digest.empty() && entry.digest != record.label.digest) continue;
    if (!entry.is_for(record)) continue;
    if (entry.operation.value_or(record.operation) != record.operation) continue;
    by_precision[{!entry.digest.empty(), entry.operation.has_value()}].push_back(&entry);
  }
  return by_precision.empty() ? std::vector<const KnownFailure*>() : by_precision.rbegin()->second;
}

const KnownFailure* differential::excuse_for(const KnownFailures& known,
                                             const std::string& implementation,
                                             const Record& record) {
  for (const KnownFailure* entry : entries_for(known, implementation, record)) {
    if (is_failure(record.outcome) && entry->describes(record)) return entry;
  }
  return nullptr;
}

}  // namespace gbref
