// One exchange with a running implementation: through the protocol, or in a peer's own language.
#pragma once

#include "oracle/differential/peers/peer.hpp"
#include "oracle/differential/process/process.hpp"

namespace gbref::differential {

// Both throw BadInput if the program does not introduce itself in time.
Greeting greet_command(Child& child, double seconds);
Greeting greet_peer(Child& child, const PeerChoice& choice, double seconds);

// After any reply but an answer or `unsupported`, the child is in no known state.
Reply ask_command(Child& child, std::size_t id, const Query& query, const Greeting& greeting,
                  double seconds);
Reply ask_peer(Child& child, const Peer& peer, const std::string& script, const Query& query,
               double seconds);

}  // namespace gbref::differential
