#include "oracle/differential/protocol/supports.hpp"

#include <nlohmann/json.hpp>

#include "oracle/parse/draft.hpp"
#include "ref/ideal/grading.hpp"

namespace gbref {

namespace {

bool passes(const Integer& value, const std::optional<Integer>& limit) {
  return limit && value > *limit;
}

Integer heaviest(const Matrix& rows) {
  Integer most;
  for (const Vector& row : rows) {
    for (const Integer& weight : row) most = std::max(most, abs(weight));
  }
  return most;
}

Integer heaviest(const OrderSpec& order) {
  Integer most = heaviest(order.rows);
  for (const OrderSpec& part : order.parts) most = std::max(most, heaviest(part));
  return most;
}

// A request holds each order as it was named, and as a square matrix.
Integer heaviest(const Problem& problem) {
  return std::max({heaviest(problem.order), heaviest(problem.term_order().matrix()),
                   heaviest(problem.start.value_or(OrderSpec::lex())),
                   heaviest(problem.start_order().matrix())});
}

void read_fields(const Node& list, Supports& supports) {
  supports.rationals = false;
  bool all_primes = false;
  for (const Node& item : list.items()) {
    const std::string word = item.is_string() ? item.text() : "";
    if (word == "GF(p)" || word == "prime") {
      all_primes = true;
      continue;
    }
    const bool named = word == "Q" || word == "QQ" || word == "rational";
    if (!named && word.find_first_not_of("0123456789") != std::string::npos)
      item.fail(R"x(expected "Q", "GF(p)" or a characteristic)x");
    if (const Field field = named ? Field{} : read_field(item); field.is_rational()) {
      supports.rationals = true;
    } else {
      supports.primes.push_back(field.characteristic());
    }
  }
  if (all_primes) supports.primes.clear();
  supports.prime_fields = all_primes || !supports.primes.empty();
  if (!supports.rationals && !supports.prime_fields) list.fail("expected at least one field");
}

OrderSpec::Kind read_kind(const Node& node) {
  const std::string word = node.text();
  if (word == "matrix") return OrderSpec::Kind::matrix;
  if (word == "weights") return OrderSpec::Kind::weights;
  return word == "blocks" ? OrderSpec::Kind::blocks : read_order(node).kind;
}

}  // namespace

bool Supports::takes(const Field& field) const {
  const Integer& p = field.characteristic();
  if (field.is_rational()) return rationals;
  return prime_fields && (primes.empty() || std::ranges::count(primes, p) > 0) &&
         p >= min_characteristic.value_or(0) && !passes(p, max_characteristic);
}

// Every request spells its order out as a matrix, so whoever takes matrices takes all orders.
bool Supports::takes(const OrderSpec& order) const {
  if (orders.empty() || std::ranges::count(orders, OrderSpec::Kind::matrix) > 0) return true;
  return std::ranges::count(orders, order.kind) > 0 &&
         std::ranges::all_of(order.parts, [this](const OrderSpec& part) { return takes(part); });
}

std::optional<std::string> Supports::objection(const Polynomials& polynomials) const {
  if (!bounds_polynomials()) return std::nullopt;
  for (const Polynomial& f : polynomials) {
    if (passes(f.degree(), max_degree)) return "a degree passes its limit";
    for (const auto& [c, m] : f.terms()) {
      if (!m.empty() && passes(std::ranges::max(m), max_exponent))
        return "an exponent passes its limit";
      const std::size_t bits = std::max(c.numerator.bits(), c.denominator.bits());
      if (passes(static_cast<std::int64_t>(bits), max_coefficient_bits))
        return "a coefficient passes its limit";
    }
  }
  return std::nullopt;
}

std::optional<std::string> Supports::objection(const Problem& problem,
                                               const Polynomials& basis) const {
  if (!takes(problem.field)) return "the field is not among those that it supports";
  if (!takes(problem.order)) return "the order is not among those that it supports";
  if (max_weight && heaviest(problem) > *max_weight) return "a weight passes its limit";
  if (!elimination && !problem.eliminate.empty()) return "it does not eliminate";
  if (passes(static_cast<std::int64_t>(problem.variables.size()), max_variables))
    return "the variables pass its limit";
  if (!gradings && !problem.grading.empty()) return "it takes only the standard grading";
  if (homogeneous && !are_homogeneous_for(problem.grading, problem.generators))
    return "it needs homogeneous generators";
  if (zero_dimensional && !has_finitely_many_solutions(problem, basis))
    return "it needs a zero-dimensional ideal";
  const std::optional<std::string> found = objection(problem.generators);
  return found ? found : objection(basis);
}

std::vector<Field> Supports::some_fields() const {
  Vector characteristics = primes;
  if (primes.empty()) characteristics = {2, 3, 7, 101, 32003, 65521, 2147483647};
  // The primes nearest to the limits, where faults are likeliest.
  for (auto [p, step] : {std::pair(min_characteristic, 1), {max_characteristic, -1}}) {
    if (!p || !primes.empty() || *p < 2 || p->bits() > 1000) continue;
    while (!is_prime(*p)) *p += step;
    characteristics.push_back(*p);
  }
  characteristics.emplace_back(0);
  std::vector<Field> fields;
  for (const Integer& p : characteristics) {
    if (takes(Field(p))) fields.emplace_back(p);
  }
  return fields;
}

std::vector<OrderSpec> Supports::some_orders() const {
  std::vector<OrderSpec> named{OrderSpec::lex(), OrderSpec::deglex(), OrderSpec::degrevlex()};
  std::erase_if(named, [this](const OrderSpec& order) { return !takes(order); });
  return named;
}

bool has_finitely_many_solutions(const Problem& problem, const Polynomials& basis) {
  const Order order = problem.term_order();
  return is_zero_dimensional({order, marked(basis, order)}) &&
         std::ranges::none_of(basis, &Polynomial::is_constant);
}

Supports read_supports(const Node& node) {
  node.allow_keys({"fields", "min_characteristic", "max_characteristic", "orders", "elimination",
                   "max_variables", "max_exponent", "max_degree", "max_coefficient_bits",
                   "max_weight", "zero_dimensional", "homogeneous", "gradings"});
  Supports supports;
  if (const auto fields = node.find("fields")) read_fields(*fields, supports);
  for (const Node& order : node.items("orders")) supports.orders.push_back(read_kind(order));
  if (node.find("orders") && supports.orders.empty())
    node.at("orders").fail("expected at least one order");
  for (const auto& [key, flag] : {std::pair("elimination", &supports.elimination),
                                  {"zero_dimensional", &supports.zero_dimensional},
                                  {"homogeneous", &supports.homogeneous},
                                  {"gradings", &supports.gradings}}) {
    *flag = node.find(key) && node.at(key).boolean();
  }
  for (const auto& [key, limit] : {std::pair("min_characteristic", &supports.min_characteristic),
                                   {"max_characteristic", &supports.max_characteristic},
                                   {"max_variables", &supports.max_variables},
                                   {"max_exponent", &supports.max_exponent},
                                   {"max_degree", &supports.max_degree},
                                   {"max_weight", &supports.max_weight},
                                   {"max_coefficient_bits", &supports.max_coefficient_bits}}) {
    if (const auto value = node.find(key)) *limit = value->integer();
  }
  return supports;
}

}  // namespace gbref
