// Edition 2 must catch a fault in each gap of edition 1.
// GBREF_FAULT_SEEDS=5 in the environment runs seeds 1 to 5, and the older faults too.
#include "oracle/differential/tests/wider/faults.hpp"

#include <gtest/gtest.h>

#include "oracle/differential/run/runner.hpp"
#include "oracle/differential/tests/faults.hpp"
#include "oracle/differential/tests/faulty_walks.hpp"
#include "oracle/format/print.hpp"

namespace gbref::differential {
namespace {

void expect_caught(const std::string& name, std::uint64_t seed) {
  Selection selection{.seed = seed, .count = 1000, .generator = {.edition = 2}};
  if (name == "trusts-its-own-prime") selection.generator.primes = {private_prime};
  if (name == "at-most-p-points") selection.generator.families = {"all"};
  RunOptions options{
      .subject = {.command = "exec " + shell_quoted(GBREF_BINARY_DIR "/gbref-faulty") + " " + name},
      .limits = {120},
      .fail_fast = true};
  options.shrink_limit = 0;
  const std::vector<Record> records = run_tests(Cases(selection), options).records;
  const auto failure = std::ranges::find_if(records, is_failure, &Record::outcome);
  ASSERT_NE(failure, records.end()) << name << ", seed " << seed;
  std::cout << name << ", seed " << seed << ": " << failure->label.id << "\n";
}

TEST(WiderFaults, EveryOneIsCaught) {
  const char* seeds = std::getenv("GBREF_FAULT_SEEDS");
  for (std::uint64_t seed = 1; seed <= (seeds == nullptr ? 1 : std::stoull(seeds)); ++seed) {
    for (const WiderFault& fault : wider_faults()) expect_caught(fault.name, seed);
    if (seeds == nullptr) continue;
    for (const Fault& fault : all_faults()) expect_caught(fault.name, seed);
    for (const FaultyWalk& fault : faulty_walks()) expect_caught(fault.name, seed);
  }
}

}  // namespace
}  // namespace gbref::differential
