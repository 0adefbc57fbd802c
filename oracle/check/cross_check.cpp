#include "oracle/check/cross_check.hpp"

#include <functional>
#include <map>

#include "oracle/check/statements.hpp"
#include "oracle/format/print.hpp"
#include "oracle/verify/confirm.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref {

namespace {

using Fault = std::optional<std::string>;  // What is wrong, if anything.

// Once two methods have finished, one that needs this many times their work is not waited for.
constexpr Work patience = 100;
constexpr Work least_work_of_a_method = 100'000;  // Less counts as this much, a millisecond's.
constexpr Work turns_in_a_budget = 16;            // A method that is likely hopeless gets one.

MethodRun run_task(const std::string& name, const CheckLimits& limits,
                   const std::function<Fault(Budget&)>& task) {
  Budget budget(limits.max_work, limits.seconds);
  const auto ended = [&](Status status, const std::string& detail) {
    return MethodRun{name, status, budget.spent(), detail};
  };
  try {
    const Fault fault = task(budget);
    return ended(fault ? Status::disagrees : Status::agrees, fault.value_or(""));
  } catch (const NotApplicable& error) {
    return ended(Status::not_applicable, error.what());
  } catch (const OutOfBudget& error) {
    return ended(Status::gave_up, error.what());
  } catch (const ExponentOverflow& error) {
    return ended(Status::gave_up, error.what());
  } catch (const InternalFault& error) {
    return {name, Status::disagrees, budget.spent(), std::string("internal fault: ") + error.what(),
            true};
  }
}

// A spelling that only the engine's reader knows leaves the plain side out.
template <typename Read>
auto in_known_spelling(Read read) {
  try {
    return read();
  } catch (const BadInput& error) {
    throw NotApplicable(error.what());
  }
}

std::optional<Polynomials> most_common(const std::vector<std::optional<Polynomials>>& answers) {
  std::optional<Polynomials> best;
  std::ptrdiff_t votes = 0;
  for (const std::optional<Polynomials>& answer : answers) {
    const std::ptrdiff_t count = answer ? std::ranges::count(answers, answer) : 0;
    if (count > votes) best = answer;
    votes = std::max(votes, count);
  }
  return best;
}

}  // namespace

const std::string& status_name(Status status) {
  static const std::vector<std::string> names{"agrees", "disagrees", "gave-up", "not-applicable"};
  return names[static_cast<std::size_t>(status)];
}

std::size_t CrossCheck::agreeing() const {
  return static_cast<std::size_t>(std::ranges::count(methods, Status::agrees, &MethodRun::status));
}

bool CrossCheck::failed() const {
  return std::ranges::count(methods, Status::disagrees, &MethodRun::status) > 0 ||
         direct_test.status == Status::disagrees || expectations.status == Status::disagrees;
}

bool CrossCheck::has_own_fault() const {
  return std::ranges::any_of(methods, &MethodRun::is_own_fault) || direct_test.is_own_fault ||
         expectations.is_own_fault;
}

bool CrossCheck::passed() const {
  return !failed() && agreeing() >= 2 && expectations.status != Status::gave_up;
}

std::vector<std::string> CrossCheck::gave_up() const {
  std::vector<MethodRun> all = methods;
  all.insert(all.end(), {direct_test, expectations});
  std::vector<std::string> names;
  for (const MethodRun& run : all) {
    if (run.status == Status::gave_up) names.push_back(run.name);
  }
  return names;
}

bool CrossCheck::walked() const {
  return std::ranges::any_of(methods, [](const MethodRun& run) {
    const auto method = named<Method>(run.name);
    return run.status == Status::agrees &&
           (is_elimination_walk(method) || std::ranges::count(walk_methods(), method) > 0);
  });
}

std::optional<std::string> describe_difference(const Polynomials& expected,
                                               const Polynomials& found, const Problem& problem) {
  Polynomials missing;
  Polynomials extra = found;
  for (const Polynomial& f : expected) {
    const auto match = std::ranges::find(extra, f);
    if (match == extra.end()) {
      missing.push_back(f);
    } else {
      extra.erase(match);
    }
  }
  if (missing.empty() && extra.empty()) return std::nullopt;
  const Order order = problem.term_order();
  std::string wanted =
      missing.empty() ? "nothing more" : to_text(missing[0], problem.variables, order);
  std::string got = extra.empty() ? "nothing more" : to_text(extra[0], problem.variables, order);
  // In a long polynomial, show the stretch where the two part.
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(wanted, got).in1 - wanted.begin());
  if (same > 80) {
    const std::size_t space = wanted.find_first_of(" 0123456789", same - 40);
    const std::size_t from = space <= same ? space : 0;
    wanted = "…" + wanted.substr(from);
    got = "…" + got.substr(from);
  }
  return "expected " + abridged(wanted, 120) + ", but found " + abridged(got, 120);
}

namespace {

class CrossChecker {
 public:
  CrossChecker(const Fixture& fixture, const CheckLimits& limits)
      : fixture_(fixture),
        problem_(with_distant_start(fixture.problem)),
        limits_(limits),
        left_(limits) {}

