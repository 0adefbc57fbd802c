#include "oracle/differential/tests/faulty_walks.hpp"

#include <nlohmann/json.hpp>

#include "oracle/differential/protocol/reply.hpp"
#include "oracle/model/plain_methods.hpp"
#include "ref/plain/buchberger.hpp"
#include "ref/plain/division.hpp"
#include "ref/routes/direct.hpp"

namespace gbref {

namespace {

class Walker {
 public:
  Walker(std::string fault, const Problem& problem)
      : fault_(std::move(fault)),
        engine_ring_(problem.ring()),
        problem_(plain_problem(problem, nullptr, budget_)),
        ring_(problem_.ring(budget_)),
        omega_(problem_.start.at(0)) {}

  WalkAttempt run() {
    try {
      basis_ = plain::buchberger(ring_, problem_.generators, problem_.start);
      while (attempt_.walk.steps.size() < 100 && advance()) convert();
    } catch (const std::runtime_error& error) {
      if (attempt_.deviations.empty()) throw Unsupported(error.what());
    }
    attempt_.walk.basis = listed(basis_);
    return attempt_;
  }

 private:
  // The faulty value if this is the walk's fault, and otherwise the sound one.
  template <typename Value, typename Faulty>
  Value unless(const char* fault, Value sound, Faulty faulty) {
    if (fault_ != fault) return sound;
    Value value = faulty();
    if (value != sound) attempt_.deviations.push_back(attempt_.walk.steps.size());
    return value;
  }

  // Moves ω on to the next crossing, if there is one.
  bool advance() {
    const plain::Weight& tau = problem_.order[0];
    std::vector<mpq_class> times;
    for (const plain::Exponents& v : boundary(ring_, basis_)) {
      if (plain::sign(problem_.order, v) > 0) continue;
      const mpq_class here = plain::dot(omega_, v);
      times.push_back(here <= 0 ? mpq_class(0) : here / (here - plain::dot(tau, v)));
    }
    if (times.empty()) return false;
    const mpq_class t = unless("crosses-last-wall", std::ranges::min(times),
                               [&] { return std::ranges::max(times); });
    if (!unless("no-conversion-at-t-1", true, [&] { return t < 1; })) return false;
    // This one looks at the first element alone to see whether the target is reached.
    const bool goes_on = unless("stops-too-early", true, [&] {
      return mark(ring_, basis_[0].terms, problem_.order).lead != basis_[0].lead;
    });
    if (!goes_on) return false;
    for (std::size_t i = 0; i < tau.size(); ++i)
      omega_[i] = (t.get_den() - t.get_num()) * omega_[i] + t.get_num() * tau[i];
    omega_ = unless("32-bit-weights", omega_, [&] {
      plain::Weight cut;
      for (const mpz_class& entry : omega_)
        cut.emplace_back(static_cast<std::int32_t>(mpz_class(entry & 0xffffffff).get_ui()));
      return cut;
    });
    omega_ = unless("weights-rounded", omega_, [&] {
      const mpz_class scale = std::ranges::max(plain::primitive(omega_)) / 10 + 1;
      plain::Weight small = scale == 1 ? omega_ : plain::primitive(omega_);
      for (mpz_class& entry : small) entry /= scale;
      return small;
    });
    return true;
  }

  std::vector<plain::Polynomial> initial_forms(std::size_t most_terms) const {
    std::vector<plain::Polynomial> forms;
    for (const plain::Marked& g : basis_) {
      plain::Polynomial& form = forms.emplace_back(plain::Polynomial{{g.lead, 1}});
      for (const auto& [u, c] : g.terms) {
        if (form.size() < most_terms && plain::dot(omega_, plain::minus(g.lead, u)) == 0)
          form[u] = c;
      }
    }
    return forms;
  }

  plain::Basis lifts(plain::Basis forms, const plain::Basis& divisors, int sign) const {
    for (plain::Marked& h : forms) {
      add_multiple(ring_, h.terms, sign, plain::Exponents(h.lead.size()),
                   remainder(ring_, h.terms, divisors));
    }
    return forms;
  }

