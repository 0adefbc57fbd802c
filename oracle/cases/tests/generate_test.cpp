#include <gmock/gmock.h>

#include <iostream>
#include <set>
#include <sstream>

#include "gbref/gbref.hpp"
#include "oracle/cases/families.hpp"
#include "oracle/cases/random.hpp"
#include "oracle/format/files.hpp"
#include "oracle/system/parallel.hpp"
#include "tools/checker/tests/judge.hpp"

namespace gbref {
namespace {

constexpr std::size_t corpus_size = 1200;

TEST(Random, IsSplitMix64) {
  // The published first outputs from the state 0.
  Random random(0, 0);
  EXPECT_EQ(random.next(), 0xe220a8397b1dcdaf);
  EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4);
}

TEST(Corpus, IsWhatTheGeneratorWrites) {
  const std::string folder = GBREF_SOURCE_DIR "/fixtures/";
  EXPECT_EQ(list_problem_files({folder + "generated"}).size(), corpus_size);
  std::size_t trivial = 0;
  std::set<std::string> families;
  for (std::size_t k = corpus_size; k-- > 0;) {
    const Fixture fixture = generate_case(1, k);
    ASSERT_EQ(read_source(folder + fixture.id + ".json").text, print_json(to_json(fixture)));
    trivial += fixture.basis->empty() || fixture.basis->front().is_constant() ? 1U : 0U;
    families.insert(fixture.tags.front());
  }
  EXPECT_LE(5 * trivial, corpus_size);
  EXPECT_EQ(families.size(), list_groups()[0].families.size());
}

// These are the six that cost the plain reference most.
TEST(Corpus, NeedsNoEngineAndSaysWhenItHadNone) {
  std::vector<std::string> unconfirmed;
  const CaseOptions options{.on_unconfirmed = [&](const auto& id) { unconfirmed.push_back(id); },
                            .work_to_confirm = 1};
  for (const std::uint64_t k : {6U, 175U, 598U, 759U, 1083U, 1146U}) {
    const Fixture fixture = generate_case(1, k, options);
    EXPECT_EQ(fixture.basis,
              load_fixture(GBREF_SOURCE_DIR "/fixtures/" + fixture.id + ".json").basis);
    EXPECT_THAT(unconfirmed, testing::Contains(fixture.id));
  }
}

TEST(Corpus, IsAcceptedByTheChecker) {
  const std::vector<std::string> paths = list_problem_files({GBREF_SOURCE_DIR "/fixtures"});
  std::size_t certified = 0;
  for (const std::string& path : paths) {
    const Fixture fixture = load_fixture(path);
    Budget budget(5000000);
    try {
      const Json certificate = certify(fixture.problem, budget);
      ASSERT_EQ(checker_verdict(certificate.dump()).second, "accepted") << path;
      EXPECT_EQ(certificate["basis"], to_json(fixture)["basis"]) << path;
      ++certified;
    } catch (const OutOfBudget&) {
      std::cout << fixture.id << ": the certificate is out of budget\n";
    } catch (const ExponentOverflow&) {
      std::cout << fixture.id << ": the certificate needs too large an exponent\n";
    }
  }
  std::cout << certified << " of " << paths.size() << " fixtures certified\n";
  EXPECT_GE(100 * certified, 95 * paths.size());
}

TEST(Generate, EveryFamilyHonoursTheOptions) {
  const FamilyGroup group = list_groups()[0];
  for (const FamilyInfo& family : group.families) {
    for (const std::size_t n : {1U, 2U, 5U}) {
      const CaseOptions options{.families = {family.name},
                                .field = Field(7),
                                .order = OrderSpec::deglex(),
                                .variables = n};
      const Fixture fixture = generate_case(3, n, options);
      EXPECT_EQ(fixture.tags.front(), family.name);
      EXPECT_EQ(fixture.problem.ring(), (Ring{Field(7), n})) << family.name;
      EXPECT_EQ(fixture.problem.order, OrderSpec::deglex()) << family.name;
      EXPECT_TRUE(verify(fixture.problem, fixture.basis.value()).ok()) << family.name;
    }
  }
}

TEST(Generate, DegreeAndSizeShapeTheCase) {
  const Problem problem =
      generate_case(1, 0, {.families = {"homogeneous"}, .field = Field(), .degree = 4, .size = 2})
          .problem;
  ASSERT_EQ(problem.generators.size(), 2);
  EXPECT_EQ(problem.generators[0].degree(), 4);
  EXPECT_EQ(generate_case(
                1, 0, {.families = {"sparse"}, .order = OrderSpec::weights({1, 2, 3, 4, 5}, {})})
                .problem.variables.size(),
            5);
}

TEST(Generate, TheConstructedLargeBasesAreWhatTheEngineFinds) {
  const FamilyGroup group = list_groups()[1];
  for (const FamilyInfo& family : group.families) {
    const Fixture fixture = generate_case(2, 0, {.families = {family.name}, .field = Field(32003)});
    EXPECT_EQ(fixture.tags, (std::vector<std::string>{family.name, "large"}));
    EXPECT_TRUE(canonical_basis(fixture.problem) == fixture.basis) << family.name;
  }
  EXPECT_EQ(generate_case(1, 0, {.families = {"large"}}).tags.back(), "large");
  EXPECT_THROW(generate_case(1, 0, {.families = {"large"}, .variables = 3}), BadInput);
}

TEST(Generate, WalksWalkAndMeetEveryTrap) {
  std::size_t long_enough = 0;
  std::size_t from_elsewhere = 0;
  std::set<std::string> tags;
  constexpr std::size_t count = 300;
  for (std::size_t k = 0; k < count; ++k) {
    const Fixture fixture = generate_case(2, k, {{"walks"}});
    const Problem& problem = fixture.problem;
    Budget budget;
    long_enough += solve(problem, {Method::generic}, budget).walk->length >= 3 ? 1U : 0U;
    const Order usual = Order::degrevlex(problem.variables.size());
    from_elsewhere += same_order(problem.start_order(), usual) ? 0U : 1U;
    tags.insert(fixture.tags.begin(), fixture.tags.end());
  }
  std::cout << long_enough << " take three steps or more, and " << from_elsewhere
            << " start elsewhere than degrevlex\n";
  EXPECT_GE(5 * long_enough, 4 * count);
  EXPECT_GE(2 * from_elsewhere, count);
  std::istringstream traps(walk_families().front().tags);
  for (std::string trap; traps >> trap;) EXPECT_TRUE(tags.contains(trap)) << trap;
}

TEST(Generate, CrossedCasesCoverEveryPairOfStresses) {
  const std::vector<std::vector<std::string>> axes = crossed_tags();
  std::set<std::pair<std::string, std::string>> missing;
  for (std::size_t i = 0; i < axes.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (const std::string& a : axes[i]) {
        for (const std::string& b : axes[j]) missing.emplace(a, b);
      }
    }
  }
  std::size_t k = 0;
  for (; k < 1000 && !missing.empty(); ++k) {
    const Fixture fixture = generate_case(1, k, {{"crossed"}});
    for (const std::string& a : fixture.tags) {
      for (const std::string& b : fixture.tags) missing.erase({a, b});
    }
    if (k % 10 != 0) continue;
    EXPECT_EQ(*fixture.basis, canonical_basis(fixture.problem)) << fixture.id;
  }
  std::cout << k << " cases cover every pair\n";
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST(Generate, EveryTagIsDeclared) {
  const std::vector<std::string> declared = generated_tags();
  std::set<std::string> given;
  for (const std::string& path : list_problem_files({GBREF_SOURCE_DIR "/fixtures/generated"})) {
    for (const std::string& tag : load_fixture(path).tags) given.insert(tag);
  }
  for (std::size_t k = 0; k < 200; ++k) {
    for (const std::string& tag : generate_case(3, k, {{"all"}}).tags) given.insert(tag);
  }
  for (const std::string& tag : declared) given.erase(tag);
  EXPECT_THAT(given, testing::IsEmpty());
}

TEST(Generate, KnowsTheNamedSystems) {
  const auto workload = [](const std::string& name) {
    return load_fixture(GBREF_SOURCE_DIR "/tools/dev/benchmark/workloads/" + name + ".json")
        .problem;
  };
  EXPECT_EQ(cyclic({Field(), 5}), workload("cyclic-5").generators);
  EXPECT_EQ(katsura({Field(), 6}), workload("katsura-5").generators);
}

TEST(Generate, RefusesWhatItCannotMake) {
  EXPECT_THROW(generate_case(1, 0, {.families = {"nothing"}}), BadInput);
  EXPECT_THROW(generate_case(1, 0, {.variables = 0}), BadInput);
  EXPECT_THROW(generate_case(1, 0, {.degree = 0}), BadInput);
  EXPECT_THROW(generate_case(1, 0, {.families = {"cyclic"}, .size = 7, .max_work = 1000}),
               OutOfBudget);
}

TEST(Parallel, KeepsTheSequenceUpToAnException) {
  std::vector<std::size_t> seen;
  const auto produce = [](std::size_t k) { return k < 500 ? k : throw BadInput("stop"); };
  EXPECT_THROW(for_each_in_order(
                   1000, 4, produce, [&](std::size_t k) { seen.push_back(k); }, [] {}),
               BadInput);
  EXPECT_EQ(seen.size(), 500);
  EXPECT_TRUE(std::ranges::is_sorted(seen));
}

}  // namespace
}  // namespace gbref
