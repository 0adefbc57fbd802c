// Comparing the engine's results with the plain reference's, as lists of terms.
#pragma once

#include "oracle/model/plain_methods.hpp"

namespace gbref {

// "independent" if the plain side confirmed a result, and "engine" if only the engine vouches.
const char* evidence_name(bool independent);

// Where the texts, as the plain reader reads them, differ from the basis; nothing if they do not.
// A basis is compared as it would be printed, so that printing is confirmed too.
std::optional<std::string> difference_from_plain(const std::vector<std::string>& texts,
                                                 const plain::Basis& basis,
                                                 const PlainProblem& problem);

// The first step and move at which two walks part; nothing if they agree throughout. Lifts are
// compared only if the engine lifted by remainders, as the plain side does.
std::optional<std::string> difference_from_plain(const Walk& walk, const plain::Walk& plain_walk,
                                                 Lift lift);

}  // namespace gbref
