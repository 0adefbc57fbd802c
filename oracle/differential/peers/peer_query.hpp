// A PeerQuery is a Query respelled for a peer's script. It asks the same thing, with harmless names
// for the variables, and holds the facts that the peer's limits depend on.
#pragma once

#include "oracle/differential/peers/orders.hpp"
#include "oracle/differential/protocol/reply.hpp"
#include "oracle/model/problem.hpp"
#include "ref/groebner/basis.hpp"

namespace gbref {

inline void supported_if(bool holds, const char* otherwise) {
  if (!holds) throw Unsupported(otherwise);
}

struct PeerQuery {
  // The basis, where it is known, tells the dimension and how large the answer is.
  explicit PeerQuery(const Problem& asked, const std::optional<Polynomials>& known = std::nullopt);
  explicit PeerQuery(const Query& query, const std::optional<Polynomials>& known = std::nullopt);

  Problem problem;
  Names names;  // x1, x2, …: whatever the user's names are, none reaches a script.
  Integer characteristic;
  Order order;
  Order start;
  std::vector<std::size_t> kept;  // The variables that are not eliminated.
  bool homogeneous = true;
  std::optional<bool> zero_dimensional;  // The unit ideal is not.
  Exponent largest_exponent = 0;
  Exponent degree = 0;
  Operation operation = default_operation;
  Polynomials arguments = {};
  std::optional<Basis> basis = {};
  Setting setting = {};
  std::vector<Query> after = {};

  // The value, without quotation marks, unless it is the default. Unsupported if it is not listed,
  // so that only our own text reaches a script.
  std::optional<std::string> value_of(const Option& option) const;
  // Where cases draw them, each query sets one, or it would go on with the last one's numbers.
  std::optional<std::uint32_t> seed() const;

  bool eliminates() const { return !problem.eliminate.empty(); }
  // These lists have commas between their items. With no generator, the list is "0".
  std::string generator_list() const;
  std::string argument_list() const;
  std::string name_list() const;  // The eliminated ones first.
  std::string kept_list() const;
  std::string eliminated_list() const;

  // A bound on the weights of the query's monomials, and on the entries of the rows.
  Integer weighted_degree(const Matrix& rows) const;
  // Of the kept variables. Unsupported unless it is lex, deglex or degrevlex.
  OrderSpec::Kind named_order() const;
};

std::string comma_list(const Vector& entries);
// Puts the value wherever the placeholder stands.
void fill(std::string& text, const std::string& placeholder, const std::string& value);

}  // namespace gbref
