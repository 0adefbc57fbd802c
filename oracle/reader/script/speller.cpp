// A script's polynomial, word for word, in the spelling that the parser reads: names are replaced
// by what they stand for, and products get their signs.
#include "oracle/reader/script/script.hpp"

namespace gbref::reading {

class Script::Speller {
 public:
  Speller(Script& script, View text)
      : script_(script), grammar_(script.grammar_), rest_(text), result_{Kind::polynomial, text} {}

  Value spell() {
    std::size_t tokens = 0;
    for (; !rest_.empty(); ++tokens) {
      spaced_ = is_blank(rest_.front());
      take(rest_, "");
      const Operator sign = operator_at(rest_, 0);
      if (sign.sign != 0) {
        read_sign(sign);
      } else if (rest_.front() == ')' && levels_.size() > 1) {
        close();
      } else {
        read_operand();
      }
    }
    result_.is_integer = levels_.size() == 1 && levels_[0].integer_sum;
    result_.is_variable = result_.is_variable && tokens == 1;
    return std::move(result_);
  }

 private:
  // Whether all that has been read, of a sum and of its last term, is made of whole numbers.
  struct Level {
    bool integer_sum = true;
    bool integer_term = true;
  };

  void write(View words, std::size_t length) {
    if (spaced_) result_.text.text += ' ';
    spaced_ = false;
    result_.text.append(words, script_.text_.origin(rest_));
    rest_.remove_prefix(length);
  }

  void read_sign(const Operator& sign) {
    const View words = rest_.substr(0, sign.length);
    if (words == "//" && !grammar_.has_rational_slashes)
      script_.unsupported(words, "division with remainder");
    if (sign.sign == '=' && words != grammar_.equation)
      script_.unsupported(words, "the sign " + quote(words) + " within a polynomial");
    if (sign.sign == '/' && grammar_.integers_truncate && levels_.back().integer_term) {
      script_.fail(words,
                   "ambiguous: this could be a fraction, but the system divides integers with "
                   "remainder; write the fraction as 1/2, with no spaces or brackets");
    }
    if (words == "^" && caret_is_xor_ && levels_.back().integer_sum)
      script_.fail(words, "Python's ^ is the exclusive or of integers; for a power, write **");
    if ((sign.sign == '+' || sign.sign == '-') && before_ == 0) levels_.back().integer_term = true;
    spaced_ = spaced_ || (sign.sign == '-' && before_ == '-');
    write(words, words.size());
    before_ = sign.sign;
  }

  void close() {
    const bool is_integer = levels_.back().integer_sum;
    levels_.pop_back();
    write(")", 1);
    operand_was(is_integer);
    multiplies_ = false;
  }

  void operand_was(bool is_integer) {
    levels_.back().integer_sum = levels_.back().integer_sum && is_integer;
    levels_.back().integer_term = levels_.back().integer_term && is_integer;
    before_ = 0;
  }

  void read_operand() {
    const bool is_number = number_length(rest_, 0) != 0;
    const View first = rest_.substr(0, std::max<std::size_t>(character_length(rest_, 0), 1));
    if (first != "(" && !is_number && leading_word(rest_).empty())
      script_.fail(rest_, "unexpected " + quote(first) + " in a polynomial");
    if (before_ == 0) {
      if (!grammar_.juxtaposes && (spaced_ || !multiplies_))
        script_.fail(rest_, "expected a sign, a comma or the end of the statement before this");
      spaced_ = false;
      result_.text.text += before_ = '*';
    }
    // 2x is a product in every system that takes it at all, but 1/2x is not the same in all.
    multiplies_ = is_number && before_ != '/';
    const auto read_own = grammar_.own.operand;
    if (rest_.front() == '(') {
      levels_.emplace_back();
      write("(", 1);
      before_ = '(';
    } else if (const auto own =
                   read_own != nullptr ? read_own(script_, rest_, before_) : std::nullopt) {
      if (!own->is_integer) script_.merge_ring(result_.ring, script_.ring(), rest_);
      write(own->spelling, own->length);
      operand_was(own->is_integer);
    } else if (is_number) {
      View number = rest_.substr(0, number_length(rest_, 0));
      if (grammar_.juxtaposes) number = number.substr(0, number.find_first_of("eE"));
      write(number, number.size());
      operand_was(reading::is_number(number));
    } else {
      read_name();
    }
  }

  // The name with the indices that follow it, as in x[1], x(1)(2) or x_(1,2), and their length.
  std::pair<std::string, std::size_t> indexed(View word) const {
    std::string name(word);
    std::size_t length = word.size();
    const char open = word.ends_with('_') ? '(' : grammar_.index;
    while (length < rest_.size() && rest_[length] == open) {
      const std::size_t end = rest_.find_first_not_of("0123456789, ", length + 1);
      if (end == npos || end == length + 1 || !closes(rest_[end])) break;
      name += rest_.substr(length, end + 1 - length);
      length = end + 1;
    }
    std::erase(name, ' ');
    if (const std::size_t at = name.find(")("); at != npos) name.replace(at, 2, ",");
    return {name, length};
  }

