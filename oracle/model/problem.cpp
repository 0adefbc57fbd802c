#include "oracle/model/problem.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"

namespace gbref {

namespace {

Names eliminated_names(const Problem& problem) {
  Names names;
  for (const std::size_t i : problem.eliminate) names.push_back(problem.variables[i]);
  return names;
}

}  // namespace

void set_grading(Problem& problem, Vector degrees) {
  if (degrees.size() != problem.variables.size()) {
    throw BadInput("expected " + counted(problem.variables.size(), "degree") +
                   ", one for each variable, and got " + std::to_string(degrees.size()));
  }
  for (const Integer& d : degrees) {
    if (d < 1 || d > max_exponent)
      throw BadInput("a degree must be from 1 to 2^62, and not " + abridged(d.to_string()));
  }
  if (degrees == Vector(degrees.size(), 1)) degrees.clear();
  problem.grading = std::move(degrees);
}

Json to_json(const Problem& problem) {
  Json json{{"characteristic", to_json(problem.field.characteristic())},
            {"variables", problem.variables},
            {"order", to_json(problem.order)}};
  if (problem.start) json["start"] = to_json(*problem.start);
  if (!problem.eliminate.empty()) json["eliminate"] = eliminated_names(problem);
  if (!problem.grading.empty()) json["grading"] = to_json(problem.grading);
  json["generators"] = to_text(problem.generators, problem.variables, problem.term_order());
  return json;
}

std::string to_text(const Problem& problem) {
  std::string text =
      to_text(problem.field) + "[" + join(problem.variables, ", ") + "], " + to_text(problem.order);
  if (problem.start) text += " from " + to_text(*problem.start);
  if (!problem.eliminate.empty()) text += ", eliminating " + join(eliminated_names(problem), ", ");
  if (!problem.grading.empty()) text += ", graded by " + to_text(problem.grading);
  return text + ": <" +
         join(to_text(problem.generators, problem.variables, problem.term_order()), ", ") + ">";
}

}  // namespace gbref
