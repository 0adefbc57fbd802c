// FLINT, through python-flint. Its Buchberger works on primitive polynomials over Z, which gives
// bases over Q, for three orders. Its autoreduction of a basis is the reduced one, up to scaling.
#include "oracle/differential/peers/peer.hpp"

namespace gbref::flint {

namespace {

// Terms over the common denominator, as a dictionary from exponents to coefficients.
std::string dictionary(const Polynomial& f) {
  std::vector<std::string> terms;
  for (std::size_t i = 0; i < f.size(); ++i)
    terms.push_back("(" + comma_list(to_vector(f.monomial(i))) +
                    ",): " + f.numerator(i).to_string());
  return "R.from_dict({" + join(terms, ", ") + "})";
}

std::string script(const PeerQuery& query, const Algorithm& algorithm) {
  const std::string order = spelled(query.named_order(), "lex", "deglex", "degrevlex");
  std::vector<std::string> generators;
  for (const Polynomial& f : marked(query.problem.generators, query.order))
    generators.push_back(dictionary(f));
  return "R = fmpz_mpoly_ctx.get('" + join(query.names, " ") + "'.split(), '" + order + "')\n" +
         "F = fmpz_mpoly_vec([" + join(generators, ", ") + "], R)\n" +
         "print('basis:', ', '.join(map(str, " + algorithm.call + ")))\n";
}

std::string prelude(const Algorithm& /*algorithm*/) {
  return "from flint import fmpz_mpoly_ctx, fmpz_mpoly_vec\n";
}

Peer description() {
  Peer peer = sympy_peer();  // For how Python is run.
  peer.use_program("python3");
  peer.name = "flint";
  peer.packages = "";
  peer.source = "install python-flint 0.7 or later, and name its Python with --program";
  peer.print_version = "import flint; print('version:', flint.__FLINT_VERSION__)\n";
  peer.refusals = {};
  peer.algorithms = {{"buchberger",
                      "Buchberger",
                      {Level::reduced, true},
                      needs_rationals,
                      "F.buchberger_naive().autoreduction(True)"}};
  peer.offers = {offer("is-groebner", "[int(F.is_groebner())]", needs_rationals)};
  peer.prelude = prelude;
  peer.script = peer.offer_script = script;
  return peer;
}

}  // namespace

}  // namespace gbref::flint

gbref::Peer gbref::flint_peer() { return flint::description(); }
