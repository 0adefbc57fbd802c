// A wrong answer is a <failure>, and a crash or timeout an <error>. Known failures are <skipped>,
// like cases not tried, and an objection to the whole run is a failed case of its own.
// CI services refuse very large files, so past a limit like cases are folded into one.
#include "oracle/differential/report/finding.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/format/print.hpp"

namespace gbref {

namespace {

std::string attribute(const std::string& name, const std::string& value) {
  return " " + name + "=\"" + markup_text(value) + "\"";
}

struct Suite {
  std::string body;
  std::map<std::string, std::size_t> counts;  // By element; a pass has none.
  std::map<std::array<std::string, 3>, std::size_t> folded;
  std::size_t room = 0;  // In bytes.

  // Passes and skips get half of the room, so that they cannot crowd out the failures.
  void add_or_fold(const std::string& group, const std::string& name, const std::string& element,
                   const std::string& message, const std::string& text = "") {
    if (body.size() < (text.empty() ? room / 2 : room))
      return add(group, name, element, message, text);
    ++folded[{group, element, text.empty() ? "" : message}];
  }

  void add(const std::string& group, const std::string& name, const std::string& element,
           const std::string& message, const std::string& text = "") {
    ++counts[element];
    body += "    <testcase" + attribute("classname", group) + attribute("name", name);
    body += element.empty() ? "/>\n"
                            : "><" + element + attribute("message", message) + ">" +
                                  markup_text(text) + "</" + element + "></testcase>\n";
  }
};

std::string failure_text(const Evidence& evidence) {
  std::string text;
  for (const auto& [label, content] : evidence_rows(evidence)) {
    text += label + ": " + abridged(content, 1000) + "\n";
  }
  return text;
}

std::string suite_xml(const Standing& standing, const Report& report) {
  constexpr std::size_t max_bytes = 20'000'000;
  const Implementation& tested = standing.implementation;
  std::map<std::pair<std::string, Operation>, const Finding*> finding_of;
  for (const Finding& finding : standing.findings) {
    for (const std::string& id : finding.cases)
      finding_of[{id, finding.evidence().operation}] = &finding;
  }
  Suite suite;
  suite.room = max_bytes / report.standings.size();
  for (const Record& record : standing.records) {
    // A case is shown by its first new failure, if it has one.
    const std::vector<const Record*> parts = record.parts();
    const auto failure = std::ranges::find_if(parts, [&](const Record* part) {
      const Outcome outcome = part->judgement.outcome;
      return is_failure(outcome) &&
             !(report.demands.allow_timeouts && outcome == Outcome::timeout) &&
             !is_known(report.known, tested.name, record, *part);
    });
    const Judgement& judgement = (failure == parts.end() ? record : **failure).judgement;
    const std::string group = tested.name + "." + record.family;
    if (judgement.outcome == Outcome::passed) {
      suite.add_or_fold(group, record.id, "", "");
    } else if (failure == parts.end()) {
      const bool is_listed = is_known(report.known, tested.name, record);
      suite.add_or_fold(group, record.id, "skipped",
                        (is_listed ? "known failure: " : "") + headline(judgement));
    } else {
      std::string text = failure_text(*judgement.evidence);
      if (const auto found = finding_of.find({record.id, judgement.operation});
          found != finding_of.end()) {
        const Evidence& small = found->second->evidence();
        text += "\n" + found->second->id + "\n" + failure_text(small) +
                "replay: " + replay_command(tested, small) + "\n";
      }
      suite.add_or_fold(group, record.id, judgement.outcome == Outcome::wrong ? "failure" : "error",
                        headline(judgement), text);
    }
  }
  for (const auto& [key, count] : suite.folded) {
    const auto& [group, element, message] = key;
    suite.add(group,
              counted(count, "further case") + ", " +
                  (element.empty()   ? "passed"
                   : message.empty() ? element
                                     : message),
              element, message);
  }
  for (const std::string& objection : standing.objections) {
    suite.add(tested.name, objection, "failure", objection);
  }
  std::size_t tests = 0;
  for (const auto& [element, count] : suite.counts) tests += count;
  return "  <testsuite" + attribute("name", tested.name + " " + tested.version) +
         attribute("tests", std::to_string(tests)) +
         attribute("failures", std::to_string(suite.counts["failure"])) +
         attribute("errors", std::to_string(suite.counts["error"])) +
         attribute("skipped", std::to_string(suite.counts["skipped"])) + ">\n" + suite.body +
         "  </testsuite>\n";
}

}  // namespace

std::string report_junit(const Report& report) {
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gbref\">\n";
  for (const Standing& standing : report.standings) xml += suite_xml(standing, report);
  return xml + "</testsuites>\n";
}

}  // namespace gbref
