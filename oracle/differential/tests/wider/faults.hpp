// Faults that the cases of edition 1 are blind to, or nearly so. Each gap has at least one.
#pragma once

#include "oracle/differential/protocol/protocol.hpp"

namespace gbref {

struct WiderFault {
  std::string name;
  Operation operation;
  // The reply, given the query before this one; or, where the fault does not show, the right one.
  Json (*answer)(const Query&, const std::optional<Query>& last);
};

// The prime that one of them trusts, and that only --primes can make unlucky.
inline constexpr std::int64_t private_prime = 1000003;

std::vector<WiderFault> wider_faults();
void serve_with(const WiderFault& fault);

}  // namespace gbref
