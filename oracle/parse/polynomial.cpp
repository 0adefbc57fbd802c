#include "oracle/parse/polynomial.hpp"

#include <nlohmann/json.hpp>
#include <utility>

#include "oracle/format/limits.hpp"
#include "oracle/parse/characters.hpp"
#include "oracle/parse/expansion.hpp"
#include "ref/algebra/accumulator.hpp"

namespace gbref {

namespace {

// A term times a polynomial. Most products need only the term, which is far cheaper.
struct Product {
  Term term;
  std::optional<Polynomial> rest;
};

// The exact value of 12, 0.5 or 1e-3, in lowest terms.
Fraction decimal_value(std::string_view text) {
  const std::size_t e = std::min(text.find_first_of("eE"), text.size());
  const std::size_t point = std::min(text.find('.'), e);
  std::string digits(text.substr(0, point));
  Integer shift;
  if (point < e) {
    digits += text.substr(point + 1, e - point - 1);
    shift = -static_cast<std::int64_t>(e - point - 1);
  }
  const auto limit = static_cast<std::int64_t>(limits::digits);
  if (e < text.size() && text.size() - e < 20)
    shift += Integer::parse(std::string(text.substr(e + (text[e + 1] == '+' ? 2 : 1))));
  if (digits.size() > limits::digits || text.size() - e >= 20 || abs(shift) > limit)
    throw BadInput("a number passes the limit of " + std::to_string(limit) + " digits");
  if (shift.is_zero()) return {Integer::parse(digits)};
  const Integer scale = power(10, static_cast<std::uint64_t>(abs(shift).word()));
  return shift > 0 ? Fraction{Integer::parse(digits) * scale}
                   : Field().quotient(Integer::parse(digits), scale);
}

//   equation = sum ["=" sum]          product = factor {["*" | "/"] factor}
//   sum      = product {("+" | "-") product}
//   factor   = {"+" | "-"} (number | names | "(" sum ")" | "\frac" group group) [exponent]
class Parser {
 public:
  Parser(std::string_view text, Ring ring, NameTable& names, Budget& budget, bool doubled_minus)
      : text_(text),
        ring_(std::move(ring)),
        names_(names),
        budget_(budget),
        doubled_minus_(doubled_minus) {}

  Polynomial equation() {
    try {
      Polynomial f = sum();
      if (take('=')) f = f - sum();
      if (skip_space() < text_.size()) unexpected();
      return f;
    } catch (const SyntaxError&) {
      throw;
    } catch (const BadInput& error) {
      throw SyntaxError(blame_, error.what());
    } catch (const OutOfBudget&) {
      throw SyntaxError(blame_, "expanding the input passes the limit on its size");
    }
  }

 private:
  std::size_t skip_space() {
    while (const std::size_t length = space_length(text_, at_)) at_ += length;
    return at_;
  }
  char peek() { return skip_space() < text_.size() ? text_[at_] : '\0'; }
  char peek_operator() { return operator_at(text_, skip_space()).sign; }
  bool take(char sign) {
    const Operator found = operator_at(text_, skip_space());
    if (found.sign == sign) at_ += found.length;
    return found.sign == sign;
  }
  bool at_bracket() { return peek() == '(' || peek() == '[' || peek() == '{'; }
  bool at_fraction() const { return text_.substr(at_).starts_with("\\frac"); }

  [[noreturn]] void unexpected() {
    if (skip_space() == text_.size())
      throw SyntaxError(at_, "expected a number, a variable or a bracket, but the text ends");
    const std::size_t length =
        std::max<std::size_t>({command_length(text_, at_), character_length(text_, at_), 1});
    throw SyntaxError(at_, "unexpected " + quote(text_.substr(at_, length)));
  }

  Product one() const { return {{{1}, Monomial(ring_.variables)}, std::nullopt}; }
  Polynomial value(const Product& p) {
    const Polynomial term(ring_, p.term);
    return p.rest ? expand_product(term, *p.rest, budget_) : term;
  }

  Polynomial sum() {
    Accumulator total(ring_, budget_);
    do {
      const Product p = product();
      if (p.rest) {
        total.add(*p.rest, p.term.coefficient, p.term.monomial);
      } else {
        total.add(p.term);
      }
    } while (peek_operator() == '+' || peek_operator() == '-');
    return total.take();
  }

