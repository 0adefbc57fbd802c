#include "oracle/parse/fixture_file.hpp"

#include <nlohmann/json.hpp>

#include "oracle/parse/polynomial.hpp"

namespace gbref {

namespace {

bool keeps_answer(const Overrides& overrides, const Overrides& declared) {
  return (!overrides.field || *overrides.field == declared.field.value_or(Field())) &&
         (!overrides.variables || overrides.variables == declared.variables) &&
         (!overrides.order || *overrides.order == declared.order.value_or(OrderSpec::lex())) &&
         (!overrides.eliminate || *overrides.eliminate == declared.eliminate.value_or(Names{}));
}

std::string words_of(const Node& node) {
  return node.is_string() ? node.text() : node.json().dump();
}

std::shared_ptr<Written> written_in_json(const Node& node, const Draft& draft,
                                         const Overrides& overrides, const Problem& problem) {
  auto written = std::make_shared<Written>(written_in(draft, problem));
  if (const auto field = node.find("characteristic"); field && !overrides.field)
    written->characteristic = words_of(*field);
  if (const auto order = node.find("order"); order && !overrides.order)
    written->order = order->json().dump();
  if (const auto eliminate = node.find("eliminate"); eliminate && !overrides.eliminate)
    written->eliminate = eliminate->texts();
  return written;
}

// The problem, and whatever is said of it. False if the overrides have made that void.
bool read_answered(const Node& node, const Draft& draft, const Overrides& overrides,
                   Remarks& remarks, Fixture& fixture) {
  fixture.problem = complete(draft, overrides, remarks);
  const auto written = written_in_json(node.at("problem"), draft, overrides, fixture.problem);
  fixture.written = written;
  // A fixture that only puts queries needs no basis.
  const std::optional<Node> basis = node.find("queries") ? node.find("basis") : node.at("basis");
  if (!keeps_answer(overrides, draft.declared)) return false;
  PolynomialReader reader(fixture.problem.field, fixture.problem.variables);
  if (basis) {
    fixture.basis = written->basis_as_read = reader.read_list(*basis);
    for (const Node& element : basis->items()) written->basis.push_back(words_of(element));
  }
  if (const auto other = node.find("other")) fixture.other = reader.read_list(*other);
  fixture.expectations = read_expectations(node, reader);
  return true;
}

}  // namespace

Fixture read_fixture(const Node& node, const Overrides& overrides, Remarks& remarks) {
  Fixture fixture;
  fixture.id = node.place();
  if (!node.find("problem")) {
    const Draft draft = draft_problem(node);
    fixture.problem = complete(draft, overrides, remarks);
    fixture.written = written_in_json(node, draft, overrides, fixture.problem);
    return fixture;
  }
  const Node version = node.at("version");
  if (version.count() != fixture_version) {
    version.fail("this release reads version " + std::to_string(fixture_version));
  }
  node.allow_keys({"version", "id", "source", "note", "tags", "problem", "basis", "walks", "claims",
                   "divisions", "weights", "cones", "fan", "region", "preorder", "normal_forms",
                   "other", "queries", "neighbours"});
  fixture.id = node.at("id").text();
  if (const auto source = node.find("source")) fixture.source = source->text();
  if (const auto note = node.find("note")) fixture.note = note->text();
  if (const auto tags = node.find("tags")) fixture.tags = tags->texts();
  const Draft draft = draft_problem(node.at("problem"));
  if (!read_answered(node, draft, overrides, remarks, fixture)) return fixture;
  for (const Node& item : node.items("neighbours")) {
    item.allow_keys({"problem", "basis", "other"});
    Overrides only_start;
    only_start.start = overrides.start;
    Fixture& near = fixture.neighbours.emplace_back();
    near.id = fixture.id;
    read_answered(item, draft_problem(item.at("problem")), only_start, remarks, near);
  }
  if (overrides.start && overrides.start != draft.declared.start) {
    fixture.expectations.walks.clear();
    fixture.expectations.region.clear();
    fixture.expectations.preorder.clear();
  }
  return fixture;
}

}  // namespace gbref
