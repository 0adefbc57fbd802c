// How one system's scripts are written. Lists of words have spaces between the words.
#pragma once

#include <array>
#include <memory>

#include "oracle/reader/text/reading.hpp"

namespace gbref::reading {

class Script;

// As much of a ring as a script has stated.
struct Setting {
  std::optional<Field> field = {};
  Names variables = {};
  std::optional<OrderSpec> order = {};
  Names eliminate = {};
  bool order_is_open = false;  // Each of Julia's packages then takes its own.
  Vector grading = {};         // As in Stated.
  friend bool operator==(const Setting&, const Setting&) = default;
};
using SharedSetting = std::shared_ptr<const Setting>;

// What a name stands for. A polynomial stays text: nothing is computed here.
struct Value {
  enum class Kind { other, polynomial, string, list, ideal, field, ring, order, unknown };
  Kind kind = Kind::other;
  View place = {};  // Where it was written; of a string, its words; if unknown, any procedure.
  SharedSetting ring = {};
  std::vector<Value> items = {};
  Excerpt text = {};         // If it is unknown, the reason.
  bool is_integer = false;   // A polynomial that is made of whole numbers only.
  bool is_variable = false;  // One variable, or a list of them that a declaration gave.
  bool is_ordered = false;   // Whether the system surely holds these items, in this sequence.
};

// A number or a name that a system writes in its own way, and its length.
struct Operand {
  std::size_t length;
  std::string spelling;
  bool is_integer;
};

struct Call {
  View whole = {};
  View receiver = {};  // The I of I.groebner_basis().
  View name = {};
  View within = {};  // All that is between the brackets.
  Views arguments = {};
  std::vector<std::pair<View, View>> options = {};

  std::optional<View> option(View key) const;
};

struct Grammar {
  enum class LineEnd { is_space, ends_statement, ends_unless_sign_follows, ends_unless_indented };

  View system;
  View advice;  // How to make the system print a problem that is read.

  std::array<View, 3> comment = {};  // The signs that end a line, open a comment, and close it.
  Views respellings = {};  // Pairs of a sign and the one, as long, that is read in its place.
  View terminators = ";";
  LineEnd line_end = LineEnd::ends_statement;
  View blocks = {};       // Words that open a block, up to its `end` or the end of its indentation.
  View angle_after = {};  // After these characters <…> is a bracket; "a" stands for any name.
  View angle_as = "()";
  View packages = {};  // Those that give a name its usual meaning.

  View assignment = "=";
  View option = "=";
  View equation = {};
  View lists = "[(";
  char call = '(';
  char index = '[';
  char macro = 0;
  std::size_t first_index = 1;
  bool applies = false;               // f x is f(x).
  bool juxtaposes = false;            // x y is x*y.
  bool free_symbols = false;          // A name needs no declaration.
  bool shares_lists = false;          // A list is changed in place, under all of its names.
  bool rings_own_names = false;       // Each ring has its own ideals and polynomials.
  bool has_rational_slashes = false;  // 1//2 is a half, and not a quotient.
  bool integers_truncate = false;     // 1 / 2 is 0.
  bool caret_is_xor = false;          // 2^3 is 1.

  View constants = {};  // Names of numbers that are in no prime field.
  View stops = "quit exit";
  View groups = "Integer Rational expand Expand QQ ZZ";  // As good as brackets round a polynomial.

  // The words that tell what a statement that is not understood could do.
  View asks = {};        // Calls that ask for a basis.
  View settings = {};    // Names on which every such call depends.
  View procedures = {};  // Words before a body that runs later.
  View scopes = {};      // Words that give names other values for a while.
  View declares = {};    // Words that change the names after them.
  View changes = {};     // Calls that change their arguments.
  View switches = {};    // Words that could change the current ring.
  View loads = {};       // Calls that run other text, and so could change anything.

  struct {
    bool (*recognizes)(View code);  // By words that only this system's scripts have.
    // Each of these says whether it knew what to do with the text.
    bool (*statement)(Script&, View);
    std::optional<Value> (*expression)(Script&, View, std::optional<Call> as_call);
    std::optional<Operand> (*operand)(Script&, View rest, char sign_before) = nullptr;
  } own;
};

// Words that mean the same in every language that has them.
namespace words {
inline constexpr View rationals = "QQ RationalField Rationals rational_field";
inline constexpr View finite = "GF FF FiniteField GaloisField Zmod Integers IntegerModRing";
inline constexpr View fractions = "Rational QQ Fraction";
// Calls that give the same generators back.
inline constexpr View passes =
    "gens generators Generators Basis collect elements list tuple Sequence op InputForm Expand";
// Calls that ask something about their first operand.
inline constexpr View questions =
    "dim codim dimension Dimension HilbertDimension vdim mult degree Degree vector_space_dimension "
    "hilb hilbertSeries hilbertPolynomial poincare hilbert_series hilbert_numerator HilbertSeries "
    "solve variety Variety VarietySizeOverAlgebraicClosure IsZeroDimensional isPrime is_prime "
    "IsPrime regularity hilbertFunction hilbert_polynomial HilbertPolynomial "
    "nonlinsolve solve_poly_system";
inline constexpr View looks = "ring base_ring matrix typeof net degrees numColumns gen";
// Other calls and settings that change nothing, and give no ring.
inline constexpr View idle =
    "print Print println lprint pprint printf show display info latex netList describe string str "
    "repr format toString toExternalString transpose assert test LIB Needs needsPackage "
    "loadPackage option short printlevel echo TRACE pagelength basering printWidth gbTrace "
    "init_printing matplotlib interface infolevel kernelopts set_verbose set_verbosity_level "
    "SetVerbose SetSeed setRandomSeed set_random_seed SetNthreads SetColumns SetMemoryLimit "
    "SetLogFile time timed timeit timer rtimer cputime Cputime cpuTime walltime Realtime "
    "currentTime elapsed belapsed btime benchmark allocated memory int len length Length size nops "
    "numelems numgens ngens ncols numcols nvars enumerate zip deg lead leadTerm LeadingMonomial "
    "leading_ideal kbase reduce NF betti res vars random isHomogeneous is_homogeneous isgroebner "
    "is_groebner is_groebner_basis basis_is_groebner term_order";
}  // namespace words

// Blanks the comments, turns angle brackets into others, and finds the statements that are run.
// A block, with all that it holds, is one.
Views statements_of(Excerpt& text, const Grammar& grammar);
inline bool is_import(View statement) {
  return is_among(leading_word(statement), "from import using");
}
// Whether it stands for what an earlier statement gave.
inline bool is_result(View text, const Grammar& grammar) {
  return is_among(text, "oo ooo oooo ans Out _ __") ||
         (text.starts_with('o') && is_number(text.substr(1))) ||
         (grammar.assignment == ":=" && contains("%%% $1", text));
}

// Nothing unless the whole text is one call.
std::optional<Call> call_in(View text, const Grammar& grammar);
// Fills in the arguments and options from `within`.
Call with_arguments(Call call, const Grammar& grammar);

// The two sides of the first such sign outside brackets, where = is not a part of == or =>.
std::optional<std::pair<View, View>> sides(View text, View sign);

}  // namespace gbref::reading
