#include "oracle/released/records.hpp"

#include <nlohmann/json.hpp>

#include "oracle/released/convert.hpp"

namespace gbref {

std::vector<const Record*> Record::parts() const {
  std::vector<const Record*> all{this};
  for (const Record& other : others) all.push_back(&other);
  return all;
}

bool is_graver(const Judgement& a, const Judgement& b) {
  return differential::is_graver(a.outcome, b.outcome);
}

std::string headline(const Judgement& judgement) {
  return differential::headline({judgement.operation, judgement.outcome, judgement.reason});
}

Record whole_record(std::vector<Record> parts) {
  const auto gravest = std::ranges::min_element(parts, is_graver, &Record::judgement);
  Record whole = std::move(*gravest);
  parts.erase(gravest);
  whole.others = std::move(parts);
  return whole;
}

Json to_json(const Evidence& evidence) { return to_json(released::flat(evidence)); }

std::string record_line(const Record& record) {
  return differential::case_line(released::flat(std::span(&record, 1)));
}

Record read_record(const Source& line) {
  return released::nested_case(differential::read_case(line));
}

Run read_run(const std::filesystem::path& folder) {
  return released::nested(differential::read_run(folder));
}

Journal::Journal(std::filesystem::path folder, const Plan& plan, bool restart, bool is_same_program)
    : journal_(std::move(folder), plan, restart, is_same_program),
      earlier_records_(released::nested(journal_.earlier_records())) {}

void Journal::append(const Record& record) {
  journal_.append(released::flat(std::span(&record, 1)));
}

bool KnownFailure::describes(const Judgement& judgement) const {
  return describes<Judgement>(judgement);
}

const KnownFailure* find_known(const KnownFailures& known, const std::string& implementation,
                               const std::string& id) {
  for (const KnownFailure& entry : known) {
    if (entry.id == id && entry.implementation == implementation) return &entry;
  }
  return nullptr;
}

const KnownFailure* find_known(const KnownFailures& known, const std::string& implementation,
                               const Record& record) {
  const differential::Record part = released::flat_part(record);
  if (const KnownFailure* excuse = excuse_for(known, implementation, part)) return excuse;
  const std::vector<const KnownFailure*> entries = entries_for(known, implementation, part);
  return entries.empty() ? nullptr : entries.front();
}

bool is_known(const KnownFailures& known, const std::string& implementation, const Record& record) {
  return excuse_for(known, implementation, released::flat_part(record)) != nullptr;
}

bool is_known(const KnownFailures& known, const std::string& implementation,
              const Record& /*record*/, const Record& part) {
  return is_known(known, implementation, part);
}

}  // namespace gbref
