#include "oracle/differential/run/experiments.hpp"

#include "oracle/differential/causes/variations.hpp"
#include "oracle/differential/protocol/options.hpp"
#include "oracle/operations/definition.hpp"

namespace gbref::differential {

namespace {

// Where shrinking was cut short, a few smaller queries pass by chance.
constexpr std::size_t passes_that_are_no_chance = 8;

constexpr std::size_t other_seeds = 6;

using Results = std::vector<std::pair<Query, Observation>>;

Results vary(const Query& query, Respect respect, const Observe& observe) {
  Results results;
  if (respect == Respect::arguments && operations::definition(query.operation).argument.empty())
    return results;
  for (auto& [problem, arguments] : variations({query.problem, query.polynomials}, respect)) {
    Query varied = query.about(std::move(problem), std::move(arguments));
    if (auto seen = observe(varied)) results.emplace_back(std::move(varied), std::move(*seen));
  }
  return results;
}

// The least query is often one on which two faults meet, say one for lex and one over Q. No single
// change then passes. So here each change that still fails is kept, and the next is made to that.
Traits needs_when_changes_add_up(Query query, Observation base, const Observe& observe) {
  Traits needs;
  const Traits at_first = base.traits;
  for (const Respect respect : all_respects) {
    const Results results = vary(query, respect, observe);
    std::vector<Observation> nearby;
    for (const auto& [varied, seen] : results) nearby.push_back(seen);
    const auto is_refuted = [&](const auto& need) {
      return std::ranges::any_of(nearby, [&](const Observation& seen) {
        return seen.failed && value_of(seen.traits, need.first) < need.second;
      });
    };
    std::erase_if(needs, is_refuted);
    if (needs.empty()) needs = in_common(marks_among(needs_shown(base, nearby)), at_first);
    const auto next = std::ranges::find_if(results, [](const auto& r) { return r.second.failed; });
    if (next != results.end()) std::tie(query, base) = *next;
  }
  return needs;
}

}  // namespace

Traits find_needs(const Failure& shrunk, std::vector<Observation> smaller, bool is_least,
                  const Observe& observe) {
  const Observation base = observation_of(shrunk.query, shrunk.basis, true);
  const std::map<Respect, std::string> words{{Respect::field, any_field},
                                             {Respect::order, any_order},
                                             {Respect::coefficients, any_coefficient}};
  Traits freedoms;
  for (const Respect respect : all_respects) {
    const Results results = vary(shrunk.query, respect, observe);
    for (const auto& [varied, seen] : results) smaller.push_back(seen);
    const bool always_fails = !results.empty() && std::ranges::all_of(results, [](const auto& r) {
      return r.second.failed;
    });
    if (always_fails && words.contains(respect)) freedoms[words.at(respect)] = 0;
  }
  for (auto& [problem, list] :
       in_extreme_fields({shrunk.query.problem, shrunk.query.polynomials})) {
    if (!freedoms.contains(any_field)) break;
    const auto seen = observe(shrunk.query.about(std::move(problem), std::move(list)));
    if (seen && !seen->failed) freedoms.erase(any_field);
  }
  Traits needs = needs_shown(base, smaller, is_least ? 1 : passes_that_are_no_chance);
  if (marks_among(needs).empty()) {
    const Traits hidden = needs_when_changes_add_up(shrunk.query, base, observe);
    needs.insert(hidden.begin(), hidden.end());
    if (!hidden.empty()) return needs;
  }
  needs.merge(freedoms);
  return needs;
}

Traits find_circumstances(const Query& shrunk, const Greeting& greeting, const Observe& observe) {
  Traits needs;
  if (!shrunk.after.empty()) needs[earlier_queries] = 0;
  for (const Option& option : greeting.options) {
    const auto kept = shrunk.setting.options.find(option.name);
    if (kept == shrunk.setting.options.end()) continue;
    const auto fails_too = [&](const std::string& value) {
      Query other = shrunk;
      other.setting.options[option.name] = value;
      return value != kept->second && observe(other).value_or(Observation{}).failed;
    };
    if (fails_too(option.values.front())) continue;  // Shrinking was cut short.
    needs[option_mark(option.name)] = 1;
    if (std::none_of(option.values.begin() + 1, option.values.end(), fails_too))
      needs[option_mark(option.name, kept->second)] = 1;
  }
  std::size_t passes = 0;
  for (std::size_t k = 0; greeting.seeded && k < other_seeds; ++k) {
    Query other = shrunk;
    other.setting.seed = k == 0 && shrunk.setting.seed ? default_seed : other_seed(k);
    if (const auto seen = observe(other); seen && !seen->failed) ++passes;
  }
  if (passes > 0) needs[passes == other_seeds ? rare_seed : common_seed] = 0;
  return needs;
}

}  // namespace gbref::differential
