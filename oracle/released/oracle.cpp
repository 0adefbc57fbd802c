#include "oracle/released/oracle.hpp"

#include "oracle/format/print.hpp"
#include "oracle/reader/input.hpp"
#include "oracle/reader/recognize.hpp"
#include "oracle/render/walk_picture.hpp"

namespace gbref {

namespace {

Draft draft_text(const Source& source, const reading::Context& context, Remarks& remarks) {
  Draft draft{source.name, {}, {source}, {}, "", ""};
  add_to(draft, 0, read_text(source, context, remarks), context.known);
  return draft;
}

}  // namespace

Draft draft_listing(const Source& source, const std::optional<Names>& known, Remarks& remarks) {
  return draft_text(source, {known}, remarks);
}

Draft draft_argument(const Source& source, const std::optional<Names>& known, Remarks& remarks) {
  return draft_text(source, {known, false, true}, remarks);
}

Problem read_arguments(const std::vector<std::string>& arguments, const Overrides& overrides,
                       Remarks& remarks) {
  return read_arguments_as_fixture(arguments, overrides, remarks).problem;
}

Fixture read_arguments_as_fixture(const std::vector<std::string>& arguments,
                                  const Overrides& overrides, Remarks& remarks) {
  Stated stated;
  return read_arguments_as_fixture(arguments, overrides, remarks, stated);
}

Draft draft_claim(const Source& source, const Names& variables) {
  Remarks remarks;
  return draft_text(source, {variables, true}, remarks);
}

bool is_confirmed(const Problem& problem, const Polynomials& basis, Budget& budget,
                  const Written* written) {
  try {
    const PlainProblem plain = plain_problem(problem, written, budget);
    const auto difference = difference_from_plain(
        to_text(basis, problem.variables, problem.term_order()), plain_basis(plain, budget), plain);
    if (difference)
      throw InternalFault("on " + abridged(to_text(problem), 1000) + ", " + *difference);
    return true;
  } catch (const OutOfBudget&) {
    return false;
  } catch (const BadInput&) {  // An exponent overflowed, or the spelling is not known.
    return false;
  }
}

Polynomials read_claim(const Source& source, const Problem& problem) {
  Remarks remarks;
  return read_claim(source, problem, {true, true}, remarks).elements;
}

// No usual spelling of a declared name has more bytes.
std::size_t NameTable::longest_spelling() const { return longest_key_ + 4; }

std::string operations::picture_of(const Problem& problem, const Json& witness, Budget& budget) {
  return draw_invalid_walk(problem, witness, budget);
}

}  // namespace gbref
