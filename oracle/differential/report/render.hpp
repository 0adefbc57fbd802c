// A report in its four forms, and as a folder.
#pragma once

#include <filesystem>

#include "oracle/differential/report/report.hpp"

namespace gbref::differential {

std::string report_text(const Report& report);
std::string report_json(const Report& report);
std::string report_junit(const Report& report);
std::string report_html(const Report& report);  // One page that loads nothing else.

// Writes report.json, report.html and junit.xml, and replaces findings/ and certificates/.
void write_report(const Report& report, const std::filesystem::path& folder);

// Text from outside, with whatever is not valid UTF-8, or would steer a terminal, replaced by '?'.
std::string printable_text(const std::string& text);
// The same, as content or an attribute's value in XML or HTML.
std::string markup_text(const std::string& text);

}  // namespace gbref::differential
