// A polynomial under construction: the one place where sums and products are computed.
#pragma once

#include "ref/algebra/budget.hpp"
#include "ref/algebra/monomial_table.hpp"
#include "ref/algebra/polynomial.hpp"

namespace gbref {

// Like terms meet in a hash table, so adding a multiple of f costs one look-up a term of f. Given
// an order, a heap finds the largest term, so the order is consulted once for each distinct
// monomial and not once an operation. The budget and the order must outlive the accumulator.
class Accumulator {
 public:
  Accumulator(const Ring& ring, Budget& budget, const Order* order = nullptr);

  void add(const Term& term);
  void add(const Polynomial& f, const Fraction& c = {1});            // += c·f
  void add(const Polynomial& f, const Fraction& c, MonomialView m);  // += c·m·f
  void add_product(const Polynomial& f, const Polynomial& g);        // += f·g
  // += c·m times the unmarked terms of f made monic.
  void add_tail(const Polynomial& f, const Integer& c, MonomialView m);

  // The rest serves division, and needs an order. `next` moves on to the largest nonzero term not
  // yet visited, among those for whose monomials `find` gives a number, which comes back. Nothing
  // as large may be added afterwards. `find` is asked once for each monomial, and the terms that it
  // passes over are never put in sequence.
  template <typename Find>
  std::optional<std::size_t> next(Find find) {
    for (; seen_ < size(); ++seen_) {
      if (const std::optional<std::size_t> found = find(table_[seen_])) enqueue(seen_, *found);
    }
    return dequeue();
  }
  void pass_over_first() { seen_ = 1; }  // The term that was added first will not be visited.
  MonomialView monomial() const { return table_[current_]; }
  Fraction coefficient() const { return ring_.field.quotient(numerators_[current_], denominator_); }
  // Subtracts the multiple of g whose marked term is the current term; the multiplier goes to
  // `quotient`. A term that is not cancelled stays in the result.
  void cancel(const Polynomial& g, Accumulator* quotient = nullptr);

  std::size_t size() const { return numerators_.size(); }  // An upper bound on the terms.
  bool is_zero();
  // The result; sorted, given an order. The accumulator is spent.
  Polynomial take();
  Polynomial take_unsorted() { return take(nonzero_terms(), false); }
  // Monic and marked, but not sorted: by the given monomial, or else by the leading one.
  Polynomial take_marked(std::optional<MonomialView> mark = std::nullopt);

  bool next();  // Both only for older programs; see ref/released/.
  Polynomial take_monic();

 private:
  using Index = MonomialTable::Index;
  struct Waiting {
    Order::Key key;
    Index index;
    std::size_t found;
  };

  auto heap_order() const;
  Integer over_common_denominator(const Fraction& c);
  void scale(const Integer& factor);
  void add_terms(const Polynomial& f, std::size_t first, const Integer& c, MonomialView m);
  void enqueue(Index index, std::size_t found);
  std::optional<std::size_t> dequeue();
  void tidy();
  std::vector<Index> nonzero_terms();
  std::vector<Index> sorted_terms();
  Polynomial take(const std::vector<Index>& terms, bool monic);

  Ring ring_;
  Budget& budget_;
  const Order* order_;
  Monomial one_;
  Monomial multiplier_;

  std::vector<Integer> numerators_;  // The value is Σ numerators_[i] · monomial i / denominator_.
  MonomialTable table_;
  Integer denominator_ = 1;
  std::size_t tidy_words_ = 1;  // The denominator's size when content was last removed.

  std::vector<Waiting> heap_;
  Index seen_ = 0;  // The terms before this one are in the heap, or done with.
  std::size_t cancelled_ = 0;
  Index current_ = 0;
};

}  // namespace gbref
