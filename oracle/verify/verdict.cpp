#include "oracle/verify/verdict.hpp"

#include <nlohmann/json.hpp>

#include "oracle/model/solve.hpp"
#include "oracle/verify/plain_reading.hpp"
#include "ref/routes/direct.hpp"
#include "ref/routes/questions.hpp"
#include "ref/routes/race.hpp"

namespace gbref {

namespace {

// What is spent on finding the first reason, once a claim is known to be wrong: about a minute when
// the verdict is all that was asked for, and a tenth of a second when it is one among many.
constexpr Work work_for_the_first_reason = Work{1} << 32;
constexpr Work work_for_a_prompt_reason = Work{1} << 24;

class Judge {
 public:
  Judge(const Problem& problem, const Polynomials& claim, std::optional<Polynomials> known)
      : problem_(problem),
        claim_(claim),
        order_(problem.term_order()),
        divisors_(marked(claim, order_)),
        answer_(std::move(known)) {
    for (std::size_t i = 0; i < claim.size(); ++i) {
      if (claim[i].ring() != problem.ring())
        throw BadInput("the claim and the problem have different rings");
      if (!claim[i].is_zero()) positions_.push_back(i);
    }
  }

  // Whether the claim is a Gröbner basis of the ideal.
  Verdict substance(Route route, Budget& budget) {
    const auto direct = named_route("s-pairs", [this](Budget& b) { return direct_test(b); });
    const auto compare =
        named_route("leading-terms", [this](Budget& b) { return compare_leads(b); });
    const auto by_degrevlex =
        named_route("degrevlex-basis", [this](Budget& b) { return members_by_degrevlex(b); });
    const auto by_answer =
        named_route("own-basis", [this](Budget& b) { return members_by_answer(b); });
    const auto same = [](const Verdict& a, const Verdict& b, Budget&) { return a.ok() == b.ok(); };
    if (route == Route::automatic && answer_) route = Route::comparison;

    const Turns turns = answer_ ? Turns{odds::even} : Turns{odds::slight, 8 * shortest_turn};
    Verdict verdict = route == Route::direct ? by_degrevlex(budget)
                                             : race(by_answer, by_degrevlex, turns, budget, same);
    if (!verdict.ok()) return verdict;
    if (route == Route::direct) return direct(budget);
    verdict = route == Route::comparison ? compare(budget)
                                         : race(direct, compare, {odds::even}, budget, same);
    if (verdict.reason != Reason::missing_leading_term) return verdict;
    // The claim is wrong for certain. Only the direct test can say in which way, if it finishes.
    try {
      verdict = attempt(budget, work_for_the_first_reason, direct).value_or(verdict);
    } catch (const OutOfBudget&) {
      return verdict;
    }
    ensure(!verdict.ok(), "the two routes agree");
    return verdict;
  }

  // Whether a Gröbner basis has the form that the level asks for.
  Verdict form(const VerifyOptions& options, Route route) const {
    if (options.level == Level::groebner) return {Reason::none, route};
    for (std::size_t i = 0; i < claim_.size(); ++i) {
      if (claim_[i].is_zero())
        return {Reason::not_minimal, route, {.element = i, .polynomial = claim_[i]}};
    }
    if (const std::optional<Witness> witness = divisible_term(true))
      return {Reason::not_minimal, route, *witness};
    if (options.level == Level::minimal) return {Reason::none, route};
    if (const std::optional<Witness> witness = divisible_term(false))
      return {Reason::not_reduced, route, *witness};
    for (std::size_t i = 0; i < divisors_.size() && !options.any_scaling; ++i) {
      if (divisors_[i].coefficient(0) != Fraction{1}) {
        return {Reason::not_monic, route, {.element = i, .polynomial = divisors_[i]}};
      }
    }
    return {Reason::none, route};
  }

  // A fault that shows on setting the claim beside the answer, with no division.
  std::optional<Verdict> evident(const VerifyOptions& options) {
    if (!answer_) return std::nullopt;
    Verdict verdict = foreign_element(false);
    Budget unlimited;
    if (verdict.ok()) verdict = compare_leads(unlimited);
    if (verdict.ok()) verdict = form({options.level, true}, Route::comparison);
    if (verdict.ok() && options.level == Level::reduced) verdict = foreign_element(true);
    if (verdict.ok()) verdict = form(options, Route::comparison);
    verdict.is_first_reason = false;
    return verdict.ok() ? std::nullopt : std::optional(verdict);
  }

