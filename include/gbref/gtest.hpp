// A GoogleTest matcher; link gbref::oracle and GTest::gmock.
//
//   const gbref::Problem problem = gbref::make_problem({"x", "y"}, {"x^2 - y"});
//   EXPECT_THAT(my_basis_as_strings, gbref::IsBasisOf(problem));
#pragma once

#include <gmock/gmock.h>

#include "oracle/format/print.hpp"
#include "oracle/parse/draft.hpp"
#include "oracle/parse/polynomial.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref {

class BasisMatcher {
 public:
  using is_gtest_matcher = void;

  BasisMatcher(Problem problem, VerifyOptions options)
      : problem_(std::move(problem)), options_(std::move(options)) {}

  bool MatchAndExplain(const Polynomials& claim, std::ostream* out) const {
    const Verdict verdict = verify(problem_, claim, options_);
    if (out != nullptr) *out << explain(verdict, problem_);
    return verdict.ok();
  }
  // Text that is no polynomial throws, so that Not(IsBasisOf(…)) cannot pass on a typing error.
  bool MatchAndExplain(const std::vector<std::string>& claim, std::ostream* out) const {
    return MatchAndExplain(parse_polynomials(claim, problem_.field, problem_.variables), out);
  }

  void DescribeTo(std::ostream* out) const { *out << "is " << description(); }
  void DescribeNegationTo(std::ostream* out) const { *out << "is not " << description(); }

 private:
  std::string description() const {
    return "a basis, at the level " + name_of(options_.level) + ", of " + to_text(problem_);
  }

  Problem problem_;
  VerifyOptions options_;
};

// Matches a vector of strings, or Polynomials. By default the basis must be reduced and monic.
inline BasisMatcher IsBasisOf(Problem problem, VerifyOptions options = {}) {
  return {std::move(problem), std::move(options)};
}

}  // namespace gbref
