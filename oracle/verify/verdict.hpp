// Judging someone's basis completely, and saying why it is wrong.
#pragma once

#include "oracle/model/problem.hpp"
#include "oracle/model/vocabulary.hpp"
#include "ref/plain/ideal.hpp"

namespace gbref {

struct Written;
class PlainSide;

struct VerifyOptions {
  Level level = Level::reduced;
  bool any_scaling = false;  // Only the level `reduced` asks for monic elements at all.
  Route route = Route::automatic;
  std::shared_ptr<const Written> written = {};  // The user's words, which the plain side reads.
  // How it reads the claim. By default it copies the terms, unless they are the written basis.
  std::function<plain::Ideal(PlainSide&)> read_claim = {};
};

// Enough to recompute the fault by hand. Indices count from 0, in the sequence given.
struct Witness {
  std::optional<std::size_t> element = {};  // Of the claim.
  std::optional<std::size_t> other = {};    // The second of a pair, or the one whose lead divides.
  std::optional<std::size_t> generator = {};  // Of the problem.
  std::optional<Polynomial> polynomial = {};  // That element or generator, or the S-polynomial.
  std::optional<Polynomial> remainder = {};
  std::optional<Monomial> term = {};
  // What was divided by: "claim", "degrevlex basis" or "reduced basis", the last two of the ideal.
  // Or "section": the degrevlex basis of its image in the remainder's field, with these values.
  std::string modulo = {};
  std::vector<std::pair<std::size_t, Integer>> values = {};  // Of variables, by their indices.
};

struct Verdict {
  Reason reason = Reason::none;
  Route route = Route::direct;  // Which one decided.
  Witness witness = {};
  bool is_first_reason = true;  // False if the budget ran out, and an earlier reason may apply too.
  // Whether the plain side has confirmed the witness; nothing if it has not been asked.
  std::optional<bool> independent = {};
  bool ok() const { return reason == Reason::none; }
};

// The direct route tests both inclusions and the S-pairs, and needs no basis for the problem's
// order. The other shows membership, and compares leading terms with our own answer. By default
// they take turns, with growing shares of the budget. A caller who has the canonical basis may
// pass it as `known`. If the budget runs out, a fault that is evident beside the
// canonical basis is still reported, and for the level `reduced` every difference is; otherwise it
// throws OutOfBudget. The plain side checks the witness, and InternalFault says that it refutes it.
Verdict verify(const Problem& problem, const Polynomials& claim, const VerifyOptions& options,
               Budget& budget, const std::optional<Polynomials>& known = std::nullopt);
Verdict verify(const Problem& problem, const Polynomials& claim, const VerifyOptions& options = {});

// The two halves of that, for a caller who has more to check. Where a fault is evident, the engine
// here spends only a little on finding the first reason.
Verdict unchecked_verdict(const Problem& problem, const Polynomials& claim,
                          const VerifyOptions& options, Budget& budget, const Polynomials& known);
bool witness_holds(PlainSide& side, const plain::Ideal& claim, const VerifyOptions& asked,
                   const Verdict& verdict);

// {"ok", "reason", "route", "witness", "explanation", "evidence"}.
Json to_json(const Verdict& verdict, const Problem& problem);
// A sentence, with the witness on the lines below it. Here elements count from 1.
std::string explain(const Verdict& verdict, const Problem& problem);

}  // namespace gbref
