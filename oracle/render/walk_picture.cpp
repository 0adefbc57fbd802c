#include "oracle/render/walk_picture.hpp"

#include <nlohmann/json.hpp>

#include "oracle/model/solve.hpp"
#include "oracle/render/picture.hpp"
#include "ref/routes/automatic.hpp"

namespace gbref {

std::string draw_invalid_walk(const Problem& problem, const Json& witness, Budget& budget) {
  const std::size_t n = problem.variables.size();
  if (!witness.contains("path") || n < 2 || n > 3) return "";
  const Node node(witness, "witness");
  Problem from_there = problem;
  from_there.start = OrderSpec::matrix(node.at("start_order").matrix());
  const Basis start = direct_basis(problem.generators, from_there.start_order(), budget);
  const auto inside = [&](const Basis& basis) {
    return cone_of(basis.elements, n, budget).interior;
  };
  const std::vector<Node> points = node.items("path");
  const bool on_segment = !points.empty() && points.front().find("weight");
  std::vector<Waypoint> theirs{{on_segment ? start.order.row(0) : inside(start), "start"}};
  for (const Node& point : points) {
    const std::optional<Node> weight = point.find("weight");
    theirs.push_back(
        {weight ? weight->vector(n)
                : inside(change_order(start, Order(n, point.at("order").matrix()), budget)),
         std::to_string(theirs.size())});
  }
  theirs.back().is_stop = true;
  const Solution ours = solve(
      from_there, {.method = on_segment ? Method::standard : Method::generic, .keep_steps = true},
      budget);
  const Fan fan = groebner_fan(start, budget);
  return fan.complete ? draw_fan(fan, problem, theirs, waypoints(*ours.walk, *ours.goal, budget))
                      : "";
}

}  // namespace gbref
