// From the parts that a reader has found to a checked problem.
#pragma once

#include "oracle/model/plain_problem.hpp"
#include "oracle/parse/names.hpp"

namespace gbref {

namespace reading {

// From the byte `at` on, a text follows its source from `origin`.
struct Jump {
  std::size_t at;
  std::size_t origin;
};

std::size_t origin_of(std::size_t offset, const std::vector<Jump>& jumps, std::size_t at);

}  // namespace reading

// What flags say. It takes the place of what the input says.
struct Overrides {
  std::optional<Field> field;
  std::optional<Names> variables;
  std::optional<OrderSpec> order;
  std::optional<OrderSpec> start;
  std::optional<Names> eliminate;
};

// Whether an input or a flag has said these, rather than left them to be assumed.
struct Stated {
  bool variables = false;
  bool order = false;
  Vector grading = {};  // A script's, unless all degrees are 1. Zeros stand for one we cannot use.
};

// What a reader had to assume, for the user to see.
using Remarks = std::vector<std::string>;

// A problem's text with its structure found, and nothing interpreted yet.
struct Draft {
  struct Text {
    std::size_t source = 0;  // Which of the sources.
    std::size_t offset = 0;  // Where in it.
    std::string text;
    std::vector<reading::Jump> jumps = {};  // Where it does not follow the source byte for byte.
  };
  std::string name;
  Overrides declared;
  std::vector<Source> sources;
  std::vector<Text> generators;
  std::string order_place;  // For messages; the name is used if these are empty.
  std::string start_place;
  std::string format = {};             // What it was recognized as, if the user should be told.
  bool short_form = false;             // Whether x2 can be a power in that format.
  std::string advice = {};             // To follow the message, if a generator is refused.
  bool has_signs = false;              // Whether it writes every product with its sign.
  std::optional<Vector> grading = {};  // The degrees of the declared variables.

  // The error, with its place in the source of that generator.
  BadInput locate(std::size_t generator, const SyntaxError& error) const;
  std::vector<std::string_view> texts() const;
};

// Infers what nobody declared, parses, and checks everything.
Problem complete(const Draft& draft, const Overrides& overrides, Remarks& remarks);

// The draft's words, for the plain reference to read on its own.
Written written_in(const Draft& draft, const Problem& problem);

Field read_field(const Node& characteristic);
Draft draft_problem(const Node& node);
Problem read_problem(const Node& node);

// For programs: make_problem({"x", "y"}, {"x^2 - y"}, OrderSpec::lex(), 7).
Problem make_problem(const Names& variables, const std::vector<std::string>& generators,
                     const OrderSpec& order = OrderSpec::lex(), const Integer& characteristic = 0);

}  // namespace gbref
