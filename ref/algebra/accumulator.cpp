#include "ref/algebra/accumulator.hpp"

#include <utility>

namespace gbref {

Accumulator::Accumulator(const Ring& ring, Budget& budget, const Order* order)
    : ring_(ring), budget_(budget), order_(order), one_(ring.variables), table_(ring.variables) {}

auto Accumulator::heap_order() const {
  return [this](const Waiting& a, const Waiting& b) {
    return order_->less(a.key, table_[a.index], b.key, table_[b.index]);
  };
}

void Accumulator::add(const Term& term) {
  const Integer c = over_common_denominator(term.coefficient);
  budget_.spend(8 + c.words() + ring_.variables);
  table_.prepare(1, degree(term.monomial), 0);
  const Index index = table_.enter(fingerprint_of(term.monomial), term.monomial, one_);
  numerators_.resize(table_.size());
  numerators_[index] += c;
}

void Accumulator::add(const Polynomial& f, const Fraction& c) { add(f, c, one_); }

void Accumulator::add(const Polynomial& f, const Fraction& c, MonomialView m) {
  add_terms(f, 0, over_common_denominator({c.numerator, c.denominator * f.denominator()}), m);
}

void Accumulator::add_tail(const Polynomial& f, const Integer& c, MonomialView m) {
  if (f.size() > 1) add_terms(f, 1, over_common_denominator({c, f.numerator(0)}), m);
}

void Accumulator::add_product(const Polynomial& f, const Polynomial& g) {
  if (f.size() > g.size()) return add_product(g, f);
  const Integer c = over_common_denominator({1, f.denominator() * g.denominator()});
  for (std::size_t i = 0; i < f.size(); ++i) add_terms(g, 0, c * f.numerator(i), f.monomial(i));
}

// Returns a with c = a / denominator_, having enlarged the denominator if need be.
Integer Accumulator::over_common_denominator(const Fraction& c) {
  if (c.denominator == denominator_) return c.numerator;
  budget_.spend(4 * product_work(c.denominator.words(), denominator_.words()));
  Fraction a = ring_.field.quotient(c.numerator * denominator_, c.denominator);
  scale(a.denominator);
  return std::move(a.numerator);
}

// Multiplies the numerators and the denominator alike.
void Accumulator::scale(const Integer& factor) {
  if (factor == 1) return;
  const std::size_t factor_words = factor.words();
  Work work = 0;
  for (Integer& a : numerators_) {
    if (a.is_zero()) continue;
    work += product_work(a.words(), factor_words);
    a *= factor;
  }
  denominator_ *= factor;
  budget_.spend(work + size() / 16);
}

// Adds c·m times the numerators of f from term `first` on.
void Accumulator::add_terms(const Polynomial& f, std::size_t first, const Integer& c,
                            MonomialView m) {
  ensure(f.ring() == ring_, "polynomials that are combined share a ring");
  if (f.is_zero()) return;
  const std::size_t words = f.words() == f.size() ? 1 : f.words() / f.size();
  budget_.spend(f.size() * (product_work(c.words(), words) + ring_.variables / 8));
  table_.prepare(f.size(), degree(m), f.degree());
  const std::size_t known = size();
  if (known + f.size() > numerators_.capacity()) numerators_.reserve(2 * (known + f.size()));
  const Fingerprint shift = fingerprint_of(m);
  // Modulo a prime near 2^31, a few products would fill a word. Sums are kept within ±p² instead.
  const Integer& p = ring_.field.characteristic();
  const std::int64_t square = p > 1 << 24 && p <= INT32_MAX ? p.word() * p.word() : 0;
  for (std::size_t i = first; i < f.size(); ++i) {
    const Index index = table_.enter(shift + f.fingerprint(i), m, f.monomial(i));
    if (index == size()) numerators_.emplace_back();
    Integer& a = numerators_[index];
    a.add_product(c, f.numerator(i));
    if (square != 0 && a.is_word())
      a = a.word() - square * (int{a.word() >= square} - int{a.word() <= -square});
  }
  budget_.spend((size() - known) * (4 + ring_.variables));
}

// In a long division, drops the cancelled terms once they are the great majority, and removes the
// content each time that the denominator has doubled in length.
void Accumulator::tidy() {
  if (cancelled_ > 4096 + 4 * (size() - cancelled_)) {
    std::vector<Integer> numerators;
    MonomialTable table(ring_.variables);
    const auto keep = [&](Index index) {
      const MonomialView m = table_[index];
      table.prepare(1, degree(m), 0);
      const Index kept = table.enter(fingerprint_of(m), m, one_);
      if (kept == numerators.size()) numerators.push_back(std::move(numerators_[index]));
      return kept;
    };
    for (const Index index : nonzero_terms()) keep(index);
    for (Waiting& waiting : heap_) waiting.index = keep(waiting.index);
    numerators_ = std::move(numerators);
    table_ = std::move(table);
    seen_ = static_cast<Index>(size());
    cancelled_ = 0;
  }
  if (denominator_.words() > 2 * tidy_words_ + 4) {
    budget_.spend(8 * product_work(denominator_.words(), denominator_.words()) + size());
    ring_.field.normalize(numerators_, denominator_);
    tidy_words_ = denominator_.words();
  }
}

void Accumulator::enqueue(Index index, std::size_t found) {
  budget_.spend(8 * order_->words());
  if (heap_.empty()) heap_.reserve(16);
  heap_.push_back({order_->key(table_[index]), index, found});
  std::push_heap(heap_.begin(), heap_.end(), heap_order());
}

std::optional<std::size_t> Accumulator::dequeue() {
  if (!heap_.empty()) tidy();
  while (!heap_.empty()) {
    std::pop_heap(heap_.begin(), heap_.end(), heap_order());
    const Waiting largest = heap_.back();
    heap_.pop_back();
    current_ = largest.index;
    ring_.field.reduce(numerators_[current_]);
    if (!numerators_[current_].is_zero()) return largest.found;
    ++cancelled_;
  }
  return std::nullopt;
}

void Accumulator::cancel(const Polynomial& g, Accumulator* quotient) {
  ++cancelled_;
  Integer a = std::exchange(numerators_[current_], 0);
  if (g.size() == 1 && quotient == nullptr) return;
  multiplier_.resize(ring_.variables);
  for (std::size_t i = 0; i < ring_.variables; ++i) multiplier_[i] = monomial()[i] - g.lead()[i];
  budget_.spend(4 * product_work(a.words(), g.numerator(0).words()));
  Fraction c = ring_.field.quotient(std::move(a), g.numerator(0));
  scale(c.denominator);
  if (quotient != nullptr) {
    quotient->add(Term{{c.numerator * g.denominator(), denominator_}, multiplier_});
  }
  add_terms(g, 1, -std::move(c.numerator), multiplier_);
}

bool Accumulator::is_zero() {
  budget_.spend(32);  // For having been set up.
  return std::ranges::all_of(numerators_, [&](Integer& a) {
    ring_.field.reduce(a);
    return a.is_zero();
  });
}

std::vector<Accumulator::Index> Accumulator::nonzero_terms() {
  std::vector<Index> terms;
  terms.reserve(size());
  for (Index index = 0; index < size(); ++index) {
    ring_.field.reduce(numerators_[index]);
    if (!numerators_[index].is_zero()) terms.push_back(index);
  }
  return terms;
}

std::vector<Accumulator::Index> Accumulator::sorted_terms() {
  std::vector<Index> terms = nonzero_terms();
  if (order_ == nullptr || terms.size() <= 1) return terms;
  budget_.spend(8 * terms.size() * order_->words());
  heap_.clear();
  for (const Index index : terms) heap_.push_back({order_->key(table_[index]), index, 0});
  std::sort(heap_.rbegin(), heap_.rend(), heap_order());
  for (std::size_t i = 0; i < terms.size(); ++i) terms[i] = heap_[i].index;
  return terms;
}

Polynomial Accumulator::take() { return take(sorted_terms(), false); }

Polynomial Accumulator::take_marked(std::optional<MonomialView> mark) {
  std::vector<Index> terms = nonzero_terms();
  const auto is_mark = [&](Index index) { return equal(table_[index], *mark); };
  const auto less = [&](Index a, Index b) { return order_->less(table_[a], table_[b]); };
  const auto first = mark ? std::find_if(terms.begin(), terms.end(), is_mark)
                          : std::max_element(terms.begin(), terms.end(), less);
  ensure(!mark || first != terms.end(), "a mark is a term");
  if (!terms.empty()) std::iter_swap(terms.begin(), first);
  return take(terms, true);
}

Polynomial Accumulator::take(const std::vector<Index>& terms, bool monic) {
  std::vector<Integer> numerators(terms.size());
  std::vector<Exponent> exponents(terms.size() * ring_.variables);
  for (std::size_t i = 0; i < terms.size(); ++i) {
    numerators[i] = std::move(numerators_[terms[i]]);
    std::ranges::copy(table_[terms[i]], exponents.data() + i * ring_.variables);
  }
  if (monic && !numerators.empty()) denominator_ = numerators.front();
  const std::size_t words = denominator_.words();
  budget_.spend(64 + (8 + numerators.size()) * product_work(words, words));
  return {ring_, std::move(numerators), std::move(denominator_), std::move(exponents)};
}

}  // namespace gbref
