// F4's two strategies, each by itself.
#pragma once

#include "ref/f4/f4.hpp"

namespace gbref {

inline Basis rounds_by_sugar(const Polynomials& generators, const Order& order, Budget& budget) {
  Sharing sharing;
  return f4_rounds(sharing)(generators, order, budget);
}

inline Basis rounds_homogenized(const Polynomials& generators, const Order& order, Budget& budget) {
  return by_homogenizing(rounds_by_sugar, generators, order, budget);
}

}  // namespace gbref
