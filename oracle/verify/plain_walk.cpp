// The plain reference's check of the fault in a walk. The fault names a reading of its step: the
// cone before it, the face, and the cone after it. The check is made under that reading, and it is
// independent only if the trace leaves room for no other.
#include "oracle/verify/plain_side.hpp"
#include "oracle/verify/walk_verdict.hpp"

namespace gbref {

namespace {

plain::Order plain_matrix(const Matrix& rows) {
  plain::Order order;
  for (const Vector& row : rows) order.push_back(to_plain(row));
  return order;
}

// In a reduced basis no lead divides another term. Nothing unless that leaves one choice of leads.
std::optional<plain::Basis> only_marking(const plain::Ring& ring, const plain::Ideal& list) {
  std::vector<plain::Exponents> terms;
  for (const plain::Polynomial& f : list) {
    for (const auto& [u, c] : f) terms.push_back(u);
  }
  plain::Basis basis;
  for (const plain::Polynomial& f : list) {
    for (const auto& [u, c] : f) {
      ring.count(1 + terms.size() / 32);
      const auto is_multiple = [&u = u](const auto& v) { return plain::divides(u, v); };
      if (std::ranges::count_if(terms, is_multiple) > 1) continue;
      plain::Marked& g = basis.emplace_back(plain::Marked{u, {}});
      plain::add_multiple(ring, g.terms, plain::inverse(ring, c), plain::Exponents(u.size()), f);
    }
  }
  return basis.size() == list.size() ? std::optional(basis) : std::nullopt;
}

class WalkCheck {
 public:
  WalkCheck(PlainSide& side, const ClaimedWalk& walk, const WalkVerdict& verdict)
      : side_(side),
        walk_(walk),
        fault_(verdict.fault.value()),
        step_(fault_.step < walk.steps.size() ? walk.steps[fault_.step] : ClaimedStep{}),
        face_(plain_matrix(fault_.face)) {
    // A step that picks the walk up again is judged as one that stays where it is.
    if (std::ranges::count(verdict.unplaced, fault_.step) > 0) step_.facet.reset();
  }

  bool holds() {
    if (fault_.move == WalkMove::crossing && is_malformed()) return true;
    if (!fault_.before) return holds_anywhere();
    const plain::Order old_order = plain_matrix(fault_.before->matrix());
    before_ = side_.basis_for(old_order, side_.budget);
    const std::optional<plain::Basis> place = place_after(fault_.step);
    if ((place && !std::ranges::is_permutation(*place, before_)) || !is_the_stated_face())
      return false;
    plain::Order new_order;
    if (fault_.after) {
      new_order = step_.order ? stated_order(*step_.order) : plain_matrix(fault_.after->matrix());
      after_ = side_.basis_for(new_order, side_.budget);
    }
    if (!is_only_reading(place.has_value())) side_.is_independent = false;
    switch (fault_.move) {
      case WalkMove::crossing:
        return crossing_fails();
      case WalkMove::initial_forms:
        return list_fails(step_.initial_forms, forms(before_), old_order, Level::groebner);
      case WalkMove::initial_basis:
        return list_fails(step_.initial_basis, forms(after_), new_order, Level::groebner);
      case WalkMove::lift:
        return fault_.verdict ? list_fails(step_.lifted, after_, new_order, Level::groebner)
                              : is_unlifted();
      case WalkMove::interreduction:
        return list_fails(step_.basis, after_, new_order, Level::reduced);
      default:
        return fault_.step == walk_.steps.size() && stops_early();
    }
  }

 private:
  plain::Order stated_order(const Matrix& rows) const {
    return without_dependent_rows(plain_matrix(rows), side_.n);
  }

  // The polynomial that the witness prints.
  plain::Polynomial shown() const {
    for (const auto& [label, text] : fault_.witness) {
      if (label == "polynomial") return side_.problem.read({text}, side_.budget)[0];
    }
    return {};
  }

  bool is_malformed() const {
    const plain::Weight omega = to_plain(step_.weight.value_or(Vector{1}));
    if (omega.empty() || std::ranges::min(omega) < 0 || std::ranges::max(omega) == 0) return true;
    mpz_class product = 0;
    for (std::size_t j = 0; step_.weight && step_.facet && j < side_.n; ++j)
      product += omega[j] * (*step_.facet)[j].to_mpz();
    if (product != 0 || !step_.order) return product != 0;
    const plain::Order order = stated_order(*step_.order);
    for (std::size_t j = 0; j < side_.n; ++j) {
      plain::Exponents x(side_.n);
      x[j] = 1;
      if (plain::sign(order, x) <= 0) return true;
    }
    return order.size() < side_.n;
  }

  // A wrong result, or a lift outside the ideal, is wrong wherever the walk is.
  bool holds_anywhere() {
    if (fault_.verdict && walk_.basis)
      return witness_holds(side_, plain_terms(*walk_.basis), {Level::reduced, true},
                           *fault_.verdict);
    return step_.lifted && std::ranges::count(plain_terms(*step_.lifted), shown()) > 0 &&
           !side_.contains(shown());
  }