  void read_name() {
    const View word = leading_word(rest_);
    const auto [name, length] = indexed(word);
    const View next = trimmed(after(rest_, word));
    // A list comes first, since its x[1] may be the variable x[0].
    if (const Value* whole = script_.find(word);
        whole != nullptr && whole->kind != Kind::polynomial) {
      if (next.starts_with(grammar_.call) && script_.find(name) == whole)
        return read_call(word, next);
      if (next.starts_with('.') || (next.starts_with('[') && whole->kind == Kind::list))
        return read_part(*whole, word, next);
    }
    if (const Value* value = script_.find(name)) return substitute(*value, length);
    if (script_.find(word) != nullptr && !script_.is(word, Kind::polynomial))
      return read_part(*script_.find(word), word, next);
    if (next.starts_with(grammar_.call) && (length == word.size() || word.size() > 2))
      return read_call(word, next);
    if ((script_.ring() && !grammar_.free_symbols) || next.starts_with('.'))
      script_.fail(
          word, quote(name) + " is not a variable of the ring, and is not defined in this script");
    if (grammar_.free_symbols) script_.add_symbol(word);
    result_.is_variable = true;
    write(name, length);
    operand_was(false);
  }

  // F[2], or the variable P.1.
  void read_part(const Value& whole, View word, View next) {
    const bool dotted = next.starts_with('.');
    const View digits = leading_digits(next.substr(std::min<std::size_t>(next.size(), 1)));
    const std::size_t index = small_number(digits).value_or(npos) - grammar_.first_index;
    const std::size_t length = before(rest_, digits).size() + digits.size();
    if (dotted && whole.kind == Kind::ring && index < whole.ring->variables.size())
      return substitute(script_.variable(word, whole.ring->variables[index], whole.ring), length);
    if (next.starts_with('[') && whole.is_ordered && index < whole.items.size() &&
        after(rest_, digits).starts_with(']'))
      return substitute(whole.items[index], length + 1);
    if (dotted)
      script_.unsupported(next.substr(1), "the call of " + quote(leading_word(next.substr(1))));
    script_.unsupported(word, "taking a part of " + quote(word));
  }

  void read_call(View word, View next) {
    const View whole = before(rest_, next.substr(next_item(next, 0)));
    const std::optional<Call> call = script_.call(whole);
    const Value* named = script_.find(word);
    const bool converts = named != nullptr && named->kind == Kind::ring;
    const std::size_t count = call && call->options.empty() ? call->arguments.size() : 0;
    if (count == 1 && (converts || is_among(word, grammar_.groups))) {
      const Value value = script_.evaluate(call->arguments[0], Kind::polynomial);
      if (converts) script_.merge_ring(result_.ring, named->ring, word);
      return substitute(value, whole.size());
    }
    if (count != 2 || !is_among(word, words::fractions))
      script_.unsupported(word, "the call of " + quote(word));
    write("(", 0);
    substitute(script_.evaluate(call->arguments[0], Kind::polynomial), 0);
    write("/", 0);
    substitute(script_.evaluate(call->arguments[1], Kind::polynomial), 0);
    write(")", whole.size());
  }

  void substitute(const Value& value, std::size_t length) {
    if (value.kind != Kind::polynomial)
      script_.unsupported(rest_, "calculating with " + quote(rest_.substr(0, length)) +
                                     ", which is no polynomial,");
    script_.merge_ring(result_.ring, value.ring, rest_);
    result_.is_variable = value.is_variable;
    if (value.is_variable || is_number(value.text.text)) {
      write(value.text.text, length);
    } else {
      // Unlike a copy that is handed on, this one stays, and is parsed.
      script_.spend(rest_, 8 * (value.text.text.size() + sizeof(Jump) * value.text.jumps.size()));
      write("(", 0);
      result_.text.append(value.text, value.text.text);
      write(")", length);
    }
    operand_was(value.is_integer);
  }

  Script& script_;
  const Grammar& grammar_;
  View rest_;
  Value result_;
  // In a string, SymPy takes it for a power.
  bool caret_is_xor_ = grammar_.caret_is_xor && !contains("'\"", {rest_.end(), 1});
  std::vector<Level> levels_{1};
  char before_ = '(';        // The last sign; 0 after an operand.
  bool spaced_ = false;      // Whether a space is yet to be written.
  bool multiplies_ = false;  // Whether a name straight after the last operand is a factor.
};

Value Script::polynomial(View text) { return Speller(*this, trimmed(text)).spell(); }

}  // namespace gbref::reading
