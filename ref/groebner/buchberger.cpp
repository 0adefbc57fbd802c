#include "ref/groebner/buchberger.hpp"

#include "ref/groebner/completion.hpp"
#include "ref/groebner/homogeneous.hpp"

namespace gbref {

Basis buchberger_by_sugar(const Polynomials& generators, const Order& order, Budget& budget) {
  const Polynomials nonzero = marked(generators, order);
  Completion completion(order, budget, Grading(nonzero, budget));
  completion.run(nonzero);
  return completion.basis();
}

Basis buchberger_homogenized(const Polynomials& generators, const Order& order, Budget& budget) {
  return by_homogenizing(buchberger_by_sugar, generators, order, budget);
}

}  // namespace gbref
