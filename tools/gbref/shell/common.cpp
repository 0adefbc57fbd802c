#include "tools/gbref/shell/common.hpp"

#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "oracle/model/plain_methods.hpp"
#include "oracle/parse/characters.hpp"
#include "oracle/parse/polynomial.hpp"
#include "oracle/reader/input.hpp"
#include "oracle/reader/listing.hpp"
#include "oracle/reader/text/scan.hpp"
#include "oracle/render/trace.hpp"
#include "oracle/system/parallel.hpp"
#include "tools/gbref/shell/memory.hpp"

namespace gbref::cli {

namespace {

// A mistyped file name must be reported as that, and not be read as a polynomial.
bool names_a_file(const std::string& operand, bool variables_declared) {
  std::error_code error;
  if (operand == "-" || std::filesystem::exists(operand, error)) return true;
  if (operand.find_first_of("+^*=,([{\n") != std::string::npos) return false;
  for (std::size_t i = 0; i + 1 < operand.size(); ++i) {
    if ((operand[i] == '.' || operand[i] == '/') && is_ascii_letter(operand[i + 1])) return true;
  }
  return !variables_declared && operand.size() > 3 && std::ranges::all_of(operand, is_ascii_letter);
}

std::vector<std::string> names_of(const std::vector<Method>& methods) {
  std::vector<std::string> names;
  names.reserve(methods.size());
  for (const Method method : methods) names.push_back(name_of(method));
  return names;
}

// Whether the task takes its input.
bool is_readable(const std::function<void()>& task) {
  try {
    task();
    return true;
  } catch (const BadInput&) {
    return false;
  }
}

// A claim may call the variables x1, x2, …, as an exported script does. Here those are other ones.
Polynomials further_from(const Source& source, const Problem& problem, Remarks& remarks) {
  Claim claim = read_claim(source, problem, {true, true}, remarks);
  if (claim.names != problem.variables)
    throw BadInput(source.name +
                   ": this has variables that the problem lacks; name all with --variables");
  return std::move(claim.elements);
}

// The variables of both, if the further polynomials need more than the problem's and leave no
// doubt.
std::optional<Names> variables_with(const Source& further, const Problem& problem) {
  Names all;
  Remarks unused;
  const auto infer = [&] {
    const Names own = read_input(further, {}, unused).problem.variables;
    std::vector<std::string_view> names(problem.variables.begin(), problem.variables.end());
    names.insert(names.end(), own.begin(), own.end());
    std::size_t place = 0;
    all = infer_names(names, place);
  };
  if (is_readable([&] { further_from(further, problem, unused); }) || !is_readable(infer) ||
      all == problem.variables)
    return std::nullopt;
  return all;
}

void tell(const Remarks& remarks) {
  for (const std::string& text : remarks) remark(text);
}

}  // namespace

Option memory_option(const std::string& action) {
  return {"--max-memory", "N", action + " at this many megabytes; 3/4 of what there is by default"};
}

Options problem_options() {
  return {{"--order", "ORDER", "lex, deglex, degrevlex, or JSON with a matrix, weights or blocks"},
          {"--start", "ORDER", "The order that walks start from; degrevlex by default"},
          {"--variables", "x,y", "The variables, from largest to smallest"},
          {"--characteristic", "P", "0 for the rationals, or a prime"},
          {"--eliminate", "u,v", "The variables to eliminate"},
          {"--max-work", "N", "Give up after this much work, which is the same on every machine"},
          memory_option("Give up"),
          {"--timeout", "SECONDS", "Give up after this long"},
          {"--json", "", "Print one JSON value"}};
}

Options route_options() {
  return {{"--show-route", "", "Say which routes were tried, with their work, and which answered"},
          {"--audit", "", "Run both routes of every race and compare them, which is slow"}};
}

std::string routes_text(const RouteLog& log, const std::string& indent) {
  std::string text;
  for (const RouteLog& route : log.routes) {
    text += "\n" + indent + std::string(route.name) + ": " +
            (route.answers == 0             ? "gave way"
             : route.answers == route.tries ? "answered"
                                            : "answered " + counted(route.answers, "time")) +
            ", " + std::to_string(route.work) + " units of work" +
            (route.tries > 1 ? " in " + std::to_string(route.tries) + " turns" : "") +
            routes_text(route, indent + "  ");
  }
  return text;
}

Options lift_option() { return {{"--lift", "LIFT", "How a walk lifts: remainder or cofactor"}}; }
Options degrees_option() { return {{"--degrees", "p,q", "Of the perturbed walk; 2,2 by default"}}; }
Options jobs_option() { return {{"--jobs", "N", "The number of threads; one a core by default"}}; }

Option method_option(const std::vector<Method>& methods) {
  std::vector<std::string> names = names_of(methods);
  names.front() += " (the default)";
  return {"--method", "METHOD", join(names, ", ")};
}

Overrides overrides_from(const Arguments& arguments) {
  Overrides overrides;
  if (const auto text = arguments.text("--order"))
    overrides.order = read_order(decode("--order", *text));
  if (const auto text = arguments.text("--start"))
    overrides.start = read_order(decode("--start", *text));
  if (const auto text = arguments.text("--variables")) overrides.variables = split_names(*text);
  if (const auto text = arguments.text("--eliminate")) overrides.eliminate = split_names(*text);
  if (const auto text = arguments.text("--characteristic")) {
    const Json digits = *text;
    overrides.field = read_field(Node(digits, "--characteristic"));
  }
  return overrides;
}

Fixture fixture_from(const std::string& path, const Overrides& overrides) {
  Remarks remarks;
  Fixture fixture = read_input(read_source(path), overrides, remarks);
  tell(remarks);
  return fixture;
}

Fixture input_from(const Arguments& arguments, std::size_t reserved) {
  Stated stated;
  return input_from(arguments, reserved, stated);
}

Fixture input_from(const Arguments& arguments, std::size_t reserved, Stated& stated,
                   const std::optional<Source>& further) {
  Overrides overrides = overrides_from(arguments);
  std::vector<std::string> operands = arguments.operands;
  operands.resize(operands.size() - reserved);
  std::optional<Source> whole;
  if (operands.size() == 1 && names_a_file(operands[0], overrides.variables.has_value()))
    whole = read_source(operands[0]);
  for (const std::string& operand : operands) {
    if (!whole && operand.find('.') != std::string::npos && names_a_file(operand, true))
      throw BadInput(quote(operand) + ": give one file, or polynomials alone");
  }
  if (const auto flag = arguments.operands_before.find("--eliminate");
      !whole && flag != arguments.operands_before.end()) {
    const std::size_t next = flag->second;
    if (next < operands.size() && reading::is_word(operands[next]))
      remark("took " + quote(operands[next]) +
             " for a generator; to eliminate it too, write a list such as --eliminate u,v");
  }
  if (!whole && operands.size() == 1 && operands[0].find('"') != std::string::npos)
    whole = decode("argument 1", operands[0]);
  const auto read = [&](Remarks& remarks) {
    return whole ? read_input(*whole, overrides, remarks, stated)
                 : read_arguments_as_fixture(operands, overrides, remarks, stated);
  };
  Remarks remarks;
  Fixture input = read(remarks);
  tell(remarks);
  if (!further || stated.variables) return input;
  overrides.variables = variables_with(*further, input.problem);
  if (!overrides.variables) return input;
  remark(further->name + ": this has further variables; assuming " +
         abridged(join(*overrides.variables, " > ")));
  return read(remarks);
}

Problem problem_from(const Arguments& arguments, std::size_t reserved) {
  return input_from(arguments, reserved).problem;
}

Problem problem_from(const Arguments& arguments, SolveOptions& options) {
  Fixture input = input_from(arguments);
  options.written = input.written;
  return std::move(input.problem);
}

Source source_from(const std::string& operand, const std::string& name) {
  return names_a_file(operand, true) ? read_source(operand) : decode(name, operand);
}

Polynomials polynomials_from(const Source& source, const Problem& problem) {
  Remarks remarks;
  Polynomials list = further_from(source, problem, remarks);
  tell(remarks);
  // A lone 0 stands for no elements in a basis, but here it is a polynomial like any other.
  if (list.empty() && source.text.find('0') != std::string::npos) list.emplace_back(problem.ring());
  return list;
}

std::pair<Problem, Polynomial> problem_and_polynomial_from(const Arguments& arguments) {
  const std::string& operand = arguments.operands.back();
  // A file that happens to be called x must not stand in for the variable.
  const bool is_bare = operand != "-" && operand.find_first_of("./") == std::string::npos;
  const Source source =
      is_bare ? decode("polynomial", operand) : source_from(operand, "polynomial");
  Stated stated;
  const Problem problem = input_from(arguments, 1, stated, source).problem;
  PolynomialReader reader(problem.field, problem.variables);
  reader.allow_doubled_minus();
  return {problem, reader.read(source)};
}

SolveOptions solve_options_from(const Arguments& arguments, const std::vector<Method>& methods,
                                Lift lift) {
  SolveOptions options{methods[arguments.choice("--method", names_of(methods)).value_or(0)], lift};
  if (const auto index = arguments.choice("--lift", words<Lift>()))
    options.lift = static_cast<Lift>(*index);
  if (engine_counterpart(options.method) && options.lift == Lift::cofactor &&
      arguments.has("--lift"))
    throw BadInput("--lift: the plain walks lift by remainders only");
  if (const auto degrees = arguments.vector("--degrees")) {
    const auto valid = [](const Integer& degree) { return degree.is_word() && degree > 0; };
    if (degrees->size() != 2 || !std::ranges::all_of(*degrees, valid))
      throw BadInput("--degrees: expected two positive integers, p,q");
    if (!arguments.has("--method")) options.method = Method::perturbed;
    if (options.method != Method::perturbed)
      throw BadInput("--degrees: only --method perturbed has degrees");
    options.degrees = {static_cast<std::size_t>(degrees->front().word()),
                       static_cast<std::size_t>(degrees->back().word())};
  }
  options.sigma = arguments.vector("--sigma");
  options.tau = arguments.vector("--tau");
  return options;
}

std::size_t jobs_from(const Arguments& arguments) {
  const std::uint64_t jobs = arguments.count("--jobs").value_or(available_cores());
  if (jobs < 1 || jobs > 4096) throw BadInput("--jobs: expected a number from 1 to 4096");
  allow_for_stacks(jobs - 1);
  return jobs;
}

std::optional<std::vector<Operation>> operations_from(const Arguments& arguments) {
  const std::vector<std::string> names = arguments.list("--operations");
  if (names == std::vector<std::string>{"all"}) return std::nullopt;
  if (names.empty() && arguments.has("--operations"))
    throw BadInput("--operations: the list is empty");
  std::vector<Operation> chosen;
  for (const std::string& name : names) {
    const Json word = name;
    const auto operation = read_word<Operation>(Node(word, "--operations"));
    if (std::ranges::count(chosen, operation) == 0) chosen.push_back(operation);
  }
  return chosen;
}

void print_solution(const Arguments& arguments, const Problem& problem, const Solution& solution,
                    bool with_steps) {
  const std::vector<std::string> basis =
      to_text(solution.basis, problem.variables, problem.term_order());
  if (!arguments.has("--json")) return print(to_lines(basis));
  Json json{{"basis", basis}};
  // An elimination walk does not begin at the problem's start order, so verify-walk must be told.
  if (with_steps && solution.walk && solution.walk->start.order != problem.start_order())
    json["start_order"] = to_json(solution.walk->start.order.matrix());
  if (with_steps)
    json["steps"] =
        solution.walk ? steps_to_json(*solution.walk, problem.variables) : Json::array();
  print(json);
}

}  // namespace gbref::cli
