// gbref-checker FILE [--problem FILE]: checks a certificate that a basis is the reduced Gröbner
// basis of a problem. Exit status: 0 accepted, 1 rejected, 2 malformed, 3 out of memory.
//
// This file stands alone, so that it can be audited alone. It shares no code with the rest of
// gbref, and it never divides polynomials: it multiplies, adds and compares. The argument, for
// generators F and a basis G:
//   1. The order is a term order.
//   2. Each element of G is a combination of F, and each of F a combination of G: equal ideals.
//      In version 2 the first may use lemmas, each a combination of F and of earlier lemmas.
//   3. Each S-polynomial of G is a combination of G in which every product leads below the lcm of
//      the pair's leads. So G is a Gröbner basis, by Buchberger's criterion.
//      Version 2 may excuse a pair whose leads are coprime, or name a third lead that divides the
//      lcm and has a smaller lcm with each of the two. Those two pairs then account for this one,
//      by induction on the lcm.
//   4. G is monic, and no lead divides a term of another element: it is the reduced basis.
// If the problem eliminates, the order first compares the degrees in the eliminated variables, G is
// "full_basis", and "basis" must be those of its elements that are free of them.
#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace {

using Json = nlohmann::json;
using Row = std::vector<mpz_class>;
using Matrix = std::vector<Row>;
using Monomial = std::map<std::size_t, mpz_class>;  // From variable to positive exponent.
using Polynomial = std::map<Monomial, mpq_class>;   // From monomial to nonzero coefficient.

struct Malformed : std::runtime_error {
  using std::runtime_error::runtime_error;
};
struct Rejected : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void expect(bool well_formed, const std::string& complaint) {
  if (!well_formed) throw Malformed(complaint);
}
void require(bool proved, const std::string& complaint) {
  if (!proved) throw Rejected(complaint);
}

// ---- Reading JSON

// Two readers could disagree about a repeated key, or about what follows a NUL, so both are
// refused.
Json parse(std::istream& in) {
  const std::string text(std::istreambuf_iterator<char>(in), {});
  expect(text.find('\0') == std::string::npos, "a NUL character; save the file as UTF-8");
  std::vector<std::set<std::string>> keys;
  return Json::parse(text, [&](int depth, Json::parse_event_t event, Json& value) {
    expect(depth < 200, "the JSON is nested too deeply");
    if (event == Json::parse_event_t::object_start) keys.emplace_back();
    if (event == Json::parse_event_t::object_end) keys.pop_back();
    if (event == Json::parse_event_t::key)
      expect(keys.back().insert(value.get<std::string>()).second, "a key is repeated");
    return true;
  });
}

void expect_keys(const Json& object, const std::set<std::string>& keys, const std::string& place) {
  expect(object.is_object(), place + " is not an object");
  for (const auto& item : object.items())
    expect(keys.contains(item.key()),
           place + " has an unknown key, " + Json(item.key()).dump(-1, ' ', true).substr(0, 40));
}

const Json& list(const Json& object, const std::string& key) {
  expect(object.contains(key) && object.at(key).is_array(), key + " is missing, or is not a list");
  return object.at(key);
}

mpz_class natural(const std::string& digits) {
  expect(!digits.empty() && digits.find_first_not_of("0123456789") == std::string::npos,
         "expected a number");
  return mpz_class(digits, 10);
}

