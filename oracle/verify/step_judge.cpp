// A step is valid if some face of the current cone and some order beyond it explain all that it
// states. By FJLT Prop. 3.2 those two settle every list, so each is compared with a known basis.
#include "oracle/verify/step_judge.hpp"

#include <nlohmann/json.hpp>

#include "oracle/verify/faces.hpp"
#include "ref/walk/generic.hpp"

namespace gbref {

namespace {

// A few tenths of a second, which is far more than any honest list has needed.
constexpr Work work_before_putting_off = Work{1} << 25;

Vector negated(const Vector& v) { return combination(-1, v, 0, v); }

class StepJudge {
 public:
  StepJudge(const Problem& problem, const Basis& from, const ClaimedStep& step,
            StepVerdict& verdict, Budget& budget)
      : problem_(problem), from_(from), step_(step), verdict_(verdict), budget_(budget) {}

  void run() {
    if (std::optional<WalkFault> fault = fault_in_order_or_weight()) return verdict_.note(*fault);
    // The faces that the step names by itself are tried first, since they need no polyhedra.
    if (step_.weight) {
      if (step_.facet && !is_the_facet({*step_.weight})) {
        const std::optional<Vector> normal = inner_normal();
        if (!normal) return;
        facet_point_ = cone().crossing_point(*normal);
      }
      try_face({*step_.weight});
      return;
    }
    Matrix rows;
    for (const Vector& row : stated_ ? stated_->order.matrix() : Matrix()) {
      rows.push_back(row);
      if (overtaking(from_.elements, rows, budget_)) break;
      if (!step_.facet) {
        if (try_face(rows)) return;
      } else if (is_the_facet(rows)) {
        try_face(rows);
        return;
      }
    }
    if (step_.facet) {
      if (const std::optional<Vector> normal = inner_normal())
        try_face({*cone().crossing_point(*normal)});
      return;
    }
    for (const Vector& point : points_of_faces(cone(), budget_)) {
      if (try_face({point}) && stated_) return;
    }
    verdict_.note({WalkMove::crossing, "the cone has no face to cross"});
  }

 private:
  using Fault = std::optional<WalkFault>;

  const Cone& cone() {
    if (!cone_) cone_ = cone_of(from_.elements, problem_.variables.size(), budget_);
    return *cone_;
  }

  std::string text(const Polynomial& f, const Order& order) const {
    return to_text(f, problem_.variables, order);
  }

  WalkFault crossing_fault(const std::string& explanation, const Overtaking& found,
                           const Order& order) const {
    return {WalkMove::crossing,
            explanation,
            {{"polynomial", text(found.element, order)},
             {"leading_term", to_text(found.element.lead(), problem_.variables)},
             {"heavier_term", to_text(found.term, problem_.variables)}}};
  }

  Fault fault_in_order_or_weight() {
    if (const std::optional<Vector>& omega = step_.weight) {
      if (Fault fault = fault_in_weight(*omega)) return fault;
      if (const auto found = overtaking(from_.elements, {*omega}, budget_)) {
        return crossing_fault("the weight " + to_text(*omega) + " lies outside the current cone",
                              *found, from_.order);
      }
      if (step_.facet && !dot(*step_.facet, *omega).is_zero())
        return WalkFault{WalkMove::crossing,
                         "the weight does not lie on the facet",
                         {{"weight", to_text(*omega)}}};
    }
    if (!step_.order) return std::nullopt;
    std::optional<Order> order;
    try {
      order.emplace(problem_.variables.size(), *step_.order);
    } catch (const BadInput& error) {
      return WalkFault{
          WalkMove::crossing, "the new order is no term order", {{"cause", error.what()}}};
    }
    stated_ = converted(from_, *order, budget_);
    return std::nullopt;
  }

  bool is_the_facet(const Matrix& rows) const {
    const Matrix ties = ties_on(from_.elements, rows, budget_);
    const Vector normal = primitive(*step_.facet);
    return ties.size() == 1 && (ties[0] == normal || ties[0] == negated(normal));
  }

