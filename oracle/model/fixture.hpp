// A fixture: a problem, its canonical basis, and whatever else its source says about it.
#pragma once

#include "oracle/model/expectations.hpp"
#include "oracle/model/problem.hpp"

namespace gbref {

inline constexpr std::size_t fixture_version = 1;

struct Written;

struct Fixture {
  std::string id;
  std::string source;
  std::string note;
  std::vector<std::string> tags;  // The family, and the mistakes that the case catches.
  Problem problem;
  std::optional<Polynomials> basis;  // Absent when the input was a bare problem.
  Expectations expectations = {};
  std::shared_ptr<const Written> written = {};  // Of a fixture that was read.
  std::optional<Polynomials> other = {};        // A second ideal, for the operations that take one.
  std::vector<Fixture> neighbours = {};         // Asked next, in turn, of the same process.
};

// Without the expectations, which only people write.
Json to_json(const Fixture& fixture);
// Its problem and those of its neighbours, on one line.
std::string problems_text(const Fixture& fixture);

}  // namespace gbref
