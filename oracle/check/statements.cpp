#include "oracle/check/statements.hpp"

#include "oracle/check/cross_check.hpp"
#include "oracle/format/print.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/verify/confirm.hpp"
#include "oracle/verify/verdict.hpp"
#include "ref/fan/fan.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/groebner/division.hpp"
#include "ref/plain/division.hpp"
#include "ref/routes/automatic.hpp"
#include "ref/walk/preorder.hpp"

namespace gbref {

namespace {

class Comparison {
 public:
  Comparison(const Fixture& fixture, Budget& budget)
      : fixture_(fixture), problem_(fixture.problem), budget_(budget) {}

  std::optional<std::string> run() {
    const Expectations& expected = fixture_.expectations;
    each("walks", expected.walks);
    each("claims", expected.claims);
    each("divisions", expected.divisions);
    each("normal_forms", expected.normal_forms);
    each("queries", expected.queries);
    each("weights", expected.weights);
    each("cones", expected.cones);
    each("region", expected.region);
    each("neighbours", fixture_.neighbours);
    if (!fault_ && !expected.preorder.empty()) compare_preorder(expected.preorder);
    if (!fault_ && expected.fan_cones) compare_fan(*expected.fan_cones);
    if (!fault_ && unjudged_) throw OutOfBudget(*unjudged_);
    if (compared_ == 0) throw NotApplicable("the fixture states only its basis");
    return fault_ && !has_evidence_ ? with_evidence(*fault_, false) : fault_;
  }

 private:
  template <typename Expected>
  void each(const std::string& key, const std::vector<Expected>& statements) {
    for (std::size_t i = 0; i < statements.size() && !fault_; ++i) {
      const std::string place = key + "[" + std::to_string(i) + "]";
      try {
        compare(place, statements[i]);
      } catch (const ExponentOverflow&) {
        throw;
      } catch (const BadInput& error) {
        throw BadInput(place + ": " + error.what());
      }
    }
  }

  void note(const std::string& place, std::optional<std::string> difference) {
    ++compared_;
    if (!fault_ && difference) fault_ = place + ": " + *difference;
  }
  // A statement that differs from our result is false, if the plain side finds that result too.
  void confirm(const Accusation& finds_the_same) {
    if (fault_)
      has_evidence_ = is_upheld(finds_the_same, *fault_, problem_, fixture_.written.get(), budget_);
  }
  void same_text(const std::string& place, const std::string& expected, const std::string& found) {
    note(place, expected == found ? std::nullopt
                                  : std::optional("expected " + expected + ", but found " + found));
  }
  void same_truth(const std::string& place, bool expected, bool found) {
    same_text(place, expected ? "true" : "false", found ? "true" : "false");
  }
  void same_set(const std::string& place, const std::optional<Polynomials>& expected,
                const Polynomials& found) {
    if (expected) note(place, describe_difference(*expected, found, problem_));
  }
  void same_direction(const std::string& place, const std::optional<Vector>& expected,
                      const std::optional<Vector>& found) {
    if (expected && !found) unjudged_ = place + ": this walk does not find one there to compare";
    if (expected && found) same_text(place, to_text(primitive(*expected)), to_text(*found));
  }

  void compare(const std::string& place, const ExpectedWalk& expected) {
    const Solution solution = solve(
        problem_,
        {expected.method, expected.lift, expected.degrees, expected.sigma, expected.tau, true},
        budget_);
    if (!solution.walk) throw BadInput(name_of(expected.method) + " is not a walk");
    const std::vector<Step>& steps = solution.walk->steps;
    same_set(place + ".start_basis", expected.start_basis, solution.walk->start.elements);
    for (std::size_t i = 0; i < std::min(steps.size(), expected.steps.size()); ++i) {
      const std::string here = place + ".steps[" + std::to_string(i) + "].";
      const ExpectedStep& step = expected.steps[i];
      same_direction(here + "facet", step.facet, steps[i].face.facet);
      same_direction(here + "weight", step.weight, steps[i].face.weight);
      same_set(here + "initial_forms", step.initial_forms, steps[i].initial_forms);
      same_set(here + "initial_basis", step.initial_basis, steps[i].initial_basis);
      same_set(here + "lifted", step.lifted, steps[i].lifted);
      same_set(here + "basis", step.basis, steps[i].basis.elements);
    }
    same_text(place, counted(expected.steps.size(), "step"), counted(steps.size(), "step"));
    same_set(place + ", its result", fixture_.basis, solution.basis);
    const std::vector<Method> all = checked_methods();
    const auto twin = std::ranges::find(all, expected.method, engine_counterpart);
    if (twin == all.end()) return;
    confirm([&](PlainSide& side) {
      const SolveOptions options{*twin, Lift::remainder, {}, expected.sigma, expected.tau};
      const plain::Walk walk = *solve_plain(side.problem, options, side.budget).walk;
      const auto is_about = [&](const char* key) { return fault_->find(key) != std::string::npos; };
      if (is_about("its result:") || (is_about(".lifted:") && expected.lift != Lift::remainder) ||
          (is_about(".facet:") && expected.method != Method::generic))
        side.is_independent = false;  // The comparison of two walks leaves these out.
      return !difference_from_plain(*solution.walk, walk, expected.lift);
    });
  }

  void compare(const std::string& place, const ExpectedClaim& expected) {
    for (const Route route : {Route::direct, Route::comparison}) {
      const Verdict verdict =
          verify(problem_, expected.basis,
                 {expected.level, expected.any_scaling, route, fixture_.written}, budget_);
      if (verdict.reason == Reason::missing_leading_term || !verdict.is_first_reason)
        throw OutOfBudget("a claim was not judged in full");
      same_text(place + ", by the " + name_of(route) + " route", name_of(expected.reason),
                name_of(verdict.reason));
      if (!fault_) continue;
      has_evidence_ = expected.reason == Reason::none && verdict.independent.value_or(false);
      return;
    }
  }

