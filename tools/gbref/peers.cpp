#include <nlohmann/json.hpp>

#include "oracle/differential/run/session.hpp"
#include "tools/gbref/shell/command.hpp"
#include "tools/gbref/shell/terminal.hpp"

namespace gbref::cli {

namespace {

std::optional<std::string> installed_version(const Peer& peer, const std::string& program) {
  try {
    return differential::Session({.peer = peer.name, .program = program}).greeting().version;
  } catch (const BadInput&) {
    return std::nullopt;
  }
}

std::string padded(std::string text, std::size_t width) {
  text.resize(std::max(text.size() + 1, width), ' ');
  return text;
}

std::string peer_text(const Peer& peer, const std::optional<std::string>& version) {
  std::string text = peer.name + " " + version.value_or("is missing: " + peer.remedy()) + "\n";
  for (const Algorithm& algorithm : peer.algorithms) {
    text += "  " + padded(peer.name + ":" + algorithm.name, 27) +
            padded(name_of(algorithm.promise.level), 10) + algorithm.description +
            (&algorithm == &peer.algorithms.front() ? " (the default)\n" : "\n");
  }
  return text + "  operations: " + names_of(choose_peer(peer.name).operations()) + "\n";
}

Json peer_json(const Peer& peer, const std::optional<std::string>& version) {
  Json algorithms = Json::array();
  for (const Algorithm& algorithm : peer.algorithms) {
    algorithms.push_back({{"name", algorithm.name},
                          {"description", algorithm.description},
                          {"level", name_of(algorithm.promise.level)},
                          {"any_scaling", algorithm.promise.any_scaling}});
  }
  std::vector<std::string> offered;
  for (const Operation operation : choose_peer(peer.name).operations())
    offered.push_back(name_of(operation));
  return {{"name", peer.name},
          {"installed", version.has_value()},
          {"version", version ? Json(*version) : Json()},
          {"packages", peer.packages},
          {"algorithms", algorithms},
          {"operations", offered}};
}

ExitStatus run_peers(const Arguments& arguments) {
  Json list = Json::array();
  const std::optional<std::string> name = arguments.text("--peer");
  const std::string program = arguments.text("--program").value_or("");
  if (!program.empty() && !name) throw BadInput("--program names the program of a --peer");
  for (const Peer& peer : name ? std::vector{choose_peer(*name).peer} : all_peers()) {
    const std::optional<std::string> version = installed_version(peer, program);
    list.push_back(peer_json(peer, version));
    if (!arguments.has("--json")) print(peer_text(peer, version));
  }
  if (arguments.has("--json")) print(Json{{"peers", list}});
  return ExitStatus::done;
}

}  // namespace

Command peers_command() {
  return {"peers",
          "List the built-in peers: versions, algorithms, and the level that each promises",
          "",
          0,
          {{"--peer", "NAME", "List only this one"},
           {"--program", "PATH", "Its program, as for test"},
           {"--json", "", "Print one JSON value"}},
          "gbref peers",
          run_peers};
}

}  // namespace gbref::cli
