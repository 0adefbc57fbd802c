#include "oracle/cases/generate.hpp"

#include <mutex>
#include <nlohmann/json.hpp>

#include "oracle/check/further.hpp"
#include "oracle/format/files.hpp"
#include "oracle/format/print.hpp"
#include "oracle/system/parallel.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/edition.hpp"
#include "tools/gbref/shell/tags.hpp"

namespace gbref::cli {

namespace {

CaseOptions case_options_from(Arguments arguments) {
  CaseOptions options;
  // A number of variables, or their names.
  if (arguments.text("--variables").value_or("x").find_first_not_of("0123456789") ==
      std::string::npos) {
    const Json digits = *arguments.text("--variables");
    options.variables = Node(digits, "--variables").count();
    arguments.values.erase("--variables");
  }
  const Overrides overrides = overrides_from(arguments);
  options.field = overrides.field;
  options.order = overrides.order;
  options.start = overrides.start;
  options.names = overrides.variables;
  options.families = arguments.list("--family");
  if (const auto degree = arguments.count("--degree"))
    options.degree = static_cast<Exponent>(std::min<std::uint64_t>(*degree, max_exponent));
  options.size = arguments.count("--size");
  options.max_work = arguments.count("--max-work");
  options.seconds = arguments.seconds("--timeout");
  take_edition(arguments, options);
  return options;
}

struct Output {
  std::string name;
  std::string text;
};

// Whether the file had to be written.
bool store(const std::filesystem::path& path, const std::string& text, bool force) {
  std::error_code error;
  if (std::filesystem::exists(path, error)) {
    if (file_holds(path, text)) return false;
    if (!force)
      throw BadInput(
          path.string() +
          ": a different file is already there; use another --out, or --force to replace it");
  }
  write_file(path, text);
  return true;
}

ExitStatus run_generate(const Arguments& arguments) {
  if (arguments.has("--list")) {
    for (const FamilyGroup& group : list_groups(case_options_from(arguments).edition)) {
      if (group.name != group.families.front().name)
        print(group.name + std::string(22 - group.name.size(), ' ') + "all of these:\n");
      for (FamilyInfo family : group.families)
        print(family.name.append(22 - family.name.size(), ' ') + family.description + "\n");
    }
    return ExitStatus::done;
  }
  const std::optional<std::string> folder = arguments.text("--out");
  if (!folder || folder->empty()) throw BadInput("generate needs --out DIR");
  require_known_tags({}, arguments);
  CaseOptions options = case_options_from(arguments);
  std::mutex mutex;
  std::set<std::string> unconfirmed;
  options.on_unconfirmed = [&](const std::string& id) {
    const std::lock_guard lock(mutex);
    unconfirmed.insert(id);
  };
  const std::uint64_t seed = arguments.count("--seed").value_or(1);
  const std::uint64_t count = arguments.count("--count").value_or(100);
  const std::vector<std::string> extras = arguments.list("--with");
  for (const std::string& extra : extras) {
    if (extra != "walks" && extra != "normal-forms")
      throw BadInput("--with: " + quote(extra) + " is none of walks, normal-forms");
  }
  std::size_t filtered = 0;
  std::size_t done = 0;
  std::size_t written = 0;
  Progress progress;
  const auto make = [&](std::size_t k) {
    const Fixture fixture = generate_case(seed, k, options);
    if (!passes_tag_filters(fixture, arguments)) return Output{};
    Json json = to_json(fixture);
    if (std::ranges::count(extras, "walks") > 0) json["walks"] = walks_of(fixture.problem);
    if (std::ranges::count(extras, "normal-forms") > 0)
      json["normal_forms"] = normal_forms_of(fixture);
    return Output{fixture.id.substr(fixture.id.find('/') + 1) + ".json", print_json(json)};
  };
  const auto keep = [&](const Output& output) {
    if (output.name.empty()) {
      ++filtered;
      return;
    }
    if (store(std::filesystem::path(*folder) / output.name, output.text, arguments.has("--force")))
      ++written;
    ++done;
  };
  for_each_in_order(count, jobs_from(arguments), make, keep, [&] {
    progress.show("generated " + std::to_string(done + filtered) + " of " + std::to_string(count));
  });
  progress.clear();
  if (arguments.has("--json")) {
    Json counts{{"written", written}, {"unchanged", done - written}};
    if (!unconfirmed.empty()) counts["unconfirmed"] = unconfirmed;
    print(counts);
  } else {
    print(
        "wrote " + counted(written, "fixture") + " to " + *folder +
        (done > written ? "; " + std::to_string(done - written) + " were there already\n" : "\n"));
  }
  remark_on_edition(arguments);
  for (const std::string& id : unconfirmed)
    remark(id + ": the engine gave up, so only the plain reference vouches for its basis");
  return unconfirmed.empty() ? ExitStatus::done : ExitStatus::out_of_budget;
}

}  // namespace

Command generate_command() {
  return {
      "generate",
      "Write cross-checked fixtures from a seed",
      "",
      0,
      Options{
          {"--seed", "S", "1 by default"},
          {"--count", "N", "100 by default"},
          {"--out", "DIR", "The folder, which gets one file a fixture"},
          {"--family", "F,G", "Draw on these families or groups only, or on all", true},
          {"--list", "", "List the families"},
          {"--characteristic", "P", "Fix the field: 0, or a prime"},
          {"--order", "ORDER", "Fix the order"},
          {"--start", "ORDER", "Fix the order that walks start from"},
          {"--variables", "N|x,y", "Fix the number of variables, or their names"},
          {"--degree", "N", "Fix the degree of the generators"},
          {"--size", "N", "Fix the number of generators or points, or n in cyclic-n and Katsura-n"},
          {"--with", "walks,normal-forms", "What the fixtures state besides their basis", true},
          {"--force", "", "Replace files that differ"},
          {"--max-work", "N", "For each method on each draw"},
          {"--timeout", "SECONDS", "For each case"},
          {"--json", "", "Print one JSON value"}} +
          edition_options() + tag_options() + jobs_option(),
      "gbref generate --edition 2 --seed 7 --count 20 --family toric --out cases",
      run_generate};
}

}  // namespace gbref::cli
