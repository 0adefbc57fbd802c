// Faugère's F4: all the S-pairs of one degree are reduced together, as the rows of one matrix.
#pragma once

#include "ref/groebner/homogeneous.hpp"

namespace gbref {

// What F4 gains over division: the terms of the reducers that it has built, and those that dividing
// each row by itself would have met. It is counted only modulo word-size primes.
struct Sharing {
  Work built = 0;
  Work used = 0;
};
// The reduced basis, with pairs taken by sugar. The generators need no marks, and may be zero.
BasisMethod f4_rounds(Sharing& sharing);

}  // namespace gbref
