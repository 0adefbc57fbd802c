// msolve. It solves one file and exits, so a shell stands in as its interpreter. It promises the
// reduced basis for degrevlex or, with -e, for two blocks of it; over Q, -e gives only the
// elimination ideal. Its signature algorithm, -q 1, prints no basis.
#include "oracle/differential/peers/peer.hpp"
#include "ref/solve/radical.hpp"

namespace gbref::msolve {

namespace {

// Each with its flag. The last four bear only on solving.
const std::vector<std::pair<Option, std::string>>& flagged_options() {
  static const std::vector<std::pair<Option, std::string>> table{
      {{"threads", {"1", "2", "3", "5"}}, "-t"},
      {{"linear-algebra", {"2", "1", "42", "44"}}, "-l"},
      {{"max-pairs", {"0", "1", "2", "10"}}, "-m"},
      {{"hash-table", {"17", "8", "12"}}, "-s"},
      {{"rehash", {"0", "1", "3"}}, "-u"},
      {{"genericity", {"2", "0", "1"}}, "-c"},
      {{"normal-forms", {"2", "0", "1", "3", "4"}}, "-d"},
      {{"lifting", {"0", "1"}}, "-L"},
      {{"precision", {"128", "32", "512"}}, "-p"}};
  return table;
}

std::string setting_flags(const PeerQuery& query) {
  const std::optional<std::uint32_t> seed = query.setting.seed;
  std::string flags = seed ? " ${seed:+--random-seed " + std::to_string(*seed) + "}" : " $seed";
  for (const auto& [option, flag] : flagged_options()) {
    if (const auto value = query.value_of(option)) flags += " " + flag + " " + *value;
  }
  return flags;
}

// By the tutorial's introduction: all that is over Q, two kinds of linear algebra, and the change
// of order unless the ideal is radical.
bool is_probabilistic(const PeerQuery& query, const Algorithm& algorithm) {
  const std::string flags = setting_flags(query) + algorithm.call;
  if (query.characteristic.is_zero() || flags.find("-l 4") != std::string::npos) return true;
  if (name_of(query.operation) != "parametrization" || !query.basis) return false;
  Budget budget;  // The parametrization that was judged has taken longer.
  return canonical(radical(*query.basis, budget)) != canonical(*query.basis);
}

// The size of the first block, or 0 for plain degrevlex.
std::size_t first_block(const PeerQuery& query) {
  const auto is_two_blocks = [&](std::size_t k) {
    const std::size_t rest = query.names.size() - k;
    return same_order(query.order, Order::blocks({Order::degrevlex(k), Order::degrevlex(rest)}));
  };
  const std::vector<std::size_t>& kept = query.kept;
  supported_if(!kept.empty(), "it must keep a variable");
  if (same_order(query.order.restricted(kept), Order::degrevlex(kept.size()))) {
    return query.problem.eliminate.size();
  }
  if (!query.eliminates() && !query.characteristic.is_zero()) {
    for (std::size_t k = 1; k < query.names.size(); ++k) {
      if (is_two_blocks(k)) return k;
    }
  }
  throw Unsupported("it has only degrevlex and, over a prime field, two blocks of degrevlex");
}

// Puts what msolve prints with these flags into $answer.
std::string run_with(const PeerQuery& query, const std::string& flags) {
  supported_if(query.characteristic.bits() <= 31, "characteristics end at 2^31");
  supported_if(query.degree <= 65535, "degrees are 16-bit numbers");
  std::string generators = query.generator_list();
  std::erase(generators, ' ');
  fill(generators, ",", ",\n");
  return "cat >/dev/fd/3 <<'END'\n" + query.name_list() + "\n" + query.characteristic.to_string() +
         "\n" + generators + "\nEND\nanswer=$(\"$msolve\"" + flags +
         " -f /dev/fd/3 </dev/null) || echo \"msolve failed with status $?\"\n";
}

std::string script(const PeerQuery& query, const Algorithm& algorithm) {
  const std::size_t block = first_block(query);
  // Over a prime field it also prints the elements that have eliminated variables.
  std::string eliminated = query.eliminated_list();
  fill(eliminated, ",", "|");
  const std::string filter = eliminated.empty() ? ""
                                                : R"( | sed -E 's/[^][,]*\b()" + eliminated +
                                                      R"()\b[^][,]*,?//g; s/,]/]/')";
  return run_with(query, " -g 2" + setting_flags(query) + algorithm.call +
                             (block == 0 ? "" : " -e " + std::to_string(block))) +
         "printf '%s' \"$answer\" | sed '/^#/d; s/^\\[/basis: [/; s/:$//' | tr -d '\\n'" + filter +
         "; echo\n";
}

// Both filters get the output on one line and without spaces. "[-1]:" says that there is no
// solution, and what opens with "[0," is a finite set of them. Anything else stays a remark.
const char* const boxes_filter = R"(sed -E 's/^\[-1\]:$/basis:/
/^\[0,\[[0-9]+,.*:$/{ s/^\[0,\[[0-9]+,//; s/[]:[]//g; s/^/basis: /; }')";

// The innermost lists are the variables, the linear form, w, w', and v for each variable but the
// last, which is t. Each v may have a divisor c after it, and its variable is -v/(c*w'). msolve may
// have permuted the variables, and added one of its own.
const char* const parametrization_filter = R"awk(awk -F '[' -v names=NAMES '
function polynomial(list,  c, n, k, sum) {
  n = split(list, c, ",")
  for (k = 1; k <= n; k++) sum = sum "+(" c[k] ")*t^" (k - 1)
  return "(0" sum ")"
}
!/^\[(0,.*|-1\]):$/ { print; next }
{
  for (k = 1; k <= NF; k++) if (split($k, part, "]") > 1) {
    inner[++lists] = part[1]
    divisor[lists] = part[3] ~ /^,-?[0-9]+$/ ? substr(part[3], 2) : 1
  }
  gsub(/\047/, "", inner[1])
  n = split(inner[1], used, ",")
  for (k = 1; k < n; k++) v[used[k]] = "-" polynomial(inner[k + 4]) "/(" divisor[k + 4] ")"
  v[used[n]] = "t*" polynomial(inner[4])
  line = lists == 1 ? "1, 1" : polynomial(inner[3]) ", " polynomial(inner[4])
  n = split(names, name, ",")
  for (k = 1; k <= n; k++) line = line ", " (lists == 1 ? 0 : v[name[k]])
  print "basis: " line
}')awk";

std::string solver_script(const PeerQuery& query, const Algorithm& offered) {
  std::string filter = offered.library;
  fill(filter, "NAMES", query.name_list());
  filter = R"(sed -E 's/^[^[]+\[/[/' | )" + filter;  // It may print a polynomial before its answer.
  const std::string flags = setting_flags(query) + offered.call;
  std::string run = run_with(query, flags);
  if (flags.find(" -c ") !=
      std::string::npos) {  // It may then quit on a system that is not generic.
    run = run_with(query, flags + " 2>/dev/fd/4") +
          "sed 's/> Computation failed </ quit as told /' /dev/fd/4\n";
  }
  return run + "printf '%s' \"$answer\" | tr -d ' \\n' | " + filter + "; echo\n";
}

// The arguments follow the generators in one list. msolve drops the zeros of that list before it
// counts, so a zero to be reduced is sent as another member of the ideal.
std::string offer_script(const PeerQuery& query, const Algorithm& offered) {
  const Polynomials generators = marked(query.problem.generators, query.order);
  supported_if(!generators.empty(), "it needs a generator that is not zero");
  if (!offered.library.empty()) return solver_script(query, offered);
  Algorithm call = offered;
  PeerQuery joined = query;
  if (offered.call == " -S") {
    supported_if(query.characteristic.bits() > 16, "it saturates only modulo 32-bit primes");
    supported_if(query.arguments.size() == 1 && !query.arguments[0].is_zero(),
                 "it saturates by one polynomial");
  } else {
    call.call += std::to_string(query.arguments.size());
    supported_if(first_block(query) == 0, "it reduces only for degrevlex");
  }
  for (const Polynomial& f : query.arguments)
    joined.problem.generators.push_back(f.is_zero() ? generators[0] : f);
  return script(joined, call);
}

// msolve opens its input several times, so a pipe will not do. An unlinked file leaves no litter.
// Versions before 0.9.5 have no flag for the seed.
std::string prelude(const Algorithm& /*algorithm*/) {
  return "msolve=${1:-msolve}\n"
         "seed=$(\"$msolve\" -h 2>&1 </dev/null | grep -q -e --random-seed && echo --random-seed "
         "1)\n"
         "input=$(mktemp) && exec 3>\"$input\" && rm \"$input\"\n"
         "errors=$(mktemp) && exec 4>\"$errors\" && rm \"$errors\"\n";
}

Peer description() {
  constexpr Promise reduced{Level::reduced, true};
  std::vector<Option> options;
  for (const auto& [option, flag] : flagged_options()) options.push_back(option);
  return {.name = "msolve",
          .packages = "",
          .program = "msolve",
          .command = {"sh", "-s", "msolve"},
          .extension = "sh",
          .comment = "# ",
          .end_of_comment = "",
          .usage = "sh FILE [PROGRAM]",
          .print_version = "echo \"version: $(\"$msolve\" -V)\"\n",
          .end_case = "echo 'end of case'\n",
          .quit = "",
          .errors = {"msolve failed"},
          .crashes = {"msolve failed with status 13"},
          .refusals = {"Number of generators not valid", "= quit as told ="},
          .algorithms = {{"f4", "F4, modular over Q", reduced, needs_nothing, ""},
                         {"dense", "F4 with partly dense matrices", reduced, needs_nothing, " -l 1",
                          "", "linear-algebra"},
                         {"probabilistic-dense", "F4 with random combinations of partly dense rows",
                          reduced, needs_nothing, " -l 42", "", "linear-algebra"},
                         {"probabilistic", "F4 with random combinations of sparse rows", reduced,
                          needs_nothing, " -l 44", "", "linear-algebra"},
                         {"few-pairs", "F4 with at most two pairs in a matrix", reduced,
                          needs_nothing, " -m 2", "", "max-pairs"},
                         {"rehash", "F4 that builds its hash table anew at each step", reduced,
                          needs_nothing, " -u 1", "", "rehash"},
                         {"small-table", "F4 from a hash table of 16 places", reduced,
                          needs_nothing, " -s 4", "", "hash-table"},
                         {"threads", "F4 on four threads", reduced, needs_nothing, " -t 4", "",
                          "threads"},
                         {"eliminate", "elimination", reduced, needs_elimination, ""}},
          .prelude = prelude,
          .script = script,
          .leaves_eliminated = true,
          .offers = {offer("normal-form", " -n ", needs_prime_field),
                     offer("saturation", " -S", needs_prime_field | needs_degrevlex),
                     offer("parametrization", " -P 2", needs_degrevlex, parametrization_filter),
                     offer("real-solutions", "", needs_degrevlex, boxes_filter)},
          .offer_script = offer_script,
          .options = options,
          .is_seeded = true,
          .is_probabilistic = is_probabilistic};
}

}  // namespace

}  // namespace gbref::msolve

gbref::Peer gbref::msolve_peer() { return msolve::description(); }
