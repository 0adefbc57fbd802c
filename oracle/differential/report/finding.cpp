#include "oracle/differential/report/finding.hpp"

#include "oracle/differential/causes/traits.hpp"
#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/process/process.hpp"
#include "oracle/differential/protocol/options.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/render/walk_picture.hpp"
#include "oracle/verify/certificate.hpp"

namespace gbref::differential {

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
std::string answer_text(const Failure& failure, const Names& names) {
  Query query = failure.query;
  query.problem.variables = names;
  return attachment([&](Budget& budget) {
    operations::Facts facts(query.problem, budget, failure.basis);
    return operations::engine_answer(query, facts).dump();
  });
}

std::vector<std::string> script_remarks(const Failure& failure, const PeerQuery& peer_query) {
  const auto text = [&](const Polynomials& list) {
    return abridged(list_text(list, peer_query.names, peer_query.order), 2000);
  };
  const std::string instead = "Instead, " + failure.detail.substr(0, failure.detail.find('\n'));
  if (failure.is_about_the_basis()) {
    const std::optional<Polynomials> actual = failure.wrong_basis();
    return {"The reduced basis is " + text(failure.basis),
            actual ? "The answer was " + text(*actual) : instead};
  }
  return {"A right answer is " + abridged(answer_text(failure, peer_query.names), 2000),
          "With the variables " + join(failure.query.problem.variables, ", ") + ": " +
              abridged(failure.detail.substr(0, failure.detail.find('\n')), 2000)};
}

// One line for the problem, and one for the further polynomials if there are any.
std::string input_text(const Query& query) {
  const Problem& problem = query.problem;
  const std::string& argument = operations::definition(query.operation).argument;
  if (argument.empty()) return to_text(problem);
  return to_text(problem) + "\n" + argument + " " +
         list_text(query.polynomials, problem.variables, problem.term_order());
}

std::string earlier_text(const std::vector<Query>& after) {
  constexpr std::size_t most_shown = 5;
  std::vector<std::string> lines;
  for (const Query& query : std::span(after).first(std::min(after.size(), most_shown))) {
    lines.push_back(name_of(query.operation) + " of " + input_text(query));
    if (!query.setting.is_default()) lines.back() += ", with " + setting_text(query.setting);
  }
  if (after.size() > most_shown)
    lines.push_back("and " + std::to_string(after.size() - most_shown) + " more");
  return join(lines, "\n");
}

}  // namespace

std::map<QueryKey, const Finding*> findings_by_query(const ImplementationReport& part) {
  std::map<QueryKey, const Finding*> found;
  for (const Finding& finding : part.findings) {
    for (const QueryKey& key : finding.account.failures) found[key] = &finding;
  }
  return found;
}

bool is_bare(const Query& query) {
  return operations::to_json(query) == operations::to_json(Query{});
}

// Any query but a bare one needs a fixture to carry it.
std::string replay_command(const Implementation& tested, const Failure& failure) {
  Json input = to_json(failure.query.problem);
  if (!is_bare(failure.query)) {
    input = {{"version", fixture_version},
             {"id", "replay"},
             {"problem", input},
             {"queries", Json::array({operations::to_json(failure.query)})}};
  }
  return "printf '%s' " + shell_quoted(input.dump()) + " | gbref test " + tested.flags + " -";
}

std::string finding_fixture(const Implementation& tested, const Finding& finding) {
  const Failure& failure = finding.failure();
  Json json = to_json(Fixture{
      finding.id,
      "gbref test of " + tested.name + " " + tested.version + ", from " + finding.smallest.label.id,
      headline(finding.smallest.type()) + ": " + failure.detail +
          "\nReplay: " + replay_command(tested, failure),
      {"findings", finding.smallest.reason},
      failure.query.problem,
      failure.basis});
  if (!is_bare(failure.query)) {
    Json query = operations::to_json(failure.query);
    const std::string answer = answer_text(failure, failure.query.problem.variables);
    if (!answer.empty()) query.update(Json::parse(answer));
    json["queries"].push_back(query);
  }
  return print_json(json);
}

std::string certificate_for(const Finding& finding) {
  const Failure& failure = finding.failure();
  if (!failure.wrong_basis()) return "";
  return attachment(
      [&](Budget& budget) { return print_json(certify(failure.query.problem, budget)); });
}

std::string picture_for(const Finding& finding) {
  const Failure& failure = finding.failure();
  return attachment([&](Budget& budget) {
    return draw_invalid_walk(failure.query.problem, Json::parse(failure.witness), budget);
  });
}

std::optional<Script> finding_script(const Implementation& tested, const Finding& finding) {
  if (tested.peer.empty()) return std::nullopt;
  const PeerChoice choice = choose_peer(tested.peer);
  const PeerQuery peer_query(finding.failure().query);
  std::vector<std::string> remarks = script_remarks(finding.failure(), peer_query);
  remarks.insert(remarks.begin(),
                 tested.name + " " + tested.version + ": " + headline(finding.smallest.type()));
  try {
    return Script{finding.id + "." + choice.peer.extension,
                  standalone_script(choice, peer_query, remarks)};
  } catch (const Unsupported&) {  // The run was made by a release with other limits.
    return std::nullopt;
  }
}

