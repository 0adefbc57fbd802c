#include "oracle/reader/input.hpp"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "oracle/reader/tests/complaint.hpp"

namespace gbref {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Problem read(const std::string& bytes, const Overrides& overrides = {}) {
  Remarks remarks;
  return read_input(decode("in", bytes), overrides, remarks).problem;
}

std::string input_refusal(const std::string& bytes) {
  return complaint([&] { read(bytes); });
}

std::string widened(const std::string& ascii, std::size_t width, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) {
    std::string unit(width, '\0');
    unit[big_endian ? width - 1 : 0] = c;
    bytes += unit;
  }
  return bytes;
}

Problem clean() { return make_problem({"x", "y"}, {"x^2 - y^3", "-x^3 + y^2/2"}); }

TEST(Sources, EachGivesTheCleanProblem) {
  using namespace std::string_literals;
  const std::string lines = "x^2 - y^3\r\n-x^3 + y^2/2\r\n";
  const std::vector<std::string> sources{
      R"({"characteristic": "0", "variables": ["x", "y"], "order": "LEX", "generators": ["x^2 - y^3", "y^2/2 = x^3"]})",
      R"({"generators": ["x^2 - y^3", "-x^3 + y^2/2"]})",
      R"(["x^2 - y^3", "-x^3 + y^2/2"])",
      lines,
      "x^2 - y^3\r-x^3 + y^2/2",
      "x^2 - y^3, -x^3 + y^2/2.",
      "x^2 - y^3;\n-x^3 + y^2/2;\n",
      "# a cusp, and more\n\n% too\n-- too\nx^2 - y^3\n-x^3 + y^2/2 # last",
      "x^2 - y^3 // first, of two\n\n// next\n-x^3 + y^2//2",
      "x^2 -\n  y^3\n(-x^3\n + y^2/2)",
      "x^2\n  - y^3,\n-x^3\n  + y^2\n  /2",
      "x, y\n0\nx^2-y^3,\n-x^3\n+1/2*y^2\n",
      "Q[x,y]\n{\nx^2-y^3,\n-x^3+1/2y^2}",
      "{x^2 - y^3, -x^3 + y^2/2}",
      "⟨x² − y³, −x³ + y²/2⟩",
      "<x^2 - y^3, -x^3 + y^2/2>",
      "ideal(x^2 - y^3, -x^3 + y^2/2);",
      "\033[1;32m> \033[0mx^2 - y^3, -x^3 + y^2/2",
      "\xef\xbb\xbf" + lines,
      "\xff\xfe" + widened(lines, 2, false),
      "\xfe\xff" + widened(lines, 2, true),
      widened(lines, 2, false),
      widened(lines, 2, true),
      "\xff\xfe\0\0"s + widened(lines, 4, false),
      "\0\0\xfe\xff"s + widened(lines, 4, true)};
  for (const std::string& source : sources)
    EXPECT_EQ(to_text(read(source)), to_text(clean())) << source;
  Remarks remarks;
  Stated stated;
  EXPECT_EQ(read_arguments_as_fixture({"x^2 - y^3", "-x^3 + y^2/2"}, {}, remarks, stated).problem,
            clean());
  EXPECT_THAT(remarks, ElementsAre(HasSubstr("assuming x > y and the order lex")));
}

TEST(Sources, HeadersDeclareTheRing) {
  EXPECT_EQ(to_text(read("b,a\n7\na-b")), "GF(7)[b, a], lex: <6*b + a>");
  EXPECT_EQ(to_text(read("Z/7Z[b,a] {ab-1}")), "GF(7)[b, a], lex: <b*a + 6>");
  EXPECT_EQ(to_text(read("[]")), "Q[], lex: <>");
  EXPECT_THAT(input_refusal("x\n6\nx"), HasSubstr("6 is neither 0 nor a prime"));
}

TEST(Sources, VariablesAreInferredOnlyWhereThatIsSafe) {
  EXPECT_THAT(read("x10 + x2 + x_2 + y + 1e3 + \\alpha + alpha + price").variables,
              ElementsAre("price", "x2", "x10", "y", "α"));
  for (const char* text : {"xy - z", "x1x2", "x2 + x", "x(1) + y", "abcd", "x + y + xyyx"})
    EXPECT_THAT(input_refusal(text), HasSubstr("--variables")) << text;
}

