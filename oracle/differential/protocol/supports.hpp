// What an implementation's greeting says that it can take. docs/adapters.md lists the keys.
#pragma once

#include "oracle/model/problem.hpp"

namespace gbref {

// An empty list or an absent limit allows anything.
struct Supports {
  bool rationals = true;
  bool prime_fields = true;
  Vector primes = {};  // If there are any, only these.
  std::optional<Integer> min_characteristic = {};
  std::optional<Integer> max_characteristic = {};
  std::vector<OrderSpec::Kind> orders = {};
  bool elimination = true;
  std::optional<Integer> max_variables = {};
  std::optional<Integer> max_exponent = {};
  std::optional<Integer> max_degree = {};
  std::optional<Integer> max_coefficient_bits = {};
  bool zero_dimensional = false;  // Only ideals with finitely many solutions, and at least one.
  bool homogeneous = false;       // Only homogeneous generators.
  std::optional<Integer> max_weight = {};
  bool gradings = false;  // Whether a Hilbert series may be asked for any grading.

  bool bounds_polynomials() const { return max_exponent || max_degree || max_coefficient_bits; }
  bool takes(const Field& field) const;
  bool takes(const OrderSpec& order) const;
  // Why polynomials, or a problem with this answer, lie outside; nothing if they do not.
  std::optional<std::string> objection(const Polynomials& polynomials) const;
  std::optional<std::string> objection(const Problem& problem, const Polynomials& basis) const;

  // Some fields and orders inside, for cases to be drawn in.
  std::vector<Field> some_fields() const;
  std::vector<OrderSpec> some_orders() const;
};

// Whether the canonical basis leaves finitely many solutions, and at least one.
bool has_finitely_many_solutions(const Problem& problem, const Polynomials& basis);

Supports read_supports(const Node& node);

}  // namespace gbref
