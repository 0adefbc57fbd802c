#include "oracle/differential/causes/variations.hpp"

#include "oracle/cases/shrink.hpp"

namespace gbref::differential {

namespace {

using Alteration = std::function<void(Variant&)>;

// Takes every polynomial into the problem's present ring, from the field that it was over.
void carry_over(Variant& variant, const std::function<void(Term&)>& edit = {}) {
  const Ring ring = variant.first.ring();
  for (Polynomials* list : {&variant.first.generators, &variant.second}) {
    for (Polynomial& f : *list) {
      std::vector<Term> terms = f.terms();
      for (Term& term : terms) {
        term.coefficient = balanced(term.coefficient, f.ring().field);
        term.monomial.resize(ring.variables);
        if (edit) edit(term);
        term.coefficient =
            ring.field.quotient(term.coefficient.numerator, term.coefficient.denominator);
      }
      f = Polynomial::sum(ring, terms);
    }
  }
}

void add_column(OrderSpec& order, std::size_t variables) {
  for (Vector& row : order.rows) row.emplace_back(order.kind == OrderSpec::Kind::matrix ? 0 : 1);
  if (order.kind == OrderSpec::Kind::matrix) order.rows.emplace_back(variables + 1).back() = 1;
  if (order.kind == OrderSpec::Kind::weights) add_column(order.parts[0], variables);
  if (order.kind == OrderSpec::Kind::blocks) add_column(order.parts.back(), order.sizes.back()++);
}

// The new variable comes last, and is returned.
Polynomial add_variable(Variant& variant) {
  Problem& problem = variant.first;
  const std::size_t n = problem.variables.size();
  if (problem.variables == usual_names(n)) {
    problem.variables = usual_names(n + 1);
  } else {
    std::string name = "z";
    while (std::ranges::count(problem.variables, name) > 0) name += "z";
    problem.variables.push_back(name);
  }
  if (!problem.grading.empty()) problem.grading.emplace_back(1);
  add_column(problem.order, n);
  if (problem.start) add_column(*problem.start, n);
  carry_over(variant);
  return Polynomial::variable(problem.ring(), n);
}

void sort_names(Variant& variant) { std::ranges::sort(variant.first.variables); }

// The same order by other names, another that agrees with it in low degrees, and the named ones.
std::vector<Alteration> other_orders(const Problem& problem) {
  constexpr std::size_t rows_folded = 4;
  const Matrix matrix = problem.term_order().matrix();
  if (matrix.empty()) return {};
  Vector folded(problem.variables.size());
  for (std::size_t i = 0; i < std::min(matrix.size(), rows_folded); ++i) {
    for (std::size_t j = 0; j < folded.size(); ++j) folded[j] = folded[j] * 16 + matrix[i][j];
  }
  std::vector<Alteration> changes;
  for (const OrderSpec& order :
       {OrderSpec::weights(folded, problem.order), OrderSpec::matrix(matrix),
        OrderSpec::weights(matrix[0], problem.order), OrderSpec::degrevlex(), OrderSpec::deglex(),
        OrderSpec::lex()}) {
    changes.emplace_back([order](Variant& variant) { variant.first.order = order; });
  }
  return changes;
}

std::vector<Alteration> other_fields(const std::vector<std::int64_t>& characteristics) {
  std::vector<Alteration> changes;
  changes.reserve(characteristics.size());
  for (const std::int64_t p : characteristics) {
    changes.emplace_back([p](Variant& variant) {
      variant.first.field = Field(p);
      carry_over(variant);
    });
  }
  return changes;
}

// To put 2x for each variable x, or to scale the polynomials, changes no leading monomial.
std::vector<Alteration> other_coefficients() {
  const auto editing = [](void (*edit)(Term&)) {
    return [edit](Variant& variant) { carry_over(variant, edit); };
  };
  return {editing([](Term& term) { term.coefficient.numerator *= 3; }), editing([](Term& term) {
            const Exponent doublings = std::min<Exponent>(degree(term.monomial), 8);
            term.coefficient.numerator *= power(2, static_cast<std::uint64_t>(doublings));
          })};
}

// A generator in a variable of its own forms no pair that counts. A common factor, or a last
// variable in place of 1, is carried along.
std::vector<Alteration> other_generators() {
  const auto adding = [](Polynomial (*make)(const Polynomial&), std::size_t count = 1) {
    return [=](Variant& variant) {
      for (std::size_t k = 0; k < count; ++k) {
        const Polynomial z = add_variable(variant);
        variant.first.generators.push_back(make(z));
      }
    };
  };
  const auto itself = [](const Polynomial& z) { return z; };
  const auto with_a_factor = [](Variant& variant) {
    carry_over(variant, [](Term& term) {
      if (!term.monomial.empty()) term.monomial.back() = add_exponents(term.monomial.back(), 1);
    });
  };
  const auto with_no_constant = [](Variant& variant) {
    add_variable(variant);
    carry_over(variant, [](Term& term) {
      if (degree(term.monomial) == 0) term.monomial.back() = 1;
    });
  };
  const auto with_a_zero = [](Variant& variant) {
    Problem& problem = variant.first;
    if (problem.generators.empty()) problem.generators.emplace_back(problem.ring());
  };
  const auto with_a_first = [](Variant& variant) {
    Problem& problem = variant.first;
    if (!problem.variables.empty() && std::ranges::all_of(problem.generators, &Polynomial::is_zero))
      problem.generators.push_back(Polynomial::variable(problem.ring(), 0));
  };
  return {adding([](const Polynomial& z) { return z * z + z; }),
          adding(itself),
          adding(itself, 2),
          with_a_factor,
          with_no_constant,
          with_a_zero,
          with_a_first};
}

void add_argument(Variant& variant) {
  if (!variant.first.variables.empty())
    variant.second.push_back(Polynomial::variable(variant.first.ring(), 0));
}

// Either a new variable is eliminated, or the elimination is left to the order.
void switch_elimination(Variant& variant) {
  Problem& problem = variant.first;
  if (problem.eliminate.empty()) {
    add_variable(variant);
    problem.eliminate = {problem.variables.size() - 1};
  } else {
    problem.order = OrderSpec::matrix(problem.target_order().matrix());
    problem.eliminate = {};
  }
}

std::vector<Alteration> changes_in(Respect respect, const Problem& problem) {
  switch (respect) {
    case Respect::variables:
      return {add_variable, sort_names};
    case Respect::order:
      return other_orders(problem);
    case Respect::field:
      return other_fields({0, 32003, 101, 3, 2147483647});
    case Respect::coefficients:
      return other_coefficients();
    case Respect::generators:
      return other_generators();
    case Respect::arguments:
      return {add_argument};
    case Respect::elimination:
      return {switch_elimination};
  }
  return {};
}

std::vector<Variant> changed(const Variant& given, const std::vector<Alteration>& changes) {
  std::vector<Variant> found;
  for (const Alteration& change : changes) {
    try {
      Variant variant = given;
      change(variant);
      variant.first.target_order();
      variant.first.start_order();
      if (variant != given) found.push_back(std::move(variant));
    } catch (const BadInput&) {  // No term order, or a denominator that the field lacks.
      continue;
    }
  }
  return found;
}

}  // namespace

std::vector<Variant> in_extreme_fields(const Variant& given) {
  return changed(given, other_fields({2, (std::int64_t{1} << 61) - 1}));
}

std::vector<Variant> variations(const Variant& given, Respect respect) {
  return changed(given, changes_in(respect, given.first));
}

}  // namespace gbref::differential
