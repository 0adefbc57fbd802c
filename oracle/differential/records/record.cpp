#include "oracle/differential/records/record.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/parse/draft.hpp"
#include "oracle/parse/polynomial.hpp"
#include "oracle/verify/confirm.hpp"

namespace gbref::differential {

namespace {

// A stored failure about the basis has no `contrast`. Any other that has no value of its own to
// expect has no `basis`. In both, `expected` holds the basis.
Contrast read_contrast(const Node& node) {
  Contrast contrast{.subject = the_basis, .ground = "the expected basis"};
  const std::optional<Node> stated = node.find("contrast");
  if (!stated || node.find("basis")) contrast.expected = node.at("expected").json().dump();
  if (const auto actual = node.find("actual")) contrast.actual = actual->json().dump();
  if (const auto ground = stated.value_or(node).find("ground")) contrast.ground = ground->text();
  if (!stated) return contrast;
  contrast.subject = stated->at("subject").text();
  for (const Node& row : stated->items("context"))
    contrast.context.emplace_back(row.at("label").text(), row.at("text").text());
  return contrast;
}

std::shared_ptr<const Failure> read_failure(const Node& node) {
  const Query query = operations::read_query(node, read_problem(node.at("problem")));
  PolynomialReader reader(query.problem.field, query.problem.variables);
  Failure failure{query, reader.read_list(node.at(node.find("basis") ? "basis" : "expected")),
                  read_contrast(node), node.at("detail").text(), node.at("witness").json().dump()};
  if (failure.is_about_the_basis() && node.find("actual")) reader.read_list(node.at("actual"));
  if (const auto kind = node.find("evidence"))
    failure.independent = kind->text() == evidence_name(true);
  return std::make_shared<const Failure>(std::move(failure));
}

Json record_json(const Record& record) {
  Json json{{"operation", name_of(record.operation)}, {"outcome", name_of(record.outcome)}};
  if (record.repeat > 0) json["repeat"] = record.repeat;
  if (record.neighbour > 0) json["neighbour"] = record.neighbour;
  if (!record.arguments.empty()) json["arguments"] = record.arguments;
  json.update(operations::to_json(record.setting));
  if (!record.reason.empty()) json["reason"] = record.reason;
  if (record.steps) json["steps"] = *record.steps;
  if (record.has_own_start) json["own_start"] = true;
  if (record.failure) json["evidence"] = to_json(*record.failure);
  if (!record.after.empty())
    json["after"] = operations::to_json(Query{.problem = {}, .after = record.after}).at("after");
  if (record.shrunk) {
    json["shrunk"] = to_json(*record.shrunk);
    json["reproduced"] = record.reproduced;
  }
  if (record.needs) {
    json["needs"] = Json::object();
    for (const auto& [name, value] : *record.needs) json["needs"][name] = gbref::to_json(value);
  }
  for (const Operation operation : record.also) json["also"].push_back(name_of(operation));
  for (const Record& other : record.further) json["further"].push_back(record_json(other));
  return json;
}

Record record_from(const Node& node, const CaseLabel& label) {
  Record record{.outcome = read_word<Outcome>(node.at("outcome")), .label = label};
  if (const auto name = node.find("operation")) record.operation = read_word<Operation>(*name);
  if (const auto repeat = node.find("repeat")) record.repeat = repeat->count();
  if (const auto near = node.find("neighbour")) record.neighbour = near->count();
  if (const auto digest = node.find("arguments")) record.arguments = digest->text();
  record.setting = operations::read_setting(node);
  if (const auto steps = node.find("steps")) record.steps = steps->count();
  if (const auto own = node.find("own_start")) record.has_own_start = own->boolean();
  if (record.outcome != Outcome::passed) record.reason = node.at("reason").text();
  if (is_failure(record.outcome)) record.failure = read_failure(node.at("evidence"));
  for (const Node& near : node.items("after"))
    record.after.push_back(operations::read_query(near, read_problem(near.at("problem"))));
  if (const auto shrunk = node.find("shrunk"); shrunk && record.failure) {
    record.shrunk = read_failure(*shrunk);
    record.reproduced = node.at("reproduced").boolean();
  }
  if (const auto needs = node.find("needs"); needs && record.shrunk) {
    if (!needs->is_object()) needs->fail("expected an object");
    record.needs.emplace();
    for (const auto& item : needs->json().items())
      (*record.needs)[item.key()] = needs->at(item.key()).integer();
  }
  for (const Node& name : node.items("also")) record.also.push_back(read_word<Operation>(name));
  for (const Node& other : node.items("further")) {
    if (!record.further.emplace_back(record_from(other, label)).failure)
      other.fail("expected a failure");
  }
  return record;
}

}  // namespace

std::optional<Polynomials> Failure::wrong_basis() const {
  if (!is_about_the_basis() || contrast.actual == "null") return std::nullopt;
  const Json list = Json::parse(contrast.actual);
  return PolynomialReader(query.problem.field, query.problem.variables)
      .read_list(Node(list, "actual"));
}

std::string headline(const FailureType& type) {
  const std::string& outcome = name_of(type.outcome);
  const std::string& operation = name_of(type.operation);
  const bool is_told = type.operation == default_operation || type.reason.starts_with(operation);
  return (type.reason == outcome ? outcome : outcome + " (" + type.reason + ")") +
         (is_told ? "" : " in " + operation);
}

// A timeout may be allowed, so it must not stand for a case that has a graver fault, or a doubt.
bool is_graver(Outcome a, Outcome b) {
  constexpr std::array rising{Outcome::passed,    Outcome::unsupported, Outcome::timeout,
                              Outcome::undecided, Outcome::crashed,     Outcome::wrong};
  return std::ranges::find(rising, a) > std::ranges::find(rising, b);
}

void put_gravest_first(std::vector<Record>& records_of_a_case) {
  const auto gravest = std::ranges::min_element(records_of_a_case, is_graver, &Record::outcome);
  std::rotate(records_of_a_case.begin(), gravest, gravest + 1);
}

std::vector<CaseRecords> by_case(const std::vector<Record>& records) {
  std::vector<CaseRecords> cases;
  for (auto first = records.begin(); first != records.end();) {
    const auto next = std::find_if(
        first, records.end(), [&](const Record& record) { return record.label != first->label; });
    cases.emplace_back(first, next);
    first = next;
  }
  return cases;
}

Json to_json(const Failure& failure) {
  const Problem& problem = failure.query.problem;
  const Contrast& contrast = failure.contrast;
  Json json{{"problem", to_json(problem)}};
  json.update(operations::to_json(failure.query));
  json["expected"] = to_text(failure.basis, problem.variables, problem.term_order());
  if (!failure.is_about_the_basis() && contrast.expected != "null") {
    const Json basis = std::exchange(json["expected"], Json::parse(contrast.expected));
    json["basis"] = basis;
  }
  if (contrast.actual != "null") json["actual"] = Json::parse(contrast.actual);
  if (failure.is_about_the_basis()) {
    json["ground"] = contrast.ground;
  } else {
    Json context = Json::array();
    for (const auto& [label, text] : contrast.context)
      context.push_back({{"label", label}, {"text", text}});
    json["contrast"] = {
        {"subject", contrast.subject}, {"context", context}, {"ground", contrast.ground}};
  }
  json["detail"] = failure.detail;
  json["witness"] = Json::parse(failure.witness);
  json["evidence"] = evidence_name(failure.independent);
  return json;
}

std::string case_line(CaseRecords records) {
  const CaseLabel& label = records.front().label;
  Json json{{"position", label.position},
            {"id", label.id},
            {"family", label.family},
            {"digest", label.digest}};
  if (!label.field.empty()) json.update({{"field", label.field}, {"order", label.order}});
  json.update(record_json(records.front()));
  for (const Record& other : records.subspan(1)) json["others"].push_back(record_json(other));
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::vector<Record> read_case(const Source& line) {
  const Json json = parse_json(line);
  const Node node(json, line.name);
  CaseLabel label{node.at("position").count(), node.at("id").text(), node.at("family").text(),
                  node.at("digest").text()};
  if (const auto field = node.find("field")) label.field = field->text();
  if (const auto order = node.find("order")) label.order = order->text();
  std::vector<Record> records{record_from(node, label)};
  for (const Node& other : node.items("others")) records.push_back(record_from(other, label));
  return records;
}

}  // namespace gbref::differential
