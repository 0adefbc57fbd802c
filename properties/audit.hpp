// With GBREF_AUDIT set, every race in the properties runs both its routes, and small input is big.
#pragma once

#include "ref/algebra/budget.hpp"

namespace gbref {

Budget budget_for_a_case(Work work);

}  // namespace gbref
