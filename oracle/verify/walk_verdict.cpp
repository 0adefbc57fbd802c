#include "oracle/verify/walk_verdict.hpp"

#include <nlohmann/json.hpp>

#include "oracle/model/solve.hpp"
#include "oracle/verify/confirm.hpp"
#include "oracle/verify/faces.hpp"
#include "oracle/verify/plain_side.hpp"
#include "oracle/verify/step_judge.hpp"
#include "ref/groebner/division.hpp"
#include "ref/routes/automatic.hpp"

namespace gbref {

namespace {

bool says_nothing(const ClaimedStep& step) {
  return !step.order && !step.facet && !step.weight && !step.initial_forms && !step.initial_basis &&
         !step.lifted && !step.basis;
}

// After a step that says nothing, the walk may be anywhere. It is found again at the next step that
// tells where it ends, and that step is judged as one that stays there.
std::vector<Basis> places_named_by(const ClaimedStep& step, const Basis& start,
                                   const Problem& problem, Budget& budget) {
  const Order target = problem.target_order();
  std::vector<Order> orders;
  try {
    if (step.order) orders.emplace_back(target.variables(), *step.order);
  } catch (const BadInput&) {
    return {start};  // The step's judge says what is wrong with the order.
  }
  if (!step.order && step.basis) orders = orders_that_reduce(*step.basis, target, budget);
  if (orders.empty() && step.basis) orders.push_back(target);
  std::vector<Basis> places;
  places.reserve(orders.size());
  for (const Order& order : orders) places.push_back(converted(start, order, budget));
  return places;
}

// What can be judged of a step wherever it is.
std::optional<WalkFault> fault_anywhere(const ClaimedStep& step, const Basis& start,
                                        const Problem& problem, Budget& budget) {
  if (auto fault = step.weight ? fault_in_weight(*step.weight) : std::nullopt) return fault;
  for (const Polynomial& f : step.lifted.value_or(Polynomials{})) {
    if (normal_form(f, start, budget).is_zero()) continue;
    return WalkFault{WalkMove::lift,
                     "a lifted polynomial is not in the ideal",
                     {{"polynomial", to_text(f, problem.variables, start.order)}}};
  }
  return std::nullopt;
}

std::optional<WalkFault> reason_to_go_on(const Basis& last, const Problem& problem,
                                         Budget& budget) {
  const auto text = [&](const Polynomial& g) { return to_text(g, problem.variables, last.order); };
  for (const Polynomial& g : last.elements) {
    if (!obstructs_elimination(g, problem.eliminate)) continue;
    return WalkFault{WalkMove::stopping,
                     "the walk stops before its order eliminates: an element is led by the kept "
                     "variables, and yet involves an eliminated one",
                     {{"polynomial", text(g)}}};
  }
  if (!problem.eliminate.empty()) return std::nullopt;
  const auto found = overtaking(last.elements, problem.term_order().matrix(), budget);
  if (!found) return std::nullopt;
  return WalkFault{WalkMove::stopping,
                   "the walk stops outside the target's cone: the target order puts another term "
                   "of an element first",
                   {{"polynomial", text(found->element)},
                    {"leading_term", to_text(found->element.lead(), problem.variables)},
                    {"heavier_term", to_text(found->term, problem.variables)}}};
}

std::optional<WalkFault> fault_at_the_end(const std::vector<Basis>& places, const ClaimedWalk& walk,
                                          const Problem& problem, Budget& budget) {
  std::optional<WalkFault> fault;
  std::optional<Polynomials> known;
  for (const Basis& place : places) {
    fault = reason_to_go_on(place, problem, budget);
    if (fault) {
      fault->before = place.order;
      continue;
    }
    if (problem.eliminate.empty()) known = canonical(place.elements, problem.term_order());
    break;
  }
  if (fault || !walk.basis) return fault;
  if (!known) known = canonical_basis(problem, budget);
  const Verdict verdict =
      unchecked_verdict(problem, *walk.basis, {Level::reduced, true}, budget, *known);
  if (verdict.ok()) return std::nullopt;
  return fault_from(WalkMove::stopping, "the result is not the reduced basis", verdict, problem);
}

}  // namespace

template <>
const std::vector<std::string>& words<WalkMove>() {
  static const std::vector<std::string> list{"crossing", "initial-forms",  "initial-basis",
                                             "lift",     "interreduction", "stopping"};
  return list;
}

std::size_t WalkVerdict::crossings() const {
  std::size_t count = 0;
  for (std::size_t i = 1; i < route.size(); ++i)
    count += is_same_cone(route[i - 1], route[i]) ? 0U : 1U;
  return count;
}

WalkVerdict verify_walk(const Problem& problem, const ClaimedWalk& walk, Budget& budget) {
  return verify_walk(problem, walk, budget, nullptr);
}

WalkVerdict verify_walk(const Problem& problem, const ClaimedWalk& walk, Budget& budget,
                        const Written* written) {
  WalkVerdict verdict = unchecked_verdict(problem, walk, budget);
  if (verdict.ok()) return verdict;
  const auto accusation = [&](PlainSide& side) { return fault_holds(side, walk, verdict); };
  verdict.independent = is_upheld(accusation, explain(verdict), problem, written, budget);
  return verdict;
}

WalkVerdict unchecked_verdict(const Problem& problem, const ClaimedWalk& walk, Budget& budget) {
  const Basis start =
      direct_basis(problem.generators, walk.start.value_or(problem.start_order()), budget);
  WalkVerdict verdict{.route = {start}};
  std::vector<Basis> places{start};  // Where the walk may be; none if it may be anywhere.
  std::size_t i = 0;
  for (; i < walk.steps.size(); ++i) {
    ClaimedStep step = walk.steps[i];
    if (places.empty() || says_nothing(step)) {
      verdict.unplaced.push_back(i);
      places = places_named_by(step, start, problem, budget);
      step.facet.reset();
      step.initial_forms.reset();
      if (places.empty()) {
        verdict.fault = fault_anywhere(step, start, problem, budget);
        if (verdict.fault) break;
        continue;
      }
    }
    StepVerdict judged;
    for (const Basis& place : places) judge_step(problem, place, step, judged, budget);
    places = std::move(judged.ends);
    if (places.empty()) {
      verdict.fault = std::move(judged.fault);
      break;
    }
    verdict.route.push_back(places.front());
  }
  if (verdict.ok()) verdict.fault = fault_at_the_end(places, walk, problem, budget);
  if (verdict.fault) verdict.fault->step = i;
  return verdict;
}

Json to_json(const WalkVerdict& verdict) {
  Json json{{"ok", verdict.is_valid()}, {"step", nullptr}, {"move", nullptr}, {"witness", nullptr}};
  if (const std::optional<WalkFault>& fault = verdict.fault) {
    json["step"] = fault->step;
    json["move"] = name_of(fault->move);
    json["witness"] = Json::object();
    for (const auto& [label, text] : fault->witness) json["witness"][label] = text;
    json["explanation"] = fault->explanation;
  }
  if (verdict.independent) json["evidence"] = evidence_name(*verdict.independent);
  json["unplaced"] = verdict.unplaced;
  json["crossings"] = verdict.crossings();
  return json;
}

std::string explain(const WalkVerdict& verdict) {
  if (verdict.ok()) {
    return verdict.unplaced.empty()
               ? "the walk is valid"
               : "no fault found, but " + counted(verdict.unplaced.size(), "step") +
                     " said too little to be judged in full";
  }
  const WalkFault& fault = *verdict.fault;
  std::string text =
      (fault.move == WalkMove::stopping ? "invalid after " + counted(fault.step, "step")
                                        : "invalid at step " + std::to_string(fault.step + 1)) +
      ", " + name_of(fault.move) + ": " + fault.explanation;
  for (auto [label, shown] : fault.witness) {
    std::ranges::replace(label, '_', ' ');
    if (label != "reason") text += "\n  " + label + ": " + abridged(shown, 1000);
  }
  return with_evidence(text, verdict.independent.value_or(true));
}

}  // namespace gbref
