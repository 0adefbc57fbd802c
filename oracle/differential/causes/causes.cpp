#include "oracle/differential/causes/causes.hpp"

#include <set>

#include "oracle/cases/shrink.hpp"

namespace gbref::differential {

namespace {

using Records = std::vector<const Record*>;

Vector size_of(const Query& query) {
  Problem whole = query.problem;
  whole.generators.insert(whole.generators.end(), query.polynomials.begin(),
                          query.polynomials.end());
  return complexity(whole);
}

std::set<std::string> marks_of(const Cause& cause, Traits (*among)(const Traits&) = marks_among) {
  std::set<std::string> names;
  for (const auto& [name, value] : among(cause.needs.value_or(Traits{}))) names.insert(name);
  return names;
}

bool has_what_it_needs(const Cause& cause, const Cause& other) {
  return other.needs && meets(traits_of(cause.shown[0]->smallest()), *other.needs);
}

std::size_t sizes_beyond_one(const Traits& needs) {
  return static_cast<std::size_t>(
      std::ranges::count_if(needs, [](const auto& need) { return need.second > 1; }));
}

// Whether b needs what a does, and perhaps more that is only an accident of its shrinking.
bool needs_alike(const Cause& a, const Cause& b) {
  const std::set<std::string> of_a = marks_of(a, rare_marks_among);
  const std::set<std::string> of_b = marks_of(b, rare_marks_among);
  if (of_a != of_b)
    return !of_a.empty() && std::ranges::includes(of_b, of_a) && has_what_it_needs(b, a);
  if (!of_a.empty() || has_what_it_needs(b, a)) return true;
  // One bare threshold, as of three variables, is no accident.
  const bool is_bare = sizes_beyond_one(*a.needs) == 1 || sizes_beyond_one(*b.needs) == 1;
  return marks_of(a) == marks_of(b) && (!is_bare || has_what_it_needs(a, b));
}

// Without experiments, failures are taken for one if they agree in field, order and elimination.
bool look_alike(const Record& a, const Record& b) {
  const auto looks = [](const Record& record) {
    const Problem& problem = record.smallest().query.problem;
    return std::tuple(problem.field.is_rational(), problem.order.kind, problem.eliminate.empty());
  };
  return a.reproduced == b.reproduced && (!a.reproduced || looks(a) == looks(b));
}

bool needs_the_unseen(const Cause& cause) {
  return cause.needs && !unseen_among(*cause.needs).empty();
}

bool are_one(const Cause& a, const Cause& b) {
  const Record& x = *a.shown[0];
  const Record& y = *b.shown[0];
  const Signature s = signature_of(x);
  const Signature t = signature_of(y);
  if (!a.needs || !b.needs) return !a.needs && !b.needs && s == t && look_alike(x, y);
  if (x.outcome != y.outcome || !needs_alike(a, b)) return false;
  if (needs_the_unseen(a) != needs_the_unseen(b)) return false;
  if (s == t) return true;
  const bool fail_together =
      std::ranges::count(x.also, y.operation) + std::ranges::count(y.also, x.operation) > 0;
  if (x.outcome != Outcome::wrong) return x.reason == y.reason && s.text == t.text && fail_together;
  const bool is_marked = !marks_of(a).empty();
  const bool is_trivial = !is_marked && sizes_beyond_one(*a.needs) == 0;
  if (x.operation != y.operation) return fail_together && (x.reason == y.reason || !is_trivial);
  // They differ in whether the answer is empty. One fault does both on inputs of about one size.
  const auto terms = [](const Record& record) { return size_of(record.smallest().query)[0]; };
  return is_marked || (x.reason == y.reason && terms(y) <= terms(x) * 2);
}

// A size that b has is not refuted, even if no experiment has shown that b needs it.
Traits needs_of_both(const Cause& a, const Cause& b) {
  Traits of_b = *b.needs;
  if (signature_of(*a.shown[0]) == signature_of(*b.shown[0])) {
    const Traits traits = traits_of(b.shown[0]->smallest());
    for (const Trait& trait : all_traits()) {
      if (trait.kind == TraitKind::size && traits.contains(trait.name))
        of_b.emplace(trait.name, traits.at(trait.name));
    }
  }
  return in_common(*a.needs, of_b);
}

bool accounts_for(const Cause& cause, const Record* failure, const Traits& traits) {
  return std::ranges::count(cause.shown, failure) > 0 ||
         (cause.needs && meets(traits, *cause.needs));
}

// A shrunk failure, and those of its signature to which its shrinking slid.
std::vector<Cause> causes_shown_by(const Record& record) {
  std::vector<Cause> causes{{{&record}, record.needs}};
  for (const Record& other : record.further) {
    if (other.needs && signature_of(other) == signature_of(record))
      causes.push_back({{&other}, other.needs});
  }
  return causes;
}

std::vector<Traits> traits_of_each(const Records& failures) {
  std::vector<Traits> all;
  all.reserve(failures.size());
  for (const Record* record : failures) all.push_back(traits_of(*record->failure));
  return all;
}

// For each mark that some failure has, the smallest such failure. A shard finds it among its own.
std::vector<std::pair<std::string, std::size_t>> probes_among(const Records& failures,
                                                              const std::vector<Traits>& traits) {
  std::map<std::string, std::pair<Vector, std::size_t>> smallest;
  for (std::size_t k = 0; k < failures.size(); ++k) {
    const std::pair candidate(size_of(failures[k]->failure->query), k);
    for (const auto& [name, value] : marks_among(traits[k])) {
      auto& kept = smallest.try_emplace(name, candidate).first->second;
      kept = std::min(kept, candidate);
    }
  }
  std::vector<std::pair<std::string, std::size_t>> probes;
  for (const Trait& trait : all_traits()) {
    if (auto mark = smallest.extract(trait.name))
      probes.emplace_back(trait.name, mark.mapped().second);
  }
  for (const auto& [option, failure] : smallest) probes.emplace_back(option, failure.second);
  return probes;
}

class Search {
 public:
  Search(const Records& failures, std::size_t allowance, const Shrink& shrink)
      : failures_(failures),
        traits_(traits_of_each(failures)),
        allowance_(allowance),
        shrink_(shrink) {
    for (std::size_t k = 0; k < failures.size(); ++k) {
      if (failures[k]->needs) explained_.push_back(k);
    }
  }

