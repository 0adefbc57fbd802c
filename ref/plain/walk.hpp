// The three walks. Each starts from the marked reduced basis for its first order.
#pragma once

#include <optional>

#include "ref/plain/polynomial.hpp"

namespace gbref::plain {

// One conversion. The lists have FJLT's names in their comments.
struct Step {
  Weight crossing;      // ω in a walk along a segment, and w in the generic walk; primitive.
  Basis initial_forms;  // in_ω(G), with the old marks.
  Basis initial_basis;  // H.
  Basis lifted;         // H'.
  Basis basis;          // The new G.
};

struct Walk {
  Basis start;
  std::vector<Step> steps = {};
  const Basis& basis() const { return steps.empty() ? start : steps.back().basis; }
};

// ∂(G): each marked exponent less each other exponent of its polynomial.
std::vector<Exponents> boundary(const Ring& ring, const Basis& basis);

bool is_parallel(const Exponents& v, const Weight& w);  // Either way round.
// Whether w is normal to a facet of the basis's cone that has another cone beyond it.
bool is_inner_facet(const Ring& ring, const Basis& basis, const Weight& w);
// The basis of that other cone. For another w the result, if there is one, means nothing.
std::optional<Basis> across_facet(const Ring& ring, const Basis& basis, const Weight& w);

// Steps (iii) to (vi), which FJLT §3.1 and §4 share. `on_face` says of a vector of ∂(G) whether
// its term belongs to the initial form.
Step convert(const Ring& ring, const Basis& basis, const Weight& crossing,
             const std::function<bool(const Exponents&)>& on_face, const Order& target);

// The next conversion on the segment from σ to the target's first row, if one is left.
std::optional<Step> step_along_segment(const Ring& ring, const Basis& basis, const Weight& sigma,
                                       const Order& target);

// FJLT §3.1, between the first rows of the two orders.
Walk standard_walk(const Ring& ring, const Basis& basis, const Order& start, const Order& target);

// FJLT §4.
Walk generic_walk(const Ring& ring, const Basis& basis, const Order& start, const Order& target);

// BGG's Algorithm 1. The target's first row is τ, which is positive on the variables U to eliminate
// and zero on the others, X.
enum class Stop { improved, tran };
Walk elimination_walk(const Ring& ring, const Basis& basis, const Weight& sigma,
                      const Order& target, Stop stop);

// G ∩ K[X].
Basis kept_part(Basis basis, const Weight& tau);

}  // namespace gbref::plain