mpz_class integer(const Json& value) {
  expect(value.is_string() || value.is_number_integer(),
         "expected an integer; write long ones as strings");
  const std::string text = value.is_string() ? value.get<std::string>() : value.dump();
  return text.starts_with('-') ? mpz_class(-natural(text.substr(1))) : natural(text);
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

// ---- The names that gbref takes for variables. Any other, such as x², could be read in two ways.
// Each `take` removes something from the front of the text, and says whether it was there.

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// UTF-8 sorts as its characters do. The two bounds have one length.
bool take(std::string_view& text, std::string_view low, std::string_view high) {
  const std::string_view front = text.substr(0, low.size());
  if (front < low || front > high) return false;
  text.remove_prefix(front.size());
  return true;
}
bool take(std::string_view& text, std::string_view word) { return take(text, word, word); }

// A Latin, Greek or Cyrillic letter, or one such as \alpha.
bool take_letter(std::string_view& text) {
  static const std::vector<std::string> greek = split(
      "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
      "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
      ' ');
  if (text.starts_with("×") || text.starts_with("÷")) return false;
  return take(text, "a", "z") || take(text, "A", "Z") || take(text, "\u00c0", "\u024f") ||
         take(text, "\u0391", "\u0481") ||
         std::ranges::any_of(greek, [&](const auto& word) { return take(text, '\\' + word); });
}

// Such as [1,2]. Only braces may hold letters.
bool take_index(std::string_view& text, char open, char close) {
  if (!text.starts_with(open)) return false;
  const std::size_t end = text.find(close);
  const auto fits = [open](char c) {
    return is_digit(c) || c == ',' || (open == '{' && is_ascii_letter(c));
  };
  if (end == text.npos || end == 1 || !std::ranges::all_of(text.substr(1, end - 1), fits))
    return false;
  text.remove_prefix(end + 1);
  return true;
}

bool take_part(std::string_view& text) {
  if (take(text, "_")) {
    if (!take_index(text, '{', '}')) take_index(text, '(', ')');
    return true;
  }
  return take_letter(text) || take(text, "0", "9") || take(text, "₀", "₉") || take(text, "'") ||
         take_index(text, '[', ']');
}

bool is_name(std::string_view text) {
  const bool starts_with_mark =
      text.size() > 1 && text[0] == '_' && (is_digit(text[1]) || is_ascii_letter(text[1]));
  if (text.size() > 100 || !(starts_with_mark || take_letter(text))) return false;
  while (take_part(text)) continue;
  take_index(text, '(', ')');
  return text.empty();
}

// ---- Orders, as matrices: the first row on which two monomials' weights differ decides

Row row_of(const Json& entries, std::size_t n) {
  expect(entries.is_array() && entries.size() == n, "a row of the order has the wrong length");
  Row row;
  for (const Json& entry : entries) row.push_back(integer(entry));
  return row;
}

Matrix matrix_of(const Json& order, std::size_t n) {
  Matrix rows;
  if (order == "lex" || order == "deglex" || order == "degrevlex") {
    if (order != "lex") rows.emplace_back(n, 1);
    for (std::size_t i = 0; i < n; ++i) {
      rows.emplace_back(n)[order == "degrevlex" ? n - 1 - i : i] = order == "degrevlex" ? -1 : 1;
    }
  } else if (order.contains("matrix")) {
    expect_keys(order, {"matrix"}, "the order");
    for (const Json& row : list(order, "matrix")) rows.push_back(row_of(row, n));
  } else if (order.contains("weights")) {
    expect_keys(order, {"weights", "then"}, "the order");
    rows = matrix_of(order.at("then"), n);
    rows.insert(rows.begin(), row_of(order.at("weights"), n));
  } else {
    expect(order.contains("blocks"), "the order is of no known kind");
    expect_keys(order, {"blocks"}, "the order");
    std::size_t offset = 0;
    for (const Json& block : list(order, "blocks")) {
      expect_keys(block, {"size", "order"}, "a block");
      const mpz_class size = integer(block.at("size"));
      expect(size > 0 && size <= n - offset, "the blocks do not fit the variables");
      for (const Row& row : matrix_of(block.at("order"), size.get_ui())) {
        std::copy(row.begin(), row.end(), &rows.emplace_back(n)[offset]);
      }
      offset += size.get_ui();
    }
    expect(offset == n, "the blocks do not fit the variables");
  }
  return rows;
}

// Every variable is above 1, and full rank leaves no two monomials tied.
void check_term_order(Matrix rows, std::size_t n) {
  for (std::size_t j = 0; j < n; ++j) {
    const auto first = std::ranges::find_if(rows, [j](const Row& row) { return row[j] != 0; });
    require(first != rows.end() && (*first)[j] > 0, "not a term order: a variable is not above 1");
  }
  mpz_class previous = 1;  // Bareiss's elimination, whose divisions are exact.
  for (std::size_t j = 0; j < n; ++j) {
    const auto found =
        std::find_if(rows.rbegin(), rows.rend(), [j](const Row& row) { return row[j] != 0; });
    require(found != rows.rend(), "not a term order: the matrix does not have full rank");
    const Row pivot = *found;
    rows.erase(std::next(found).base());
    for (Row& row : rows) {
      const mpz_class factor = row[j];
      for (std::size_t k = j; k < n; ++k) {
        if (row[k] != 0 || factor != 0) row[k] = (pivot[j] * row[k] - factor * pivot[k]) / previous;
      }
    }
    previous = pivot[j];
  }
}

// ---- Monomials

Monomial times(Monomial a, const Monomial& b) {
  for (const auto& [variable, exponent] : b) a[variable] += exponent;
  return a;
}

bool divides(const Monomial& a, const Monomial& b) {
  return std::ranges::all_of(a, [&](const auto& power) {
    return b.contains(power.first) && power.second <= b.at(power.first);
  });
}

// The least c for which a divides b·c.
Monomial excess(const Monomial& a, const Monomial& b) {
  Monomial c;
  for (const auto& [variable, exponent] : a) {
    const mpz_class held = b.contains(variable) ? b.at(variable) : 0;
    if (exponent > held) c[variable] = exponent - held;
  }
  return c;
}

Monomial lcm_of(const Monomial& a, const Monomial& b) { return times(a, excess(b, a)); }

// ---- Products

// A polynomial made ready for multiplying. Its coefficients are integers over one denominator.
// Each monomial is one number, with `bits` binary digits for each exponent, so that multiplying
// monomials is adding numbers, as long as no sum of two exponents needs more digits.
struct Packed {
  Packed(const Polynomial& f, std::size_t bits) {
    for (const auto& term : f) denominator = lcm(denominator, term.second.get_den());
    for (const auto& [m, c] : f) {
      mpz_class digits = 0;
      for (const auto& [variable, exponent] : m) digits += exponent << (variable * bits);
      terms.emplace_back(std::move(digits), denominator / c.get_den() * c.get_num());
    }
  }
  std::vector<std::pair<mpz_class, mpz_class>> terms;
  mpz_class denominator = 1;
};

// A polynomial that may stand in many products, and so is packed only once for each width.
class Factor {
 public:
  Factor(Polynomial f) : f_(std::move(f)) {
    for (const auto& term : f_) {
      for (const auto& power : term.first)
        bits_ = std::max(bits_, mpz_sizeinbase(power.second.get_mpz_t(), 2));
    }
  }
  std::size_t bits() const { return bits_; }  // Of its longest exponent.
  const Packed& packed(std::size_t bits) const {
    return packed_.try_emplace(bits, f_, bits).first->second;
  }

 private:
  Polynomial f_;
  std::size_t bits_ = 0;
  mutable std::map<std::size_t, Packed> packed_;
};

using Products = std::vector<std::pair<Factor, const Factor*>>;

// Whether the products add up to zero modulo p, which may be 0. For a prime no denominator occurs.
bool sum_vanishes(const Products& products, const mpz_class& p) {
  std::size_t bits = 0;
  for (const auto& [f, g] : products) bits = std::max({bits, f.bits() + 1, g->bits() + 1});
  mpz_class common = 1;
  for (const auto& [f, g] : products)
    common = lcm(common, f.packed(bits).denominator * g->packed(bits).denominator);
  const auto hash = [](const mpz_class& m) {
    std::size_t mixed = 0;
    for (const mp_limb_t limb : std::span(mpz_limbs_read(m.get_mpz_t()), mpz_size(m.get_mpz_t())))
      mixed = mixed * 1000003 + limb;
    return mixed;
  };
  std::unordered_map<mpz_class, mpz_class, decltype(hash)> sum;  // Times the common denominator.
  mpz_class m;
  for (const auto& product : products) {
    const Packed& f = product.first.packed(bits);
    const Packed& g = product.second->packed(bits);
    const mpz_class scale = common / (f.denominator * g.denominator);
    for (const auto& [a, numerator] : f.terms) {
      const mpz_class c = scale * numerator;
      for (const auto& [b, d] : g.terms) {
        m = a + b;
        mpz_addmul(sum[m].get_mpz_t(), c.get_mpz_t(), d.get_mpz_t());
      }
    }
  }
  return std::ranges::all_of(
      sum, [&](const auto& term) { return p == 0 ? term.second == 0 : term.second % p == 0; });
}

// ---- The ring of the problem

class Ring {
 public:
  explicit Ring(const Json& problem) : p_(integer(problem.at("characteristic"))) {
    require(p_ == 0 || (p_ > 0 && mpz_probab_prime_p(p_.get_mpz_t(), 30) != 0),
            "the characteristic is not 0 or a prime");
    for (const Json& entry : list(problem, "variables")) {
      const std::string name = entry.get<std::string>();
      expect(is_name(name),
             "variables[" + std::to_string(variables_.size()) + "] cannot name a variable");
      expect(variables_.emplace(name, variables_.size()).second && variables_.size() <= 1000,
             "the variables repeat, or pass 1000");
    }
    order_ = matrix_of(problem.at("order"), variables_.size());
    check_term_order(order_, variables_.size());
    if (problem.contains("eliminate") && !list(problem, "eliminate").empty()) {
      for (const Json& name : list(problem, "eliminate"))
        eliminated_.insert(variable(name.get<std::string>()));
      order_.insert(order_.begin(), Row(variables_.size()));
      for (const std::size_t i : eliminated_) order_[0][i] = 1;
    }
  }

  bool operator==(const Ring&) const = default;

  bool less(const Monomial& a, const Monomial& b) const {
    for (const Row& row : order_) {
      mpz_class difference = 0;
      for (const auto& [i, exponent] : a) difference += row[i] * exponent;
      for (const auto& [i, exponent] : b) difference -= row[i] * exponent;
      if (difference != 0) return difference < 0;
    }
    return false;
  }

  Monomial lead(const Polynomial& f) const {  // Of a nonzero polynomial.
    return std::ranges::max_element(
               f, [this](const auto& s, const auto& t) { return less(s.first, t.first); })
        ->first;
  }

  bool is_kept(const Polynomial& f) const {
    return std::ranges::all_of(f, [this](const auto& term) {
      return std::ranges::none_of(eliminated_,
                                  [&](std::size_t i) { return term.first.contains(i); });
    });
  }

  const mpz_class& characteristic() const { return p_; }

  // A sum of terms such as -3/2*x^2*y. Over GF(p) the coefficients are integers.
  Polynomial read(const Json& value) const {
    expect(value.is_string(), "a polynomial is not a string");
    std::string text;
    for (const char c : value.get<std::string>()) {
      if (c == '-' && !text.empty()) text += '+';
      text += c;
    }
    Polynomial f;
    for (std::string term : split(text, '+')) {
      const std::size_t start = std::min(term.find_first_not_of(' '), term.size());
      mpq_class c = term[start] == '-' ? -1 : 1;
      term.erase(0, term.find_first_not_of(' ', c < 0 ? start + 1 : start));
      term.erase(term.find_last_not_of(' ') + 1);
      Monomial m;
      for (const std::string& factor : split(term, '*')) read_factor(factor, c, m);
      add_term(f, m, c);
    }
    return f;
  }

  std::vector<Polynomial> read_list(const Json& object, const std::string& key) const {
    std::vector<Polynomial> result;
    for (const Json& value : list(object, key)) {
      try {
        result.push_back(read(value));
      } catch (const Malformed& error) {
        throw Malformed(key + "[" + std::to_string(result.size()) + "]: " + error.what());
      }
    }
    return result;
  }

 private:
  std::size_t variable(const std::string& name) const {
    expect(variables_.contains(name),
           "an unknown variable, or a term that is not in canonical spelling");
    return variables_.at(name);
  }

  void read_factor(const std::string& factor, mpq_class& c, Monomial& m) const {
    const bool is_number = is_digit(factor[0]);
    const std::vector<std::string> parts = split(factor, is_number ? '/' : '^');
    expect(parts.size() <= 2, "a factor is not in canonical spelling");
    const mpz_class second = parts.size() == 2 ? natural(parts[1]) : 1;
    if (is_number) {
      expect(p_ == 0 ? second != 0 : second == 1,
             "a denominator is zero, or stands in a finite field");
      c = c * natural(parts[0]) / second;
    } else if (const std::size_t i = variable(parts[0]); second != 0) {
      m[i] += second;
    }
  }

  void add_term(Polynomial& f, const Monomial& m, const mpq_class& c) const {
    mpq_class& sum = f[m];
    sum += c;
    if (p_ != 0) mpz_mod(sum.get_num_mpz_t(), sum.get_num_mpz_t(), p_.get_mpz_t());
    if (sum == 0) f.erase(m);
  }

  mpz_class p_;
  std::map<std::string, std::size_t> variables_;
  std::set<std::size_t> eliminated_;
  Matrix order_;
};

// ---- The argument

// That the pairs [index, factor], each standing for factor·(polynomial number index), and the given
// products add up to zero. `check_factor` sees each pair whose factor is not zero.
void check_combination(const Ring& ring, Products products, const Json& pairs,
                       std::span<const Factor> polynomials, const std::string& what,
                       const std::function<void(std::size_t, const Polynomial&)>& check_factor) {
  expect(pairs.is_array(), "the cofactors of " + what + " are not a list");
  for (const Json& pair : pairs) {
    expect(pair.is_array() && pair.size() == 2 && pair[0].is_number_unsigned(),
           "a cofactor of " + what + " is not [index, polynomial]");
    require(pair[0] < polynomials.size(), "a cofactor of " + what + " names no polynomial");
    const auto index = pair[0].get<std::size_t>();
    Polynomial factor = ring.read(pair[1]);
    if (check_factor && !factor.empty()) check_factor(index, factor);
    products.emplace_back(std::move(factor), &polynomials[index]);
  }
  require(sum_vanishes(products, ring.characteristic()),
          "the cofactors of " + what + " do not multiply out to it");
}

// Gives the ideal's polynomials, followed by the members if each may serve those after it.
std::vector<Factor> check_inclusion(const Ring& ring, const std::vector<Polynomial>& members,
                                    const Json& combinations, std::vector<Factor> ideal,
                                    const std::string& noun, bool cumulative = false) {
  require(combinations.size() == members.size(),
          "there is not one list of cofactors for each " + noun);
  const Polynomial minus_one{{Monomial(), -1}};
  for (std::size_t i = 0; i < members.size(); ++i) {
    Factor member(members[i]);
    check_combination(ring, {{minus_one, &member}}, combinations[i], ideal,
                      noun + " " + std::to_string(i + 1), nullptr);
    if (cumulative) ideal.push_back(std::move(member));
  }
  return ideal;
}

void check_reduced(const Ring& ring, const std::vector<Polynomial>& basis) {
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const std::string element = "element " + std::to_string(i + 1);
    require(!basis[i].empty(), element + " is zero");
    const Monomial lead = ring.lead(basis[i]);
    require(basis[i].at(lead) == 1, element + " is not monic");
    for (std::size_t j = 0; j < basis.size(); ++j) {
      const auto divisible = [&](const auto& term) { return divides(lead, term.first); };
      require(j == i || std::ranges::none_of(basis[j], divisible),
              "the basis is not reduced by " + element);
    }
  }
}

