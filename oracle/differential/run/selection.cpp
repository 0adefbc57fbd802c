#include "oracle/differential/run/selection.hpp"

#include <set>

#include "oracle/cases/random.hpp"
#include "oracle/differential/records/record.hpp"
#include "oracle/differential/run/tags.hpp"
#include "oracle/format/files.hpp"
#include "oracle/format/print.hpp"
#include "oracle/operations/asking.hpp"
#include "oracle/reader/input.hpp"

namespace gbref {

namespace {

std::string describe(const CaseOptions& options) {
  std::string text;
  if (options.edition > 1) text += " of edition " + std::to_string(options.edition);
  if (!options.primes.empty()) text += ", unlucky for " + to_text(options.primes);
  if (!options.families.empty()) text += ", of " + join(options.families, " or ");
  if (options.field) text += ", over " + to_text(*options.field);
  if (options.order) text += ", for " + to_text(*options.order);
  if (options.start) text += ", from " + to_text(*options.start);
  return text;
}

}  // namespace

Cases::Cases(Selection selection) : selection_(std::move(selection)) {
  constexpr std::size_t endless = SIZE_MAX / 4;
  generated_ = std::min(selection_.count.value_or(selection_.seconds ? endless : 0), endless);
  try {
    if (generated_ > 0) generate_case(selection_.seed, 0, selection_.generator);
  } catch (const OutOfBudget&) {  // The call is only to have bad options refused now.
  }
  files_ = std::move(selection_.cases);
  const bool shipped =
      files_.empty() && selection_.paths.empty() && !selection_.count && !selection_.seconds;
  if (shipped) selection_.paths = {shipped_fixtures()};
  std::set<std::string> ids;
  KnownTags tags;
  for (const std::string& path : list_problem_files(selection_.paths)) {
    Fixture fixture = load_fixture(path);
    for (const StatedQuery& stated : fixture.expectations.queries)
      operations::read_query(stated, fixture.problem);
    // The steps that a fixture states are not asked for, so the start order may be another.
    const auto prepare = [&](Fixture& part) {
      if (part.basis) part.basis = canonical(*part.basis, part.problem.term_order());
      if (selection_.generator.start) part.problem.start = selection_.generator.start;
      Node(Json(), path).here([&] { return part.problem.start_order(); });
    };
    prepare(fixture);
    std::ranges::for_each(fixture.neighbours, prepare);
    tags.add(fixture);
    const std::string family = family_of(fixture);
    if (!ids.insert(fixture.id).second) fixture.id += " in " + path;
    files_.push_back({std::move(fixture), family, shipped ? "" : path});
  }
  tags.require(selection_.tags);
  tags.require(selection_.skipped_tags);
}

Fixture Cases::generate(std::uint64_t k, const Scope& scope) const {
  constexpr std::uint64_t stand_ins = 40;
  constexpr std::uint64_t stride = 1'000'000'000;  // Beyond any run's own cases.
  const CaseOptions& asked = selection_.generator;
  CaseOptions options = asked;
  if (asked.families.empty()) options.families = scope.families;
  const Supports& supports = scope.supports;
  const auto is_taken = [&](const Fixture& made) {
    return (!scope.takes || scope.takes(made.problem, *made.basis)) &&
           (!scope.takes_case || scope.takes_case(made));
  };
  const auto with_taken_neighbours = [&](Fixture made) {
    std::erase_if(made.neighbours, std::not_fn(is_taken));
    return made;
  };
  Fixture first = generate_case(selection_.seed, k, k % 2 == 0 ? asked : options);
  const bool is_hopeless = (asked.field && !supports.takes(*asked.field)) ||
                           (asked.order && !supports.takes(*asked.order));
  if (is_hopeless || is_taken(first)) return with_taken_neighbours(std::move(first));

  const std::vector<Field> fields = supports.some_fields();
  const std::vector<OrderSpec> orders = supports.some_orders();
  if (supports.homogeneous && asked.families.empty()) options.families = {"homogeneous", "forms"};
  Problem last = first.problem;
  for (std::uint64_t j = 1; j <= stand_ins; ++j) {
    // Whatever the last one was turned down for is fixed from now on.
    Random random(k, j);
    if (!supports.takes(last.field) && !fields.empty()) options.field = random.pick(fields);
    if (!supports.takes(last.order) && !orders.empty()) options.order = random.pick(orders);
    const Integer most = supports.max_variables.value_or(max_variables);
    if (most > 0 && most < 4 &&
        (!asked.order || asked.order->rows.size() + asked.order->sizes.size() == 0))
      options.variables = static_cast<std::size_t>(most.word());
    try {
      Fixture made = generate_case(selection_.seed, k + j * stride, options);
      if (is_taken(made)) return with_taken_neighbours(std::move(made));
      last = std::move(made.problem);
    } catch (const OutOfBudget&) {
      continue;
    } catch (const BadInput&) {  // Some families choose their own sizes.
      continue;
    }
  }
  return with_taken_neighbours(std::move(first));
}

std::optional<Case> Cases::at(std::size_t position) const { return at(position, {}); }

std::optional<Case> Cases::at(std::size_t position, const Scope& scope) const {
  Case chosen = is_generated(position) ? Case{generate(position - files_.size(), scope), ""}
                                       : files_[position];
  if (is_generated(position)) chosen.family = family_of(chosen.fixture);
  if (!is_wanted(chosen.fixture, selection_.tags, selection_.skipped_tags)) return std::nullopt;
  return chosen;
}

// Edition 1 is older than the operations that solve, so beside others they leave it as it was.
std::vector<Operation> Cases::deciding(std::vector<Operation> asked) const {
  const auto solves = [](Operation operation) {
    return std::ranges::count(operations::definition(operation).families, "solutions") > 0;
  };
  if (selection_.generator.edition == 1 && !std::ranges::all_of(asked, solves))
    std::erase_if(asked, solves);
  return asked;
}

// The default mix suits an operation that has no families. In edition 1 it then serves them all,
// and in edition 2 each operation has an equal share.
std::vector<std::string> Cases::aimed_families(const std::vector<Operation>& asked) const {
  constexpr std::size_t share = 12;
  std::vector<std::string> all;
  for (const Operation operation : deciding(asked)) {
    const operations::Definition& row = operations::definition(operation);
    std::vector<std::string> own = row.families;
    if (selection_.generator.edition == 1) {
      if (own.empty()) return {};
      all.insert(all.end(), own.begin(), own.end());
      continue;
    }
    own.insert(own.end(), row.wider_families.begin(), row.wider_families.end());
    if (own.empty()) own = {"default"};
    for (std::size_t i = 0; i < share; ++i) all.push_back(own[i % own.size()]);
  }
  return all;
}

bool Cases::is_chosen_as_quick(const Fixture& fixture) const {
  return is_wanted_as_quick(fixture, selection_.tags);
}

std::string Cases::description() const {
  std::vector<std::string> parts;
  if (!files_.empty()) {
    std::string contents;
    for (const Case& file : files_) contents += file.fixture.id + problems_text(file.fixture);
    parts.push_back(counted(files_.size(), "file") + " with digest " + digest_of(contents));
  }
  if (selection_.count || selection_.seconds) {
    parts.push_back((selection_.count ? counted(generated_, "case") : "cases for a fixed time") +
                    " from seed " + std::to_string(selection_.seed) +
                    describe(selection_.generator));
  }
  if (!selection_.tags.empty()) parts.push_back("tagged " + join(selection_.tags, " or "));
  if (!selection_.skipped_tags.empty()) {
    parts.push_back("not tagged " + join(selection_.skipped_tags, " or "));
  }
  return join(parts, "; ");
}

}  // namespace gbref
