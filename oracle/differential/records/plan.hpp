// What a run sets out to do, as its run.json states it, and the outcomes that it can reach.
#pragma once

#include <array>

#include "oracle/operations/query.hpp"

namespace gbref {

inline constexpr std::size_t results_version = 1;

// `undecided` is our own shortfall: the reference ran out of budget, and nobody was judged.
enum class Outcome { passed, wrong, crashed, timeout, unsupported, undecided };
inline constexpr std::array all_outcomes{Outcome::passed,      Outcome::wrong,
                                         Outcome::crashed,     Outcome::timeout,
                                         Outcome::unsupported, Outcome::undecided};
template <>
const std::vector<std::string>& words<Outcome>();

// How the reason begins if a reply came, and stayed undecided. It is only a wording.
inline const std::string unjudged_reply = "its reply could not be judged";

// The reason for a case that was asked nothing, and so counts for no operation.
inline const std::string no_operation_applies = "none of the operations applies";

// The reason for a generated query that is not put, since it would test speed and not correctness.
inline const std::string unfair_query = "it is too hard to be a fair test";

inline bool is_failure(Outcome outcome) {
  return outcome == Outcome::wrong || outcome == Outcome::crashed || outcome == Outcome::timeout;
}

// Shard i of n has the positions k with k + 1 ≡ i modulo n. So 0/n is n/n, and job arrays may count
// from either end.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
  std::size_t first_position() const { return (index + count - 1) % count; }
  friend bool operator==(const Shard&, const Shard&) = default;
};

struct Implementation {
  std::string name;
  std::string version;
  std::string peer;        // Empty for a command.
  std::string flags;       // Of `gbref test`, to judge it in the same way again.
  std::string build = {};  // From its greeting.
  std::map<std::string, std::string> defaults = {};  // Of its options, if cases draw them.
  friend bool operator==(const Implementation&, const Implementation&) = default;
};

// Two runs with equal plans do the same work.
struct Plan {
  Implementation implementation;
  std::string cases;  // In words.
  Shard shard;
  std::size_t shrink_limit = 0;
  std::vector<Operation> operations = {};  // If the user chose them.
  bool is_rerun = false;                   // It asks what has failed before.
  friend bool operator==(const Plan&, const Plan&) = default;

  // How many failures of one signature may be shrunk. Each try at a timeout is a wait.
  std::size_t shrink_limit_for(Outcome outcome) const {
    return outcome == Outcome::timeout ? std::min<std::size_t>(shrink_limit, 1) : shrink_limit;
  }
};

// A run without its records. A finished one counts them, so that a short copy is noticed.
struct RunHeader {
  Plan plan;
  bool finished = false;
  std::optional<std::size_t> records = {};
};

std::string order_kind_name(const OrderSpec& order);

std::string to_text(const RunHeader& header);
RunHeader read_run_header(const Source& source);

}  // namespace gbref
