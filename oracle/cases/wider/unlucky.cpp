#include "oracle/cases/wider/unlucky.hpp"

#include <algorithm>
#include <set>

#include "ref/algebra/field.hpp"

namespace gbref {

namespace {

constexpr std::size_t longest_run = 100;

Vector primes_from(Integer p, int step) {
  Vector run;
  for (; run.size() < longest_run; p += step) {
    if (is_prime(p)) run.push_back(p);
  }
  return run;
}

// Each in the sequence in which a program takes them. One that is listed twice is drawn twice as
// often.
const Matrix& favourite_primes() {
  static const Matrix lists = [] {
    // What msolve makes of the GNU C library's rand() for seed 1. It starts with the first, and
    // goes on upwards from that or from the second.
    const Vector drawn{1266886877, 1230182279, 1144290269, 1177234397, 1190181841, 1267816709};
    const Vector below_31 = primes_from(power(2, 31), -1);
    return Matrix{below_31,
                  below_31,
                  below_31,
                  drawn,
                  primes_from(drawn[0], 1),
                  primes_from(drawn[1], 1),
                  primes_from(power(2, 30), 1),
                  primes_from(power(2, 30), -1),
                  primes_from(power(2, 29), -1),
                  primes_from(power(2, 62), 1),
                  primes_from(power(2, 63), -1),
                  primes_from(power(2, 64), -1),
                  {32003, 65521, 65537, 32749, 31991, 2305843009213693951, 4611686018427387847}};
  }();
  return lists;
}

}  // namespace

Integer unlucky_product(Random& random, const Vector& own, std::size_t most) {
  std::set<Integer> primes;
  const auto take = [&](const Vector& list, std::size_t first, std::size_t count) {
    for (std::size_t i = 0; i < count && primes.size() < most; ++i)
      primes.insert(list[(first + i) % list.size()]);
  };
  if (!own.empty() && random.one_in(2)) {
    const std::size_t first = random.below(own.size());
    take(own, first, random.one_in(3) ? 1 : own.size());
  }
  const Matrix& lists = favourite_primes();
  const std::size_t kind = primes.empty() || random.one_in(2) ? random.below(4) : 4;
  // The head of every list, which is unlucky for all their programs at once.
  if (kind == 0) {
    const auto count = random.pick<std::size_t>({1, 2, 3});
    for (const Vector& list : lists) take(list, 0, count);
  }
  for (std::size_t k = 0; k < kind && kind < 4; ++k) {
    const Vector& list = lists[random.below(lists.size())];
    // Now and then a program's first prime is lucky, and those that it relies on next are not.
    const std::size_t first = random.one_in(5) ? 1 : 0;
    take(list, first, random.pick<std::size_t>({1, 1, 2, 3, 10, 30, longest_run, longest_run}));
  }
  Integer product = 1;
  for (const Integer& p : primes) product *= p;
  return product;
}

}  // namespace gbref
