#include "ref/walk/step.hpp"

#include "ref/walk/carried_basis.hpp"

namespace gbref {

namespace {

bool tie(MonomialView a, MonomialView b, const Matrix& rows) {
  return std::ranges::all_of(rows, [&](const Vector& w) {
    Integer weight;
    for (std::size_t k = 0; k < w.size(); ++k) weight.add_product(w[k], a[k] - b[k]);
    return weight.is_zero();
  });
}

// f - f^G: a polynomial of the ideal whose initial form is f, with the same mark. The cofactor lift
// divides only the terms on the face, which the initial forms reduce to zero (FJLT Prop. 3.2(i)).
Polynomial lifted(const Polynomial& f, const CarriedBasis& g, const Face& face, Lift lift,
                  Budget& budget) {
  const auto divisor_of = [&](MonomialView m) {
    budget.spend(g.elements().work());
    const std::optional<std::size_t> i = g.elements().find(m);
    return i && (lift == Lift::remainder || tie(f.lead(), m, face.rows)) ? i : std::nullopt;
  };
  // Dividing -f by G, for the old order, leaves -f^G in the sum.
  Accumulator sum(f.ring(), budget, &g.order());
  sum.add(f, {-1});
  while (const std::optional<std::size_t> i = sum.next(divisor_of)) sum.cancel(g.elements()[*i]);
  sum.add(f);
  return sum.take_marked(f.lead());
}

// The whole lists, of which the step itself touches only what changes.
void write_out(const CarriedBasis& g, const InitialForms& forms, const Exchange& h,
               const Polynomials& lifts, Step& step) {
  for (const std::size_t i : g.places()) {
    step.initial_forms.push_back(forms[i]);
    if (std::ranges::find(h.gone, i) != h.gone.end()) continue;
    step.initial_basis.push_back(forms[i]);
    step.lifted.push_back(g.elements()[i]);
  }
  step.initial_basis.insert(step.initial_basis.end(), h.fresh.begin(), h.fresh.end());
  step.lifted.insert(step.lifted.end(), lifts.begin(), lifts.end());
}

}  // namespace

// The numbers are those of FJLT §4, and of §3.1 as well.
Step cross(CarriedBasis& g, Face face, const WalkOptions& options, Budget& budget) {
  // (iii) in_ω(G): the terms x^v that tie with the mark x^u on the face's rows W. On the facet of w
  // that says that u - v is a multiple of w, which is FJLT's S_g.
  const InitialForms forms = g.initial_forms(face);

  // (iv) H. The forms are homogeneous for W, so the target compares on them as the next order does.
  // That is (W | target): by the rows of W first, and then by the target.
  const Exchange h = g.reduced_basis_of(forms, face);

  // (v) H'. A form that has stayed in H needs no lifting: its polynomial stays in G.
  Polynomials lifts;
  for (const Polynomial& f : h.fresh) lifts.push_back(lifted(f, g, face, options.lift, budget));

  Step step{std::move(face), {}, {}, {}, {g.order(), {}}};
  if (options.keep_steps) write_out(g, forms, h, lifts, step);

  // (vi) G = H', autoreduced.
  g.autoreduce(h.gone, lifts, step.face);
  if (options.keep_steps) step.basis = g.basis();
  return step;
}

Step convert(const Basis& current, Face face, const Order& target, Lift lift, Budget& budget) {
  CarriedBasis g(current, target, {current.order, target}, budget);
  return cross(g, std::move(face), {lift, true}, budget);
}

Polynomial initial_form(const Polynomial& g, const Matrix& rows) {
  std::vector<std::size_t> terms{0};
  for (std::size_t i = 1; i < g.size(); ++i) {
    if (tie(g.lead(), g.monomial(i), rows)) terms.push_back(i);
  }
  return terms.size() == 1 ? g.marked_term() : g.select(terms);
}

}  // namespace gbref
