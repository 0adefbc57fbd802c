// Right answers are accepted, and each way of spoiling one gets its reason and a true witness.
#include <map>

#include "oracle/model/solve.hpp"
#include "oracle/verify/verdict.hpp"
#include "properties/property.hpp"
#include "ref/groebner/division.hpp"

namespace gbref {
namespace {

// Recomputes the witness as a person would.
void require_true_witness(Sample& s, const Polynomials& claim, const Verdict& verdict) {
  const Order order = s.problem.term_order();
  const Witness& w = verdict.witness;
  const auto element = [&](const std::optional<std::size_t>& i) {
    return claim.at(i.value()).sorted(order);
  };
  if (verdict.reason == Reason::s_pair) {
    Sample::require(w.polynomial == s_polynomial(element(w.element), element(w.other), s.budget),
                    "the witness is that S-polynomial");
  } else if (verdict.reason == Reason::smaller_ideal) {
    Sample::require(w.polynomial == s.problem.generators.at(w.generator.value()),
                    "the witness is that generator");
  } else {
    Sample::require(w.polynomial == element(w.element), "the witness is that element");
  }
  if (w.term)
    Sample::require(w.other != w.element && divides(element(w.other).lead(), *w.term),
                    "the other lead divides the term");
  Sample::require(verdict.independent == true, "the plain side confirms the witness");
  if (!w.remainder || w.modulo == "section") return;
  const Order used = w.modulo == "degrevlex basis" ? Order::degrevlex(order.variables()) : order;
  const Polynomials divisors = w.modulo == "claim" ? claim : s.direct(used).elements;
  Sample::require(!w.remainder->is_zero() &&
                      divide(*w.polynomial, divisors, used, s.budget).remainder == *w.remainder,
                  "the witness leaves that remainder");
}

TEST(Verdicts, EachSpoilingGetsItsReason) {
  std::map<Reason, std::size_t> seen;
  for_small_problems(300, {}, [&](Sample& s) {
    const Order order = s.problem.term_order();
    const Polynomials right = canonical_basis(s.problem, s.budget);
    const auto judged = [&](Polynomials claim, Reason expected, Level level = Level::reduced,
                            bool any_scaling = false) {
      s.random.shuffle(claim);
      for (const Route route : {Route::direct, Route::comparison, Route::automatic}) {
        const Verdict verdict = verify(s.problem, claim, {level, any_scaling, route}, s.budget);
        if (verdict.reason == Reason::missing_leading_term) throw OutOfBudget("not judged in full");
        Sample::require(verdict.reason == expected, "the " + name_of(route) + " route says " +
                                                        name_of(expected) + ", not " +
                                                        name_of(verdict.reason));
        if (!verdict.ok()) require_true_witness(s, claim, verdict);
        if (verdict.ok() && route != Route::automatic)
          Sample::require(verdict.route == route, "the route asked for decides");
      }
      ++seen[expected];
    };
    const auto with = [&](std::size_t i, const Polynomial& f) {
      Polynomials claim = right;
      claim.resize(std::max(claim.size(), i + 1), f);
      claim[i] = f;
      return claim;
    };
    judged(right, Reason::none);
    if (right.empty()) return;
    const std::size_t i = s.random.below(right.size());
    const Polynomial one = Polynomial::constant(s.problem.ring(), {1});
    const Polynomial x = Polynomial::variable(s.problem.ring(), 0);

    if (!right[0].is_constant()) judged(with(i, right[i] + one), Reason::outside_ideal);

    // x·G is a Gröbner basis of x·I. A zero in front must not shift the witness's indices.
    Polynomials multiples{Polynomial(s.problem.ring())};
    for (const Polynomial& g : right) multiples.push_back(x * g);
    judged(multiples, Reason::smaller_ideal);

    for (const Polynomial& extra : {right[i], x * right[i], Polynomial(s.problem.ring())}) {
      judged(with(right.size(), extra), Reason::not_minimal,
             s.random.pick({Level::minimal, Level::reduced}));
      judged(with(right.size(), extra), Reason::none, Level::groebner);
    }
    if (s.problem.field.characteristic() != 2) {
      judged(with(i, right[i].scaled({-1})), Reason::not_monic);
      judged(with(i, right[i].scaled({-1})), Reason::none, Level::reduced, true);
    }
    if (right.size() < 2) return;
    const Polynomial unreduced = right.back() + right.front();
    judged(with(right.size() - 1, unreduced), Reason::not_reduced);
    judged(with(right.size() - 1, unreduced), Reason::none, Level::minimal);

    // The same ideal, but the least lead is hidden below a larger one.
    Polynomials hidden = with(0, unreduced);
    hidden.emplace_back(s.problem.ring());
    judged(hidden, Reason::s_pair);
  });
  for (const Reason reason : {Reason::outside_ideal, Reason::s_pair, Reason::smaller_ideal,
                              Reason::not_minimal, Reason::not_reduced, Reason::not_monic}) {
    EXPECT_GT(seen[reason], 100) << name_of(reason);
  }
}

TEST(Verdicts, NoBasisIsAcceptedWithAnElementMissing) {
  for_generated_problems(300, [](Sample& s) {
    Polynomials claim = canonical_basis(s.problem, s.budget);
    Sample::require(verify(s.problem, claim, {}, s.budget).ok(), "the whole basis is accepted");
    if (claim.empty()) return;
    claim.erase(claim.begin() + static_cast<std::ptrdiff_t>(s.random.below(claim.size())));
    const Reason reason = verify(s.problem, claim, {.route = Route::direct}, s.budget).reason;
    Sample::require(reason == Reason::s_pair || reason == Reason::smaller_ideal,
                    "the rest is rejected");
  });
}

}  // namespace
}  // namespace gbref
