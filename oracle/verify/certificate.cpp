#include "oracle/verify/certificate.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "ref/routes/automatic.hpp"
#include "ref/routes/questions.hpp"

namespace gbref {

namespace {

// Version 1 is the simpler to check, so it is written wherever it takes no more work than this.
constexpr Work work_for_version_1 = 2000000;

class CofactorWriter {
 public:
  CofactorWriter(const Problem& problem, const Basis& basis, Budget& budget)
      : problem_(problem),
        order_(basis.order),
        basis_(basis.elements),
        derivation_(derive(basis.elements, problem.generators, order_, budget)) {}

  // Cofactors for the generators themselves, and for every pair.
  Json version_1(Budget& budget) const {
    Json elements = Json::array();
    for (const Polynomials& cofactors :
         without_lemmas(derivation_, problem_.ring(), problem_.generators.size(), budget)) {
      Combination combination;
      for (std::size_t i = 0; i < cofactors.size(); ++i) {
        if (!cofactors[i].is_zero()) combination.emplace_back(i, cofactors[i]);
      }
      elements.push_back(spelled(combination, budget));
    }
    return with_the_rest({{"basis_in_generators", std::move(elements)}}, false, budget);
  }

  // With lemmas, and without the pairs that Buchberger's criteria excuse.
  Json version_2(Budget& budget) const {
    Json cofactors = Json::object();
    for (const char* key : {"lemmas", "lemmas_in_generators", "basis_in_generators"}) {
      cofactors[key] = Json::array();
    }
    for (const Lemma& lemma : derivation_.lemmas) {
      cofactors["lemmas"].push_back(spelled(lemma.polynomial, budget));
      cofactors["lemmas_in_generators"].push_back(spelled(lemma.combination, budget));
    }
    for (const Combination& member : derivation_.members) {
      cofactors["basis_in_generators"].push_back(spelled(member, budget));
    }
    return with_the_rest(std::move(cofactors), true, budget);
  }

 private:
  std::string spelled(const Polynomial& f, Budget& budget) const {
    budget.spend(16 * f.words());
    return to_text(f, problem_.variables, order_);
  }

  Json spelled(const Combination& combination, Budget& budget) const {
    Json summands = Json::array();
    for (const auto& [i, factor] : combination) summands.push_back({i, spelled(factor, budget)});
    return summands;
  }

  Json in_basis(const Polynomial& f, Budget& budget) const {
    Accumulator rest(f.ring(), budget, &order_);
    rest.add(f);
    const Combination quotients = divide(rest, basis_, budget);
    ensure(rest.take().is_zero(), "a Gröbner basis reduces the members of its ideal to zero");
    return spelled(quotients, budget);
  }

  // "coprime", or the number of an element that links the two.
  std::optional<Json> excuse(std::size_t i, std::size_t j, Budget& budget) const {
    const MonomialView a = basis_[i].lead();
    const MonomialView b = basis_[j].lead();
    if (coprime(a, b)) return Json("coprime");
    budget.spend(basis_.size() + a.size());
    const Monomial m = lcm(a, b);
    for (std::size_t k = 0; k < basis_.size(); ++k) {
      const MonomialView c = basis_[k].lead();
      if (divides(c, m) && lcm(a, c) != m && lcm(b, c) != m) return Json(k);
    }
    return std::nullopt;
  }

  Json with_the_rest(Json cofactors, bool excuses, Budget& budget) const {
    Json generators = Json::array();
    for (const Polynomial& f : problem_.generators) generators.push_back(in_basis(f, budget));
    Json pairs = Json::array();
    for (std::size_t j = 0; j < basis_.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const std::optional<Json> why = excuses ? excuse(i, j, budget) : std::nullopt;
        pairs.push_back(why ? *why : in_basis(s_polynomial(basis_[i], basis_[j], budget), budget));
      }
    }
    cofactors["generators_in_basis"] = std::move(generators);
    cofactors["s_polynomials"] = std::move(pairs);
    return cofactors;
  }

  const Problem& problem_;
  Order order_;
  Divisors basis_;
  Derivation derivation_;
};

}  // namespace

Json certify(const Problem& problem, Budget& budget) {
  return certify(problem, budget.threshold<Work>(work_for_version_1, 4096), budget);
}

Json certify(const Problem& problem, Work first_version_work, Budget& budget) {
  const Order order = problem.target_order();
  const Basis full{
      order, canonical(reduced_basis(problem.generators, problem.start_order(), order, budget))};
  const CofactorWriter writer(problem, full, budget);
  std::optional<Json> simple =
      attempt(budget, first_version_work, [&](Budget& share) { return writer.version_1(share); });

  Problem stated = problem;
  // These have no bearing on the answer, so the checker need not read them.
  stated.start.reset();
  stated.grading.clear();
  Json certificate{{"version", simple ? 1 : 2}, {"problem", to_json(stated)}};
  certificate["basis"] =
      to_text(kept_part(full, problem.eliminate).elements, problem.variables, order);
  if (!problem.eliminate.empty())
    certificate["full_basis"] = to_text(full.elements, problem.variables, order);
  certificate["cofactors"] = simple ? std::move(*simple) : writer.version_2(budget);
  return certificate;
}

}  // namespace gbref
