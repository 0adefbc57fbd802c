// Runs examples/*.txt. An example is a line "@@" with its settings, the text, and a line "=>" with
// the problem or the claim that is read, or with "refused:" and a part of the message.
#include <gmock/gmock.h>

#include <filesystem>
#include <map>
#include <sstream>

#include "oracle/reader/input.hpp"
#include "oracle/reader/listing.hpp"
#include "oracle/reader/tests/second_reading.hpp"

namespace gbref {
namespace {

using Settings = std::map<std::string, std::string>;

// With `claim`, the other settings describe the problem; without, they are flags.
std::string outcome_of(const std::string& text, const Settings& settings) {
  Overrides flags;
  for (const auto& [key, value] : settings) {
    if (key == "variables" || key == "claim") flags.variables = split_names(value);
    if (key == "order") flags.order = read_order(Source{"order", value});
    if (key == "p") flags.field = Field(Integer::parse(value));
    if (key == "eliminate") flags.eliminate = split_names(value);
  }
  Remarks remarks;
  try {
    if (!settings.contains("claim")) {
      const Fixture fixture = read_input(decode("in", text), flags, remarks);
      EXPECT_NE(second_reading(fixture), SecondReading::differs) << text;
      return to_text(fixture.problem);
    }
    Stated unused;
    const Problem problem = read_arguments_as_fixture({"0"}, flags, remarks, unused).problem;
    const Stated stated{!settings.contains("inferred"), flags.order.has_value()};
    const Claim claim = read_claim(decode("in", text), problem, stated, remarks);
    return "[" +
           join(to_text(claim.elements, problem.variables, Order::lex(problem.variables.size())),
                ", ") +
           "]" + (claim.order ? " for " + to_text(*claim.order) : "");
  } catch (const BadInput& error) {
    return std::string("refused: ") + error.what();
  }
}

TEST(Examples, EachIsReadAsItsFileSays) {
  std::size_t count = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(GBREF_SOURCE_DIR "/oracle/reader/tests/examples")) {
    std::istringstream lines(read_source(entry.path().string()).text);
    Settings settings;
    std::string text;
    std::size_t number = 0;
    for (std::string line; ++number, std::getline(lines, line);) {
      if (line.starts_with("@@")) {
        settings.clear();
        text.clear();
        std::istringstream words(line.substr(2));
        for (std::string word; words >> word;)
          settings[word.substr(0, word.find('='))] = word.substr(word.find('=') + 1);
      } else if (line.starts_with("=> ")) {
        const std::string found = outcome_of(text, settings);
        const bool fits =
            line.starts_with("=> refused: ")
                ? found.starts_with("refused: ") && found.find(line.substr(12)) != std::string::npos
                : found == line.substr(3);
        EXPECT_TRUE(fits) << entry.path().filename().string() << ":" << number << "\n"
                          << text << line << "\nbut " << found;
        ++count;
      } else {
        text += line + "\n";
      }
    }
  }
  EXPECT_GE(count, 250);
}

}  // namespace
}  // namespace gbref
