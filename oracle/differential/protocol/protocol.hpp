// Both sides of the protocol: one JSON object a line. docs/adapters.md describes it.
#pragma once

#include <functional>
#include <iosfwd>

#include "oracle/differential/protocol/reply.hpp"
#include "oracle/model/problem.hpp"

namespace gbref {

inline constexpr std::size_t protocol_version = 1;

// The runner's side. The readers throw BadInput, which says what is wrong with the line.
Greeting read_greeting(const std::string& line);
std::string request_line(std::size_t id, const Query& query, const Greeting& greeting);
namespace differential {
Reply read_reply(const std::string& line, std::size_t id, Operation operation);
}

// The implementation's side. Answers each request until the input ends. If `solve` throws
// Unsupported, that is the reply; any other exception, or a bad query, gets an error reply.
using Solver = std::function<Polynomials(const Problem&)>;
void serve(std::istream& requests, std::ostream& replies, const Greeting& greeting,
           const Solver& solve);

// The same for any of the greeting's operations. The function returns the reply without its id.
// Polynomials come as text, and the greeting's `supports` is not sent: decline by throwing
// Unsupported.
using Responder = std::function<Json(const Query&)>;
void serve_requests(std::istream& requests, std::ostream& replies, const Greeting& greeting,
                    const Responder& respond);

}  // namespace gbref
