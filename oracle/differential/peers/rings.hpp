// How three of the peers declare a query's ring, for their scripts and for exported tests. Each
// throws Unsupported for a ring that the system does not have.
#pragma once

#include "oracle/differential/peers/peer.hpp"

namespace gbref {

std::string singular_ring(const std::string& name, const PeerQuery& query, const OrderSpec& order);
std::string macaulay2_ring(const std::string& name, const PeerQuery& query, const OrderSpec& order);
// The arguments `domain` and `order` of SymPy's groebner.
std::string sympy_ring(const PeerQuery& query, const Order& order);

// The statements after which the call of one of their offers can be evaluated.
std::string singular_setting(const PeerQuery& query, const Algorithm& offered);
std::string macaulay2_setting(const PeerQuery& query, const Algorithm& offered);
std::string sympy_setting(const PeerQuery& query, const Algorithm& offered);
// The offer's expression, with the grading as its last argument if there is one.
std::string singular_call(const PeerQuery& query, const Algorithm& offered);

}  // namespace gbref
