#include "oracle/differential/report/report.hpp"

#include <set>

#include "oracle/differential/report/grouping.hpp"

namespace gbref::differential {

namespace {

using Runs = std::vector<const Run*>;

// Of two records of one query, the graver stands. A pass is worth more than no try.
bool outweighs(const Record& a, const Record& b) {
  const auto is_untried = [](const Record& r) { return r.outcome == Outcome::unsupported; };
  if (is_untried(a) != is_untried(b)) return is_untried(b);
  return a.outcome == b.outcome ? a.shrunk && !b.shrunk : is_graver(a.outcome, b.outcome);
}

std::vector<Record> merged_records(const Runs& runs) {
  std::map<std::pair<std::string, std::string>, std::vector<Record>> cases;
  for (const Run* run : runs) {
    for (const Record& record : run->records) {
      std::vector<Record>& kept = cases[{record.label.id, record.label.digest}];
      auto same = std::ranges::find_if(kept, [&](const Record& r) {
        return r.operation == record.operation && r.repeat == record.repeat &&
               r.setting.key() == record.setting.key();
      });
      if (same == kept.end()) same = kept.insert(same, record);
      if (outweighs(record, *same)) *same = record;
    }
  }
  std::vector<Record> records;
  for (auto& [key, kept] : cases) {
    put_gravest_first(kept);
    for (Record& record : kept) {
      record.label = kept.front().label;
      records.push_back(record);
    }
  }
  std::ranges::stable_sort(records, {}, [](const Record& r) { return r.label.position; });
  return records;
}

void object_to_gaps(const Runs& runs, ImplementationReport& part) {
  // For each selection and each way of dividing it, the shards that were finished.
  std::map<std::string, std::map<std::size_t, std::set<std::size_t>>> finished;
  for (const Run* run : runs) {
    const Shard& shard = run->plan.shard;
    std::set<std::size_t>& shards = finished[run->plan.cases][shard.count];
    if (run->finished) shards.insert(shard.first_position());
  }
  for (const auto& [cases, divisions] : finished) {
    part.cases.push_back(cases);
    const auto is_whole = [](const auto& division) {
      return division.second.size() == division.first;
    };
    if (std::ranges::any_of(divisions, is_whole)) continue;
    part.finished = false;
    const auto& [count, shards] = *divisions.begin();
    part.objections.push_back({count == 1 ? "the run is unfinished: " + cases
                                          : "only " + std::to_string(shards.size()) + " of " +
                                                std::to_string(count) +
                                                " shards are here and finished: " + cases});
  }
}

// Runs from before and after a change belong side by side, and not in one report.
std::size_t count_disagreements(const std::vector<Run>& runs, const Implementation& tested) {
  std::map<std::pair<QueryKey, decltype(Setting().key())>, std::set<bool>> passes;
  for (const Run& run : runs) {
    const Implementation& other = run.plan.implementation;
    if (runs.size() < 2 || other.name != tested.name || other.flags != tested.flags) continue;
    for (const Record& record : run.records) {
      if (record.outcome == Outcome::passed || is_failure(record.outcome))
        passes[{record.key(), record.setting.key()}].insert(record.outcome == Outcome::passed);
    }
  }
  return static_cast<std::size_t>(
      std::ranges::count_if(passes, [](const auto& query) { return query.second.size() == 2; }));
}

bool is_allowed(Outcome outcome, const Demands& demands) {
  return demands.allow_timeouts && outcome == Outcome::timeout;
}

// The entries for a case that describe none of the records that they are for, each with the gravest
// of those. One for a query that we could not judge, or did not put, may still be right, and so
// may a timeout that passes on a quicker machine.
std::map<const KnownFailure*, const Record*> stale_entries(CaseRecords records,
                                                           const Report& report,
                                                           const std::string& name) {
  std::map<const KnownFailure*, const Record*> stale;
  for (const Record& record : records) {
    for (const KnownFailure* entry : entries_for(report.known, name, record)) {
      const auto may_be_meant = [&](const Record& any) {
        return entry->operation.value_or(any.operation) == any.operation && entry->is_for(any) &&
               (entry->describes(any) || any.outcome == Outcome::undecided ||
                any.reason == unfair_query || is_allowed(any.outcome, report.demands) ||
                (entry->outcome == Outcome::timeout && any.outcome == Outcome::passed));
      };
      if (!is_allowed(entry->outcome, report.demands) &&
          std::ranges::none_of(records, may_be_meant))
        stale.emplace(entry, &record);
    }
  }
  return stale;
}

Objection objection_to(const KnownFailure& entry, const Record& now) {
  const auto worded = [&](Outcome outcome, const std::string& reason) {
    const bool tells_reason = !entry.reason.empty() && is_failure(outcome);
    return headline({entry.operation.value_or(default_operation), outcome,
                     tells_reason ? reason : name_of(outcome)});
  };
  return {"stale known failure: " + entry.id + " is listed as " +
              worded(entry.outcome, entry.reason) + ", and is now " +
              worded(now.outcome, now.reason),
          Objection::Cause::stale_entry};
}

// Whether walks passed and none took a step. Beside other operations, a walk that stays at the
// start that it was given is no shortcoming. An earlier release stored no steps, which says
// nothing.
bool has_idle_walks(const ImplementationReport& part) {
  if (part.steps != 0U) return false;
  const auto walk =
      std::ranges::find_if(part.records, [](const Record& r) { return r.steps.has_value(); });
  bool is_idle = false;
  for (const Record& record : part.records) {
    if (record.operation != walk->operation || record.outcome != Outcome::passed) continue;
    if (!record.steps) return false;
    is_idle = is_idle || record.has_own_start || part.operations.size() == 1;
  }
  return is_idle;
}

// Too few passes are our own shortfall, if the cases on which we gave up would have made up for it.
void object_to_few_passes(const Runs& runs, const Demands& demands, ImplementationReport& part) {
  const auto object = [&](const std::string& text, bool is_ours) {
    part.objections.push_back(
        {text, is_ours ? Objection::Cause::shortfall : Objection::Cause::run});
  };
  const auto demand = [&](const Tally& tally, std::size_t least, const std::string& text) {
    if (tally[Outcome::passed] < least)
      object(text, tally[Outcome::passed] + tally[Outcome::undecided] >= least);
  };
  Tally cases;  // A declined query takes nothing from what else its case has passed.
  for (const CaseRecords records : by_case(part.records)) {
    const bool has_a_pass = std::ranges::count(records, Outcome::passed, &Record::outcome) > 0;
    const Outcome gravest = records.front().outcome;
    cases.add(has_a_pass && gravest == Outcome::unsupported ? Outcome::passed : gravest);
  }
  const std::size_t passed = cases[Outcome::passed];
  demand(cases, demands.min_passed,
         passed == 0 ? "nothing passed"
                     : "only " + std::to_string(passed) + " passed, and " +
                           std::to_string(demands.min_passed) + " must");
  for (const Run* run : runs) {
    for (const Operation operation : run->plan.operations) part.operations[operation];
  }
  if (demands.min_passed == 0) return;
  const bool is_rerun =
      std::ranges::all_of(runs, [](const Run* run) { return run->plan.is_rerun; });
  if (const std::size_t declined = part.queries()[Outcome::unsupported]; is_rerun && declined > 0)
    object(std::to_string(declined) + " that had failed are now declined, and so not judged", true);
  if (!is_rerun && has_idle_walks(part))
    object("no walk took a step, so no walk was tested", !part.unjudged.empty());
  if (part.operations.size() < 2) return;
  for (const auto& [operation, tally] : part.operations) {
    // Its failures speak for themselves, unless the user has listed every one as known.
    if (tally.total() > 0 && tally[Outcome::wrong] + tally[Outcome::crashed] == tally.total())
      continue;
    demand(tally, 1,
           name_of(operation) + (tally.total() == 0 ? " applied to no case" : " never passed"));
  }
}

// Returns the new failures.
std::vector<const Record*> count_records(const Report& report, ImplementationReport& part) {
  std::vector<const Record*> failures;
  for (const Record& record : part.records) {
    if (record.reason != no_operation_applies)
      part.operations[record.operation].add(record.outcome);
    if (record.steps) part.steps = part.steps.value_or(0) + *record.steps;
    if (record.outcome == Outcome::passed) continue;
    if (!is_failure(record.outcome)) {
      ++part.not_tried[record.reason];
    } else if (report.is_excused(part.implementation, record)) {
      ++(is_allowed(record.outcome, report.demands) ? part.allowed_timeouts : part.known_failures);
    } else {
      failures.push_back(&record);
    }
  }
  return failures;
}

ImplementationReport report_on(const Runs& runs, const Report& report) {
  const Plan& plan = runs.front()->plan;
  ImplementationReport part{plan.implementation, {}, merged_records(runs)};
  object_to_gaps(runs, part);
  for (const CaseRecords records : by_case(part.records)) {
    const Record& gravest = records.front();
    part.tally.add(gravest.outcome);
    part.families[gravest.label.family].add(gravest.outcome);
    if (std::ranges::count(records, Outcome::undecided, &Record::outcome) > 0)
      part.unjudged.push_back(gravest.label.id);
    for (const auto& [entry, now] : stale_entries(records, report, plan.implementation.name))
      part.objections.push_back(objection_to(*entry, *now));
  }
  const auto allowance = [](const Run* run) { return run->plan.shrink_limit; };
  make_findings(count_records(report, part), std::ranges::max(runs, {}, allowance)->plan, part);
  if (!part.unjudged.empty()) {
    part.objections.push_back({"could not be judged: " + abridged(join(part.unjudged, ", ")),
                               Objection::Cause::shortfall});
  }
  object_to_few_passes(runs, report.demands, part);
  return part;
}

}  // namespace

Tally ImplementationReport::queries() const {
  Tally all;
  for (const Record& record : records) all.add(record.outcome);
  return all;
}

Tally Report::queries() const {
  Tally all;
  for (const ImplementationReport& part : implementations) {
    for (const Record& record : part.records) all.add(record.outcome);
  }
  return all;
}

bool Report::has_objection(Objection::Cause cause) const {
  return std::ranges::any_of(implementations, [&](const ImplementationReport& part) {
    return std::ranges::count(part.objections, cause, &Objection::cause) > 0;
  });
}

bool Report::is_excused(const Implementation& tested, const Record& record) const {
  return is_allowed(record.outcome, demands) || excuse_for(known, tested.name, record) != nullptr;
}

bool Report::ok() const {
  return !implementations.empty() &&
         std::ranges::all_of(implementations, [](const ImplementationReport& part) {
           return part.new_failures == 0 && part.objections.empty();
         });
}

bool Report::is_undecided() const {
  return has_objection(Objection::Cause::shortfall) && !has_objection(Objection::Cause::run) &&
         !has_objection(Objection::Cause::stale_entry) &&
         std::ranges::none_of(implementations, &ImplementationReport::new_failures);
}

Report make_report(const std::vector<Run>& runs, const KnownFailures& known,
                   const Demands& demands) {
  std::map<std::array<std::string, 4>, Runs> by_implementation;
  for (const Run& run : runs) {
    const Implementation& tested = run.plan.implementation;
    by_implementation[{tested.name, tested.version, tested.flags, tested.build}].push_back(&run);
  }
  Report report{{}, known, {}, demands};
  for (const auto& [implementation, its_runs] : by_implementation) {
    ImplementationReport& part = report.implementations.emplace_back(report_on(its_runs, report));
    part.disagreements = count_disagreements(runs, part.implementation);
    for (const CaseRecords records : by_case(part.records))
      report.tally.add(records.front().outcome);
  }
  return report;
}

Report make_report(Run run, const KnownFailures& known, const Demands& demands) {
  Plan& plan = run.plan;
  if (plan.shard.count > 1) {
    plan.cases +=
        ", shard " + std::to_string(plan.shard.index) + "/" + std::to_string(plan.shard.count);
  }
  plan.shard = {};
  std::vector<Run> runs;
  runs.push_back(std::move(run));
  return make_report(runs, known, demands);
}

KnownFailures updated_known_failures(const Report& report) {
  std::map<decltype(KnownFailure().key()), KnownFailure> entries;
  for (const KnownFailure& entry : report.known) entries[entry.key()] = entry;
  KnownFailures fresh;
  for (const ImplementationReport& part : report.implementations) {
    const std::string& name = part.implementation.name;
    for (const CaseRecords records : by_case(part.records)) {
      for (const auto& [entry, now] : stale_entries(records, report, name))
        entries.erase(entry->key());
    }
    for (const Record& record : part.records) {
      if (!is_failure(record.outcome) || is_allowed(record.outcome, report.demands)) continue;
      const KnownFailure* old = excuse_for(report.known, name, record);
      if (old != nullptr) entries.erase(old->key());
      fresh.push_back({name, record.label.id, record.outcome,
                       old != nullptr ? old->note : record.reason, record.label.digest,
                       record.operation, record.reason, record.setting, record.neighbour});
    }
  }
  for (const KnownFailure& entry : fresh) entries[entry.key()] = entry;
  KnownFailures list;
  for (const auto& [key, entry] : entries) list.push_back(entry);
  return list;
}

}  // namespace gbref::differential
