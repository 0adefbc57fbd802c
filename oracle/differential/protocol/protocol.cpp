#include "oracle/differential/protocol/protocol.hpp"

#include <istream>
#include <nlohmann/json.hpp>

#include "oracle/differential/protocol/options.hpp"
#include "oracle/format/files.hpp"
#include "oracle/format/print.hpp"
#include "oracle/format/terms.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/operations/forms/forms.hpp"
#include "oracle/parse/draft.hpp"
#include "oracle/system/memory.hpp"

namespace gbref {

namespace {

std::string line_of(const Json& message) {
  return message.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

// The reader's own message would point into a file; here the line itself says more.
Json parse_line(const std::string& line, const std::string& what) {
  try {
    Json json = parse_json({what, line});
    if (json.is_object()) return json;
  } catch (const BadInput&) {
  }
  throw BadInput("expected " + what + " as one JSON object on a line, and got " + quote(line));
}

// Released adapters may have keys of their own, so these are no error.
std::vector<std::string> remarks_on_keys(const Node& node, const std::vector<std::string>& known) {
  std::vector<std::string> remarks;
  for (const std::string& key : node.other_keys(known))
    remarks.push_back("the " + node.place() + " has the key " + quote(key) +
                      ", which gbref ignores");
  return remarks;
}

// Each key that is given takes the place of what is there.
void read_undertaking(const Node& node, Promise& promise, Supports& supports) {
  if (const auto level = node.find("level")) promise.level = read_word<Level>(*level);
  if (const auto any = node.find("any_scaling")) promise.any_scaling = any->boolean();
  if (const auto limits = node.find("supports")) supports = read_supports(*limits);
}

void read_per_operation(const Node& node, Greeting& greeting) {
  if (!node.is_object()) node.fail("expected an object, with the names of operations as its keys");
  for (const auto& item : node.json().items()) {
    const Node own = node.at(item.key());
    const auto operation = read_word<Operation>(Node(Json(item.key()), own.place()));
    own.allow_keys({"level", "any_scaling", "supports"});
    if (std::ranges::count(greeting.offered(), operation) == 0)
      greeting.remarks.push_back("the " + own.place() + " is for an operation that is not offered");
    Undertaking undertaking{greeting.promise, greeting.supports};
    read_undertaking(own, undertaking.promise, undertaking.supports);
    greeting.per_operation[operation] = std::move(undertaking);
  }
}

// A released adapter may use these keys, or ones like them, for something of its own. So they are
// taken out of the greeting before its keys are checked, and another shape gets only a remark.
void take_what_varies(Json& json, Greeting& greeting) {
  if (json.contains("options")) {
    const auto options = differential::read_options(json["options"]);
    greeting.options = options.value_or(std::vector<Option>());
    if (!options) {
      greeting.remarks.emplace_back(
          R"(the greeting's options are not varied, since they are not like {"threads": [1, 2]})");
    }
    json.erase("options");
  }
  if (json.contains("seeded") && json["seeded"].is_boolean()) {
    greeting.seeded = json["seeded"];
    json.erase("seeded");
  }
}

Json promise_json(const Promise& promise) {
  return {{"level", name_of(promise.level)}, {"any_scaling", promise.any_scaling}};
}

std::string reply_line(const std::string& line, const Responder& respond) {
  Json id;
  forget_shortage();
  try {
    const Json json = parse_line(line, "a request");
    const Node request(json, "request");
    id = request.at("id").json();
    Json reply{{"id", id}};
    Problem problem = read_problem(request.at("problem"));
    if (const auto grading = request.find("grading")) {
      Vector degrees;
      for (const Node& degree : grading->items()) degrees.push_back(degree.integer());
      grading->here([&] { set_grading(problem, degrees); });
    }
    reply.update(respond(operations::read_query(request, std::move(problem))));
    return line_of(reply);
  } catch (const Unsupported& why) {
    return line_of({{"id", id}, {"unsupported", why.what()}});
  } catch (const std::exception& error) {
    if (is_short_of_memory) return line_of({{"id", id}, {"unsupported", "the memory ran out"}});
    return line_of({{"id", id}, {"error", error.what()}});
  }
}

}  // namespace

Greeting read_greeting(const std::string& line) {
  Json json = parse_line(line, "the greeting");
  Greeting greeting;
  take_what_varies(json, greeting);
  const Node node(json, "greeting");
  const std::vector<std::string> remarks =
      remarks_on_keys(node, {"protocol", "name", "version", "level", "any_scaling", "supports",
                             "terms", "operations", "build", "per_operation"});
  const Node protocol = node.at("protocol");
  if (protocol.count() != protocol_version) {
    protocol.fail("this release speaks version " + std::to_string(protocol_version));
  }
  greeting.name = node.at("name").text();
  greeting.remarks.insert(greeting.remarks.end(), remarks.begin(), remarks.end());
  if (const auto version = node.find("version")) greeting.version = version->text();
  read_undertaking(node, greeting.promise, greeting.supports);
  if (const auto terms = node.find("terms")) greeting.terms = terms->boolean();
  for (const Node& operation : node.items("operations"))
    greeting.operations.push_back(read_word<Operation>(operation));
  if (const auto build = node.find("build"); build && build->is_string())
    greeting.build = build->text();
  if (const auto own = node.find("per_operation")) read_per_operation(*own, greeting);
  return greeting;
}

std::string request_line(std::size_t id, const Query& query, const Greeting& greeting) {
  const Problem& problem = query.problem;
  const Order order = problem.term_order();
  const auto spelled = [&](const Polynomials& polynomials) {
    if (!greeting.terms) return Json(to_text(polynomials, problem.variables, order));
    Json list = Json::array();
    for (const Polynomial& f : polynomials) list.push_back(to_terms(f, order));
    return list;
  };
  Json json{{"id", id}};
  if (!greeting.operations.empty()) json["operation"] = name_of(query.operation);
  json["problem"] = to_json(problem);
  json["problem"].erase("grading");
  if (greeting.terms) json["problem"]["generators"] = spelled(problem.generators);
  json["matrix"] = to_json(order.matrix());
  const operations::Definition& asked = operations::definition(query.operation);
  if (asked.form == operations::Form::series &&
      greeting.undertaking(query.operation).supports.gradings) {
    json["grading"] =
        to_json(problem.grading.empty() ? Vector(problem.variables.size(), 1) : problem.grading);
  }
  if (asked.preamble) json.update(asked.preamble(problem));
  if (!asked.argument.empty()) json[asked.argument] = spelled(query.polynomials);
  json.update(differential::setting_in_full(greeting, query.setting));
  return line_of(json);
}

differential::Reply differential::read_reply(const std::string& line, std::size_t id,
                                             Operation operation) {
  const auto json = std::make_shared<const Json>(parse_line(line, "the reply"));
  const Node node(*json, "reply");
  if (node.at("id").count() != id) node.fail("its id is not that of the request");
  const operations::Definition& asked = operations::definition(operation);
  std::vector<std::string> keys = asked.keys;
  keys.insert(keys.end(), asked.optional_keys.begin(), asked.optional_keys.end());
  keys.emplace_back("id");
  if (json->count(keys[0]) + json->count("unsupported") + json->count("error") != 1) {
    node.fail("expected exactly one of the keys " + keys[0] + ", unsupported and error");
  }
  if (const auto why = node.find("unsupported")) return {Ending::unsupported, why->text()};
  if (const auto what = node.find("error")) return {Ending::error, what->text()};
  Reply reply{.ending = Ending::answer, .answer = json, .remarks = remarks_on_keys(node, keys)};
  operations::require_shape(node, operation);
  return reply;
}

void serve(std::istream& requests, std::ostream& replies, const Greeting& greeting,
           const Solver& solve) {
  serve_requests(requests, replies, greeting, [&](const Query& query) {
    const Problem& problem = query.problem;
    return Json{{"basis", to_text(solve(problem), problem.variables, problem.term_order())}};
  });
}

void serve_requests(std::istream& requests, std::ostream& replies, const Greeting& greeting,
                    const Responder& respond) {
  const auto say = [&](const std::string& line) {
    if (!(replies << line << std::flush)) throw WriteError("cannot write a reply");
  };
  Json hello{
      {"protocol", protocol_version}, {"name", greeting.name}, {"version", greeting.version}};
  hello.update(promise_json(greeting.promise));
  for (const auto& [operation, own] : greeting.per_operation)
    hello["per_operation"][name_of(operation)] = promise_json(own.promise);
  for (const Operation operation : greeting.operations)
    hello["operations"].push_back(name_of(operation));
  if (greeting.supports.gradings)
    hello["supports"] = {{"elimination", greeting.supports.elimination}, {"gradings", true}};
  if (!greeting.build.empty()) hello["build"] = greeting.build;
  if (!greeting.options.empty()) hello["options"] = differential::options_json(greeting.options);
  if (greeting.seeded) hello["seeded"] = true;
  say(line_of(hello));
  for (std::string line; std::getline(requests, line);) {
    if (line.find_first_not_of(" \t\r") != std::string::npos) say(reply_line(line, respond));
  }
  if (requests.bad()) throw_if_short_of_memory();  // A line did not fit, which getline hides.
}

}  // namespace gbref
