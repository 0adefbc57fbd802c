#include "oracle/differential/report/grouping.hpp"

#include <set>

#include "oracle/differential/causes/causes.hpp"
#include "oracle/differential/report/finding.hpp"
#include "oracle/operations/asking.hpp"

namespace gbref::differential {

namespace {

using BySignature = std::map<Signature, std::vector<const Record*>>;

std::string finding_id(const Implementation& tested, const Finding& finding) {
  std::string reason = finding.smallest.reason;
  std::erase_if(reason, [](char c) { return (c < 'a' || c > 'z') && c != '-'; });
  const Query query = finding.failure().query;
  std::string text = tested.flags + tested.version + to_text(query.problem);
  if (!is_bare(query)) text += operations::to_json(query).dump();
  return "finding-" + reason + "-" + digest_of(text).substr(0, 10);
}

// Those that shrinking has met with a signature that no query of the run has: the first of each.
std::vector<Cause> further_causes(const BySignature& groups, const std::set<const Record*>& shown,
                                  const std::vector<Record>& records) {
  std::set<Signature> met;
  for (const Record& record : records) {
    if (is_failure(record.outcome)) met.insert(signature_of(record));
  }
  std::vector<Cause> causes;
  for (const auto& [signature, group] : groups) {
    for (const Record* record : group) {
      if (!shown.contains(record)) continue;
      for (const Record& other : record->further) {
        if (other.shrunk && met.insert(signature_of(other)).second && other.reproduced)
          causes.push_back({{&other}, other.needs});
      }
    }
  }
  return causes;
}

Finding finding_for(Cause cause, const Implementation& tested) {
  const Record& smallest = *cause.shown.front();
  Finding finding{"", smallest, {}};
  std::ranges::stable_sort(cause.shown, {}, [](const Record* r) { return r->label.position; });
  std::set<FailureType> types;
  for (const Record* record : cause.shown) {
    if (std::ranges::count(finding.cases, record->label.id) == 0)
      finding.cases.push_back(record->label.id);
    if (record->type() != smallest.type()) types.insert(record->type());
  }
  Account& account = finding.account;
  account = {.needs = cause.needs, .other_types = {types.begin(), types.end()}};
  std::ranges::sort(cause.failures);  // They lie in one list, in the sequence of the run.
  for (const Record* record : cause.failures) {
    account.failures.push_back(record->key());
    if (!account.original && record->type() == smallest.type()) account.original = *record;
  }
  finding.id = finding_id(tested, finding);
  finding.certificate = certificate_for(finding);
  finding.picture = picture_for(finding);
  finding.is_bad_luck = is_bad_luck(tested, finding);
  return finding;
}

// A trait of all the failures points to their cause, unless the passes all have it too, or a
// finding shows that the fault can do without it.
void note_shared_traits(const std::vector<const Record*>& failures, ImplementationReport& part) {
  constexpr std::size_t least = 3;
  if (failures.size() < least) return;
  std::vector<CaseLabel> labels;
  labels.reserve(failures.size() + part.findings.size());
  for (const Record* record : failures) labels.push_back(record->label);
  for (const Finding& finding : part.findings) {
    const Problem& problem = finding.failure().query.problem;
    labels.push_back({.field = to_text(problem.field), .order = order_kind_name(problem.order)});
  }
  const auto note = [&](auto trait, const std::string& preposition) {
    const std::string shared = trait(labels.front());
    const auto differs = [&](const CaseLabel& label) { return trait(label) != shared; };
    const auto passes_otherwise = [&](const Record& record) {
      return record.outcome == Outcome::passed && differs(record.label);
    };
    if (shared.empty() || std::ranges::none_of(part.records, passes_otherwise) ||
        std::ranges::any_of(labels, differs))
      return false;
    part.notes.push_back("all " + counted(failures.size(), "failure") + " are " + preposition +
                         shared);
    return true;
  };
  note([](const CaseLabel& label) { return label.order; }, "for the order ");
  if (note([](const CaseLabel& label) { return label.field; }, "over ")) return;
  note(
      [](const CaseLabel& label) {
        return label.field.starts_with("GF") ? "prime fields" : label.field;
      },
      "over ");
}

}  // namespace

void make_findings(const std::vector<const Record*>& failures, const Plan& plan,
                   ImplementationReport& part) {
  BySignature groups;
  for (const Record* record : failures) groups[signature_of(*record)].push_back(record);
  std::vector<Cause> causes;
  std::set<const Record*> shown;
  for (const auto& [signature, group] : groups) {
    for (Cause& cause : causes_of(group, plan.shrink_limit_for(signature.type.outcome))) {
      shown.insert(cause.shown.begin(), cause.shown.end());
      causes.push_back(std::move(cause));
    }
  }
  std::ranges::move(further_causes(groups, shown, part.records), std::back_inserter(causes));
  causes = joined(std::move(causes));
  const auto first = [](const Cause& cause) {
    return cause.failures.empty() ? nullptr : std::ranges::min(cause.failures);
  };
  std::ranges::stable_sort(causes, {}, first);
  std::ranges::stable_sort(causes, std::greater(),
                           [](const Cause& c) { return c.failures.size(); });

  part.new_failures = part.not_shrunk = part.unexplained = failures.size();
  for (const Record* record : failures) {
    if (record->shrunk && shown.contains(record)) --part.not_shrunk;
  }
  std::set<std::string> ids;
  for (const Cause& cause : causes) {
    part.unexplained -= cause.failures.size();
    Finding& finding = part.findings.emplace_back(finding_for(cause, part.implementation));
    // A program that fails by chance can fail on one query in two ways.
    if (!ids.insert(finding.id).second) finding.id += "-" + std::to_string(part.findings.size());
  }
  note_shared_traits(failures, part);
}

}  // namespace gbref::differential
