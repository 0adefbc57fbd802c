#include "oracle/differential/causes/traits.hpp"

#include "oracle/cases/shrink.hpp"
#include "oracle/differential/peers/peer_query.hpp"
#include "oracle/differential/protocol/supports.hpp"
#include "oracle/operations/definition.hpp"
#include "ref/ideal/grading.hpp"

namespace gbref::differential {

namespace {

const std::string option_prefix = "needs the option ";

// Takes the greatest value that each trait is given.
struct Measures {
  Traits found;
  void add(const std::string& name, auto value) {
    Integer& kept = found[name];
    kept = std::max(kept, Integer(static_cast<std::int64_t>(value)));
  }
};

void measure_polynomials(const Query& query, const Polynomials& basis, Measures& measures) {
  const Field& field = query.problem.field;
  for (const Polynomials* list : {&query.problem.generators, &query.polynomials, &basis}) {
    const bool is_input = list != &basis;
    for (const Polynomial& f : *list) {
      measures.add("degree", f.degree());
      if (is_input) measures.add("terms", f.size());
      // The residues in a basis are large by chance.
      for (std::size_t i = 0; i < f.size() && (is_input || field.is_rational()); ++i) {
        const Fraction c = balanced(f.coefficient(i), field);
        measures.add("large-coefficient", std::max(c.numerator.bits(), c.denominator.bits()));
        measures.add("fraction", is_input && c.denominator != 1);
        measures.add("coefficient", is_input && c.numerator != c.denominator);
      }
    }
  }
}

void measure_ideals(const Query& query, const Polynomials& basis, Measures& measures) {
  const Problem& problem = query.problem;
  const auto nonzero = [](const Polynomials& list) {
    return static_cast<std::size_t>(std::ranges::count(list, false, &Polynomial::is_zero));
  };
  const std::size_t generators = nonzero(problem.generators);
  measures.add("variables", problem.variables.size());
  measures.add("one-variable", problem.variables.size() == 1);
  measures.add("names", problem.variables != usual_names(problem.variables.size()));
  measures.add("unsorted-names", !std::ranges::is_sorted(problem.variables));
  measures.add("generators", generators);
  measures.add("zero-generator", generators < problem.generators.size());
  measures.add("no-generators", problem.generators.empty());
  measures.add("zero-ideal", generators == 0);
  measures.add("one-generator", generators <= 1);
  measures.add("unit-ideal", std::ranges::any_of(basis, &Polynomial::is_constant));
  measures.add("zero-dimensional", has_finitely_many_solutions(problem, basis));
  measures.add("homogeneous", are_homogeneous_for(problem.grading, problem.generators));
  measures.add("grading", !problem.grading.empty());
  measures.add(problem.eliminate.empty() ? "no-elimination" : "elimination", 1);
  if (operations::definition(query.operation).argument.empty()) return;
  const std::size_t arguments = nonzero(query.polynomials);
  measures.add("arguments", arguments);
  measures.add("zero-argument", arguments < query.polynomials.size());
  measures.add("no-arguments", arguments == 0);
}

void measure_weights(const OrderSpec& order, Measures& measures) {
  for (const Vector& row : order.rows) {
    for (const Integer& weight : row) {
      measures.add("large-weight", weight.bits());
      measures.add("negative-weight", weight < 0);
    }
  }
  for (const OrderSpec& part : order.parts) measure_weights(part, measures);
}

void measure_settings(const Problem& problem, Measures& measures) {
  const Integer& p = problem.field.characteristic();
  measures.add(p == 0 ? "rational" : "modular", 1);
  measures.add("modulo-2", p == 2);
  measures.add("large-prime", p.bits());
  measures.add(order_kind_name(problem.order), 1);
  measures.add("not-lex", problem.order != OrderSpec::lex());
  if (const auto kind = recognize(problem.term_order()))
    measures.add("as-" + order_kind_name({*kind}), 1);
  measure_weights(problem.order, measures);
  if (problem.start) measure_weights(*problem.start, measures);
}

}  // namespace

const std::vector<Trait>& all_traits() {
  using enum TraitKind;
  const auto common = [](Trait trait) {
    trait.is_common = true;
    return trait;
  };
  static const std::vector<Trait> table{
      {"variables", size, "needs at least # variables", 2, 9},
      {"generators", size, "needs at least # nonzero generator(s)", 1, 9},
      {"arguments", size, "needs at least # further polynomial(s)", 1, 9},
      {"terms", size, "needs a polynomial of at least # terms", 2, 17},
      {"degree", size, "needs a degree of at least #", 1, 64},
      {"large-coefficient", mark, "needs a coefficient of at least # bits", 15},
      {"large-weight", mark, "needs a weight of at least # bits", 15},
      {"large-prime", setting, "only modulo a prime of at least # bits", 8},
      {"zero-generator", mark, "needs a zero generator"},
      {"zero-argument", mark, "needs a zero among the further polynomials"},
      {"no-generators", mark, "only with no generators"},
      {"zero-ideal", mark, "only for the zero ideal"},
      {"no-arguments", mark, "only where the second ideal, or all that is to be reduced, is zero"},
      {"fraction", mark, "needs a fraction"},
      {"unsorted-names", mark, "needs variables that are not in alphabetical sequence"},
      {"names", mark, "needs its own names for the variables"},
      {"elimination", mark, "needs a variable to eliminate"},
      {"grading", mark, "needs a variable whose degree is not 1"},
      {"unit-ideal", mark, "only for the unit ideal"},
      common({"one-variable", mark, "only in one variable"}),
      common({"one-generator", mark, "only with at most one nonzero generator"}),
      common({"zero-dimensional", mark, "only for a zero-dimensional ideal"}),
      common({"homogeneous", mark, "only for homogeneous generators"}),
      common({"no-elimination", mark, "only where nothing is eliminated"}),
      {"modulo-2", setting, "only modulo p, and p = 2"},
      {"modular", setting, "only modulo p"},
      {"rational", setting, "only over Q"},
      {"lex", setting, "only for lex"},
      {"deglex", setting, "only for deglex"},
      {"degrevlex", setting, "only for degrevlex"},
      {"weights", setting, "only for an order by weights"},
      {"blocks", setting, "only for an order by blocks"},
      {"matrix", setting, "only for an order given as a matrix"},
      {"negative-weight", setting, "needs a negative weight"},
      common({"as-lex", setting, "only for lex, by any name"}),
      common({"as-deglex", setting, "only for deglex, by any name"}),
      common({"as-degrevlex", setting, "only for degrevlex, by any name"}),
      common({"not-lex", setting, "needs another order than lex"}),
      {"coefficient", detail, "needs a coefficient other than 1"}};
  return table;
}

Traits traits_of(const Query& query, const Polynomials& basis) {
  Measures measures;
  measure_polynomials(query, basis, measures);
  measure_ideals(query, basis, measures);
  measure_settings(query.problem, measures);
  Traits traits;
  for (const Trait& trait : all_traits()) {
    const Integer value = value_of(measures.found, trait.name);
    if (value >= trait.least) traits[trait.name] = value;
  }
  for (const auto& [name, value] : query.setting.options)
    traits[option_mark(name)] = traits[option_mark(name, value)] = 1;
  return traits;
}

Traits traits_of(const Failure& failure) { return traits_of(failure.query, failure.basis); }

Integer value_of(const Traits& traits, const std::string& name) {
  const auto found = traits.find(name);
  return found == traits.end() ? Integer() : found->second;
}

bool meets(const Traits& traits, const Traits& needs) {
  return std::ranges::all_of(
      needs, [&](const auto& need) { return value_of(traits, need.first) >= need.second; });
}

Traits in_common(const Traits& a, const Traits& b) {
  Traits both;
  for (const auto& [name, value] : a) {
    if (value == 0 || b.contains(name)) both[name] = std::min(value, value_of(b, name));
  }
  return both;
}

Traits marks_among(const Traits& traits) {
  Traits marks;
  for (const Trait& trait : all_traits()) {
    const Integer value = value_of(traits, trait.name);
    if (value > 0 && trait.is_mark(value)) marks[trait.name] = value;
  }
  for (const auto& [name, value] : traits) {
    if (name.starts_with(option_prefix)) marks[name] = value;
  }
  return marks;
}

Traits rare_marks_among(const Traits& traits) {
  Traits marks = marks_among(traits);
  for (const Trait& trait : all_traits()) {
    if (trait.is_common) marks.erase(trait.name);
  }
  return marks;
}

Traits unseen_among(const Traits& needs) {
  Traits unseen;
  for (const std::string& name : {rare_seed, common_seed, earlier_queries}) {
    if (needs.contains(name)) unseen[name] = 0;
  }
  return unseen;
}

std::string option_mark(const std::string& name, const std::string& value) {
  return option_prefix + name + (value.empty() ? "" : " = " + value);
}

std::vector<std::string> in_words(const Traits& needs) {
  std::vector<std::string> phrases;
  for (const auto& [name, value] : needs) {
    if (!name.starts_with(option_prefix)) continue;
    if (!phrases.empty() && name.starts_with(phrases.back() + " = ")) phrases.pop_back();
    phrases.push_back(name);
  }
  for (const auto& [name, value] : unseen_among(needs)) phrases.push_back(name);
  for (const bool is_mark : {true, false}) {
    for (const Trait& trait : all_traits()) {
      const Integer value = value_of(needs, trait.name);
      if (value == 0 || trait.is_mark(value) != is_mark) continue;
      std::string& phrase = phrases.emplace_back(trait.words);
      fill(phrase, "#", value.to_string());
      fill(phrase, "(s)", value == 1 ? "" : "s");
    }
  }
  for (const std::string& freedom : {any_field, any_order, any_coefficient}) {
    if (needs.contains(freedom)) phrases.push_back(freedom);
  }
  return phrases;
}

}  // namespace gbref::differential