  // The stated normal, turned inwards. If it is that of no facet with a cone beyond, notes so.
  std::optional<Vector> inner_normal() {
    const Vector normal = primitive(*step_.facet);
    std::vector<std::string> normals;
    for (const Vector& facet : cone().facets) {
      if (!cone().crossing_point(facet)) continue;
      if (facet == normal || facet == negated(normal)) return facet;
      normals.push_back(to_text(facet));
    }
    verdict_.note({WalkMove::crossing,
                   to_text(normal) + " is the normal of no facet of the current cone",
                   {{"facets", join(normals, ", ")}}});
    return std::nullopt;
  }

  // With no order stated, ties are broken by the target, or towards the far side of the face, or as
  // the step's lists suggest.
  std::vector<Order> orders_beyond(const Matrix& face) {
    const Order target = problem_.target_order();
    const Matrix ties = ties_on(from_.elements, face, budget_);
    if (ties.empty()) return {Order::refine(face, from_.order)};
    std::vector<Order> orders;
    const auto add = [&](const Order& then) { orders.push_back(Order::refine(face, then)); };
    // A weight on one variable turns the first tie the other way, if any weight does.
    const auto lower = std::ranges::min_element(ties[0]);
    if (*lower < 0) {
      const auto j = static_cast<std::size_t>(lower - ties[0].begin());
      add(Order::refine({unit_vector(target.variables(), j)}, target));
    }
    if (step_.facet && ties.size() == 1 && !orders.empty()) return orders;
    add(target);
    add(from_.order);
    if (!problem_.eliminate.empty())
      add(elimination_order(problem_.start_order(), problem_.eliminate));
    if (ties.size() == 1) return orders;  // A facet has only two sides.
    Polynomials list = step_.basis.value_or(step_.initial_basis.value_or(Polynomials{}));
    if (list.empty() && step_.lifted) {
      for (const Polynomial& f : *step_.lifted) list.push_back(top_terms(f, face, target));
    }
    if (list.empty()) return orders;
    for (const Order& order : orders_that_reduce(list, target, budget_)) add(order);
    return orders;
  }

  bool try_face(const Matrix& face) {
    if (stated_) return try_end(face, *stated_);
    bool is_valid = false;
    for (const Order& order : orders_beyond(face))
      is_valid = try_end(face, converted(from_, order, budget_)) || is_valid;
    return is_valid;
  }

  bool try_end(const Matrix& face, const Basis& end) {
    Fault fault = fault_on_the_way(face, end);
    if (fault) {
      fault->face = face;
      if (fault->move != WalkMove::initial_forms) fault->after = end.order;
      if (fault->move > WalkMove::initial_forms) fault->ground = end;
      if (fault->move == WalkMove::lift) fault->valid = end;
      verdict_.note(std::move(*fault));
    } else {
      verdict_.reach(end);
    }
    return !fault;
  }

  Fault fault_on_the_way(const Matrix& face, const Basis& end) const {
    if (const auto found = overtaking(end.elements, face, budget_)) {
      return crossing_fault("the cone of the new order does not touch the face that is crossed",
                            *found, end.order);
    }
    if (const auto found =
            facet_point_ ? overtaking(end.elements, {*facet_point_}, budget_) : std::nullopt)
      return crossing_fault("the cone of the new order does not touch the facet", *found,
                            end.order);
    if (step_.facet && is_same_cone(from_, end)) {
      return WalkFault{WalkMove::crossing,
                       "the new order lies on the near side of the facet",
                       {{"facet", to_text(*step_.facet)}}};
    }
    const auto forms = [&](const Basis& basis) {
      Basis initial{basis.order, {}};
      for (const Polynomial& g : basis.elements) initial.elements.push_back(initial_form(g, face));
      return initial;
    };
    const std::vector<std::function<Fault(Budget&)>> moves{
        [&](Budget& budget) {
          return fault_in_list(WalkMove::initial_forms, step_.initial_forms, forms(from_),
                               "no Gröbner basis of the initial ideal for the old order", budget);
        },
        [&](Budget& budget) {
          return fault_in_list(WalkMove::initial_basis, step_.initial_basis, forms(end),
                               "no Gröbner basis of the initial ideal for the new order", budget);
        },
        [&](Budget& budget) {
          const Fault fault =
              fault_in_list(WalkMove::lift, step_.lifted, end,
                            "no Gröbner basis of the ideal for the new order", budget);
          return fault ? fault : unlifted_element(face, end.order);
        },
        [&](Budget& budget) {
          return fault_in_list(WalkMove::interreduction, step_.basis, end,
                               "not the reduced basis of the ideal for the new order", budget);
        }};
    // A list that is very hard to judge is put off, so that it hides no fault in a later one.
    std::vector<std::size_t> put_off;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const std::optional<Fault> fault =
          attempt(budget_, budget_.threshold<Work>(work_before_putting_off, 256), moves[i]);
      if (!fault) put_off.push_back(i);
      if (fault && *fault) return *fault;
    }
    for (const std::size_t i : put_off) {
      if (Fault fault = moves[i](budget_)) return fault;
    }
    return std::nullopt;
  }

