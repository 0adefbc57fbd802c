#include "oracle/differential/report/diff.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "oracle/differential/report/finding.hpp"
#include "oracle/differential/report/page.hpp"

namespace gbref::differential {

namespace {

using ByKey = std::map<QueryKey, const Record*>;

ByKey by_key(const ImplementationReport& part) {
  ByKey records;
  for (const Record& record : part.records) records[record.key()] = &record;
  return records;
}

// Other further polynomials make another question, though older records do not name them. So does
// another value of an option that both runs have, or one off its default that only one has.
bool is_same_question(const Record& a, const Implementation& of_a, const Record& b,
                      const Implementation& of_b) {
  return (a.arguments.empty() || b.arguments.empty() || a.arguments == b.arguments) &&
         a.setting.with(of_a.defaults).with(of_b.defaults).key() ==
             b.setting.with(of_b.defaults).with(of_a.defaults).key();
}

const Record* find_in(const ByKey& records, const QueryKey& key) {
  const auto found = records.find(key);
  return found == records.end() ? nullptr : found->second;
}

bool has_passed(const Record* record) {
  return record != nullptr && record->outcome == Outcome::passed;
}
bool has_failed(const Record* record) { return record != nullptr && is_failure(record->outcome); }

QueryKey shrunk_key(const Finding& finding) {
  const Query& query = finding.failure().query;
  return {finding.id, digest_of(to_text(query.problem)), query.operation, 0};
}

// A rerun, which alone asks the shrunk input, does not ask a failure after the same cases as
// before. Where those mattered, it may pass although nothing has changed.
bool is_passing_moot(const Finding& finding, const Record* shrunk_input) {
  if (shrunk_input == nullptr) return false;
  return !finding.smallest.reproduced ||
         (!finding.failure().query.after.empty() && !has_passed(shrunk_input));
}

// The failures whose passing says nothing. One that no finding explains may be like any of them.
std::set<QueryKey> moot_passes(const ImplementationReport& before, const ByKey& later) {
  std::set<QueryKey> moot;
  for (const Record& old : before.records) {
    if (has_failed(&old) && has_passed(find_in(later, old.key()))) moot.insert(old.key());
  }
  bool is_any_moot = false;
  for (const Finding& finding : before.findings) {
    if (is_passing_moot(finding, find_in(later, shrunk_key(finding)))) {
      is_any_moot = true;
    } else {
      for (const QueryKey& key : finding.account.failures) moot.erase(key);
    }
  }
  return is_any_moot ? moot : std::set<QueryKey>{};
}

std::string fate_of(const Record* record) {
  if (record == nullptr) return "not asked";
  return has_failed(record) ? headline({default_operation, record->outcome, record->reason})
                            : name_of(record->outcome);
}

std::string name_and_version(const Implementation& tested) {
  return tested.name + (tested.version.empty() ? "" : " " + tested.version) +
         (tested.build.empty() ? "" : " (" + abridged(tested.build, 40) + ")");
}

struct Section {
  const char* key;
  const char* title;
  const std::vector<Change>& changes;
};

// What still wants attention comes first.
std::array<Section, 5> sections_of(const Diff& diff) {
  return {{{"broken", "broken", diff.broken},
           {"still_failing", "still failing", diff.still_failing},
           {"newly_failing", "failing, and not judged before", diff.newly_failing},
           {"unjudged", "failed before, and not judged now", diff.unjudged},
           {"fixed", "fixed", diff.fixed}}};
}

std::string diff_summary(const Diff& diff) {
  std::vector<std::string> parts;
  const auto say = [&](std::size_t count, const std::string& words) {
    if (parts.size() < 4 || count > 0) parts.push_back(std::to_string(count) + " " + words);
  };
  say(diff.broken.size(), "broken");
  say(diff.fixed.size(), "fixed");
  say(diff.still_failing.size(), "still failing");
  say(diff.still_passing, "still passing");
  say(diff.newly_failing.size(), "failing that were not judged before");
  say(diff.unjudged.size(), "that failed are not judged now");
  say(diff.passes_not_asked, "that passed were not asked again");
  say(diff.undecided, "now undecided");
  return join(parts, "; ");
}

std::string progress_text(const FindingAfter& finding) {
  const std::string rest =
      finding.unjudged == 0 ? "" : ", " + std::to_string(finding.unjudged) + " not judged";
  return std::to_string(finding.fixed) + " fixed, " + std::to_string(finding.still_failing) +
         " still failing" + rest + "; its shrunk input: " + finding.shrunk_input;
}

}  // namespace

Diff compare(const ImplementationReport& before, const ImplementationReport& after) {
  Diff diff{name_and_version(before.implementation), name_and_version(after.implementation)};
  ByKey earlier = by_key(before);
  ByKey later = by_key(after);
  std::erase_if(earlier, [&](const auto& entry) {
    const Record* now = find_in(later, entry.first);
    return now != nullptr &&
           !is_same_question(*entry.second, before.implementation, *now, after.implementation) &&
           later.erase(entry.first) > 0;
  });
  const bool have_one_in_common =
      std::ranges::any_of(earlier, [&](const auto& entry) { return later.contains(entry.first); });
  const std::set<QueryKey> moot = moot_passes(before, later);
  std::erase_if(later, [&](const auto& entry) { return moot.contains(entry.first); });
  std::set<QueryKey> shrunk_inputs;
  for (const Finding& finding : before.findings) {
    const QueryKey own = shrunk_key(finding);
    shrunk_inputs.insert(own);
    FindingAfter now{finding.id, finding_heading(finding), 0, 0, fate_of(find_in(later, own))};
    for (const QueryKey& key : finding.account.failures) {
      if (has_passed(find_in(later, key))) ++now.fixed;
      if (has_failed(find_in(later, key))) ++now.still_failing;
    }
    now.unjudged = finding.account.failures.size() - now.fixed - now.still_failing;
    diff.findings.push_back(std::move(now));
  }
  for (const Record& old : before.records) {
    const Record* now = find_in(later, old.key());
    const Change change{
        old.label.id, old.operation, fate_of(&old),
        moot.contains(old.key()) ? "passed, but after other queries than before" : fate_of(now)};
    if (has_failed(&old)) {
      (has_passed(now)   ? diff.fixed
       : has_failed(now) ? diff.still_failing
                         : diff.unjudged)
          .push_back(change);
    } else if (has_failed(now)) {
      (old.outcome == Outcome::undecided ? diff.newly_failing : diff.broken).push_back(change);
    } else if (has_passed(&old) && has_passed(now)) {
      ++diff.still_passing;
    } else if (has_passed(&old) && (now == nullptr || now->outcome == Outcome::unsupported)) {
      ++diff.passes_not_asked;
    }
    const bool was_judged = has_passed(&old) || has_failed(&old);
    if (was_judged && now != nullptr && now->outcome == Outcome::undecided) ++diff.undecided;
  }
  if (!have_one_in_common)
    throw BadInput(
        "the two runs have no query in common; give both the same cases, or use --rerun");
  for (const Record& now : after.records) {
    if (has_failed(&now) && !earlier.contains(now.key()) && !shrunk_inputs.contains(now.key()))
      diff.newly_failing.push_back({now.label.id, now.operation, fate_of(nullptr), fate_of(&now)});
  }
  return diff;
}

std::string diff_text(const Diff& diff) {
  constexpr std::size_t most_shown = 5;
  std::string text;
  for (const FindingAfter& finding : diff.findings)
    text += finding.id + ": " + finding.heading + "\n  " + progress_text(finding) + "\n";
  for (const auto& [key, title, changes] : sections_of(diff)) {
    if (!changes.empty()) text.append(title).append(":\n");
    for (const Change& change : std::span(changes).first(std::min(changes.size(), most_shown))) {
      text += "  " + change.id + ", " + name_of(change.operation) + ": " + change.before +
              ", now " + change.after + "\n";
    }
    if (changes.size() > most_shown)
      text += "  and " + std::to_string(changes.size() - most_shown) + " more\n";
  }
  return printable_text(text + diff_summary(diff) + "\n");
}

std::string diff_json(const Diff& diff) {
  Json json{{"version", results_version}, {"ok", diff.broken.empty() && diff.undecided == 0}};
  for (const auto& [key, title, changes] : sections_of(diff)) {
    json[key] = Json::array();
    for (const Change& change : changes)
      json[key].push_back({{"case", change.id}, {"operation", name_of(change.operation)}});
  }
  json["still_passing"] = diff.still_passing;
  json["passes_not_asked"] = diff.passes_not_asked;
  json["undecided"] = diff.undecided;
  json["findings"] = Json::array();
  for (const FindingAfter& finding : diff.findings) {
    json["findings"].push_back({{"id", finding.id},
                                {"fixed", finding.fixed},
                                {"still_failing", finding.still_failing},
                                {"shrunk_input", finding.shrunk_input}});
  }
  return print_json(json);
}

std::string diff_html(const Diff& diff) {
  const auto row = [](const char* tag, const std::vector<std::string>& cells) {
    std::string html = "<tr>";
    for (const std::string& cell : cells) html += element(tag, cell);
    return html + "</tr>\n";
  };
  const bool is_good = diff.broken.empty() && diff.undecided == 0;
  std::string html = page_head("gbref diff") + (is_good ? "<p class=good>" : "<p class=bad>") +
                     markup_text(diff_summary(diff)) + ".</p>\n" +
                     element("p", "Before: " + diff.before + ". After: " + diff.after + ".");
  if (!diff.findings.empty()) {
    html += "<h2>The findings of the first run</h2>\n<table class=list>" +
            row("th", {"Finding", "Failures", "Now"});
    for (const FindingAfter& finding : diff.findings)
      html += row("td", {finding.id, finding.heading, progress_text(finding)});
    html += "</table>\n";
  }
  for (const auto& [key, title, changes] : sections_of(diff)) {
    if (changes.empty()) continue;
    html += element("h2", std::to_string(changes.size()) + " " + title) + "\n<table class=list>" +
            row("th", {"Case", "Operation", "Before", "After"});
    for (const Change& change : changes)
      html += row("td", {change.id, name_of(change.operation), change.before, change.after});
    html += "</table>\n";
  }
  return html + "</html>\n";
}

}  // namespace gbref::differential
