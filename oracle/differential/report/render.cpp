#include "oracle/differential/report/render.hpp"

#include "oracle/differential/report/finding.hpp"
#include "oracle/format/files.hpp"

namespace gbref::differential {

namespace fs = std::filesystem;

void write_report(const Report& report, const fs::path& folder) {
  std::map<fs::path, std::string> files;
  const fs::path findings = folder / "findings";
  const fs::path certificates = folder / "certificates";  // Apart, since they are no fixtures.
  for (const ImplementationReport& part : report.implementations) {
    for (const Finding& finding : part.findings) {
      files[findings / (finding.id + ".json")] = finding_fixture(part.implementation, finding);
      if (!finding.picture.empty()) files[findings / (finding.id + ".svg")] = finding.picture;
      if (!finding.certificate.empty())
        files[certificates / (finding.id + ".json")] = finding.certificate;
      if (const auto script = finding_script(part.implementation, finding)) {
        files[findings / script->file_name] = script->text;
      }
    }
  }
  files[folder / "report.json"] = report_json(report);
  files[folder / "report.html"] = report_html(report);
  files[folder / "junit.xml"] = report_junit(report);
  for (const auto& [path, content] : files) write_file(path, content);

  std::error_code ignored;  // With no findings there may be no such folder.
  for (const fs::path& ours : {findings, certificates}) {
    for (const fs::directory_entry& entry : fs::directory_iterator(ours, ignored)) {
      const bool is_ours = entry.path().filename().string().starts_with("finding-");
      if (is_ours && !files.contains(entry.path())) fs::remove(entry.path(), ignored);
    }
  }
}

std::string printable_text(const std::string& text) {
  std::string result;
  for (std::size_t i = 0; i < text.size();) {
    const std::string character = text.substr(i, character_length(text, i));
    const bool is_control = (character < " " && character != "\n" && character != "\t") ||
                            (character >= "\x7f" && character < "\u00a0");
    const bool xml_forbids = character == "\xef\xbf\xbe" || character == "\xef\xbf\xbf";
    result += is_control || xml_forbids ? "?" : character;
    i += std::max<std::size_t>(character.size(), 1);
  }
  return result;
}

std::string markup_text(const std::string& text) {
  std::string result;
  for (const char c : printable_text(text)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      result += c;
    } else {
      result += "&#" + std::to_string(int{c}) + ";";
    }
  }
  return result;
}

}  // namespace gbref::differential
