#include "oracle/cases/wider/companions.hpp"

#include <map>

#include "oracle/cases/shrink.hpp"
#include "oracle/cases/wider/unlucky.hpp"

namespace gbref {

namespace {

// Operations take a case's own second ideal without asking what it costs.
bool is_small_enough_to_divide(const Fixture& fixture) {
  const Problem& problem = fixture.problem;
  std::size_t words = 0;
  for (const Polynomials* list : {&problem.generators, &*fixture.basis}) {
    for (const Polynomial& f : *list) {
      if (f.degree() > 6) return false;
      words += f.words();
    }
  }
  return words <= 40 && problem.variables.size() <= 4 && problem.eliminate.empty();
}

Polynomials longer_ideal(Builder& b) {
  if (b.random.one_in(2)) return power_of_all_variables(b);
  Polynomials generators;
  for (std::size_t k = 3 + b.random.below(3); k > 0; --k) {
    const Polynomial variable = b.x(b.random.below(b.n()));
    generators.push_back(variable * b.sparse(b.random.between(0, 1), 2));
  }
  return generators;
}

using NewCoefficient = std::function<Fraction(const Term&)>;

// Where the field has no place for a coefficient, or makes it zero, it is 1: the monomials stay.
Polynomials with_coefficients(Polynomials list, const Ring& ring, const NewCoefficient& choose) {
  const auto vanishes = [&](const Integer& a) {
    return ring.field.quotient(a, 1).numerator.is_zero();
  };
  for (Polynomial& f : list) {
    std::vector<Term> terms = f.sorted(Order::lex(ring.variables)).terms();
    for (Term& term : terms) {
      term.coefficient = balanced(term.coefficient, f.ring().field);
      const auto [a, d] = choose(term);
      term.coefficient = vanishes(a) || vanishes(d) ? Fraction{1} : ring.field.quotient(a, d);
    }
    f = Polynomial::sum(ring, terms);
  }
  return list;
}

enum class Change { field, all, signs, by_monomial, one, unlucky };

Fixture varied(const Fixture& from, Change change, Builder& b) {
  Fixture near{from.id, "", "", {}, from.problem, {}};
  Problem& problem = near.problem;
  if (change == Change::field) {
    problem.field =
        Field(b.random.pick<std::int64_t>({0, 2, 3, 5, 7, 101, 32003, 65521, 65537, 2147483647}));
  }
  std::map<Monomial, Fraction> shared;
  std::size_t countdown = 1 + b.random.below(count_terms(problem));
  const NewCoefficient choose = [&](const Term& term) -> Fraction {
    const Fraction& c = term.coefficient;
    if (change == Change::all) return b.coefficient();
    // These two make terms cancel that did not before.
    if (change == Change::signs) return {b.random.pick({1, -1})};
    if (change == Change::by_monomial)
      return shared.emplace(term.monomial, b.coefficient()).first->second;
    if (change == Change::field || --countdown != 0) return c;
    if (change == Change::one) return b.coefficient();
    return {c.numerator + unlucky_product(b.random, b.primes(), 3), c.denominator};
  };
  problem.generators = with_coefficients(problem.generators, problem.ring(), choose);
  if (from.other) {
    near.other = with_coefficients(*from.other, problem.ring(),
                                   [](const Term& term) { return term.coefficient; });
  }
  return near;
}

std::set<Monomial> leading_monomials(const Fixture& fixture) {
  std::set<Monomial> leads;
  for (const Polynomial& g : marked(*fixture.basis, fixture.problem.term_order()))
    leads.insert(to_monomial(g.lead()));
  return leads;
}

// Up to two whose bases have the case's leading monomials, and up to two whose bases have others.
void add_neighbours(Fixture& fixture, Builder& b, const AffordableBasis& basis_of) {
  constexpr std::size_t tries = 4;
  std::vector<Change> changes{Change::all, Change::signs, Change::by_monomial, Change::one};
  if (!b.fixes_field()) changes.insert(changes.end(), 2, Change::field);
  if (fixture.problem.field.is_rational()) changes.push_back(Change::unlucky);
  b.random.shuffle(changes);
  changes.resize(tries);
  const std::set<Monomial> leads = leading_monomials(fixture);
  std::size_t alike = 0;
  std::size_t unlike = 0;
  for (const Change change : changes) {
    Fixture near = varied(fixture, change, b);
    if (near.problem == fixture.problem ||
        std::ranges::count(fixture.neighbours, near.problem, &Fixture::problem) > 0)
      continue;
    near.basis = basis_of(near.problem);
    if (!near.basis || ++(leading_monomials(near) == leads ? alike : unlike) > 2) continue;
    if (change == Change::unlucky) b.tag("hidden-primes");
    fixture.neighbours.push_back(std::move(near));
  }
  if (!fixture.neighbours.empty()) b.tag("neighbours");
  if (unlike > 0) b.tag("leads-change");
}

}  // namespace

std::vector<Monomial> monomials_of_degree(std::size_t variables, Exponent degree, Budget& budget) {
  std::vector<Monomial> list{Monomial(variables)};
  list[0][0] = degree;
  // Each variable in turn hands any part of its exponent on to the next.
  for (std::size_t i = 1; i < variables; ++i) {
    for (std::size_t k = 0; k < list.size(); ++k) {
      budget.spend(variables);
      Monomial m = list[k];
      if (m[i - 1]-- == 0) continue;
      ++m[i];
      list.push_back(std::move(m));
    }
  }
  return list;
}

Polynomials power_of_all_variables(Builder& b, Exponent least) {
  const Exponent most = b.n() <= 3 ? 3 : b.n() == 4 ? 2 : 1;
  const Exponent exponent = std::min(most, least + b.random.pick({0, 0, 0, 1, 2}));
  Polynomials generators;
  for (const Monomial& m : monomials_of_degree(b.n(), exponent, b.budget()))
    generators.emplace_back(b.ring(), Term{{1}, m});
  b.tag(exponent == 1 ? "all-variables" : "power-of-all-variables");
  return generators;
}

void add_companions(Fixture& fixture, Builder& b, const AffordableBasis& basis_of) {
  constexpr std::size_t most_terms = 100;
  b.problem = fixture.problem;
  if (b.random.one_in(4) && !fixture.other && is_small_enough_to_divide(fixture))
    fixture.other = longer_ideal(b);
  const std::size_t terms = count_terms(fixture.problem);
  if (b.random.one_in(6) && terms > 0 && terms <= most_terms) add_neighbours(fixture, b, basis_of);
  for (const std::string& tag : b.tags) {
    if (std::ranges::count(fixture.tags, tag) == 0) fixture.tags.push_back(tag);
  }
}

}  // namespace gbref
