// Judging someone's walk for validity, and not for equality with ours. docs/verify-walk.md gives
// the rules.
#pragma once

#include "oracle/model/claimed_walk.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref {

// The moves of a step, in their sequence, and the end of the walk.
enum class WalkMove { crossing, initial_forms, initial_basis, lift, interreduction, stopping };
template <>
const std::vector<std::string>& words<WalkMove>();

struct WalkFault {
  WalkMove move = WalkMove::crossing;
  std::string explanation;
  std::vector<std::pair<std::string, std::string>> witness = {};  // Labels, and what they show.
  std::size_t step = 0;             // From 0. For stopping it is the number of steps.
  std::optional<Basis> valid = {};  // A list that would have been valid for this move.
  // The reduced basis of the ideal on which the fault rests: that of the cone before the step, or
  // from the initial basis on, that of the cone after it.
  std::optional<Basis> ground = {};

  // The reading of the step under which the fault shows, as far as the fault depends on it.
  std::optional<Order> before = {};
  Matrix face = {};
  std::optional<Order> after = {};
  std::optional<Verdict> verdict = {};  // On the list, if that is what is wrong.
};

struct WalkVerdict {
  std::optional<WalkFault> fault = {};
  // Steps that say too little to tell where they lead, and so could not be judged in full.
  std::vector<std::size_t> unplaced = {};
  // The cone at the start, and one for each valid step whose end is known.
  std::vector<Basis> route = {};
  // Whether the plain side has confirmed the fault; nothing if it has not been asked.
  std::optional<bool> independent = {};

  std::size_t crossings() const;      // The valid steps that are known to lead into another cone.
  bool ok() const { return !fault; }  // No fault was found, which may leave steps unjudged.
  bool is_valid() const { return ok() && unplaced.empty(); }
};

// Throws OutOfBudget if nothing is decided. The plain side checks a fault, reading the user's words
// if they are given, and InternalFault says that it refutes it.
WalkVerdict verify_walk(const Problem& problem, const ClaimedWalk& walk, Budget& budget);
WalkVerdict verify_walk(const Problem& problem, const ClaimedWalk& walk, Budget& budget,
                        const Written* written);

// The two halves of that, for a caller who has more to check.
WalkVerdict unchecked_verdict(const Problem& problem, const ClaimedWalk& walk, Budget& budget);
bool fault_holds(PlainSide& side, const ClaimedWalk& walk, const WalkVerdict& verdict);

// {"ok", "step", "move", "witness", "explanation", "evidence", "unplaced", "crossings"}.
Json to_json(const WalkVerdict& verdict);
// A sentence, with the witness on the lines below it. Here steps count from 1, as `walk` prints
// them.
std::string explain(const WalkVerdict& verdict);

}  // namespace gbref