  Fault fault_in_list(WalkMove move, const std::optional<Polynomials>& claim, const Basis& right,
                      const std::string& what_it_is, Budget& budget) const {
    if (!claim) return std::nullopt;
    const Polynomials known = canonical(right);
    Polynomials scaled = canonical(*claim, right.order);
    for (Polynomial& f : scaled) f = f.monic();
    if (scaled == known && scaled.size() == claim->size()) return std::nullopt;

    const Problem ideal{problem_.field, problem_.variables, OrderSpec::matrix(right.order.matrix()),
                        known};
    const Level level = move == WalkMove::interreduction ? Level::reduced : Level::groebner;
    const Verdict verdict = unchecked_verdict(ideal, *claim, {level, true}, budget, known);
    if (verdict.ok()) return std::nullopt;
    WalkFault fault = fault_from(move, "the list is " + what_it_is, verdict, ideal);
    fault.valid = right;
    return fault;
  }

  Fault unlifted_element(const Matrix& face, const Order& order) const {
    if (!step_.lifted || !step_.initial_basis) return std::nullopt;
    const auto top = [&](const Polynomial& f) { return initial_form(f, face).monic(); };
    Polynomials tops;
    for (const Polynomial& f : marked(*step_.lifted, Order::refine(face, order)))
      tops.push_back(top(f));
    for (const Polynomial& h : marked(*step_.initial_basis, Order::refine(face, order))) {
      budget_.spend(tops.size() + h.size());
      if (std::ranges::count(tops, top(h)) > 0) continue;
      return WalkFault{WalkMove::lift,
                       "no lifted polynomial has this element as its initial form",
                       {{"polynomial", text(h, order)}}};
    }
    return std::nullopt;
  }

  const Problem& problem_;
  const Basis& from_;
  const ClaimedStep& step_;
  StepVerdict& verdict_;
  Budget& budget_;
  std::optional<Basis> stated_;  // The reduced basis for the step's order, if it names one.
  std::optional<Cone> cone_;
  std::optional<Vector> facet_point_;  // Inside the stated facet, if the weight is on its edge.
};

}  // namespace

void StepVerdict::reach(Basis end) {
  const auto is_known = [&](const Basis& other) { return is_same_cone(other, end); };
  if (std::ranges::none_of(ends, is_known)) ends.push_back(std::move(end));
}

void judge_step(const Problem& problem, const Basis& from, const ClaimedStep& step,
                StepVerdict& verdict, Budget& budget) {
  StepJudge(problem, from, step, verdict, budget).run();
  if (!verdict.fault || verdict.fault->before) return;
  verdict.fault->before = from.order;
  if (!verdict.fault->ground) verdict.fault->ground = from;
}

std::optional<WalkFault> fault_in_weight(const Vector& omega) {
  if (!omega.empty() && std::ranges::min(omega) >= 0 && std::ranges::max(omega) > 0)
    return std::nullopt;
  return WalkFault{WalkMove::crossing,
                   "the weight must be nonnegative, and not zero",
                   {{"weight", to_text(omega)}}};
}

Basis converted(const Basis& basis, const Order& order, Budget& budget) {
  return generic_walk(basis, order, {Lift::cofactor, false}, budget).basis;
}

WalkFault fault_from(WalkMove move, const std::string& what, const Verdict& verdict,
                     const Problem& problem) {
  const Json json = to_json(verdict, problem);
  WalkFault fault{move,
                  what + ": " + json.at("explanation").get<std::string>(),
                  {{"reason", name_of(verdict.reason)}}};
  fault.verdict = verdict;
  for (const char* key : {"polynomial", "remainder", "term"}) {
    if (json.at("witness").contains(key))
      fault.witness.emplace_back(key, json.at("witness").at(key).get<std::string>());
  }
  return fault;
}

}  // namespace gbref
