#include "ref/walk/marked_basis.hpp"

#include "ref/groebner/buchberger.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {

MarkedBasis::MarkedBasis(const Basis& start, Order target, Budget& budget)
    : order_(start.order),
      target_(std::move(target)),
      budget_(budget),
      elements_(start.elements),
      count_(start.elements.size()) {
  for (std::size_t i = 0; i < count_; ++i) {
    budget.spend((8 + elements_[i].size()) * (1 + order_.variables() / 4));
    tails_.assign(i, elements_[i]);
  }
}

MarkedBasis::Places MarkedBasis::cross(const Face& face, const Places& moving, Lift lift,
                                       std::optional<Step>* shown) {
  const Order next = Order::refine(face.rows, target_);
  budget_.spend(8 * next.variables() * next.variables() * product_work(next.words(), next.words()));

  // 1. The initial forms.
  forms_.clear();
  for (const std::size_t i : moving) {
    budget_.spend(elements_[i].size() * (order_.words() + next.variables() / 4));
    forms_.emplace(i, initial_form_on(face, elements_[i]));
  }

  // 2. Their basis. They are homogeneous for W, so on them the target compares as (W | target)
  // does.
  const auto [gone, fresh] = face.facet ? complete_on_facet(moving) : complete_on_face();

  // 3. The lift.
  Polynomials lifts;
  for (const Polynomial& h : fresh) lifts.push_back(lifted(h, lift));

  if (shown != nullptr) {
    Step& step = shown->emplace(Step{face, {}, {}, {}, {next, {}}});
    for (const std::size_t i : places()) {
      step.initial_forms.push_back(form(i));
      if (std::ranges::binary_search(gone, i)) continue;
      step.initial_basis.push_back(form(i));
      step.lifted.push_back(elements_[i]);
    }
    step.initial_basis.insert(step.initial_basis.end(), fresh.begin(), fresh.end());
    step.lifted.insert(step.lifted.end(), lifts.begin(), lifts.end());
  }

  // 4. The interreduction.
  order_ = next;
  Places changed = interreduce(gone, lifts);
  if (shown != nullptr) (*shown)->basis = basis();
  return changed;
}

Polynomial MarkedBasis::form(std::size_t place) const {
  const auto found = forms_.find(place);
  return found != forms_.end() ? found->second : elements_[place].marked_term();
}

// On a facet the forms are nearly all monomials, and need no clever strategy.
MarkedBasis::Exchange MarkedBasis::complete_on_facet(const Places& moving) {
  if (!marks_) {
    marks_.emplace(target_, budget_);
    place_of_mark_ = places();
    mark_at_place_.assign(elements_.size(), 0);
    for (const std::size_t i : place_of_mark_) {
      mark_at_place_[i] = marks_->size();
      marks_->add_monomial(elements_[i].marked_term());
    }
  }
  Exchange exchange{moving, {}};
  Polynomials generators;
  for (const std::size_t i : moving) {
    marks_->withdraw(mark_at_place_[i]);
    generators.push_back(form(i).sorted(target_));
  }
  const std::size_t old_marks = marks_->size();
  for (const std::size_t mark : marks_->run(std::move(generators))) {
    if (mark < old_marks) exchange.gone.push_back(place_of_mark_[mark]);
  }
  std::ranges::sort(exchange.gone);
  for (std::size_t mark = old_marks; mark < marks_->size(); ++mark) {
    place_of_mark_.push_back(mark_at_place_.size());
    if (!marks_->is_active(mark)) continue;
    mark_at_place_.push_back(mark);
    exchange.fresh.push_back((*marks_)[mark]);
    marks_->drop_tail(mark);
  }
  return exchange;
}

// Every element gets a new place, since H's own sequence keeps the next step's cofactors short.
MarkedBasis::Exchange MarkedBasis::complete_on_face() {
  marks_.reset();
  Polynomials forms;
  for (const std::size_t i : places()) forms.push_back(form(i));
  return {places(), buchberger(forms, target_, budget_).elements};
}

// A polynomial of the ideal whose initial form is h, with the same mark.
Polynomial MarkedBasis::lifted(const Polynomial& h, Lift lift) const {
  // Both lifts take an initial form back to its own polynomial.
  if (const std::optional<std::size_t> i = elements_.find(h.lead());
      i && equal(elements_[*i].lead(), h.lead()) && form(*i) == h)
    return elements_[*i];
  Accumulator sum(h.ring(), budget_);
  if (lift == Lift::remainder) {
    sum.add(h);
    sum.add(remainder(h, elements_, order_, budget_), {-1});
    return sum.take_marked(h.lead());
  }
  // The initial forms are a Gröbner basis for the old order (FJLT Prop. 3.2(i)). Each multiple of a
  // form that is taken from h gives the same multiple of its polynomial.
  Accumulator rest(h.ring(), budget_, &order_);
  rest.add(h);
  while (const std::optional<std::size_t> i = next_divisible(rest, elements_, budget_)) {
    const Polynomial& g = elements_[*i];
    sum.add(g, rest.coefficient(), difference(rest.monomial(), g.lead()));
    rest.cancel(form(*i));
  }
  ensure(rest.is_zero(), "the initial forms generate their basis");
  return sum.take_marked(h.lead());
}

// Only a lift can be unreduced, or have a lead that divides another element's term. Only smaller
// leads divide a polynomial's terms, so one pass upwards is enough.
MarkedBasis::Places MarkedBasis::interreduce(const Places& gone, const Polynomials& lifts) {
  for (const std::size_t i : gone) {
    elements_.retire(i);
    tails_.remove(i);
  }
  count_ = count_ + lifts.size() - gone.size();
  Places changed;
  for (const Polynomial& g : lifts) {
    for (const std::size_t i : tails_.reducible_by(g, elements_, budget_)) {
      tails_.remove(i);
      changed.push_back(i);
    }
    changed.push_back(elements_.size());
    elements_.add(g);
  }
  std::ranges::sort(changed, [&](std::size_t i, std::size_t j) {
    return order_.less(elements_[i].lead(), elements_[j].lead());
  });
  for (const std::size_t i : changed) {
    elements_.replace(i, reduce_tail(elements_[i], elements_, order_, budget_));
    tails_.assign(i, elements_[i]);
  }
  changed.insert(changed.end(), gone.begin(), gone.end());
  return changed;
}

Basis MarkedBasis::basis() const {
  Basis result{order_, {}};
  result.elements.reserve(count_);
  for (const std::size_t i : places()) result.elements.push_back(elements_[i]);
  return result;
}

}  // namespace gbref
