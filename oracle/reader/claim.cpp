// Reading someone's answer to a problem.
#include <nlohmann/json.hpp>

#include "oracle/reader/input.hpp"
#include "oracle/reader/recognize.hpp"
#include "oracle/reader/script/script.hpp"

namespace gbref::reading {

namespace {

std::string order_on(const OrderSpec& order, const Names& variables) {
  return "the order " + abridged(to_text(order), 100) + " with " +
         abridged(join(variables, " > "), 100);
}

class ClaimReader {
 public:
  ClaimReader(const Source& source, Reading reading, const Problem& problem, Remarks& remarks)
      : source_(source), problem_(problem), remarks_(remarks), reading_(std::move(reading)) {}

  // The order to judge it by. This is all, for a claim whose elements are read elsewhere.
  std::optional<OrderSpec> judge_header(const Stated& stated) {
    const Field field = reading_.declared.field.value_or(problem_.field);
    if (field != problem_.field)
      throw BadInput("its ring has another characteristic than the problem: it is over " +
                     abridged(to_text(field)) + ", and the problem over " +
                     abridged(to_text(problem_.field)));
    std::optional<OrderSpec> order = order_to_take(stated);
    if (order)
      remark("the problem states no order, so the claim is judged by its own, " +
             order_on(reading_.declared.order.value_or(OrderSpec()),
                      reading_.declared.variables.value_or(names_)));
    return order;
  }

  Claim read(const Stated& stated) {
    if (is_in_exported_names()) names_ = numbered_names("x", 1, names_.size());
    Claim claim{{}, judge_header(stated)};
    claim.elements = elements(claim.texts);
    claim.names = names_;
    tell(claim);
    return claim;
  }

 private:
  void remark(const std::string& text) { remarks_.push_back(source_.name + ": " + text); }

  // Whether its x1, x2, … are the names that `export` gives to the problem's variables.
  bool is_in_exported_names() const {
    const Names numbered = numbered_names("x", 1, names_.size());
    if (numbered == names_) return false;
    const NameTable own(names_, false);
    const NameTable exported(numbered, false);
    bool all_own = true;
    // Nobody prints x1 for x, or x2^3 for a power of a power.
    bool could_be_powers = own.is_declared("x");
    std::optional<SyntaxError> doubt;
    const auto fits = [&](View run) {
      all_own = all_own && own.can_read(run);
      could_be_powers = could_be_powers && run != "x1" && !run.starts_with("x1x") &&
                        std::ranges::count(run, 'x') == 1;
      return exported.can_read(run) && !contains_any(run, "_[");
    };
    const Names declared = reading_.declared.variables.value_or(Names());
    if (!std::ranges::all_of(declared, fits)) return false;
    std::set<View> seen;
    for (const Excerpt& element : reading_.elements) {
      const View text = element.text;
      for (const View run : name_runs(text)) {
        could_be_powers = could_be_powers && operator_at(after(text, run), 0).sign != '^';
        if (!seen.insert(run).second) continue;
        if (!fits(run)) return false;
        if (doubt || !could_be_powers) continue;
        doubt.emplace(element.origin(run),
                      "ambiguous: " + quote(run) + " could be x^" + std::string(run.substr(1)) +
                          ", or the name that an exported script gives to " +
                          names_[small_number(run.substr(1)).value_or(1) - 1] +
                          "; write what is meant, or give the script's whole line \"basis: …\"");
      }
    }
    if (reading_.exported) return true;
    if (all_own) return false;
    if (could_be_powers && doubt && declared.empty()) throw SyntaxError(*doubt);
    return true;
  }

  // The problem's index of each of the claim's variables.
  std::vector<std::size_t> indices_of(const Names& declared) const {
    NameTable table(names_, false);
    std::vector<std::size_t> indices;
    for (const std::string& name : declared) {
      const bool is_known = table.is_one_variable(name);
      if (!is_known || std::ranges::count(indices, table.read(name)[0].variable) > 0) {
        throw BadInput("its ring has the variable " + quote(name) +
                       ", but the problem's variables are " +
                       abridged(join(problem_.variables, ", ")));
      }
      indices.push_back(table.read(name)[0].variable);
    }
    return indices;
  }

  // A ring without some variable of the generators is that of an elimination ideal.
  void refuse_elimination(const std::vector<std::size_t>& indices) const {
    Names missing;
    Eliminated unexpected;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (std::ranges::count(indices, i) > 0) continue;
      missing.push_back(problem_.variables[i]);
      if (!std::ranges::binary_search(problem_.eliminate, i)) unexpected.push_back(i);
    }
    const auto is_free = [&](const Polynomial& f) { return is_free_of(f, unexpected); };
    const bool is_unit = reading_.elements.size() == 1 && reading_.elements[0].text == "1";
    if (is_unit || std::ranges::all_of(problem_.generators, is_free)) return;
    throw BadInput(
        "its ring lacks some of the problem's variables; if it is the basis of an elimination "
        "ideal, give --eliminate " +
        abridged(join(missing, ",")));
  }

