// What the leading monomials of a basis tell about the quotient ring R/I (Cox, Little and O'Shea,
// "Ideals, Varieties, and Algorithms", chapter 9).
#pragma once

#include "ref/groebner/basis.hpp"
#include "ref/groebner/hilbert.hpp"

namespace gbref {

// As many variables as there can be with no leading monomial in them alone.
struct LargestIndependentSet {
  std::vector<std::size_t> variables = {};
  Integer dimension = -1;  // Their number: that of R/I, for any order. The unit ideal has -1.
};
LargestIndependentSet largest_independent_set(const Basis& basis, Budget& budget);

// The components of highest dimension of the leading ideal.
struct TopComponents {
  std::vector<std::size_t> independent = {};  // The variables that span one of them.
  Integer dimension = -1;
  Integer degree = 0;  // Their number, with multiplicity. It is that of I for a graded order.
};
TopComponents top_components(const Basis& basis, Budget& budget);

// N, where N(t) / (1 - t)^n counts the standard monomials of each degree. For a homogeneous ideal
// that is its Hilbert series.
Series hilbert_series(const Basis& basis, Budget& budget);

// The monomials that no lead divides, increasing. BadInput if there is no end to them, and
// OutOfBudget if there are more than this:
inline constexpr std::int64_t max_standard_monomials = 1 << 20;
std::vector<Monomial> standard_monomials(const Basis& basis, Budget& budget);

}  // namespace gbref