TEST(Sources, ClaimsMayBePastedFromPeers) {
  for (const char* text :
       {"_[1]=x2-y3\n_[2]=-x3+1/2y2", "G[1]=x^2-y^3\nG[2]=-x^3+1/2*y^2", "x2-y3,\n-x3+1/2y2",
        "o5 = | x2-y3 -x3+1/2y2 |\n\no5 : Matrix", "matrix {{x^2-y^3, -x^3+(1/2)*y^2}}",
        "(%o3) [x^2-y^3,y^2/2-x^3]",
        "GroebnerBasis([x**2 - y**3, -x**3 + y**2/2], x, y, domain='QQ', order='lex')",
        "#Reduced Groebner basis data\n#---\n[1*x^2-1*y^3,\n-1*x^3+1/2*y^2]:",
        R"({"basis": ["x^2 - y^3", "-x^3 + y^2/2"], "steps": []})"}) {
    EXPECT_EQ(read_claim(decode("claim", text), clean()), clean().generators) << text;
  }
  EXPECT_THAT(complaint([] {
                read_claim({"claim", "x,\ny + z"}, clean());
              }),
              HasSubstr("claim:2:5: unknown variable"));
  EXPECT_THAT(complaint([] {
                read_claim({"claim", "Z/3Z[x,y]{x}"}, clean());
              }),
              HasSubstr("another characteristic"));
  const Problem indexed = make_problem({"x[1]", "e"}, {"x[1] - e"});
  EXPECT_EQ(read_claim({"claim", "x[1]=e"}, indexed), indexed.generators);
}

TEST(Sources, NothingIsSilentlyMisread) {
  const Problem plane = make_problem({"x", "y"}, {"y", "0", "x"});
  EXPECT_EQ(read_claim({"claim", "y\n0\nx"}, plane), plane.generators);
  Overrides declared;
  declared.variables = plane.variables;
  EXPECT_EQ(read("y\n0\nx", declared), plane);
  EXPECT_THAT(read("x_1_11 - x_11_1 + x[1][11]").variables, ElementsAre("x_1_11", "x_11_1"));
  EXPECT_EQ(read("ideal(x^2+\n -------\n y) -- a parabola\n\u00a0\n"), read("x^2 + y"));
  for (const char* text :
       {"x^2 + y\n  - 3", "x - 1,\ny - 2\n-z + 3", "x^2 - 1\n\u00a0+ y", "x - 1,000",
        R"({"variables": ["e1", "e2"], "generators": ["3e1e2"]})"}) {
    EXPECT_THAT(input_refusal(text), HasSubstr("ambiguous")) << text;
  }
  EXPECT_THAT(input_refusal(" 2\nx  - y"), HasSubstr("exponents printed above"));
  EXPECT_THAT(input_refusal("$.1^2 - $.2"), HasSubstr("unexpected \"$\""));
  EXPECT_THAT(input_refusal(std::string("[\"x\"]\0, 1", 9)), HasSubstr("NUL"));
}

TEST(Sources, ScriptsHaveLimits) {
  std::string doubling = "R = QQ[x]; f = x;";
  std::string nested = "R = QQ[x];";
  for (int i = 0; i < 40; ++i) {
    doubling += "f = f + f;";
    nested += "gens ";
  }
  EXPECT_THAT(input_refusal(doubling + "ideal f"), HasSubstr("passes the limit on its size"));
  EXPECT_THAT(input_refusal(nested + "ideal x"), HasSubstr("pass the limit of 24"));
  EXPECT_THAT(input_refusal("ring r = 0, x(1..999999999), dp;"), HasSubstr("limit of 1000"));
}

TEST(Orders, TakeOtherSystemsNames) {
  for (const char* name : {"plex", "lp", "Lex"})
    EXPECT_EQ(read_order(Source{"flag", name}), OrderSpec::lex());
  for (const char* name : {"grlex", "Dp", "GLex"})
    EXPECT_EQ(read_order(Source{"flag", name}), OrderSpec::deglex());
  for (const char* name : {"GRevLex", "dp", "DEG_REV_LEX"})
    EXPECT_EQ(read_order(Source{"flag", name}), OrderSpec::degrevlex());
  EXPECT_EQ(read_order(Source{"flag", "[[0, 1], [1, 0]]"}), OrderSpec::matrix({{0, 1}, {1, 0}}));
}

