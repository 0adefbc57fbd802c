// What gbref knows about another algebra system. Each file beside this one describes one.
#pragma once

#include "oracle/differential/peers/peer_query.hpp"
#include "oracle/format/print.hpp"

namespace gbref {

// What an algorithm requires of a problem, by its own documentation.
enum Needs : unsigned {
  needs_nothing = 0,
  needs_rationals = 1,
  needs_prime_field = 2,
  needs_homogeneous = 4,
  needs_zero_dimensional = 8,
  needs_elimination = 16,  // Only these algorithms take a problem with `eliminate`.
  needs_degrevlex = 32,    // It is given this order, since its answer does not depend on one.
  takes_gradings = 64,     // Only these algorithms take a problem with a grading.
};

struct Algorithm {
  std::string name;
  std::string description;
  Promise promise;
  unsigned needs = needs_nothing;
  std::string call;          // In the peer's language; its `script` knows where this goes.
  std::string library = {};  // What the call needs loaded or set.
  std::string fixes = {};    // The option that its call sets, and that is therefore not varied.
};

// An operation other than the default, as an expression in the peer's language. Its value is a
// list, by the form of the answer: polynomials; each element of a basis followed by its cofactors;
// the coefficients of a series, from t^0 up; the coordinates of all points; the two ends for each
// variable of each box; a parametrization's polynomials; a number; or 1 or 0 for a truth.
Algorithm offer(const std::string& operation, std::string call, unsigned needs = needs_nothing,
                std::string before = "");
// The query as the algorithm gets it. Throws Unsupported if it does not meet the needs.
PeerQuery fitted(PeerQuery query, const Algorithm& algorithm);

// A script prints its answer as one line: this, and then the items with commas between.
inline constexpr std::string_view answer_prefix = "basis:";

struct Peer {
  std::string name;
  std::string packages;              // Debian's; empty if it has none.
  std::string program;               // What must be installed.
  std::vector<std::string> command;  // An interpreter that reads its standard input.
  std::string extension;             // Of a script's file.
  std::string comment;               // What opens a comment line,
  std::string end_of_comment;        // and what closes it.
  std::string usage;                 // How to run a script, which is called FILE.
  std::string print_version;         // Prints "version: …".
  std::string end_case;              // Tidies up, and prints "end of case".
  std::string quit;
  std::vector<std::string> errors;    // Text by which the peer reports an error,
  std::vector<std::string> crashes;   // or a fatal signal that it caught,
  std::vector<std::string> refusals;  // or that a problem passes its limits.
  std::vector<Algorithm> algorithms;  // The first is the default.

  std::string (*prelude)(const Algorithm&);                   // Once for each process.
  std::string (*script)(const PeerQuery&, const Algorithm&);  // Throws Unsupported.
  // Whether an elimination's answer also holds elements with the eliminated variables.
  bool leaves_eliminated = false;
  std::vector<std::string> harmless = {};  // Text that only looks like one of the errors.
  std::string source = {};                 // Where to get it, if Debian has no package.
  // The default algorithm also answers these.
  std::vector<Algorithm> offers = {};
  std::string (*offer_script)(const PeerQuery&, const Algorithm&) = nullptr;  // Throws Unsupported.
  std::vector<Option> options = {};  // Those that its manual documents, and that keep its promises.
  bool is_seeded = false;
  // Whether its manual says that this answer is only probably right.
  bool (*is_probabilistic)(const PeerQuery&, const Algorithm&) = nullptr;

  // Runs this program in place of the usual one, which must be a word of the command.
  void use_program(const std::string& path);

  std::string remedy() const {
    if (!packages.empty()) return "on Debian, install " + packages;
    return source.empty() ? "put " + program + " on PATH" : source;
  }
};

Peer singular_peer();
Peer macaulay2_peer();
Peer sympy_peer();
Peer giac_peer();
Peer maxima_peer();
Peer msolve_peer();
Peer flint_peer();
Peer mathicgb_peer();
std::vector<Peer> all_peers();

struct PeerChoice {
  Peer peer;
  Algorithm algorithm;

  std::string name() const { return peer.name + ":" + algorithm.name; }
  std::vector<Operation> operations() const;
  std::vector<Option> options() const;
  // The chosen algorithm; but the default one hands an elimination to the peer's `eliminate`, and
  // another operation to its offer. Throws Unsupported if the query does not meet the needs.
  const Algorithm& algorithm_for(const PeerQuery& query) const;
  std::string script(const PeerQuery& query) const;  // Throws Unsupported.
};

// "singular" or "singular:gwalk". BadInput, with the choices, for anything else.
PeerChoice choose_peer(const std::string& name);

// A whole script that needs nothing from gbref, headed by the remarks. Throws Unsupported.
std::string standalone_script(const PeerChoice& choice, const PeerQuery& query,
                              const std::vector<std::string>& remarks);

}  // namespace gbref
