// A problem: an ideal, and the order for which its basis is wanted.
#pragma once

#include "oracle/format/print.hpp"
#include "oracle/model/order_spec.hpp"
#include "ref/walk/elimination.hpp"

namespace gbref {

struct Problem {
  Field field;
  Names variables;  // From largest to smallest.
  OrderSpec order;
  Polynomials generators;
  std::optional<OrderSpec> start = {};  // Where walks begin; degrevlex if absent.
  Eliminated eliminate = {};            // Increasing. The polynomials keep all the variables.
  Vector grading = {};                  // For the Hilbert series; all degrees are 1 if it is empty.

  Ring ring() const { return {field, variables.size()}; }
  // These build a matrix, so keep the result rather than calling them in a loop.
  Order term_order() const { return order.build(variables.size()); }
  Order start_order() const {
    return start.value_or(OrderSpec::degrevlex()).build(variables.size());
  }
  // The term order, made to eliminate if the problem does. On the kept variables they agree.
  Order target_order() const { return elimination_order(term_order(), eliminate); }

  friend bool operator==(const Problem&, const Problem&) = default;
};

// BadInput unless there is one positive degree for each variable. If all are 1, none is kept.
void set_grading(Problem& problem, Vector degrees);

// Generators are expanded, in canonical spelling.
Json to_json(const Problem& problem);
// One line: "Q[x, y], lex: <x^2 - y, y^3>".
std::string to_text(const Problem& problem);

}  // namespace gbref