  std::vector<Cause> run() {
    for (std::size_t k = 0; k < failures_.size() && taken_.size() < allowance_; ++k) {
      // Whether a failure needs a seed or an earlier query shows only when it is shrunk.
      if (const Cause* cause = cause_of(k); cause == nullptr || needs_the_unseen(*cause))
        take(k, false);
    }
    for (const auto& [mark, k] : probes_among(failures_, traits_)) {
      const auto needs_it = [&name = mark](const Cause& c) { return marks_of(c).contains(name); };
      if (taken_.size() < allowance_ && !taken_.contains(k) &&
          std::ranges::none_of(causes_, needs_it))
        take(k, true);
    }
    if (causes_.empty()) causes_ = causes_shown_by(*failures_.front());
    for (std::size_t k = 0; k < failures_.size(); ++k) {
      if (Cause* cause = cause_of(k)) cause->failures.push_back(failures_[k]);
    }
    return std::move(causes_);
  }

 private:
  // The one to which it was shrunk, or else the one that needs most.
  Cause* cause_of(std::size_t k) {
    Cause* best = nullptr;
    for (Cause& cause : causes_) {
      if (std::ranges::count(cause.shown, failures_[k]) > 0) return &cause;
      if (best != nullptr && !needs_the_unseen(*best) && needs_the_unseen(cause)) continue;
      if (accounts_for(cause, failures_[k], traits_[k])) best = &cause;
    }
    return best;
  }

  void take(std::size_t k, bool is_probe) {
    if (shrink_) shrink_(k, is_probe);
    if (!failures_[k]->shrunk && !is_probe) k = stand_in_for(k);
    if (!failures_[k]->shrunk || !taken_.insert(k).second) return;
    std::ranges::move(causes_shown_by(*failures_[k]), std::back_inserter(singles_));
    causes_ = joined(singles_);
  }

  // A shard leaves a failure unshrunk if another of its own accounts for it.
  std::size_t stand_in_for(std::size_t k) const {
    for (const std::size_t other : explained_) {
      for (const Cause& cause : causes_shown_by(*failures_[other])) {
        if (accounts_for(cause, failures_[k], traits_[k])) return other;
      }
    }
    return k;
  }

  const Records& failures_;
  const std::vector<Traits> traits_;
  const std::size_t allowance_;
  const Shrink& shrink_;
  std::vector<std::size_t> explained_;  // Before the search began.
  std::set<std::size_t> taken_;
  std::vector<Cause> singles_;  // One for each result of shrinking.
  std::vector<Cause> causes_;
};

}  // namespace

std::vector<Cause> causes_of(const Records& failures, std::size_t allowance, const Shrink& shrink) {
  return Search(failures, allowance, shrink).run();
}

void shrink_as_a_shard(const Records& failures, std::size_t allowance, const Shrink& shrink) {
  if (allowance == 0) return;
  causes_of(failures, allowance, shrink);
  for (std::size_t k = 0; k < std::min(allowance, failures.size()); ++k) shrink(k, true);
  if (allowance == 1) return;
  for (const auto& [mark, k] : probes_among(failures, traits_of_each(failures))) shrink(k, true);
}

// Those that need least come first, and take in the others.
std::vector<Cause> joined(std::vector<Cause> causes) {
  std::ranges::stable_sort(causes, {}, [](const Cause& cause) {
    return std::tuple(marks_of(cause, rare_marks_among).size(), marks_of(cause).size(),
                      size_of(cause.shown[0]->smallest().query));
  });
  std::vector<Cause> fewer;
  for (Cause& cause : causes) {
    const auto same =
        std::ranges::find_if(fewer, [&](const Cause& c) { return are_one(c, cause); });
    if (same == fewer.end()) {
      fewer.push_back(std::move(cause));
      continue;
    }
    if (same->needs) same->needs = needs_of_both(*same, cause);
    same->shown.insert(same->shown.end(), cause.shown.begin(), cause.shown.end());
    same->failures.insert(same->failures.end(), cause.failures.begin(), cause.failures.end());
  }
  return fewer;
}

}  // namespace gbref::differential
