#include "oracle/parse/draft.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/limits.hpp"
#include "oracle/parse/polynomial.hpp"

namespace gbref {

namespace {

Eliminated indices_of(const Names& chosen, const Names& variables) {
  Eliminated indices;
  NameTable table(variables, false);
  for (const std::string& name : chosen) {
    const std::vector<Power>& reading = table.read(name);
    if (reading.size() != 1) throw BadInput("unknown variable " + quote(name));
    if (std::ranges::count(indices, reading[0].variable) > 0)
      throw BadInput("the variable " + quote(name) + " is listed twice");
    indices.push_back(reading[0].variable);
  }
  std::sort(indices.begin(), indices.end());
  return indices;
}

// A degree goes with its variable, wherever a flag has put that.
void take_grading(const Draft& draft, Problem& problem) {
  Problem own{problem.field, draft.declared.variables.value_or(problem.variables), {}, {}};
  set_grading(own, *draft.grading);
  if (own.grading.empty()) return;
  Vector degrees;
  for (const std::string& name : problem.variables) {
    const auto found = std::ranges::find(own.variables, name);
    if (found == own.variables.end()) throw BadInput("it gives no degree to " + quote(name));
    degrees.push_back(own.grading[static_cast<std::size_t>(found - own.variables.begin())]);
  }
  set_grading(problem, degrees);
}

std::string summary(const Draft& draft, const Problem& problem, bool inferred) {
  Names eliminated;
  for (const std::size_t i : problem.eliminate) eliminated.push_back(problem.variables[i]);
  return draft.name + ": read " + (draft.format.empty() ? "" : "as " + draft.format + ": ") +
         counted(problem.generators.size(), "generator") + " over " +
         abridged(to_text(problem.field)) +
         (inferred ? "; no variables declared; assuming " : ", with ") +
         (problem.variables.empty() ? "no variables" : abridged(join(problem.variables, " > "))) +
         " and the order " + abridged(to_text(problem.order)) +
         (eliminated.empty() ? "" : ", eliminating " + abridged(join(eliminated, ", ")));
}

}  // namespace

std::size_t reading::origin_of(std::size_t offset, const std::vector<Jump>& jumps, std::size_t at) {
  const auto next = std::ranges::upper_bound(jumps, at, {}, &Jump::at);
  return next == jumps.begin() ? offset + at : next[-1].origin + (at - next[-1].at);
}

BadInput Draft::locate(std::size_t generator, const SyntaxError& error) const {
  const Text& text = generators[generator];
  const std::size_t origin = origin_of(text.offset, text.jumps, error.offset);
  return BadInput(gbref::locate(sources[text.source], origin, error.what()).what() + advice);
}

std::vector<std::string_view> Draft::texts() const {
  std::vector<std::string_view> all(generators.size());
  std::ranges::transform(generators, all.begin(), &Text::text);
  return all;
}

Problem complete(const Draft& draft, const Overrides& overrides, Remarks& remarks) {
  const auto chosen = [&](auto member) {
    return overrides.*member ? overrides.*member : draft.declared.*member;
  };
  const auto place = [&](auto member, const std::string& key, const std::string& in_file = "") {
    if (overrides.*member) return Source{"--" + key, ""};
    return Source{in_file.empty() ? draft.name + ": " + key : in_file, ""};
  };
  Problem problem;
  problem.field = chosen(&Overrides::field).value_or(Field());
  problem.order = chosen(&Overrides::order).value_or(OrderSpec::lex());
  problem.start = chosen(&Overrides::start);
  const std::optional<Names> declared = chosen(&Overrides::variables);
  std::size_t index = 0;
  try {
    problem.variables = declared ? *declared : infer_names(draft.texts(), index, draft.has_signs);
  } catch (const SyntaxError& error) {
    throw draft.locate(index, error);
  }
  in_source(place(&Overrides::variables, "variables"),
            [&] { require_valid_names(problem.variables); });
  in_source(place(&Overrides::order, "order", draft.order_place), [&] { problem.term_order(); });
  if (problem.start)
    in_source(place(&Overrides::start, "start", draft.start_place), [&] { problem.start_order(); });
  in_source(place(&Overrides::eliminate, "eliminate"), [&] {
    problem.eliminate =
        indices_of(chosen(&Overrides::eliminate).value_or(Names{}), problem.variables);
  });
  if (draft.grading)
    in_source({draft.name + ": grading", ""}, [&] { take_grading(draft, problem); });
  PolynomialReader reader(problem.field, problem.variables);
  reader.allow_doubled_minus();
  for (const Draft::Text& generator : draft.generators) {
    try {
      problem.generators.push_back(reader.parse(generator.text));
    } catch (const SyntaxError& error) {
      throw draft.locate(problem.generators.size(), error);
    }
  }
  const bool inferred = !declared && !problem.variables.empty();
  if (inferred || !draft.format.empty()) remarks.push_back(summary(draft, problem, inferred));
  return problem;
}

Written written_in(const Draft& draft, const Problem& problem) {
  const std::vector<std::string_view> texts = draft.texts();
  return spelled_out(problem, {texts.begin(), texts.end()});
}

Field read_field(const Node& characteristic) {
  const Integer p = characteristic.integer();
  if (p.to_string().size() > limits::characteristic_digits)
    characteristic.fail("passes the limit of " + std::to_string(limits::characteristic_digits) +
                        " digits");
  return characteristic.here([&] { return Field(p); });
}

Draft draft_problem(const Node& node) {
  node.allow_keys(
      {"characteristic", "variables", "order", "start", "eliminate", "grading", "generators"});
  Draft draft;
  draft.name = node.place();
  if (const auto field = node.find("characteristic")) draft.declared.field = read_field(*field);
  if (const auto variables = node.find("variables")) draft.declared.variables = variables->texts();
  if (const auto eliminate = node.find("eliminate")) draft.declared.eliminate = eliminate->texts();
  if (const auto order = node.find("order")) {
    draft.declared.order = read_order(*order);
    draft.order_place = order->place();
  }
  if (const auto start = node.find("start")) {
    draft.declared.start = read_order(*start);
    draft.start_place = start->place();
  }
  if (const auto grading = node.find("grading")) {
    draft.grading.emplace();
    for (const Node& degree : grading->items()) draft.grading->push_back(degree.integer());
  }
  for (const Node& generator : node.at("generators").items()) {
    const std::string text =
        generator.json().is_number_integer() ? generator.json().dump() : generator.text();
    draft.generators.push_back({draft.sources.size(), 0, text});
    draft.sources.push_back({generator.place(), text});
  }
  return draft;
}

Problem read_problem(const Node& node) {
  Remarks remarks;
  return complete(draft_problem(node), {}, remarks);
}

Problem make_problem(const Names& variables, const std::vector<std::string>& generators,
                     const OrderSpec& order, const Integer& characteristic) {
  require_valid_names(variables);
  order.build(variables.size());
  const Field field(characteristic);
  return {field, variables, order, parse_polynomials(generators, field, variables)};
}

}  // namespace gbref
