// What an implementation can be asked. Outside this folder a query travels whole, and nothing needs
// to know one operation from another.
#pragma once

#include <map>

#include "oracle/model/problem.hpp"
#include "oracle/model/vocabulary.hpp"

namespace gbref {

// The rows of the table in table.cpp, in its sequence.
enum class Operation {
  basis,
  walk,
  normal_form,
  cofactors,
  dimension,
  degree,
  hilbert_series,
  standard_monomials,
  is_groebner,
  saturation,
  quotient,
  intersection,
  radical,
  points,
  parametrization,
  real_solutions,
};
template <>
const std::vector<std::string>& words<Operation>();
std::vector<Operation> all_operations();
std::string names_of(const std::vector<Operation>& operations);  // With commas between.
// BadInput, which names the implementation, unless it offers all that are chosen.
void require_offered(const std::string& name, const std::vector<Operation>& chosen,
                     const std::vector<Operation>& offered);

// What is asked where nothing else is said.
inline constexpr Operation default_operation = Operation::basis;

// How the implementation is to go about a query. The right answer does not depend on it.
struct Setting {
  std::map<std::string, std::string> options = {};  // Those off their defaults, with JSON values.
  std::optional<std::uint32_t> seed = {};
  bool is_chosen = false;  // It was drawn or stated, and so is not drawn again.

  bool is_default() const { return options.empty() && !seed; }
  auto key() const { return std::pair(options, seed); }
  // With a value for every option, so that it means the same once the defaults have changed.
  Setting with(const std::map<std::string, std::string>& defaults) const {
    Setting full = *this;
    full.options.insert(defaults.begin(), defaults.end());
    return full;
  }
};

struct Query {
  Operation operation = default_operation;
  Problem problem;
  Polynomials polynomials = {};  // The arguments: those to reduce, or a second ideal's generators.
  Setting setting = {};
  std::vector<Query> after = {};  // If there are any, a new process is asked these first.

  // The same query, in the same circumstances, about another input.
  Query about(Problem other, Polynomials arguments) const {
    return {operation, std::move(other), std::move(arguments), setting, after};
  }
};

// The standard by which a basis is judged.
struct Promise {
  Level level = Level::reduced;
  bool any_scaling = false;
  friend bool operator==(const Promise&, const Promise&) = default;
};

using Rows = std::vector<std::pair<std::string, std::string>>;  // Labels, and their texts.

// The right answer beside the one that came. Either is null if there is none to show.
struct Contrast {
  std::string subject = {};       // As "the normal form of x^2".
  std::string expected = "null";  // Both are JSON.
  std::string actual = "null";
  Rows context = {};
  std::string ground = {};  // What the plain side was to confirm, if not `expected`.
};

// The subject where it is the problem's own basis that is wrong, or did not come.
inline const std::string the_basis = "the basis";

}  // namespace gbref
