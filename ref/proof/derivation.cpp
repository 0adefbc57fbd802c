#include "ref/proof/derivation.hpp"

#include <map>

#include "ref/groebner/pairs.hpp"

namespace gbref {

namespace {

// Buchberger's algorithm, with a lemma for each polynomial that it makes.
class Deriver {
 public:
  Deriver(const Polynomials& generators, Order order, PairSelection selection, Budget& budget)
      : generators_(generators),
        order_(std::move(order)),
        selection_(selection),
        budget_(budget),
        pairs_(order_, budget) {}

  Derivation run(const Polynomials& members) {
    std::multimap<Exponent, std::size_t> waiting;  // The generators, by degree.
    for (std::size_t i = 0; i < generators_.size(); ++i)
      waiting.emplace(generators_[i].degree(), i);
    const auto next_degree = [&] {
      const Exponent d = waiting.empty() ? max_exponent + 1 : waiting.begin()->first;
      return pairs_.empty() ? d : std::min(d, pairs_.top().sugar);
    };
    // The basis need be completed only so far that it reduces the members to zero. That is tried
    // each time that the work has doubled, but briefly: a partial basis can leave huge remainders.
    std::vector<Combination> combinations;
    const auto derive_all = [&](Budget& share) { return derives(members, combinations, share); };
    for (Work next_try = 0;;) {
      const Exponent d = next_degree();
      if (const Work spent = budget_.spent(); d > max_exponent || spent >= next_try) {
        const Work turn = d > max_exponent ? unlimited_work : spent / 4;
        if (attempt(budget_, turn, derive_all).value_or(false)) break;
        next_try = 2 * spent;
      }
      ensure(d <= max_exponent, "only members of the ideal are derived");
      do {
        const bool is_generator = !waiting.empty() && waiting.begin()->first == d;
        take(is_generator ? itself(waiting.extract(waiting.begin()).mapped()) : next_pair());
      } while (selection_ == PairSelection::normal && next_degree() == d);
      admit_fresh(d);
    }
    return without_unused_lemmas(std::move(combinations));
  }

 private:
  // Goes on from the first member that has no combination yet, and says whether all now have one.
  bool derives(const Polynomials& members, std::vector<Combination>& combinations,
               Budget& share) const {
    while (combinations.size() < members.size()) {
      const Polynomial& f = members[combinations.size()];
      Accumulator rest(f.ring(), share, &order_);
      rest.add(f);
      Combination combination = quotients(rest);
      if (!rest.is_zero()) return false;
      combinations.push_back(std::move(combination));
    }
    return true;
  }

  const Polynomial& numbered(std::size_t i) const {
    return i < generators_.size() ? generators_[i] : lemmas_[i - generators_.size()].polynomial;
  }
  Combination itself(std::size_t i) const {
    return {{i, Polynomial::constant(numbered(i).ring(), {1})}};
  }

  Accumulator multiplied_out(const Combination& combination) const {
    Accumulator sum(generators_.front().ring(), budget_, &order_);
    for (const auto& [i, factor] : combination) sum.add_product(factor, numbered(i));
    return sum;
  }

  // Moves on to the next term that can be cancelled, and gives the number of a lemma that does it.
  std::optional<std::size_t> next_reducer(Accumulator& sum) const {
    return sum.next([&](MonomialView m) -> std::optional<std::size_t> {
      budget_.spend(basis_.work());
      if (const auto i = basis_.find(m)) return numbers_[*i];
      const auto same = fresh_.empty() ? fresh_.end() : fresh_.find(to_monomial(m));
      return same == fresh_.end() ? std::nullopt : std::optional(same->second);
    });
  }

  Combination quotients(Accumulator& sum) const {
    std::map<std::size_t, Accumulator> sums;
    while (const auto i = next_reducer(sum)) {
      const Polynomial& g = numbered(*i);
      sum.cancel(g, &sums.try_emplace(*i, g.ring(), budget_).first->second);
    }
    Combination result;
    for (auto& [i, quotient] : sums) result.emplace_back(i, quotient.take());
    return result;
  }

  // `sum` holds the combination's value. Its remainder, made monic, is a lemma with this number.
  std::size_t record_remainder(Accumulator sum, Combination combination) {
    for (const auto& [i, quotient] : quotients(sum)) {
      combination.emplace_back(i, quotient.scaled({-1}));
    }
    const Polynomial r = sum.take();
    for (auto& summand : combination) {
      budget_.spend(8 * product_work(summand.second.words(), r.numerator(0).words()));
      summand.second = summand.second.scaled({r.denominator(), r.numerator(0)});
    }
    lemmas_.push_back({r.monic(), std::move(combination)});
    return generators_.size() + lemmas_.size() - 1;
  }

  std::size_t with_reduced_tail(std::size_t i) {
    Accumulator tail = multiplied_out(itself(i));
    tail.pass_over_first();
    return record_remainder(std::move(tail), itself(i));
  }

  Combination next_pair() {
    const Pair pair = pairs_.pop();
    const Polynomial& f = basis_[pair.i];
    const Polynomial& g = basis_[pair.j];
    return {{numbers_[pair.i], Polynomial(f.ring(), s_multiplier(f, g))},
            {numbers_[pair.j], Polynomial(f.ring(), s_multiplier(g, f)).scaled({-1})}};
  }

