#include "properties/property.hpp"

#include <cstdlib>
#include <iostream>

#include "gbref/rapidcheck.hpp"
#include "oracle/cases/builder.hpp"
#include "oracle/check/cross_check.hpp"
#include "properties/audit.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {

namespace {

constexpr Work work_for_a_case = 30000000;

std::uint64_t setting(const char* name, std::uint64_t otherwise = 1) {
  const char* value = std::getenv(name);
  return value != nullptr ? std::stoull(value) : otherwise;
}

void for_all(int cases, const rc::Gen<Problem>& problems, const Law& law) {
  rc::detail::TestParams parameters;
  parameters.seed = setting("GBREF_SEED");
  cases = std::min(cases, static_cast<int>(setting("GBREF_MOST_CASES", 1000000)));
  parameters.maxSuccess = cases * static_cast<int>(setting("GBREF_SCALE"));
  // Shrinking can be switched off, as the mutation run does, with RC_PARAMS=noshrink=1.
  parameters.disableShrinking = rc::detail::configuration().testParams.disableShrinking;
  int gave_up = 0;
  const auto one_case = [&] {
    const Problem problem = *problems;
    const auto seed =
        *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
    Sample sample{problem, Random(seed, 0), budget_for_a_case(work_for_a_case)};
    try {
      law(sample);
    } catch (const OutOfBudget&) {
      ++gave_up;
      RC_DISCARD("out of budget");  // It does not count towards the cases that pass.
    }
  };
  const rc::detail::TestResult result =
      rc::detail::checkTestable(one_case, rc::detail::TestMetadata{}, parameters);
  if (!result.is<rc::detail::SuccessResult>()) {
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    FAIL() << "with GBREF_SEED=" << parameters.seed << ": " << report.str();
  }
  std::cout << testing::UnitTest::GetInstance()->current_test_info()->name() << ": "
            << parameters.maxSuccess << " cases passed, " << gave_up << " ran out of budget\n";
  EXPECT_LE(50 * gave_up, parameters.maxSuccess + gave_up)
      << "more than 2% of the cases ran out of budget";
}

}  // namespace

Basis Sample::direct(const Order& order) { return buchberger(problem.generators, order, budget); }

Polynomial Sample::polynomial() {
  const CaseOptions none;
  Builder builder(random, none, budget);
  builder.problem = problem;
  const Exponent degree = random.between(0, 4);
  return problem.variables.empty() ? builder.constant()
                                   : builder.sparse(degree, 1 + random.below(4));
}

Vector Sample::weight() {
  Vector omega;
  for (std::size_t i = 0; i < problem.variables.size(); ++i)
    omega.emplace_back(random.between(0, 5));
  return omega;
}

void Sample::require(bool holds, const std::string& statement) {
  if (!holds) RC_FAIL("it should hold that " + statement);
}

void Sample::require_same(const Polynomials& expected, const Polynomials& found,
                          const std::string& what) const {
  if (const auto difference = describe_difference(expected, found, problem))
    RC_FAIL(what + ": " + *difference);
}

void for_small_problems(int cases, const Shape& shape, const Law& law) {
  for_all(cases, gen::problem(shape), law);
}

void for_generated_problems(int cases, const Law& law) { for_all(cases, gen::generated(), law); }

}  // namespace gbref
