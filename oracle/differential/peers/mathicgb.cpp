// mathicgb, through its program mgb, for which a shell stands in as the interpreter. Its notes say
// that primes have 16 bits and exponents 32. Its variables are single letters, and its lex goes
// from the last to the first, so every order but degrevlex is given as a whole matrix.
#include "oracle/differential/peers/peer.hpp"

namespace gbref::mathicgb {

namespace {

const std::string letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// 3a2b+1
std::string short_text(const Polynomial& f) {
  std::string text;
  for (const auto& [c, m] : f.terms()) {
    text += (text.empty() ? "" : "+") + c.numerator.to_string();
    for (std::size_t j = 0; j < m.size(); ++j) {
      if (m[j] != 0) text += letters[j] + std::to_string(m[j]);
    }
  }
  return text;
}

std::string script(const PeerQuery& query, const Algorithm& algorithm) {
  const std::size_t n = query.names.size();
  supported_if(query.characteristic.bits() <= 16, "characteristics end at 2^16");
  supported_if(n >= 1 && n <= letters.size(), "its files have from 1 to 52 variables");
  const bool is_degrevlex = recognize(query.order) == OrderSpec::Kind::degrevlex;
  const Matrix rows = is_degrevlex ? Matrix{Vector(n, 1)} : query.order.matrix();
  supported_if(query.weighted_degree(rows).bits() <= 30, "weighted degrees are 32-bit numbers");
  std::string file = query.characteristic.to_string() + " " + std::to_string(n) + "\n" +
                     (is_degrevlex ? "revlex " : "lex ") + std::to_string(rows.size()) + "\n";
  for (const Vector& row : rows) file += comma_list(row) + "\n";
  fill(file, ",", " ");
  const Polynomials generators = marked(query.problem.generators, query.order);
  file += std::to_string(generators.size()) + "\n";
  for (const Polynomial& f : generators) file += short_text(f) + "\n";
  return "folder=$(mktemp -d ./mgb.XXXXXX)\ncat >\"$folder/p.ideal\" <<'END'\n" + file +
         "END\n\"$mgb\" gb \"$folder/p\" -outputResult -threadCount 1" + algorithm.call +
         " >/dev/null </dev/null &&\n  spell_out <\"$folder/p.gb\" || echo \"mgb failed with "
         "status $?\"\n"
         "rm -r \"$folder\"\n";
}

// The first line of an answer is a count. 3a2b becomes 3*x1^2*x2.
std::string prelude(const Algorithm& /*algorithm*/) {
  return "mgb=${1:-mgb}\nspell_out() {\n  awk -v letters=" + letters + R"( '
    BEGIN { printf "basis: " }
    NR > 1 {
      printf "%s", (NR > 2 ? ", " : "")
      size = split($1, c, "")
      for (i = 1; i <= size; i++) {
        j = index(letters, c[i])
        if (j == 0) { printf "%s", c[i]; continue }
        printf "%sx%d%s", (i > 1 && c[i - 1] !~ /[-+]/ ? "*" : ""), j, (i < size && c[i + 1] ~ /[0-9]/ ? "^" : "")
      }
    }
    END { print "" }'
}
)";
}

Peer description() {
  constexpr Promise any{Level::groebner, true};
  return {.name = "mathicgb",
          .packages = "mathicgb",
          .program = "mgb",
          .command = {"sh", "-s", "mgb"},
          .extension = "sh",
          .comment = "# ",
          .end_of_comment = "",
          .usage = "sh FILE [PROGRAM]",
          .print_version = "echo 'version: unnumbered'\n",  // The program does not say.
          .end_case = "echo 'end of case'\n",
          .quit = "",
          .errors = {"mgb failed"},
          .crashes = {"mgb failed with status 13"},
          .refusals = {"overflow"},
          .algorithms = {{"buchberger", "Buchberger", any, needs_prime_field, ""},
                         {"f4", "F4", any, needs_prime_field, " -reducer 26"}},
          .prelude = prelude,
          .script = script};
}

}  // namespace

}  // namespace gbref::mathicgb

gbref::Peer gbref::mathicgb_peer() { return mathicgb::description(); }
