#include "ref/routes/two_ideals.hpp"

#include "ref/routes/direct.hpp"
#include "ref/routes/race.hpp"

namespace gbref {

namespace {

// A method, as a route to its result for these arguments.
auto ideal_route(std::string_view name, auto* method, const auto&... arguments) {
  return named_route(name, [&, method](Budget& share) { return method(arguments..., share); });
}

auto same_ideal(const Order& order) {
  return [&order](const Polynomials& a, const Polynomials& b, Budget& budget) {
    return canonical(direct_basis(a, order, budget)) == canonical(direct_basis(b, order, budget));
  };
}

}  // namespace

// One generator of J can be far harder by itself than all are together, and the other way round.
Polynomials quotient(const Ring& ring, const Polynomials& i, const Polynomials& j, Budget& budget) {
  const Order graded = Order::degrevlex(ring.variables);
  return race(ideal_route("syzygies", quotient_by_syzygies, ring, i, j, graded),
              ideal_route("intersections", quotient_by_intersections, ring, i, j), {odds::even},
              budget, same_ideal(graded));
}

Polynomials saturation(const Ring& ring, const Polynomials& i, const Polynomials& j,
                       Budget& budget) {
  const Order graded = Order::degrevlex(ring.variables);
  return race(ideal_route("repeated-quotients", saturation_by_quotients, ring, i, j, graded),
              ideal_route("inverting", saturation_by_inverting, ring, i, j), {odds::even}, budget,
              same_ideal(graded));
}

Polynomials in_either_order(IdealMethod* usual, IdealMethodInOrder* other, const Ring& ring,
                            const Polynomials& i, const Polynomials& j, const Order& order,
                            Budget& budget) {
  const Order graded = Order::degrevlex(ring.variables);
  if (order == graded || other == nullptr) return usual(ring, i, j, budget);
  return race(ideal_route("for-degrevlex", usual, ring, i, j),
              ideal_route("for-the-order", other, ring, i, j, order), {odds::fair}, budget,
              same_ideal(graded));
}

}  // namespace gbref
