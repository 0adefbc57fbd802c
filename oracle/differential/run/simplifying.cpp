#include "oracle/differential/run/simplifying.hpp"

#include "oracle/cases/shrink.hpp"

namespace gbref::differential {

namespace {

// Each try asks the whole sequence, so in a longer one its members are left as they are.
constexpr std::size_t most_members_to_shrink = 4;

// `setting` lies within the query. All at once comes first, since most faults need no option.
bool restore_each(const Query& query, Setting& setting, const Fails& fails) {
  const Setting given = setting;
  const auto try_to = [&](const std::function<void()>& change) {
    const Setting before = setting;
    change();
    if (setting.key() == before.key() || !fails(query)) setting = before;
  };
  if (given.options.size() > 1) try_to([&] { setting = {.is_chosen = true}; });
  try_to([&] { setting.seed.reset(); });
  for (const auto& option : given.options) try_to([&] { setting.options.erase(option.first); });
  return setting.key() != given.key();
}

}  // namespace

bool restore_defaults(Query query, const Fails& fails) {
  bool has_changed = restore_each(query, query.setting, fails);
  if (query.after.size() > most_members_to_shrink) return has_changed;
  for (Query& earlier : query.after)
    has_changed = restore_each(query, earlier.setting, fails) || has_changed;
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
