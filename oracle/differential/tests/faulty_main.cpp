// gbref-faulty NAME serves one of the faulty implementations, or the ones called "sound"
// and "sound-walk".
#include <iostream>
#include <nlohmann/json.hpp>

#include "oracle/differential/tests/faults.hpp"
#include "oracle/differential/tests/faulty_walks.hpp"

int main(int argc, char** argv) {
  std::vector<gbref::Faulty> all = gbref::faulty_implementations();
  all.push_back({"sound", gbref::sound_implementation});
  for (const gbref::Faulty& one : all) {
    if (argc != 2 || one.name != argv[1]) continue;
    gbref::serve(std::cin, std::cout, {one.name, "1"}, one.solve);
    return 0;
  }
  std::vector<gbref::FaultyWalk> walks = gbref::faulty_walks();
  walks.push_back({"sound-walk", {}});
  for (const gbref::FaultyWalk& one : walks) {
    if (argc != 2 || one.name != argv[1]) continue;
    gbref::serve_requests(
        std::cin, std::cout,
        {.name = one.name, .version = "1", .operations = {gbref::Operation::walk}},
        [&](const gbref::Query& query) {
          return to_json(attempt_walk(one.name, query.problem).walk, query.problem);
        });
    return 0;
  }
  std::cerr << "usage: gbref-faulty NAME, with one of\n";
  for (const gbref::Faulty& one : all) std::cerr << "  " << one.name << "\n";
  for (const gbref::FaultyWalk& one : walks) std::cerr << "  " << one.name << "\n";
  return 2;
}