  void take(const Combination& combination) {
    // Most remainders are zero, and need no quotients.
    Accumulator trial = multiplied_out(combination);
    while (const auto i = next_reducer(trial)) trial.cancel(numbered(*i));
    if (trial.take_unsorted().is_zero()) return;
    const std::size_t i = record_remainder(multiplied_out(combination), combination);
    fresh_.emplace(to_monomial(numbered(i).lead()), i);
  }

  // Ends a round. The largest lead goes in first, so that a lead that divides it supersedes it.
  void admit_fresh(Exponent d) {
    std::vector<std::size_t*> increasing;
    for (auto& entry : fresh_) increasing.push_back(&entry.second);
    std::sort(increasing.begin(), increasing.end(), [&](auto* i, auto* j) {
      return order_.less(numbered(*i).lead(), numbered(*j).lead());
    });
    for (std::size_t k = 1; k < increasing.size(); ++k) {
      *increasing[k] = with_reduced_tail(*increasing[k]);
    }
    Divisors admitted;
    for (auto number = increasing.rbegin(); number != increasing.rend(); ++number) {
      const Polynomial& h = numbered(**number);
      admitted.add(h);
      basis_.add(h);
      numbers_.push_back(**number);
      const Exponent sugar =
          selection_ == PairSelection::sugar ? std::max(d, h.degree()) : h.degree();
      for (const std::size_t i : pairs_.add(h, sugar)) basis_.retire(i);
    }
    fresh_.clear();
    if (selection_ == PairSelection::normal || admitted.size() == 0) return;
    for (const std::size_t i : pairs_.active()) {
      budget_.spend(1 + basis_[i].size() / 8);
      if (!admitted.reduce_tail_of(basis_[i])) continue;
      numbers_[i] = with_reduced_tail(numbers_[i]);
      basis_.replace(i, numbered(numbers_[i]));
    }
  }

  Derivation without_unused_lemmas(std::vector<Combination> members) {
    const std::size_t first = generators_.size();
    std::vector<bool> used(first + lemmas_.size());
    const auto use = [&](const Combination& combination) {
      for (const auto& summand : combination) used[summand.first] = true;
    };
    std::for_each(members.begin(), members.end(), use);
    for (std::size_t k = lemmas_.size(); k-- > 0;) {
      if (used[first + k]) use(lemmas_[k].combination);
    }
    Derivation result{{}, std::move(members)};
    std::vector<std::size_t> new_number(used.size());
    const auto renumber = [&](Combination& combination) {
      for (auto& summand : combination) summand.first = new_number[summand.first];
    };
    for (std::size_t i = 0; i < used.size(); ++i) {
      new_number[i] = i < first ? i : first + result.lemmas.size();
      if (i < first || !used[i]) continue;
      renumber(result.lemmas.emplace_back(std::move(lemmas_[i - first])).combination);
    }
    std::for_each(result.members.begin(), result.members.end(), renumber);
    return result;
  }

  const Polynomials& generators_;
  Order order_;
  PairSelection selection_;
  Budget& budget_;
  PairQueue pairs_;
  Divisors basis_;
  std::vector<std::size_t> numbers_;  // Of the lemma that each element of the basis is.
  std::vector<Lemma> lemmas_;
  std::map<Monomial, std::size_t> fresh_;  // This round's lemmas, by their leads.
};

}  // namespace

Derivation derive_by(PairSelection selection, const Polynomials& members,
                     const Polynomials& generators, const Order& order, Budget& budget) {
  return Deriver(generators, order, selection, budget).run(members);
}

bool proves(const Derivation& derivation, const Polynomials& members, Polynomials known,
            Budget& budget) {
  const auto gives = [&](const Combination& combination, const Polynomial& f) {
    Accumulator sum(f.ring(), budget);
    for (const auto& [i, factor] : combination) sum.add_product(factor, known.at(i));
    return sum.take() == f;
  };
  for (const Lemma& lemma : derivation.lemmas) {
    if (!gives(lemma.combination, lemma.polynomial)) return false;
    known.push_back(lemma.polynomial);
  }
  return std::ranges::equal(derivation.members, members, gives);
}

std::vector<Polynomials> without_lemmas(const Derivation& derivation, const Ring& ring,
                                        std::size_t generators, Budget& budget) {
  std::vector<Polynomials> lemmas;
  const auto in_generators = [&](const Combination& combination) {
    Polynomials cofactors;
    for (std::size_t i = 0; i < generators; ++i) {
      Accumulator sum(ring, budget);
      for (const auto& [k, factor] : combination) {
        if (k == i) sum.add(factor);
        if (k >= generators) sum.add_product(factor, lemmas[k - generators][i]);
      }
      cofactors.push_back(sum.take());
    }
    return cofactors;
  };
  for (const Lemma& lemma : derivation.lemmas) lemmas.push_back(in_generators(lemma.combination));
  std::vector<Polynomials> members;
  for (const Combination& member : derivation.members) members.push_back(in_generators(member));
  return members;
}

}  // namespace gbref
