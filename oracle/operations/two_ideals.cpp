#include "oracle/operations/two_ideals.hpp"

#include "oracle/cases/probes.hpp"
#include "ref/routes/automatic.hpp"
#include "ref/routes/questions.hpp"

namespace gbref::operations {

namespace {

Polynomials result_of(const TwoIdeals& ideals, Facts& facts, const Polynomials& j) {
  return in_either_order(ideals.engine, ideals.engine_in_order, facts.problem.ring(),
                         facts.problem.generators, j, facts.order, facts.budget);
}

Polynomials in_canonical_form(const Polynomials& generators, const Order& order, Budget& budget) {
  return canonical(reduced_basis(generators, Order::degrevlex(order.variables()), order, budget));
}

// That g is listed and is no member of the result, or is a member that the list does not generate.
Accusation tells_them_apart(const WantedIdeal& wanted, const PlainReading& given,
                            const Polynomial& shown, bool is_member) {
  return
      [contains = wanted.contains, given, g = to_plain(shown).terms, is_member](PlainSide& side) {
        const plain::Ideal list = given(side);
        if (contains(side, g) != is_member) return false;
        return is_member ? !side.with(list, plain::degrevlex(side.n)).contains(g)
                         : std::ranges::count(list, g) > 0;
      };
}

Judged judge_ideal(const TwoIdeals& ideals, Facts& facts, const Polynomials& j, Answer& answer) {
  const auto why = [&](Facts& within, const Polynomial& g, bool is_member) {
    return ideals.why(within, j, g, is_member);
  };
  const auto contains = [result_by = ideals.plain, other = plain_reading(j, facts.problem)](
                            PlainSide& side, const plain::Polynomial& g) {
    const plain::Ideal result = result_by(side.ring, side.problem.generators, other(side), side.n);
    return side.with(result, plain::degrevlex(side.n)).contains(g);
  };
  const Polynomials actual = answer.polynomials("generators");
  const Basis right = some_basis(result_of(ideals, facts, j), facts.order, facts.budget);
  return judge_generators({ideals.name, ideals.symbol, right, why, contains}, actual, facts,
                          answer);
}

}  // namespace

// Any generators are right, so each ideal's are reduced modulo the other's basis.
Judged judge_generators(const WantedIdeal& wanted, const Polynomials& actual, Facts& facts,
                        const Answer& answer) {
  const Basis& right = wanted.basis;
  const auto wrong = [&](const Polynomial& g, const Polynomial& remainder, bool is_member) {
    const auto why = if_affordable(facts.budget, [&](Budget& share) {
      Facts within(facts.problem, share);
      return ", since " + wanted.why(within, g, is_member);
    });
    const auto expected = if_affordable(facts.budget, [&](Budget& share) {
      return in_canonical_form(right.elements, facts.order, share);
    });
    const std::string claim =
        abridged(facts.text(g)) + (is_member ? " is in " : " is listed, but is not in ") + "the " +
        wanted.name + why.value_or("") +
        (is_member ? "; but it is not in the ideal that the answer generates" : "");
    return difference(
        "the " + wanted.name + " " + wanted.symbol, facts.texts(expected.value_or(right.elements)),
        facts.texts(actual), claim,
        {{is_member ? "missing" : "outside", facts.text(g)}, {"remainder", facts.text(remainder)}},
        tells_them_apart(wanted, plain_reading(answer.message.at("generators"), answer.spelled), g,
                         is_member));
  };
  for (const Polynomial& g : actual) {
    const Polynomial remainder = facts.reduced(g, right);
    if (!remainder.is_zero()) return wrong(g, remainder, false);
  }
  const Basis theirs = some_basis(actual, facts.order, facts.budget);
  for (const Polynomial& g : canonical(right)) {
    const Polynomial remainder = facts.reduced(g, theirs);
    if (!remainder.is_zero()) return wrong(g, remainder, true);
  }
  return std::nullopt;
}

Definition operation_on(const TwoIdeals& ideals) {
  const auto plain_answer = [ideals](const PlainFacts& facts) {
    PlainProblem result = facts.problem;
    result.generators = ideals.plain(facts.ring, result.generators, facts.arguments, facts.n);
    return Json{{"generators", facts.texts(plain_basis(result, facts.budget))}};
  };
  return {.name = ideals.name,
          .meaning = ideals.symbol + ", " + ideals.meaning,
          .form = Form::ideal,
          .keys = {"generators"},
          .argument = "other",
          .draw = [plain_answer](Facts& facts, const std::optional<Polynomials>& other)
              -> std::optional<Polynomials> {
            if (other) return other;
            for (const Polynomials& j : second_ideals_for(facts.problem)) {
              if (is_affordable(plain_answer, facts, j)) return j;
            }
            return std::nullopt;
          },
          .families = {"components", "embedded", "ideals"},
          .answer =
              [ideals](Facts& facts, const Polynomials& j) {
                const Polynomials basis =
                    in_canonical_form(result_of(ideals, facts, j), facts.order, facts.budget);
                return Json{{"generators", facts.texts(basis)}};
              },
          .plain_answer = plain_answer,
          .judge = [ideals](Facts& facts, const Polynomials& j,
                            Answer& answer) { return judge_ideal(ideals, facts, j, answer); },
          .wider_families = {"long-second-ideal"}};
}

}  // namespace gbref::operations
