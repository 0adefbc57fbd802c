#include "oracle/operations/asking.hpp"
#include "oracle/operations/forms/forms.hpp"
#include "oracle/reader/input.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

void list_operations(const Arguments& arguments) {
  Json list = Json::array();
  std::string text;
  for (const Operation operation : all_operations()) {
    const operations::Definition& row = operations::definition(operation);
    list.push_back({{"name", row.name},
                    {"meaning", row.meaning},
                    {"argument", row.argument.empty() ? Json() : Json(row.argument)},
                    {"keys", row.keys},
                    {"optional_keys", row.optional_keys},
                    {"form", name_of(row.form)},
                    {"schemas", operations::schemas_of_keys(operation)}});
    text += row.name + std::string(20 - row.name.size(), ' ') + row.meaning + "\n";
  }
  print(arguments.has("--json") ? print_json({{"operations", list}}) : text);
}

// From --other, or else from the fixture.
Polynomials arguments_for(Operation operation, const Fixture& input, const Arguments& arguments) {
  const std::string& name = name_of(operation);
  const std::optional<std::string> other = arguments.text("--other");
  if (operations::definition(operation).argument.empty()) {
    if (other) throw BadInput("--other: " + name + " takes no further polynomials");
    return {};
  }
  if (other == "-" && arguments.operands[0] == "-")
    throw BadInput("only one operand can be standard input");
  if (other) return read_claim(source_from(*other, "--other"), input.problem);
  for (const StatedQuery& stated : input.expectations.queries) {
    const Query query = operations::read_query(stated, input.problem);
    if (query.operation == operation) return query.polynomials;
  }
  if (!input.other) throw BadInput(name + " needs --other POLYNOMIALS");
  return *input.other;
}

std::size_t precision_for(Operation operation, const Arguments& arguments) {
  constexpr std::size_t most_bits = 1'000'000;
  const std::optional<std::string> text = arguments.text("--precision");
  if (!text) return operations::default_precision;
  if (!operations::definition(operation).has_precision)
    throw BadInput("--precision: the answer to " + name_of(operation) + " is exact");
  const Vector bits = parse_vector("--precision", *text);
  if (bits.size() != 1 || bits[0] < 0 || bits[0] > most_bits)
    throw BadInput("--precision: expected a number of bits from 0 to " + std::to_string(most_bits));
  return static_cast<std::size_t>(bits[0].word());
}

Problem with_grading(Problem problem, Operation operation, const Arguments& arguments) {
  const std::optional<std::string> text = arguments.text("--grading");
  if (!text) return problem;
  if (!operations::definition(operation).is_graded)
    throw BadInput("--grading: " + name_of(operation) + " does not depend on a grading");
  const Vector degrees = parse_vector("--grading", *text);
  in_source({"--grading", ""}, [&] { set_grading(problem, degrees); });
  return problem;
}

ExitStatus run_ask(const Arguments& given) {
  if (given.has("--list")) {
    list_operations(given);
    return ExitStatus::done;
  }
  if (given.operands.size() < 2)
    throw BadInput("ask needs an OPERATION and a PROBLEM; gbref ask --list names the operations");
  Arguments arguments = given;
  arguments.operands.erase(arguments.operands.begin());
  const auto operation = named<Operation>(given.operands[0]);
  const bool by_plain = arguments.choice("--method", {"auto", "plain"}) == 1;
  const std::size_t precision = precision_for(operation, arguments);
  const Fixture input = input_from(arguments);
  const Query query{operation, with_grading(input.problem, operation, arguments),
                    arguments_for(operation, input, arguments)};
  const Json answer = within_budget(arguments, [&](Budget& budget) {
    if (by_plain) return operations::plain_answer(query, input.written.get(), budget, precision);
    operations::Facts facts(query.problem, budget);
    facts.precision = precision;
    return operations::engine_answer(query, facts);
  });
  print(arguments.has("--json") ? print_json(answer) : operations::answer_lines(answer, query));
  return ExitStatus::done;
}

}  // namespace

Command ask_command() {
  return {
      "ask",
      "Answer a question about an ideal, such as its dimension or its solutions",
      "OPERATION; then " + problem_operand,
      0,
      Options{{"--other", "POLYNOMIALS", "The second ideal, or what to reduce: a list or a file"},
              {"--method", "METHOD", "auto (the default), or plain for the plain reference"},
              {"--precision", "BITS", "For real-solutions: no interval is wider than 2^-BITS (64)"},
              {"--grading", "2,5", "For hilbert-series: the degrees of the variables"},
              {"--list", "", "List the operations"}} +
          route_options() + problem_options(),
      "gbref ask saturation 'x^2*y' 'x*y^2' --other x",
      run_ask};
}

}  // namespace gbref::cli
