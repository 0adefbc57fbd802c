#include "oracle/differential/peers/peer_query.hpp"

#include "oracle/differential/protocol/options.hpp"
#include "oracle/operations/definition.hpp"
#include "ref/ideal/grading.hpp"

namespace gbref {

namespace {

std::string list_of(const Names& names, const std::vector<std::size_t>& variables) {
  Names chosen;
  for (const std::size_t j : variables) chosen.push_back(names[j]);
  return join(chosen, ",");
}

Problem as_asked(const Query& query) {
  Problem problem = query.problem;
  if (!operations::definition(query.operation).is_graded) problem.grading.clear();
  return problem;
}

}  // namespace

PeerQuery::PeerQuery(const Problem& asked, const std::optional<Polynomials>& known)
    : PeerQuery(Query{default_operation, asked}, known) {}

PeerQuery::PeerQuery(const Query& query, const std::optional<Polynomials>& known)
    : problem(as_asked(query)),
      characteristic(problem.field.characteristic()),
      order(problem.term_order()),
      start(problem.start_order()),
      homogeneous(are_homogeneous_for(problem.grading, problem.generators)),
      operation(query.operation),
      arguments(query.polynomials),
      setting(query.setting),
      after(query.after) {
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    names.push_back("x" + std::to_string(j + 1));
    if (!std::ranges::binary_search(problem.eliminate, j)) kept.push_back(j);
  }
  const auto measure = [&](const Polynomial& f) {
    degree = std::max(degree, f.degree());
    for (std::size_t i = 0; i < f.size(); ++i) {
      largest_exponent = std::max(largest_exponent, std::ranges::max(f.monomial(i)));
    }
  };
  std::ranges::for_each(problem.generators, measure);
  std::ranges::for_each(arguments, measure);
  if (!known) return;
  basis = {order, marked(*known, order)};
  std::ranges::for_each(*known, measure);
  zero_dimensional = has_finitely_many_solutions(problem, *known);
}

std::optional<std::string> PeerQuery::value_of(const Option& option) const {
  const auto chosen = setting.options.find(option.name);
  if (chosen == setting.options.end() || chosen->second == option.values.front())
    return std::nullopt;
  std::string value = chosen->second;
  supported_if(std::ranges::count(option.values, value) > 0, "an option has an unknown value");
  std::erase(value, '"');
  return value;
}

std::optional<std::uint32_t> PeerQuery::seed() const {
  if (!setting.is_chosen) return setting.seed;
  return setting.seed.value_or(differential::default_seed);
}

std::string PeerQuery::generator_list() const {
  return problem.generators.empty() ? "0" : join(to_text(problem.generators, names, order), ", ");
}

std::string PeerQuery::argument_list() const {
  return arguments.empty() ? "0" : join(to_text(arguments, names, order), ", ");
}

std::string PeerQuery::name_list() const {
  std::vector<std::size_t> variables = problem.eliminate;
  variables.insert(variables.end(), kept.begin(), kept.end());
  return list_of(names, variables);
}

std::string PeerQuery::kept_list() const { return list_of(names, kept); }

std::string PeerQuery::eliminated_list() const { return list_of(names, problem.eliminate); }

Integer PeerQuery::weighted_degree(const Matrix& rows) const {
  Integer heaviest = 1;
  for (const Vector& row : rows) {
    for (const Integer& weight : row) heaviest = std::max(heaviest, abs(weight));
  }
  return heaviest * std::max<Exponent>(degree, 1);
}

OrderSpec::Kind PeerQuery::named_order() const {
  supported_if(!kept.empty(), "it must keep a variable");
  const std::optional<OrderSpec::Kind> kind = recognize(order.restricted(kept));
  if (!kind) throw Unsupported("it has only lex, deglex and degrevlex");
  return *kind;
}

std::string comma_list(const Vector& entries) {
  std::vector<std::string> texts;
  for (const Integer& entry : entries) texts.push_back(entry.to_string());
  return join(texts, ",");
}

void fill(std::string& text, const std::string& placeholder, const std::string& value) {
  for (std::size_t at = text.find(placeholder); at != std::string::npos;
       at = text.find(placeholder, at + value.size())) {
    text.replace(at, placeholder.size(), value);
  }
}

}  // namespace gbref
