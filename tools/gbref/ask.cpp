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

// --other takes one word, so any that follow it would join the first ideal.
std::optional<Source> other_from(Operation operation, const Arguments& given) {
  const std::optional<std::string> other = given.text("--other");
  if (!other) return std::nullopt;
  if (operations::definition(operation).argument.empty())
    throw BadInput("--other: " + name_of(operation) + " takes no further polynomials");
  if (other == "-" && given.operands[1] == "-")
    throw BadInput("only one operand can be standard input");
  const std::size_t next = std::max<std::size_t>(given.operands_before.at("--other"), 1);
  if (next < given.operands.size() && given.operands.size() > 2) {
    const std::string both = quote(*other + ", " + given.operands[next]);
    if (next > 1) {
      throw BadInput("ambiguous: " + quote(given.operands[next]) +
                     " could belong to --other, or to the first ideal; write --other " + both +
                     ", or put it before --other");
    }
    remark("--other: took only " + quote(*other) + "; for more, write a list such as " + both);
  }
  return source_from(*other, "--other");
}

// From --other, or else from the fixture.
Polynomials arguments_for(Operation operation, const Fixture& input,
                          const std::optional<Source>& other) {
  if (operations::definition(operation).argument.empty()) return {};
  if (other) return polynomials_from(*other, input.problem);
  for (const StatedQuery& stated : input.expectations.queries) {
    const Query query = operations::read_query(stated, input.problem);
    if (query.operation == operation) return query.polynomials;
  }
  if (!input.other) throw BadInput(name_of(operation) + " needs --other POLYNOMIALS");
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

// The flag takes the place of the grading that a script states.
Problem with_grading(Problem problem, const Vector& of_script, Operation operation,
                     const Arguments& arguments) {
  const bool is_graded = operations::definition(operation).is_graded;
  if (const std::optional<Vector> degrees = arguments.vector("--grading")) {
    if (!is_graded)
      throw BadInput("--grading: " + name_of(operation) + " does not depend on a grading");
    in_source({"--grading", ""}, [&] { set_grading(problem, *degrees); });
  } else if (is_graded && !of_script.empty()) {
    if (of_script[0] == 0) {
      throw BadInput(
          "the script states a grading, but not one positive degree for each of these variables in "
          "this sequence; give the degrees with --grading");
    }
    set_grading(problem, of_script);
    remark("took the script's grading " + abridged(to_text(of_script)));
  }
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
  for (auto& [flag, count] : arguments.operands_before) count -= std::min<std::size_t>(count, 1);
  const auto operation = named<Operation>(given.operands[0]);
  const bool by_plain = arguments.choice("--method", {"auto", "plain"}) == 1;
  const std::size_t precision = precision_for(operation, arguments);
  const std::optional<Source> other = other_from(operation, given);
  Stated stated;
  const Fixture input = input_from(arguments, 0, stated, other);
  const Query query{operation, with_grading(input.problem, stated.grading, operation, arguments),
                    arguments_for(operation, input, other)};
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
