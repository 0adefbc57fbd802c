// Finds the ideal whose basis a script asks for, and never runs it. There is one rule for every
// language. A statement is understood completely, or else it is passed over, and all that it could
// change becomes unknown. The script is refused if the call for a basis needs what is unknown.
// With no such call it is about its only ideal, and may do no more with that than look at it.
#pragma once

#include <map>
#include <set>

#include "oracle/parse/polynomial.hpp"
#include "oracle/reader/script/grammar.hpp"
#include "oracle/reader/script/ordering.hpp"

namespace gbref::reading {

using Kind = Value::Kind;

class Script {
 public:
  Script(Excerpt text, const Grammar& grammar, const Context& context);
  Script(const Script&) = delete;  // Values hold views into its text.

  Reading read();
  // What the script states of the ring, as far as it can be followed.
  Overrides stated_ring();

  // What a system's own file builds on.
  const Excerpt& text() const { return text_; }
  const Grammar& grammar() const { return grammar_; }
  const Context& context() const { return context_; }
  bool has_asked() const { return asked_.has_value(); }
  std::optional<Call> call(View text) const { return call_in(text, grammar_); }
  // These fail if the ring, or the name's value, is unknown. Each is null if there is none.
  const SharedSetting& ring() const;
  Value* find(View name);
  bool is(View name, Kind kind) const;
  bool is_symbol(View name) const { return symbols_.contains(name); }

  [[noreturn]] void fail(View part, const std::string& cause) const { text_.fail(part, cause); }
  [[noreturn]] void unsupported(View part, const std::string& what) const;
  [[noreturn]] void unsupported_field(View part) const;
  void note(View part, const std::string& text);
  // Fails unless the call has so many arguments, and no other options than these.
  void expect(const Call& call, std::size_t least, std::size_t most, View options = {}) const;

  Value evaluate(View text);
  Value evaluate(View text, Kind kind);
  Value list(View place, const Views& parts);
  Integer integer(View text) { return integer(evaluate(text)); }
  std::size_t count(View text);  // Of variables.
  Vector integers(const Value& list);
  Vector integers(View text) { return integers(evaluate(text)); }
  Names variables(const Value& list) const;
  SharedSetting ring_in(View text) { return evaluate(text, Kind::ring).ring; }
  Setting over(View field) { return *evaluate(field, Kind::field).ring; }
  Setting order(View text) { return *evaluate(text, Kind::order).ring; }
  View string(View text) { return evaluate(text, Kind::string).place; }

  Field field(View characteristic);
  Value variable(View place, const std::string& name, SharedSetting ring = {});
  Value variables_of(View place, const Names& names, const SharedSetting& ring = {});
  // Makes it the current ring. With `binds`, its variables get their own names.
  Value declare_ring(View place, Setting setting, bool binds = true);
  Value use_ring(View place, const SharedSetting& ring, bool binds = true);
  // The order that compares by each of these in turn, on its own variables.
  Value product_of_orders(View place, const std::vector<Value>& orders);
  // Of polynomials, and of the generators of lists and ideals.
  Value ideal(Value generators, SharedSetting ring = {});
  Value ideal(const Call& call, SharedSetting ring = {});  // Its first argument may be the ring.
  Value ideal(View text);
  // The ideal, in its own ring but for what `changes` states.
  Value in_ring(Value ideal, const Setting& changes) const;
  // The ideal or polynomial in a ring over the same field, in which its variables have their names.
  Value moved(View place, Value value, const SharedSetting& ring) const;
  // Notes that the script asks for this ideal's basis.
  Value ask(View place, Value ideal);

  // To a name, or to a list of them.
  void assign(View target, Value value);
  void bind(View name, Value value) { names_[std::string(name)] = std::move(value); }
  void forget(View name);
  void reset();
  // From now on, to give the name a value changes those that were made with it.
  void add_symbol(View name) { symbols_.emplace(name); }

 private:
  class Effects;
  struct Nesting;
  class Speller;
  using NameSet = std::set<std::string, std::less<>>;

  void follow(View statement);
  void understand(View statement);
  void pass_over(View statement, const SyntaxError& why);
  std::optional<Value> field_in(View text);
  std::optional<Value> sum_of_ideals(View text);
  std::optional<Value> passed_on(const Call& call);
  Value polynomial(View text);
  Integer integer(const Value& value);
  void add_generators(Value& ideal, Value part) const;
  void merge_ring(SharedSetting& ring, const SharedSetting& other, View place) const;
  void spend(View place, std::size_t bytes);
  Value the_ideal();
  void judge_operand(View text, bool is_subject, const Value& ideal);
  Value only_looked_at(Value ideal);

  Excerpt text_;
  const Grammar& grammar_;
  const Context& context_;
  PolynomialReader numbers_;
  std::size_t allowance_;  // For copies of values, which names could multiply without end.
  std::size_t depth_ = 0;

  std::map<std::string, Value, std::less<>> names_;
  NameSet shared_;   // Names of lists that may have other names too.
  NameSet unused_;   // Names of ideals, lists and orders.
  NameSet symbols_;  // Names that were used with no declaration.
  std::vector<Field> fields_;
  SharedSetting ring_;
  std::optional<SyntaxError> lost_;  // Why the ring is unknown, and so are undefined names.
  std::optional<Value> asked_;
  std::optional<SyntaxError> doubt_;  // The first that was passed over and could give an ideal.
  std::vector<Call> looks_;           // Calls that were passed over, and change nothing.
  std::set<const char*> uses_;  // Where what was passed over could make something of an ideal.
  std::vector<Note> notes_;
};

// Counts calls within calls.
struct Script::Nesting {
  Nesting(Script& script, View place) : depth(script.depth_) {
    if (depth >= 24) script.fail(place, "calls and lists pass the limit of 24 within one another");
    ++depth;
  }
  ~Nesting() { --depth; }
  std::size_t& depth;
};

inline Value with_setting(Kind kind, View place, Setting setting) {
  return {kind, place, std::make_shared<Setting>(std::move(setting))};
}

inline Setting setting_of(const Value& value) { return value.ring ? *value.ring : Setting(); }

// x1, x2, … or x[1], x[2], …; at most one more than there may be variables.
Names numbered_names(View open, std::size_t first, std::size_t last, View close = {});
// a, b, …, d; none unless both are letters of one case.
Names letters_between(View first, View last);

}  // namespace gbref::reading
