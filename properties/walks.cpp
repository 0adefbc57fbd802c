// What FJLT state about cones and walks.
#include "oracle/model/solve.hpp"
#include "oracle/verify/verdict.hpp"
#include "properties/property.hpp"
#include "ref/fan/fan.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/direct.hpp"
#include "ref/walk/generic.hpp"
#include "ref/walk/preorder.hpp"
#include "ref/walk/standard.hpp"

namespace gbref {
namespace {

std::vector<Monomial> leads(const Polynomials& polynomials, const Order& order) {
  std::vector<Monomial> result;
  for (const Polynomial& g : canonical(polynomials, order)) result.push_back(to_monomial(g.lead()));
  return result;
}

// Straight from the definition in FJLT §2.3, with no use of marks.
Polynomial heaviest_terms(const Polynomial& f, const Vector& omega) {
  std::vector<Term> terms = f.terms();
  Integer top = dot(omega, f.monomial(0));
  for (const Term& term : terms) top = std::max(top, dot(omega, term.monomial));
  std::erase_if(terms, [&](const Term& term) { return dot(omega, term.monomial) < top; });
  return Polynomial::sum(f.ring(), terms);
}

Walk any_walk(Sample& s, Method method) {
  const Lift lift = s.random.pick({Lift::remainder, Lift::cofactor});
  return *solve(s.problem,
                {method, lift, {1 + s.random.below(3), 1 + s.random.below(3)}, {}, {}, true},
                s.budget)
              .walk;
}

TEST(Walks, EachIntermediateBasisIsTheDirectOne) {
  for_small_problems(400, {}, [](Sample& s) {
    const Walk path = any_walk(s, s.random.pick({Method::standard, Method::perturbed,
                                                 Method::degree_bound, Method::generic}));
    Basis before = path.start;
    for (const Step& step : path.steps) {
      const Order& order = step.basis.order;
      s.require_same(s.direct(order).elements, step.basis.elements, "a step against Buchberger");
      Sample::require(leads(before.elements, order) != leads(before.elements, before.order),
                      "a step changes a leading term");
      before = step.basis;
    }
  });
}

TEST(Walks, ThereAndBackReturnsTheStart) {
  for_small_problems(300, {}, [](Sample& s) {
    const auto there = s.random.pick({standard_walk, generic_walk});
    const auto back = s.random.pick({standard_walk, generic_walk});
    const Basis start = s.direct(s.problem.start_order());
    const Basis far = there(start, s.problem.term_order(), {}, s.budget).basis;
    s.require_same(start.elements, back(far, start.order, {}, s.budget).basis.elements,
                   "the walk back");
  });
}

TEST(Fjlt, Proposition23TheReducedBasisHasTheLargestCone) {
  for_small_problems(200, {}, [](Sample& s) {
    const Basis reduced = s.direct(s.problem.term_order());
    Polynomials other = canonical(reduced);
    for (std::size_t i = other.size(); i-- > 1;) {
      const Polynomial smaller = (s.polynomial() * other[s.random.below(i)]).sorted(reduced.order);
      const bool keeps_lead =
          smaller.is_zero() || reduced.order.less(smaller.lead(), other[i].lead());
      if (keeps_lead) {
        other[i] = other[i] + smaller;
      } else {
        other.push_back(smaller);
      }
    }
    const std::size_t n = s.problem.variables.size();
    const Cone largest = cone_of(reduced.elements, n, s.budget);
    for (const Vector& ray : cone_of(marked(other, reduced.order), n, s.budget).rays) {
      Sample::require(largest.contains(ray), "C(G) lies in C(I)");
    }
  });
}

TEST(Fjlt, Lemma31InitialIdealsCompose) {
  for_small_problems(200, {}, [](Sample& s) {
    const Vector omega = s.weight();
    const Order order = s.problem.term_order();
    // Generators of in_ω(I), from a basis with another tie-break than the one under test.
    Polynomials forms;
    for (const Polynomial& g : s.direct(Order::refine({omega}, s.problem.start_order())).elements)
      forms.push_back(heaviest_terms(g, omega));
    const Order refined = Order::refine({omega}, order);
    std::vector<Monomial> left = leads(buchberger(forms, order, s.budget).elements, order);
    const std::vector<Monomial> right = leads(s.direct(refined).elements, refined);
    Sample::require(std::ranges::is_permutation(left, right),
                    "in(in_ω(I)) is the initial ideal for the refined order");
  });
}

TEST(Fjlt, Proposition32DescribesEachStep) {
  for_small_problems(200, {}, [](Sample& s) {
    const Walk path = any_walk(s, Method::standard);
    Basis before = path.start;
    for (const Step& step : path.steps) {
      Polynomials forms;
      for (const Polynomial& g : before.elements)
        forms.push_back(heaviest_terms(g, *step.face.weight));
      s.require_same(forms, step.initial_forms, "the initial forms");
      s.require_same(forms, buchberger(forms, before.order, s.budget).elements,
                     "(i), they are a reduced basis");
      Problem after = s.problem;
      after.order = OrderSpec::matrix(step.basis.order.matrix());
      Sample::require(verify(after, step.lifted, {Level::minimal}, s.budget).ok(),
                      "(ii), the lifts are a minimal basis");
      for (std::size_t i = 0; i < step.lifted.size(); ++i) {
        Sample::require(heaviest_terms(step.lifted[i], *step.face.weight) == step.initial_basis[i],
                        "a lift keeps its initial form");
      }
      before = step.basis;
    }
    const Order last =
        Order::refine({cone_of(before.elements, s.problem.variables.size(), s.budget).rays.at(0)},
                      path.basis.order);
    s.require_same(before.elements, s.direct(last).elements,
                   "(iii), refining by a weight of the cone");
  });
}

TEST(Fjlt, OnlyParallelVectorsTieInTheFacetPreorder) {
  std::size_t pairs = 0;
  for_small_problems(300, {}, [&](Sample& s) {
    const FacePreorder preorder(s.problem.start_order(), s.problem.term_order());
    std::vector<Monomial> region;
    for (int round = 0; round < 30; ++round) {
      Monomial v(s.problem.variables.size());
      for (Exponent& e : v) e = s.random.between(-3, 3);
      if (preorder.in_region(v)) region.push_back(v);
    }
    for (const Monomial& u : region) {
      for (const Monomial& v : region) {
        const bool parallel = primitive(to_vector(u)) == primitive(to_vector(v));
        Sample::require(
            int{preorder.before(u, v)} + int{preorder.before(v, u)} + int{parallel} == 1,
            "u ≺ v, or v ≺ u, or they are parallel");
        const Monomial& w = region[pairs++ % region.size()];
        Sample::require(!preorder.before(u, v) || !preorder.before(v, w) || preorder.before(u, w),
                        "the preorder is transitive");
      }
    }
  });
  EXPECT_GT(pairs, 3000);
}

TEST(Fjlt, GenericStepsCrossFacetsOnly) {
  for_small_problems(200, {}, [](Sample& s) {
    const std::size_t n = s.problem.variables.size();
    const Walk path = any_walk(s, Method::generic);
    Cone before = cone_of(path.start.elements, n, s.budget);
    for (const Step& step : path.steps) {
      const Cone after = cone_of(step.basis.elements, n, s.budget);
      const Vector& inward = *step.face.facet;
      const Vector outward = combination(-1, inward, 0, inward);
      Sample::require(std::ranges::count(before.facets, inward) == 1 &&
                          std::ranges::count(after.facets, outward) == 1 &&
                          before.crossing_point(inward) == after.crossing_point(outward),
                      "consecutive cones share the facet");
      Sample::require(step.face.rows.size() + 1 == n && rank(step.face.rows) + 1 == n,
                      "W is a basis of a hyperplane");
      for (const Vector& row : step.face.rows)
        Sample::require(dot(row, inward).is_zero(), "W is normal to the facet");
      before = after;
    }
  });
}

}  // namespace
}  // namespace gbref
