#include <nlohmann/json.hpp>

#include "oracle/format/files.hpp"
#include "oracle/format/print.hpp"
#include "oracle/render/trace.hpp"
#include "ref/routes/automatic.hpp"
#include "tools/gbref/shell/common.hpp"
#include "tools/gbref/shell/drawing.hpp"

namespace gbref::cli {

namespace {

std::vector<Waypoint> points_from(const Arguments& arguments, const Problem& problem) {
  std::vector<Waypoint> points;
  for (const std::string& text : arguments.texts("--point")) {
    const Vector weight = parse_vector("--point", text);
    require_weight("--point", weight, problem);
    points.push_back({weight, abridged(to_text(weight), 40)});
  }
  if (!points.empty() && !arguments.has("--svg"))
    throw BadInput("--point: this marks a picture, so give --svg too");
  return points;
}

void print_fan_json(const Fan& fan, const Problem& problem) {
  Json cones = Json::array();
  for (const auto& [basis, cone] : fan.cones) {
    cones.push_back({{"basis", to_text(canonical(basis), problem.variables, basis.order)},
                     {"facets", to_json(cone.facets)},
                     {"rays", to_json(cone.rays)},
                     {"interior", to_json(cone.interior)}});
    if (!problem.eliminate.empty())
      cones.back()["eliminates"] = is_ideal_specific(basis, problem.eliminate);
  }
  print(Json{{"complete", fan.complete}, {"cones", std::move(cones)}});
}

void print_fan_text(const Fan& fan, const Problem& problem) {
  for (std::size_t i = 0; i < fan.cones.size(); ++i) {
    const auto& [basis, cone] = fan.cones[i];
    std::vector<std::string> facets;
    for (const Vector& facet : cone.facets) facets.push_back(to_text(facet));
    const bool eliminates =
        !problem.eliminate.empty() && is_ideal_specific(basis, problem.eliminate);
    print("Cone " + std::to_string(i + 1) + ", around " + to_text(cone.interior) +
          (eliminates ? ", an elimination order" : "") + "\n  facets: " + join(facets, ", ") +
          "\n" + to_lines(to_text(canonical(basis), problem.variables, basis.order), "    "));
  }
  print(counted(fan.cones.size(), "cone") +
        (fan.complete ? "\n" : " found; the fan is incomplete\n"));
}

ExitStatus run_fan(const Arguments& arguments) {
  const Problem problem = problem_from(arguments);
  if (arguments.has("--svg")) require_drawable(problem);
  const std::vector<Waypoint> points = points_from(arguments, problem);
  const Fan fan = within_budget(arguments, [&](Budget& budget) {
    try {
      return groebner_fan(direct_basis(problem.generators, problem.start_order(), budget), budget);
    } catch (const OutOfBudget&) {
      return Fan{};
    }
  });
  if (const auto file = arguments.text("--svg")) write_file(*file, draw_fan(fan, problem, points));
  (arguments.has("--json") ? print_fan_json : print_fan_text)(fan, problem);
  if (!fan.complete) throw OutOfBudget("the fan is incomplete");
  return ExitStatus::done;
}

}  // namespace

Command fan_command() {
  return {"fan",
          "List every reduced basis of the ideal, with its cone",
          problem_operand,
          1,
          svg_option() +
              Options{{"--point", "9,6,5",
                       "Mark a weight in the picture; repeat it to join several", true}} +
              route_options() + problem_options(),
          "gbref fan 'x+u+v' 'x^2-1' --variables x,u,v --eliminate u,v --svg fan.svg",
          run_fan};
}

}  // namespace gbref::cli