TEST(Json, IntegersAreExactInBothSpellings) {
  const std::string huge = "1" + std::string(400, '0');
  const Problem problem = read(
      R"({"variables": ["x", "y", "z"], "generators": [-12345678901234567890123], "order": {"weights": [)" +
      huge + R"(, "9007199254740992", 9007199254740991], "then": "lex"}})");
  EXPECT_EQ(to_json(problem)["order"]["weights"].dump(),
            "[\"" + huge + R"(","9007199254740992",9007199254740991])");
  EXPECT_EQ(to_json(problem)["generators"][0], "-12345678901234567890123");
}

TEST(Errors, NameThePlaceAndTheCause) {
  const auto with = [](const std::string& entry) {
    return R"({"variables": ["x", "y"], "generators": [], )" + entry + "}";
  };
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\"a\": 12345678901234567890123,\n \"b\" 1}", "in:2:6: malformed JSON"},
      {"{\"a\": 1e999}", "malformed JSON"},
      {"{'variables': []}", "malformed JSON"},
      {"{}", "the key \"generators\" is missing"},
      {with(R"("ordr": "lex")"), "unknown key \"ordr\""},
      {with(R"("generators": [])"), "is repeated"},
      {with(R"("characteristic": 91)"), "in: characteristic: 91 is neither 0 nor a prime"},
      {with(R"("characteristic": 7.0)"), "expected an integer"},
      {with(R"("characteristic": "seven")"), "\"seven\" is not an integer"},
      {with(R"("order": "best")"), "in: order: unknown order"},
      {with(R"("order": "tdeg")"), "ambiguous"},
      {with(R"("order": 1)"), "expected the name of an order"},
      {with(R"("order": {"matrix": [[1, 1], [2, 2]]})"),
       "in: order: not a term order: the matrix has rank 1"},
      {with(R"("start": {"weights": [1, -1], "then": "lex"})"), "in: start: not a term order"},
      {with(R"("order": {"blocks": [{"size": 3, "order": "lex"}]})"), "add up to 3"},
      {with(R"("order": {"blocks": [{"size": 0, "order": "lex"}]})"),
       "order.blocks[0].size: a block needs"},
      {with(R"("order": {"blocks": [{"size": -1, "order": "lex"}]})"), "expected a count"},
      {with(R"("eliminate": ["z"])"), "in: eliminate: unknown variable \"z\""},
      {with(R"("eliminate": ["xy"])"), "unknown variable"},
      {with(R"("eliminate": ["x", "x"])"), "listed twice"},
      {R"({"variables": ["x", "x"], "generators": []})", "listed twice"},
      {R"({"variables": ["x; rm"], "generators": []})", "is not a name"},
      {R"({"variables": "x", "generators": []})", "variables: expected a list"},
      {R"({"variables": ["x"], "generators": ["x", "x + y"]})",
       "in: generators[1]:1:5: unknown variable"},
      {R"({"version": 2, "problem": {}})", "this release reads version 1"},
      {"", "holds no polynomial"},
      {"x,,y", "in:1:3: expected a polynomial"},
      {"x^2\n+ y", "in:2:1: ambiguous"},
      {"x + 0,5*y", "decimal comma"},
      {"x\n\xe9 + y", "in:2:1: this is not UTF-8"},
      {"\xff\xfex", "not valid UTF-16LE"}};
  for (const auto& [source, message] : cases)
    EXPECT_THAT(input_refusal(source), HasSubstr(message)) << source;
}

TEST(Overrides, ApplyBeforeParsingAndVoidTheExpectedBasis) {
  const Source source{
      "in",
      R"({"version": 1, "id": "a", "problem": {"characteristic": 3, "variables": ["x"], "generators": ["x - 1"]}, "basis": ["x + 2"]})"};
  Remarks remarks;
  Overrides overrides;
  overrides.field = Field(3);
  EXPECT_TRUE(read_input(source, overrides, remarks).basis.has_value());
  overrides.field = Field(7);
  const Fixture changed = read_input(source, overrides, remarks);
  EXPECT_EQ(to_text(changed.problem), "GF(7)[x], lex: <x + 6>");
  EXPECT_FALSE(changed.basis.has_value());
}

}  // namespace
}  // namespace gbref
