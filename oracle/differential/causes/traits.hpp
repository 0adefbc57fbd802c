// What a query can have and a fault can need, such as a zero generator or a degree of at least 5.
#pragma once

#include "oracle/differential/records/record.hpp"

namespace gbref::differential {

// A fault that lies deep in a computation needs other sizes on each path to it, and passes by
// chance where one is smaller. So faults are told apart by the other traits that they need: their
// marks.
enum class TraitKind {
  size,
  mark,
  setting,  // A mark of the field or order. To change it may change the whole computation.
  detail,   // It sets no fault apart.
};

struct Trait {
  std::string name;
  TraitKind kind;
  std::string words;            // With # for the value.
  std::int64_t least = 1;       // A smaller value counts as none.
  std::int64_t remarkable = 0;  // From this value on, a size is a mark as well.
  bool is_common = false;       // So many queries have it that a fault may seem to need it.

  bool is_mark(const Integer& value) const {
    if (kind == TraitKind::size) return remarkable > 0 && value >= remarkable;
    return kind != TraitKind::detail;
  }
};

// Where one trait implies another, it comes first.
const std::vector<Trait>& all_traits();

Traits traits_of(const Query& query, const Polynomials& basis);
Traits traits_of(const Failure& failure);

// Zero for a trait that is absent.
Integer value_of(const Traits& traits, const std::string& name);
bool meets(const Traits& traits, const Traits& needs);
Traits in_common(const Traits& a, const Traits& b);
Traits marks_among(const Traits& traits);
Traits rare_marks_among(const Traits& traits);

// Entries of the value 0, which record what experiments have shown that a fault does not need.
inline const std::string any_field = "any field";
inline const std::string any_order = "any order";
inline const std::string any_coefficient = "any coefficient";

// Entries of the value 0 for what no query shows until it is asked again: that the fault needs its
// seed or a few others, that it needs some seeds, and that it needs earlier queries.
inline const std::string rare_seed = "needs this seed";
inline const std::string common_seed = "needs certain seeds, and this is one of many";
inline const std::string earlier_queries = "needs earlier queries in the same process";
Traits unseen_among(const Traits& needs);

// A query has these marks for each option that is off its default: one with the value, one without.
std::string option_mark(const std::string& name, const std::string& value = "");

std::vector<std::string> in_words(const Traits& needs);

}  // namespace gbref::differential