// For a monic basis. The pairs come as (1,2), (1,3), (2,3), (1,4), …
void check_s_polynomials(const Ring& ring, const std::vector<Polynomial>& basis,
                         const Json& combinations, bool may_excuse) {
  require(2 * combinations.size() + basis.size() == basis.size() * basis.size(),
          "there is not one list of cofactors for each pair");
  std::vector<Monomial> leads(basis.size());
  for (std::size_t i = 0; i < basis.size(); ++i) leads[i] = ring.lead(basis[i]);
  const std::vector<Factor> factors(basis.begin(), basis.end());
  std::size_t next = 0;
  for (std::size_t j = 0; j < basis.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Monomial& a = leads[i];
      const Monomial& b = leads[j];
      const Monomial lcm = lcm_of(a, b);
      const Json& reason = combinations[next++];
      const std::string what =
          "the S-polynomial of " + std::to_string(i + 1) + " and " + std::to_string(j + 1);
      if (may_excuse && reason == "coprime") {
        require(lcm == times(a, b), "the leads for " + what + " are not coprime");
      } else if (may_excuse && reason.is_number_unsigned()) {
        require(reason < basis.size(), "the link for " + what + " names no element");
        const Monomial& c = leads[reason.get<std::size_t>()];
        require(divides(c, lcm) && lcm_of(a, c) != lcm && lcm_of(b, c) != lcm,
                "the element named for " + what + " does not link its pair");
      } else {
        const Products minus_s{{Polynomial{{excess(b, a), -1}}, &factors[i]},
                               {Polynomial{{excess(a, b), 1}}, &factors[j]}};
        check_combination(ring, minus_s, reason, factors, what,
                          [&](std::size_t k, const Polynomial& factor) {
                            require(ring.less(times(ring.lead(factor), leads[k]), lcm),
                                    "a product for " + what + " does not lead below the lcm");
                          });
      }
    }
  }
}

