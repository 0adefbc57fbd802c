// Statements, and which ideal a script is about.
#include "oracle/reader/script/script.hpp"

#include "oracle/format/limits.hpp"

namespace gbref::reading {

namespace {

// Whether it could be what a script without a call is about.
bool is_candidate(const Value& value) {
  const auto is_number = [](const Value& item) { return item.is_integer; };
  const auto is_polynomial = [](const Value& item) { return item.kind == Kind::polynomial; };
  return value.kind == Kind::ideal || value.kind == Kind::order ||
         (value.kind == Kind::list && !value.is_variable &&
          std::ranges::all_of(value.items, is_polynomial) &&
          (value.items.size() < 2 || !std::ranges::all_of(value.items, is_number)));
}

bool is_same_ideal(const Value& a, const Value& b) {
  const auto text_of = [](const Value& f) -> View { return f.text.text; };
  return setting_of(a) == setting_of(b) &&
         std::ranges::equal(a.items, b.items, {}, text_of, text_of);
}

std::string could_be_about(View one, View other) {
  return "ambiguous: the script asks for no basis, and could be about " + quote(one) + " or " +
         quote(other) + "; ask for one, or remove the other";
}

Overrides stated_in(const SharedSetting& ring) {
  if (!ring) return {};
  Overrides stated{ring->field, std::nullopt, ring->order, std::nullopt, std::nullopt};
  if (!ring->variables.empty()) stated.variables = ring->variables;
  if (!ring->eliminate.empty()) stated.eliminate = ring->eliminate;
  return stated;
}

}  // namespace

Script::Script(Excerpt text, const Grammar& grammar, const Context& context)
    : text_(std::move(text)),
      grammar_(grammar),
      context_(context),
      numbers_(Field(), {}),
      allowance_((std::size_t{16} << 20) + 128 * text_.text.size()) {}

void Script::unsupported(View part, const std::string& what) const {
  fail(part, what + " is not supported: a script is read, and never run");
}

void Script::unsupported_field(View part) const {
  fail(part, "the coefficients " + quote(part) + " are not supported: only Q and prime fields are");
}

void Script::note(View part, const std::string& text) {
  if (notes_.size() < 4) notes_.push_back({text_.origin(part), text});
}

void Script::expect(const Call& call, std::size_t least, std::size_t most, View options) const {
  if (const std::size_t n = call.arguments.size(); n < least || n > most)
    unsupported(n > most ? call.arguments[most] : call.name,
                "a call of " + quote(call.name) + " with " + counted(n, "argument"));
  for (const auto& [key, value] : call.options) {
    if (!is_among(key, options)) unsupported(key, "the option " + quote(key));
  }
}

void Script::follow(View statement) {
  const bool dangles = operator_at(statement, 0).sign != 0 && !asked_;
  if (dangles && grammar_.line_end != Grammar::LineEnd::is_space) {
    fail(statement,
         "this polynomial is a statement of its own, and in no ideal; if it continues the "
         "line above, end that line with the sign");
  }
  for (View rest = statement; !rest.empty();) {
    take(rest, View(&grammar_.macro, 1));
    const View word = rest.substr(0, rest.find(' '));
    if (word == rest || !is_among(word, "time elapsedTime const global show")) break;
    take(rest, word);
    if (!rest.starts_with(grammar_.assignment)) statement = rest;
  }
  try {
    text_.at(statement, [&] { understand(statement); });
  } catch (const SyntaxError& why) {
    pass_over(statement, why);
  }
}

void Script::understand(View statement) {
  const View word = leading_word(statement);
  const bool resets = is_among(word, "restart reset clear clearAll") && !names_.contains(word);
  if (resets && made_of(after(statement, word), "() ")) return reset();
  if (is_among(word, "for while")) unsupported(statement, "a loop");
  if (is_among(word, grammar_.procedures)) unsupported(statement, "a procedure");
  if (word == "if" || is_among(word, grammar_.blocks))
    unsupported(statement, "a condition or block");
  if (grammar_.own.statement(*this, statement)) return;
  if (is_among(word, grammar_.declares)) unsupported(word, quote(word));
  Views targets;
  View rest = statement;
  while (const auto both = sides(rest, grammar_.assignment)) {
    spend(statement, rest.size());
    targets.push_back(both->first);
    rest = both->second;
  }
  if (targets.empty() && find(rest) != nullptr) return;
  Value value = evaluate(rest);
  const bool is_shared = grammar_.shares_lists && value.kind == Kind::list && !targets.empty();
  if (targets.empty() && value.kind == Kind::polynomial)
    fail(statement, "this polynomial is a statement of its own, and in no ideal");
  if (targets.empty() && is_candidate(value))
    return bind(*unused_.insert(" " + std::to_string(text_.position(rest))).first,
                std::move(value));
  for (std::size_t i = 1; i < targets.size(); ++i) assign(targets[i], evaluate(rest));
  if (!targets.empty()) assign(targets[0], std::move(value));
  Views lists = is_shared ? name_runs(statement) : Views();
  for (View& name : lists) name = leading_word(name);
  std::erase_if(lists, [&](View name) { return !is(name, Kind::list); });
  if (lists.size() > 1) shared_.insert(lists.begin(), lists.end());
}

void Script::assign(View target, Value value) {
  const Nesting nesting(*this, target);
  if (is_word(target)) {
    forget(target);
    if (is_candidate(value)) unused_.emplace(target);
    return bind(target, std::move(value));
  }
  const std::optional<View> within = inside(target, "([{");
  if (!within && find_outside(target, ",") == npos)
    unsupported(target, "an assignment to " + quote(target));
  const Views targets = split(within.value_or(target), ",");
  if (value.kind != Kind::list || value.items.size() != targets.size())
    fail(target, "these " + counted(targets.size(), "name") + " are not given as many values");
  for (std::size_t i = 0; i < targets.size(); ++i) assign(targets[i], std::move(value.items[i]));
}

void Script::forget(View name) {
  if (is_symbol(name))
    fail(name, quote(name) + " was used as a variable before it was given this value");
  names_.erase(std::string(name));
  unused_.erase(std::string(name));
}

void Script::reset() {
  names_.clear();
  unused_ = symbols_ = shared_ = {};
  looks_.clear();
  uses_.clear();
  ring_.reset();
  lost_.reset();
}

void Script::merge_ring(SharedSetting& ring, const SharedSetting& other, View place) const {
  if (!ring) ring = other;
  if (other && ring != other && (grammar_.rings_own_names || *ring != *other))
    unsupported(place, "taking a polynomial from one ring into another");
}

Value Script::ask(View place, Value ideal) {
  for (const View name : tokens(grammar_.settings, " ")) {
    if (find(name) != nullptr) unsupported(place, "setting " + quote(name));
  }
  ideal.place = place;
  if (asked_ && !is_same_ideal(*asked_, ideal))
    fail(place, "ambiguous: the script asks for the basis " + quote(asked_->place) +
                    ", and also for " + quote(place) + "; keep one of them");
  ideal.is_ordered = false;
  asked_ = ideal;
  return ideal;
}

// The subject of a question must be understood, and be no other ideal than the script's. Any other
// operand accounts for the ideals that it uses only if the same holds of it.
void Script::judge_operand(View text, bool is_subject, const Value& ideal) try {
  const auto quotient = sides(text, "/");  // To ask about R/I is to ask about I.
  const bool is_quotient = quotient && is(quotient->first, Kind::ring);
  View rest = is_quotient ? quotient->second : text;
  for (const View word : {"coker", "cokernel", "comodule"}) take_word(rest, word);
  // An earlier result, or a loop's variable, is judged where it was made.
  const bool is_known = !is_result(rest, grammar_) && (!is_word(rest) || names_.contains(rest));
  const Value value = is_known ? text_.at(text, [&] { return evaluate(rest); }) : Value();
  if (value.kind == Kind::string) return;  // What it interpolates is not understood by that.
  const bool is_ideal = value.kind == Kind::ideal || (is_subject && value.kind == Kind::list);
  if ((is_quotient || (is_ideal && (is_subject || value.place.begin() >= text.begin()))) &&
      (value.place.begin() > text.end() || !is_same_ideal(this->ideal(value), ideal)))
    fail(text, could_be_about(ideal.place, text));
  uses_.erase(uses_.lower_bound(text.begin()), uses_.lower_bound(text.end()));
} catch (const SyntaxError&) {
  if (is_subject) throw;
}

Value Script::only_looked_at(Value ideal) try {
  for (Call& look : looks_) {
    const bool asks = is_among(look.name, words::questions);
    if (!look.receiver.empty()) look.arguments.insert(look.arguments.begin(), look.receiver);
    const std::size_t most = look.name == "hilb" ? 2 : look.name == "hilbert_series" ? 1 : npos;
    if (asks && (has_any_word(look.within, "characteristic modulus grading") ||
                 look.arguments.size() > most))
      unsupported(look.name, "a question with a field or a grading of its own");
    for (std::size_t i = 0; i < look.arguments.size(); ++i)
      judge_operand(look.arguments[i], asks && i == 0, ideal);
  }
  if (!uses_.empty() && !asked_)
    fail({*uses_.begin(), 1}, "the script asks for no basis, and could make another ideal of this");
  return ideal;
} catch (const SyntaxError& why) {
  if (!asked_) throw;
  notes_.push_back(
      {why.offset, "this could ask about another ideal or grading than the one taken"});
  return ideal;
}

Value Script::the_ideal() {
  if (asked_ && context_.is_claim)
    fail(asked_->place, "this script asks for a basis, and is no answer; give what it prints");
  if (asked_) return only_looked_at(*asked_);
  // With no call to go by, any statement could be the one that gives the ideal.
  if (doubt_) throw SyntaxError(*doubt_);
  if (unused_.empty() && lost_) throw SyntaxError(*lost_);
  if (unused_.empty())
    fail(trimmed(text_.text), "this script defines no ideal, and no list of polynomials");
  const Value& first = names_.at(*unused_.begin());
  const View last = names_.at(*unused_.rbegin()).place;
  if (unused_.size() > 1) fail(last, could_be_about(first.place, last));
  if (first.kind == Kind::order) fail(first.place, "this script defines an order, but no ideal");
  return only_looked_at(ideal(first));
}

Reading Script::read() {
  for (const View statement : statements_of(text_, grammar_)) follow(statement);
  Value ideal = the_ideal();
  Reading reading{.declared = stated_in(ideal.ring), .notes = std::move(notes_)};
  reading.grading = setting_of(ideal).grading;
  const std::optional<Names>& names =
      reading.declared.variables || context_.is_claim ? reading.declared.variables : context_.known;
  const NameTable table(names.value_or(Names()), false);
  for (Value& generator : ideal.items) {
    Excerpt& f = generator.text;
    // In a script xy is one name, and never a product.
    for (const View run : name_runs(f.text)) {
      if (table.is_one_variable(run) || after(f.text, run).starts_with('(')) continue;
      if (is_among(run, grammar_.constants))
        f.fail(run, "the number " + quote(run) + " is in no field that is supported");
      if (names)
        f.fail(run, quote(run) + " is not one of the variables " +
                        abridged(join(*names, ", "), 80) + ", and parameters are not supported");
    }
    reading.elements.push_back(std::move(f));
  }
  return reading;
}

Overrides Script::stated_ring() {
  for (const View statement : statements_of(text_, grammar_)) {
    try {
      asked_.reset();
      follow(statement);
      if (asked_ && asked_->ring) ring_ = asked_->ring;
    } catch (const BadInput&) {
      // The answer may be of an ideal that a loop or a call built. But an order must not be
      // taken from the ring if the call that could not be read may name another.
      if (ring_ && contains(statement, ","))
        ring_ = std::make_shared<Setting>(Setting{ring_->field, ring_->variables});
    }
  }
  return lost_ && !asked_ ? Overrides() : stated_in(ring_);
}

Names letters_between(View first, View last) {
  Names letters;
  const bool are_letters = first.size() == 1 && last.size() == 1 && is_ascii_letter(first[0]) &&
                           is_ascii_letter(last[0]) && (first[0] < 'a') == (last[0] < 'a');
  for (char c = are_letters ? first[0] : '\0'; c != 0 && c <= last[0]; ++c)
    letters.emplace_back(1, c);
  return letters;
}

Names numbered_names(View open, std::size_t first, std::size_t last, View close) {
  Names names;
  for (std::size_t i = first; i <= last && names.size() <= max_variables; ++i)
    names.push_back(std::string(open.substr(0, 2 * limits::name_bytes)) + std::to_string(i) +
                    std::string(close));
  return names;
}

}  // namespace gbref::reading
