#include "oracle/differential/peers/peer.hpp"

#include "oracle/operations/definition.hpp"

namespace gbref {

namespace {

template <typename Named>
const Named& find_named(const std::vector<Named>& choices, const std::string& name,
                        const std::string& what) {
  std::vector<std::string> names;
  for (const Named& choice : choices) {
    if (choice.name == name) return choice;
    names.push_back(choice.name);
  }
  throw BadInput("there is no " + what + " " + quote(name) + "; choose from " + join(names, ", "));
}

// Leaves nothing that could end a comment in any of the peers' languages.
std::string comment_text(std::string text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool delimits =
        i > 0 && (text.compare(i - 1, 2, "*/") == 0 || text.compare(i - 1, 2, "/*") == 0);
    if (text[i] < ' ' || text[i] > '~' || text[i] == '\\' || delimits) text[i] = '?';
  }
  return text;
}

void require_needs(const PeerQuery& query, const Algorithm& used) {
  const auto needs = [&](Needs need) { return (used.needs & need) != 0; };
  const bool rational = query.characteristic.is_zero();
  supported_if(query.eliminates() == needs(needs_elimination),
               query.eliminates() ? "it does not eliminate" : "there is nothing to eliminate");
  supported_if(query.problem.grading.empty() || needs(takes_gradings),
               "it takes only the standard grading");
  supported_if(rational || !needs(needs_rationals), "it works over Q only");
  supported_if(!rational || !needs(needs_prime_field), "it works over prime fields only");
  supported_if(query.homogeneous || !needs(needs_homogeneous), "it needs homogeneous generators");
  supported_if(query.zero_dimensional.value_or(true) || !needs(needs_zero_dimensional),
               "it needs a zero-dimensional ideal");
  // An empty list is written as "0", which would be one item too many.
  using operations::Form;
  const Form form = operations::definition(query.operation).form;
  supported_if(form != Form::sequence || !query.arguments.empty(), "the list is empty");
  supported_if(form != Form::combinations || !query.problem.generators.empty(),
               "the list is empty");
  supported_if(form != Form::series || query.weighted_degree({query.problem.grading}) <= 32767,
               "its series are dense lists");
}

}  // namespace

std::vector<Peer> all_peers() {
  return {singular_peer(), macaulay2_peer(), sympy_peer(), giac_peer(),
          maxima_peer(),   msolve_peer(),    flint_peer(), mathicgb_peer()};
}

void Peer::use_program(const std::string& path) {
  std::ranges::replace(command, std::string(program), path);
  std::erase(command, "-I");  // Someone who names a Python means its PYTHONPATH too.
  program = path;
}

PeerChoice choose_peer(const std::string& name) {
  const std::size_t colon = name.find(':');
  const Peer peer = find_named(all_peers(), name.substr(0, colon), "peer");
  if (colon == std::string::npos) return {peer, peer.algorithms.front()};
  return {peer, find_named(peer.algorithms, name.substr(colon + 1), peer.name + " algorithm")};
}

Algorithm offer(const std::string& operation, std::string call, unsigned needs,
                std::string before) {
  return {name_of(named<Operation>(operation)),
          "",
          {Level::groebner, true},
          needs,
          std::move(call),
          std::move(before)};
}

PeerQuery fitted(PeerQuery query, const Algorithm& algorithm) {
  require_needs(query, algorithm);
  if ((algorithm.needs & needs_degrevlex) != 0) {
    query.problem.order = OrderSpec::degrevlex();
    query.order = query.problem.term_order();
  }
  return query;
}

std::vector<Operation> PeerChoice::operations() const {
  std::vector<Operation> offered{default_operation};
  if (algorithm.name != peer.algorithms.front().name) return offered;
  for (const Algorithm& other : peer.offers) offered.push_back(named<Operation>(other.name));
  return offered;
}

std::vector<Option> PeerChoice::options() const {
  std::vector<Option> free = peer.options;
  std::erase_if(free, [&](const Option& option) { return option.name == algorithm.fixes; });
  return free;
}

const Algorithm& PeerChoice::algorithm_for(const PeerQuery& query) const {
  supported_if(std::ranges::count(operations(), query.operation) > 0,
               "it does not offer that operation");
  const bool hands_over = query.eliminates() && algorithm.name == peer.algorithms.front().name &&
                          std::ranges::count(peer.algorithms, "eliminate", &Algorithm::name) > 0;
  const Algorithm& used =
      query.operation != default_operation
          ? *std::ranges::find(peer.offers, name_of(query.operation), &Algorithm::name)
      : hands_over ? *std::ranges::find(peer.algorithms, "eliminate", &Algorithm::name)
                   : algorithm;
  require_needs(query, used);
  return used;
}

std::string PeerChoice::script(const PeerQuery& query) const {
  const Algorithm& used = algorithm_for(query);
  if (query.operation == default_operation) return peer.script(query, used);
  return peer.offer_script(fitted(query, used), used);
}

std::string standalone_script(const PeerChoice& choice, const PeerQuery& query,
                              const std::vector<std::string>& remarks) {
  const Peer& peer = choice.peer;
  const Algorithm& algorithm =
      query.operation == default_operation ? choice.algorithm_for(query) : choice.algorithm;
  std::string opening;
  for (const std::string& remark : remarks) {
    opening += peer.comment + comment_text(remark) + peer.end_of_comment + "\n";
  }
  opening += peer.comment + "Run: " + peer.usage + peer.end_of_comment + "\n";
  std::string script = opening + peer.prelude(algorithm);
  for (const Query& earlier : query.after)
    script += choice.script(PeerQuery(earlier)) + peer.end_case;
  return script + choice.script(query) + peer.quit;
}

}  // namespace gbref
