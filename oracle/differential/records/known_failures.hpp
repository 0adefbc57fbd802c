// The failures that a project has seen and lives with, so that CI stays green until one changes.
#pragma once

#include "oracle/differential/records/record.hpp"

namespace gbref {

struct Judgement;

struct KnownFailure {
  std::string implementation;
  std::string id;  // Of the case.
  Outcome outcome = Outcome::wrong;
  std::string note = {};
  // Of the problem, since one id names other problems under other flags. With none, any matches.
  std::string digest = {};
  // With no operation it may describe any query of the case, and with no reason any reason.
  std::optional<Operation> operation = {};
  std::string reason = {};
  // A case that is asked with other options is another test. With no digest either, any matches.
  Setting setting = {};
  std::size_t neighbour = 0;  // Likewise for each neighbour of the case, counted from 1.

  // Two queries of a case may fail in different ways, and then have an entry each.
  auto key() const {
    return std::tuple(implementation, id, digest, operation, outcome, reason, setting.key(),
                      neighbour);
  }
  bool is_for(const differential::Record& record) const {
    const bool takes_any = digest.empty() && !setting.is_chosen && neighbour == 0;
    return takes_any || (setting.key() == record.setting.key() && neighbour == record.neighbour);
  }
  bool describes(const auto& record) const {
    return outcome == record.outcome && (reason.empty() || reason == record.reason);
  }
  bool describes(const Judgement&) const;  // Only for older programs; see oracle/released/.
};
using KnownFailures = std::vector<KnownFailure>;

KnownFailures read_known_failures(const Source& source);
std::string known_failures_text(const KnownFailures& known);

namespace differential {

// The entries for that case, its problem, its setting and its operation, whatever they describe.
// Those that name the problem or the operation hide those that do not.
std::vector<const KnownFailure*> entries_for(const KnownFailures& known,
                                             const std::string& implementation,
                                             const Record& record);
// The one of them that describes the record, and so excuses it; or null.
const KnownFailure* excuse_for(const KnownFailures& known, const std::string& implementation,
                               const Record& record);

}  // namespace differential

}  // namespace gbref
