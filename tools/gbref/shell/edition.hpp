// The flags --edition and --primes.
#pragma once

#include "oracle/cases/generate.hpp"
#include "tools/gbref/shell/command.hpp"
#include "tools/gbref/shell/terminal.hpp"

namespace gbref::cli {

inline Options edition_options() {
  return {{"--edition", "N", "Of the generated cases: 1, the default, or the wider 2"},
          {"--primes", "P,Q", "Further primes for which edition 2 makes cases unlucky", true}};
}

inline void take_edition(const Arguments& arguments, CaseOptions& options) {
  options.edition = arguments.count("--edition").value_or(1);
  for (const std::string& text : arguments.texts("--primes")) {
    const Vector primes = parse_vector("--primes", text);
    if (primes.empty()) throw BadInput("--primes: expected primes, with commas between");
    options.primes.insert(options.primes.end(), primes.begin(), primes.end());
  }
  require_edition(options);
}

inline void remark_on_edition(const Arguments& arguments) {
  if (arguments.has("--edition")) return;
  remark("these cases are of edition 1; --edition 2 has wider ones, and --edition 1 keeps these");
}

}  // namespace gbref::cli
