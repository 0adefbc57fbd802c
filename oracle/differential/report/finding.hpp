// What a finding gives its reader: a way to see it again, with gbref or without.
#pragma once

#include "oracle/differential/report/report.hpp"

namespace gbref::differential {

// For each failure that is accounted for.
std::map<QueryKey, const Finding*> findings_by_query(const ImplementationReport& part);

// Whether it asks for the basis, and says nothing of options or earlier queries.
bool is_bare(const Query& query);

// A shell command that needs no file.
std::string replay_command(const Implementation& tested, const Failure& failure);

// The finding as a fixture, with the witness and the replay command in its note.
std::string finding_fixture(const Implementation& tested, const Finding& finding);

// For a wrong basis the certificate of the right one, and for an invalid walk its picture. Each is
// empty if it does not suit, or passes a fixed amount of work.
std::string certificate_for(const Finding& finding);
std::string picture_for(const Finding& finding);

struct Script {
  std::string file_name;
  std::string text;
};
// For a built-in peer, a script in its own language, headed by what it should print and what it
// did.
std::optional<Script> finding_script(const Implementation& tested, const Finding& finding);

// Whether a wrong answer needs certain seeds, of a method that a peer documents as probabilistic.
bool is_bad_luck(const Implementation& tested, const Finding& finding);

// The input, what failed, expected and actual, and the witness or what happened.
Rows failure_rows(const Failure& failure);
// The same for the smallest failure, and then what the fault needs and one original input.
Rows finding_rows(const Finding& finding);
// "wrong (s-pair), 12 failures, from generated/s1-000002-cyclic".
std::string finding_heading(const Finding& finding);
// "150 passed, 18 unsupported", with the number of cases if some had several queries.
std::string counts_text(const Tally& queries, const Tally& cases);
// What the failures share, how many steps were judged, and what is unexplained or was allowed.
std::vector<std::string> remarks_on(const ImplementationReport& part);
// A line for each operation, unless only bases were asked for.
std::vector<std::string> operation_counts(const ImplementationReport& part);
// Empty, or why the finding is not shrunk.
std::string caveat(const Finding& finding);

}  // namespace gbref::differential
