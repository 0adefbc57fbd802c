#include "oracle/differential/native/native.hpp"

#include "oracle/operations/asking.hpp"
#include "oracle/operations/forms/forms.hpp"

namespace gbref {

namespace {

std::string label_for(std::string id) {
  const auto is_harmless = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= '9');
  };
  std::ranges::replace_if(id, std::not_fn(is_harmless), '_');
  return id;
}

std::string test_of(const Query& query, const Fixture& fixture, const TestStyle& style,
                    const std::string& label, std::size_t number, Work max_work) {
  // Another system's options, and what was to be asked first, mean nothing in a test of this one.
  const PeerQuery peer_query(Query{query.operation, query.problem, query.polynomials},
                             fixture.basis);
  supported_if(!peer_query.kept.empty(), "it must keep a variable");
  const auto listed = [&](const Polynomials& list) {
    return join(to_text(list, peer_query.names, peer_query.order), ", ");
  };
  if (query.operation == default_operation) {
    return style.test({label, number, peer_query, listed(fixture.problem.generators),
                       listed(*fixture.basis), *fixture.basis});
  }
  const auto offered = std::ranges::find(style.offers, name_of(query.operation), &Algorithm::name);
  supported_if(offered != style.offers.end(), "it does not have that operation");
  NativeQuery test{label, number, fitted(peer_query, *offered), *offered, "", {}};
  Budget budget(max_work);
  operations::Facts facts(query.problem, budget, fixture.basis);
  const auto expected = operations::expected_items(operations::engine_answer(query, facts), query);
  test.comparison = expected.comparison;
  test.expected = expected.items;
  return style.query_test(test);
}

// Why the case is asked less than was chosen, or than it states.
std::vector<std::pair<Operation, std::string>> not_asked(const Fixture& fixture,
                                                         const std::vector<Operation>& chosen,
                                                         const std::vector<Query>& asked,
                                                         operations::Facts& facts) {
  std::vector<std::pair<Operation, std::string>> dropped;
  const auto is_asked = [&](Operation operation) {
    return std::ranges::count(asked, operation, &Query::operation) > 0;
  };
  for (const StatedQuery& stated : fixture.expectations.queries) {
    const Operation operation = operations::read_query(stated, fixture.problem).operation;
    if (!is_asked(operation))
      dropped.emplace_back(operation, "the case states it, but it is not among the operations");
  }
  for (const Operation operation : chosen) {
    if (is_asked(operation)) continue;
    const auto obstacle = operations::obstacle(operation, facts);
    dropped.emplace_back(operation, obstacle ? "it does not apply: " + *obstacle
                                             : "the case gives no query that gbref can afford");
  }
  return dropped;
}

}  // namespace

std::string NativeQuery::expected_list() const {
  return expected.empty() ? "0" : join(to_text(expected, question.names, question.order), ", ");
}

std::vector<Operation> operations_of(const TestStyle& style) {
  std::vector<Operation> all{default_operation};
  for (const Algorithm& offered : style.offers) all.push_back(named<Operation>(offered.name));
  return all;
}

TestStyle choose_test_style(const std::string& name) {
  const std::vector<TestStyle> styles{sympy_style(), singular_style(), macaulay2_style(),
                                      sage_style(),  oscar_style(),    groebner_jl_style()};
  std::vector<std::string> names;
  for (const TestStyle& style : styles) {
    if (style.name == name) return style;
    names.push_back(style.name);
  }
  throw BadInput("there are no tests for " + quote(name) + "; choose from " + join(names, ", "));
}

NativeTests native_tests(const std::vector<Fixture>& fixtures, const TestStyle& style,
                         const std::vector<Operation>& chosen, Work max_work,
                         const std::function<bool(const Fixture&)>& is_quick_only) {
  require_offered(style.name, chosen, operations_of(style));
  NativeTests tests;
  bool has_queries = false;
  for (const Fixture& fixture : fixtures) {
    Budget budget(max_work);
    operations::Facts facts(fixture.problem, budget, fixture.basis);
    const auto label_of = [&](Operation operation) {
      return label_for(fixture.id) +
             (operation == default_operation ? "" : "/" + name_of(operation));
    };
    const auto leave_out = [&](Operation operation, const std::string& why) {
      tests.text += "\n" + style.comment + "Left out " + label_of(operation) + ": " + why + "\n";
      ++tests.reasons[name_of(operation) + ": " + why];
    };
    const std::vector<Query> queries =
        operations::queries_for(fixture, chosen, {default_operation}, facts);
    for (const Query& query : queries) {
      if (is_quick_only && is_quick_only(fixture) && !operations::is_quick(query)) {
        leave_out(query.operation, "the case is quick, but this query is not");
        continue;
      }
      try {
        tests.text +=
            test_of(query, fixture, style, label_of(query.operation), tests.written + 1, max_work);
        ++tests.written;
        has_queries = has_queries || query.operation != default_operation;
      } catch (const Unsupported& why) {
        leave_out(query.operation, style.name + " does not take it: " + why.what());
        ++tests.left_out;
      }
    }
    for (const auto& [operation, why] : not_asked(fixture, chosen, queries, facts))
      leave_out(operation, why);
  }
  tests.text = style.comment +
               "Reduced Groebner bases, written by gbref. Variables are renamed x1, x2, ...\n" +
               style.comment + "Run: " + style.usage + "\n" + style.head +
               (has_queries ? style.query_head : "") + style.opening + tests.text + style.tail;
  return tests;
}

}  // namespace gbref
