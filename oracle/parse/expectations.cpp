#include <nlohmann/json.hpp>

#include "oracle/parse/fixture_file.hpp"
#include "oracle/parse/polynomial.hpp"

namespace gbref {

namespace {

ExpectedWalk read_walk(const Node& node, PolynomialReader& reader) {
  const auto vector = [&](const Node& parent, const std::string& key) {
    const std::optional<Node> child = parent.find(key);
    return child ? std::optional(child->vector(reader.ring().variables)) : std::nullopt;
  };
  const auto list = [&](const Node& parent, const std::string& key) {
    const std::optional<Node> child = parent.find(key);
    return child ? std::optional(reader.read_list(*child)) : std::nullopt;
  };
  node.allow_keys({"method", "lift", "degrees", "sigma", "tau", "start_basis", "steps"});
  ExpectedWalk walk;
  walk.method = read_word<Method>(node.at("method"));
  if (const auto lift = node.find("lift")) walk.lift = read_word<Lift>(*lift);
  if (const auto degrees = node.find("degrees")) {
    const std::vector<Node> both = degrees->items();
    if (both.size() != 2) degrees->fail("expected [p, q]");
    walk.degrees = {both[0].count(), both[1].count()};
  }
  walk.sigma = vector(node, "sigma");
  walk.tau = vector(node, "tau");
  walk.start_basis = list(node, "start_basis");
  for (const Node& step : node.at("steps").items()) {
    step.allow_keys({"facet", "weight", "initial_forms", "initial_basis", "lifted", "basis"});
    walk.steps.push_back({vector(step, "facet"), vector(step, "weight"),
                          list(step, "initial_forms"), list(step, "initial_basis"),
                          list(step, "lifted"), list(step, "basis")});
  }
  return walk;
}

Monomial read_exponents(const Node& node, std::size_t n) {
  Monomial v;
  for (const Integer& entry : node.vector(n)) {
    if (abs(entry) > max_exponent) node.fail(ExponentOverflow().what());
    v.push_back(entry.word());
  }
  return v;
}

}  // namespace

Expectations read_expectations(const Node& fixture, PolynomialReader& reader) {
  const std::size_t n = reader.ring().variables;
  Expectations expected;
  for (const Node& node : fixture.items("walks")) expected.walks.push_back(read_walk(node, reader));
  for (const Node& node : fixture.items("claims")) {
    node.allow_keys({"basis", "reason", "level", "any_scaling", "note"});
    ExpectedClaim claim{reader.read_list(node.at("basis")), read_word<Reason>(node.at("reason"))};
    if (const auto level = node.find("level")) claim.level = read_word<Level>(*level);
    if (const auto scaling = node.find("any_scaling")) claim.any_scaling = scaling->boolean();
    expected.claims.push_back(std::move(claim));
  }
  for (const Node& node : fixture.items("divisions")) {
    node.allow_keys({"polynomial", "quotients", "remainder"});
    expected.divisions.push_back({reader.read(node.at("polynomial")),
                                  reader.read_list(node.at("quotients")),
                                  reader.read(node.at("remainder"))});
  }
  for (const Node& node : fixture.items("normal_forms")) {
    node.allow_keys({"polynomial", "normal_form"});
    expected.normal_forms.push_back(
        {reader.read(node.at("polynomial")), reader.read(node.at("normal_form"))});
  }
  for (const Node& node : fixture.items("weights")) {
    node.allow_keys({"weight", "basis", "eliminates"});
    expected.weights.push_back({node.at("weight").vector(n), reader.read_list(node.at("basis")),
                                node.at("eliminates").boolean()});
  }
  for (const Node& node : fixture.items("cones")) {
    node.allow_keys({"basis", "facets"});
    expected.cones.push_back({reader.read_list(node.at("basis")), node.at("facets").matrix()});
  }
  if (const auto fan = fixture.find("fan")) {
    fan->allow_keys({"cones"});
    expected.fan_cones = fan->at("cones").count();
  }
  for (const Node& node : fixture.items("region")) {
    node.allow_keys({"vector", "inside"});
    expected.region.push_back({read_exponents(node.at("vector"), n), node.at("inside").boolean()});
  }
  for (const Node& tied : fixture.items("preorder")) {
    auto& vectors = expected.preorder.emplace_back();
    for (const Node& node : tied.items()) vectors.push_back(read_exponents(node, n));
  }
  for (const Node& node : fixture.items("queries"))
    expected.queries.push_back({std::make_shared<const Json>(node.json()), node.place()});
  return expected;
}

}  // namespace gbref
