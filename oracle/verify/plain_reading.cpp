#include "oracle/verify/plain_reading.hpp"

#include <nlohmann/json.hpp>

#include "oracle/format/plain_text.hpp"
#include "oracle/parse/answers.hpp"

namespace gbref {

namespace {

std::string digits_of(const Json& number) {
  return number.is_string() ? number.get<std::string>() : number.dump();
}

// Text, or a list of [coefficient, exponents].
plain::Polynomial read_plainly(const Json& item, const plain::Ring& ring, const Names& names) {
  if (!item.is_array()) return read_plain_text(digits_of(item), ring, names);
  plain::Polynomial f;
  for (const Json& term : item) {
    plain::Exponents u;
    for (const Json& e : term.at(1)) u.push_back(std::stoll(digits_of(e)));
    for (const auto& [none, c] : read_plain_text(digits_of(term.at(0)), ring, {}))
      plain::add_term(ring, f, c, u);
  }
  return f;
}

}  // namespace

PlainReading plain_reading(const Node& list, const Problem& spelled) {
  return [items = list.json(), spelled](PlainSide& side) {
    const plain::Ring ring{spelled.field.characteristic().to_mpz(), side.ring.count};
    try {
      plain::Ideal read;
      for (const Json& item : items) read.push_back(read_plainly(item, ring, spelled.variables));
      return read;
    } catch (const BadInput&) {  // Only the engine's reader knows this spelling.
      side.is_independent = false;
      return plain_terms(read_polynomials(Node(items, "reply"), spelled));
    }
  };
}

PlainReading plain_reading(const Polynomials& sent, const Problem& problem) {
  const Json texts = to_text(sent, problem.variables, problem.term_order());
  return plain_reading(Node(texts, "query"), problem);
}

}  // namespace gbref
