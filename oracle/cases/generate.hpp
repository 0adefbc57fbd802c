// Fixtures from a seed.
#pragma once

#include <functional>

#include "oracle/model/fixture.hpp"

namespace gbref {

// Whatever is absent is drawn. A family whose subject is one of these, as the primes are for
// "primes", gives up that variety when it is fixed.
struct CaseOptions {
  std::vector<std::string> families = {};  // The default mix if empty.
  std::optional<Field> field = {};
  std::optional<OrderSpec> order = {};
  std::optional<std::size_t> variables = {};
  std::optional<Names> names = {};  // These fix the number of variables too.
  std::optional<Exponent> degree = {};
  std::optional<std::size_t> size =
      {};  // Of generators, points or parameters; n in cyclic-n and Katsura-n.
  // For each method on each draw. By default it is small, and larger once a size is fixed.
  std::optional<Work> max_work = {};
  std::optional<double> seconds = {};
  std::optional<OrderSpec> start = {};
  // Is told of a case on which the engine gave up, so that its basis is the plain reference's
  // alone.
  std::function<void(const std::string& id)> on_unconfirmed = {};
  std::optional<Work> work_to_confirm = {};  // For the engine's comparison, in place of max_work.
  std::size_t edition = 1;                   // A released one gives the same cases for ever.
  Vector primes = {};                        // Further primes for which cases are made unlucky.
};

inline constexpr std::size_t latest_edition = 2;
// BadInput for an edition that does not exist, and for primes that are none or that it ignores.
void require_edition(const CaseOptions& options);

struct FamilyInfo {
  std::string name;
  std::string description;
};

// Every family, in its group. The default mix is the first group, and from edition 2 on the group
// "wider" too. A group's name stands for its families and is a tag of their cases, and "all" mixes
// the groups.
struct FamilyGroup {
  std::string name;
  std::vector<FamilyInfo> families;
};
std::vector<FamilyGroup> list_groups(std::size_t edition = 1);
// Every tag that a generated case can have.
std::vector<std::string> generated_tags();

// Case k, with the basis that the plain reference finds, which is compared with the engine's. It
// depends only on the seed, k and the options. A draw that proves too costly is replaced by the
// next; if all are, that is OutOfBudget. Where fixed sizes put the draws beyond the plain
// reference, two of the engine's routes must agree instead. The first tag is the family.
Fixture generate_case(std::uint64_t seed, std::uint64_t k, const CaseOptions& options = {});

// The well-known systems.
Polynomials cyclic(const Ring& ring);
Polynomials katsura(const Ring& ring);  // Katsura-n has n + 1 variables.

}  // namespace gbref