  Product product() {
    budget_.spend(ring_.variables / 8);
    Product p = one();
    const std::size_t start = skip_space();
    factor(p);
    for (bool just_divided = false;;) {
      const std::size_t end = at_;
      if (take('/')) {
        const std::size_t below = skip_space();
        Product divisor = one();
        factor(divisor);
        divide(p, divisor, below);
        just_divided = true;
        continue;
      }
      if (!take('*')) {
        if (number_length(text_, at_) != 0)
          throw SyntaxError(at_, "write * or ^ before this number");
        if (!at_bracket() && !at_fraction() && name_run_length(text_, at_) == 0) return p;
        // 1/2x is a polynomial in only one way, and is how Singular prints; x/2y reads both ways.
        if (just_divided && (p.rest || degree(p.term.monomial) > 0)) {
          throw SyntaxError(at_, "ambiguous: this could multiply " +
                                     quote(text_.substr(start, end - start)) +
                                     ", or be part of its denominator; write * or brackets");
        }
      }
      factor(p);
      just_divided = false;
    }
  }

  void divide(Product& p, const Product& divisor, std::size_t start) {
    blame_ = start;
    const Polynomial d = value(divisor);
    if (!d.is_constant()) throw SyntaxError(start, "only a number can divide a polynomial");
    multiply(p, d.is_zero() ? Fraction{1, 0} : Fraction{d.denominator(), d.numerator(0)});
  }

  void multiply(Product& p, const Fraction& c) {
    Fraction& own = p.term.coefficient;
    const std::size_t words = std::max(c.numerator.words(), c.denominator.words());
    budget_.spend(4 *
                  product_work(std::max(own.numerator.words(), own.denominator.words()), words));
    own = ring_.field.quotient(own.numerator * c.numerator, own.denominator * c.denominator);
    require_digits_within_limit(
        static_cast<double>(std::max(own.numerator.bits(), own.denominator.bits())));
  }
  void multiply(Product& p, const Polynomial& f) {
    p.rest = p.rest ? expand_product(*p.rest, f, budget_) : f;
  }

  void judge_doubled_minus() const {
    const bool spaced = space_length(text_, at_ + 2) != 0 || (at_ > 0 && text_[at_ - 1] == ' ');
    if (doubled_minus_ && !spaced) return;
    throw SyntaxError(at_,
                      "ambiguous: this could be two minus signs, so that x -- y is x + y, or begin "
                      "a Macaulay2 comment, so that it is x; write + or remove the comment");
  }

  void factor(Product& p) {
    while (peek_operator() == '+' || peek_operator() == '-') {
      if (text_.substr(at_).starts_with("--")) judge_doubled_minus();
      if (take('-')) p.term.coefficient.numerator *= -1;
      take('+');
    }
    const std::size_t start = blame_ = at_;
    if (at_fraction()) {
      at_ += 5;
      multiply(p, group());
      const std::size_t below = skip_space();
      divide(p, {one().term, group()}, below);
    } else if (name_run_length(text_, at_) != 0) {
      variables(p);
    } else if (at_bracket()) {
      raise(p, group(), start);
    } else if (const Fraction c = number(); at_exponent()) {
      raise(p, Polynomial::constant(ring_, c), start);
    } else {
      multiply(p, c);
    }
  }

  Polynomial group() {
    if (!at_bracket()) unexpected();
    const std::size_t open = at_++;
    blame_ = open;
    require_at_most(++depth_, limits::nesting, "nesting", "bracket");
    Polynomial f = sum();
    --depth_;
    if (skip_space() == text_.size()) throw SyntaxError(open, "this bracket is never closed");
    if (peek() != (text_[open] == '(' ? ')' : text_[open] == '[' ? ']' : '}')) unexpected();
    ++at_;
    return f;
  }

  Fraction number() {
    std::string_view digits = text_.substr(at_, number_length(text_, at_));
    if (digits.empty()) unexpected();
    const std::size_t e = digits.find_first_of("eE");
    if (e != std::string_view::npos) {
      const std::string_view name = text_.substr(at_ + e, name_run_length(text_, at_ + e));
      if (names_.has_bare_exponents() && names_.is_declared(name.substr(0, 1))) {
        digits = digits.substr(0, e);
      } else if (names_.can_read(name)) {
        throw SyntaxError(
            at_, "ambiguous: " + quote(digits) + " could be a number, or " +
                     quote(std::string(digits.substr(0, e)) + "*" + std::string(digits.substr(e))));
      }
    }
    at_ += digits.size();
    Fraction c = decimal_value(digits);
    const std::size_t words = std::max(c.numerator.words(), c.denominator.words());
    budget_.spend(product_work(words, words));
    return c;
  }

