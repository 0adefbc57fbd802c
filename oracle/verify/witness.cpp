// How verdicts are written out.
#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "oracle/verify/confirm.hpp"
#include "oracle/verify/plain_side.hpp"
#include "oracle/verify/verdict.hpp"

namespace gbref {

namespace {

Order order_of_remainder(const Witness& witness, const Problem& problem) {
  return witness.modulo == "degrevlex basis" || witness.modulo == "section"
             ? Order::degrevlex(problem.variables.size())
             : problem.term_order();
}

std::string section_text(const Witness& witness, const Problem& problem) {
  std::string text = "over " + to_text(witness.remainder->ring().field);
  for (const auto& [i, value] : witness.values)
    text += ", with " + problem.variables[i] + " = " + value.to_string();
  return text;
}

std::string sentence(const Verdict& verdict, const Problem& problem) {
  const Witness& w = verdict.witness;
  const auto number = [](const std::optional<std::size_t>& i) {
    return std::to_string(i.value_or(0) + 1);
  };
  const std::string element = "element " + number(w.element);
  const std::string term = w.term ? to_text(*w.term, problem.variables) : "";
  switch (verdict.reason) {
    case Reason::outside_ideal:
      if (w.term) return element + " is not in the ideal: no member is led by " + term;
      if (w.modulo == "section") {
        return element + " is not in the ideal: it leaves a remainder by the ideal's image " +
               section_text(w, problem);
      }
      return w.remainder ? element + " is not in the ideal: it leaves a remainder by the ideal's " +
                               w.modulo
                         : element + " involves an eliminated variable";
    case Reason::s_pair:
      return "the S-polynomial of elements " + number(w.element) + " and " + number(w.other) +
             " leaves a remainder by the claim";
    case Reason::smaller_ideal:
      return (w.generator ? "generator " + number(w.generator)
                          : "a member of the elimination ideal") +
             " leaves a remainder by the claim";
    case Reason::missing_leading_term:
      return "no leading term of the claim divides " + term + ", which leads a member of the ideal";
    case Reason::not_minimal:
      return w.other ? "the leading term " + term + " of " + element +
                           " is a multiple of that of element " + number(w.other)
                     : element + " is zero";
    case Reason::not_reduced:
      return "the term " + term + " of " + element +
             " is a multiple of the leading term of element " + number(w.other);
    default:
      return "the leading coefficient of " + element + " is not 1";
  }
}

}  // namespace

std::string explain(const Verdict& verdict, const Problem& problem) {
  if (verdict.ok()) return "accepted by the " + name_of(verdict.route) + " route";
  const Witness& w = verdict.witness;
  std::string text = "rejected by the " + name_of(verdict.route) + " route, " +
                     name_of(verdict.reason) + ": " + sentence(verdict, problem);
  if (w.polynomial)
    text += "\n  polynomial: " +
            abridged(to_text(*w.polynomial, problem.variables, problem.term_order()), 1000);
  if (w.remainder)
    text +=
        "\n  remainder:  " +
        abridged(to_text(*w.remainder, problem.variables, order_of_remainder(w, problem)), 1000);
  if (verdict.independent == false) text += "\n  evidence:   " + evidence_text(false);
  return text;
}

Json to_json(const Verdict& verdict, const Problem& problem) {
  Json json{{"ok", verdict.ok()},
            {"reason", nullptr},
            {"route", name_of(verdict.route)},
            {"witness", nullptr}};
  if (verdict.ok()) return json;
  const Witness& w = verdict.witness;
  Json witness = Json::object();
  if (w.element) witness["element"] = *w.element;
  if (w.other) witness["other"] = *w.other;
  if (w.generator) witness["generator"] = *w.generator;
  if (w.term) witness["term"] = to_text(*w.term, problem.variables);
  if (w.polynomial)
    witness["polynomial"] = to_text(*w.polynomial, problem.variables, problem.term_order());
  if (w.remainder) {
    witness["remainder"] = to_text(*w.remainder, problem.variables, order_of_remainder(w, problem));
    witness["modulo"] = w.modulo;
    if (w.modulo == "section") witness["section"] = section_text(w, problem);
  }
  json["reason"] = name_of(verdict.reason);
  json["witness"] = witness;
  json["explanation"] = sentence(verdict, problem);
  if (verdict.independent) json["evidence"] = evidence_name(*verdict.independent);
  return json;
}

}  // namespace gbref
