#include "ref/walk/carried_basis.hpp"

#include "ref/routes/direct.hpp"

namespace gbref {

Polynomial InitialForms::operator[](std::size_t place) const {
  const auto found = longer.find(place);
  return found != longer.end() ? found->second : elements[place].marked_term();
}

CarriedBasis::CarriedBasis(const Basis& start, Order target, const FacePreorder& preorder,
                           Budget& budget)
    : order_(start.order), target_(std::move(target)), budget_(budget), candidates_({preorder}) {
  assign(start);
}

void CarriedBasis::assign(const Basis& basis) {
  order_ = basis.order;
  elements_ = Divisors(basis.elements);
  tails_ = {};
  for (std::size_t i = 0; i < elements_.size(); ++i) {
    budget_.spend((8 + elements_[i].size()) * (1 + order_.variables() / 4));
    tails_.assign(i, elements_[i]);
  }
  room_ = 2 * elements_.size() + budget_.threshold<std::size_t>(128, 0);
  candidates_.clear();
  candidate_at_.clear();
  changed_ = places();
  marks_.reset();
}

Basis CarriedBasis::basis() const {
  Basis result{order_, {}};
  for (const std::size_t i : places()) result.elements.push_back(elements_[i]);
  return result;
}

std::optional<Monomial> CarriedBasis::compute_last_w() {
  if (elements_.size() > room_) assign(basis());
  candidate_at_.resize(elements_.size());
  const FacePreorder preorder = candidates_.key_comp().preorder;
  for (const std::size_t i : std::exchange(changed_, {})) {
    if (const auto old = std::exchange(candidate_at_[i], std::nullopt)) candidates_.erase(*old);
    if (!elements_.is_active(i)) continue;
    std::optional<Monomial> v = preorder.least_candidate(elements_[i], budget_);
    if (!v) continue;
    budget_.spend(32 + 8 * v->size());
    candidate_at_[i] = candidates_.emplace(std::move(*v), i);
  }
  if (candidates_.empty()) return std::nullopt;
  return candidates_.begin()->first;
}

// On the facet of w only multiples of w tie, and each is its element's least candidate. A face that
// did not come from Compute_last_w has no such list.
CarriedBasis::Places CarriedBasis::places_that_tie_on(const Face& face) const {
  if (!face.facet || candidates_.empty()) return places();
  const auto& w = candidates_.begin()->first;
  const Before before = candidates_.key_comp();
  Places found;
  for (auto v = candidates_.begin(); v != candidates_.end() && !before(w, v->first); ++v)
    found.push_back(v->second);
  return found;
}

InitialForms CarriedBasis::initial_forms(const Face& face) const {
  InitialForms forms{elements_, {}};
  for (const std::size_t i : places_that_tie_on(face)) {
    budget_.spend(elements_[i].size() * (order_.words() + order_.variables() / 4));
    Polynomial form = initial_form(elements_[i], face.rows);
    if (form.size() > 1) forms.longer.emplace(i, std::move(form));
  }
  return forms;
}

// Forms on a facet, and binomials, need no clever strategy. Otherwise all elements are exchanged,
// since H's own sequence keeps the next cofactors short.
Exchange CarriedBasis::reduced_basis_of(const InitialForms& forms, const Face& face) {
  const auto is_binomial = [](const auto& entry) { return entry.second.size() == 2; };
  if (face.facet || std::ranges::all_of(forms.longer, is_binomial))
    return complete_beside_marks(forms);
  marks_.reset();
  Polynomials all;
  for (const std::size_t i : places()) all.push_back(forms[i]);
  return {places(), buchberger(all, target_, budget_).elements};
}

// Nearly all forms are marked terms, so those stay in one completion from step to step.
Exchange CarriedBasis::complete_beside_marks(const InitialForms& forms) {
  if (!marks_) {
    marks_.emplace(target_, budget_);
    mark_at_.resize(elements_.size());
    for (const std::size_t i : places()) {
      mark_at_[i] = marks_->size();
      marks_->add_monomial(elements_[i].marked_term());
    }
  }
  Exchange h;
  Polynomials generators;
  for (const auto& [place, form] : forms.longer) {
    h.gone.push_back(place);
    marks_->withdraw(mark_at_[place]);
    generators.push_back(form.sorted(target_));
  }
  const std::size_t old_marks = marks_->size();
  for (const std::size_t mark : marks_->run(std::move(generators))) {
    if (mark < old_marks) h.gone.push_back(elements_.find((*marks_)[mark].lead()).value());
  }
  for (std::size_t mark = old_marks; mark < marks_->size(); ++mark) {
    if (!marks_->is_active(mark)) continue;
    mark_at_.push_back(mark);
    h.fresh.push_back((*marks_)[mark]);
    marks_->drop_tail(mark);
  }
  return h;
}

// Only a lift can be unreduced, or have a lead that divides another element's term. Only smaller
// leads divide a polynomial's terms, so one pass upwards is enough.
void CarriedBasis::autoreduce(const Places& gone, const Polynomials& lifts, const Face& face) {
  order_ = Order::refine(face.rows, target_);
  const std::size_t n = order_.variables();
  budget_.spend(8 * n * n * product_work(order_.words(), order_.words()));
  for (const std::size_t i : gone) {
    elements_.retire(i);
    tails_.remove(i);
    changed_.push_back(i);
  }
  Places unreduced;
  for (const Polynomial& g : lifts) {
    for (const std::size_t i : tails_.reducible_by(g, elements_, budget_)) {
      tails_.remove(i);
      unreduced.push_back(i);
    }
    unreduced.push_back(elements_.size());
    elements_.add(g);
  }
  std::ranges::sort(unreduced, [&](std::size_t i, std::size_t j) {
    return order_.less(elements_[i].lead(), elements_[j].lead());
  });
  for (const std::size_t i : unreduced) {
    elements_.replace(i, reduce_tail(elements_[i], elements_, order_, budget_));
    tails_.assign(i, elements_[i]);
    changed_.push_back(i);
  }
}

}  // namespace gbref
