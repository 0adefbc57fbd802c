#include "ref/f4/f4.hpp"

#include "ref/f4/exact_echelon.hpp"
#include "ref/f4/word_echelon.hpp"
#include "ref/groebner/hilbert.hpp"
#include "ref/groebner/pairs.hpp"

namespace gbref {

namespace {

class Rounds {
 public:
  // The generators are marked, and there is at least one.
  Rounds(Polynomials generators, const Order& order, Budget& budget, Sharing& sharing)
      : ring_(generators.front().ring()),
        word_field_(WordPrime::of(ring_.field)),
        prime_(word_field_.value_or(WordPrime(WordPrime::largest))),
        order_(order),
        budget_(budget),
        sharing_(sharing),
        pairs_(order, budget),
        generators_(generators.size()),
        by_degree_(compares_degrees_first(order)),
        may_be_regular_(generators_ <= ring_.variables &&
                        (by_degree_ || are_homogeneous(generators))) {
    std::stable_sort(generators.begin(), generators.end(),
                     [](const auto& f, const auto& g) { return f.degree() < g.degree(); });
    // Generators are rows to be reduced, and never reducers.
    for (const Polynomial& f : generators) {
      store(f);
      polynomials_.retire(polynomials_.size() - 1);
    }
  }

  Basis run() {
    while (!pairs_.empty() || taken_ < generators_) {
      Exponent d = taken_ < generators_ ? polynomials_[taken_].degree() : max_exponent;
      if (!pairs_.empty()) d = std::min(d, pairs_.top().sugar);
      // The largest lead comes first, so that a lead that divides it will supersede it.
      for (const Polynomial& h : round(d)) {
        if (h.is_constant()) return {order_, {h}};
        if (h.degree() < d) may_be_regular_ = false;
        store(h);
        // Where the degree falls, following it at once is Faugère's normal strategy.
        const Exponent sugar = by_degree_ ? h.degree() : std::max(d, h.degree());
        for (const std::size_t i : pairs_.add(h, sugar)) polynomials_.retire(generators_ + i);
      }
    }
    Polynomials minimal;
    for (const std::size_t i : pairs_.active()) minimal.push_back(polynomials_[generators_ + i]);
    return interreduce(std::move(minimal), order_, budget_);
  }

 private:
  void store(const Polynomial& f) {
    polynomials_.add(f);
    budget_.spend(f.words());
    residues_.push_back(monic_residues(f, prime_));
  }

  // The new elements that the pairs and generators of degree d give.
  Polynomials round(Exponent d) {
    MacaulayMatrix matrix(polynomials_, budget_);
    while (!pairs_.empty() && pairs_.top().sugar == d) {
      const Monomial lcm = pairs_.top().lcm;
      std::vector<std::size_t> halves;
      while (!pairs_.empty() && pairs_.top().sugar == d && pairs_.top().lcm == lcm) {
        const Pair pair = pairs_.pop();
        halves.insert(halves.end(), {generators_ + pair.i, generators_ + pair.j});
      }
      std::sort(halves.begin(), halves.end());
      halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
      matrix.add_s_polynomials(lcm, halves);
    }
    while (taken_ < generators_ && polynomials_[taken_].degree() == d) {
      matrix.add_generator(taken_++);
    }
    matrix.complete(order_);
    if (!word_field_) return reduce_exactly(matrix, d);
    WordEchelon echelon(matrix, residues_, prime_, budget_);
    sharing_.built += matrix.entries();
    sharing_.used += echelon.terms_used();
    return echelon.new_polynomials();
  }

  // Over Q, the rows that are independent modulo a prime go first. That decides only the sequence:
  // every other row is reduced exactly too, unless the Hilbert series proves that it gives zero.
  Polynomials reduce_exactly(const MacaulayMatrix& matrix, Exponent d) {
    const std::vector<Multiple>& rows = matrix.rows();
    std::vector<bool> promising(rows.size(), true);
    if (ring_.field.is_rational() && rows.size() > 1 &&
        matrix.width() > budget_.threshold(32U, 0U)) {
      promising = WordEchelon(matrix, residues_, prime_, budget_).independent();
    }
    ExactEchelon echelon(matrix, ring_.field, budget_);
    Work others = 0;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      if (promising[r]) {
        echelon.add(rows[r]);
      } else {
        others += matrix.reducers().size() * matrix.polynomial(rows[r]).words();
      }
    }
    Polynomials found = echelon.new_polynomials();
    if (others > 0 && spans_all_it_can(found, d, others)) return found;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      if (!promising[r]) echelon.add(rows[r]);
    }
    return echelon.new_polynomials();
  }

  // Whether the leads span as much, up to degree d, as any forms of the generators' degrees could
  // (Traverso, "Hilbert functions and the Buchberger algorithm"). A regular sequence spans most.
  // Until a degree falls, the rounds are those of the homogenized generators, with the same leads.
  bool spans_all_it_can(const Polynomials& found, Exponent d, Work max_work) {
    const auto fell = [d](const Polynomial& h) { return h.degree() < d; };
    if (!may_be_regular_ || d > 500 || std::ranges::any_of(found, fell)) return false;
    std::vector<Monomial> leads;
    for (const Polynomial& h : found) leads.push_back(to_monomial(h.lead()));
    for (const std::size_t i : pairs_.active()) {
      leads.push_back(to_monomial(polynomials_[generators_ + i].lead()));
    }
    std::vector<Monomial> regular(generators_, Monomial(generators_));
    for (std::size_t i = 0; i < generators_; ++i) regular[i][i] = polynomials_[i].degree();
    const std::optional<Series> numerator = attempt(
        budget_, max_work, [&](Budget& share) { return series_numerator(leads, d, share); });
    if (!numerator) return false;
    may_be_regular_ = *numerator == series_numerator(regular, d, budget_);
    return may_be_regular_;
  }

  Ring ring_;
  std::optional<WordPrime> word_field_;
  WordPrime prime_;
  const Order& order_;
  Budget& budget_;
  Sharing& sharing_;
  PairQueue pairs_;
  std::size_t generators_;
  std::size_t taken_ = 0;  // Of the generators.
  bool by_degree_;
  bool may_be_regular_;
  Divisors polynomials_;  // The generators, and then the elements as they were found.
  std::vector<std::vector<Residue>> residues_;
};

}  // namespace

BasisMethod f4_rounds(Sharing& sharing) {
  return [&sharing](const Polynomials& generators, const Order& order, Budget& budget) -> Basis {
    Polynomials nonzero = marked(generators, order);
    if (nonzero.empty()) return {order, {}};
    return Rounds(std::move(nonzero), order, budget, sharing).run();
  };
}

}  // namespace gbref
