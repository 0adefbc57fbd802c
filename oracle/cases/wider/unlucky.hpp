// The primes that modular methods are likely to try.
#pragma once

#include "oracle/cases/random.hpp"
#include "ref/algebra/vector.hpp"

namespace gbref {

// A product of 1 to `most` different primes. Half of the time it begins with the user's own.
Integer unlucky_product(Random& random, const Vector& own, std::size_t most);

}  // namespace gbref
