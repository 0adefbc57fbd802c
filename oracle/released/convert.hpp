// Between the released records and those of gbref::differential. There and back loses nothing.
#pragma once

#include "oracle/released/records.hpp"

namespace gbref::released {

differential::Failure flat(const Evidence& evidence);
differential::Record flat_part(const Record& record);  // Without its other queries.
std::vector<differential::Record> flat(std::span<const Record> cases);
differential::Run flat(const Run& run);

Record nested_part(const differential::Record& record);
// One for each operation of a case, and in it the gravest of that operation's queries.
std::vector<Record> nested_parts(differential::CaseRecords records);
Record nested_case(differential::CaseRecords records);
std::vector<Record> nested(const std::vector<differential::Record>& records);
Run nested(const differential::Run& run);

}  // namespace gbref::released
