#include "oracle/differential/report/finding.hpp"

#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/process/process.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/operations/bases.hpp"
#include "oracle/verify/certificate.hpp"
#include "ref/groebner/attempts.hpp"

namespace gbref {

namespace {

// For each thing that goes with a finding: a few tenths of a second, and no bulk in a report.
constexpr Work work_for_an_attachment = 30'000'000;
constexpr std::size_t most_attached_bytes = 1 << 20;

std::string attachment(const std::function<std::string(Budget&)>& make) {
  Budget unlimited;
  const std::string text = attempt(unlimited, work_for_an_attachment, make).value_or("");
  return text.size() <= most_attached_bytes ? text : "";
}

std::string list_text(const Polynomials& list, const Names& names, const Order& order) {
  return "[" + join(to_text(list, names, order), ", ") + "]";
}

// Our answer to the query, with these names for the variables; empty if it is out of reach.
std::string answer_text(const Evidence& evidence, const Names& names) {
  Query query = evidence.query();
  query.problem.variables = names;
  return attachment([&](Budget& budget) {
    operations::Facts facts(query.problem, budget, evidence.expected);
    return operations::engine_answer(query, facts).dump();
  });
}

std::vector<std::string> script_remarks(const Evidence& evidence, const PeerQuery& peer_query) {
  const auto text = [&](const Polynomials& list) {
    return abridged(list_text(list, peer_query.names, peer_query.order), 2000);
  };
  const std::string instead = "Instead, " + evidence.detail.substr(0, evidence.detail.find('\n'));
  if (!evidence.contrast) {
    return {"The reduced basis is " + text(evidence.expected),
            evidence.actual ? "The answer was " + text(*evidence.actual) : instead};
  }
  return {"A right answer is " + abridged(answer_text(evidence, peer_query.names), 2000),
          "With the variables " + join(evidence.problem.variables, ", ") + ": " +
              abridged(evidence.detail.substr(0, evidence.detail.find('\n')), 2000)};
}

}  // namespace

// Any other query than the default one needs a fixture to carry it.
std::string replay_command(const Implementation& tested, const Evidence& evidence) {
  Json input = to_json(evidence.problem);
  if (evidence.operation != default_operation) {
    input = {{"version", fixture_version},
             {"id", "replay"},
             {"problem", input},
             {"queries", Json::array({operations::to_json(evidence.query())})}};
  }
  return "printf '%s' " + shell_quoted(input.dump()) + " | gbref test " + tested.flags + " -";
}

std::string finding_fixture(const Implementation& tested, const Finding& finding) {
  const Evidence& evidence = finding.evidence();
  const Judgement& judgement = finding.smallest.judgement;
  Json json = to_json(Fixture{
      finding.id,
      "gbref test of " + tested.name + " " + tested.version + ", from " + finding.smallest.id,
      headline(judgement) + ": " + evidence.detail +
          "\nReplay: " + replay_command(tested, evidence),
      {"findings", judgement.reason},
      evidence.problem,
      evidence.expected});
  if (evidence.operation != default_operation) {
    Json query = operations::to_json(evidence.query());
    const std::string answer = answer_text(evidence, evidence.problem.variables);
    if (!answer.empty()) query.update(Json::parse(answer));
    json["queries"].push_back(query);
  }
  return print_json(json);
}

std::string certificate_for(const Finding& finding) {
  const Evidence& evidence = finding.evidence();
  if (!evidence.actual) return "";
  return attachment([&](Budget& budget) { return print_json(certify(evidence.problem, budget)); });
}

std::string picture_for(const Finding& finding) {
  const Evidence& evidence = finding.evidence();
  return attachment([&](Budget& budget) {
    return operations::picture_of(evidence.problem, Json::parse(evidence.witness), budget);
  });
}

std::optional<Script> finding_script(const Implementation& tested, const Finding& finding) {
  if (tested.peer.empty()) return std::nullopt;
  const PeerChoice choice = choose_peer(tested.peer);
  const PeerQuery peer_query(finding.evidence().query());
  std::vector<std::string> remarks = script_remarks(finding.evidence(), peer_query);
  remarks.insert(remarks.begin(),
                 tested.name + " " + tested.version + ": " + headline(finding.smallest.judgement));
  try {
    return Script{finding.id + "." + choice.peer.extension,
                  standalone_script(choice, peer_query, remarks)};
  } catch (const Unsupported&) {  // The run was made by a release with other limits.
    return std::nullopt;
  }
}

Rows evidence_rows(const Evidence& evidence) {
  const Problem& problem = evidence.problem;
  const auto listed = [&](const Polynomials& list) {
    return list_text(list, problem.variables, problem.term_order());
  };
  const bool has_witness = evidence.witness != "null";
  Rows rows{{"input", to_text(problem)}};
  const std::string& argument = operations::definition(evidence.operation).argument;
  if (!argument.empty()) rows.emplace_back(argument, listed(evidence.arguments));
  std::string ground = "the expected basis";
  if (const std::optional<Contrast>& contrast = evidence.contrast) {
    rows.insert(rows.end(), contrast->context.begin(), contrast->context.end());
    rows.emplace_back("subject", contrast->subject);
    for (const auto& [label, value] :
         {std::pair("expected", &contrast->expected), {"actual", &contrast->actual}}) {
      if (*value != "null") rows.emplace_back(label, operations::shown(Json::parse(*value)));
    }
    ground = contrast->ground.empty() ? contrast->subject : contrast->ground;
  } else {
    rows.emplace_back("expected", listed(evidence.expected));
    if (evidence.actual || !has_witness)
      rows.emplace_back("actual", evidence.actual ? listed(*evidence.actual) : "no basis");
  }
  rows.emplace_back(has_witness ? "witness" : "cause", evidence.detail);
  if (has_witness) {
    rows.emplace_back("evidence", evidence.independent
                                      ? "independent: the plain reference confirms " + ground
                                      : "engine: the plain reference has not confirmed " + ground);
  }
  return rows;
}

std::vector<std::string> operation_counts(const Standing& standing) {
  std::vector<std::string> lines;
  for (const auto& [operation, tally] : standing.operations)
    lines.push_back(name_of(operation) + ": " + to_text(tally));
  if (lines.size() == 1 && standing.operations.contains(default_operation)) lines.clear();
  return lines;
}

std::vector<std::string> remarks_on(const Standing& standing) {
  std::vector<std::string> remarks = standing.notes;
  if (standing.not_shrunk > 0) {
    remarks.push_back(std::to_string(standing.not_shrunk) + " of " +
                      counted(standing.new_failures, "failure") +
                      " not shrunk; --shrink sets how many are");
  }
  if (standing.allowed_timeouts > 0)
    remarks.push_back(counted(standing.allowed_timeouts, "timeout") + " allowed");
  return remarks;
}

std::string caveat(const Finding& finding) {
  if (!finding.smallest.shrunk) return "not shrunk";
  if (finding.smallest.reproduced) return "";
  return "a fresh process did not fail in this way: it depends on chance or on earlier cases";
}

}  // namespace gbref
