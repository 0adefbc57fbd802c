#include "oracle/cases/shrink.hpp"

#include <array>

#include "ref/groebner/division.hpp"

namespace gbref {

namespace {

// The last generators are the arguments, so that every move treats both alike.
struct Candidate : Problem {
  std::size_t arguments = 0;

  std::pair<Problem, Polynomials> split() const {
    const auto first = generators.end() - static_cast<std::ptrdiff_t>(arguments);
    Problem problem = static_cast<const Problem&>(*this);
    problem.generators.assign(generators.begin(), first);
    return {problem, {first, generators.end()}};
  }
};

// A move offers its candidates one by one, boldest first, and unbuilt: most are never needed.
using Edit = std::function<void(Candidate&)>;
using Offer = std::function<void(const Edit&)>;
using Move = void (*)(const Candidate&, const Offer&);

Integer integer(std::size_t count) { return static_cast<std::int64_t>(count); }

template <typename List>
void erase_at(List& list, std::size_t index) {
  list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
}

Integer half(const Integer& a) { return Integer(mpz_class(a.to_mpz() / 2)); }

void edit_terms(Polynomial& f, const Ring& ring, const std::function<void(Term&)>& edit) {
  std::vector<Term> terms = f.terms();
  for (Term& term : terms) {
    term.coefficient = balanced(term.coefficient, f.ring().field);
    edit(term);
    term.coefficient =
        ring.field.quotient(term.coefficient.numerator, term.coefficient.denominator);
  }
  f = Polynomial::sum(ring, terms);
}

void edit_all_terms(Candidate& problem, const std::function<void(Term&)>& edit) {
  for (Polynomial& f : problem.generators) edit_terms(f, problem.ring(), edit);
}

// Offers an edit of the terms first..last-1 of generator g.
void offer_on_terms(const Offer& offer, std::size_t g, std::size_t first, std::size_t last,
                    const std::function<void(Term&)>& edit) {
  offer([&](Candidate& problem) {
    std::size_t i = 0;
    edit_terms(problem.generators[g], problem.ring(), [&](Term& term) {
      if (first <= i && i < last) edit(term);
      ++i;
    });
  });
}

void drop_generators(const Candidate& from, const Offer& offer) {
  constexpr std::size_t shortest_run = 8;
  const std::size_t size = from.generators.size();
  const auto offer_runs = [&](std::size_t run) {
    for (std::size_t first = 0; first < size; first += run) {
      offer([&](Candidate& problem) {
        for (std::size_t g = std::min(first + run, size); g-- > first;) {
          if (g + problem.arguments >= problem.generators.size()) --problem.arguments;
          erase_at(problem.generators, g);
        }
      });
    }
  };
  for (std::size_t run = size / 2; run >= shortest_run; run /= 2) offer_runs(run);
  offer_runs(1);
}

void drop_terms(const Candidate& from, const Offer& offer) {
  for (std::size_t g = 0; g < from.generators.size(); ++g) {
    const std::size_t size = from.generators[g].size();
    for (std::size_t run = size / 2; run > 0; run /= 2) {
      for (std::size_t i = 0; i < size; i += run) {
        offer_on_terms(offer, g, i, i + run, [](Term& term) { term.coefficient = {0}; });
      }
    }
  }
}

OrderSpec without_variable(OrderSpec order, std::size_t j) {
  for (Vector& row : order.rows) erase_at(row, j);
  if (order.kind == OrderSpec::Kind::weights) order.parts[0] = without_variable(order.parts[0], j);
  if (order.kind != OrderSpec::Kind::blocks) return order;
  std::size_t block = 0;
  for (; j >= order.sizes[block]; ++block) j -= order.sizes[block];
  order.parts[block] = without_variable(order.parts[block], j);
  if (--order.sizes[block] == 0) {
    erase_at(order.sizes, block);
    erase_at(order.parts, block);
  }
  return order.parts.size() == 1 ? order.parts[0] : order;
}

// Removes variable j, after `substitute` has had its say on each term.
void remove_variable(Candidate& problem, std::size_t j,
                     const std::function<void(Term&)>& substitute) {
  erase_at(problem.variables, j);
  if (!problem.grading.empty()) erase_at(problem.grading, j);
  problem.order = without_variable(problem.order, j);
  if (problem.start) problem.start = without_variable(*problem.start, j);
  std::erase(problem.eliminate, j);
  for (std::size_t& u : problem.eliminate) u -= u > j ? 1 : 0;
  edit_all_terms(problem, [&](Term& term) {
    substitute(term);
    erase_at(term.monomial, j);
  });
}

// A variable becomes 0, or 1, or a neighbour.
void drop_variables(const Candidate& from, const Offer& offer) {
  const std::size_t n = from.variables.size();
  for (std::size_t j = 0; j < n && n > 1; ++j) {
    const auto offer_value = [&](const std::function<void(Term&)>& substitute) {
      offer([&](Candidate& problem) { remove_variable(problem, j, substitute); });
    };
    offer_value([&](Term& term) {
      if (term.monomial[j] != 0) term.coefficient = {0};
    });
    offer_value([](Term&) {});
    offer_value([&](Term& term) {
      Exponent& neighbour = term.monomial[(j + 1) % n];
      neighbour = add_exponents(neighbour, term.monomial[j]);
    });
  }
}

// A generator gives way to what an algorithm would first make of it. This brings a fault that lies
// deep in a computation nearer to its start, where dropping terms alone would lose it.
void advance_generators(const Candidate& from, const Offer& offer) {
  constexpr Work little_work = 20000;
  const Order order = from.target_order();
  const Polynomials& generators = from.generators;
  for (std::size_t g = 0; g < generators.size(); ++g) {
    for (std::size_t h = 0; h < generators.size(); ++h) {
      if (g == h || generators[g].is_zero() || generators[h].is_zero()) continue;
      offer([&](Candidate& problem) {
        Budget budget(little_work);
        problem.generators[g] = divide(generators[g], {generators[h]}, order, budget).remainder;
      });
      offer([&](Candidate& problem) {
        Budget budget(little_work);
        const Polynomial s =
            s_polynomial(generators[g].sorted(order), generators[h].sorted(order), budget);
        problem.generators[g] = divide(s, generators, order, budget).remainder;
      });
    }
  }
}

// Offers simpler orders for the one that `place` picks out of a problem.
void simplify(const OrderSpec& from, std::size_t variables, OrderSpec& (*place)(Problem&),
              const Offer& offer) {
  const std::array simple{OrderSpec::lex(), OrderSpec::degrevlex(), OrderSpec::deglex()};
  for (const OrderSpec& order : simple) {
    offer([&](Problem& problem) { place(problem) = order; });
    for (std::size_t i = 0; i < from.parts.size(); ++i) {
      offer([&](Problem& problem) { place(problem).parts[i] = order; });
    }
    offer([&](Problem& problem) {
      if (variables > 0) place(problem) = OrderSpec::weights(from.build(variables).row(0), order);
    });
  }
  for (std::size_t i = 0; i < from.rows.size(); ++i) {
    offer([&](Problem& problem) {
      if (from.kind == OrderSpec::Kind::matrix) erase_at(place(problem).rows, i);
    });
    offer([&](Problem& problem) {  // Often only their ratios matter.
      for (Integer& weight : place(problem).rows[i]) weight = half(weight);
    });
    for (std::size_t j = 0; j < variables; ++j) {
      for (const Integer& smaller : {Integer(0), Integer(1), half(from.rows[i][j])}) {
        offer([&](Problem& problem) { place(problem).rows[i][j] = smaller; });
      }
    }
  }
}

void simplify_order(const Candidate& from, const Offer& offer) {
  offer([](Problem& problem) { problem.start.reset(); });
  for (std::size_t i = 0; i < from.eliminate.size(); ++i) {
    offer([&](Problem& problem) { erase_at(problem.eliminate, i); });
  }
  const std::size_t n = from.variables.size();
  const auto target = [](Problem& problem) -> OrderSpec& { return problem.order; };
  const auto start = [](Problem& problem) -> OrderSpec& { return *problem.start; };
  simplify(from.order, n, target, offer);
  if (from.start) simplify(*from.start, n, start, offer);
}

void simplify_grading(const Candidate& from, const Offer& offer) {
  if (from.grading.empty()) return;
  offer([](Problem& problem) { problem.grading.clear(); });
  offer([](Problem& problem) { problem.grading = primitive(problem.grading); });
  for (std::size_t j = 0; j < from.grading.size(); ++j) {
    for (const Integer& smaller : {Integer(1), Integer(2), half(from.grading[j] + 1)})
      offer([&](Problem& problem) { problem.grading[j] = smaller; });
  }
}

// Q counts as simplest. The larger primes are the first beyond the usual word sizes.
void simplify_field(const Candidate& /*from*/, const Offer& offer) {
  for (const char* p : {"0", "2", "3", "5", "7", "101", "32003", "65537", "2147483647",
                        "2147483659", "4294967311", "18446744073709551629"}) {
    offer([&](Candidate& problem) {
      problem.field = Field(Integer::parse(p));
      edit_all_terms(problem, [](Term&) {});
    });
  }
}

void lower_exponents(const Candidate& from, const Offer& offer) {
  for (std::size_t j = 0; j < from.variables.size(); ++j) {
    Exponent top = 0;
    for (const Polynomial& f : from.generators) {
      for (std::size_t i = 0; i < f.size(); ++i) top = std::max(top, f.monomial(i)[j]);
    }
    if (top == 0) continue;
    std::vector<std::function<void(Term&)>> edits{[&](Term& term) { term.monomial[j] = 0; },
                                                  [&](Term& term) { term.monomial[j] /= 2; }};
    // Falling steps find a threshold by bisection.
    for (Exponent step = std::max<Exponent>(top / 2, 1); step > 0; step /= 2) {
      edits.emplace_back([j, step](Term& term) {
        if (term.monomial[j] >= step) term.monomial[j] -= step;
      });
    }
    for (const auto& edit : edits) {
      offer([&](Candidate& problem) { edit_all_terms(problem, edit); });
      for (std::size_t g = 0; g < from.generators.size(); ++g) {
        const std::size_t size = from.generators[g].size();
        offer_on_terms(offer, g, 0, size, edit);
        for (std::size_t i = 0; i < size && size > 1; ++i) offer_on_terms(offer, g, i, i + 1, edit);
      }
    }
  }
}

void simplify_coefficients(const Candidate& from, const Offer& offer) {
  const std::array<std::function<void(Term&)>, 5> edits{
      [](Term& term) { term.coefficient = {1}; },
      [](Term& term) { term.coefficient = {term.coefficient.numerator.sign()}; },
      [](Term& term) { term.coefficient = {2}; },
      [](Term& term) { term.coefficient.denominator = 1; },
      [](Term& term) { term.coefficient.numerator = half(term.coefficient.numerator); }};
  for (const auto& edit : edits) {
    offer([&](Candidate& problem) { edit_all_terms(problem, edit); });
    for (std::size_t g = 0; g < from.generators.size(); ++g) {
      for (std::size_t i = 0; i < from.generators[g].size(); ++i) {
        offer_on_terms(offer, g, i, i + 1, edit);
      }
    }
  }
}

void rename_variables(const Candidate& /*from*/, const Offer& offer) {
  offer([](Candidate& problem) { problem.variables = usual_names(problem.variables.size()); });
}

Integer order_parts(const OrderSpec& order) {
  if (order.kind == OrderSpec::Kind::lex) return 0;
  if (order.kind == OrderSpec::Kind::degrevlex) return 1;
  if (order.kind == OrderSpec::Kind::deglex) return 2;
  Integer parts = (order.kind == OrderSpec::Kind::matrix ? 6 : 3) + integer(order.rows.size());
  for (const OrderSpec& part : order.parts) parts += order_parts(part);
  return parts;
}

// Terms are put in order, so that edits address them alike however the problem was made.
std::optional<Candidate> edited(Candidate problem, const Edit& edit) {
  try {
    edit(problem);
    if (problem.eliminate.size() == problem.variables.size()) return std::nullopt;
    if (!problem.grading.empty()) set_grading(problem, problem.grading);
    problem.start_order();
    const Order order = problem.term_order();
    for (Polynomial& f : problem.generators) f = f.sorted(order);
    return problem;
  } catch (const BadInput&) {  // No term order, or a denominator that the field lacks.
    return std::nullopt;
  } catch (const OutOfBudget&) {
    return std::nullopt;
  }
}

// After a success the move goes on from the same place, rather than trying its failures again.
bool follow(Move move, Candidate& problem, const std::function<bool(const Candidate&)>& holds) {
  bool improved = false;
  for (std::size_t resume_at = 0;; improved = true) {
    const Vector bound = complexity(problem);
    std::optional<Candidate> better;
    std::size_t position = 0;
    move(problem, [&](const Edit& edit) {
      if (better || position++ < resume_at) return;
      std::optional<Candidate> candidate = edited(problem, edit);
      if (!candidate || !(complexity(*candidate) < bound) || !holds(*candidate)) return;
      better = std::move(candidate);
      resume_at = position - 1;
    });
    if (!better) return improved;
    problem = std::move(*better);
  }
}

}  // namespace

Fraction balanced(Fraction c, const Field& field) {
  const Integer& p = field.characteristic();
  if (!field.is_rational() && c.numerator * 2 > p) c.numerator -= p;
  return c;
}

Names usual_names(std::size_t count) {
  Names names;
  for (std::size_t j = 0; j < count; ++j) {
    names.push_back(count <= 4 ? std::string(1, "xyzw"[j]) : "x" + std::to_string(j + 1));
  }
  return names;
}

std::size_t count_terms(const Problem& problem) {
  std::size_t terms = 0;
  for (const Polynomial& f : problem.generators) terms += f.size();
  return terms;
}

Vector complexity(const Problem& problem) {
  Integer weights;
  Integer exponents;
  Integer coefficients;
  Integer parts;
  for (const OrderSpec& order : {problem.order, problem.start.value_or(OrderSpec::lex())}) {
    parts += order_parts(order);
    for (const Vector& row : order.rows) {
      for (const Integer& weight : row) weights += abs(weight);
    }
  }
  for (const Integer& degree : problem.grading) weights += degree;
  for (const Polynomial& f : problem.generators) {
    for (const Term& term : f.terms()) {
      for (const Exponent e : term.monomial) exponents += e;
      const Fraction c = balanced(term.coefficient, problem.field);
      coefficients += 2 * (abs(c.numerator) + c.denominator) - c.numerator.sign();
    }
  }
  return {integer(count_terms(problem)),
          integer(problem.variables.size()),
          integer(problem.generators.size()),
          integer(problem.eliminate.size() + (problem.start ? 1 : 0)),
          parts,
          weights,
          problem.field.characteristic(),
          exponents,
          coefficients,
          problem.variables == usual_names(problem.variables.size()) ? 0 : 1};
}

Problem shrink(Problem problem, const std::function<bool(const Problem&)>& holds) {
  return shrink(std::move(problem), {},
                [&](const Problem& smaller, const Polynomials&) { return holds(smaller); })
      .first;
}

std::pair<Problem, Polynomials> shrink(
    Problem given, const Polynomials& arguments,
    const std::function<bool(const Problem&, const Polynomials&)>& holds) {
  Candidate problem{std::move(given), arguments.size()};
  problem.generators.insert(problem.generators.end(), arguments.begin(), arguments.end());
  const auto still_holds = [&](const Candidate& smaller) {
    return std::apply(holds, smaller.split());
  };
  const Order order = problem.term_order();
  for (Polynomial& f : problem.generators) f = f.sorted(order);
  for (bool improved = true; improved;) {
    improved = false;
    for (const Move move : {drop_generators, drop_variables, drop_terms, simplify_order,
                            simplify_grading, simplify_field, simplify_coefficients,
                            lower_exponents, advance_generators, rename_variables}) {
      improved = follow(move, problem, still_holds) || improved;
    }
  }
  return problem.split();
}

}  // namespace gbref
