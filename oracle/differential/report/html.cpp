#include <set>

#include "oracle/differential/report/finding.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/format/print.hpp"

namespace gbref::differential {

namespace {

constexpr const char* head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>gbref test report</title>
<style>
:root { color-scheme: light dark; --line: #8885; --good: #2a92; --bad: #e443; --idle: #8882; }
body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 70rem; padding: 0 1rem; }
h2 { margin-top: 2.5rem; } h3 { margin: 0 0 .5rem; font-size: 1rem; }
body { overflow-wrap: anywhere; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; margin: 1rem 0; }
th, td { border: 1px solid var(--line); padding: .15rem .5rem; text-align: right; max-width: 9rem; }
tbody th { text-align: left; max-width: 12rem; }
small { font-weight: normal; opacity: .75; }
.good { background: var(--good); } .bad { background: var(--bad); } .idle { background: var(--idle); }
p.good, p.bad { padding: .6rem 1rem; border-radius: 6px; }
td b { margin-left: .4rem; white-space: nowrap; }
article { border: 1px solid var(--line); border-radius: 6px; margin: 1rem 0; padding: 1rem; }
dl { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); gap: .3rem; margin: 0; }
dt { opacity: .75; } dd { margin: 0; }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; max-height: 16rem; overflow-y: auto; }
svg { display: block; max-width: 100%; height: auto; margin-top: .5rem; }
summary { cursor: pointer; margin-top: .5rem; } details pre { padding: .5rem; background: var(--idle); }
</style>
<h1>gbref test report</h1>
)";

std::string element(const std::string& tag, const std::string& text) {
  return "<" + tag + ">" + markup_text(text) + "</" + tag + ">";
}

std::string title(const Implementation& tested) {
  return markup_text(tested.name) + " " + element("small", tested.version);
}

std::string cell(const Tally& tally) {
  const std::size_t tried = tally[Outcome::passed] + tally.failed();
  const char* look = tally.failed() > 0 ? "bad" : tried > 0 ? "good" : "idle";
  std::string html = std::string("<td class=") + look + " title=\"" + to_text(tally) + "\">";
  html += tried == 0 ? "–" : std::to_string(tally[Outcome::passed]);
  for (const Outcome outcome : all_outcomes) {
    if (!is_failure(outcome) || tally[outcome] == 0) continue;
    html += " " + element("b", std::to_string(tally[outcome]) + " " + name_of(outcome));
  }
  return html + "</td>";
}

// Families go down the page and implementations across, a few at a time, so that it stays narrow.
std::string grid(const Report& report) {
  constexpr std::size_t across = 6;
  std::set<std::string> families;
  for (const ImplementationReport& part : report.implementations) {
    for (const auto& [family, tally] : part.families) families.insert(family);
  }
  std::string html =
      "<h2>By family</h2>\n<p>Each cell counts the cases that passed, and those that failed. A "
      "dash "
      "means that none was tried.</p>\n";
  for (std::size_t first = 0; first < report.implementations.size(); first += across) {
    const std::span shown =
        std::span(report.implementations)
            .subspan(first, std::min(across, report.implementations.size() - first));
    html += "<table>\n<thead><tr><td></td>";
    for (std::size_t i = 0; i < shown.size(); ++i) {
      html += "<th><a href=\"#i" + std::to_string(first + i) + "\">" +
              title(shown[i].implementation) + "</a></th>";
    }
    html += "</tr></thead>\n<tbody>\n<tr><th>all</th>";
    for (const ImplementationReport& part : shown) html += cell(part.tally);
    for (const std::string& family : families) {
      html += "</tr>\n<tr>" + element("th", family);
      for (const ImplementationReport& part : shown) {
        const auto found = part.families.find(family);
        html += cell(found == part.families.end() ? Tally() : found->second);
      }
    }
    html += "</tr>\n</tbody></table>\n";
  }
  return html;
}

std::string folded(const std::string& summary, const std::string& text) {
  return "<details>" + element("summary", summary) + element("pre", text) + "</details>\n";
}

std::string finding_html(const Implementation& tested, const Finding& finding) {
  std::string html = "<article id=\"" + finding.id + "\"><h3>" +
                     markup_text(headline(finding.smallest.type())) + " " +
                     element("small", finding.id) + "</h3>\n<dl>\n";
  auto rows = failure_rows(finding.failure());
  rows.emplace_back("cases", join(finding.cases, ", "));
  if (const std::string note = caveat(finding); !note.empty()) rows.emplace_back("note", note);
  for (const auto& [label, text] : rows) {
    html += element("dt", label) + "<dd>" + element("pre", text) + "</dd>\n";
  }
  html += "</dl>\n" + printable_text(finding.picture) +
          folded("Replay with gbref", replay_command(tested, finding.failure()));
  if (const auto script = finding_script(tested, finding)) {
    html += folded("Script that needs no gbref", script->text);
  }
  if (!finding.certificate.empty())
    html += folded("Certificate of the expected basis, for gbref-checker", finding.certificate);
  return html + "</article>\n";
}

std::string implementation_html(const ImplementationReport& part, std::size_t index) {
  std::string html = "<h2 id=i" + std::to_string(index) + ">" + title(part.implementation) +
                     "</h2>\n" + element("p", to_text(part.tally)) + "\n<ul>\n";
  for (const std::string& cases : part.cases) html += element("li", "Cases: " + cases);
  for (const std::string& line : operation_counts(part)) html += element("li", line);
  if (part.known_failures > 0) {
    html += element("li", counted(part.known_failures, "known failure"));
  }
  for (const auto& [reason, count] : part.not_tried) {
    html += element("li", std::to_string(count) + " not tried: " + reason);
  }
  for (const std::string& remark : remarks_on(part)) html += element("li", remark);
  for (const Objection& objection : part.objections) {
    html += "<li>" + element("strong", objection.text) + "</li>";
  }
  html += "</ul>\n";
  for (const Finding& finding : part.findings) {
    html += finding_html(part.implementation, finding);
  }
  return html;
}

}  // namespace

std::string report_html(const Report& report) {
  std::string html = head;
  html += report.ok()             ? "<p class=good><b>OK.</b> "
          : report.is_undecided() ? "<p class=bad><b>Undecided.</b> "
                                  : "<p class=bad><b>Failed.</b> ";
  if (!std::ranges::all_of(report.implementations, &ImplementationReport::finished))
    html += "<b>The run is unfinished.</b> So far: ";
  html += to_text(report.tally) + ".</p>\n";
  for (std::size_t i = 0; i < report.implementations.size(); ++i) {
    html += implementation_html(report.implementations[i], i);
  }
  return html + grid(report) + "</html>\n";
}

}  // namespace gbref::differential
