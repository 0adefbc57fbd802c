// Laws over the whole table of operations: a right answer passes in any valid disguise, and a
// spoiled one never does. Each answer goes to the judge, and then through a whole run and report.
#include <nlohmann/json.hpp>
#include <set>

#include "oracle/differential/report/report.hpp"
#include "oracle/differential/run/runner.hpp"
#include "oracle/differential/tests/scratch.hpp"
#include "oracle/operations/asking.hpp"
#include "properties/answers.hpp"

namespace gbref::differential {
namespace {

// One case, and all the circumstances under which it is asked.
class Examination {
 public:
  Examination(Sample& s, Operation operation)
      : s_(s), fixture_{"law", "", "", {}, drawn_problem(operation), {}} {
    promise = {s.random.pick({Level::groebner, Level::minimal, Level::reduced}),
               s.random.one_in(2)};
    if (s.random.one_in(4)) supports_.max_degree = s.random.between(2, 5);
    if (s.random.one_in(5)) max_work_ = Work{1} << s.random.below(14);
    is_stated_ = s.random.one_in(2);
    is_listed_ = s.random.one_in(4);
    operations::Facts facts(fixture_.problem, s.budget);
    fixture_.basis = facts.basis().elements;
    const std::vector<Query> drawn = operations::queries_for(
        fixture_, {operation}, {}, facts,
        [&](const Polynomial& f) { return is_stated_ || !supports_.objection({f}); });
    if (drawn.empty()) return;
    query = drawn.front();
    right = operations::engine_answer(*query, facts);
  }

  Record judged(const Json& answer) const {
    operations::Facts facts(query->problem, s_.budget, fixture_.basis);
    return judge_reply(
        *query, {Ending::answer, "", std::make_shared<const Json>(answer), {}, promise}, facts);
  }

  // A run reaches the judge's outcome, unless it may not ask or cannot afford to judge.
  void require_a_run_to_agree(Json answer, const Record& judged) const {
    answer["id"] = 1;
    const Scratch scratch;
    const Report report = run_in(scratch, answer);
    const Record& record = report.implementations.at(0).records.at(0);
    const bool is_outside = supports_.objection(query->problem, *fixture_.basis) ||
                            supports_.objection(query->polynomials) ||
                            supports_.objection(operations::polynomials_in(right, query->problem));
    const bool gave_up = max_work_ != ample_work && record.outcome == Outcome::undecided;
    Sample::require(
        gave_up || record.outcome == (is_outside ? Outcome::unsupported : judged.outcome),
        "a run does not say " + headline(record.type()));
    Sample::require(
        report.ok() == (record.outcome == Outcome::passed && !is_listed_ && record.steps != 0U),
        "the run is ok just if it judged something, and no entry is stale");
    if (gave_up || is_outside) return;
    const Json request = Json::parse(scratch.read("request"));
    const Json drawn = operations::to_json(*query);
    for (const auto& [key, value] : drawn.items())
      Sample::require(request.at(key) == value, "the query is sent as it was drawn");
  }

  std::optional<Query> query;  // Nothing if the operation does not apply.
  Json right;
  Promise promise;

 private:
  static constexpr Work ample_work = 200'000'000;

  // Some operations need forms, or finitely many solutions. Raising every variable to one power
  // makes the degrees high and the basis no harder.
  Problem drawn_problem(Operation operation) const {
    Problem problem = s_.problem;
    operations::Facts given(s_.problem, s_.budget);
    const std::optional<std::string> obstacle = operations::obstacle(operation, given);
    if (obstacle && obstacle->ends_with("not Q")) problem.field = Field();
    const Ring ring = problem.ring();
    if (obstacle) {
      for (Polynomial& f : problem.generators) {
        f = f.mapped(ring, to_monomial);
        if (!f.is_zero()) f = f.sorted(given.order).select({0});
      }
      for (std::size_t i = 0; i < ring.variables; ++i)
        problem.generators.push_back(power_of_variable(ring, i, 3));
    }
    if (operations::definition(operation).eliminates && s_.random.one_in(4))
      problem.eliminate = {0};
    if (!s_.random.one_in(5)) return problem;
    for (Polynomial& f : problem.generators) {
      f = f.mapped(ring, [](MonomialView m) {
        Monomial image = to_monomial(m);
        for (Exponent& e : image) e *= 100'000;
        return image;
      });
    }
    return problem;
  }

