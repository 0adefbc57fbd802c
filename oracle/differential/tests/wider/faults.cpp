#include "oracle/differential/tests/wider/faults.hpp"

#include <iostream>
#include <set>

#include "oracle/operations/asking.hpp"

namespace gbref {

namespace {

using Last = std::optional<Query>;
constexpr Work work_for_an_answer = 3'000'000;

Json right_answer(const Query& query) {
  Budget budget(work_for_an_answer);
  operations::Facts facts(query.problem, budget);
  return operations::engine_answer(query, facts);
}

std::set<Monomial> leads_of(const Problem& problem) {
  Budget budget(work_for_an_answer);
  std::set<Monomial> leads;
  for (const Polynomial& g : marked(canonical_basis(problem, budget), problem.term_order()))
    leads.insert(to_monomial(g.lead()));
  return leads;
}

Json ignores_third_generator(const Query& query, const Last& /*last*/) {
  Query cut = query;
  if (cut.polynomials.size() > 2) cut.polynomials.erase(cut.polynomials.begin() + 2);
  return right_answer(cut);
}

// The degree of the second ideal's generators, if they are three or more monomials of one degree.
Exponent common_degree(const Polynomials& list) {
  const auto is_alike = [&](const Polynomial& f) {
    return f.size() == 1 && f.degree() == list[0].degree();
  };
  return list.size() > 2 && std::ranges::all_of(list, is_alike) ? list[0].degree() : 0;
}

// That shortcut is right only in generic coordinates.
Json last_variable_stands_for_all(const Query& query, const Last& /*last*/) {
  Query cut = query;
  if (common_degree(cut.polynomials) == 1) cut.polynomials = {cut.polynomials.back()};
  return right_answer(cut);
}

Json power_of_variables_is_their_powers(const Query& query, const Last& /*last*/) {
  Query cut = query;
  if (const Exponent degree = common_degree(cut.polynomials); degree > 1) {
    std::erase_if(cut.polynomials,
                  [&](const Polynomial& f) { return std::ranges::max(f.lead()) < degree; });
  }
  return right_answer(cut);
}

// Nothing if the prime divides a coefficient, which a careful program looks for.
std::optional<Problem> image_of(Problem problem, const Integer& p) {
  problem.field = Field(p);
  for (Polynomial& f : problem.generators) {
    std::vector<Term> terms = f.terms();
    for (auto& [c, m] : terms) {
      if (gcd(c.numerator * c.denominator, p) != 1) return std::nullopt;
      c = problem.field.quotient(c.numerator, c.denominator);
    }
    f = Polynomial::sum(problem.ring(), terms);
  }
  return problem;
}

// If all these primes agree on leading monomials, their basis is believed.
Json trusting(const Vector& primes, const Query& query) {
  if (!query.problem.field.is_rational()) return right_answer(query);
  const std::set<Monomial> right = leads_of(query.problem);
  std::optional<Problem> image;
  for (const Integer& p : primes) {
    image = image_of(query.problem, p);
    if (!image || leads_of(*image) == right) return right_answer(query);
  }
  return right_answer({query.operation, image.value()});
}

Json trusts_fifty_primes(const Query& query, const Last& /*last*/) {
  static const Vector primes = [] {
    Vector list;
    for (Integer p = power(2, 31); list.size() < 50; p -= 1) {
      if (is_prime(p)) list.push_back(p);
    }
    return list;
  }();
  return trusting(primes, query);
}

// The last of many dense rows loses its constant.
Json overruns_dense_rows(const Query& query, const Last& /*last*/) {
  Query cut = query;
  Polynomials& rows = cut.problem.generators;
  const auto is_dense = [&](const Polynomial& f) { return f.size() > f.ring().variables; };
  if (std::ranges::count_if(rows, is_dense) > 128) {
    std::vector<Term> terms = rows.back().terms();
    std::erase_if(terms, [](const Term& term) { return degree(term.monomial) == 0; });
    rows.back() = Polynomial::sum(cut.problem.ring(), terms);
  }
  return right_answer(cut);
}

Json divides_out_common_degree(const Query& query, const Last& /*last*/) {
  Query cut = query;
  cut.problem.grading = primitive(cut.problem.grading);
  return right_answer(cut);
}

bool has_same_monomials(const Query& query, const Last& last) {
  const auto supports = [](const Problem& problem) {
    std::vector<std::set<Monomial>> list;
    for (const Polynomial& f : problem.generators) {
      list.emplace_back();
      for (const Term& term : f.terms()) list.back().insert(term.monomial);
    }
    return list;
  };
  return last && last->problem.variables == query.problem.variables &&
         last->problem.order == query.problem.order &&
         last->problem.eliminate == query.problem.eliminate &&
         supports(last->problem) == supports(query.problem);
}

Json cache_forgets_field(const Query& query, const Last& last) {
  const bool is_hit = has_same_monomials(query, last) && last->problem.field != query.problem.field;
  return right_answer(is_hit ? last.value() : query);
}

// A replay is right for as long as the leading terms stay.
Json replays_trace_blindly(const Query& query, const Last& last) {
  const bool goes_astray = has_same_monomials(query, last) &&
                           last->problem.field == query.problem.field &&
                           leads_of(last->problem) != leads_of(query.problem);
  return right_answer(goes_astray ? last.value() : query);
}

// It has one place for each value of a separating form.
Json keeps_at_most_p_points(const Query& query, const Last& /*last*/) {
  Json answer = right_answer(query);
  const Integer& p = query.problem.field.characteristic();
  Json& points = answer.at("points");
  while (!p.is_zero() && p < static_cast<std::int64_t>(points.size())) points.erase(0);
  return answer;
}

}  // namespace

std::vector<WiderFault> wider_faults() {
  return {{"third-generator-ignored", Operation::saturation, ignores_third_generator},
          {"last-variable-stands-for-all", Operation::saturation, last_variable_stands_for_all},
          {"mixed-monomials-dropped", Operation::quotient, power_of_variables_is_their_powers},
          {"trusts-a-drawn-prime", Operation::basis,
           [](const Query& query, const Last&) { return trusting({1266886877}, query); }},
          {"trusts-primes-of-two-lists", Operation::basis,
           [](const Query& query, const Last&) {
             return trusting({2147483647, 1073741827}, query);
           }},
          {"trusts-fifty-primes", Operation::basis, trusts_fifty_primes},
          {"trusts-its-own-prime", Operation::basis,
           [](const Query& query, const Last&) { return trusting({private_prime}, query); }},
          {"dense-rows-overrun", Operation::basis, overruns_dense_rows},
          {"common-degree-divided-out", Operation::hilbert_series, divides_out_common_degree},
          {"cache-forgets-the-field", Operation::basis, cache_forgets_field},
          {"trace-replayed-blindly", Operation::basis, replays_trace_blindly},
          {"at-most-p-points", Operation::points, keeps_at_most_p_points}};
}

void serve_with(const WiderFault& fault) {
  Greeting greeting{.name = fault.name, .version = "1", .operations = {fault.operation}};
  greeting.supports.gradings = true;
  // Beside bases, so that edition 1 does not aim at it.
  if (fault.operation == Operation::points) greeting.operations.push_back(Operation::basis);
  Last last;
  serve_requests(std::cin, std::cout, greeting, [&](const Query& query) {
    const Last before = std::exchange(last, query);
    try {
      return query.operation == fault.operation ? fault.answer(query, before) : right_answer(query);
    } catch (const OutOfBudget& why) {
      throw Unsupported(why.what());
    } catch (const BadInput& why) {  // It does not apply, or an exponent is too large.
      throw Unsupported(why.what());
    }
  });
}

}  // namespace gbref
