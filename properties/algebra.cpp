// The laws of rings, of orders and of division, and printing against parsing.
#include <nlohmann/json.hpp>

#include "oracle/reader/input.hpp"
#include "properties/property.hpp"
#include "ref/routes/questions.hpp"

namespace gbref {
namespace {

Monomial any_monomial(Sample& s) {
  const Exponent scale = s.random.pick<Exponent>({3, 3, 200, max_exponent / 2});
  Monomial m(s.problem.variables.size());
  for (Exponent& e : m) e = s.random.between(0, scale);
  return m;
}

TEST(Algebra, PolynomialsFormARing) {
  for_small_problems(300, {}, [](Sample& s) {
    const Polynomial f = s.polynomial();
    const Polynomial g = s.polynomial();
    const Polynomial h = s.polynomial();
    Sample::require(f + g == g + f && f * g == g * f, "sums and products commute");
    Sample::require((f * g) * h == f * (g * h), "products associate");
    Sample::require(f * (g - h) == f * g - f * h, "products distribute");
    Sample::require(f + g - g == f, "subtraction undoes addition");
  });
}

TEST(Algebra, OrdersAreTermOrders) {
  for_generated_problems(300, [](Sample& s) {
    const Order order = s.problem.term_order();
    for (int round = 0; round < 10; ++round) {
      const Monomial a = any_monomial(s);
      const Monomial b = any_monomial(s);
      const Monomial c = any_monomial(s);
      Vector weights_a;
      Vector weights_b;
      for (const Vector& row : order.matrix()) {
        weights_a.push_back(dot(row, a));
        weights_b.push_back(dot(row, b));
      }
      Sample::require(order.less(a, b) == (weights_a < weights_b),
                      "an order compares weights row by row");
      Sample::require(order.less(order.key(a), a, order.key(b), b) == order.less(a, b),
                      "keys compare as the order does");
      Sample::require(int{order.less(a, b)} + int{order.less(b, a)} + int{a == b} == 1,
                      "the order is total");
      Sample::require(!order.less(a, b) || !order.less(b, c) || order.less(a, c),
                      "the order is transitive");
      Sample::require(order.compare(product(a, c), product(b, c)) == order.compare(a, b),
                      "multiplying keeps the order");
      Sample::require(!order.less(a, Monomial(a.size())), "1 is the least monomial");
    }
  });
}

TEST(Algebra, DivisionKeepsItsContract) {
  for_small_problems(500, {}, [](Sample& s) {
    const Order order = s.problem.term_order();
    const Polynomials& divisors = s.problem.generators;
    const Polynomial factor = s.polynomial();
    const Polynomial f = (factor * s.polynomial()).sorted(order);
    const auto [quotients, r] = divide(f, divisors, order, s.budget);
    Polynomial sum = r;
    for (std::size_t i = 0; i < divisors.size(); ++i) {
      const Polynomial part = (quotients[i] * divisors[i]).sorted(order);
      Sample::require(part.is_zero() || !order.less(f.lead(), part.lead()),
                      "no product leads above f");
      sum = sum + part;
    }
    Sample::require(sum == f, "f is the combination plus the remainder");
    for (const Polynomial& g : marked(divisors, order)) {
      for (const Term& term : r.terms())
        Sample::require(!divides(g.lead(), term.monomial), "no lead divides the remainder");
    }
  });
}

TEST(Algebra, NormalFormsDecideMembership) {
  for_small_problems(300, {}, [](Sample& s) {
    Basis basis = s.direct(s.problem.term_order());
    const Polynomial f = s.polynomial();
    const Polynomial form = normal_form(f, basis, s.budget);
    Polynomial shifted = f;
    for (const Polynomial& g : s.problem.generators) shifted = shifted + s.polynomial() * g;
    s.random.shuffle(basis.elements);
    Sample::require(normal_form(shifted, basis, s.budget) == form,
                    "the normal form depends only on the coset");

    for (const Order& start :
         {s.problem.start_order(), Order::degrevlex(basis.order.variables())}) {
      const auto modulo = [&](const Polynomial& g) {
        return normal_form_modulo(g, s.problem.generators, start, basis.order, s.budget);
      };
      Sample::require(modulo(shifted) == form && modulo(shifted - form).is_zero(),
                      "every route from the generators gives that normal form");
    }

    Membership ideal(s.problem.ring(), s.problem.generators, s.budget);
    Sample::require(ideal.cofactors(f, s.budget).has_value() == form.is_zero(),
                    "members are those with normal form zero");
    const std::optional<Polynomials> cofactors = ideal.cofactors(shifted - form, s.budget);
    Sample::require(cofactors && combine(s.problem.ring(), *cofactors, s.problem.generators,
                                         s.budget) == shifted - form,
                    "cofactors multiply out");
  });
}

TEST(Format, PrintingThenParsingChangesNothing) {
  const Law law = [](Sample& s) {
    Remarks remarks;
    const std::string text = print_json(to_json(s.problem));
    const Problem read = read_input(decode("printed", text), {}, remarks).problem;
    Sample::require(read == s.problem, "the problem comes back from " + text);
    Sample::require(print_json(to_json(read)) == text, "it prints the same again");
  };
  for_small_problems(300, {.eliminates = true}, law);
  for_generated_problems(300, law);
}

}  // namespace
}  // namespace gbref
