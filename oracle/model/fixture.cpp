#include "oracle/model/fixture.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"

namespace gbref {

namespace {

Json case_json(const Fixture& fixture) {
  const Problem& problem = fixture.problem;
  Json json{{"problem", to_json(problem)}};
  if (fixture.basis)
    json["basis"] = to_text(*fixture.basis, problem.variables, problem.term_order());
  if (fixture.other)
    json["other"] = to_text(*fixture.other, problem.variables, problem.term_order());
  return json;
}

}  // namespace

Json to_json(const Fixture& fixture) {
  Json json{{"version", fixture_version},
            {"id", fixture.id},
            {"source", fixture.source},
            {"note", fixture.note}};
  if (!fixture.tags.empty()) json["tags"] = fixture.tags;
  json.update(case_json(fixture));
  for (const Fixture& near : fixture.neighbours) json["neighbours"].push_back(case_json(near));
  return json;
}

std::string problems_text(const Fixture& fixture) {
  std::string text = to_text(fixture.problem);
  for (const Fixture& near : fixture.neighbours) text += "; " + to_text(near.problem);
  return text;
}

}  // namespace gbref