void expect_certificate(const Json& json) {
  expect_keys(json, {"version", "problem", "basis", "full_basis", "cofactors"}, "the certificate");
  expect(json.at("version") == 1 || json.at("version") == 2, "this checker reads versions 1 and 2");
}

// The keys after "basis" have no bearing on it, and are not read.
void expect_fixture(const Json& json) {
  expect_keys(json,
              {"version", "problem", "basis", "id", "source", "note", "tags", "other", "walks",
               "claims", "divisions", "normal_forms", "queries", "weights", "cones", "fan",
               "region", "preorder", "neighbours"},
              "the fixture");
  expect(!json.contains("version") || integer(json.at("version")) == 1,
         "this checker reads fixtures of version 1");
}

// The user's own file, a problem, a fixture or another certificate, must state the same ring and
// the same generators. Gives its basis, if it has one.
std::optional<std::vector<Polynomial>> check_same_problem(const Ring& ring,
                                                          const std::vector<Polynomial>& generators,
                                                          std::istream& file) {
  try {
    const Json json = parse(file);
    if (json.contains("problem"))
      (json.contains("cofactors") ? expect_certificate : expect_fixture)(json);
    Json problem = json.contains("problem") ? json.at("problem") : json;
    expect_keys(
        problem,
        {"characteristic", "variables", "order", "start", "grading", "eliminate", "generators"},
        "the problem");
    problem.emplace("characteristic", 0);
    problem.emplace("order", "lex");
    require(Ring(problem) == ring,
            "the certificate is about another problem: the field, variables or order differ");
    require(std::ranges::is_permutation(ring.read_list(problem, "generators"), generators),
            "the certificate is about another problem: the generators differ");
    if (!json.contains("basis")) return std::nullopt;
    return ring.read_list(json, "basis");
  } catch (const Malformed& error) {
    throw Malformed(std::string("in the file of --problem: ") + error.what());
  } catch (const Json::exception& error) {
    throw Malformed(std::string("in the file of --problem: ") + error.what());
  }
}

