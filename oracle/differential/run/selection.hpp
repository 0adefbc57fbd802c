// Which cases a run tries: fixtures from files, and then generated ones.
#pragma once

#include "oracle/cases/generate.hpp"
#include "oracle/differential/protocol/supports.hpp"
#include "oracle/operations/query.hpp"

namespace gbref {

struct NumberedQuery {
  Query query;
  std::size_t repeat = 0;     // How many earlier queries of its case have this operation.
  std::size_t neighbour = 0;  // Which of the case's neighbours it is about, from 1.
};

struct Case {
  Fixture fixture;
  std::string family;
  std::string path = {};  // Of a user's file. The corpus and the generator check their own bases.
  std::vector<NumberedQuery> queries = {};  // If there are any, it is asked just these.
  std::string digest = {};  // Of the case that an earlier run had, if this is a part of that.
};

// With no path, no count, no time and no case, it is the shipped corpus.
struct Selection {
  std::vector<std::string> paths = {};
  std::uint64_t seed = 1;
  std::optional<std::size_t> count = {};
  std::optional<double> seconds = {};  // Generate for this long.
  CaseOptions generator = {};
  std::vector<std::string> tags = {};          // A case needs one of these, if there are any,
  std::vector<std::string> skipped_tags = {};  // and none of these. Its family counts as a tag.
  std::vector<Case> cases = {};                // These come first.
};

// What an implementation takes, so that generated cases can stay inside it.
struct Scope {
  Supports supports = {};
  std::function<bool(const Problem&, const Polynomials& basis)> takes = {};
  std::function<bool(const Fixture&)> takes_case = {};  // The same, by all that the case is asked.
  // Unless families are chosen, every second case and every stand-in is drawn from these.
  std::vector<std::string> families = {};
};

class Cases {
 public:
  // Reads every file now, so that a bad one stops the run before it begins.
  explicit Cases(Selection selection);

  std::size_t size() const { return files_.size() + generated_; }
  std::optional<double> seconds() const { return selection_.seconds; }
  bool is_generated(std::size_t position) const { return position >= files_.size(); }
  std::optional<Case> at(std::size_t position) const;  // Nothing if the tags leave it out.
  // A generated case outside the scope gives way to another. Those inside are the same for
  // everyone.
  std::optional<Case> at(std::size_t position, const Scope& scope) const;

  // Those of the operations asked that have a say in which cases are generated, and the families
  // that are aimed at them.
  std::vector<Operation> deciding(std::vector<Operation> asked) const;
  std::vector<std::string> aimed_families(const std::vector<Operation>& asked) const;

  // Whether it was chosen only for its tag `quick`, which must then hold for each query.
  bool is_chosen_as_quick(const Fixture& fixture) const;

  // It differs whenever the cases do.
  std::string description() const;

 private:
  Fixture generate(std::uint64_t k, const Scope& scope) const;

  Selection selection_;
  std::vector<Case> files_;
  std::size_t generated_ = 0;
};

}  // namespace gbref
