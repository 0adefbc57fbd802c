#include "ref/routes/questions.hpp"

#include "ref/routes/automatic.hpp"
#include "ref/routes/race.hpp"

namespace gbref {

namespace {

// Lemmas through a basis for degrevlex or for `order`, and then finish(lemmas). That is part of
// each route, since its cost can differ far more than theirs. `holds` checks a result in an audit.
template <typename Finish, typename Holds>
auto through_lemmas(const Polynomials& members, const Polynomials& generators, const Order& order,
                    PairSelection usual, Finish finish, Holds holds, Budget& budget) {
  const auto by = [&](std::string_view name, const Order& way, PairSelection selection) {
    return named_route(name, [&, way, selection](Budget& share) {
      return finish(derive_by(selection, members, generators, way, share), share);
    });
  };
  const auto both_hold = [&](const auto& a, const auto& b, Budget& share) {
    return holds(a, share) && holds(b, share);
  };
  const Order degrevlex = Order::degrevlex(order.variables());
  const auto normal = by("lemmas-by-degree", degrevlex, PairSelection::normal);
  const auto sugar = by("lemmas-by-sugar", degrevlex, PairSelection::sugar);
  const auto by_degree = [&](Budget& share) {
    return usual == PairSelection::normal ? race(normal, sugar, {odds::slight}, share, both_hold)
                                          : race(sugar, normal, {odds::slight}, share, both_hold);
  };
  if (order == degrevlex) return by_degree(budget);
  return race(by_degree, by("lemmas-for-the-order", order, PairSelection::sugar), {odds::even},
              budget, both_hold);
}

}  // namespace

Basis some_basis(const Polynomials& generators, const Order& order, Budget& budget) {
  const Order degrevlex = Order::degrevlex(order.variables());
  const auto by_degrevlex = named_route(
      "degrevlex-basis", [&](Budget& share) { return direct_basis(generators, degrevlex, share); });
  const auto directly = named_route(
      "direct", [&](Budget& share) { return unconverted_basis(generators, order, share); });
  if (order == degrevlex) return by_degrevlex(budget);
  return race(by_degrevlex, directly, {odds::fair, trivial_work(generators)}, budget);
}

// Buchberger's criterion is quick to say no, and the definition is quicker to say yes.
bool is_groebner(const Polynomials& polynomials, const Order& order, Budget& budget) {
  const Divisors list(marked(polynomials, order));
  const auto by_criterion = named_route("s-pairs", [&](Budget& share) {
    for (std::size_t j = 0; j < list.size(); ++j) {
      share.spend(j);
      for (std::size_t i = 0; i < j; ++i) {
        if (coprime(list[i].lead(), list[j].lead())) continue;
        const Polynomial s = s_polynomial(list[i], list[j], share);
        if (!remainder(s, list, order, share).is_zero()) return false;
      }
    }
    return true;
  });
  const auto by_definition = named_route("leading-terms", [&](Budget& share) {
    return std::ranges::all_of(
        direct_basis(polynomials, order, share).elements,
        [&](const Polynomial& g) { return list.find(g.lead()).has_value(); });
  });
  return race(by_criterion, by_definition, {odds::even}, budget);
}

// A member's normal form is zero for every order, so only another polynomial needs the conversion.
Polynomial normal_form_modulo(const Polynomial& f, const Polynomials& generators,
                              const Order& start, const Order& order, Budget& budget) {
  const Order degrevlex = Order::degrevlex(order.variables());
  const auto by_degrevlex = named_route("degrevlex-basis", [&](Budget& turn) {
    const Basis basis = direct_basis(generators, degrevlex, turn);
    const auto as_member = named_route("member", [&](Budget& share) {
      if (!quickest_normal_form(f, basis, share).is_zero()) throw OutOfBudget("it is no member");
      return Polynomial(f.ring());
    });
    const auto converted = named_route("converted", [&](Budget& share) {
      return quickest_normal_form(f, change_order(basis, order, share), share);
    });
    return race(as_member, converted, {odds::even}, turn);
  });
  const auto otherwise = named_route("other-basis", [&](Budget& share) {
    const Basis basis = start == degrevlex ? unconverted_basis(generators, order, share)
                                           : reduced_basis(generators, start, order, share);
    return quickest_normal_form(f, basis, share);
  });
  if (order == degrevlex && start == degrevlex) return otherwise(budget);
  return race(by_degrevlex, otherwise, {odds::fair, trivial_work(generators)}, budget);
}

Section remainder_or_section(const Polynomial& f, Sections& sections, Budget& budget) {
  const auto exactly = named_route("normal-form", [&](Budget& share) {
    return Section{f.ring().field, {}, quickest_normal_form(f, sections.basis, share)};
  });
  const auto by_section = named_route("section", [&](Budget& share) {
    std::optional<Section> section = sections.against(f, share);
    if (!section) throw OutOfBudget("no section tells");
    return *std::move(section);
  });
  return race(exactly, by_section, {odds::even}, budget,
              [](const Section& a, const Section& b, Budget&) {
                return a.remainder.is_zero() == b.remainder.is_zero();
              });
}

Derivation derive(const Polynomials& members, const Polynomials& generators, const Order& order,
                  Budget& budget) {
  return through_lemmas(
      members, generators, order, PairSelection::normal,
      [](Derivation lemmas, Budget&) { return lemmas; },
      [&](const Derivation& lemmas, Budget& share) {
        return proves(lemmas, members, generators, share);
      },
      budget);
}

std::vector<Polynomials> cofactors_of(const Ring& ring, const Polynomials& members,
                                      const Polynomials& generators, const Order& order,
                                      Budget& budget) {
  const auto expanded = [&](const Derivation& lemmas, Budget& share) {
    return without_lemmas(lemmas, ring, generators.size(), share);
  };
  const auto multiply_out = [&](const std::vector<Polynomials>& rows, Budget& share) {
    return std::ranges::equal(rows, members, [&](const Polynomials& row, const Polynomial& f) {
      return combine(ring, row, generators, share) == f;
    });
  };
  // Sugar keeps the tails reduced, and so the cofactors mostly shorter.
  return through_lemmas(members, generators, order, PairSelection::sugar, expanded, multiply_out,
                        budget);
}

Membership::Membership(const Ring& ring, Polynomials generators, Budget& budget)
    : ring_(ring),
      generators_(std::move(generators)),
      basis_(direct_basis(generators_, Order::degrevlex(ring.variables), budget)) {}

bool Membership::contains(const Polynomial& f, Budget& budget) const {
  return quickest_normal_form(f, basis_, budget).is_zero();
}

std::optional<Polynomials> Membership::cofactors(const Polynomial& f, Budget& budget) const {
  if (!contains(f, budget)) return std::nullopt;
  return cofactors_of(ring_, {f}, generators_, basis_.order, budget).front();
}

}  // namespace gbref
