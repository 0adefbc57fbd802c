#include "ref/plain/division.hpp"

#include <algorithm>
#include <set>

namespace gbref::plain {

namespace {

const Marked* first_divisor(const Ring& ring, const Basis& basis, const Exponents& u) {
  ring.count(1 + basis.size() / 32);
  for (const Marked& g : basis) {
    if (divides(g.lead, u)) return &g;
  }
  return nullptr;
}

Polynomial power_modulo(const Ring& ring, const Exponents& u, const Basis& basis) {
  Exponents half = u;
  for (std::int64_t& e : half) e /= 2;
  if (half == u) return remainder(ring, {{u, 1}}, basis);
  const Exponents odd = minus(minus(u, half), half);
  const Polynomial root = power_modulo(ring, half, basis);
  Polynomial square;
  for (const auto& [v, c] : root) add_multiple(ring, square, c, plus(v, odd), root);
  return remainder(ring, square, basis);
}

}  // namespace

// Each sweep goes through the terms once and cancels those that it can. A cancellation may bring
// in terms that the sweep has already passed, so sweeps repeat until one changes nothing.
Polynomial remainder(const Ring& ring, Polynomial f, const Basis& basis) {
  for (bool changed = true; changed;) {
    changed = false;
    for (auto next = f.end(); next != f.begin();) {
      const Marked* g = first_divisor(ring, basis, (--next)->first);
      if (g == nullptr) continue;
      const auto [u, c] = *next;
      add_multiple(ring, f, -c, minus(u, g->lead), g->terms);
      next = f.lower_bound(u);
      changed = true;
    }
  }
  return f;
}

Polynomial remainder_by_powering(const Ring& ring, const Polynomial& f, const Basis& basis) {
  Polynomial r;
  for (const auto& [u, c] : f)
    add_multiple(ring, r, c, Exponents(u.size()), power_modulo(ring, u, basis));
  return r;
}

Division divide(const Ring& ring, Polynomial f, const std::vector<Polynomial>& divisors,
                const Order& order) {
  const auto above = [&](const Exponents& u, const Exponents& v) {
    ring.count(1 + u.size() / 8);
    return sign(order, minus(u, v)) > 0;
  };
  std::set<Exponents, decltype(above)> waiting(above);  // Where f has had terms.
  for (const auto& [u, c] : f) waiting.insert(u);
  std::map<std::size_t, Exponents> leads;
  for (std::size_t i = 0; i < divisors.size(); ++i) {
    if (!divisors[i].empty()) leads[i] = mark(ring, divisors[i], order).lead;
  }
  std::vector<Polynomial> quotients(divisors.size());
  while (!waiting.empty()) {
    const Exponents u = waiting.extract(waiting.begin()).value();
    ring.count(1 + leads.size() / 32);
    const auto first = std::ranges::find_if(leads, [&](auto& g) { return divides(g.second, u); });
    if (!f.contains(u) || first == leads.end()) continue;
    const auto& [i, lead] = *first;
    const mpq_class c = f.at(u) * inverse(ring, divisors[i].at(lead));
    const Exponents shift = minus(u, lead);
    for (const auto& [v, a] : divisors[i]) {
      if (!f.contains(plus(shift, v))) waiting.insert(plus(shift, v));
    }
    add_term(ring, quotients[i], c, shift);
    add_multiple(ring, f, -c, shift, divisors[i]);
  }
  return {quotients, f};
}

Marked with_reduced_tail(const Ring& ring, Marked g, const Basis& basis) {
  g.terms.erase(g.lead);
  g.terms = remainder(ring, std::move(g.terms), basis);
  g.terms[g.lead] = 1;
  return g;
}

Basis autoreduce(const Ring& ring, Basis basis) {
  // In this sequence a monomial comes after all its divisors.
  std::ranges::stable_sort(basis, {}, &Marked::lead);
  Basis minimal;
  for (Marked& g : basis) {
    if (first_divisor(ring, minimal, g.lead) == nullptr) minimal.push_back(std::move(g));
  }
  for (Marked& g : minimal) g = with_reduced_tail(ring, g, minimal);
  return minimal;
}

}  // namespace gbref::plain
