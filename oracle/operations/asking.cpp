#include "oracle/operations/asking.hpp"

#include "oracle/parse/answers.hpp"
#include "oracle/parse/draft.hpp"
#include "oracle/parse/polynomial.hpp"

namespace gbref::operations {

namespace {

constexpr Work work_for_a_draw = 8'000'000;  // Some hundredths of a second.

// Nothing if the plain side cannot get through.
std::optional<Json> unless_beyond_plain(const std::function<Json()>& answer) {
  try {
    return answer();
  } catch (const OutOfBudget&) {
  } catch (const plain::ExponentTooLarge&) {
  } catch (const BadInput&) {  // An exponent overflowed, or the spelling is not known.
  }
  return std::nullopt;
}

// On thousands of terms, cofactors and questions about two ideals would test only speed.
bool is_too_bulky(const Fixture& fixture, const Definition& asked) {
  const bool takes_an_ideal = asked.form == Form::ideal && !asked.argument.empty();
  return (takes_an_ideal || asked.form == Form::combinations) &&
         std::ranges::count(fixture.tags, "bulky") > 0;
}

void require_applicable(Operation operation, Facts& facts) {
  if (const auto why = obstacle(operation, facts))
    throw NotApplicable(name_of(operation) + " does not apply: " + *why);
}

}  // namespace

Polynomials Answer::polynomials(const std::string& key) const {
  return read([&] { return read_polynomials(message.at(key), spelled); });
}

Polynomials Answer::polynomials(const Node& list, std::size_t size) const {
  return read([&] {
    Polynomials found = read_polynomials(list, spelled);
    if (found.size() != size) list.fail("expected " + counted(size, "polynomial"));
    return found;
  });
}

std::string shown(const Json& value) {
  if (!value.is_array()) return value.is_string() ? value.get<std::string>() : value.dump();
  std::vector<std::string> items;
  for (const Json& item : value) items.push_back(shown(item));
  return "[" + join(items, ", ") + "]";
}

Discrepancy difference(const std::string& subject, const Json& expected, const Json& actual,
                       const std::string& why, Json witness, Accusation accusation) {
  return {.detail = why,
          .witness = std::move(witness),
          .contrast = Contrast{subject, expected.dump(), actual.dump()},
          .accusation = std::move(accusation)};
}

bool is_affordable(const std::function<Json(const PlainFacts&)>& plain_answer, const Facts& facts,
                   const Polynomials& arguments) {
  const Query query{.problem = facts.problem, .polynomials = arguments};
  Budget budget(work_for_a_draw);
  return unless_beyond_plain([&] { return plain_answer(PlainFacts(query, nullptr, budget)); })
      .has_value();
}

std::optional<std::string> obstacle(Operation operation, Facts& facts) {
  const Definition& asked = definition(operation);
  if (!asked.eliminates && !facts.problem.eliminate.empty()) return "the problem eliminates";
  return asked.obstacle ? asked.obstacle(facts) : std::nullopt;
}

std::vector<Query> queries_for(const Fixture& fixture, const std::vector<Operation>& chosen,
                               const std::vector<Operation>& usual, Facts& facts,
                               const std::function<bool(const Polynomial&)>& suits) {
  return queries_by_operation(fixture, chosen, usual, facts,
                              [&](Operation, const Polynomial& f) { return !suits || suits(f); });
}

std::vector<Query> queries_by_operation(
    const Fixture& fixture, const std::vector<Operation>& chosen,
    const std::vector<Operation>& usual, Facts& facts,
    const std::function<bool(Operation, const Polynomial&)>& suits) {
  std::vector<Query> queries;
  for (const StatedQuery& stated : fixture.expectations.queries) {
    Query query = read_query(stated, fixture.problem);
    if (chosen.empty() || std::ranges::count(chosen, query.operation) > 0)
      queries.push_back(std::move(query));
  }
  for (const Operation operation : chosen.empty() ? usual : chosen) {
    const Definition& asked = definition(operation);
    if (std::ranges::count(queries, operation, &Query::operation) > 0 ||
        (!asked.eliminates && !fixture.problem.eliminate.empty()))
      continue;
    if (is_too_bulky(fixture, asked)) continue;
    auto arguments = asked.draw ? asked.draw(facts, fixture.other) : Polynomials{};
    if (!arguments || obstacle(operation, facts)) continue;
    const auto is_suited = [&](const Polynomial& f) { return suits(operation, f); };
    if (asked.form == Form::sequence && std::ranges::any_of(*arguments, is_suited))
      std::erase_if(*arguments, std::not_fn(is_suited));
    queries.push_back({operation, fixture.problem, std::move(*arguments)});
  }
  for (Query& query : queries) {
    if (!definition(query.operation).is_graded) query.problem.grading.clear();
  }
  return queries;
}

bool is_quick(const Query& query) {
  constexpr Work naive_steps = 1'000'000;
  constexpr std::size_t most_bytes = 8000;
  if (query.operation == default_operation) return true;
  const Definition& asked = definition(query.operation);
  Budget budget(naive_steps);
  Facts facts(query.problem, budget);
  const std::optional<Json> answer = unless_beyond_plain([&] {
    if (obstacle(query.operation, facts)) return Json();
    if (asked.plain_answer) return asked.plain_answer(PlainFacts(query, nullptr, budget));
    return asked.answer(facts, query.polynomials).at(asked.keys[0]);
  });
  return answer && answer->dump().size() <= most_bytes;
}

Polynomials polynomials_in(const Json& answer, const Problem& problem) {
  Names names = problem.variables;
  if (std::ranges::count(names, "t") == 0) names.emplace_back("t");
  Polynomials found;
  const std::function<void(const Json&)> collect = [&](const Json& part) {
    if (part.is_structured()) std::for_each(part.begin(), part.end(), collect);
    try {
      if (part.is_string()) found.push_back(parse_polynomial(part, problem.field, names));
    } catch (const BadInput&) {  // It is a word, or too long to read.
      return;
    }
  };
  collect(answer);
  return found;
}

Json engine_answer(const Query& query, Facts& facts) {
  require_applicable(query.operation, facts);
  return definition(query.operation).answer(facts, query.polynomials);
}

Json plain_answer(const Query& query, const Written* written, Budget& budget,
                  std::size_t precision) {
  const Definition& asked = definition(query.operation);
  if (!asked.plain_answer) throw BadInput("the plain reference does not answer " + asked.name);
  Facts facts(query.problem, budget);
  require_applicable(query.operation, facts);
  try {
    PlainFacts plain_facts(query, written, budget);
    plain_facts.precision = precision;
    return asked.plain_answer(plain_facts);
  } catch (const plain::ExponentTooLarge&) {
    throw ExponentOverflow();
  }
}

Judged judge(const Query& query, Facts& facts, Answer& answer) {
  Judged found = definition(query.operation).judge(facts, query.polynomials, answer);
  if (!found) return found;
  ensure(found->contrast && found->accusation, "a judge says what the plain side is to check");
  if (found->reason.empty()) found->reason = name_of(query.operation);
  found->contrast->ground = "the witness";
  found->confirm = [accusation = found->accusation, words = found->detail, problem = query.problem,
                    written = facts.options.written](Budget& budget) {
    return is_upheld(accusation, words, problem, written.get(), budget);
  };
  return found;
}

bool is_confirmed(const Query& query, Facts& facts, const Written* written) {
  Json ours;
  const std::optional<Json> plain = unless_beyond_plain([&] {
    ours = engine_answer(query, facts);
    return plain_answer(query, written, facts.budget, facts.precision);
  });
  if (plain && *plain != ours) {
    throw InternalFault("on " + abridged(to_text(query.problem), 1000) + " and " +
                        abridged(to_json(query).dump()) + ", the engine finds " +
                        abridged(ours.dump()) + ", and the plain side " + abridged(plain->dump()));
  }
  return plain.has_value();
}

Json to_json(const Setting& setting) {
  Json json = Json::object();
  if (setting.is_chosen || !setting.is_default()) json["options"] = Json::object();
  for (const auto& [name, value] : setting.options) json["options"][name] = Json::parse(value);
  if (setting.seed) json["seed"] = *setting.seed;
  return json;
}

Setting read_setting(const Node& node) {
  Setting setting;
  const std::optional<Node> options = node.find("options");
  const std::optional<Node> seed = node.find("seed");
  setting.is_chosen = options || seed;
  if (options) {
    if (!options->is_object()) options->fail("expected an object, with a value for each option");
    for (const auto& item : options->json().items())
      setting.options[item.key()] = item.value().dump();
  }
  if (seed) {
    if (seed->count() >> 31 != 0) seed->fail("expected a seed below 2^31");
    setting.seed = static_cast<std::uint32_t>(seed->count());
  }
  return setting;
}

Json to_json(const Query& query) {
  const Definition& asked = definition(query.operation);
  Json json{{"operation", asked.name}};
  if (!asked.argument.empty()) {
    json[asked.argument] =
        to_text(query.polynomials, query.problem.variables, query.problem.term_order());
  }
  json.update(to_json(query.setting));
  for (const Query& earlier : query.after) {
    json["after"].push_back({{"problem", gbref::to_json(earlier.problem)}});
    json["after"].back().update(to_json(earlier));
  }
  return json;
}

Query read_query(const Node& node, Problem problem) {
  Query query{.problem = std::move(problem)};
  if (const auto name = node.find("operation")) query.operation = read_word<Operation>(*name);
  const std::string& key = definition(query.operation).argument;
  if (!key.empty()) query.polynomials = read_polynomials(node.at(key), query.problem);
  query.setting = read_setting(node);
  for (const Node& earlier : node.items("after")) {
    earlier.allow_keys({"problem", "operation", "polynomials", "other", "options", "seed"});
    query.after.push_back(read_query(earlier, read_problem(earlier.at("problem"))));
  }
  return query;
}

Query read_query(const StatedQuery& stated, const Problem& problem) {
  const Node node(*stated.json, stated.place);
  const Definition& asked = definition(read_word<Operation>(node.at("operation")));
  std::vector<std::string> keys{"operation", asked.argument, "options", "seed", "after"};
  for (const auto& more : {asked.keys, asked.optional_keys})
    keys.insert(keys.end(), more.begin(), more.end());
  std::erase(keys, "");
  for (const std::string& key : node.other_keys(keys))
    node.fail("unknown key " + quote(key) + "; the keys here are " + join(keys, ", "));
  return read_query(node, problem);
}

std::optional<std::string> fault_in(const StatedQuery& stated, const Fixture& fixture,
                                    Budget& budget) {
  const Query query = read_query(stated, fixture.problem);
  Facts facts(fixture.problem, budget, {}, {.written = fixture.written});
  require_applicable(query.operation, facts);
  const bool is_answered =
      std::ranges::any_of(definition(query.operation).keys,
                          [&](const auto& key) { return stated.json->contains(key); });
  const Json message = is_answered ? *stated.json : engine_answer(query, facts);
  Answer answer{Node(message, stated.place), fixture.problem};
  try {
    if (const Judged found = judge(query, facts, answer)) {
      ensure(is_answered, "the judge accepts the engine's own answer");
      return with_evidence(found->detail, found->confirm(budget));
    }
  } catch (const Unreadable& error) {
    throw BadInput(error.what());
  }
  Budget share = budget.share(work_for_a_draw);
  Facts again(fixture.problem, share);
  is_confirmed(query, again, fixture.written.get());
  return std::nullopt;
}

}  // namespace gbref::operations
