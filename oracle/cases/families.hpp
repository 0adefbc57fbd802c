// The families of cases. To add one, write a function and list it in its file's table.
#pragma once

#include "oracle/cases/builder.hpp"

namespace gbref {

struct Family {
  std::string name;
  std::size_t share;  // Of the default mix.
  void (*draw)(Builder&);
  std::string description;
  std::string tags = {};        // All that its draws may add, with spaces between.
  bool may_pass_plain = false;  // Where no size is fixed, its bases are the engine's.
};

std::vector<Family> structured_families();  // Ideals as they come up in practice.
std::vector<Family> degenerate_families();  // Input that implementers forget.
std::vector<Family> boundary_families();    // Values at which machine arithmetic breaks.
std::vector<Family> large_families();       // Sizes at which fast systems break.
std::vector<Family> walk_families();        // Paths on which walks go wrong.
std::vector<Family> ideal_families();       // Ideals about which questions are hard to answer.
std::vector<Family> crossed_families();     // Every two stresses at once.
std::vector<Family> solution_families();    // Systems on which solvers go wrong.
std::vector<Family> wider_families();       // Those that edition 2 adds.

// What these add to a case's tags, in that sequence: one for each value of each axis.
std::vector<std::vector<std::string>> crossed_tags();

}  // namespace gbref
