// Answering, judging and writing down a query, whatever its operation.
#pragma once

#include "oracle/model/fixture.hpp"
#include "oracle/operations/definition.hpp"

namespace gbref::operations {

// Why the operation does not apply to the problem, if it does not.
std::optional<std::string> obstacle(Operation operation, Facts& facts);
// What a case is asked: the queries that it states, and then each other operation that applies and
// is worth asking. If the user has chosen operations, only those; and otherwise the usual ones.
// Where each argument has an answer of its own, those that `suits` are drawn, if there are any.
std::vector<Query> queries_for(const Fixture& fixture, const std::vector<Operation>& chosen,
                               const std::vector<Operation>& usual, Facts& facts,
                               const std::function<bool(const Polynomial&)>& suits = {});
// The same, where what suits depends on the operation.
std::vector<Query> queries_by_operation(
    const Fixture& fixture, const std::vector<Operation>& chosen,
    const std::vector<Operation>& usual, Facts& facts,
    const std::function<bool(Operation, const Polynomial&)>& suits);

// Of a query about a case with the tag `quick`: whether a naive implementation answers it at once
// too, and in a few lines.
bool is_quick(const Query& query);

// The keys of a reply. NotApplicable, with the reason, where there is an obstacle.
Json engine_answer(const Query& query, Facts& facts);
Json plain_answer(const Query& query, const Written* written, Budget& budget,
                  std::size_t precision = default_precision);

// All those in an answer, whether in the problem's variables or in t.
Polynomials polynomials_in(const Json& answer, const Problem& problem);

// Throws Unreadable, and OutOfBudget if nothing is known to be wrong. Nothing may be called wrong
// before `confirm` has run.
Judged judge(const Query& query, Facts& facts, Answer& answer);
// Whether the plain side finds the engine's answer within the budget. InternalFault if it finds
// another.
bool is_confirmed(const Query& query, Facts& facts, const Written* written);

// The keys `options` and `seed`, or an empty object for a setting that was not chosen.
Json to_json(const Setting& setting);
Setting read_setting(const Node& node);
// All of a query but its problem, as a fixture states it.
Json to_json(const Query& query);
Query read_query(const Node& node, Problem problem);
// One of a fixture's `queries`. BadInput for a key that its operation does not have.
Query read_query(const StatedQuery& stated, const Problem& problem);
// What is wrong with the answer that it states, or with ours if it states none.
std::optional<std::string> fault_in(const StatedQuery& stated, const Fixture& fixture,
                                    Budget& budget);

// A value of an answer, for people: lists in brackets, and no quotation marks.
std::string shown(const Json& value);

}  // namespace gbref::operations
