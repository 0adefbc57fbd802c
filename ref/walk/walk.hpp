// The loop that every walk shares, and the path that it returns.
#pragma once

#include <functional>

#include "ref/walk/preorder.hpp"
#include "ref/walk/step.hpp"

namespace gbref {

// Every step changes a leading term.
struct Walk {
  Basis start;
  std::vector<Step> steps;
  std::size_t length = 0;  // The number of steps, kept or not.
  Basis basis;             // Where the walk ended.

  explicit Walk(const Basis& from) : start(from), basis(from) {}
  void advance(Step step, const WalkOptions& options);
};

// The face at which the path meets the hyperplane of the least candidate w.
using FaceOf = std::function<Face(const Monomial& w)>;
// Whether to end the walk at this basis, although candidates may be left.
using Halt = std::function<bool(const Basis&)>;

// Crosses the face of the preorder's least candidate until there is none.
Walk walk_along(const FacePreorder& preorder, const FaceOf& face_of, const Basis& start,
                const Order& target, const WalkOptions& options, Budget& budget,
                const Halt& halt = {});

}  // namespace gbref
