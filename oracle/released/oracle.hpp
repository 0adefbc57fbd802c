// Each released path of gbref::oracle includes this, and so gives every name that it once gave.
#pragma once

#include "oracle/cases/generate.hpp"
#include "oracle/check/cross_check.hpp"
#include "oracle/model/plain_problem.hpp"
#include "oracle/parse/draft.hpp"
#include "oracle/verify/confirm.hpp"
#include "oracle/verify/verdict.hpp"
#include "ref/released/ref.hpp"

namespace gbref {

using Trial = MethodRun;

inline std::vector<FamilyInfo> list_families() { return list_groups()[0].families; }
inline std::vector<FamilyInfo> list_large_families() { return list_groups()[1].families; }

Problem read_arguments(const std::vector<std::string>& arguments, const Overrides& overrides,
                       Remarks& remarks);
Fixture read_arguments_as_fixture(const std::vector<std::string>& arguments,
                                  const Overrides& overrides, Remarks& remarks);
Draft draft_listing(const Source& source, const std::optional<Names>& known, Remarks& remarks);
Draft draft_argument(const Source& source, const std::optional<Names>& known, Remarks& remarks);
Draft draft_claim(const Source& source, const Names& variables);

// Whether the plain side confirms the problem's canonical basis within the budget. InternalFault if
// it finds another.
bool is_confirmed(const Problem& problem, const Polynomials& basis, Budget& budget,
                  const Written* written = nullptr);

inline Verdict verify_promptly(const Problem& problem, const Polynomials& claim,
                               const VerifyOptions& options, Budget& budget,
                               const Polynomials& known) {
  return unchecked_verdict(problem, claim, options, budget, known);
}

namespace operations {

using gbref::plain_terms;
inline bool is_homogeneous(const Polynomials& polynomials) { return are_homogeneous(polynomials); }
std::string picture_of(const Problem& problem, const Json& witness, Budget& budget);

}  // namespace operations

}  // namespace gbref
