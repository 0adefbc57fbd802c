#include "properties/audit.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <regex>
#include <set>

#include "oracle/format/files.hpp"
#include "ref/routes/race.hpp"

namespace gbref {

namespace {

bool is_an_audit() { return std::getenv("GBREF_AUDIT") != nullptr; }

RouteLog& routes_taken() {
  static RouteLog log;
  return log;
}

void collect_those_that_answered(const RouteLog& log, std::set<std::string_view>& names) {
  if (log.answers > 0) names.insert(log.name);
  for (const RouteLog& route : log.routes) collect_those_that_answered(route, names);
}

// Ends an audit of all the properties: each route that the sources name must have answered.
class Audit : public testing::Environment {
  void TearDown() override {
    const testing::UnitTest& tests = *testing::UnitTest::GetInstance();
    if (!is_an_audit() || tests.test_to_run_count() < tests.total_test_count()) return;
    std::set<std::string_view> answered;
    collect_those_that_answered(routes_taken(), answered);
    const std::regex naming(R"re((?:route|\bby)\(\s*"([a-z0-9-]+)")re");
    std::set<std::string> named;
    for (const char* folder : {"/ref/routes", "/oracle/verify"}) {
      for (const auto& file :
           std::filesystem::directory_iterator(GBREF_SOURCE_DIR + std::string(folder))) {
        if (!file.is_regular_file()) continue;
        const std::string text = read_source(file.path()).text;
        for (std::sregex_iterator match(text.begin(), text.end(), naming), end; match != end;
             ++match)
          named.insert(match->str(1));
      }
    }
    EXPECT_GE(named.size(), 20);
    for (const std::string& name : named)
      EXPECT_TRUE(answered.contains(name)) << name << " never answered";
  }
};

const testing::Environment* const the_audit = testing::AddGlobalTestEnvironment(new Audit);

}  // namespace

Budget budget_for_a_case(Work work) {
  if (!is_an_audit()) return Budget(work);
  Budget budget(4 * work);  // The low thresholds waste some.
  budget.audit();
  budget.log_routes_in(routes_taken());
  return budget;
}

}  // namespace gbref