void check(const Json& certificate, std::istream* problem_file) {
  expect_certificate(certificate);
  const bool is_version_2 = certificate.at("version") == 2;
  const Json& problem = certificate.at("problem");
  const Json& cofactors = certificate.at("cofactors");
  expect_keys(problem, {"characteristic", "variables", "order", "eliminate", "generators"},
              "the problem");
  std::set<std::string> lists{"basis_in_generators", "generators_in_basis", "s_polynomials"};
  if (is_version_2) lists.insert({"lemmas", "lemmas_in_generators"});
  expect_keys(cofactors, lists, "cofactors");
  const Ring ring(problem);
  const std::vector<Polynomial> generators = ring.read_list(problem, "generators");
  const auto own_basis =
      problem_file != nullptr ? check_same_problem(ring, generators, *problem_file) : std::nullopt;
  const std::vector<Polynomial> stated = ring.read_list(certificate, "basis");
  const std::vector<Polynomial> basis =
      certificate.contains("full_basis") ? ring.read_list(certificate, "full_basis") : stated;

  check_reduced(ring, basis);
  std::vector<Factor> derived(generators.begin(), generators.end());
  if (is_version_2) {
    derived = check_inclusion(ring, ring.read_list(cofactors, "lemmas"),
                              list(cofactors, "lemmas_in_generators"), derived, "lemma", true);
  }
  check_inclusion(ring, basis, list(cofactors, "basis_in_generators"), derived, "element");
  check_inclusion(ring, generators, list(cofactors, "generators_in_basis"),
                  {basis.begin(), basis.end()}, "generator");
  check_s_polynomials(ring, basis, list(cofactors, "s_polynomials"), is_version_2);
  std::vector<Polynomial> kept = basis;
  std::erase_if(kept, [&](const Polynomial& g) { return !ring.is_kept(g); });
  require(kept == stated,
          "the basis is not the part of the full basis that is free of the eliminated variables");
  require(!own_basis || std::ranges::is_permutation(*own_basis, stated),
          "the certificate is right, but the file of --problem has another basis");
}

}  // namespace

