#include "oracle/verify/confirm.hpp"

#include <set>

namespace gbref {

namespace {

bool same_marked_set(const Polynomials& polynomials, const plain::Basis& basis) {
  plain::Basis copies;
  for (const Polynomial& f : polynomials) copies.push_back(to_plain(f));
  return std::ranges::is_permutation(copies, basis);
}

const char* first_different_move(const Step& step, const plain::Step& plain_step, Lift lift) {
  const std::optional<Vector>& crossing = step.face.weight ? step.face.weight : step.face.facet;
  if (!crossing || to_plain(*crossing) != plain_step.crossing) return "crossing";
  if (!same_marked_set(step.initial_forms, plain_step.initial_forms)) return "initial forms";
  if (!same_marked_set(step.initial_basis, plain_step.initial_basis)) return "initial basis";
  if (lift == Lift::remainder && !same_marked_set(step.lifted, plain_step.lifted)) return "lift";
  return same_marked_set(step.basis.elements, plain_step.basis) ? nullptr : "basis";
}

}  // namespace

const char* evidence_name(bool independent) { return independent ? "independent" : "engine"; }

std::optional<std::string> difference_from_plain(const std::vector<std::string>& texts,
                                                 const plain::Basis& basis,
                                                 const PlainProblem& problem) {
  Budget unlimited;
  const std::vector<plain::Polynomial> stated = problem.read(texts, unlimited);
  std::set<plain::Polynomial> found;
  for (const plain::Marked& g : basis) found.insert(g.terms);
  for (std::size_t i = 0; i < stated.size(); ++i) {
    if (found.erase(stated[i]) == 0)
      return "the plain reference's basis does not have " + abridged(texts[i], 120);
  }
  if (found.empty()) return std::nullopt;
  return "the plain reference's basis has " + counted(found.size(), "further element");
}

std::optional<std::string> difference_from_plain(const Walk& walk, const plain::Walk& plain_walk,
                                                 Lift lift) {
  const std::string part = "the engine's walk and the plain one differ in ";
  if (!same_marked_set(walk.start.elements, plain_walk.start)) return part + "the start basis";
  for (std::size_t i = 0; i < std::min(walk.steps.size(), plain_walk.steps.size()); ++i) {
    if (const char* move = first_different_move(walk.steps[i], plain_walk.steps[i], lift))
      return part + "the " + move + " of step " + std::to_string(i + 1);
  }
  if (walk.steps.size() == plain_walk.steps.size()) return std::nullopt;
  return part + "length: " + counted(walk.steps.size(), "step") + " against " +
         std::to_string(plain_walk.steps.size());
}

}  // namespace gbref
