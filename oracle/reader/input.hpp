// The entry to all reading: tells the formats apart. Every command reads through these.
#pragma once

#include "oracle/parse/fixture_file.hpp"

namespace gbref {

// A fixture, a problem, a JSON list of polynomials, or any text that listing.hpp reads.
Fixture read_input(const Source& source, const Overrides& overrides, Remarks& remarks);
Fixture read_input(const Source& source, const Overrides& overrides, Remarks& remarks,
                   Stated& stated);
Fixture load_fixture(const std::string& path);

// Polynomials given as arguments, one or more in each.
Fixture read_arguments_as_fixture(const std::vector<std::string>& arguments,
                                  const Overrides& overrides, Remarks& remarks, Stated& stated);

// {x, y} and [x, y] are lists of polynomials; only JSON has quotation marks or a colon inside.
bool is_json(const Source& source);

namespace reading {
// Also in a Markdown fence, below comments, or with a comma after a list's last string.
std::optional<Json> json_in(const Source& source);
}  // namespace reading

struct Claim {
  Polynomials elements;
  // The order to judge it by, for the problem's variables, if the problem has left that to it.
  std::optional<OrderSpec> order = {};
  // The elements as they were written, for the plain side, and their names for the variables.
  std::vector<std::string> texts = {};
  Names names = {};
};

// Someone's answer to the problem: a JSON list, an object with `basis`, or text. BadInput if it
// names another field than the problem, or another order than the problem states.
Claim read_claim(const Source& source, const Problem& problem, const Stated& stated,
                 Remarks& remarks);
Polynomials read_claim(const Source& source, const Problem& problem);  // See oracle/released/.

}  // namespace gbref
