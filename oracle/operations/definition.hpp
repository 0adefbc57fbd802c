// What an operation's file says about it. docs/architecture.md tells how to add one.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>

#include "oracle/operations/facts.hpp"
#include "oracle/verify/plain_reading.hpp"

namespace gbref::operations {

// The shape of an answer. Peers and native tests print it as one flat list, which forms/ reads.
enum class Form {
  basis,         // Polynomials, judged by what was promised.
  combinations,  // A basis, and for each element one factor for each generator.
  sequence,      // One polynomial for each argument.
  set,           // Polynomials in any sequence.
  ideal,         // Any generators of an ideal.
  series,        // A polynomial in t over Z.
  number,
  truth,
  parametrization,  // Polynomials in t: the minimal one, the denominator, and the numerators.
  points,           // A coordinate for each variable of each point.
  boxes,            // The low and the high end for each variable of each box.
};

// An answer is not of the form that was asked for.
struct Unreadable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// An answer says too little to be judged, and shows no fault.
struct Unjudged : OutOfBudget {
  using OutOfBudget::OutOfBudget;
};

// Someone's answer to a query.
struct Answer {
  Node message;
  Problem spelled;  // The problem, with the names that the answer uses.
  Promise promise = {};
  bool leaves_eliminated = false;         // Elements with eliminated variables are no part of it.
  std::vector<std::string> remarks = {};  // The judge adds what it has passed over,
  std::optional<std::size_t> steps = {};  // and of a walk, how many steps it has judged,
  bool has_own_start = false;             // and whether the answer chose where they begin.

  // Runs `reader`, whose BadInput is then the answer's fault and not the user's.
  template <typename Reader>
  static auto read(Reader reader) {
    try {
      return reader();
    } catch (const BadInput& error) {
      throw Unreadable(error.what());
    }
  }
  Polynomials polynomials(const std::string& key) const;
  Polynomials polynomials(const Node& list, std::size_t size) const;
};

// What is wrong with an answer.
struct Discrepancy {
  std::string detail;  // The witness, in words.
  Json witness;        // Enough to check it by hand.
  std::optional<Contrast> contrast = {};
  std::optional<Polynomials> basis = {};  // The one that came, if it is what is wrong.
  std::string reason = {};                // One word; by default the operation's name.
  // Puts the accusation to the plain side, as `is_upheld` does. `judge` sets it.
  std::function<bool(Budget&)> confirm = {};
  // The witness as a statement about the answer. It holds copies of all that it needs.
  Accusation accusation = {};
};
using Judged = std::optional<Discrepancy>;

// "The subject is `expected`, and not `actual`", and why.
Discrepancy difference(const std::string& subject, const Json& expected, const Json& actual,
                       const std::string& why, Json witness, Accusation accusation = {});

struct Definition {
  std::string name;
  std::string meaning;
  Form form;
  std::vector<std::string> keys;  // Of a reply; it must have them all.
  std::vector<std::string> optional_keys = {};
  std::string argument = {};  // The key of a request's polynomials, if it has any.
  // Whatever else a request holds.
  std::function<Json(const Problem&)> preamble = {};
  bool eliminates = false;  // Whether it takes a problem with `eliminate`.
  // Why it does not apply, if it does not.
  std::function<std::optional<std::string>(Facts&)> obstacle = {};
  // The arguments to ask a case with, given the second ideal that the case may bring. Nothing if
  // the case is not worth asking. They must not depend on the engine's speed. This comes before the
  // obstacle, which may be costly to find in a large case.
  std::function<std::optional<Polynomials>(Facts&, const std::optional<Polynomials>&)> draw = {};
  std::vector<std::string> families = {};  // Of cases that are aimed at it.

  // Both give the keys of a reply, and must agree to the letter.
  std::function<Json(Facts&, const Polynomials& arguments)> answer;
  std::function<Json(const PlainFacts&)> plain_answer = {};
  // Throws Unreadable. OutOfBudget only if nothing is known to be wrong. Whatever it finds needs a
  // contrast and an accusation.
  std::function<Judged(Facts&, const Polynomials& arguments, Answer&)> judge;

  // The answer for people, where its items alone would not serve.
  std::function<std::vector<std::string>(const Json&, const Problem&)> lines = {};
  bool has_precision = false;  // Whether the answer depends on that of the facts.
  bool is_graded = false;      // Whether the question depends on the problem's grading.
  std::vector<std::string> wider_families = {};  // Those that edition 2 aims at it besides.

  // Under its first key, and not a list.
  bool has_single_value() const { return form >= Form::series && form <= Form::parametrization; }
};

const Definition& definition(Operation operation);

// Whether the plain side answers within a small fixed budget, which no tuning changes.
bool is_affordable(const std::function<Json(const PlainFacts&)>& plain_answer, const Facts& facts,
                   const Polynomials& arguments);

// For what only explains a verdict, which must not be lost for want of it.
template <typename Task>
auto if_affordable(Budget& budget, Task task) -> std::optional<decltype(task(budget))> {
  constexpr Work work_to_explain = 50'000'000;
  Budget aside = budget.aside(work_to_explain);
  try {
    return task(aside);
  } catch (const OutOfBudget&) {
  } catch (const ExponentOverflow&) {
  } catch (const std::bad_alloc&) {
  }
  return std::nullopt;
}

// One file each.
Definition basis_operation();
Definition walk_operation();
Definition normal_form_operation();
Definition cofactors_operation();
Definition dimension_operation();
Definition degree_operation();
Definition hilbert_series_operation();
Definition standard_monomials_operation();
Definition is_groebner_operation();
Definition saturation_operation();
Definition quotient_operation();
Definition intersection_operation();
Definition radical_operation();
Definition points_operation();
Definition parametrization_operation();
Definition real_solutions_operation();

}  // namespace gbref::operations

template <>
const std::vector<std::string>& gbref::words<gbref::operations::Form>();
