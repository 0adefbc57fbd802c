#include <nlohmann/json.hpp>

#include "oracle/differential/native/native.hpp"
#include "oracle/differential/peers/peer.hpp"
#include "oracle/format/files.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/tags.hpp"

namespace gbref::cli {

namespace {

// An expected basis goes into someone's test suite, so none is taken on trust.
Polynomials checked_basis(const Fixture& fixture, const Arguments& arguments) {
  const Problem& problem = fixture.problem;
  Polynomials basis =
      within_budget(arguments, [&](Budget& budget) { return canonical_basis(problem, budget); });
  if (fixture.basis && canonical(*fixture.basis, problem.term_order()) != basis) {
    throw BadInput(quote(fixture.id) +
                   ": its basis is not the reduced basis of its problem; gbref check says why");
  }
  return basis;
}

ExitStatus export_tests(const Arguments& arguments, const TestStyle& style) {
  const Overrides overrides = overrides_from(arguments);
  std::vector<Fixture> fixtures;
  KnownTags tags;
  std::size_t filtered = 0;
  for (const std::string& path : list_problem_files(arguments.operands)) {
    Fixture fixture = fixture_from(path, overrides);
    tags.add(fixture);
    if (!passes_tag_filters(fixture, arguments)) {
      ++filtered;
      continue;
    }
    fixture.basis = checked_basis(fixture, arguments);
    fixtures.push_back(fixture);
    for (std::size_t k = 0; k < fixture.neighbours.size(); ++k) {
      Fixture& near = fixtures.emplace_back(fixture.neighbours[k]);
      near.id = fixture.id + "/neighbour-" + std::to_string(k + 1);
      near.basis = checked_basis(near, arguments);
    }
  }
  require_known_tags(tags, arguments);
  const NativeTests tests = native_tests(
      fixtures, style, operations_from(arguments).value_or(operations_of(style)),
      arguments.count("--max-work").value_or(unlimited_work),
      [&](const Fixture& fixture) { return is_wanted_as_quick(fixture, arguments.list("--tag")); });
  if (filtered > 0) remark("left out " + counted(filtered, "case") + " by the choice of tags");
  for (const auto& [why, count] : tests.reasons)
    remark("left out " + counted(count, "test") + " of " + why);
  if (tests.written == 0) throw BadInput("no case is left that " + style.name + " takes");
  print(arguments.has("--json") ? print_json({{"script", tests.text}}) : tests.text);
  return ExitStatus::done;
}

ExitStatus run_export(const Arguments& arguments) {
  const std::optional<std::string> name = arguments.text("--to");
  if (!name) throw BadInput("export needs --to NAME; gbref peers lists the names");
  if (arguments.has("--tests")) return export_tests(arguments, choose_test_style(*name));
  if (arguments.has("--tag") || arguments.has("--skip-tag") || arguments.has("--operations"))
    throw BadInput("tags and operations choose among --tests");
  const PeerChoice choice = choose_peer(*name);
  const PeerQuery peer_query(problem_from(arguments));
  std::vector<std::string> renamed;
  for (std::size_t j = 0; j < peer_query.names.size(); ++j) {
    renamed.push_back(peer_query.names[j] + " = " + peer_query.problem.variables[j]);
  }
  try {
    const std::string script =
        standalone_script(choice, peer_query, {"Variables: " + join(renamed, ", ")});
    print(arguments.has("--json") ? print_json({{"script", script}}) : script);
  } catch (const Unsupported& why) {
    throw BadInput(choice.name() + " does not take this problem: " + why.what());
  }
  return ExitStatus::done;
}

}  // namespace

Command export_command() {
  return {"export",
          "Write a script that runs a problem in another system, or tests for that system",
          problem_operand + "; with --tests, files and folders",
          1,
          Options{{"--to", "NAME", "A built-in peer, as singular or macaulay2:generic"},
                  {"--tests", "",
                   "Write assertions for sympy, singular, macaulay2, sage, oscar or groebner.jl"},
                  {"--operations", "A,B",
                   "Assert these, or all that the system has; bases by default", true}} +
              tag_options() + route_options() + problem_options(),
          "gbref export --to singular 'x^2 - y^3' 'x^3 - y^2 - x'",
          run_export};
}

}  // namespace gbref::cli
