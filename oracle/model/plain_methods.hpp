// Runs the plain reference's methods by name.
#pragma once

#include "oracle/model/plain_problem.hpp"
#include "oracle/model/solve.hpp"
#include "ref/plain/walk.hpp"

namespace gbref {

// Routes take turns that grow fourfold, until one finishes or none is left. This is not the
// engine's `race`, because tuning that must not change what the plain side can reach.
template <typename Result>
Result first_to_arrive(std::vector<std::function<Result(Budget&)>> routes, Budget& budget) {
  constexpr Work first_turn = Work{1} << 19;  // Enough for most generated cases.
  for (Work turn = first_turn; !routes.empty(); turn *= 4) {
    for (auto route = routes.begin(); route != routes.end();) {
      Budget share = budget.share(routes.size() == 1 ? unlimited_work : turn);
      try {
        return (*route)(share);
      } catch (const OutOfBudget&) {
        if (budget.exhausted()) throw;
        ++route;
      } catch (const plain::ExponentTooLarge&) {
        route = routes.erase(route);
      }
    }
  }
  throw plain::ExponentTooLarge();
}

struct PlainSolution {
  plain::Basis basis;  // Of the elimination ideal, if the problem eliminates.
  std::optional<plain::Walk> walk = {};
  plain::Order start = {};  // The two ends of the walk.
  plain::Order goal = {};
};

PlainSolution solve_plain(const PlainProblem& problem, const SolveOptions& options, Budget& budget);

// The answer, from whichever of Buchberger and the generic walk finishes first.
plain::Basis plain_basis(const PlainProblem& problem, Budget& budget);

// A plain method's result in the engine's types, for printing.
Solution solve_by_plain_method(const Problem& problem, const SolveOptions& options, Budget& budget);

}  // namespace gbref
