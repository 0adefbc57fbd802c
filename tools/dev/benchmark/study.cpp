// gbref-study [IDEALS]: measures the three elimination walks and direct elimination on seeded
// ideals, and prints the tables of docs/elimination.md. All but the times is the same on every run.
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>

#include "gbref/gbref.hpp"
#include "oracle/cases/builder.hpp"
#include "ref/routes/direct.hpp"
#include "tools/dev/benchmark/stopwatch.hpp"

namespace gbref {

namespace {

constexpr std::array methods{Method::tran, Method::improved, Method::look_ahead,
                             Method::buchberger};
constexpr Work max_work = 100000000;

struct Kind {
  const char* name;
  std::size_t eliminated;
  std::size_t kept;
  void (*draw)(Builder&, const Kind&);
};

void draw_parametrization(Builder& b, const Kind& kind) {
  for (std::size_t j = kind.eliminated; j < b.n(); ++j) {
    const Exponent degree = kind.eliminated == 1 ? b.degree(5, 10) : b.degree(2, 4);
    b.add(b.x(j) - b.sparse(degree, 4, 0, kind.eliminated));
  }
}

void draw_projection(Builder& b, const Kind& kind) {
  for (std::size_t i = 0; i <= kind.eliminated; ++i) {
    b.add(b.sparse(kind.eliminated == 1 ? b.degree(4, 6) : b.degree(2, 3), 7));
  }
}

void draw_points(Builder& b, const Kind& /*kind*/) {
  for (std::size_t i = 0; i < b.n(); ++i) {
    const Exponent degree = b.degree(2, 4);
    b.add(b.x(i, degree) + b.sparse(degree, 4));
  }
}

void draw_toric(Builder& b, const Kind& kind) {
  for (std::size_t j = kind.eliminated; j < b.n(); ++j) {
    b.add(b.x(j) -
          Polynomial(b.ring(), Term{{1}, b.monomial(b.degree(4, 12), 0, kind.eliminated)}));
  }
}

constexpr std::array<Kind, 6> kinds{{{"space curves", 1, 3, draw_parametrization},
                                     {"surfaces", 2, 3, draw_parametrization},
                                     {"projections, one variable", 1, 2, draw_projection},
                                     {"projections, two variables", 2, 2, draw_projection},
                                     {"finite sets", 2, 1, draw_points},
                                     {"toric", 2, 4, draw_toric}}};

// Half are over Q, and half modulo 32003. The basis is wanted for degrevlex.
Problem draw_problem(const Kind& kind, std::size_t k) {
  Random random(2025, k);
  const CaseOptions none;
  Budget unlimited;
  Builder b(random, none, unlimited);
  b.use_field(k / kinds.size() % 2 == 0 ? 0 : 32003);
  b.use_variables(kind.eliminated + kind.kept, kind.eliminated + kind.kept);
  b.use_order(OrderSpec::degrevlex());
  kind.draw(b, kind);
  for (std::size_t i = 0; i < kind.eliminated; ++i) b.problem.eliminate.push_back(i);
  return b.problem;
}

struct Run {
  bool finished = false;
  double steps = 0;
  double work = 0;
  double seconds = 0;
};
using Runs = std::array<Run, methods.size()>;

Runs measure(const Problem& problem) {
  Runs runs;
  std::optional<Polynomials> agreed;
  // The methods take turns, and each keeps its best time.
  for (std::size_t turn = 0; turn < 3 * methods.size(); ++turn) {
    Run& run = runs[turn % methods.size()];
    if (turn >= methods.size() && (!run.finished || run.seconds > 0.1)) continue;
    try {
      Budget budget(max_work);
      const Stopwatch watch;
      const Solution solution = solve(problem, {methods[turn % methods.size()]}, budget);
      const double seconds =
          run.finished ? std::min(run.seconds, watch.seconds()) : watch.seconds();
      run = {true, solution.walk ? static_cast<double>(solution.walk->length) : 0,
             static_cast<double>(budget.spent()), seconds};
      ensure(agreed.value_or(solution.basis) == solution.basis,
             "all methods find one elimination ideal");
      agreed = solution.basis;
    } catch (const OutOfBudget&) {
      run.finished = false;
    }
  }
  return runs;
}

template <typename Value>
double mean(const std::vector<Runs>& all, Value value) {
  double sum = 0;
  for (const Runs& runs : all) sum += value(runs);
  return sum / static_cast<double>(all.size());
}

using Group = std::pair<std::string, std::vector<Runs>>;

void print_steps(const std::vector<Group>& groups) {
  std::cout << "| Family | Ideals | Improved stops before Tran | Look-ahead stops before improved "
               "| Steps: Tran | improved | look-ahead |\n"
               "|---|--:|--:|--:|--:|--:|--:|\n";
  for (const auto& [name, all] : groups) {
    std::cout << "| " << name << " | " << all.size() << std::setprecision(0);
    for (std::size_t m = 1; m < 3; ++m)
      std::cout << " | "
                << mean(all, [m](const Runs& r) { return r[m].steps < r[m - 1].steps ? 100 : 0; })
                << "%";
    for (std::size_t m = 0; m < 3; ++m)
      std::cout << " | " << std::setprecision(1)
                << mean(all, [m](const Runs& r) { return r[m].steps; });
    std::cout << " |\n";
  }
}

void print_costs(const std::vector<Group>& groups) {
  std::cout << "\nAs multiples of Tran's walk, by geometric mean and, in brackets, in total:\n\n"
               "| Family | Work: improved | look-ahead | direct | Time: improved | look-ahead | "
               "direct |\n|---|--:|--:|--:|--:|--:|--:|\n"
            << std::setprecision(2);
  for (const auto& [name, all] : groups) {
    std::cout << "| " << name;
    for (const auto cost : {&Run::work, &Run::seconds}) {
      for (std::size_t m = 1; m < methods.size(); ++m) {
        std::cout << " | "
                  << std::exp(mean(
                         all, [&](const Runs& r) { return std::log(r[m].*cost / r[0].*cost); }))
                  << " ("
                  << mean(all, [&](const Runs& r) { return r[m].*cost; }) /
                         mean(all, [&](const Runs& r) { return r[0].*cost; })
                  << ")";
      }
    }
    std::cout << " |\n";
  }
}

void study(std::size_t count) {
  std::vector<Group> groups;
  groups.reserve(kinds.size() + 1);
  for (const Kind& kind : kinds) groups.emplace_back(kind.name, std::vector<Runs>{});
  groups.emplace_back("**all**", std::vector<Runs>{});
  std::array<std::size_t, methods.size()> gave_up{};
  for (std::size_t k = 0; k < count; ++k) {
    const Runs runs = measure(draw_problem(kinds[k % kinds.size()], k));
    for (std::size_t m = 0; m < methods.size(); ++m) gave_up[m] += runs[m].finished ? 0U : 1U;
    if (!std::ranges::all_of(runs, &Run::finished)) continue;
    groups[k % kinds.size()].second.push_back(runs);
    groups.back().second.push_back(runs);
  }
  std::cout << std::fixed;
  print_steps(groups);
  print_costs(groups);
  std::cout << "\nOf " << count
            << " ideals, the tables hold those that all four methods finished. Gave up:";
  for (std::size_t m = 0; m < methods.size(); ++m)
    std::cout << (m == 0 ? " " : ", ") << name_of(methods[m]) << " " << gave_up[m];
  std::cout << ".\n";
}

}  // namespace

}  // namespace gbref

int main(int argc, char** argv) { gbref::study(argc > 1 ? std::stoul(argv[1]) : 1200); }
