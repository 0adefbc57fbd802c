// Asking an implementation, with the replies as releases shaped them.
#pragma once

#include "oracle/differential/protocol/protocol.hpp"
#include "oracle/differential/run/conversation.hpp"
#include "oracle/differential/run/session.hpp"

namespace gbref {

using Request = Query;
using Question = PeerQuery;
using differential::greet_command;
using differential::greet_peer;

struct Reply {
  // In the sequence of differential::Ending.
  enum class Kind { basis, unsupported, error, died, noise, flood, timeout };
  Kind kind = Kind::basis;
  std::string detail = {};
  std::vector<std::string> basis = {};
  Names names = {};
  Promise promise = {};
  bool leaves_eliminated = false;
  std::shared_ptr<const Json> message = {};  // If there is one, it is judged in place of `basis`.
  std::vector<std::string> remarks = {};
};

std::string request_line(std::size_t id, const Problem& problem);
Reply read_reply(const std::string& line, std::size_t id);
Reply read_reply(const std::string& line, std::size_t id, Operation operation);

Reply ask_command(Child& child, std::size_t id, const Problem& problem, double seconds);
Reply ask_command(Child& child, std::size_t id, const Request& request, const Greeting& greeting,
                  double seconds);
Reply ask_peer(Child& child, const Peer& peer, const std::string& script, double seconds);
Reply ask_peer(Child& child, const Peer& peer, const std::string& script, const Query& query,
               double seconds);

// It has no base class, through which a call would also find the names of gbref::differential.
class Session {
 public:
  explicit Session(Subject subject) : session_(std::move(subject)) {}

  const Greeting& greeting() const { return session_.greeting(); }
  const std::vector<Operation>& operations() const { return session_.operations(); }
  const Subject& subject() const { return session_.subject(); }

  Reply ask(const Problem& problem, const Polynomials& basis, double seconds);
  Reply ask(const Request& request, const Polynomials& basis, double seconds);
  std::optional<std::string> declines(const Problem& problem, const Polynomials& basis) const {
    return declines(Query{operations().front(), problem}, basis);
  }
  std::optional<std::string> declines(const Query& query, const Polynomials& basis) const {
    return session_.declines(query, basis);
  }

  std::string take_errors() { return session_.take_errors(); }
  double seconds_waited() const { return session_.seconds_waited(); }
  void stop() { session_.stop(); }

  differential::Session& inner() { return session_; }
  const differential::Session& inner() const { return session_; }

 private:
  differential::Session session_;
};

}  // namespace gbref
