// An adapter to copy: it puts a C++ function behind gbref's protocol.
//
//   gbref test --command build/gbref-example-adapter --count 200
#include <iostream>
#include <nlohmann/json.hpp>

#include "gbref/engine.hpp"
#include "gbref/gbref.hpp"
#include "ref/routes/direct.hpp"

using Json = nlohmann::ordered_json;

namespace {

// Call your own library here. Large integers, in the characteristic or the matrix, come as strings.
Json solve(const Json& problem, const Json& matrix) {
  if (problem.contains("eliminate")) return {{"unsupported", "elimination"}};
  const std::vector<std::string> names = problem.at("variables");
  const gbref::Field field(gbref::Node(problem, "problem").at("characteristic").integer());
  const gbref::Order order(names.size(), gbref::Node(matrix, "matrix").matrix());
  const auto generators = gbref::parse_polynomials(problem.at("generators"), field, names);
  gbref::Budget unlimited;
  const gbref::Basis basis = gbref::buchberger(generators, order, unlimited);
  return {{"basis", gbref::to_text(basis.elements, names, order)}};
}

// Unflushed, a reply would look like a hang.
void say(const Json& message) { std::cout << message << std::endl; }

}  // namespace

int main() {
  say({{"protocol", 1}, {"name", "cpp-example"}, {"version", "1"}});
  for (std::string line; std::getline(std::cin, line);) {
    const Json request = Json::parse(line);
    Json reply{{"id", request.at("id")}};
    try {
      reply.update(solve(request.at("problem"), request.at("matrix")));
    } catch (const std::exception& error) {
      reply["error"] = error.what();
    }
    say(reply);
  }
}
