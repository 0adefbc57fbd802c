#include "oracle/cases/generate.hpp"

#include <array>
#include <sstream>

#include "oracle/cases/families.hpp"
#include "oracle/cases/wider/companions.hpp"
#include "oracle/format/print.hpp"
#include "oracle/model/plain_methods.hpp"
#include "oracle/parse/names.hpp"
#include "ref/groebner/buchberger.hpp"
#include "ref/routes/automatic.hpp"

namespace gbref {

namespace {

constexpr std::size_t draws = 100;
constexpr std::size_t plain_draws = 8;    // With sizes fixed, before the engine takes over.
constexpr Work default_work = 8'000'000;  // Some hundredths of a second.
constexpr Work work_to_confirm = 100'000'000;
constexpr Work work_for_fixed_sizes = 2'000'000'000;
constexpr Work work_for_a_neighbour = 2'000'000;

struct Group {
  std::string name;
  std::vector<Family> families;
  std::size_t share;             // Of the mix "all".
  bool is_beyond_plain = false;  // Its bases are known by construction, or are the engine's.
  std::size_t edition = 1;       // The first that has it.
};

const std::vector<Group>& groups() {
  static const std::vector<Group> list = [] {
    std::vector<Family> mix = structured_families();
    for (const auto& more : {degenerate_families(), boundary_families()})
      mix.insert(mix.end(), more.begin(), more.end());
    return std::vector<Group>{{"default", mix, 179},
                              {"large", large_families(), 1, true},
                              {"walks", walk_families(), 50},
                              {"ideals", ideal_families(), 50},
                              {"crossed", crossed_families(), 120, true},
                              {"solutions", solution_families(), 0},
                              {"wider", wider_families(), 0, false, 2}};
  }();
  return list;
}

// By their shares, or all alike if none has one.
template <typename Item>
const Item& draw_from(Random& random, const std::vector<Item>& items) {
  std::vector<const Item*> tickets;
  for (const Item& item : items) tickets.insert(tickets.end(), item.share, &item);
  return tickets.empty() ? items[random.below(items.size())] : *random.pick(tickets);
}

struct Drawn {
  const Group& group;
  const Family& family;
};

void require_families(const CaseOptions& options) {
  std::vector<std::string> names;
  for (const Group& group : groups()) {
    std::vector<std::string> own;
    own.reserve(group.families.size() + 1);
    for (const Family& family : group.families) own.push_back(family.name);
    own.push_back(group.name);
    if (group.edition <= options.edition) {
      names.insert(names.end(), own.begin(), own.end());
    } else if (const auto later = std::ranges::find_first_of(own, options.families);
               later != own.end()) {
      throw BadInput(quote(*later) + " needs --edition " + std::to_string(group.edition));
    }
  }
  names.emplace_back("all");
  for (const std::string& name : options.families) index_of_word(name, names);
}

// In edition 2 a mix gives some of its places to the groups that edition 1 leaves out of it. At the
// other places it has edition 1's problem.
std::vector<std::string> widened(const std::vector<std::string>& chosen, Random& random) {
  const std::string name = chosen.empty() ? "default" : random.pick(chosen);
  if (name != "default" && name != "all") return {name};
  if (random.one_in(5)) return {"wider"};
  if (name == "default") return {};
  return {random.one_in(8) ? "solutions" : name};
}

Drawn draw_family(Random& random, const std::vector<std::string>& chosen) {
  const auto within = [&](const Group& g) { return Drawn{g, draw_from(random, g.families)}; };
  if (chosen.empty()) return within(groups().front());
  const std::string name = random.pick(chosen);
  for (const Group& group : groups()) {
    if (group.name == name) return within(group);
    const auto family = std::ranges::find(group.families, name, &Family::name);
    if (family != group.families.end()) return {group, *family};
  }
  return within(draw_from(random, groups()));
}

bool is_named(const OrderSpec& order) { return order.rows.empty() && order.parts.empty(); }

// An order with rows or blocks fixes the number of variables.
CaseOptions with_implied_variables(CaseOptions options) {
  for (const std::optional<OrderSpec>& order : {options.order, options.start}) {
    if (!order || options.variables || options.names) continue;
    std::size_t n = order->rows.empty() ? 0 : order->rows[0].size();
    for (const std::size_t size : order->sizes) n += std::min(size, max_variables + 1);
    if (n > 0) options.variables = n;
  }
  const std::size_t n = options.names ? options.names->size() : options.variables.value_or(1);
  if (n == 0 || n > max_variables)
    throw BadInput("the number of variables must be from 1 to " + std::to_string(max_variables));
  if (options.names) require_valid_names(*options.names);
  if (options.order) options.order->build(n);
  if (options.start) options.start->build(n);
  if (options.degree.value_or(1) < 1 || options.degree > max_exponent / 4 || options.size == 0) {
    throw BadInput("the degree must be from 1 to 2^60, and the size at least 1");
  }
  return options;
}

void require_agreement(const Polynomials& basis, const Polynomials& other, const Problem& problem) {
  if (basis != other) throw InternalFault("the methods disagree on " + to_text(problem));
}

// Whether a draw is affordable is for the plain reference alone to say. It is never tuned, so a
// faster engine leaves every seed's cases as they are.
Polynomials plain_answer(const Problem& problem, Work max_work, Budget& budget) {
  Budget share = budget.share(max_work);
  const plain::Basis basis = plain_basis(plain_problem(problem, nullptr, share), share);
  return canonical(from_plain(basis, problem.ring()), problem.term_order());
}

std::optional<Polynomials> engine_answer(const Problem& problem, const std::vector<Method>& methods,
                                         Work max_work, Budget& budget) {
  for (const Method method : methods) {
    const auto run = [&](Budget& share) { return solve(problem, {method}, share).basis; };
    if (auto basis = attempt(budget, max_work, run)) return basis;
  }
  return std::nullopt;
}

// For sizes beyond the plain reference: a direct computation, and a walk from the other end of the
// fan. Nothing comes back if either gives up.
std::optional<Polynomials> answer_by_two_routes(const Problem& given, Work max_work,
                                                Budget& budget) {
  const Problem problem = with_distant_start(given);
  auto first = engine_answer(problem, {Method::buchberger, Method::fglm}, max_work, budget);
  if (!first) return std::nullopt;
  const auto second = engine_answer(problem, {Method::generic, Method::textbook}, max_work, budget);
  if (!second) return std::nullopt;
  require_agreement(*first, *second, given);
  return first;
}

// The shipped corpus keeps its problems. These of its cases are first draws that cost the plain
// reference more than a draw may, so there it gets more.
bool is_shipped_exception(std::uint64_t seed, std::uint64_t k, const CaseOptions& options) {
  constexpr std::array<std::uint64_t, 6> cases{6, 175, 598, 759, 1083, 1146};
  return seed == 1 && options.families.empty() && !options.field && !options.order &&
         std::ranges::count(cases, k) > 0;
}

bool is_trivial(const Polynomials& basis) { return basis.empty() || basis.front().is_constant(); }

std::size_t words_in(const Polynomials& basis) {
  std::size_t words = 0;
  for (const Polynomial& g : basis) words += g.words();
  return words;
}

Fixture fixture_of(Builder& draw, const Polynomials& basis, const Drawn& drawn, std::uint64_t seed,
                   std::uint64_t k, const CaseOptions& options) {
  const auto& [group, family] = drawn;
  draw.tags.insert(draw.tags.begin(), family.name);
  if (&group != &groups().front() && group.name != family.name) draw.tag(group.name);
  if (options.start) draw.problem.start = options.start;
  std::string number = std::to_string(k);
  number.insert(0, 6 - std::min<std::size_t>(number.size(), 6), '0');
  const std::string folder = group.name == "walks" ? "walks" : "generated";  // As in the corpus.
  const std::string edition = options.edition == 1 ? "" : std::to_string(options.edition);
  return {.id = folder + (edition.empty() ? "/" : "/e" + edition + "-") + "s" +
                std::to_string(seed) + "-" + number + "-" + family.name,
          .source = "gbref generate, " + (edition.empty() ? "" : "edition " + edition + ", ") +
                    "seed " + std::to_string(seed) + ", case " + std::to_string(k),
          .note = family.description,
          .tags = std::move(draw.tags),
          .problem = std::move(draw.problem),
          .basis = basis,
          .other = std::move(draw.other)};
}

bool fixes_sizes(const CaseOptions& options) {
  return options.variables || options.names || options.degree || options.size;
}

bool leaves_sizes_free(const CaseOptions& options) {
  return !fixes_sizes(options) && (!options.order || is_named(*options.order));
}

// The first draw is always taken, so the engine's speed has no say in these cases either.
Polynomials draw_beyond_plain(const Drawn& drawn, Builder& draw, const CaseOptions& options) {
  if (!leaves_sizes_free(options)) {
    throw BadInput(drawn.group.name +
                   " cases choose their own sizes, and take only lex, deglex or degrevlex");
  }
  draw.is_beyond_plain = true;
  drawn.family.draw(draw);
  const Order order = draw.problem.term_order();
  if (draw.known) return canonical(*draw.known, order);
  Polynomials basis = canonical_basis(draw.problem, draw.budget());
  if (draw.likely && basis == canonical(*draw.likely, order)) return basis;
  const Basis other =
      buchberger(draw.problem.generators, draw.problem.start_order(), draw.budget());
  require_agreement(basis, canonical(change_order(other, order, draw.budget())), draw.problem);
  return basis;
}

Fixture draw_case(std::uint64_t seed, std::uint64_t k, const CaseOptions& options) {
  CaseOptions fixed = with_implied_variables(options);
  const bool sized = fixes_sizes(fixed) || fixed.max_work;
  // The groups that choose their own sizes then have no place in a mix of all.
  if (fixes_sizes(fixed) && std::erase(fixed.families, "all") > 0) {
    for (const Group& group : groups()) {
      if (!group.is_beyond_plain && group.share > 0) fixed.families.push_back(group.name);
    }
  }
  Random streams(seed, k);
  const Drawn drawn = draw_family(streams, fixed.families);
  const Family& family = drawn.family;
  // Over Q a large case takes a modular system many times as long, and a mix has one time limit.
  if (drawn.group.name == "large" && !fixed.field && std::ranges::count(fixed.families, "all") > 0)
    fixed.field = Field(streams.pick({251, 32003, 65537, 2147483647}));
  Budget budget(unlimited_work, fixed.seconds);
  if (drawn.group.is_beyond_plain || (family.may_pass_plain && leaves_sizes_free(fixed))) {
    Budget share = budget.share(fixed.max_work.value_or(unlimited_work));
    Builder draw(streams, fixed, share);
    const Polynomials basis = draw_beyond_plain(drawn, draw, fixed);
    return fixture_of(draw, basis, drawn, seed, k, fixed);
  }
  const Work engine_work = fixed.work_to_confirm.value_or(fixed.max_work.value_or(work_to_confirm));
  const bool is_exception = !sized && is_shipped_exception(seed, k, fixed);
  for (std::size_t round = 0; round < draws; ++round) {
    Random random(streams.next(), 0);
    // With sizes fixed, cheap draws get their turn first, and then the engine takes over.
    const bool by_engine = sized && round >= plain_draws;
    const Work max_work = fixed.max_work.value_or(by_engine || is_exception ? work_for_fixed_sizes
                                                  : sized ? default_work << (round / 2)
                                                          : default_work);
    Budget construction = budget.share(max_work);
    Builder draw(random, fixed, construction);
    draw.round = round;
    try {
      family.draw(draw);
      const std::optional<Polynomials> found =
          by_engine ? answer_by_two_routes(draw.problem, max_work, budget)
                    : plain_answer(draw.problem, max_work, budget);
      if (!found) break;  // To draw again would let the engine's speed choose the case.
      const Polynomials& basis = *found;
      // Some sizes allow nothing but trivial ideals, so those are turned down only at first.
      if (is_trivial(basis) && !draw.wants_trivial && round < 6) continue;
      if (!sized && words_in(basis) > draw.most_words) continue;
      if (draw.known)
        require_agreement(basis, canonical(*draw.known, draw.problem.term_order()), draw.problem);
      const std::optional<Polynomials> other =
          by_engine ? found
                    : engine_answer(draw.problem, {Method::automatic, Method::textbook},
                                    engine_work, budget);
      if (other) require_agreement(basis, *other, draw.problem);
      Fixture fixture = fixture_of(draw, basis, drawn, seed, k, fixed);
      if (!other && fixed.on_unconfirmed) fixed.on_unconfirmed(fixture.id);
      return fixture;
    } catch (const NotApplicable&) {
      continue;
    } catch (const OutOfBudget&) {
      if (budget.exhausted()) throw;
    } catch (const ExponentOverflow&) {
      continue;
    }
  }
  throw OutOfBudget("case " + std::to_string(k) + ": no draw of the family " + family.name +
                    " fits the budget; lower the sizes, or raise --max-work");
}

std::optional<Polynomials> neighbour_basis(const Problem& problem, Budget& budget) {
  constexpr std::size_t most_words = 600;
  try {
    Polynomials basis = plain_answer(problem, work_for_a_neighbour, budget);
    if (words_in(basis) <= most_words) return basis;
  } catch (const OutOfBudget&) {
    if (budget.exhausted()) throw;
  } catch (const ExponentOverflow&) {
  }
  return std::nullopt;
}

}  // namespace

std::vector<FamilyGroup> list_groups(std::size_t edition) {
  std::vector<FamilyGroup> list;
  for (const Group& group : groups()) {
    if (group.edition > edition) continue;
    list.push_back({group.name, {}});
    for (const Family& family : group.families)
      list.back().families.push_back({family.name, family.description});
  }
  return list;
}

std::vector<std::string> generated_tags() {
  std::set<std::string> tags;
  for (const Group& group : groups()) {
    if (&group != &groups().front()) tags.insert(group.name);
    for (const Family& family : group.families) {
      std::istringstream words(family.name + " " + family.tags + " " + companion_tags);
      for (std::string word; words >> word;) tags.insert(word);
    }
  }
  return {tags.begin(), tags.end()};
}

void require_edition(const CaseOptions& options) {
  if (options.edition < 1 || options.edition > latest_edition) {
    throw BadInput("there is no edition " + std::to_string(options.edition) +
                   " of the cases; this release has 1 and 2");
  }
  if (options.edition == 1 && !options.primes.empty()) throw BadInput("--primes needs --edition 2");
  for (const Integer& p : options.primes) {
    if (p.bits() > 128 || p < 2 || !is_prime(p))
      throw BadInput("--primes: " + abridged(p.to_string()) + " is not a prime below 2^128");
  }
}

Fixture generate_case(std::uint64_t seed, std::uint64_t k, const CaseOptions& options) {
  require_edition(options);
  require_families(options);
  if (options.edition == 1) return draw_case(seed, k, options);
  Random random(Random(seed, k).next(), options.edition);
  CaseOptions wider = options;
  wider.families = widened(options.families, random);
  Fixture fixture = draw_case(seed, k, wider);
  Budget budget(unlimited_work, options.seconds);
  Builder draw(random, options, budget);
  add_companions(fixture, draw,
                 [&](const Problem& problem) { return neighbour_basis(problem, budget); });
  const Work engine_work = options.work_to_confirm.value_or(work_to_confirm);
  for (const Fixture& near : fixture.neighbours) {
    const auto other =
        engine_answer(near.problem, {Method::automatic, Method::textbook}, engine_work, budget);
    if (other) require_agreement(*near.basis, *other, near.problem);
    if (!other && options.on_unconfirmed) options.on_unconfirmed(fixture.id);
  }
  return fixture;
}

}  // namespace gbref
