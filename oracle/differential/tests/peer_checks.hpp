// What is asked of every built-in peer, whichever test program runs it.
#pragma once

#include "oracle/differential/run/trial.hpp"

namespace gbref::differential {

// Each algorithm passes textbook problems of every kind that it takes, and at least one; and its
// exported script runs on its own. So does each other operation that it offers. A missing peer
// fails the test.
void check_peer(const std::string& name);

// The record of a case with one query.
inline Record try_problem(Session& session, const Problem& problem, double seconds) {
  return try_case(session, {"", "", "", {}, problem, {}}, {seconds}).front();
}

}  // namespace gbref::differential
