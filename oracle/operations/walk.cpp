#include "oracle/operations/bases.hpp"
#include "oracle/parse/answers.hpp"
#include "oracle/render/trace.hpp"
#include "oracle/verify/step_judge.hpp"

namespace gbref::operations {

namespace {

// Once the basis is known to be wrong, the steps get about half a second.
constexpr Work work_to_find_the_step = Work{1} << 26;

Json walk_by(SolveOptions options, const Problem& problem, Budget& budget) {
  options.keep_steps = true;
  if (std::ranges::count(walk_methods(), options.method) == 0) options.method = Method::generic;
  const Solution solution = solve(problem, options, budget);
  return {{"basis", to_text(solution.basis, problem.variables, problem.term_order())},
          {"steps", steps_to_json(*solution.walk, problem.variables)}};
}

// An adapter that does not offer walks may have its own use for the key "steps", such as a count.
std::optional<ClaimedWalk> read_walk(Answer& answer, bool is_asked) {
  const Node& message = answer.message;
  if (!is_asked && !message.find("steps")) return std::nullopt;
  try {
    return ClaimedWalk{.steps = read_steps(message.at("steps"), answer.spelled, !is_asked),
                       .start = read_start(message, answer.spelled)};
  } catch (const BadInput& error) {
    if (is_asked || dynamic_cast<const MisspeltKey*>(&error) != nullptr)
      throw Unreadable(error.what());
    answer.remarks.emplace_back("a reply's \"steps\" are no trace of a walk, and are not judged");
    return std::nullopt;
  }
}

// The implementation's side of the move that failed, beside a valid one.
Contrast contrast_at(const WalkVerdict& verdict, const ClaimedWalk& walk, Facts& facts) {
  const WalkFault& fault = *verdict.fault;
  const Names& names = facts.problem.variables;
  const auto listed = [&](const Polynomials& list, const Order& order) {
    return Json(to_text(list, names, order)).dump();
  };
  const Basis& before = verdict.route.back();
  const std::string reached = listed(canonical(before), before.order);
  if (fault.move == WalkMove::stopping) {
    return {"the basis where the walk stops",
            listed(facts.basis().elements, facts.order),
            reached,
            {{"step", "after " + counted(fault.step, "step")}}};
  }
  const ClaimedStep& step = walk.steps[fault.step];
  const std::string place = "step " + std::to_string(fault.step + 1);
  std::vector<std::string> crossing;
  if (step.weight) crossing.push_back("weight " + to_text(*step.weight));
  if (step.facet) crossing.push_back("facet " + to_text(*step.facet));
  if (step.order) crossing.push_back("order " + to_text(OrderSpec::matrix(*step.order)));
  Contrast contrast{
      .context = {
          {"step", std::to_string(fault.step + 1) + " of " + std::to_string(walk.steps.size()) +
                       (crossing.empty() ? "" : ": ") + join(crossing, ", ")},
          {"before it", join(to_text(canonical(before), names, before.order), ", ")}}};
  const auto set_beside = [&](const char* what, const std::optional<Polynomials>& list) {
    const Basis& valid = fault.valid.value_or(before);
    contrast.subject = what + (" of " + place);
    if (fault.valid) contrast.expected = listed(canonical(valid), valid.order);
    contrast.actual = listed(list.value_or(Polynomials{}), valid.order);
  };
  if (fault.move == WalkMove::initial_forms) set_beside("the initial forms", step.initial_forms);
  if (fault.move == WalkMove::initial_basis) set_beside("the initial basis", step.initial_basis);
  if (fault.move == WalkMove::lift) set_beside("the lift", step.lifted);
  if (fault.move == WalkMove::interreduction) set_beside("the basis", step.basis);
  if (fault.move == WalkMove::crossing) {
    contrast.subject = "the crossing of " + place;
    contrast.expected =
        Json({"a face of the cone of the basis before it, and an order beside that face"}).dump();
    contrast.actual = Json(crossing).dump();
  }
  return contrast;
}

// For each step up to the invalid one, the weight that it names or else an order where it ends.
Json path_of(const WalkVerdict& verdict, const ClaimedWalk& walk) {
  Json path = Json::array();
  for (std::size_t i = 0; i <= verdict.fault->step && i < walk.steps.size(); ++i) {
    const ClaimedStep& step = walk.steps[i];
    const bool is_placed = verdict.unplaced.empty() && i + 1 < verdict.route.size();
    const std::optional<Basis>& ground = verdict.fault->ground;
    if (step.weight && !fault_in_weight(*step.weight)) {
      path.push_back({{"weight", gbref::to_json(*step.weight)}});
    } else if (is_placed || (ground && i == verdict.fault->step)) {
      const Order& order = is_placed ? verdict.route[i + 1].order : ground->order;
      path.push_back({{"order", gbref::to_json(order.matrix())}});
    } else {
      break;
    }
  }
  return path;
}

Discrepancy invalid_walk(const WalkVerdict& verdict, const ClaimedWalk& walk, Facts& facts) {
  const WalkFault& fault = *verdict.fault;
  const Problem& problem = facts.problem;
  const Matrix& start = verdict.route.front().order.matrix();
  Json witness = gbref::to_json(verdict);
  for (const char* key : {"ok", "explanation", "evidence", "unplaced", "crossings"})
    witness.erase(key);
  witness["start_order"] = gbref::to_json(start);
  witness["path"] = path_of(verdict, walk);
  Contrast contrast = contrast_at(verdict, walk, facts);
  const OrderSpec asked = problem.start.value_or(OrderSpec::degrevlex());
  contrast.context.insert(contrast.context.begin(),
                          {"start", to_text(walk.start ? OrderSpec::matrix(start) : asked)});
  return {
      .detail = explain(verdict),
      .witness = std::move(witness),
      .contrast = std::move(contrast),
      .reason = "walk-" + name_of(fault.move),
      .accusation = [walk, verdict](PlainSide& side) { return fault_holds(side, walk, verdict); }};
}

}  // namespace

Judged judge_steps(Facts& facts, Answer& answer, Judged found, bool is_asked) {
  const std::optional<ClaimedWalk> walk = read_walk(answer, is_asked);
  if (!walk) return found;
  Budget share = facts.budget.share(found ? work_to_find_the_step : unlimited_work);
  WalkVerdict verdict;
  try {
    verdict = unchecked_verdict(facts.problem, *walk, share);
  } catch (const OutOfBudget&) {
    if (!found) throw;
  } catch (const ExponentOverflow&) {
    if (!found) throw;
  }
  if (is_asked) {
    const bool has_invalid_step = verdict.fault && verdict.fault->move != WalkMove::stopping;
    answer.steps = verdict.crossings() + (has_invalid_step ? 1 : 0);
    answer.has_own_start = walk->start && !same_order(*walk->start, facts.problem.start_order());
  }
  if (!verdict.ok()) return invalid_walk(verdict, *walk, facts);
  if (found || verdict.is_valid()) return found;
  if (is_asked) throw Unjudged("a step says too little");
  answer.remarks.emplace_back("a reply's \"steps\" say too little to be judged in full");
  return std::nullopt;
}

Definition walk_operation() {
  return {.name = "walk",
          .meaning = "the basis, and the steps of a walk to it from the start order",
          .form = Form::basis,
          .keys = {"basis", "steps"},
          .optional_keys = {"start_order"},
          .preamble =
              [](const Problem& problem) {
                return Json{{"start_matrix", gbref::to_json(problem.start_order().matrix())}};
              },
          .eliminates = true,
          .answer =
              [](Facts& facts, const Polynomials&) {
                return walk_by(facts.options, facts.problem, facts.budget);
              },
          .judge =
              [](Facts& facts, const Polynomials&, Answer& answer) {
                return judge_steps(facts, answer, judge_listed_basis(facts, answer), true);
              }};
}

}  // namespace gbref::operations
