// The values of a script: lists, ideals, rings, and the numbers that describe them.
#include "oracle/reader/script/script.hpp"

#include "oracle/format/limits.hpp"

namespace gbref::reading {

namespace {

std::size_t weight_of(const Value& value) {
  std::size_t weight = value.text.text.size() + sizeof(Jump) * value.text.jumps.size();
  if (value.kind == Kind::string || value.kind == Kind::other) weight += value.place.size();
  for (const Value& item : value.items) weight += 64 + weight_of(item);
  return weight;
}

std::size_t depth_of(const Value& value) {
  std::size_t depth = 0;
  for (const Value& item : value.items) depth = std::max(depth, 1 + depth_of(item));
  return depth;
}

const char* name_of_kind(Kind kind) {
  constexpr const char* names[] = {"a value",  "a polynomial", "a string", "a list",
                                   "an ideal", "a field",      "a ring",   "an order"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace

void Script::spend(View place, std::size_t bytes) {
  if (bytes > allowance_)
    fail(place, "writing out the script's names passes the limit on its size");
  allowance_ -= bytes;
}

const SharedSetting& Script::ring() const {
  if (lost_) throw SyntaxError(*lost_);
  return ring_;
}

Value* Script::find(View name) {
  const auto found = names_.find(name);
  if (found == names_.end()) return nullptr;
  Value& value = found->second;
  if (value.kind == Kind::unknown) throw SyntaxError(value.text.offset, value.text.text);
  return &value;
}

bool Script::is(View name, Kind kind) const {
  const auto found = names_.find(name);
  return found != names_.end() && found->second.kind == kind;
}

Value Script::list(View place, const Views& parts) {
  Value result{Kind::list, place};
  result.items.reserve(parts.size());
  for (const View part : parts) result.items.push_back(evaluate(part));
  if (depth_of(result) > 4) unsupported(place, "a list of lists this deep");
  // A set has a sequence of its own, and a list within may stand for several items.
  result.is_ordered = depth_of(result) < 2 && !(place.starts_with('{') && grammar_.lists[0] == '[');
  return result;
}

std::optional<Value> Script::field_in(View text) {
  const View word = leading_word(text);
  View rest = trimmed(after(text, word));
  if (names_.contains(word)) return std::nullopt;
  if (is_among(word, words::rationals) && made_of(rest, "() "))
    return with_setting(Kind::field, text, {Field()});
  const std::optional<Call> found = is_among(word, words::finite) ? call(text) : std::nullopt;
  if (!found && (word != "ZZ" || !take(rest, "/"))) return std::nullopt;
  if (found ? found->name != word || found->arguments.size() != 1
            : contains_any(rest.substr(0, rest.find('(')), "+-"))
    unsupported_field(text);
  if (found) expect(*found, 1, 1, "symmetric");
  const Field finite = field(found ? found->arguments[0] : rest);
  if (finite == Field()) unsupported_field(text);
  return with_setting(Kind::field, text, {finite});
}

std::optional<Value> Script::sum_of_ideals(View text) {
  const std::size_t sign = std::min(find_outside(text, "+"), find_outside(text, "*"));
  if (sign == npos) return std::nullopt;
  const View first = trimmed(text.substr(0, sign));
  if (find(first) != nullptr ? !is(first, Kind::ideal) : !has_any_word(first, "ideal Ideal"))
    return std::nullopt;
  if (text[sign] == '*') unsupported(text, "the product " + quote(text));
  Value parts = list(text, split(text, "+"));
  for (const Value& part : parts.items) {
    if (part.kind != Kind::ideal) unsupported(text, "adding " + quote(part.place) + " to an ideal");
  }
  return ideal(std::move(parts));
}

std::optional<Value> Script::passed_on(const Call& call) {
  if (call.receiver.empty() && find(call.name) != nullptr) return std::nullopt;
  Views operands = call.arguments;
  if (!call.receiver.empty()) operands.insert(operands.begin(), call.receiver);
  if (is_among(call.name, words::passes) && operands.size() == 1 && call.options.empty()) {
    Value value = evaluate(operands[0]);
    if (value.kind == Kind::ring)
      return variables_of(call.whole, value.ring->variables, value.ring);
    if (value.kind == Kind::ideal || value.kind == Kind::list ||
        is_among(call.name, grammar_.groups))
      return value;
  }
  // Without a ring, Macaulay2's x y is more likely a product.
  const bool applied = grammar_.applies && (ring_ || call.name.size() > 1);
  if (applied || !call.receiver.empty()) unsupported(call.name, "the call of " + quote(call.name));
  return std::nullopt;
}

Value Script::evaluate(View text) {
  const Nesting nesting(*this, text);
  text = trimmed(text);
  if (text.empty()) fail(text, "expected a value here");
  if (const Value* value = find(text)) {
    unused_.erase(std::string(text));
    spend(text, weight_of(*value));
    return *value;
  }
  find(leading_word(text));  // Even a system's own word may have been given another meaning.
  if (const std::optional<View> words = unquoted(text)) return {Kind::string, *words};
  if (leading_word(text) == "for" || find_outside(text, " for ") != npos)
    unsupported(text, "a loop");
  if (find_outside(text, ",") != npos) return list(text, split(text, ","));
  if (std::optional<Value> value = sum_of_ideals(text)) return std::move(*value);
  const std::optional<Call> as_call = call(text);
  if (auto value = grammar_.own.expression(*this, text, as_call)) return std::move(*value);
  if (std::optional<Value> value = field_in(text)) return std::move(*value);
  const std::optional<View> within = inside(text, grammar_.lists);
  if (within && (text[0] != '(' || within->empty() || find_outside(*within, ",") != npos))
    return list(text, split(*within, ","));
  if (auto value = as_call ? passed_on(*as_call) : std::nullopt) return std::move(*value);
  const std::optional<View> inner = inside(text, "(");
  return inner && !inner->starts_with('(') ? evaluate(*inner) : polynomial(text);
}

Value Script::evaluate(View text, Kind kind) {
  if (kind == Kind::field) text = inside(text, "(").value_or(text);
  if (kind == Kind::field && find(leading_word(text)) == nullptr && !field_in(text))
    unsupported_field(text);
  if (kind != Kind::polynomial && kind != Kind::field && is_word(text) && find(text) == nullptr)
    fail(text, quote(text) + " is not defined in this script, and should be " + name_of_kind(kind));
  Value value = evaluate(text);
  if (value.kind != kind && kind == Kind::field) unsupported_field(text);
  if (value.kind != kind) fail(text, std::string("expected ") + name_of_kind(kind) + " here");
  return value;
}

Integer Script::integer(const Value& value) {
  if (!value.is_integer) fail(value.place, "expected a whole number here");
  try {
    const Polynomial number = numbers_.parse(value.text.text);
    if (number.denominator() != 1) throw BadInput("expected a whole number here");
    return number.is_zero() ? Integer() : number.numerator(0);
  } catch (const BadInput& error) {
    fail(value.place, error.what());
  }
}

std::size_t Script::count(View text) {
  const Integer n = integer(text);
  if (n < 0 || n > 1000000000) fail(text, "expected a count or an index here");
  return static_cast<std::size_t>(n.word());
}

Vector Script::integers(const Value& list) {
  if (list.kind != Kind::list) return {integer(list)};
  Vector entries;
  for (const Value& item : list.items) append(entries, integers(item));
  return entries;
}

Names Script::variables(const Value& list) const {
  if (list.kind == Kind::polynomial && list.is_variable) return {list.text.text};
  if (list.kind != Kind::list) fail(list.place, "expected a variable here");
  if (list.items.size() > 1 && list.place.starts_with('{') && grammar_.lists[0] == '[')
    fail(list.place, "the sequence of a set's variables is not known; write them as a list");
  Names names;
  for (const Value& item : list.items) append(names, variables(item));
  return names;
}

Field Script::field(View place) {
  const Integer characteristic = integer(place);
  // Testing a large prime is slow, so each is tested once, and there are few.
  auto found = std::ranges::find(fields_, characteristic, &Field::characteristic);
  if (found == fields_.end()) {
    if (fields_.size() >= 8) unsupported(place, "a ninth field");
    if (characteristic.bits() > 4 * limits::characteristic_digits || characteristic < 0)
      unsupported_field(place);
    spend(place, 64 * characteristic.bits());
    const Excerpt digits{characteristic.to_string(), text_.origin(place)};
    found = fields_.insert(found, field_from(digits, digits.text));
  }
  return *found;
}

Value Script::variable(View place, const std::string& name, SharedSetting ring) {
  spend(place, 128 + name.size());
  Value value{Kind::polynomial, place, std::move(ring)};
  value.text = {name, text_.origin(place)};
  value.is_variable = true;
  return value;
}

Value Script::variables_of(View place, const Names& names, const SharedSetting& ring) {
  Value all{Kind::list, place};
  all.is_variable = all.is_ordered = true;
  for (const std::string& name : names) all.items.push_back(variable(place, name, ring));
  return all;
}

Value Script::declare_ring(View place, Setting setting, bool binds) {
  if (setting.variables.empty()) fail(place, "this ring has no variables");
  setting.variables = names_from(text_, place, std::move(setting.variables));
  const std::size_t n = setting.variables.size();
  const bool is_named =
      !setting.order || (setting.order->rows.empty() && setting.order->parts.empty());
  spend(place, 256 * n + (is_named ? 0 : 4 * n * n));
  return use_ring(place, std::make_shared<Setting>(std::move(setting)), binds);
}

Value Script::use_ring(View place, const SharedSetting& ring, bool binds) {
  ring_ = ring;
  lost_.reset();
  for (const std::string& name : ring_->variables) {
    if (binds || !names_.contains(name)) bind(name, variable(place, name, ring_));
  }
  return {Kind::ring, place, ring_};
}

Value Script::product_of_orders(View place, const std::vector<Value>& orders) {
  Setting setting;
  Ordering ordering;
  for (const Value& block : orders) {
    if (block.kind != Kind::order) fail(block.place, "expected an order here");
    const Names& names = block.ring->variables;
    if (names.empty()) fail(block.place, "expected the variables of this order");
    ordering.add_block(names.size(), block.ring->order.value_or(OrderSpec()));
    append(setting.variables, names);
  }
  setting.order = ordering.finish(setting.variables.size());
  return with_setting(Kind::order, place, std::move(setting));
}

void Script::add_generators(Value& ideal, Value part) const {
  if (part.kind != Kind::polynomial && part.kind != Kind::list && part.kind != Kind::ideal)
    fail(part.place, std::string("expected a polynomial here, and not ") + name_of_kind(part.kind));
  merge_ring(ideal.ring, part.ring, part.place);
  part.ring.reset();
  if (part.kind == Kind::polynomial) return ideal.items.push_back(std::move(part));
  for (Value& item : part.items) add_generators(ideal, std::move(item));
}

Value Script::ideal(Value generators, SharedSetting ring) {
  Value result{Kind::ideal, generators.place, std::move(ring)};
  add_generators(result, std::move(generators));
  if (!result.ring && !grammar_.free_symbols) result.ring = this->ring();
  return result;
}

Value Script::ideal(const Call& call, SharedSetting ring) {
  expect(call, 0, npos);
  Value parts = list(call.whole, call.arguments);
  if (parts.items.size() > 1 && parts.items[0].kind == Kind::ring) {
    merge_ring(ring, parts.items[0].ring, call.whole);
    parts.items.erase(parts.items.begin());
  }
  return ideal(std::move(parts), std::move(ring));
}

Value Script::ideal(View text) {
  if (is_word(text) && find(text) == nullptr && !lost_)
    fail(text, quote(text) + " is not defined in this script");
  return ideal(evaluate(text));
}

Value Script::moved(View place, Value value, const SharedSetting& ring) const {
  const auto is_kept = [&](const std::string& name) {
    return std::ranges::count(ring->variables, name) > 0;
  };
  if ((value.kind != Kind::ideal && value.kind != Kind::polynomial) || !ring || !value.ring ||
      value.ring->field != ring->field || !std::ranges::all_of(value.ring->variables, is_kept))
    unsupported(place, "a map to a ring with another field, or without some variable,");
  value.ring = ring;
  return value;
}

Value Script::in_ring(Value ideal, const Setting& changes) const {
  Setting setting = setting_of(ideal);
  if (changes.field) setting.field = changes.field;
  if (changes.order) setting.order = changes.order;
  if (!changes.variables.empty()) setting.variables = changes.variables;
  setting.eliminate = changes.eliminate;
  ideal.ring = std::make_shared<Setting>(std::move(setting));
  return ideal;
}

}  // namespace gbref::reading
