// Tests for Singular. It carries on after an error, so passes are counted, and not failures.
#include "oracle/differential/native/native.hpp"
#include "oracle/differential/peers/rings.hpp"

namespace gbref {

namespace {

std::string singular_test(const NativeCase& one) {
  const PeerQuery& query = one.question;
  supported_if(!query.eliminates() || query.largest_exponent <= 32767,
               "in eliminate, only exponents up to 32767 are guaranteed");
  std::string product = query.eliminated_list();
  fill(product, ",", "*");
  const std::string ideal = "ideal(" + query.generator_list() + ")";
  return "\n" + singular_ring("r", query, query.problem.order) + "tried++;\ncheck(\"" + one.label +
         "\",\n  std(" + (product.empty() ? ideal : "eliminate(" + ideal + ", " + product + ")") +
         "),\n  ideal(" + (one.basis.empty() ? "0" : one.basis) + "));\nkill r;\n";
}

std::string singular_query_test(const NativeQuery& one) {
  const std::string& how = one.comparison;
  // Integers go as text, which neither the field nor the width of an int can change.
  std::string sides = "ideal(" + one.offered.call + "), ideal(" + one.expected_list() + ")";
  if (how == "integers")
    sides =
        "string(" + singular_call(one.question, one.offered) + "), \"" + one.expected_list() + "\"";
  // An ideal has at least one entry, and so could not hold no solution.
  if (how == "points" || how == "boxes")
    sides = one.offered.call + ", list(" + (one.expected.empty() ? "" : one.expected_list()) + ")";
  return "\ntried++;\n" + singular_setting(one.question, one.offered) + "count(\"" + one.label +
         "\", same_" + how + "(" + sides + (how == "combinations" ? ", i" : "") + "));\nkill r;\n";
}

const char* const singular_comparisons = R"(
proc count(string label, int same) { if (same) { passed++; } else { print("FAILED " + label); } }
proc same_sequence(ideal a, ideal b) { return(matrix(a) == matrix(b)); }
proc same_ideal(ideal a, ideal b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }
proc same_set(ideal a, ideal b) { return(size(a) == size(b) && total(a) == total(b)); }
proc total(ideal a) { poly f; int k; for (k = 1; k <= ncols(a); k++) { f = f + a[k]; } return(f); }
proc same_integers(string a, string b) { return(bare(a) == bare(b)); }
proc bare(string s)
{
  string t; int k; int end;
  for (k = 1; k <= size(s); k++) { if (s[k] != " ") { t = t + s[k]; } }
  for (end = size(t); end > 2; end = end - 2) { if (string(t[end - 1, 2]) != ",0") { break; } }
  return(string(t[1, end]));
}
proc same_points(list a, list b) { return(size(a) == size(b) && each_meets(b, a, 1)); }
proc same_boxes(list a, list b) { return(size(a) == size(b) && each_meets(a, b, 2) && each_meets(b, a, 2)); }
proc each_meets(list a, list b, int ends)
{
  int width = ends * nvars(basering); int p; int q; int k; int meets;
  for (p = 0; p < size(a); p = p + width) {
    meets = 0;
    for (q = 0; q < size(b) && !meets; q = q + width) {
      meets = 1;
      for (k = 1; k <= width; k = k + ends) {
        if (ends == 1) { meets = meets && number(a[p + k]) == number(b[q + k]); }
        else { meets = meets && number(a[p + k]) <= number(b[q + k + 1]) && number(b[q + k]) <= number(a[p + k + 1]); }
      }
    }
    if (!meets) { return(0); }
  }
  return(1);
}
proc same_combinations(ideal rows, ideal basis, ideal generators)
{
  matrix m[ncols(rows) div (ncols(generators) + 1)][ncols(generators) + 1] = rows;
  ideal elements = m[1..nrows(m), 1];
  matrix signs[1][ncols(m)] = -1, generators;
  return(size(ideal(m * transpose(signs))) == 0 && same_ideal(lead(elements), lead(basis)));
}
)";

}  // namespace

TestStyle singular_style() {
  return {"singular",          "// ", "Singular -q FILE",     R"(option(redSB); option(redTail);
int tried; int passed;

proc check(string label, ideal found, ideal expected)
{
  found = simplify(found, 3);  // Monic, and without zeros.
  int same = size(found) == size(expected);
  int i; int j; int is_there;
  for (i = 1; i <= size(expected); i++) {
    is_there = 0;
    for (j = 1; j <= ncols(found); j++) { if (found[j] == expected[i]) { is_there = 1; } }
    same = same && is_there;
  }
  if (same) { passed++; } else { print("FAILED " + label + ": found " + string(found)); }
}
)",
          singular_test,       R"(
print(string(passed) + " passed, " + string(tried - passed) + " failed");
// Singular has no command that ends it with a status other than 0.
if (passed < tried) { tried = system("sh", "kill -KILL " + string(system("pid"))); }
quit;
)",   singular_peer().offers, singular_query_test,
          singular_comparisons};
}

}  // namespace gbref
