#include "oracle/differential/run/simplifying.hpp"

#include "oracle/cases/shrink.hpp"

namespace gbref::differential {

namespace {

// Each try asks the whole sequence, so in a longer one its members are left as they are.
constexpr std::size_t most_members_to_shrink = 4;

// All at once comes first, since most faults need none.
std::vector<Setting> plainer_settings(const Setting& setting) {
  std::vector<Setting> plainer;
  if (setting.options.size() + (setting.seed ? 1 : 0) > 1) plainer.push_back({.is_chosen = true});
  if (setting.seed) plainer.emplace_back(setting).seed.reset();
  for (const auto& [name, value] : setting.options)
    plainer.emplace_back(setting).options.erase(name);
  return plainer;
}

// `setting` lies within the query.
bool restore_one(const Query& query, Setting& setting, const Fails& fails) {
  const Setting before = setting;
  for (const Setting& plainer : plainer_settings(before)) {
    setting = plainer;
    if (fails(query)) return true;
  }
  setting = before;
  return false;
}

}  // namespace

bool restore_defaults(Query query, const Fails& fails) {
  bool has_changed = false;
  while (restore_one(query, query.setting, fails)) has_changed = true;
  if (query.after.size() > most_members_to_shrink) return has_changed;
  for (Query& earlier : query.after) {
    while (restore_one(query, earlier.setting, fails)) has_changed = true;
  }
  return has_changed;
}

bool shorten_sequence(Query query, const Fails& fails) {
  const std::size_t given = query.after.size();
  for (std::size_t chunk = given; chunk > 0 && !query.after.empty();) {
    const std::size_t before = query.after.size();
    for (std::size_t end = before; end > 0; end -= std::min(chunk, end)) {
      Query shorter = query;
      const auto last = shorter.after.begin() + static_cast<std::ptrdiff_t>(end);
      shorter.after.erase(last - static_cast<std::ptrdiff_t>(std::min(chunk, end)), last);
      if (!shorter.after.empty() && fails(shorter)) query = std::move(shorter);
    }
    if (chunk == 1 && query.after.size() == before) break;
    chunk = (std::min(chunk, query.after.size()) + 1) / 2;
  }
  return query.after.size() < given;
}

bool shrink_earlier(Query query, const Fails& askable, const Fails& fails) {
  if (query.after.size() > most_members_to_shrink) return false;
  bool has_changed = false;
  for (Query& earlier : query.after) {
    const Query given = earlier;
    const auto still_fails = [&](const Problem& problem, const Polynomials& list) {
      std::tie(earlier.problem, earlier.polynomials) = std::tie(problem, list);
      const bool holds = askable(earlier) && fails(query);
      has_changed = has_changed || holds;
      return holds;
    };
    std::tie(earlier.problem, earlier.polynomials) =
        shrink(given.problem, given.polynomials, still_fails);
  }
  return has_changed;
}

}  // namespace gbref::differential