  void compare(const std::string& place, const Fixture& near) {
    const Verdict verdict = verify(near.problem, *near.basis, {.written = near.written}, budget_);
    note(place + ".basis", verdict.ok() ? std::nullopt
                                        : std::optional("it is not the reduced basis (" +
                                                        name_of(verdict.reason) + ")"));
    has_evidence_ = fault_ && verdict.independent.value_or(false);
  }

  void compare(const std::string& place, const ExpectedDivision& expected) {
    const Division division =
        divide(expected.polynomial, problem_.generators, problem_.term_order(), budget_);
    same_text(place, counted(expected.quotients.size(), "quotient"),
              counted(division.quotients.size(), "quotient"));
    for (std::size_t i = 0; i < expected.quotients.size() && !fault_; ++i) {
      same_set(place + ".quotients[" + std::to_string(i) + "]", Polynomials{expected.quotients[i]},
               {division.quotients[i]});
    }
    same_set(place + ".remainder", Polynomials{expected.remainder}, {division.remainder});
    confirm([&](PlainSide& side) {
      const plain::Division own = plain::divide(side.ring, to_plain(expected.polynomial).terms,
                                                side.problem.generators, side.problem.order);
      return own.quotients == plain_terms(division.quotients) &&
             own.remainder == to_plain(division.remainder).terms;
    });
  }

  void compare(const std::string& place, const ExpectedNormalForm& expected) {
    if (!ideal_)
      ideal_ = reduced_basis(problem_.generators, problem_.start_order(), problem_.term_order(),
                             budget_);
    const Polynomial form = quickest_normal_form(expected.polynomial, *ideal_, budget_);
    same_set(place, Polynomials{expected.normal_form}, {form});
    confirm([&](PlainSide& side) {
      const plain::Basis& basis = side.basis_for(side.problem.order, side.budget);
      return side.normal_form(to_plain(expected.polynomial).terms, basis, side.budget) ==
             to_plain(form).terms;
    });
  }

  void compare(const std::string& place, const StatedQuery& stated) {
    note(place, operations::fault_in(stated, fixture_, budget_));
    has_evidence_ = fault_.has_value();  // Or else its words say that it has none.
  }

  void compare(const std::string& place, const ExpectedWeight& expected) {
    const Basis basis = buchberger(
        problem_.generators, Order::refine({expected.weight}, problem_.term_order()), budget_);
    same_set(place + ".basis", expected.basis, basis.elements);
    same_truth(place + ".eliminates", expected.eliminates,
               is_ideal_specific(basis, problem_.eliminate));
    confirm([&](PlainSide& side) {
      const plain::Order order = plain::refined(to_plain(expected.weight), side.problem.order);
      if (!describe_difference(expected.basis, basis.elements, problem_))
        side.is_independent = false;
      return std::ranges::is_permutation(plain::unmarked(side.basis_for(order, side.budget)),
                                         plain_terms(basis.elements));
    });
  }

  void compare(const std::string& place, const ExpectedCone& expected) {
    const auto listed = [](Matrix facets) {
      std::sort(facets.begin(), facets.end());
      std::vector<std::string> texts;
      for (const Vector& facet : facets) texts.push_back(to_text(facet));
      return join(texts, " ");
    };
    const Verdict verdict = verify(problem_, expected.basis, {Level::groebner}, budget_);
    same_truth(place + ".basis is a Gröbner basis", true, verdict.ok());
    const Cone cone =
        cone_of(marked(expected.basis, problem_.term_order()), problem_.variables.size(), budget_);
    same_text(place + ".facets", listed(expected.facets), listed(cone.facets));
  }

  void compare(const std::string& place, const ExpectedRegion& expected) {
    const FacePreorder preorder(problem_.start_order(), problem_.term_order());
    same_truth(place + ".inside", expected.inside, preorder.in_region(expected.vector));
  }

  void compare_preorder(const std::vector<std::vector<Monomial>>& classes) {
    const FacePreorder preorder(problem_.start_order(), problem_.term_order());
    std::vector<std::pair<std::size_t, Monomial>> ranked;
    for (std::size_t rank = 0; rank < classes.size(); ++rank) {
      for (const Monomial& v : classes[rank]) ranked.emplace_back(rank, v);
    }
    for (const auto& [rank_u, u] : ranked) {
      for (const auto& [rank_v, v] : ranked) {
        budget_.spend(64 * u.size());
        same_truth("preorder: " + to_text(to_vector(u)) + " before " + to_text(to_vector(v)),
                   rank_u < rank_v, preorder.before(u, v));
      }
    }
  }

  void compare_fan(std::size_t cones) {
    const Fan fan =
        groebner_fan(buchberger(problem_.generators, problem_.start_order(), budget_), budget_);
    if (!fan.complete) throw OutOfBudget("the fan is incomplete");
    same_text("fan", counted(cones, "cone"), counted(fan.cones.size(), "cone"));
  }

  const Fixture& fixture_;
  const Problem& problem_;
  Budget& budget_;
  std::optional<Basis> ideal_;
  std::size_t compared_ = 0;
  std::optional<std::string> fault_;
  bool has_evidence_ = false;
  std::optional<std::string> unjudged_;
};

}  // namespace

std::optional<std::string> first_false_statement(const Fixture& fixture, Budget& budget) {
  return Comparison(fixture, budget).run();
}

}  // namespace gbref
