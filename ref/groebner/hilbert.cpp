#include "ref/groebner/hilbert.hpp"

namespace gbref {

namespace {

std::vector<Monomial> minimal_generators(std::vector<Monomial> monomials, Budget& budget) {
  std::ranges::sort(monomials);  // A divisor comes before its multiples.
  std::vector<Monomial> minimal;
  for (Monomial& m : monomials) {
    budget.spend(8 + minimal.size() / 2);
    if (std::ranges::none_of(minimal, [&](const Monomial& a) { return divides(a, m); }))
      minimal.push_back(std::move(m));
  }
  return minimal;
}

// A power of the variable that most monomials share; nothing if none is shared. The exponent is the
// median among those that are no pure power, so the recursion depends on how many exponents there
// are, and not on their size.
std::optional<std::pair<std::size_t, Exponent>> pivot_of(const std::vector<Monomial>& monomials) {
  std::vector<std::size_t> uses(monomials.empty() ? 0 : monomials.front().size());
  for (const Monomial& m : monomials) {
    for (std::size_t i = 0; i < m.size(); ++i) uses[i] += m[i] != 0 ? 1 : 0;
  }
  const auto most = std::ranges::max_element(uses);
  if (most == uses.end() || *most <= 1) return std::nullopt;
  const auto x = static_cast<std::size_t>(most - uses.begin());
  std::vector<Exponent> exponents;
  for (const Monomial& m : monomials) {
    if (m[x] != 0 && std::ranges::count(m, 0) + 1 < std::ssize(m)) exponents.push_back(m[x]);
  }
  std::ranges::sort(exponents);
  return std::pair(x, exponents[exponents.size() / 2]);
}

}  // namespace

void for_each_piece(std::vector<Monomial> monomials, Budget& budget,
                    const std::function<bool(Piece&)>& matters,
                    const std::function<void(const Piece&)>& visit) {
  const std::size_t n = monomials.empty() ? 0 : monomials.front().size();
  std::vector<Piece> waiting{{0, minimal_generators(std::move(monomials), budget)}};
  while (!waiting.empty()) {
    Piece piece = std::move(waiting.back());
    waiting.pop_back();
    budget.spend((1 + piece.monomials.size()) * (8 + n / 2));
    if (!matters(piece)) continue;
    const auto pivot = pivot_of(piece.monomials);
    if (!pivot) {
      visit(piece);
      continue;
    }
    const auto [x, e] = *pivot;
    Piece sum{piece.shift, {Monomial(n)}};
    sum.monomials.front()[x] = e;
    for (Monomial& m : piece.monomials) {
      if (m[x] < e) sum.monomials.push_back(m);
      m[x] -= std::min(m[x], e);
    }
    waiting.push_back({piece.shift + e, minimal_generators(std::move(piece.monomials), budget)});
    waiting.push_back(std::move(sum));
  }
}

// Coprime monomials are a regular sequence, whose numerator is the product of the 1 - t^d.
Series series_numerator(std::vector<Monomial> monomials, const std::optional<Integer>& last,
                        Budget& budget) {
  const auto is_beyond = [&](const Integer& k) { return last && k > *last; };
  const auto matters = [&](Piece& piece) {
    std::erase_if(piece.monomials,
                  [&](const Monomial& m) { return is_beyond(piece.shift + degree(m)); });
    return !is_beyond(piece.shift);
  };
  Series sum;
  for_each_piece(std::move(monomials), budget, matters, [&](const Piece& piece) {
    Series product{{piece.shift, 1}};
    for (const Monomial& m : piece.monomials) {
      budget.spend(16 * product.size());
      const Integer d = whole_degree(m);
      for (const auto& [k, c] : Series(product)) {
        if (!is_beyond(k + d)) product[k + d] -= c;
      }
    }
    for (const auto& [k, c] : product) sum[k] += c;
  });
  std::erase_if(sum, [](const auto& term) { return term.second.is_zero(); });
  return sum;
}

}  // namespace gbref
