// What the families make their cases from.
#pragma once

#include <set>

#include "oracle/cases/generate.hpp"
#include "oracle/cases/random.hpp"

namespace gbref {

// What a construction says of a system's solutions, each counted once.
struct KnownSolutions {
  std::vector<Polynomials> points;  // Those in the ground field, with constants as coordinates.
  std::size_t count = 0;            // Over the algebraic closure.
  std::size_t real = 0;             // This has a meaning only over Q.
};

// One draw in the making. Wherever the options fix a choice, they win over the family's wish.
class Builder {
 public:
  Builder(Random& source, const CaseOptions& options, Budget& budget)
      : random(source), options_(options), budget_(budget) {}

  // First the field, if the family cares; then the variables; then the order, if it cares.
  void use_field(const Integer& characteristic);
  std::size_t use_variables(std::size_t low, std::size_t high);
  std::size_t use_variables_for_size(std::size_t low, std::size_t high, std::size_t extra);
  void use_names(Names names);
  void use_order(const OrderSpec& spec);
  void use_start(const OrderSpec& spec) { problem.start = options_.start.value_or(spec); }

  Exponent degree(Exponent low, Exponent high);
  std::size_t size(std::size_t low, std::size_t high);
  OrderSpec any_order(std::size_t variables);

  std::size_t n() const { return problem.variables.size(); }
  Ring ring() const { return problem.ring(); }
  Budget& budget() { return budget_; }
  const Vector& primes() const { return options_.primes; }
  bool fixes_field() const { return options_.field.has_value(); }
  bool fixes_order() const { return options_.order || options_.start; }

  Fraction coefficient();  // Nonzero in the field.
  Polynomial constant() { return Polynomial::constant(ring(), coefficient()); }
  Polynomial number(const Integer& value) const { return Polynomial::constant(ring(), {value}); }
  // Indices wrap round, so that a family still works when fewer variables are fixed.
  Polynomial x(std::size_t index, Exponent exponent = 1) const {
    return Polynomial::variable(ring(), index % n(), exponent);
  }
  // Nonzero: over Q of this many bits, and otherwise any residue.
  Polynomial long_constant(std::size_t bits);
  Polynomials long_constants(std::size_t count, std::size_t bits);
  Polynomial times_constant(const Polynomial& f) { return f.scaled(coefficient()); }

  // In the variables from `first` up to `last`, or to the end.
  Monomial monomial(Exponent degree, std::size_t first = 0, std::size_t last = SIZE_MAX);
  // Of this degree, with about this many terms.
  Polynomial sparse(Exponent degree, std::size_t terms, std::size_t first = 0,
                    std::size_t last = SIZE_MAX);
  Polynomial dense(Exponent degree);

  void add(const Polynomial& f) { problem.generators.push_back(f); }
  void insert_anywhere(const Polynomial& f);
  // Adds multiples of generators to other generators, scales and shuffles: the ideal stays.
  void recombine(std::size_t rounds, Exponent degree);
  // For each monomial, the polynomial in which x^a has become (x - c_1)·…·(x - c_a). Every other
  // term divides the monomial, so if none of the monomials divides another, these are a reduced
  // basis for every order. Each variable has an equal share of the roots c.
  Polynomials distraction(const std::set<Monomial>& leads, const Polynomials& roots) const;
  void tag(const std::string& mistake) { tags.push_back(mistake); }

  Random& random;
  Problem problem;
  std::optional<Polynomials> known;  // The reduced basis, where the construction gives it.
  std::vector<std::string> tags;
  bool wants_trivial = false;        // Whether the zero or unit ideal is the point of this draw.
  std::optional<Polynomials> other;  // A second ideal that the case is made for.
  std::size_t round = 0;             // How many draws of this case were turned down.
  std::optional<KnownSolutions> solutions;
  std::optional<Polynomials> likely;  // The reduced basis of an ideal that holds the generators.
  std::size_t most_words = 600;       // In the basis, unless sizes are fixed.
  bool is_beyond_plain = false;       // Whether the draw is taken, whatever it costs.

 private:
  const CaseOptions& options_;
  Budget& budget_;
  bool has_field_ = false;
};

}  // namespace gbref
