// The marked basis G that a walk carries, and the bookkeeping by which a step costs only as much as
// it changes. step.cpp says what each move is.
#pragma once

#include <map>

#include "ref/groebner/completion.hpp"
#include "ref/walk/preorder.hpp"

namespace gbref {

// in_ω(G), numbered as G is.
struct InitialForms {
  const Divisors& elements;
  std::map<std::size_t, Polynomial> longer;  // The others are marked terms.
  Polynomial operator[](std::size_t place) const;
};

// H, the reduced basis of the initial forms: it has the fresh elements instead of those gone.
struct Exchange {
  std::vector<std::size_t> gone;
  Polynomials fresh;
};

class CarriedBasis {
 public:
  using Places = std::vector<std::size_t>;  // Indices into elements().

  CarriedBasis(const Basis& start, Order target, const FacePreorder& preorder, Budget& budget);
  void assign(const Basis& basis);

  const Order& order() const { return order_; }
  const Divisors& elements() const { return elements_; }
  Places places() const { return elements_.active(); }
  Basis basis() const;

  // A least candidate, if there is any. The next face must be where the path meets its hyperplane.
  // This may renumber the elements.
  std::optional<Monomial> compute_last_w();
  InitialForms initial_forms(const Face& face) const;
  Exchange reduced_basis_of(const InitialForms& forms, const Face& face);
  // Puts the lifts of the fresh elements for those gone, and reduces for (face | target).
  void autoreduce(const Places& gone, const Polynomials& lifts, const Face& face);

 private:
  struct Before {
    FacePreorder preorder;
    bool operator()(const Monomial& u, const Monomial& v) const { return preorder.before(u, v); }
  };
  using Candidates = std::multimap<Monomial, std::size_t, Before>;

  Places places_that_tie_on(const Face& face) const;
  Exchange complete_beside_marks(const InitialForms& forms);

  Order order_;
  Order target_;
  Budget& budget_;
  Divisors elements_;
  Tails tails_;
  std::size_t room_ = 0;  // Places are not used again, so beyond this many a fresh copy is quicker.

  Candidates candidates_;  // Each element's least, with its place.
  std::vector<std::optional<Candidates::iterator>> candidate_at_;
  Places changed_;  // Since the candidates were last brought up to date.

  std::optional<Completion> marks_;  // The marked terms, which the next facet's forms will join.
  std::vector<std::size_t> mark_at_;
};

}  // namespace gbref
