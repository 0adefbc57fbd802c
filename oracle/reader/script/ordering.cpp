#include "oracle/reader/script/ordering.hpp"

namespace gbref::reading {

namespace {

void require_few(std::size_t n) { require_at_most(n, max_variables, "the order", "variable"); }

Vector padded(const Vector& row, std::size_t offset, std::size_t size) {
  if (offset + row.size() > size) throw BadInput("the order has more weights than variables");
  Vector result(offset);
  append(result, row);
  result.resize(size);
  return result;
}

// By weighted degree, with ties broken as degrevlex breaks them.
OrderSpec weighted_revlex(const Vector& weights) {
  require_few(weights.size());
  if (std::ranges::count(weights, Integer(1)) == std::ssize(weights)) return OrderSpec::degrevlex();
  Matrix rows{weights};
  for (std::size_t i = weights.size(); i > 1; --i)
    rows.push_back(unit_vector(weights.size(), i - 1, -1));
  return OrderSpec::matrix(std::move(rows));
}

}  // namespace

Ordering& Ordering::add(View name, const Vector& numbers, std::size_t size) {
  if (const auto named = named_order(name); named && numbers.empty()) {
    add_block(size, *named);
  } else if (is_among(name, "wp wdegrevlex grevlexw GRevLex")) {
    add_block(numbers.size(), weighted_revlex(numbers));
  } else if (is_among(name, "Wp wdeglex")) {
    add_block(numbers.size(), OrderSpec::weights(numbers, OrderSpec::lex()));
  } else if (is_among(name, "a Weights")) {
    require_few(parts_.size() / 2);
    parts_.emplace_back(0, OrderSpec::matrix({numbers}));
  } else if (is_among(name, "M weight")) {
    Matrix rows(1);
    while (rows.size() * rows.size() < numbers.size()) rows.emplace_back();
    if (rows.size() * rows.size() != numbers.size())
      throw BadInput("the matrix of the order is not square");
    for (std::size_t i = 0; i < numbers.size(); ++i) rows[i / rows.size()].push_back(numbers[i]);
    add_block(rows.size(), OrderSpec::matrix(rows));
  } else {
    const bool is_local = is_among(name, "ls ds Ds ws Ws rs");
    throw BadInput("the order " + quote(name) + " is not supported" +
                   (is_local ? ": it is local, and no term order" : ""));
  }
  return *this;
}

void Ordering::add_block(std::size_t size, OrderSpec order) {
  require_few(covered_ += size);
  if (size > 0) parts_.emplace_back(size, std::move(order));
}

OrderSpec Ordering::finish(std::size_t variables) const {
  if (covered_ != variables || variables == 0)
    throw BadInput("the order is for " + counted(covered_, "variable") + ", but there are " +
                   std::to_string(variables));
  OrderSpec blocks = OrderSpec::blocks({}, {});
  for (const auto& [size, order] : parts_) {
    if (size == 0) continue;
    blocks.sizes.push_back(size);
    blocks.parts.push_back(order);
  }
  const std::size_t weights = parts_.size() - blocks.parts.size();
  OrderSpec rest = blocks.parts.size() == 1 ? blocks.parts[0] : blocks;
  if (weights == 0) return rest;
  if (weights == 1 && parts_[0].first == 0)
    return OrderSpec::weights(padded(parts_[0].second.rows[0], 0, variables), std::move(rest));
  Matrix rows;
  std::size_t offset = 0;
  for (const auto& [size, order] : parts_) {
    const Matrix own = size == 0 ? order.rows : order.build(size).matrix();
    for (const Vector& row : own) rows.push_back(padded(row, offset, variables));
    offset += size;
  }
  return OrderSpec::matrix(std::move(rows));
}

std::optional<OrderSpec> named_order(View name) {
  if (is_among(name, "lex plex lp Lex Lexicographic")) return OrderSpec::lex();
  if (is_among(name, "deglex grlex glex Dp DegLex DegreeLexicographic")) return OrderSpec::deglex();
  if (!is_among(name, "degrevlex grevlex tdeg dp DegRevLex DegreeReverseLexicographic")) return {};
  return OrderSpec::degrevlex();
}

}  // namespace gbref::reading
