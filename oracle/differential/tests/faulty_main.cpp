// gbref-faulty NAME… serves an implementation with those faults planted, or with none for the names
// "sound" and "sound-walk". It offers the operations in which they lie. With no name it lists them.
// A fault of wider/ is planted alone, and is not listed.
#include <iostream>
#include <nlohmann/json.hpp>
#include <set>

#include "oracle/differential/tests/faults.hpp"
#include "oracle/differential/tests/faulty_walks.hpp"
#include "oracle/differential/tests/wider/faults.hpp"

int main(int argc, char** argv) {
  using namespace gbref;
  const std::vector<std::string> names(argv + 1, argv + argc);
  for (const WiderFault& fault : wider_faults()) {
    if (names != std::vector{fault.name}) continue;
    serve_with(fault);
    return 0;
  }
  std::set<std::string> unknown(names.begin(), names.end());
  std::set<Operation> offered;
  const auto is_planted = [&](const std::string& name, Operation operation) {
    if (names.empty() && !name.starts_with("sound"))
      std::cout << name << " " << name_of(operation) << "\n";
    if (unknown.erase(name) == 0) return false;
    offered.insert(operation);
    return true;
  };
  std::vector<Fault> faults;
  for (const Fault& fault : all_faults()) {
    if (is_planted(fault.name,
                   fault.saturate != nullptr ? Operation::saturation : Operation::basis))
      faults.push_back(fault);
  }
  std::string walk;
  for (const FaultyWalk& one : faulty_walks()) {
    if (is_planted(one.name, Operation::walk)) walk = one.name;
  }
  is_planted("sound", Operation::basis);
  is_planted("sound-walk", Operation::walk);
  if (!unknown.empty()) std::cerr << "no fault is called " << *unknown.begin() << "\n";
  if (!unknown.empty() || names.empty()) return names.empty() ? 0 : 2;

  const Greeting greeting{
      .name = join(names, "+"), .version = "1", .operations = {offered.begin(), offered.end()}};
  serve_requests(std::cin, std::cout, greeting, [&](const Query& query) {
    const Problem& problem = query.problem;
    if (query.operation == Operation::walk)
      return to_json(attempt_walk(walk, problem).walk, problem);
    const bool is_basis = query.operation == Operation::basis;
    const Polynomials list =
        is_basis ? faulty_basis(problem, faults) : faulty_saturation(query, faults);
    return Json{{is_basis ? "basis" : "generators",
                 to_text(list, problem.variables, problem.term_order())}};
  });
  return 0;
}