  // In xy^2 the exponent belongs to y alone.
  void variables(Product& p) {
    const std::size_t start = at_;
    at_ += name_run_length(text_, at_);
    if (at_ < text_.size() && text_[at_] == '(') {
      const std::string_view indexed =
          text_.substr(start, std::min(at_ - start + 32, limits::name_bytes));
      const std::string_view name = indexed.substr(0, indexed.find(')', at_ - start) + 1);
      const std::string_view index = name.substr(std::min(at_ - start + 1, name.size()));
      if (names_.is_declared(name)) {
        at_ = start + name.size();
      } else if (index.size() > 1 && index.find_first_not_of("0123456789") == index.size() - 1) {
        throw SyntaxError(start, "ambiguous: " + quote(name) +
                                     " could be a product, a name that is not declared, or have a "
                                     "label after it; for a product write *");
      }
    }
    std::vector<Power> powers = names_.read(text_.substr(start, at_ - start));
    if (at_exponent()) {
      const std::size_t sign = at_;
      const Integer k = exponent();
      if (k < 0) throw SyntaxError(sign, "a variable cannot have a negative exponent");
      powers.back().exponent = checked(k * powers.back().exponent);
    }
    for (const Power& factor : powers) {
      Exponent& e = p.term.monomial[factor.variable];
      e = add_exponents(e, factor.exponent);
    }
  }

  void raise(Product& p, const Polynomial& f, std::size_t start) {
    const Integer k = at_exponent() ? exponent() : 1;
    blame_ = start;
    const Polynomial result = expand_power(f, checked(abs(k)), budget_);
    if (k >= 0) return multiply(p, result);
    divide(p, {one().term, result}, start);
  }

  static Exponent checked(const Integer& k) {
    if (k > max_exponent) throw ExponentOverflow();
    return k.word();
  }

  bool at_exponent() { return peek_operator() == '^' || superscript_at(text_, at_); }

  Integer exponent() {
    Integer k = take('^') ? written_exponent() : raised_exponent();
    if (at_exponent())
      throw SyntaxError(at_, "ambiguous: a^b^c could be (a^b)^c or a^(b^c); write brackets");
    return k;
  }

  Integer raised_exponent() {
    std::string digits;
    while (const std::optional<Digit> digit = superscript_at(text_, at_)) {
      digits += digit->value;
      at_ += digit->length;
    }
    return decimal_value(digits).numerator;
  }

  Integer written_exponent() {
    const int sign = take('-') ? -1 : 1;
    const std::size_t start = blame_ = skip_space();
    const std::string whole = "an exponent must be a whole number";
    if (at_bracket()) {
      // An exponent is an integer, whatever the field.
      const Field field = std::exchange(ring_.field, Field());
      const Polynomial k = group();
      ring_.field = field;
      if (!k.is_constant() || k.denominator() != 1) throw SyntaxError(start, whole);
      return k.is_zero() ? 0 : sign * k.numerator(0);
    }
    at_ = end_of_digits(text_, at_);
    if (at_ == start || text_.substr(at_).starts_with('.')) throw SyntaxError(start, whole);
    return sign * decimal_value(text_.substr(start, at_ - start)).numerator;
  }

  std::string_view text_;
  Ring ring_;
  NameTable& names_;
  Budget& budget_;
  bool doubled_minus_;
  std::size_t at_ = 0;
  std::size_t blame_ = 0;  // The start of the factor that a fault in arithmetic is laid to.
  std::size_t depth_ = 0;
};

}  // namespace

PolynomialReader::PolynomialReader(const Field& field, const Names& names, bool bare_exponents)
    : ring_{field, names.size()},
      names_(names, bare_exponents),
      allowance_(limits::expansion_work) {}

Polynomial PolynomialReader::parse(std::string_view text) {
  allowance_ += limits::expansion_work_per_byte * (text.size() + 2);
  Budget budget(allowance_);
  Polynomial f = Parser(text, ring_, names_, budget, doubled_minus_).equation();
  allowance_ -= budget.spent();
  return f;
}

Polynomial PolynomialReader::read(const Source& source) {
  return in_source(source, [&] { return parse(source.text); });
}

Polynomial PolynomialReader::read(const Node& node) {
  return read(
      Source{node.place(), node.json().is_number_integer() ? node.json().dump() : node.text()});
}

Polynomials PolynomialReader::read_list(const Node& node) {
  Polynomials result;
  for (const Node& item : node.items()) result.push_back(read(item));
  return result;
}

Polynomial parse_polynomial(const std::string& text, const Field& field, const Names& names) {
  return PolynomialReader(field, names).read(Source{"polynomial", text});
}

Polynomials parse_polynomials(const std::vector<std::string>& texts, const Field& field,
                              const Names& names) {
  PolynomialReader reader(field, names);
  Polynomials result;
  for (const std::string& text : texts)
    result.push_back(reader.read(Source{"polynomial " + std::to_string(result.size() + 1), text}));
  return result;
}

}  // namespace gbref
