// Both sides of `gbref test`, from C++; link gbref::differential.
#pragma once

#include "gbref/gbref.hpp"
#include "oracle/differential/protocol/protocol.hpp"
#include "oracle/differential/report/render.hpp"
#include "oracle/differential/run/runner.hpp"
#include "oracle/released/differential.hpp"

namespace gbref {

// An adapter: serve(std::cin, std::cout, {"mine", "1.0"}, my_basis) answers until the input ends.
// A Solver maps a Problem to Polynomials, and declines by throwing Unsupported.
void serve(std::istream& requests, std::ostream& replies, const Greeting& greeting,
           const Solver& solve);
// The same for the greeting's `operations`. A Responder maps a Query, which has an `operation`, a
// `problem` and `polynomials`, to the Json of the reply.
void serve_requests(std::istream& requests, std::ostream& replies, const Greeting& greeting,
                    const Responder& respond);

namespace differential {

// A trial: run_tests(Cases({.count = 100}), {.subject = {.command = "./adapter"}}). The observer,
// which may be left out, is told of each case. A Run has one Record for each query.
Run run_tests(const Cases& cases, const RunOptions& options, const Observer& observer);
// The report is ok() or has findings: make_report(run, {}) expects no failure, and one pass.
Report make_report(Run run, const KnownFailures& known, const Demands& demands);
// What `gbref test` prints, and what it writes with --out.
std::string report_text(const Report& report);
void write_report(const Report& report, const std::filesystem::path& folder);

}  // namespace differential

// The same four functions are in this namespace too, with a Run, a Report and an Observer that have
// one nested Record for each case. Request is another name for Query.

}  // namespace gbref