  // The marked basis after so many steps; nothing if they leave it open.
  std::optional<plain::Basis> place_after(std::size_t count) {
    if (count == 0) {
      return side_.basis_for(
          walk_.start ? plain_matrix(walk_.start->matrix()) : side_.problem.start, side_.budget);
    }
    const ClaimedStep& step = walk_.steps.at(count - 1);
    if (step.order) return side_.basis_for(stated_order(*step.order), side_.budget);
    if (auto basis = step.basis ? only_marking(side_.ring, plain_terms(*step.basis)) : std::nullopt)
      return basis;
    const std::optional<plain::Basis> before = step.facet ? place_after(count - 1) : std::nullopt;
    return before ? plain::across_facet(side_.ring, *before, to_plain(*step.facet)) : std::nullopt;
  }

  bool is_the_stated_face() const {
    if (face_.empty() || (!step_.weight && !step_.facet)) return true;
    if (step_.weight) return face_ == plain::Order{to_plain(*step_.weight)};
    return std::ranges::all_of(plain::boundary(side_.ring, before_), [&](const auto& v) {
      return plain::sign(face_, v) == (plain::is_parallel(v, to_plain(*step_.facet)) ? 0 : 1);
    });
  }

  bool is_across_the_facet() const {
    return plain::across_facet(side_.ring, before_, to_plain(*step_.facet)) == after_;
  }

  bool is_only_reading(bool knows_place) const {
    const bool is_of_the_whole_ideal = fault_.move >= WalkMove::lift && fault_.verdict;
    if (is_of_the_whole_ideal && (step_.order || fault_.verdict->reason == Reason::outside_ideal))
      return true;
    const bool knows_face = fault_.move == WalkMove::stopping || step_.weight || step_.facet;
    return knows_place && knows_face &&
           (!fault_.after || step_.order || (step_.facet && is_across_the_facet()));
  }

  // Whether the basis has the polynomial shown, and the rows put another term above its mark.
  bool is_overtaken(plain::Basis basis, const plain::Order& rows) const {
    std::erase_if(basis, [f = shown()](const plain::Marked& g) { return g.terms != f; });
    return std::ranges::any_of(plain::boundary(side_.ring, basis),
                               [&](const auto& v) { return plain::sign(rows, v) < 0; });
  }

  bool crossing_fails() const {
    if (step_.weight && is_overtaken(before_, {to_plain(*step_.weight)})) return true;
    if (!step_.facet) return is_overtaken(after_, face_);
    if (fault_.after) return !is_across_the_facet();
    return !plain::is_inner_facet(side_.ring, before_, to_plain(*step_.facet));
  }

  // The terms that the face puts highest, scaled to compare.
  plain::Polynomial top_terms(const plain::Polynomial& f) const {
    if (f.empty()) return f;
    plain::Polynomial top = f;
    const plain::Exponents highest = plain::mark(side_.ring, f, face_).lead;
    std::erase_if(top, [&](const auto& term) {
      return plain::sign(face_, plain::minus(highest, term.first)) != 0;
    });
    return plain::mark(side_.ring, top, {}).terms;
  }

  plain::Basis forms(plain::Basis basis) const {
    for (plain::Marked& g : basis) {
      std::erase_if(g.terms, [&](const auto& term) {
        return plain::sign(face_, plain::minus(g.lead, term.first)) != 0;
      });
    }
    return basis;
  }

  bool list_fails(const std::optional<Polynomials>& list, const plain::Basis& right,
                  const plain::Order& order, Level level) const {
    if (!list || !fault_.verdict) return false;
    Verdict verdict = *fault_.verdict;
    verdict.witness.generator.reset();  // It counts in a list of the engine's own.
    PlainSide ideal = side_.with_basis(right, order);
    return witness_holds(ideal, plain_terms(*list), {level, true}, verdict);
  }

  bool is_unlifted() const {
    if (!step_.initial_basis || !step_.lifted) return false;
    const plain::Polynomial h = shown();
    return !h.empty() && std::ranges::count(plain_terms(*step_.initial_basis), h) > 0 &&
           std::ranges::none_of(plain_terms(*step_.lifted),
                                [&](const auto& f) { return top_terms(f) == top_terms(h); });
  }

  bool stops_early() const {
    if (side_.problem.eliminated.empty()) return is_overtaken(before_, side_.problem.order);
    return std::ranges::any_of(before_, [&, f = shown()](const plain::Marked& g) {
      return g.terms == f && side_.is_kept({{g.lead, 1}}) && !side_.is_kept(f);
    });
  }

  PlainSide& side_;
  const ClaimedWalk& walk_;
  const WalkFault& fault_;
  ClaimedStep step_;
  const plain::Order face_;
  plain::Basis before_;
  plain::Basis after_;
};

}  // namespace

bool fault_holds(PlainSide& side, const ClaimedWalk& walk, const WalkVerdict& verdict) {
  return WalkCheck(side, walk, verdict).holds();
}

}  // namespace gbref