bool is_bad_luck(const Implementation& tested, const Finding& finding) {
  const Traits needs = finding.account.needs.value_or(Traits{});
  if (tested.peer.empty() || finding.smallest.outcome != Outcome::wrong ||
      (!needs.contains(rare_seed) && !needs.contains(common_seed)))
    return false;
  const PeerChoice choice = choose_peer(tested.peer);
  const auto is_excused = [&](const Failure& failure) {
    return choice.peer.is_probabilistic(PeerQuery(failure.query, failure.basis), choice.algorithm);
  };
  // Shrinking may have left the inputs for which the peer promises to be right.
  return choice.peer.is_probabilistic != nullptr && is_excused(finding.failure()) &&
         is_excused(*finding.original().failure);
}

Rows failure_rows(const Failure& failure) {
  const Problem& problem = failure.query.problem;
  const auto listed = [&](const Polynomials& list) {
    return list_text(list, problem.variables, problem.term_order());
  };
  const bool has_witness = failure.witness != "null";
  Rows rows{{"input", to_text(problem)}};
  const std::string& argument = operations::definition(failure.query.operation).argument;
  if (!argument.empty()) rows.emplace_back(argument, listed(failure.query.polynomials));
  const Setting& setting = failure.query.setting;
  if (!setting.is_default()) rows.emplace_back("options", setting_text(setting));
  if (!failure.query.after.empty()) rows.emplace_back("after", earlier_text(failure.query.after));
  const Contrast& contrast = failure.contrast;
  rows.insert(rows.end(), contrast.context.begin(), contrast.context.end());
  if (!failure.is_about_the_basis()) rows.emplace_back("subject", contrast.subject);
  for (const auto& [label, value] :
       {std::pair("expected", &contrast.expected), {"actual", &contrast.actual}}) {
    if (*value != "null") rows.emplace_back(label, operations::shown(Json::parse(*value)));
  }
  if (failure.is_about_the_basis() && !has_witness) rows.emplace_back("actual", "no basis");
  rows.emplace_back(has_witness ? "witness" : "cause", failure.detail);
  const std::string& ground = contrast.ground.empty() ? contrast.subject : contrast.ground;
  if (has_witness) rows.emplace_back("evidence", evidence_text(failure.independent, ground));
  return rows;
}

Rows finding_rows(const Finding& finding) {
  Rows rows = failure_rows(finding.failure());
  const Account& account = finding.account;
  const std::vector<std::string> needs = in_words(account.needs.value_or(Traits{}));
  if (!needs.empty()) rows.emplace_back("near it", join(needs, "; "));
  std::vector<std::string> others;
  for (const FailureType& type : account.other_types) others.push_back(headline(type));
  if (!others.empty()) rows.emplace_back("also as", join(others, "; "));
  if (finding.smallest.shrunk)
    rows.emplace_back("original", input_text(finding.original().failure->query));
  if (finding.is_bad_luck) {
    const std::uint32_t seed = finding.failure().query.setting.seed.value_or(default_seed);
    rows.emplace_back("chance", "it needs a seed such as " + std::to_string(seed) +
                                    ", and the method is documented as probabilistic");
  }
  if (const std::string note = caveat(finding); !note.empty()) rows.emplace_back("note", note);
  return rows;
}

std::string finding_heading(const Finding& finding) {
  const std::size_t count = finding.account.failures.size();
  return headline(finding.smallest.type()) + ", " +
         (count > 0 ? counted(count, "failure") : "met while shrinking") + ", from " +
         finding.original().label.id;
}

std::string counts_text(const Tally& queries, const Tally& cases) {
  if (queries.total() == cases.total()) return to_text(queries);
  return to_text(queries) + ", of " + std::to_string(queries.total()) + " queries on " +
         counted(cases.total(), "case");
}

std::vector<std::string> operation_counts(const ImplementationReport& part) {
  std::vector<std::string> lines;
  for (const auto& [operation, tally] : part.operations)
    lines.push_back(name_of(operation) + ": " + to_text(tally));
  if (lines.size() == 1 && part.operations.contains(default_operation)) lines.clear();
  return lines;
}

std::vector<std::string> remarks_on(const ImplementationReport& part) {
  std::vector<std::string> remarks = part.notes;
  if (part.steps) remarks.push_back(counted(*part.steps, "step") + " of walks judged");
  if (part.not_shrunk > 0) {
    remarks.push_back(std::to_string(part.not_shrunk) + " of " +
                      counted(part.new_failures, "failure") + " not shrunk; " +
                      (part.unexplained == 0
                           ? "the findings account for all"
                           : std::to_string(part.unexplained) +
                                 " unexplained by any finding; --shrink sets how many are shrunk"));
  }
  if (part.disagreements > 0) {
    remarks.push_back("the runs disagree: " + std::to_string(part.disagreements) +
                      " of the queries passed in one and failed in another; gbref diff compares "
                      "the runs before and after a change");
  }
  if (part.allowed_timeouts > 0)
    remarks.push_back(counted(part.allowed_timeouts, "timeout") + " allowed");
  return remarks;
}

std::string caveat(const Finding& finding) {
  if (!finding.smallest.shrunk) return "not shrunk";
  if (finding.smallest.reproduced) return "";
  return "a fresh process did not fail in this way: it depends on chance, or on earlier cases "
         "that were not found";
}

}  // namespace gbref::differential