  std::optional<OrderSpec> order_to_take(const Stated& stated) const {
    const Names& declared = reading_.declared.variables ? *reading_.declared.variables : names_;
    const std::vector<std::size_t> indices = indices_of(declared);
    refuse_elimination(indices);
    if (!reading_.declared.order) return std::nullopt;
    const OrderSpec& spec = *reading_.declared.order;
    // The order matters only on the variables that are kept.
    std::vector<std::size_t> positions;
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < indices.size(); ++i) {
      if (std::ranges::binary_search(problem_.eliminate, indices[i])) continue;
      positions.push_back(i);
      kept.push_back(indices[i]);
    }
    const Order order = spec.build(indices.size());
    if (same_order(order.restricted(positions), problem_.term_order().restricted(kept)))
      return std::nullopt;
    if (stated.order || (stated.variables && !std::ranges::is_sorted(kept))) {
      throw BadInput("it is for " + order_on(spec, declared) + ", but the problem has " +
                     order_on(problem_.order, problem_.variables) +
                     "; to judge it by its own, give them with --order and --variables");
    }
    const std::size_t n = names_.size();
    const bool is_named = spec.rows.empty() && spec.parts.empty();
    if (std::ranges::is_sorted(indices) && (is_named || indices.size() == n)) return spec;
    Matrix rows;
    for (const Vector& row : order.matrix()) {
      rows.emplace_back(n);
      for (std::size_t i = 0; i < indices.size(); ++i) rows.back()[indices[i]] = row[i];
    }
    for (std::size_t j = 0; j < n; ++j) {
      if (std::ranges::count(indices, j) == 0) rows.push_back(unit_vector(n, j));
    }
    return OrderSpec::matrix(std::move(rows));
  }

  Polynomials elements(std::vector<std::string>& texts) {
    // So most systems print the zero ideal.
    if (reading_.elements.size() == 1 && trimmed(reading_.elements[0].text) == "0") return {};
    const bool drops =
        !reading_.leaves_eliminated.empty() && !problem_.eliminate.empty() &&
        std::ranges::is_permutation(indices_of(reading_.leaves_eliminated), problem_.eliminate);
    PolynomialReader reader(problem_.field, names_);
    if (reading_.short_form) spell_out(reading_.elements, names_);
    Polynomials result;
    for (const Excerpt& element : reading_.elements) {
      try {
        result.push_back(reader.parse(element.text));
      } catch (const SyntaxError& error) {
        throw SyntaxError(origin_of(element.offset, element.jumps, error.offset), error.what());
      }
      texts.push_back(element.text);
      if (drops && !is_free_of(result.back(), problem_.eliminate)) result.pop_back();
      texts.resize(result.size());
    }
    if (drops) remark("left out the elements that have an eliminated variable");
    return result;
  }

  void tell(const Claim& claim) {
    Names pairs;
    for (std::size_t i = 0; names_ != problem_.variables && i < names_.size(); ++i)
      pairs.push_back(names_[i] + " = " + problem_.variables[i]);
    if (!pairs.empty())
      remark("took its variables for those of an exported script: " + abridged(join(pairs, ", ")));
    if (!claim.order && reading_.format.empty() && reading_.notes.empty() && pairs.empty()) return;
    remark("read " + (reading_.format.empty() ? "" : "as " + reading_.format + ": ") +
           counted(claim.elements.size(), "element") + " over " +
           abridged(to_text(problem_.field)) + ", for " +
           order_on(claim.order.value_or(problem_.order), problem_.variables));
  }

  const Source& source_;
  const Problem& problem_;
  Remarks& remarks_;
  Reading reading_;
  Names names_ = problem_.variables;  // Of the problem's variables, in the claim.
};

// An object may have a problem's keys beside its basis, or a whole problem, as a fixture has.
std::optional<OrderSpec> order_in_json(const Source& source, const Node& claim,
                                       const Problem& problem, const Stated& stated,
                                       Remarks& remarks) {
  const std::optional<Node> whole = claim.find("problem");
  const bool has_problem = whole && whole->is_object();
  const Node& header = has_problem ? *whole : claim;
  Reading reading;
  if (has_problem)
    reading.declared = {Field(), std::nullopt, OrderSpec::lex(), std::nullopt, std::nullopt};
  if (const auto field = header.find("characteristic")) reading.declared.field = read_field(*field);
  if (const auto names = header.find("variables")) reading.declared.variables = names->texts();
  if (const auto order = header.find("order")) reading.declared.order = read_order(*order);
  ClaimReader reader(source, std::move(reading), problem, remarks);
  return in_source(source, [&] { return reader.judge_header(stated); });
}

}  // namespace

}  // namespace gbref::reading

namespace gbref {

Claim read_claim(const Source& source, const Problem& problem, const Stated& stated,
                 Remarks& remarks) {
  // Macaulay2 and Mathematica print an empty list so.
  const bool is_empty_list =
      reading::trimmed(source.text) == "{}" && !source.name.ends_with(".json");
  const std::optional<Json> json = is_empty_list ? std::nullopt : reading::json_in(source);
  if (!json) {
    reading::ClaimReader reader(
        source, reading::read_text(source, {problem.variables, true}, remarks), problem, remarks);
    return in_source(source, [&] { return reader.read(stated); });
  }
  const Node node(*json, source.name);
  Claim claim;
  if (node.is_object())
    claim.order = reading::order_in_json(source, node, problem, stated, remarks);
  const Node list = node.is_array() ? node : node.at("basis");
  claim.elements = PolynomialReader(problem.field, problem.variables).read_list(list);
  claim.texts = list.texts();
  claim.names = problem.variables;
  return claim;
}

}  // namespace gbref