// The exit status for a certificate, and the line to print.
std::pair<int, std::string> judge_certificate(std::istream& in, std::istream* problem) {
  try {
    check(parse(in), problem);
    return {0, "accepted"};
  } catch (const Rejected& error) {
    return {1, std::string("rejected: ") + error.what()};
  } catch (const std::bad_alloc&) {
    throw;  // It says nothing about the certificate.
  } catch (const std::exception& error) {
    return {2, std::string("malformed: ") + error.what()};
  }
}

#ifndef GBREF_CHECKER_WITHOUT_MAIN
namespace {

// Neither GMP nor a destructor can carry on without memory, so the program ends on the spot.
[[noreturn]] void give_up() {
  std::fputs("gave up: the memory ran out\n", stderr);
  std::_Exit(3);
}
void* or_give_up(void* memory) {
  if (memory == nullptr) give_up();
  return memory;
}

}  // namespace

int main(int argc, char** argv) {
  std::set_new_handler(give_up);
  mp_set_memory_functions(
      [](std::size_t size) { return or_give_up(std::malloc(size)); },
      [](void* old, std::size_t, std::size_t size) { return or_give_up(std::realloc(old, size)); },
      nullptr);
  std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() == 3 && words[0] == "--problem") words = {words[2], words[0], words[1]};
  const bool has_problem = words.size() == 3 && words[1] == "--problem";
  const bool is_usable = words.size() == 1 || (has_problem && (words[0] != "-" || words[2] != "-"));
  if (!is_usable || words[0] == "--help") {
    (is_usable ? std::cout : std::cerr)
        << "Usage: gbref-checker FILE [--problem FILE], with - for standard input.\n"
           "Checks what `gbref certify` wrote, and that it is about the problem or fixture named.\n"
           "Exit status: 0 accepted, 1 rejected, 2 malformed, 3 out of memory.\n";
    return is_usable ? 0 : 2;
  }
  std::array<std::ifstream, 3> files;
  std::vector<std::istream*> inputs;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    if (words[i] != "-") files[i].open(words[i]);
    inputs.push_back(words[i] == "-" ? &std::cin : &files[i]);
    if (*inputs.back()) continue;
    std::cerr << words[i] << ": cannot open\n";
    return 2;
  }
  const auto [status, line] = judge_certificate(*inputs[0], has_problem ? inputs[1] : nullptr);
  (status == 2 ? std::cerr << words[0] << ": " : std::cout) << line << std::endl;
  return std::cout ? status : 2;
}
#endif
