// An implementation under test, kept alive between cases and started again after a mishap.
#pragma once

#include <memory>
#include <set>

#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/process/process.hpp"
#include "oracle/differential/records/history.hpp"

namespace gbref {

// What to start: a built-in peer, or else a shell command that speaks the protocol.
struct Subject {
  std::string peer = {};
  std::string command = {};
  std::optional<Level> level = {};  // Takes the place of the level that it promises.
  double startup_seconds = 30;
  std::string program = {};  // Of a peer, in place of the one on PATH.
  // What to ask. With none, a peer is asked for bases, and an adapter for all that it offers.
  std::vector<Operation> operations = {};
  // What a first reply gets beyond the usual time; by default three times that, and 10 s at least.
  std::optional<double> warm_up_seconds = {};
  bool vary = false;  // Whether each case draws a peer's options and seed, as it does an adapter's.
};

namespace differential {

inline const std::string broken_sequence =
    "its process did not outlive a query that was to come first";

class Session {
 public:
  // Starts the program. BadInput if it is missing, which names the package, does not greet, or does
  // not offer an operation that is to be asked.
  explicit Session(Subject subject);

  const Greeting& greeting() const { return greeting_; }
  const std::vector<Operation>& operations() const { return operations_; }  // Those to ask.
  const Subject& subject() const { return subject_; }

  bool draws_settings() const;

  // The basis serves only to tell whether a peer's requirements are met. A process may take longer
  // than `seconds` over its first reply for each operation. A query that comes after others gets a
  // process of its own, whose replies to those are not judged.
  Reply ask(const Query& query, const Polynomials& basis, double seconds);
  // Why it would not be asked this, by its greeting or a peer's limits; nothing if it would.
  std::optional<std::string> declines(const Query& query, const Polynomials& basis) const;

  // What the process had been asked before the last query.
  const History& history() const { return before_last_; }

  // What it has written to standard error since the last call; the first megabyte of it.
  std::string take_errors() { return std::exchange(*errors_, {}); }
  double seconds_waited() const { return seconds_waited_; }  // For replies and starts, so far.

  // The next question goes to a new process.
  void stop() { child_.reset(); }
  // From now on, only a slowness that has been seen is allowed for.
  void end_patience() { hangs_allowed_ = 0; }

 private:
  void start();
  double seconds_to_warm_up(Operation operation, double usual) const;
  Reply ask_one(const Query& query, const std::optional<Polynomials>& basis, double seconds);
  Reply ask_in_turn(const Query& query, const Polynomials& basis, double seconds);
  Reply ask_running(const Query& query, const std::string& script, double seconds);

  Subject subject_;
  std::optional<PeerChoice> choice_;
  std::unique_ptr<ScratchFolder> folder_;  // Where a peer runs, since some leave files behind.
  std::shared_ptr<std::string> errors_ = std::make_shared<std::string>();
  double seconds_waited_ = 0;
  std::unique_ptr<Child> child_;
  Greeting greeting_;
  std::vector<Operation> operations_;
  std::size_t requests_ = 0;
  std::set<Operation> warm_;                   // Those that this process has answered.
  std::map<Operation, double> first_replies_;  // How long the very first answer took.
  std::size_t hangs_allowed_ = 2;
  History asked_;  // Of this process.
  History before_last_;
};

}  // namespace differential

}  // namespace gbref
