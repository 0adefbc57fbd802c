#include "oracle/differential/records/plan.hpp"

#include <nlohmann/json.hpp>

#include "oracle/operations/asking.hpp"

namespace gbref {

template <>
const std::vector<std::string>& words<Outcome>() {
  static const std::vector<std::string> list{"passed",  "wrong",       "crashed",
                                             "timeout", "unsupported", "undecided"};
  return list;
}

std::string order_kind_name(const OrderSpec& order) {
  const Json json = to_json(order);
  return json.is_string() ? json.get<std::string>() : json.begin().key();
}

std::string to_text(const RunHeader& header) {
  const Plan& plan = header.plan;
  const Implementation& tested = plan.implementation;
  Json json{{"version", results_version},
            {"implementation",
             {{"name", tested.name},
              {"version", tested.version},
              {"peer", tested.peer},
              {"flags", tested.flags}}},
            {"cases", plan.cases},
            {"shard", plan.shard.index},
            {"shards", plan.shard.count},
            {"shrink", plan.shrink_limit},
            {"finished", header.finished}};
  if (!tested.build.empty()) json["implementation"]["build"] = tested.build;
  for (const auto& [name, value] : tested.defaults)
    json["implementation"]["options"][name] = Json::parse(value);
  for (const Operation operation : plan.operations)
    json["operations"].push_back(name_of(operation));
  if (plan.is_rerun) json["rerun"] = true;
  if (header.records) json["records"] = *header.records;
  return print_json(json);
}

RunHeader read_run_header(const Source& source) {
  const Json json = parse_json(source);
  const Node node(json, source.name);
  if (node.at("version").count() != results_version) {
    node.at("version").fail("this release reads version " + std::to_string(results_version));
  }
  const Node tested = node.at("implementation");
  const Shard shard{node.at("shard").count(), node.at("shards").count()};
  if (shard.count == 0 || shard.index > shard.count) node.at("shard").fail("no such shard");
  const std::optional<Node> records = node.find("records");
  std::vector<Operation> chosen;
  for (const Node& name : node.items("operations")) chosen.push_back(read_word<Operation>(name));
  return {{{tested.at("name").text(), tested.at("version").text(), tested.at("peer").text(),
            tested.at("flags").text(), tested.find("build") ? tested.at("build").text() : "",
            operations::read_setting(tested).options},
           node.at("cases").text(),
           shard,
           node.at("shrink").count(),
           chosen,
           node.find("rerun") && node.at("rerun").boolean()},
          node.at("finished").boolean(),
          records ? std::optional(records->count()) : std::nullopt};
}

}  // namespace gbref
