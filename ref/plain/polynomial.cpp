#include "ref/plain/polynomial.hpp"

#include <algorithm>

namespace gbref::plain {

Exponents plus(Exponents u, const Exponents& v) {
  for (std::size_t i = 0; i < u.size(); ++i) {
    if (u[i] > (std::int64_t{1} << 62) - v[i]) throw ExponentTooLarge();
    u[i] += v[i];
  }
  return u;
}

Exponents minus(Exponents u, const Exponents& v) {
  for (std::size_t i = 0; i < u.size(); ++i) u[i] -= v[i];
  return u;
}

Exponents lcm(Exponents u, const Exponents& v) {
  for (std::size_t i = 0; i < u.size(); ++i) u[i] = std::max(u[i], v[i]);
  return u;
}

bool divides(const Exponents& u, const Exponents& v) {
  return std::ranges::equal(u, v, std::less_equal());
}

mpz_class dot(const Weight& w, const Exponents& v) {
  mpz_class sum = 0;
  for (std::size_t i = 0; i < v.size(); ++i) {
    if (v[i] != 0) sum += w[i] * static_cast<long>(v[i]);
  }
  return sum;
}

Weight primitive(Weight w) {
  mpz_class content = 0;
  for (const mpz_class& entry : w) content = gcd(content, entry);
  for (mpz_class& entry : w) entry = content == 0 ? entry : entry / content;
  return w;
}

int sign(const Order& order, const Exponents& v) {
  for (const Weight& row : order) {
    if (const int s = sgn(dot(row, v)); s != 0) return s;
  }
  return 0;
}

Order refined(const Weight& omega, Order order) {
  order.insert(order.begin(), omega);
  return order;
}

Order degrevlex(std::size_t n) {
  Order order(std::min<std::size_t>(n, 1), Weight(n, 1));
  for (std::size_t x = n; x-- > 1;) order.emplace_back(n)[x] = -1;
  return order;
}

mpq_class inverse(const Ring& ring, const mpq_class& c) {
  if (ring.characteristic == 0) return 1 / c;
  mpz_class result;
  mpz_invert(result.get_mpz_t(), c.get_num_mpz_t(), ring.characteristic.get_mpz_t());
  return result;
}

void add_term(const Ring& ring, Polynomial& f, const mpq_class& c, const Exponents& u) {
  mpq_class& sum = f[u];
  sum += c;
  // Long numbers and many variables count for more, so that steps bound the time.
  const std::size_t length = mpz_size(sum.get_num_mpz_t()) + mpz_size(sum.get_den_mpz_t());
  if (ring.characteristic != 0) {
    mpz_mod(sum.get_num_mpz_t(), sum.get_num_mpz_t(), ring.characteristic.get_mpz_t());
  }
  if (sum == 0) f.erase(u);
  ring.count(1 + u.size() / 8 + length * (512 + length) / 2048);
}

void add_multiple(const Ring& ring, Polynomial& f, const mpq_class& c, const Exponents& u,
                  const Polynomial& g) {
  for (const auto& [v, a] : g) add_term(ring, f, c * a, plus(u, v));
}

Marked mark(const Ring& ring, const Polynomial& f, const Order& order) {
  Marked g{f.begin()->first, {}};
  for (const auto& [u, c] : f) {
    if (sign(order, minus(u, g.lead)) > 0) g.lead = u;
  }
  add_multiple(ring, g.terms, inverse(ring, f.at(g.lead)), Exponents(g.lead.size()), f);
  return g;
}

Basis marked(const Ring& ring, const std::vector<Polynomial>& list, const Order& order) {
  Basis basis;
  for (const Polynomial& f : list) {
    if (!f.empty()) basis.push_back(mark(ring, f, order));
  }
  return basis;
}

std::vector<Polynomial> unmarked(const Basis& basis) {
  std::vector<Polynomial> list;
  for (const Marked& g : basis) list.push_back(g.terms);
  return list;
}

}  // namespace gbref::plain
