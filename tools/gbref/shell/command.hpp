// What a command is. Each has a file of its own, and main.cpp lists them.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "oracle/format/json.hpp"

namespace gbref::cli {

enum class ExitStatus {
  done = 0,
  check_failed = 1,
  bad_input = 2,
  out_of_budget = 3,
  internal_fault = 4
};

struct Option {
  std::string flag;  // "--method"
  // Its name in the help, which also gives its type: N or S for a count, SECONDS for a time, and
  // nothing for a switch. Any other is text.
  std::string value;
  std::string help;
  bool repeats = false;
};
using Options = std::vector<Option>;
Options operator+(Options a, const Options& b);

// The command line, as CLI11 has parsed and converted it. The accessors that read a value further
// throw BadInput that names the flag.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> values;  // Of the flags that were given.
  std::map<std::string, std::size_t> operands_before;      // Each of those flags.
  std::map<std::string, std::optional<std::uint64_t>> counts;
  std::map<std::string, std::optional<double>> times;

  bool has(const std::string& flag) const { return values.contains(flag); }
  std::optional<std::string> text(const std::string& flag) const;
  std::vector<std::string> texts(const std::string& flag) const;  // Of a flag that repeats.
  std::vector<std::string> list(const std::string& flag) const;   // The same, split at commas.
  std::optional<std::uint64_t> count(const std::string& flag) const;
  std::optional<double> seconds(const std::string& flag) const;
  std::optional<Vector> vector(const std::string& flag) const;  // "7,1"
  // The position of the flag's value among the choices.
  std::optional<std::size_t> choice(const std::string& flag,
                                    const std::vector<std::string>& choices) const;
};

Vector parse_vector(const std::string& flag, const std::string& text);

struct Command {
  std::string name;
  std::string summary;
  std::string operands;  // As the help shows them.
  std::size_t least_operands = 0;
  Options options;
  std::string example;
  ExitStatus (*run)(const Arguments&);
};

Command ask_command();
Command basis_command();
Command certify_command();
Command check_command();
Command diff_command();
Command divide_command();
Command eliminate_command();
Command export_command();
Command fan_command();
Command generate_command();
Command implicitize_command();
Command member_command();
Command peers_command();
Command report_command();
Command serve_command();
Command test_command();
Command verify_command();
Command verify_walk_command();
Command walk_command();

}  // namespace gbref::cli
