#include "oracle/differential/run/conversation.hpp"

#include <sstream>

#include "oracle/differential/protocol/protocol.hpp"
#include "oracle/operations/forms/forms.hpp"

namespace gbref::differential {

namespace {

constexpr std::size_t max_remarks = 2000;  // Bytes of a program's own words that are kept.

std::string trimmed(const std::string& text, const char* unwanted = " \t\r\n") {
  const std::size_t begin = text.find_first_not_of(unwanted);
  if (begin == std::string::npos) return "";
  return text.substr(begin, text.find_last_not_of(unwanted) + 1 - begin);
}

std::size_t place_of_sanitizer_report(const std::string& text) {
  return std::min(text.find("Sanitizer: "), text.find(": runtime error: "));
}

std::string with_remarks(const std::string& what, const std::string& remarks) {
  const std::string text = trimmed(remarks);
  if (text.empty()) return what;
  // The last words say most, except in a sanitizer's report.
  const std::size_t report = place_of_sanitizer_report(text);
  const std::size_t begin = report != std::string::npos
                                ? text.rfind('\n', report) + 1
                                : text.size() - std::min(text.size(), max_remarks);
  return what + "\n" + text.substr(begin, max_remarks);
}

// What it means that no line came.
Reply silence(Child& child, Child::Wait wait, const std::string& remarks = "") {
  if (wait == Child::Wait::flood)
    return {Ending::flood, "it wrote 64 MiB without ending its reply"};
  Reply reply{Ending::timeout, "it gave no reply in time"};
  if (wait == Child::Wait::closed) {
    const bool ended = child.await_exit(deadline_in(1)) == Child::Wait::done;
    reply = {Ending::died, ended ? "it " + child.stop().description() : "it closed its output"};
  }
  const std::string rest = child.take_output();
  if (!rest.empty()) reply.detail += ", after the unfinished line " + quote(rest);
  reply.detail = with_remarks(reply.detail, remarks + child.take_errors());
  return reply;
}

bool mentions(const std::string& text, const std::vector<std::string>& marks) {
  return std::ranges::any_of(
      marks, [&](const std::string& mark) { return text.find(mark) != std::string::npos; });
}

// Some interpreters repeat their input, one of them after a prompt such as "12>> ".
bool is_echo(const std::string& line, const std::string& sent) {
  const std::size_t prompt = line.find(">>");
  return (prompt != std::string::npos && line.find_first_not_of("0123456789") == prompt) ||
         sent.find(line) != std::string::npos;
}

// Runs a script, and returns as the answer the text that it printed after the prefix.
Reply run_script(Child& child, const Peer& peer, const std::string& script, std::string_view prefix,
                 double seconds) {
  const std::string sent = script + peer.end_case;
  child.send(sent);
  const Deadline deadline = deadline_in(seconds);
  std::vector<std::string> answers;
  std::string remarks;
  std::size_t received = 0;
  for (std::string line;;) {
    const Child::Wait wait = child.read_line(line, std::min(deadline, deadline_in(0.1)));
    if (wait == Child::Wait::timeout) {
      // A peer that catches a fatal signal may go on to wait for ever. That is still a crash.
      remarks += child.take_errors();
      if (mentions(remarks, peer.crashes))
        return {Ending::died, with_remarks("it crashed", remarks)};
      if (std::chrono::steady_clock::now() < deadline) continue;
    }
    if (wait != Child::Wait::done) return silence(child, wait, remarks);
    received += line.size() + 1;
    if (received > Child::max_output) return silence(child, Child::Wait::flood);
    const std::string bare = trimmed(line, " \r\"");
    if (bare == "end of case") break;
    if (bare.starts_with(prefix)) {
      answers.push_back(bare.substr(prefix.size()));
    } else if (!is_echo(line, sent)) {
      remarks += line + "\n";
    }
  }
  remarks += child.take_errors();
  for (const std::string& words : peer.harmless) gbref::fill(remarks, words, "");
  // Giac puts an error where the answer would be.
  if (!answers.empty() && mentions(answers[0], peer.errors)) remarks += answers[0];
  const bool failed = answers.size() != 1 || mentions(remarks, peer.errors);
  if (mentions(remarks, peer.crashes) ||
      (failed && place_of_sanitizer_report(remarks) != std::string::npos))
    return {Ending::died, with_remarks("it crashed", remarks)};
  if (!failed) return {Ending::answer, "", std::make_shared<const Json>(answers[0])};
  if (mentions(remarks, peer.refusals)) return {Ending::unsupported, "it reports a passed limit"};
  return {Ending::error, with_remarks(reported_error, remarks)};
}

// "[f, g]", "{f, g}" or "f,g".
std::vector<std::string> split_list(const std::string& text) {
  std::istringstream items(trimmed(text, " []{}"));
  std::vector<std::string> list;
  for (std::string item; std::getline(items, item, ',');) list.push_back(trimmed(item));
  return list;
}

}  // namespace

Greeting greet_command(Child& child, double seconds) {
  std::string line;
  const Child::Wait wait = child.read_line(line, deadline_in(seconds));
  if (wait == Child::Wait::done) return read_greeting(line);
  throw BadInput(R"(no greeting such as {"protocol": 1, "name": "mine", "version": "0.3"} came: )" +
                 silence(child, wait).detail);
}

Greeting greet_peer(Child& child, const PeerChoice& choice, double seconds) {
  const Peer& peer = choice.peer;
  const std::string script = peer.prelude(choice.algorithm) + peer.print_version;
  const Reply reply = run_script(child, peer, script, "version:", seconds);
  if (reply.ending != Ending::answer) throw BadInput(reply.detail);
  return {.name = choice.name(),
          .version = trimmed(reply.answer->get<std::string>()),
          .promise = choice.algorithm.promise,
          .operations = choice.operations(),
          .options = choice.options(),
          .seeded = peer.is_seeded};
}

Reply ask_command(Child& child, std::size_t id, const Query& query, const Greeting& greeting,
                  double seconds) {
  child.send(request_line(id, query, greeting));
  std::string line;
  const Child::Wait wait = child.read_line(line, deadline_in(seconds));
  if (wait != Child::Wait::done) return silence(child, wait);
  const std::string remarks = child.take_errors();
  try {
    Reply reply = read_reply(line, id, query.operation);
    const std::string extra = child.take_output();
    if (!extra.empty()) throw BadInput("after the reply it wrote " + quote(extra));
    reply.detail = abridged(reply.detail, max_remarks);
    return reply;
  } catch (const BadInput& error) {
    return {Ending::noise, with_remarks(error.what(), remarks)};
  }
}

Reply ask_peer(Child& child, const Peer& peer, const std::string& script, const Query& query,
               double seconds) {
  Reply reply = run_script(child, peer, script, answer_prefix, seconds);
  if (reply.ending != Ending::answer) return reply;
  const std::vector<std::string> items = split_list(reply.answer->get<std::string>());
  reply.answer = std::make_shared<const Json>(operations::answer_from_items(items, query));
  return reply;
}

}  // namespace gbref::differential
