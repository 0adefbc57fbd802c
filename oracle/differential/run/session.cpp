#include "oracle/differential/run/session.hpp"

#include <filesystem>

#include "oracle/differential/protocol/options.hpp"
#include "oracle/differential/run/conversation.hpp"

namespace gbref::differential {

Session::Session(Subject subject) : subject_(std::move(subject)) {
  if (!subject_.peer.empty()) {
    choice_ = choose_peer(subject_.peer);
    if (!subject_.program.empty()) {
      const std::optional<std::string> found = find_program(subject_.program);
      if (!found) throw BadInput("cannot find the program " + quote(subject_.program));
      choice_->peer.use_program(std::filesystem::absolute(*found));
    }
    folder_ = std::make_unique<ScratchFolder>();
  }
  try {
    start();
  } catch (const BadInput& error) {
    if (!choice_) throw BadInput("the command " + quote(subject_.command) + ": " + error.what());
    const Peer& peer = choice_->peer;
    throw BadInput(peer.name + " does not start; " + peer.remedy() + "\n" + error.what());
  }
  const std::vector<Operation> offered = greeting_.offered();
  require_offered(greeting_.name, subject_.operations, offered);
  operations_ = subject_.operations;
  if (operations_.empty()) operations_ = choice_ ? std::vector{default_operation} : offered;
}

void Session::start() {
  if (choice_ && !find_program(choice_->peer.program)) {
    throw BadInput("cannot find the program " + choice_->peer.program);
  }
  auto child = std::make_unique<Child>(
      choice_ ? choice_->peer.command : std::vector<std::string>{"/bin/sh", "-c", subject_.command},
      folder_ ? folder_->path() : "");
  child->on_errors([errors = errors_](const std::string& text) {
    if (errors->size() < std::size_t{1} << 20) *errors += text;
  });
  greeting_ = choice_ ? greet_peer(*child, *choice_, subject_.startup_seconds)
                      : greet_command(*child, subject_.startup_seconds);
  child_ = std::move(child);
  warm_.clear();
  asked_ = {};
}

bool Session::draws_settings() const {
  return (!choice_ || subject_.vary) && (greeting_.seeded || !greeting_.options.empty());
}

// A program may compile its code on first use. Once that has been timed, each later process gets
// twice as long. A true hang is not awaited often.
double Session::seconds_to_warm_up(Operation operation, double usual) const {
  if (warm_.contains(operation)) return 0;
  const auto seen = first_replies_.find(operation);
  if (seen != first_replies_.end()) return 2 * seen->second;
  return hangs_allowed_ > 0 ? subject_.warm_up_seconds.value_or(std::max(3 * usual, 10.0)) : 0;
}

Reply Session::ask_running(const Query& query, const std::string& script, double seconds) {
  try {
    if (!child_) start();
  } catch (const BadInput& error) {
    return {Ending::died, std::string("it did not start again: ") + error.what()};
  }
  // If we are interrupted, or short of memory, the child goes too: its reply would answer the next.
  std::unique_ptr<Child> child = std::move(child_);
  const auto ask_within = [&](double allowed) {
    before_last_ = asked_;
    asked_.add(query);
    const Deadline sent = Deadline::clock::now();
    Reply reply = choice_ ? ask_peer(*child, choice_->peer, script, query, allowed)
                          : ask_command(*child, ++requests_, query, greeting_, allowed);
    reply.seconds = std::chrono::duration<double>(Deadline::clock::now() - sent).count();
    return reply;
  };
  const double more = seconds_to_warm_up(query.operation, seconds);
  Reply reply = ask_within(seconds + more);
  // Whether a query is too slow must not depend on its coming first.
  if (more > 0 && reply.ending == Ending::answer && reply.seconds > seconds) {
    if (Reply again = ask_within(seconds); again.ending != Ending::answer) reply = std::move(again);
  }
  if (reply.ending == Ending::answer) {
    warm_.insert(query.operation);
    first_replies_.emplace(query.operation, reply.seconds);
  }
  const bool was_patient = hangs_allowed_ > 0 && !first_replies_.contains(query.operation);
  if (was_patient && reply.ending == Ending::timeout) --hangs_allowed_;
  // An adapter that declines or reports an error has kept to the protocol. An interpreter that does
  // has been broken off in the middle of something.
  const bool orderly = reply.ending == Ending::unsupported || reply.ending == Ending::error;
  if (reply.ending == Ending::answer || (orderly && !choice_)) child_ = std::move(child);
  return reply;
}

std::optional<std::string> Session::declines(const Query& query, const Polynomials& basis) const {
  if (std::ranges::count(greeting_.offered(), query.operation) == 0)
    return "it does not offer " + name_of(query.operation);
  if (auto why = objection_to_setting(greeting_, query.setting)) return why;
  if (!choice_) {
    const Supports supports = greeting_.undertaking(query.operation).supports;
    const std::optional<std::string> why = supports.objection(query.problem, basis);
    return why ? why : supports.objection(query.polynomials);
  }
  try {
    choice_->script(PeerQuery(query, basis));
    return std::nullopt;
  } catch (const Unsupported& why) {
    return why.what();
  }
}

Reply Session::ask_one(const Query& query, const std::optional<Polynomials>& basis,
                       double seconds) {
  Reply reply;
  if (choice_) {
    const PeerQuery peer_query(query, basis);
    reply = ask_running(query, choice_->script(peer_query), seconds);
    reply.names = peer_query.names;
    reply.promise = choice_->algorithm_for(peer_query).promise;
    reply.leaves_eliminated = choice_->peer.leaves_eliminated;
  } else {
    reply = ask_running(query, "", seconds);
    reply.promise = greeting_.undertaking(query.operation).promise;
  }
  reply.promise.level = subject_.level.value_or(reply.promise.level);
  return reply;
}

Reply Session::ask_in_turn(const Query& query, const Polynomials& basis, double seconds) {
  stop();
  for (const Query& earlier : query.after) {
    ask_one(earlier, std::nullopt, seconds);
    if (!child_) return {Ending::unsupported, broken_sequence};
  }
  Reply reply = ask_one(query, basis, seconds);
  stop();
  return reply;
}

Reply Session::ask(const Query& query, const Polynomials& basis, double seconds) {
  if (const auto why = declines(query, basis)) return {Ending::unsupported, *why};
  const Deadline begun = Deadline::clock::now();
  Reply reply =
      query.after.empty() ? ask_one(query, basis, seconds) : ask_in_turn(query, basis, seconds);
  seconds_waited_ += std::chrono::duration<double>(Deadline::clock::now() - begun).count();
  return reply;
}

}  // namespace gbref::differential
