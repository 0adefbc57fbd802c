#include "ref/plain/ideal.hpp"

#include <algorithm>
#include <set>

#include "ref/plain/buchberger.hpp"
#include "ref/plain/division.hpp"

namespace gbref::plain {

namespace {

std::vector<Exponents> leads_of(const Basis& basis) {
  std::vector<Exponents> leads;
  for (const Marked& g : basis) leads.push_back(g.lead);
  return leads;
}

// The most variables that stay, if enough are set to zero to make every lead vanish.
long variables_left(const Ring& ring, const std::vector<Exponents>& leads, long n) {
  ring.count(1 + leads.size());
  if (leads.empty()) return n;
  long most = -1;
  for (std::size_t x = 0; x < leads[0].size(); ++x) {
    if (leads[0][x] == 0) continue;
    std::vector<Exponents> rest = leads;
    std::erase_if(rest, [x](const Exponents& u) { return u[x] != 0; });
    most = std::max(most, variables_left(ring, rest, n - 1));
  }
  return most;
}

// N(I + ⟨m⟩) = N(I) - t^(deg m)·N(I : m), and N(0) = 1.
Series numerator(const Ring& ring, const std::set<Exponents>& monomials, const Weight& degrees) {
  Series series{{0, 1}};
  std::vector<Exponents> taken;
  for (const Exponents& m : monomials) {
    ring.count(1 + taken.size());
    if (std::ranges::any_of(taken, [&](const Exponents& u) { return divides(u, m); })) continue;
    std::set<Exponents> colon;
    for (const Exponents& u : taken) colon.insert(minus(lcm(u, m), m));
    const mpz_class d = dot(degrees, m);
    for (const auto& [k, c] : numerator(ring, colon, degrees)) {
      ring.count(1);
      if ((series[k + d] -= c) == 0) series.erase(k + d);
    }
    taken.push_back(m);
  }
  return series;
}

// c·t^k·f is added to `sum`, where t is a new last variable.
void add_with_t(const Ring& ring, Polynomial& sum, int c, std::int64_t k, const Polynomial& f) {
  for (const auto& [u, a] : f) {
    Exponents longer = u;
    longer.push_back(k);
    add_term(ring, sum, c * a, longer);
  }
}

Ideal free_of_t(const Ring& ring, const Ideal& generators, std::size_t n) {
  Weight tau(n + 1);
  tau[n] = 1;
  Ideal kept;
  for (const Marked& g : buchberger(ring, generators, refined(tau, degrevlex(n + 1)))) {
    if (g.lead[n] != 0) continue;
    Polynomial& f = kept.emplace_back();
    for (const auto& [u, c] : g.terms) f[{u.begin(), u.end() - 1}] = c;
  }
  return kept;
}

// g / f, for a multiple g of f. A map's last term is the leading one for lex.
Polynomial divided(const Ring& ring, Polynomial g, const Polynomial& f) {
  Polynomial q;
  while (!g.empty()) {
    const Exponents u = minus(g.rbegin()->first, f.rbegin()->first);
    const mpq_class c = g.rbegin()->second * inverse(ring, f.rbegin()->second);
    add_term(ring, q, c, u);
    add_multiple(ring, g, -c, u, f);
  }
  return q;
}

}  // namespace

long dimension(const Ring& ring, const Basis& basis, std::size_t n) {
  return variables_left(ring, leads_of(basis), static_cast<long>(n));
}

Series hilbert_series(const Ring& ring, const Basis& basis) {
  return graded_series(ring, basis, {});
}

Series graded_series(const Ring& ring, const Basis& basis, Weight degrees) {
  const std::vector<Exponents> leads = leads_of(basis);
  if (degrees.empty() && !leads.empty()) degrees.assign(leads[0].size(), 1);
  return numerator(ring, {leads.begin(), leads.end()}, degrees);
}

// N(t) = (1 - t)^c·Q(t) with Q(1) the degree. So the first derivative of N that is not zero at 1 is
// number c, and its value there is (-1)^c·c!·Q(1).
mpz_class degree(const Ring& ring, const Basis& basis) {
  Series series = hilbert_series(ring, basis);
  for (mpz_class c = 0, factorial = 1; !series.empty(); factorial *= ++c) {
    ring.count(series.size());
    mpz_class value = 0;
    for (auto& [k, a] : series) {
      value += a;
      a *= k - c;
    }
    if (value != 0) return abs(value) / factorial;
  }
  return 0;
}

std::vector<Exponents> standard_monomials(const Ring& ring, const Basis& basis, std::size_t n) {
  std::set<Exponents> standard;
  for (std::vector<Exponents> waiting{Exponents(n)}; !waiting.empty();) {
    const Exponents u = waiting.back();
    waiting.pop_back();
    ring.count(1 + basis.size() / 8);
    const auto is_divisor = [&](const Marked& g) { return divides(g.lead, u); };
    if (std::ranges::any_of(basis, is_divisor) || !standard.insert(u).second) continue;
    for (std::size_t x = 0; x < n; ++x) ++waiting.emplace_back(u)[x];
  }
  return {standard.begin(), standard.end()};
}

bool is_groebner(const Ring& ring, const Ideal& list, const Order& order) {
  const Basis basis = marked(ring, list, order);
  for (std::size_t j = 0; j < basis.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      if (!remainder(ring, s_polynomial(ring, basis[i], basis[j]), basis).empty()) return false;
    }
  }
  return true;
}

// (t·I + (1 - t)·J) ∩ R.
Ideal intersection(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n) {
  Ideal generators;
  for (const Polynomial& f : i) add_with_t(ring, generators.emplace_back(), 1, 1, f);
  for (const Polynomial& f : j) {
    add_with_t(ring, generators.emplace_back(), 1, 0, f);
    add_with_t(ring, generators.back(), -1, 1, f);
  }
  return free_of_t(ring, generators, n);
}

// The intersection of the (I ∩ ⟨f⟩) / f, for the generators f of J.
Ideal quotient(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n) {
  Ideal common{{{Exponents(n), 1}}};
  for (const Polynomial& f : j) {
    if (f.empty()) continue;
    Ideal part = intersection(ring, i, {f}, n);
    for (Polynomial& g : part) g = divided(ring, g, f);
    common = intersection(ring, common, part, n);
  }
  return common;
}

// The intersection of the (I + ⟨1 - t·f⟩) ∩ R, for the generators f of J.
Ideal saturation(const Ring& ring, const Ideal& i, const Ideal& j, std::size_t n) {
  Ideal common{{{Exponents(n), 1}}};
  for (const Polynomial& f : j) {
    Ideal generators{{{Exponents(n + 1), 1}}};
    add_with_t(ring, generators[0], -1, 1, f);
    for (const Polynomial& g : i) add_with_t(ring, generators.emplace_back(), 1, 0, g);
    common = intersection(ring, common, free_of_t(ring, generators, n), n);
  }
  return common;
}

}  // namespace gbref::plain
