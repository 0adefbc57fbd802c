// Judging one reply. No other place makes a pass.
#pragma once

#include "oracle/differential/protocol/reply.hpp"
#include "oracle/differential/records/record.hpp"
#include "oracle/operations/facts.hpp"

namespace gbref::differential {

inline constexpr const char* unreadable_reason = "unreadable";

// Only the many tries of shrinking go unchecked, and what they find is asked again.
enum class Accusations { checked, unchecked };

// The query is as it was drawn, and the facts are those of its problem. OutOfBudget only if nothing
// is known to be wrong, and InternalFault if the plain side refutes what the engine finds.
Record judge_reply(const Query& query, const Reply& reply, operations::Facts& facts,
                   Accusations accusations = Accusations::checked);

}  // namespace gbref::differential
