// All methods agree, and the answer depends only on the ideal.
#include <iostream>
#include <map>

#include "oracle/cases/builder.hpp"
#include "oracle/model/solve.hpp"
#include "oracle/verify/verdict.hpp"
#include "properties/property.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {
namespace {

// What the generator reached.
struct Census {
  std::map<std::string, std::size_t> ideals;
  std::map<std::size_t, std::size_t> steps;  // Eight stands for eight or more.
  std::size_t total = 0;

  void count(const Basis& basis, std::size_t length) {
    const bool trivial = basis.elements.empty() || basis.elements[0].is_constant();
    ++ideals[trivial                      ? "trivial"
             : is_zero_dimensional(basis) ? "zero-dimensional"
                                          : "positive-dimensional"];
    ++steps[std::min<std::size_t>(length, 8)];
    ++total;
  }
  void print() const {
    for (const auto& [kind, n] : ideals)
      std::cout << "  " << kind << ": " << 100 * n / total << "%\n";
    std::cout << "  generic walks by steps:";
    for (const auto& [length, n] : steps)
      std::cout << " " << length << (length == 8 ? "+" : "") << ": " << 100 * n / total << "%";
    std::cout << "\n";
  }
};

TEST(Agreement, AllMethodsAgree) {
  Census census;
  for_small_problems(2000, {}, [&](Sample& s) {
    const Solution generic = solve(s.problem, {Method::generic, Lift::remainder}, s.budget);
    for (const Method method : basis_methods()) {
      if (engine_counterpart(method)) continue;  // The plain reference has laws of its own.
      if (method == Method::fglm && !is_zero_dimensional(generic.walk->basis)) continue;
      const SolveOptions options{method,
                                 s.random.pick({Lift::remainder, Lift::cofactor}),
                                 {1 + s.random.below(4), 1 + s.random.below(4)}};
      s.require_same(generic.basis, solve(s.problem, options, s.budget).basis,
                     name_of(method) + " against generic");
    }
    Sample::require(verify(s.problem, generic.basis, {.route = Route::direct}, s.budget).ok(),
                    "the basis passes the direct test");
    census.count(generic.walk->basis, generic.walk->length);
  });
  census.print();
  EXPECT_LE(2 * (census.steps[0] + census.steps[1]), census.total)
      << "fewer than half the walks took two steps";
}

TEST(Agreement, AllEliminationsAgree) {
  for_small_problems(300, {.eliminates = true}, [](Sample& s) {
    const Polynomials direct = solve(s.problem, {Method::buchberger}, s.budget).basis;
    for (const Method method :
         {Method::automatic, Method::generic, Method::tran, Method::improved, Method::look_ahead}) {
      s.require_same(direct, solve(s.problem, {method}, s.budget).basis,
                     name_of(method) + " against buchberger");
    }
  });
}

TEST(Agreement, OtherGeneratorsOfTheIdealChangeNothing) {
  for_small_problems(300, {}, [](Sample& s) {
    const Polynomials expected = canonical_basis(s.problem, s.budget);
    const CaseOptions none;
    Builder b(s.random, none, s.budget);
    b.problem = s.problem;
    const auto unchanged = [&](const std::string& change) {
      const Method method = s.random.pick({Method::automatic, Method::buchberger, Method::generic});
      Sample::require(solve(b.problem, {method}, s.budget).basis == expected,
                      name_of(method) + " ignores " + change);
    };
    s.random.shuffle(b.problem.generators);
    unchanged("permuting");
    for (Polynomial& f : b.problem.generators) f = b.times_constant(f);
    unchanged("scaling");
    for (const Polynomial& f : s.problem.generators) b.insert_anywhere(f);
    b.insert_anywhere(b.number(0));
    unchanged("repeating");
    b.recombine(3, 1);
    unchanged("recombining");
  });
}

}  // namespace
}  // namespace gbref