  Polynomials listed(const std::vector<plain::Polynomial>& polynomials) const {
    const plain::Ring uncounted{ring_.characteristic};
    plain::Basis monic;
    for (const plain::Polynomial& f : polynomials) {
      if (!f.empty()) monic.push_back(mark(uncounted, f, problem_.order));
    }
    return from_plain(monic, engine_ring_);
  }

  Polynomials listed(const plain::Basis& basis) const {
    std::vector<plain::Polynomial> polynomials;
    for (const plain::Marked& g : basis) polynomials.push_back(g.terms);
    return listed(polynomials);
  }

  void convert() {
    const plain::Order next = plain::refined(omega_, problem_.order);
    ClaimedStep step;
    step.weight = from_plain(omega_);
    step.order = Matrix();
    for (const plain::Weight& row : next) step.order->push_back(from_plain(row));
    try {
      const auto forms = unless("binomial-initial-forms", initial_forms(SIZE_MAX),
                                [&] { return initial_forms(2); });
      step.initial_forms = listed(forms);

      plain::Basis h = plain::buchberger(ring_, forms, problem_.order);
      h = unless("tie-broken-by-start", h,
                 [&] { return plain::buchberger(ring_, forms, problem_.start); });
      h = unless("forms-not-completed", h, [&] {
        plain::Basis marked;
        for (const plain::Polynomial& f : forms) marked.push_back(mark(ring_, f, problem_.order));
        return autoreduce(ring_, marked);
      });
      step.initial_basis = listed(h);

      plain::Basis lifted =
          unless("lift-adds-remainder", lifts(h, basis_, -1), [&] { return lifts(h, basis_, 1); });
      lifted = unless("lift-under-new-order", lifted, [&] {
        plain::Basis marked;
        for (const plain::Marked& g : basis_) marked.push_back(mark(ring_, g.terms, next));
        return lifts(h, marked, -1);
      });
      step.lifted = listed(lifted);

      basis_ = unless("no-interreduction", autoreduce(ring_, lifted), [&] { return lifted; });
      step.basis = listed(basis_);
    } catch (const std::runtime_error&) {
      attempt_.walk.steps.push_back(step);
      throw;
    }
    attempt_.walk.steps.push_back(step);
  }

  std::string fault_;
  Budget budget_{3'000'000};
  Ring engine_ring_;
  PlainProblem problem_;
  plain::Ring ring_;
  plain::Weight omega_;
  plain::Basis basis_;
  WalkAttempt attempt_;
};

}  // namespace

std::vector<FaultyWalk> faulty_walks() {
  return {{"crosses-last-wall", WalkMove::crossing},
          {"32-bit-weights", WalkMove::crossing},
          {"weights-rounded", WalkMove::crossing},
          {"binomial-initial-forms", WalkMove::initial_forms},
          {"tie-broken-by-start", WalkMove::initial_basis},
          {"forms-not-completed", WalkMove::initial_basis},
          {"lift-adds-remainder", WalkMove::lift},
          {"lift-under-new-order", WalkMove::lift},
          {"no-interreduction", WalkMove::interreduction},
          {"no-conversion-at-t-1", WalkMove::stopping},
          {"stops-too-early", WalkMove::stopping}};
}

WalkAttempt attempt_walk(const std::string& name, const Problem& problem) {
  if (!problem.eliminate.empty() || problem.variables.empty() || problem.variables.size() > 20)
    throw Unsupported("it does not eliminate, and takes from 1 to 20 variables");
  return Walker(name, problem).run();
}

Json to_json(const ClaimedWalk& walk, const Problem& problem) {
  const Order order = problem.term_order();
  const auto spelled = [&](const std::optional<Polynomials>& list) {
    return list ? Json(to_text(*list, problem.variables, order)) : Json();
  };
  Json steps = Json::array();
  for (const ClaimedStep& step : walk.steps) {
    steps.push_back({{"weight", to_json(*step.weight)},
                     {"order", to_json(*step.order)},
                     {"initial_forms", spelled(step.initial_forms)},
                     {"initial_basis", spelled(step.initial_basis)},
                     {"lifted", spelled(step.lifted)},
                     {"basis", spelled(step.basis)}});
  }
  return {{"basis", spelled(walk.basis)}, {"steps", steps}};
}

}  // namespace gbref