  Report run_in(const Scratch& scratch, const Json& reply) const {
    Json greeting{{"protocol", 1},
                  {"name", "law"},
                  {"level", name_of(promise.level)},
                  {"any_scaling", promise.any_scaling},
                  {"operations", Json::array({name_of(query->operation)})},
                  {"supports", {{"elimination", true}}}};
    if (supports_.max_degree)
      greeting["supports"]["max_degree"] = gbref::to_json(*supports_.max_degree);
    Json fixture = gbref::to_json(fixture_);
    if (is_stated_) fixture["queries"].push_back(operations::to_json(*query));
    scratch.write("case.json", fixture.dump());
    scratch.write("greeting", greeting.dump() + "\n");
    scratch.write("reply", reply.dump() + "\n");
    RunOptions options{{.command = "cd " + shell_quoted(scratch.path("")) +
                                   R"(; cat greeting; read -r line; printf %s "$line" >request; )"
                                   "cat reply; read -r line"},
                       {},
                       {120, max_work_}};
    options.shrink_limit = 0;
    if (is_listed_) options.known = {{"law", "law", Outcome::crashed}};
    return make_report(run_tests(Cases({{scratch.path("case.json")}}), options), options.known);
  }

  Sample& s_;
  Fixture fixture_;
  Supports supports_;
  Work max_work_ = ample_work;
  bool is_stated_ = false;
  bool is_listed_ = false;
};

void a_right_answer_passes_in_any_disguise(Sample& s, const Examination& examination) {
  const Json answer = disguised(s, *examination.query, examination.right, examination.promise);
  const Record record = examination.judged(answer);
  Sample::require(record.outcome == Outcome::passed,
                  answer.dump() + " passes, and is not " + headline(record.type()));
  examination.require_a_run_to_agree(answer, record);
}

// Returns whether the plain side confirms the finding.
bool a_spoiled_answer_never_passes(Sample& s, const Examination& examination) {
  const Json answer = spoiled(s, *examination.query, examination.right);
  const Record record = examination.judged(answer);
  Sample::require(record.outcome == Outcome::wrong && record.reason != unreadable_reason,
                  answer.dump() + " is wrong, and not " + headline(record.type()));
  examination.require_a_run_to_agree(answer, record);
  return record.failure->independent;
}

// The engine is made to believe in another ideal, and so finds fault with right answers. Returns
// whether the plain side refutes it.
bool no_accusation_of_a_right_answer_is_upheld(Sample& s, const Examination& examination) {
  const Query& query = *examination.query;
  Problem other = query.problem;
  other.generators.push_back(Polynomial::variable(other.ring(), other.variables.size() - 1));
  operations::Facts misled(other, s.budget);
  try {
    const Record record = judge_reply(
        query, {Ending::answer, "", std::make_shared<const Json>(examination.right)}, misled);
    Sample::require(!record.failure || !record.failure->independent, "no finding is independent");
    return false;
  } catch (const InternalFault&) {
    return true;
  }
}

// One test for the three laws, since drawing a query costs more than any of them.
TEST(Operations, RightAnswersPassAndSpoiledOnesDoNot) {
  std::size_t wrong = 0;
  std::size_t confirmed = 0;
  std::set<Operation> refuted;
  for (const Operation operation : all_operations()) {
    SCOPED_TRACE(name_of(operation));
    std::size_t asked = 0;
    for_small_problems(40, {.most_variables = 3}, [&](Sample& s) {
      const Examination examination(s, operation);
      if (!examination.query) return;
      const auto afresh = [&, drawn = s](const auto& law) {
        s.random = drawn.random;
        s.budget = drawn.budget;
        return law(s, examination);
      };
      afresh(a_right_answer_passes_in_any_disguise);
      confirmed += afresh(a_spoiled_answer_never_passes) ? 1U : 0U;
      ++wrong;
      if (afresh(no_accusation_of_a_right_answer_is_upheld)) refuted.insert(operation);
      ++asked;
    });
    EXPECT_GE(asked, 15);
  }
  EXPECT_GE(100 * confirmed, 95 * wrong);
  EXPECT_GE(refuted.size(), all_operations().size() - 1);  // A change matrix no longer fits.
}

}  // namespace
}  // namespace gbref::differential
