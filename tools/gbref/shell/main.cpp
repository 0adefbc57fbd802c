// Parses the command line, runs the command, and turns every way of ending into an exit status.
#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <csignal>
#include <iostream>

#include "oracle/format/files.hpp"
#include "tools/gbref/shell/command.hpp"
#include "tools/gbref/shell/memory.hpp"
#include "tools/gbref/shell/terminal.hpp"

namespace gbref::cli {

namespace {

std::vector<Command> commands() {
  return {check_command(),    basis_command(),  walk_command(),        eliminate_command(),
          divide_command(),   member_command(), ask_command(),         implicitize_command(),
          fan_command(),      verify_command(), verify_walk_command(), certify_command(),
          generate_command(), test_command(),   report_command(),      diff_command(),
          export_command(),   peers_command(),  serve_command()};
}

// CLI11 would take the polynomial -x for a flag, and split [x, y] at its comma. A mark in front
// stops both. After --, nothing is a flag.
constexpr char mark = '\1';

std::vector<std::string> marked_and_reversed(int argc, char** argv) {
  std::vector<std::string> words;
  const auto end_of_flags = std::find(argv + 1, argv + argc, std::string_view("--")) - argv;
  for (int i = argc - 1; i > 0; --i) {
    if (i == end_of_flags) continue;
    const std::string word = argv[i];
    const bool is_flag = i < end_of_flags && (word == "-h" || word.starts_with("--"));
    const bool at_risk =
        word.empty() || word.starts_with('-') || word.starts_with('[') || word == "++";
    words.push_back(at_risk && !is_flag ? mark + word : word);
  }
  return words;
}

std::vector<std::string> unmarked(std::vector<std::string> words) {
  for (std::string& word : words) {
    if (word.starts_with(mark)) word.erase(0, 1);
  }
  return words;
}

// CLI11 would read 010 as octal, wrap a negative number and clip a long one, and it does not read
// 1e9, which is easier to get right than nine zeros.
std::string as_decimal_count(std::string& text) {
  const std::string given = unmarked({text})[0];
  const char* end = given.data() + given.size();
  std::uint64_t count = 0;
  const auto whole = std::from_chars(given.data(), end, count);
  if (whole.ec != std::errc() || whole.ptr != end) {
    double value = -1;
    if (!CLI::detail::lexical_cast(given, value) ||
        given.find_first_of("xX") != std::string::npos || !(value >= 0 && value < 0x1p63) ||
        value != std::floor(value))
      return quote(given) + " is not a whole number from 0 to 2^64 - 1";
    count = static_cast<std::uint64_t>(value);
  }
  text = std::to_string(count);
  return "";
}

CLI::Option* add_typed(CLI::App& app, const Option& option, Arguments& arguments) {
  if (option.value == "N" || option.value == "S") {
    return app.add_option(option.flag, arguments.counts[option.flag])
        ->transform(CLI::Validator(as_decimal_count, ""));
  }
  if (option.value != "SECONDS") return app.add_option(option.flag);
  return app.add_option(option.flag, arguments.times[option.flag])
      ->check(CLI::Range(0.0, 1e300).description(""));
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* own = app.add_subcommand(command.name, command.summary);
  own->footer("Example:\n  " + command.example);
  if (!command.operands.empty())
    own->add_option("operands")->description(command.operands)->expected(0, -1)->allow_extra_args();
  for (const Option& option : command.options) {
    if (option.value.empty()) {
      own->add_flag(option.flag)->description(option.help);
    } else {
      add_typed(*own, option, arguments)
          ->description(option.help)
          ->type_name(option.value)
          ->multi_option_policy(option.repeats ? CLI::MultiOptionPolicy::TakeAll
                                               : CLI::MultiOptionPolicy::Throw);
    }
  }
}

ExitStatus dispatch(const CLI::App& own, const Command& command, Arguments& arguments) {
  if (!command.operands.empty())
    arguments.operands = unmarked(own.get_option("operands")->results());
  if (arguments.operands.size() < command.least_operands) {
    throw BadInput(command.name + " needs " + command.operands +
                   "\n  for example: " + command.example);
  }
  for (const Option& option : command.options) {
    const CLI::Option* parsed = own.get_option(option.flag);
    if (parsed->count() > 0) arguments.values[option.flag] = unmarked(parsed->results());
  }
  std::size_t operands = 0;
  for (const CLI::Option* parsed : own.parse_order()) {
    if (parsed->get_positional()) ++operands;
    arguments.operands_before[parsed->get_name()] = operands;
  }
  if (own.get_option_no_throw("--max-memory") != nullptr)
    bound_memory(arguments.count("--max-memory"));
  return command.run(arguments);
}

ExitStatus run(int argc, char** argv) {
  CLI::App app("An exact reference and test oracle for Gröbner bases and Gröbner walks.", "gbref");
  app.set_version_flag("--version", "gbref " GBREF_VERSION);
  app.require_subcommand(0, 1);
  const std::vector<Command> all = commands();
  Arguments arguments;
  std::string footer = "Examples:\n";
  // Declaring the flags of every command would take longer than a small problem does.
  const bool names_command = argc > 1 && argv[1][0] != '-';
  for (const Command& command : all) {
    if (!names_command || command.name == argv[1]) declare(app, command, arguments);
    footer += "  " + command.example + "\n";
  }
  app.footer(footer +
             "\nExit status: 0 done, 1 a check failed, 2 bad input or usage, 3 a budget ran out, 4 "
             "our fault.");
  if (names_command && std::ranges::count(all, argv[1], &Command::name) == 0) {
    throw BadInput("there is no command " + quote(argv[1]) + "; --help lists them");
  }
  try {
    app.parse(marked_and_reversed(argc, argv));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return ExitStatus::done;
  } catch (const CLI::ParseError& error) {
    std::string cause = error.what();
    std::erase(cause, mark);
    throw BadInput(cause + "\nRun with --help for the commands and their flags.");
  }
  if (const std::vector<CLI::App*> chosen = app.get_subcommands(); !chosen.empty()) {
    const Command& command = *std::ranges::find(all, chosen[0]->get_name(), &Command::name);
    return dispatch(*chosen[0], command, arguments);
  }
  std::cerr << app.help();
  return ExitStatus::bad_input;
}

ExitStatus complain(const std::string& message, ExitStatus status) {
  remark(message);
  return status;
}

ExitStatus run_to_the_end(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const BadInput& error) {
    return complain(error.what(), ExitStatus::bad_input);
  } catch (const WriteError& error) {
    return complain(error.what(), ExitStatus::bad_input);
  } catch (const OutOfBudget& error) {
    return complain(std::string("gave up: ") + error.what(), ExitStatus::out_of_budget);
  } catch (const std::bad_alloc&) {
    return complain("gave up: the memory ran out", ExitStatus::out_of_budget);
  } catch (const std::exception& error) {
    return complain(std::string("internal fault: ") + error.what(), ExitStatus::internal_fault);
  }
}

}  // namespace

}  // namespace gbref::cli

int main(int argc, char** argv) {
  gbref::cli::give_up_without_memory();
  // A closed pipe or a full quota then shows as a failed write, and is reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(gbref::cli::run_to_the_end(argc, argv));
}