 private:
  // An element whose lead no member of the ideal has. Or, if the claim is reduced and has the right
  // leads, one that differs from the answer's element, which leaves the difference as a remainder.
  Verdict foreign_element(bool is_reduced) const {
    const Divisors right(marked(*answer_, order_));
    for (std::size_t i = 0; i < divisors_.size(); ++i) {
      const Polynomial& f = divisors_[i];
      Witness witness{.element = positions_[i], .polynomial = f};
      const std::optional<std::size_t> twin = right.find(f.lead());
      if (is_free_of(f, problem_.eliminate)) {
        if (twin && (!is_reduced || f.monic() == right[*twin])) continue;
        if (twin) {
          witness.remainder = f - right[*twin].scaled(f.coefficient(0));
          witness.modulo = "reduced basis";
        } else {
          witness.term = to_monomial(f.lead());
        }
      }
      return {Reason::outside_ideal, Route::comparison, witness};
    }
    return {Reason::none, Route::comparison};
  }

  const Polynomials& answer(Budget& budget) {
    if (!answer_) answer_ = canonical_basis(problem_, budget);
    return *answer_;
  }

  Verdict members(const Basis& basis, const std::string& modulo, Route route,
                  Budget& budget) const {
    const Divisors ideal(basis.elements);
    Sections sections(basis);
    for (std::size_t i = 0; i < claim_.size(); ++i) {
      const Polynomial& f = claim_[i];
      Witness witness{.element = i, .polynomial = f};
      if (!is_free_of(f, problem_.eliminate)) return {Reason::outside_ideal, route, witness};
      const Section left =
          has_high_degree(f, budget)
              ? remainder_or_section(f, sections, budget)
              : Section{problem_.field, {}, remainder(f, ideal, basis.order, budget)};
      if (left.remainder.is_zero()) continue;
      witness.remainder = left.remainder;
      witness.modulo = left.is_exact ? modulo : "section";
      witness.values = left.values;
      return {Reason::outside_ideal, route, witness};
    }
    return {Reason::none, route};
  }

  Verdict members_by_degrevlex(Budget& budget) {
    if (!degrevlex_)
      degrevlex_ = direct_basis(problem_.generators, Order::degrevlex(order_.variables()), budget);
    return members(*degrevlex_, "degrevlex basis", Route::direct, budget);
  }

  Verdict members_by_answer(Budget& budget) {
    return members({order_, marked(answer(budget), order_)}, "reduced basis", Route::comparison,
                   budget);
  }

  // Buchberger's two criteria in their plainest form, on purpose not those of ref/groebner/pairs.
  bool needs_no_test(std::size_t i, std::size_t j) const {
    const MonomialView a = divisors_[i].lead();
    const MonomialView b = divisors_[j].lead();
    const Monomial m = lcm(a, b);
    const auto links = [&](const Polynomial& g) {
      return divides(g.lead(), m) && lcm(a, g.lead()) != m && lcm(b, g.lead()) != m;
    };
    return coprime(a, b) || std::ranges::any_of(divisors_.polynomials(), links);
  }

  Verdict direct_test(Budget& budget) {
    for (std::size_t j = 0; j < divisors_.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        budget.spend(divisors_.size() + order_.variables());
        if (needs_no_test(i, j)) continue;
        const Polynomial s = s_polynomial(divisors_[i], divisors_[j], budget);
        const Polynomial r = remainder(s, divisors_, order_, budget);
        if (r.is_zero()) continue;
        return {Reason::s_pair,
                Route::direct,
                {.element = positions_[i],
                 .other = positions_[j],
                 .polynomial = s,
                 .remainder = r,
                 .modulo = "claim"}};
      }
    }
    // The generators of an elimination ideal are not given, so there our answer stands in for them.
    const bool given = problem_.eliminate.empty();
    const Route route = given ? Route::direct : Route::comparison;
    const Polynomials& generators = given ? problem_.generators : answer(budget);
    for (std::size_t i = 0; i < generators.size(); ++i) {
      const Polynomial r = remainder(generators[i], divisors_, order_, budget);
      if (r.is_zero()) continue;
      Witness witness{.polynomial = generators[i], .remainder = r, .modulo = "claim"};
      if (given) witness.generator = i;
      return {Reason::smaller_ideal, route, witness};
    }
    return {Reason::none, route};
  }

