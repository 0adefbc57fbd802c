// Runs every method on a problem, and compares them with one another and with the fixture.
#pragma once

#include <ostream>

#include "oracle/model/fixture.hpp"
#include "oracle/model/solve.hpp"

namespace gbref {

enum class Status { agrees, disagrees, gave_up, not_applicable };
const std::string& status_name(Status status);
inline std::ostream& operator<<(std::ostream& out, Status status) {
  return out << status_name(status);
}

// One method, the direct test, or the fixture's further statements.
struct MethodRun {
  std::string name;
  Status status = Status::agrees;
  Work work = 0;
  std::string detail = {};    // The difference, or why it gave up.
  bool is_own_fault = false;  // It disagrees, and the fault is known to be gbref's.
};

struct CrossCheck {
  std::vector<MethodRun> methods;
  MethodRun direct_test;
  MethodRun expectations;
  std::optional<Polynomials> basis;  // The fixture's, or else the one that most methods found.
  bool independent =
      false;  // Whether the plain side read the problem itself, and found that basis.

  std::size_t agreeing() const;
  std::vector<std::string> gave_up() const;  // The names of all that did.
  bool walked() const;                       // Whether some walk finished.
  bool failed() const;
  bool has_own_fault() const;  // Then a failure says nothing against the fixture.
  // Nothing failed, at least two methods finished, and every statement of the fixture was reached.
  bool passed() const;
};

// The budget of each trial on its own.
struct CheckLimits {
  Work max_work = 400000000;
  std::optional<double> seconds = {};
  bool impatient = true;  // Whether the budget shrinks once two methods have finished cheaply.
};

CrossCheck cross_check(const Fixture& fixture, const CheckLimits& limits = {});

// Where two lists differ as sets, for a report; nothing if they do not.
std::optional<std::string> describe_difference(const Polynomials& expected,
                                               const Polynomials& found, const Problem& problem);

}  // namespace gbref
