// The members that the kernel's classes declare only for older programs.
#include "ref/groebner/division.hpp"

namespace gbref {

// Whether one is a copy of the other, mark and all.
bool Polynomial::shares_storage(const Polynomial& g) const { return data_ == g.data_; }

bool Accumulator::next() {
  return next([](MonomialView) { return std::size_t{0}; }).has_value();
}

Polynomial Accumulator::take_monic() { return take(sorted_terms(), true); }

std::optional<std::size_t> Divisors::find(MonomialView m, Mask /*unused*/) const { return find(m); }

}  // namespace gbref
