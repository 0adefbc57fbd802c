// The conversion step that every walk shares (FJLT Prop. 3.2). The walks differ only in which face
// of the current cone they cross next.
#pragma once

#include <optional>

#include "ref/groebner/basis.hpp"

namespace gbref {

// A face of the current Gröbner cone.
struct Face {
  Matrix rows;                   // W: weights that together name the face.
  std::optional<Vector> weight;  // The crossing point, in a walk along an explicit segment.
  std::optional<Vector> facet;   // The inner normal, where the face is known to be a facet.
};

enum class Lift {
  remainder,  // h minus its remainder by the old basis (FJLT Prop. 3.2(ii)).
  cofactor,   // h written in the initial forms, with the full polynomials put back (Evans §1.1.3).
};

struct WalkOptions {
  Lift lift = Lift::remainder;
  bool keep_steps = true;  // Without them a long walk needs far less memory.
};

struct Step {
  Face face;
  Polynomials initial_forms;  // Marked for the old order.
  Polynomials initial_basis;  // H, the reduced basis of the initial forms for the new order.
  Polynomials lifted;         // Its elements lifted into the ideal, one for one.
  Basis basis;                // The result, with the new order.
};

// The terms of g that tie with its marked term on every row. The mark stays.
Polynomial initial_form(const Polynomial& g, const Matrix& rows);

// From the reduced basis `current` to the reduced basis for (face | target).
Step convert(const Basis& current, Face face, const Order& target, Lift lift, Budget& budget);

// The same in place. Unless steps are kept, the result has only its face.
class CarriedBasis;
Step cross(CarriedBasis& g, Face face, const WalkOptions& options, Budget& budget);

}  // namespace gbref
