#include <charconv>

#include "oracle/differential/process/interrupt.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/differential/report/rerun.hpp"
#include "oracle/differential/run/runner.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/edition.hpp"
#include "tools/gbref/shell/memory.hpp"
#include "tools/gbref/shell/reporting.hpp"
#include "tools/gbref/shell/tags.hpp"

namespace gbref::cli {

namespace {

double positive_seconds(const Arguments& arguments, const std::string& flag, double otherwise) {
  const double seconds = arguments.seconds(flag).value_or(otherwise);
  if (seconds == 0) throw BadInput(flag + ": no answer comes in 0 seconds");
  return seconds;
}

// "90", "90s", "10m" or "1.5h".
double parse_duration(const std::string& text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const std::map<std::string, double> units{{"", 1}, {"s", 1}, {"m", 60}, {"h", 3600}};
  const auto unit = units.find(end);
  if (error != std::errc() || unit == units.end() || !(number > 0 && number < 1e9)) {
    throw BadInput("--for: " + quote(text) + " is not a duration such as 30s, 10m or 2h");
  }
  return number * unit->second;
}

Shard parse_shard(const std::string& text) {
  constexpr std::size_t most = 1'000'000;
  Shard shard;
  const char* const end = text.data() + text.size();
  const auto index = std::from_chars(text.data(), end, shard.index);
  if (index.ec == std::errc() && *index.ptr == '/') {
    const auto count = std::from_chars(index.ptr + 1, end, shard.count);
    const bool whole = count.ec == std::errc() && count.ptr == end;
    if (whole && shard.count >= 1 && shard.count <= most && shard.index <= shard.count)
      return shard;
  }
  throw BadInput("--shard: " + quote(text) + " is not i/n with 0 <= i <= n and 1 <= n <= 1000000");
}

Subject subject_from(const Arguments& arguments, const Implementation* earlier) {
  Subject subject{arguments.text("--peer").value_or(""), arguments.text("--command").value_or("")};
  if (subject.peer.empty() == subject.command.empty()) {
    // A folder may come from anywhere, so the command that it names is shown, and never run.
    throw BadInput("test needs either --peer NAME or --command CMD; " +
                   (earlier != nullptr
                        ? "that run had " + differential::printable_text(earlier->flags)
                        : "gbref peers lists the names"));
  }
  subject.program = arguments.text("--program").value_or("");
  if (arguments.has("--program") && (subject.peer.empty() || subject.program.empty()))
    throw BadInput("--program names the program of a --peer");
  if (const auto level = arguments.choice("--level", words<Level>())) {
    subject.level = static_cast<Level>(*level);
  } else if (earlier != nullptr) {
    subject.level = differential::level_asked_of(*earlier);
  }
  const auto chosen = operations_from(arguments);
  // An adapter is asked all that it offers anyway.
  if (chosen || !subject.peer.empty())
    subject.operations = chosen ? *chosen : choose_peer(subject.peer).operations();
  subject.startup_seconds =
      positive_seconds(arguments, "--startup-timeout", subject.startup_seconds);
  subject.warm_up_seconds = arguments.seconds("--startup-timeout");
  subject.vary = arguments.has("--vary");
  return subject;
}

Selection selection_from(const Arguments& arguments) {
  Selection selection{arguments.operands, arguments.count("--seed").value_or(1),
                      arguments.count("--count")};
  if (const auto duration = arguments.text("--for")) selection.seconds = parse_duration(*duration);
  if (selection.count && selection.seconds) throw BadInput("give --count or --for, not both");
  for (const std::string flag :
       {"--family", "--characteristic", "--order", "--edition", "--primes"}) {
    if (!arguments.has(flag) || selection.count || selection.seconds) continue;
    throw BadInput(flag + " shapes generated cases, so it needs --count or --for");
  }
  const Overrides overrides = overrides_from(arguments);
  selection.generator = {arguments.list("--family"), overrides.field, overrides.order};
  selection.generator.start = overrides.start;
  take_edition(arguments, selection.generator);
  selection.tags = arguments.list("--tag");
  selection.skipped_tags = arguments.list("--skip-tag");
  return selection;
}

// The one implementation of the run that --rerun names, if that is given.
std::optional<differential::ImplementationReport> earlier_run(const Arguments& arguments) {
  const std::optional<std::string> folder = arguments.text("--rerun");
  if (!folder) return std::nullopt;
  for (const std::string flag : {"--count", "--for", "--seed", "--start", "--tag", "--skip-tag"}) {
    if (arguments.has(flag))
      throw BadInput("--rerun chooses the cases, so it cannot go with " + flag);
  }
  return differential::report_on_folder(*folder);
}

RunOptions options_from(const Arguments& arguments, const Implementation* earlier) {
  RunOptions options{subject_from(arguments, earlier)};
  if (earlier != nullptr)
    options.limits.seconds =
        differential::timeout_given_to(*earlier).value_or(options.limits.seconds);
  if (const auto shard = arguments.text("--shard")) options.shard = parse_shard(*shard);
  options.limits = {positive_seconds(arguments, "--timeout", options.limits.seconds),
                    arguments.count("--max-work").value_or(options.limits.max_work)};
  if (arguments.has("--jobs")) options.jobs = jobs_from(arguments);
  options.shrink_limit = arguments.count("--shrink").value_or(options.shrink_limit);
  options.fail_fast = arguments.has("--fail-fast");
  options.known = known_failures_from(arguments);
  options.folder = arguments.text("--out").value_or("");
  options.restart = arguments.has("--restart");
  options.resume = arguments.has("--resume");
  if (options.resume && (options.restart || options.folder.empty()))
    throw BadInput("--resume needs --out DIR, and cannot go with --restart");
  options.allow_timeouts = arguments.has("--allow-timeouts");
  options.seed = arguments.count("--seed").value_or(options.seed);
  return options;
}

differential::Run run_with_progress(const Cases& cases, RunOptions options) {
  Progress progress;
  options.announce = [&](const std::string& text) {
    progress.clear();
    remark(differential::printable_text(text));
  };
  Tally tally;
  const auto observer = [&](differential::CaseRecords records, bool resumed) {
    if (resumed && tally.total() == 0) remark("resuming the unfinished run in " + options.folder);
    for (const differential::Record& record : records) tally.add(record.outcome);
    progress.show(to_text(tally));
  };
  differential::Run run = differential::run_tests(cases, options, observer);
  progress.clear();
  list_the_slowest(run.records);
  return run;
}

ExitStatus run_test(const Arguments& arguments) {
  const auto earlier = earlier_run(arguments);
  RunOptions options = options_from(arguments, earlier ? &earlier->implementation : nullptr);
  const Demands demands = demands_from(arguments);
  Selection selection = selection_from(arguments);
  if (earlier) {
    options.is_rerun = true;
    if (!earlier->finished) remark("that is not a whole run, so only what it holds is asked again");
    for (const differential::Finding& finding : earlier->findings) {
      if (!finding.smallest.reproduced)
        remark(finding.id + " was not seen again in a new process, so it may pass without a mend");
    }
    selection.cases = differential::cases_to_ask_again(*earlier, options.subject.operations,
                                                       *arguments.text("--rerun"));
    // One that was chosen must pass, so it is dropped if it has nothing to be asked.
    std::erase_if(options.subject.operations, [&](Operation operation) {
      return !earlier->operations.contains(operation) ||
             earlier->operations.at(operation).failed() == 0;
    });
  }
  const Cases cases(std::move(selection));
  if (arguments.has("--count") || arguments.has("--for")) remark_on_edition(arguments);
  outlive_shortages();
  catch_interrupts();  // Not sooner: a signal should simply end a wait for standard input.
  ExitStatus status = ExitStatus::check_failed;
  try {
    status =
        deliver(arguments, make_report(run_with_progress(cases, options), options.known, demands));
  } catch (const Interrupted&) {  // Before the first case, with nothing to report.
  }
  if (interrupted() && !options.folder.empty())
    remark("interrupted; the same command with --resume goes on from here");
  pass_on_interrupt();
  return status;
}

}  // namespace

Command test_command() {
  return {
      "test",
      "Put another implementation on trial, and shrink what it gets wrong",
      "PATH…: fixtures or problems; with no PATH, --count or --for, the shipped corpus",
      0,
      Options{
          {"--peer", "NAME", "A built-in peer, as singular or singular:gwalk"},
          {"--program", "PATH", "The peer's program, or its Python; the one on PATH by default"},
          {"--command", "CMD", "A shell command that speaks the protocol"},
          {"--vary", "", "Draw the peer's options and its seed for each case"},
          {"--rerun", "DIR", "Ask again what failed in that run, and each finding's input"},
          {"--count", "N", "Generate this many cases"},
          {"--for", "10m", "Generate cases for this long"},
          {"--seed", "S", "1 by default"},
          {"--family", "F,G", "Generate from these families or groups only, or from all", true},
          {"--characteristic", "P", "Generate over this field only"},
          {"--order", "ORDER", "Generate for this order only"},
          {"--start", "ORDER", "The order that walks start from"},
          {"--operations", "A,B", "Ask these, or all that it offers; gbref ask --list names them",
           true},
          {"--level", "LEVEL", "Judge as groebner, minimal or reduced, whatever is promised"},
          {"--timeout", "SECONDS", "For each reply; 10 by default"},
          {"--startup-timeout", "SECONDS",
           "For the greeting, 30 by default; and more for a first reply"},
          {"--max-work", "N", "For the reference, on each case"},
          memory_option("The reference gives up on a query"),
          {"--shrink", "N", "Shrink up to N failures of each signature; 10 by default"},
          {"--fail-fast", "", "Stop at the first failure"},
          {"--jobs", "N", "Run this many copies at once; 1 by default"},
          {"--shard", "i/n", "Run one of n shares of the cases"},
          {"--resume", "", "Go on with the unfinished run in --out; the program has not changed"},
          {"--restart", "", "Discard the run that --out holds"}} +
          edition_options() + tag_options() + report_options(),
      "gbref test --peer singular --edition 2 --count 1000 --out results",
      run_test};
}

}  // namespace gbref::cli
