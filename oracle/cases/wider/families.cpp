// The families that edition 2 adds.
#include "oracle/cases/families.hpp"

#include "oracle/cases/solved.hpp"
#include "oracle/cases/wider/companions.hpp"
#include "oracle/cases/wider/unlucky.hpp"
#include "ref/algebra/accumulator.hpp"

namespace gbref {

namespace {

// With every monomial of these degrees, and small whole coefficients.
Polynomial whole_dense(Builder& b, Exponent low, Exponent high) {
  std::vector<Term> terms;
  for (Exponent d = low; d <= high; ++d) {
    for (const Monomial& m : monomials_of_degree(b.n(), d, b.budget())) {
      const Integer sign = b.random.pick({1, -1});
      terms.push_back({b.problem.field.quotient(sign * b.random.between(1, 5), 1), m});
    }
  }
  return Polynomial::sum(b.ring(), terms);
}

// f less its value at the point.
Polynomial through(const Builder& b, const Polynomial& f, const Polynomials& point) {
  Polynomial value = b.number(0);
  for (const auto& [c, m] : f.terms()) {
    Polynomial product = Polynomial::constant(b.ring(), c);
    for (std::size_t i = 0; i < b.n(); ++i) {
      if (m[i] > 0) product = product * repeated_product(point[i], static_cast<std::size_t>(m[i]));
    }
    value = value + product;
  }
  return f - value;
}

// A system with a coincidence that a change in one of its coefficients destroys.
void add_coincidence(Builder& b) {
  const std::size_t kind = b.random.below(6);
  const Exponent degree = kind == 0 ? 1 : b.degree(1, 2);
  const Polynomial f = whole_dense(b, 0, degree);
  if (kind == 0) {
    // Parallel hyperplanes, or one twice over.
    b.add(f);
    b.add(f + b.number(b.random.between(0, 2)));
    b.tag("determinant");
  } else if (kind == 1) {
    // The highest terms cancel, so another term leads the first new element.
    const Polynomial top = whole_dense(b, degree + 1, degree + 1);
    b.add(top + f);
    b.add(top + whole_dense(b, 0, degree));
    b.tag("later-lead");
  } else if (kind == 2) {
    // One equation too many, and yet a solution.
    Polynomials point;
    while (point.size() < b.n()) point.push_back(b.number(b.random.between(-3, 3)));
    for (std::size_t i = 0; i <= b.n(); ++i)
      b.add(through(b, whole_dense(b, 0, i < 2 ? degree : 1), point));
    b.wants_trivial = true;
    b.tag("resultant");
  } else if (kind == 3) {
    // A common factor.
    const Polynomial common = whole_dense(b, 0, 1);
    b.add(common * f);
    b.add(common * whole_dense(b, 0, 1));
    b.tag("resultant");
  } else if (kind == 4) {
    // Solutions that fall together.
    const Polynomial line = whole_dense(b, 0, 1);
    b.add(line * line);
    b.add(f);
    b.tag("discriminant");
  } else {
    // Nothing but small coefficients, on which the first reconstructions agree.
    b.add(b.x(0, degree + 1) + whole_dense(b, 0, 1));
    b.add(b.x(1, 2) + whole_dense(b, 0, 1));
    b.tag("early-reconstruction");
  }
  while (b.problem.generators.size() < b.n()) b.add(whole_dense(b, 0, 1));
}

// A coefficient c becomes c + P. No prime of P divides it then, and yet modulo each of them the
// system has its coincidence.
void hidden_primes(Builder& b) {
  b.use_field(0);
  b.use_variables(2, b.random.one_in(4) ? 3 : 2);
  if (b.random.one_in(2)) b.use_order(OrderSpec::degrevlex());
  add_coincidence(b);
  const Polynomial product = b.number(unlucky_product(b.random, b.primes(), 100));
  Polynomial& f = b.problem.generators[b.random.below(2)];
  if (f.is_zero()) throw NotApplicable("the generator vanishes in this field");
  // Mostly the leading one.
  const std::size_t term = b.random.one_in(3) ? b.random.below(f.size()) : 0;
  f = f + product * f.sorted(b.problem.term_order()).select({term}).monic();
  b.random.shuffle(b.problem.generators);
  b.most_words *= 10;
}

// In many variables there are so many equations that the computation ends in degree 3 or 4.
void overdetermined(Builder& b) {
  b.use_field(
      b.random.pick<std::int64_t>({0, 0, 2, 2, 3, 31, 251, 32003, 65521, 1073741827, 2147483647}));
  const std::size_t most = !b.is_beyond_plain ? 3 : b.problem.field.is_rational() ? 5 : 14;
  const std::size_t n = b.use_variables(3, b.fixes_order() ? std::min<std::size_t>(most, 5) : most);
  if (n > 4) b.use_order(OrderSpec::degrevlex());
  const Exponent degree = b.degree(2, n <= 4 ? 3 : 2);
  const std::size_t least = n <= 7 ? n + 1 : n <= 10 ? 2 * n : n * n / 4;
  const bool is_crowded = b.is_beyond_plain && b.random.one_in(3);
  const std::size_t count = is_crowded ? b.size(100, 300) : b.size(least, 2 * least);
  Polynomials point;
  b.likely.emplace();
  for (std::size_t i = 0; i < n; ++i) {
    point.push_back(b.random.one_in(4) ? b.number(0) : b.long_constant(2));
    b.likely->push_back(b.x(i) - point[i]);
  }
  Polynomials values;  // Each monomial, less its value at the point.
  for (Exponent d = 1; d <= degree; ++d) {
    for (const Monomial& m : monomials_of_degree(n, d, b.budget()))
      values.push_back(through(b, Polynomial(b.ring(), Term{{1}, m}), point));
  }
  const Field& field = b.problem.field;
  while (b.problem.generators.size() < count) {
    Accumulator sum(b.ring(), b.budget());
    for (const Polynomial& value : values) {
      const Integer c = field.is_rational() ? Integer(b.random.between(-9, 9))
                                            : Integer(b.random.between(0, std::int64_t{1} << 62));
      if (const Fraction factor = field.quotient(c, 1); !factor.numerator.is_zero())
        sum.add(value.scaled(factor));
    }
    b.add(sum.take());
  }
  if (is_crowded) b.tag("hundreds-of-generators");
  if (count * values.size() > 200) b.tag("bulky");
}

// A hypersurface with a thick point embedded in it, which each monomial of a power peels otherwise.
void embedded_origin(Builder& b) {
  const Polynomial surface = b.sparse(1, 2);
  for (std::size_t i = 0; i < b.n(); ++i) b.add(surface * b.x(i, b.degree(2, 3)));
  b.recombine(b.random.below(2), 0);
  b.other = power_of_all_variables(b, 2);
}

// I has a component on which all of J's generators vanish but one, so that one cannot be left out.
void long_second_ideal(Builder& b) {
  b.use_field(b.random.pick<std::int64_t>({0, 0, 0, 2, 3, 32003, 65537, 1073741827, 2147483647}));
  const std::size_t n = b.use_variables(3, b.random.one_in(4) ? 6 : 4);
  const bool are_variables = b.random.one_in(2);
  if (are_variables && b.random.one_in(3)) return embedded_origin(b);
  Polynomials factors;
  for (std::size_t i = 0; i < n; ++i) {
    const bool is_bare = are_variables || b.random.one_in(2);
    factors.push_back(is_bare ? b.x(i) : b.x(i) + b.sparse(i + 1 < n ? 1 : 0, 1, i + 1));
  }
  const std::size_t needed = b.random.one_in(2) ? n - 1 : b.random.below(n);
  for (std::size_t i = 0; i < n; ++i) {
    if (i == needed) continue;
    const Polynomial own = repeated_product(factors[i], 1 + b.random.below(2));
    const Polynomial& other = factors[b.random.one_in(2) ? needed : b.random.below(n)];
    b.add(own * repeated_product(other, static_cast<std::size_t>(b.degree(1, 2))));
  }
  if (n == 1) b.add(factors[0] * (factors[0] - b.constant()));
  b.recombine(b.random.below(2), 0);
  b.other = are_variables ? power_of_all_variables(b) : factors;
}

// Each generator's terms have the weight of its first.
void graded(Builder& b) {
  const std::size_t n = b.use_variables(2, 4);
  Vector grading;
  while (grading.size() < n) grading.emplace_back(b.random.pick({1, 1, 2, 2, 3, 4, 5, 7}));
  if (std::ranges::max(grading) == 1) grading.back() = 2;
  for (std::size_t i = b.size(1, n); i > 0; --i) {
    const Exponent degree = b.degree(2, 4);
    std::set<Monomial> monomials{b.monomial(degree)};
    const Integer weight = dot(grading, *monomials.begin());
    for (std::size_t tries = 0; tries < 60 && monomials.size() < 3; ++tries) {
      const Monomial m = b.monomial(b.random.between(1, 2 * degree));
      if (dot(grading, m) == weight) monomials.insert(m);
    }
    std::vector<Term> terms;
    terms.reserve(monomials.size());
    for (const Monomial& m : monomials) terms.push_back({b.coefficient(), m});
    b.add(Polynomial::sum(b.ring(), terms));
  }
  if (b.random.one_in(5)) b.use_order(OrderSpec::weights(grading, OrderSpec::degrevlex()));
  // A common factor of the degrees is easily divided out, and a large one spreads the series thin.
  const Integer factor = b.random.pick({1, 1, 1, 1, 1, 1, 2, 100});
  for (Integer& d : grading) d *= factor;
  b.problem.grading = grading;
}

}  // namespace

std::vector<Family> wider_families() {
  return {{"hidden-primes", 8, hidden_primes,
           "unlucky primes that divide no coefficient, up to 100 at once",
           "determinant later-lead resultant discriminant early-reconstruction"},
          {"overdetermined", 4, overdetermined,
           "dense equations, up to 300 in up to 14 variables, with a planted solution",
           "hundreds-of-generators bulky", true},
          {"long-second-ideal", 4, long_second_ideal,
           "a second ideal of three generators or more, one of which decides a component",
           "all-variables power-of-all-variables"},
          {"graded", 4, graded, "forms for a grading in which the variables' degrees differ"}};
}

}  // namespace gbref