  // Members of the ideal whose leads generate its initial ideal are a Gröbner basis by definition.
  Verdict compare_leads(Budget& budget) {
    for (const Polynomial& g : marked(answer(budget), order_)) {
      if (divisors_.find(g.lead())) continue;
      return {Reason::missing_leading_term,
              Route::comparison,
              {.polynomial = g, .term = to_monomial(g.lead())}};
    }
    return {Reason::none, Route::comparison};
  }

  // A term, among the leads or among the others, that another element's lead divides.
  std::optional<Witness> divisible_term(bool leads) const {
    for (std::size_t i = 0; i < divisors_.size(); ++i) {
      const Polynomial& f = divisors_[i];
      for (std::size_t k = leads ? 0 : 1; k < (leads ? 1 : f.size()); ++k) {
        for (std::size_t j = 0; j < divisors_.size(); ++j) {
          if (j == i || !divides(divisors_[j].lead(), f.monomial(k))) continue;
          return Witness{
              .element = i, .other = j, .polynomial = f, .term = to_monomial(f.monomial(k))};
        }
      }
    }
    return std::nullopt;
  }

  const Problem& problem_;
  const Polynomials& claim_;
  Order order_;
  Divisors divisors_;                   // The nonzero elements,
  std::vector<std::size_t> positions_;  // and where each is in the claim.
  std::optional<Basis> degrevlex_;
  std::optional<Polynomials> answer_;
};

Verdict engine_verdict(const Problem& problem, const Polynomials& claim,
                       const VerifyOptions& options, Budget& budget,
                       const std::optional<Polynomials>& known) {
  Judge judge(problem, claim, known);
  const auto evident = [&] {
    return options.route == Route::direct ? std::nullopt : judge.evident(options);
  };
  try {
    const Verdict verdict = judge.substance(options.route, budget);
    return verdict.ok() ? judge.form(options, verdict.route) : verdict;
  } catch (const OutOfBudget&) {
    if (const std::optional<Verdict> verdict = evident()) return *verdict;
    throw;
  } catch (const ExponentOverflow&) {
    if (const std::optional<Verdict> verdict = evident()) return *verdict;
    throw;
  }
}

// From the words in which it was written, if they are known. A fixture's basis is found by value,
// since it may have been sorted.
plain::Ideal plain_claim(PlainSide& side, const Polynomials& claim, const VerifyOptions& options) {
  if (options.read_claim) return options.read_claim(side);
  const Written* written = options.written.get();
  if (written == nullptr || !written->basis_as_read ||
      !std::ranges::is_permutation(claim, *written->basis_as_read))
    return plain_terms(claim);
  const Polynomials& stated = *written->basis_as_read;
  Json texts = Json::array();
  for (const Polynomial& f : claim)
    texts.push_back(
        written->basis.at(static_cast<std::size_t>(std::ranges::find(stated, f) - stated.begin())));
  return plain_reading(Node(texts, "basis"), written->as_read)(side);
}

}  // namespace

Verdict verify(const Problem& problem, const Polynomials& claim, const VerifyOptions& options,
               Budget& budget, const std::optional<Polynomials>& known) {
  Verdict verdict = engine_verdict(problem, claim, options, budget, known);
  if (verdict.ok()) return verdict;
  const auto accusation = [&](PlainSide& side) {
    return witness_holds(side, plain_claim(side, claim, options), options, verdict);
  };
  verdict.independent =
      is_upheld(accusation, explain(verdict, problem), problem, options.written.get(), budget);
  return verdict;
}

Verdict unchecked_verdict(const Problem& problem, const Polynomials& claim,
                          const VerifyOptions& options, Budget& budget, const Polynomials& known) {
  const bool is_evident = Judge(problem, claim, known).evident(options).has_value();
  Budget share = budget.share(is_evident ? budget.threshold<Work>(work_for_a_prompt_reason, 256)
                                         : unlimited_work);
  return engine_verdict(problem, claim, options, share, known);
}

Verdict verify(const Problem& problem, const Polynomials& claim, const VerifyOptions& options) {
  Budget unlimited;
  return verify(problem, claim, options, unlimited);
}

}  // namespace gbref
