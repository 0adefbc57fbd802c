// Trying two routes to one answer. Any route can be hopeless on an input that another finds easy.
// Turns are measured in work, so the outcome is the same on every machine.
#pragma once

#include <list>
#include <string_view>

#include "ref/groebner/basis.hpp"

namespace gbref {

// How many times as much work the usual route gets as the other. Where the usual one wins, the
// other's turns have added less than 4/3 of its work divided by the odds.
namespace odds {
inline constexpr Work even = 1;      // Nothing tells which route will win.
inline constexpr Work slight = 2;    // The other wins on a whole class of inputs.
inline constexpr Work fair = 4;      // It wins now and then.
inline constexpr Work strong = 8;    // It is only an insurance.
inline constexpr Work certain = 32;  // The usual route has a known, modest cost.
}  // namespace odds

// About a millisecond. A shorter turn would be spent on setting up.
inline constexpr Work shortest_turn = Work{1} << 17;

// What became of a route, and of those that it tried in turn.
struct RouteLog {
  std::string_view name = {};
  std::size_t tries = 0;
  std::size_t answers = 0;
  Work work = 0;
  std::list<RouteLog> routes = {};
};

// Runs run(budget), and notes that in the budget's log, if it keeps one.
template <typename Run>
auto take_route(std::string_view name, Budget& budget, Run run) {
  if (budget.log() == nullptr) return run(budget);
  std::list<RouteLog>& known = budget.log()->routes;
  const auto found = std::ranges::find(known, name, &RouteLog::name);
  RouteLog& log = found != known.end() ? *found : known.emplace_back(RouteLog{name});
  Budget share = budget.share(unlimited_work);
  share.log_routes_in(log);
  ++log.tries;
  try {
    auto result = run(share);
    ++log.answers;
    log.work += share.spent();
    return result;
  } catch (...) {
    log.work += share.spent();
    throw;
  }
}

// The same as a function of the budget, to be raced.
template <typename Run>
auto named_route(std::string_view name, Run run) {
  return [name, run](Budget& budget) { return take_route(name, budget, run); };
}

// Gives `other` a first turn, and then runs `usual`. Each time that its work has grown fourfold it
// is held up, and `other` starts afresh with that work divided by `odds`. A route that overflows,
// or passes a limit of its own, leaves the field to the other one. An overflow is reported only
// when that one cannot get through either.
template <typename Usual, typename Other>
auto usually(Usual usual, Other other, Work first_turn, Budget& budget, Work odds = odds::strong) {
  std::optional<decltype(other(budget))> result;
  bool overflowed = false;
  const auto other_finishes = [&](Work turn) {
    if (overflowed) return false;
    result = attempt(budget, turn, [&](Budget& share) {
      try {
        return other(share);
      } catch (const ExponentOverflow&) {
        overflowed = true;
        throw;
      }
    });
    return result.has_value();
  };
  if (first_turn > 0 && other_finishes(first_turn)) return *result;

  struct Overtaken {};
  Work next_turn = std::max(4 * first_turn, budget.threshold<Work>(shortest_turn, 256));
  Budget share = budget.share(unlimited_work);
  share.on_progress([&](Work spent) {
    if (spent / odds < next_turn) return;
    next_turn = spent / odds * 4;
    if (other_finishes(spent / odds)) throw Overtaken();
  });
  try {
    return usual(share);
  } catch (const Overtaken&) {
    if (!result) throw;  // It belongs to a caller.
    return *result;
  } catch (const ExponentOverflow&) {
    if (overflowed) throw;
    overflowed = true;
  } catch (const OutOfBudget&) {
    if (budget.exhausted()) throw;
    if (overflowed) throw ExponentOverflow();
  }
  try {
    return other(budget);
  } catch (const OutOfBudget&) {
    if (overflowed && !budget.exhausted()) throw ExponentOverflow();
    throw;
  }
}

// Whether two routes have found the same. Bases for different orders must generate one ideal.
struct SameAnswer {
  bool operator()(const Basis& a, const Basis& b, Budget& budget) const;
  bool operator()(const auto& a, const auto& b, Budget& /*budget*/) const { return a == b; }
};

struct Turns {
  Work odds = odds::strong;
  Work first = 0;  // Of the other route, before the usual one begins.
};

// `usually`, and in an audit the loser then runs too, and must agree if it soon finishes.
template <typename Usual, typename Other, typename Same = SameAnswer>
auto race(Usual usual, Other other, Turns turns, Budget& budget, Same same = {}) {
  constexpr Work work_for_the_loser = Work{1} << 18;
  bool usual_won = false;
  const auto winning = [&](Budget& share) {
    auto result = usual(share);
    usual_won = true;
    return result;
  };
  auto result = usually(winning, other, turns.first, budget, turns.odds);
  if (!budget.audits()) return result;
  Budget aside = budget.aside(work_for_the_loser);
  try {
    ensure(same(result, usual_won ? other(aside) : usual(aside), aside),
           "two routes give one answer");
  } catch (const OutOfBudget&) {
  } catch (const ExponentOverflow&) {
  }
  return result;
}

}  // namespace gbref