  CrossCheck run() {
    for (const Method method : checked_methods()) {
      // On a hard problem textbook is hopeless, and would take longer than all the others together.
      const bool is_cut_short = method == Method::textbook && result_.agreeing() > 0;
      if (!engine_counterpart(method)) run_engine(method, is_cut_short ? short_turn() : left_);
    }
    const std::optional<Polynomials> agreed = most_common(answers_);
    result_.basis = fixture_.basis ? fixture_.basis : agreed;
    compare_answers();
    for (const Method method : checked_methods()) {
      if (engine_counterpart(method)) run_plain(method);
    }
    result_.direct_test = run_task("direct test", left_, [&](Budget& budget) -> Fault {
      if (!result_.basis) throw OutOfBudget("there is no basis to test");
      const Verdict verdict =
          verify(problem_, *result_.basis, {.route = Route::direct, .written = fixture_.written},
                 budget, agreed);
      return verdict.ok() ? std::nullopt : std::optional(explain(verdict, problem_));
    });
    result_.expectations = run_task("statements", limits_, [&](Budget& budget) {
      return first_false_statement(fixture_, budget);
    });
    if (!fixture_.basis || result_.independent) {  // No stated basis can be to blame.
      for (MethodRun& run : result_.methods) run.is_own_fault = run.status == Status::disagrees;
      result_.direct_test.is_own_fault = result_.direct_test.status == Status::disagrees;
    }
    // The runs are reported in the one promised sequence.
    std::vector<MethodRun> runs;
    for (const Method method : checked_methods()) runs.push_back(run_of(method));
    result_.methods = std::move(runs);
    result_.independent = result_.independent && !result_.failed();
    return std::move(result_);
  }

 private:
  // Each lift runs with the walk of the paper that it comes from.
  static Lift lift_for(Method method) {
    return method == Method::generic ? Lift::remainder : Lift::cofactor;
  }

  const MethodRun& run_of(Method method) const {
    return *std::ranges::find(result_.methods, name_of(method), &MethodRun::name);
  }

  CheckLimits short_turn() const {
    CheckLimits limits = left_;
    if (limits.impatient)
      limits.max_work = std::min(limits.max_work, limits_.max_work / turns_in_a_budget);
    return limits;
  }

  void run_engine(Method method, const CheckLimits& limits) {
    const bool is_compared = std::ranges::count(checked_methods(), method, engine_counterpart) > 0;
    answers_.emplace_back();
    result_.methods.push_back(run_task(name_of(method), limits, [&](Budget& budget) {
      Solution solution =
          solve(problem_, {method, lift_for(method), {}, {}, {}, is_compared}, budget);
      answers_.back() = solution.basis;
      if (is_compared && solution.walk) walks_.emplace(method, std::move(*solution.walk));
      return std::nullopt;
    }));
    if (limits_.impatient && result_.agreeing() == 2 && answers_.back()) {
      Work most = least_work_of_a_method;
      for (const MethodRun& run : result_.methods) {
        if (run.status == Status::agrees) most = std::max(most, run.work);
      }
      left_.max_work = std::min(limits_.max_work / patience, most) * patience;
    }
  }

  void compare_answers() {
    for (std::size_t i = 0; i < answers_.size(); ++i) {
      if (!answers_[i]) continue;
      if (const auto difference = describe_difference(*result_.basis, *answers_[i], problem_)) {
        result_.methods[i].status = Status::disagrees;
        result_.methods[i].detail = *difference;
      }
    }
  }

  // A plain method is slow, so it gets the whole budget only where the engine has shown that its
  // route leads somewhere, and then only until there is independent evidence.
  void run_plain(Method method) {
    const Method twin = *engine_counterpart(method);
    const bool is_worth_waiting_for =
        run_of(twin).status != Status::gave_up && !result_.independent;
    const CheckLimits limits = is_worth_waiting_for ? limits_ : short_turn();
    result_.methods.push_back(run_task(name_of(method), limits, [&](Budget& budget) -> Fault {
      const PlainProblem plain = in_known_spelling(
          [&] { return plain_problem(problem_, fixture_.written.get(), budget); });
      const PlainSolution solution = solve_plain(plain, {method}, budget);
      if (!result_.basis) result_.basis = from_plain(solution.basis, problem_.ring());
      if (Fault fault = difference_in_basis(solution.basis, plain)) return fault;
      result_.independent = true;
      if (!walks_.contains(twin)) return std::nullopt;
      return difference_from_plain(walks_.at(twin), *solution.walk, lift_for(twin));
    }));
  }

  // Both the basis that is reported and the fixture's own words for it must be the plain one.
  Fault difference_in_basis(const plain::Basis& basis, const PlainProblem& plain) const {
    const auto spelled = [&](const Polynomials& polynomials) {
      return to_text(polynomials, problem_.variables, problem_.term_order());
    };
    const std::vector<std::string> texts = spelled(*result_.basis);
    if (Fault fault = difference_from_plain(texts, basis, plain)) return fault;
    const Written* written = fixture_.written.get();
    const bool is_stated = fixture_.basis && written != nullptr && written->basis_as_read &&
                           written->as_read.variables == problem_.variables &&
                           written->basis != texts && spelled(*written->basis_as_read) == texts;
    if (!is_stated) return std::nullopt;
    return in_known_spelling([&] { return difference_from_plain(written->basis, basis, plain); });
  }

  const Fixture& fixture_;
  Problem problem_;
  CheckLimits limits_;
  CheckLimits left_;
  CrossCheck result_;
  std::vector<std::optional<Polynomials>> answers_;  // Of the engine's methods.
  std::map<Method, Walk> walks_;
};

}  // namespace

CrossCheck cross_check(const Fixture& fixture, const CheckLimits& limits) {
  return CrossChecker(fixture, limits).run();
}

}  // namespace gbref
