// The loop of `gbref test`: cases in, records out.
#pragma once

#include <functional>

#include "oracle/differential/records/known_failures.hpp"
#include "oracle/differential/run/selection.hpp"
#include "oracle/differential/run/trial.hpp"

namespace gbref {

struct RunOptions {
  Subject subject;
  Shard shard = {};
  TrialLimits limits = {};
  std::size_t jobs = 1;
  std::size_t shrink_limit = 10;
  bool fail_fast = false;
  KnownFailures known = {};  // These are not shrunk, and do not stop a run.
  std::string folder = {};   // For the journal; none is kept if this is empty.
  bool restart = false;
  // The caller's word that the program is the one that left the unfinished run in the folder. A
  // greeting's `build` says so too. With neither, that run starts again.
  bool resume = false;
  bool allow_timeouts = false;  // They are then not shrunk, and do not stop a run.
  // Is told of the first failure of each type, of a run that starts again, and once of each
  // thing in a message that was passed over.
  std::function<void(const std::string&)> announce = {};
  bool is_rerun = false;
  std::uint64_t seed = 1;  // For the implementation's options and its own seeds.
};

namespace differential {

// Called for each case as it ends, never by two threads at once, and before anything is shrunk.
// Cases taken up from an earlier run come first, with `resumed` set.
using Observer = std::function<void(CaseRecords records, bool resumed)>;

// After a caught signal, or a stop at the first failure, it returns what it has as an unfinished
// run.
Run run_tests(const Cases& cases, const RunOptions& options, const Observer& observer = {});

}  // namespace differential

}  // namespace gbref
