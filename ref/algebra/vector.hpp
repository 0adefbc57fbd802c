// Integer vectors and matrices: weights, facet normals and the rows of orders.
#pragma once

#include <vector>

#include "ref/algebra/integer.hpp"
#include "ref/algebra/monomial.hpp"

namespace gbref {

using Vector = std::vector<Integer>;
using Matrix = std::vector<Vector>;

Vector to_vector(MonomialView v);
Vector unit_vector(std::size_t size, std::size_t index, const Integer& entry = 1);
Integer dot(const Vector& w, MonomialView v);
Integer dot(const Vector& w, const Vector& v);
// The total degree, with no cap.
inline Integer whole_degree(MonomialView m) { return dot(Vector(m.size(), 1), m); }

// a·u + b·v.
Vector combination(const Integer& a, const Vector& u, const Integer& b, const Vector& v);
// The shortest integer vector that points the same way; zero stays zero.
Vector primitive(Vector v);

// The span of the vectors added so far.
class RowSpace {
 public:
  explicit RowSpace(std::size_t size) : echelon_(size) {}
  bool add(Vector v);  // Whether v was independent of the earlier ones.
  std::size_t rank() const { return rank_; }

 private:
  Matrix echelon_;  // Row i is empty, or has its last nonzero entry in column i.
  std::size_t rank_ = 0;
};

std::size_t rank(const Matrix& rows);

}  // namespace gbref
