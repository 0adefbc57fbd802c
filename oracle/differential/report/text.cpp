#include "oracle/differential/peers/peer_query.hpp"
#include "oracle/differential/report/finding.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/format/print.hpp"

namespace gbref {

namespace {

std::string finding_text(const Implementation& tested, const Finding& finding) {
  std::string text =
      tested.name + ": " + headline(finding.smallest.judgement) + ", from " + finding.smallest.id;
  if (finding.cases.size() > 1) text += " and " + counted(finding.cases.size() - 1, "other");
  text += "\n";
  Rows rows = evidence_rows(finding.evidence());
  for (auto& [label, content] : rows) content = abridged(content, 1000);
  if (const std::string note = caveat(finding); !note.empty()) rows.emplace_back("note", note);
  rows.emplace_back("replay", replay_command(tested, finding.evidence()));
  std::size_t width = 0;
  for (const auto& [label, content] : rows) width = std::max(width, label.size() + 2);
  for (auto& [label, content] : rows) {
    fill(content, "\n", "\n  " + std::string(width, ' '));
    label.resize(width, ' ');
    text.append("  ").append(label).append(content).append("\n");
  }
  return text + "\n";
}

std::string summary(const Standing& standing) {
  constexpr std::size_t reasons_shown = 8;
  const Implementation& tested = standing.implementation;
  std::string text = tested.name + (tested.version.empty() ? "" : " " + tested.version) + ": " +
                     to_text(standing.tally);
  if (standing.known_failures > 0) text += "; " + counted(standing.known_failures, "known failure");
  if (!standing.findings.empty()) text += "; " + counted(standing.findings.size(), "finding");
  text += "\n";
  for (const std::string& line : operation_counts(standing)) text += "  " + line + "\n";
  std::size_t shown = 0;
  for (const auto& [reason, count] : standing.not_tried) {
    if (++shown > reasons_shown) break;
    text += "  " + std::to_string(count) + " not tried: " + abridged(reason) + "\n";
  }
  for (const std::string& remark : remarks_on(standing)) text += "  " + remark + "\n";
  for (const std::string& objection : standing.objections) text += "  " + objection + "\n";
  return text;
}

}  // namespace

std::string report_text(const Report& report) {
  std::string text;
  for (const Standing& standing : report.standings) {
    for (const Finding& finding : standing.findings) {
      text += finding_text(standing.implementation, finding);
    }
  }
  for (const Standing& standing : report.standings) text += summary(standing);
  return printable_text(text + (report.ok()             ? "ok\n"
                                : report.is_undecided() ? "UNDECIDED\n"
                                                        : "FAILED\n"));
}

}  // namespace gbref
