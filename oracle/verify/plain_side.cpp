#include "oracle/verify/plain_side.hpp"

#include "ref/plain/buchberger.hpp"
#include "ref/plain/division.hpp"

namespace gbref {

namespace {

// Division lowers a huge exponent one step at a time. So here the generators come by increasing
// degree, and each is first reduced, by powering, modulo those before it.
plain::Basis one_generator_at_a_time(const PlainProblem& problem, Budget& budget) {
  const plain::Ring ring = problem.ring(budget);
  std::multimap<mpz_class, const plain::Polynomial*> by_degree;
  for (const plain::Polynomial& f : problem.generators) {
    mpz_class top = 0;
    for (const auto& [u, c] : f) top = std::max(top, plain::dot(plain::Weight(u.size(), 1), u));
    by_degree.emplace(top, &f);
  }
  plain::Basis basis;
  for (const auto& [degree, f] : by_degree) {
    plain::Ideal generators = plain::unmarked(basis);
    generators.push_back(plain::remainder_by_powering(ring, *f, basis));
    basis = plain::buchberger(ring, generators, problem.order);
  }
  return basis;
}

}  // namespace

PlainSide::PlainSide(PlainProblem given, Budget& allowed)
    : problem(std::move(given)),
      budget(allowed),
      ring(problem.ring(budget)),
      n(problem.variables.size()) {}

PlainSide PlainSide::with(plain::Ideal generators, const plain::Order& order) const {
  return {
      {problem.characteristic, problem.variables, order, problem.start, {}, std::move(generators)},
      budget};
}

PlainSide PlainSide::with_basis(const plain::Basis& basis, const plain::Order& order) const {
  PlainSide side = with(plain::unmarked(basis), order);
  side.bases_[order] = basis;
  return side;
}

plain::Basis PlainSide::basis_within(Budget& share) {
  const plain::Basis& whole = basis_for(problem.target(), share);
  return problem.eliminated.empty() ? whole : plain::kept_part(whole, problem.eliminated);
}

const plain::Basis& PlainSide::basis_for(const plain::Order& order, Budget& share) {
  if (const auto known = bases_.find(order); known != bases_.end()) return known->second;
  const PlainProblem whole = with(problem.generators, order).problem;
  const plain::Basis basis = first_to_arrive<plain::Basis>(
      {[&](Budget& turn) { return plain_basis(whole, turn); },
       [&](Budget& turn) { return one_generator_at_a_time(whole, turn); }},
      share);
  return bases_[order] = basis;
}

plain::Basis PlainSide::some_basis() {
  return first_to_arrive<plain::Basis>(
      {[&](Budget& turn) { return basis_for(problem.target(), turn); },
       [&](Budget& turn) { return basis_for(plain::degrevlex(n), turn); }},
      budget);
}

plain::Polynomial PlainSide::normal_form(const plain::Polynomial& f, const plain::Basis& modulo,
                                         Budget& share) const {
  return first_to_arrive<plain::Polynomial>(
      {[&](Budget& turn) { return plain::remainder(problem.ring(turn), f, modulo); },
       [&](Budget& turn) { return plain::remainder_by_powering(problem.ring(turn), f, modulo); }},
      share);
}

plain::Ideal PlainSide::residues(const plain::Ideal& list, Budget& share) {
  const auto by = [&](const plain::Order& order) {
    return [&, order](Budget& turn) {
      const plain::Basis& basis = basis_for(order, turn);
      plain::Ideal forms;
      for (const plain::Polynomial& f : list) forms.push_back(normal_form(f, basis, turn));
      return forms;
    };
  };
  return first_to_arrive<plain::Ideal>({by(problem.target()), by(plain::degrevlex(n))}, share);
}

bool PlainSide::is_kept(const plain::Polynomial& f) const {
  return problem.eliminated.empty() || !plain::kept_part({{{}, f}}, problem.eliminated).empty();
}

bool is_upheld(const Accusation& accusation, const std::string& words, const Problem& problem,
               const Written* written, Budget& budget) {
  Budget aside = budget.aside(work_for_an_accusation);
  std::optional<PlainSide> side;
  try {
    try {
      side.emplace(plain_problem(problem, written, aside), aside);
    } catch (const BadInput&) {  // Only the engine's reader knows the user's spelling.
      side.emplace(plain_problem(problem, nullptr, aside), aside).is_independent = false;
    }
    if (accusation(*side)) return side->is_independent;
  } catch (const OutOfBudget&) {
    return false;
  } catch (const plain::ExponentTooLarge&) {
    return false;
  } catch (const BadInput&) {  // An exponent overflowed.
    return false;
  } catch (const std::bad_alloc&) {
    return false;
  }
  throw InternalFault("the plain reference refutes the engine, so no verdict is given. On " +
                      abridged(to_text(problem), 1000) +
                      ", the engine said: " + abridged(words, 1000));
}

std::string evidence_text(bool independent, const std::string& checked) {
  return independent ? "independent: the plain reference confirms " + checked
                     : "engine: the plain reference has not confirmed " + checked;
}

std::string with_evidence(const std::string& words, bool independent) {
  return independent ? words : words + "\n  evidence: " + evidence_text(false);
}

}  // namespace gbref
