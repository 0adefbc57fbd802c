// The names of variables: how they are spelled, matched, split, and inferred.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "oracle/format/print.hpp"

namespace gbref {

// The length of the unbroken run of letters, digits and subscripts at the offset; 0 if no name
// starts there. In `x_1y[2]` it is all of it.
std::size_t name_run_length(std::string_view text, std::size_t offset);

// All the runs of a polynomial, between its numbers, signs and commands.
std::vector<std::string_view> name_runs(std::string_view text);

// Whether it is the name of a Greek letter, such as alpha.
bool is_greek_word(std::string_view word);

// BadInput, as in "a number passes the limit of 9 digits".
void require_at_most(std::size_t count, std::size_t limit, const std::string& what,
                     const std::string& unit);

// BadInput unless the names are well formed, distinct, and not too many.
void require_valid_names(const Names& names);

// The names that the texts use, in natural order: x2 before x10. SyntaxError on a run that could
// be one name or several; `text_index` then says in which text. In a format that writes every
// product with its sign, a run is in doubt only if each of its letters is a name too.
Names infer_names(const std::vector<std::string_view>& texts, std::size_t& text_index,
                  bool has_signs = false);

struct Power {
  std::size_t variable = 0;
  Exponent exponent = 1;
};

// Reads runs as products of declared variables.
class NameTable {
 public:
  // With `bare_exponents`, and names of one letter, x2y3 is x^2*y^3, as Singular and Macaulay2
  // print.
  NameTable(Names names, bool bare_exponents);

  bool is_declared(std::string_view name) const { return exact_.contains(std::string(name)); }
  bool can_read(std::string_view run) const;
  // Whether it is a declared name, in any of its spellings.
  bool is_one_variable(std::string_view run) const;
  bool has_bare_exponents() const { return bare_exponents_; }
  const Names& names() const { return names_; }

  // A declared name is always itself. Any other run must split in exactly one way, where x_1, x[1],
  // x₁ and x1 count as one spelling, and so do α, \alpha and alpha. Otherwise it is BadInput.
  const std::vector<Power>& read(std::string_view run);
  // The run with its signs written, if it is in the short form; empty if it has no such reading.
  std::string spelled_out(std::string_view run) const { return show(only_reading(run, true)); }

  std::size_t longest_spelling() const;  // Only for older programs; see oracle/released/.

 private:
  std::vector<std::vector<Power>> readings(std::string_view run, bool short_form) const;
  std::vector<Power> only_reading(std::string_view run, bool short_form) const;
  std::string show(const std::vector<Power>& reading) const;

  Names names_;
  bool single_letters_;
  bool bare_exponents_;
  std::size_t longest_key_ = 0;
  std::unordered_map<std::string, std::size_t> exact_;
  std::unordered_multimap<std::string, std::size_t> by_key_;
  std::unordered_map<std::string, std::vector<Power>> known_;
};

}  // namespace gbref
