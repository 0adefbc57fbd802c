// Singular's scripts, after the manual's "General syntax of a ring declaration", "Term orderings"
// and "poly expressions"; and what it prints.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::singular {

namespace {

OrderSpec order_of(Script& script, View text, std::size_t n) {
  Views parts = split(inside(text, "(").value_or(text), ",");
  std::erase_if(parts, [](View part) { return part == "c" || part == "C"; });
  Ordering ordering;
  for (const View& part : parts) {
    const std::optional<Call> call = script.call(part);
    const bool is_sized = call && named_order(call->name);
    std::size_t size = is_sized ? script.count(call->within) : 1;
    // The last block takes all the variables that are left.
    if (&part == &parts.back()) size = std::max(call ? size : 0, ordering.left_of(n));
    const Vector weights = call && !is_sized ? script.integers(call->within) : Vector();
    script.text().at(part, [&] { ordering.add(call ? call->name : part, weights, size); });
  }
  return ordering.finish(n);
}

// x, x(2), x(1..3) or x(1..2)(1..2).
void add_variables(Script& script, View text, Names& names) {
  const View stem = leading_word(text);
  Names own{std::string(stem)};
  View rest = trimmed(after(text, stem));
  for (const char* mark = "("; rest.starts_with('(') && own.size() <= max_variables; mark = ",") {
    const View group = rest.substr(0, next_item(rest, 0));
    take(rest, group);
    const View range = inside(group, "(").value_or(group);
    const auto [first, last] = sides(range, "..").value_or(std::pair(range, range));
    const std::size_t low = script.count(first);
    const std::size_t high = script.count(last);
    Names longer;
    for (const std::string& name : own) {
      Names row = numbered_names(name + mark, std::min(low, high), std::max(low, high));
      if (low > high) std::ranges::reverse(row);
      if (longer.size() <= max_variables) append(longer, row);
    }
    own = std::move(longer);
  }
  if (stem.empty() || (!rest.empty() && own.size() <= max_variables))
    script.fail(text, "expected the name of a variable");
  for (const std::string& name : own)
    names.push_back(stem.size() < text.size() ? name + ")" : name);
}

Field field_of(Script& script, View text) {
  const View number = inside(text, "(").value_or(text);
  const View word = leading_word(number);
  if (is_among(word, "QQ ZZ")) return script.over(text).field.value_or(Field());
  if (contains(number, ",") || (!word.empty() && script.find(word) == nullptr))
    script.unsupported_field(text);
  return script.field(number);
}

Value ring_of(Script& script, View text) {
  Views parts = split(text, ",");
  if (parts.size() == 1 && inside(text, "(")) parts = split(*inside(text, "("), ",");
  const View brackets = last_group(text);
  const bool is_short = parts.size() == 1 && brackets.starts_with('[');
  if (!is_short && parts.size() != 3)
    script.unsupported(text, "a ring that is given as " + quote(text));
  const View variables = is_short ? brackets : parts[1];
  Setting ring{field_of(script, is_short ? trimmed(before(text, brackets)) : parts[0])};
  for (const View name : split(inside(variables, "([").value_or(variables), ",")) {
    if (ring.variables.size() <= max_variables) add_variables(script, name, ring.variables);
  }
  ring.order =
      is_short ? OrderSpec::degrevlex() : order_of(script, parts[2], ring.variables.size());
  return script.declare_ring(text, std::move(ring));
}

// Ideals, polynomials and numbers belong to the current ring.
void give(Script& script, View type, View name, View text) {
  const bool is_poly = is_among(type, "number poly");
  Value value = type == "ring" ? ring_of(script, text) : script.evaluate(text);
  if (is_poly && value.kind != Kind::polynomial) script.fail(text, "expected a polynomial here");
  if (type == "ideal") value = script.ideal(std::move(value), script.ring());
  if (is_poly) value.is_integer = false;
  if (is_poly && !value.ring) value.ring = script.ring();
  script.assign(name, std::move(value));
}

// With no value, as in `ideal i, j;`. The ring is the manual's default.
Value default_of(Script& script, View type, View name) {
  if (type == "ring")
    return script.declare_ring(name, {Field(32003), {"x", "y", "z"}, OrderSpec::degrevlex()});
  return {type == "ideal" ? Kind::ideal : Kind::other, name,
          is_among(type, "ideal poly number") ? script.ring() : nullptr};
}

bool statement(Script& script, View text) {
  const View type = leading_word(text);
  View rest = trimmed(after(text, type));
  const View name = leading_word(rest);
  if (type == "qring") script.unsupported(text, "a quotient ring");
  if (type == "minpoly") script.unsupported(text, "an extension of the field");
  if (type == "setring") {
    script.use_ring(text, script.ring_in(rest));
  } else if (take(rest, "=") && !rest.starts_with('=')) {
    const Value* old = script.find(type);
    if (old == nullptr) script.unsupported(type, "setting " + quote(type));
    give(script, old->kind == Kind::ideal ? "ideal" : old->ring ? "poly" : "def", type, rest);
  } else if (name.empty() ||
             !is_among(type, "ring ideal poly number int bigint intvec intmat def list")) {
    const std::size_t end = find_outside(text, "\n");
    if (end != npos && sides(text.substr(end), "="))
      script.fail(text.substr(end), "expected the end of the statement here");
    return false;
  } else if (const Views names = split(rest, ","); std::ranges::all_of(names, is_word)) {
    for (const View each : names) script.assign(each, default_of(script, type, each));
  } else {
    take(rest, name);
    while (type == "intmat" && rest.starts_with('['))
      take(rest, rest.substr(0, next_item(rest, 0)));
    if (!take(rest, "="))
      script.unsupported(name, "declaring " + quote(names[0]) + " in this form");
    // The old value is gone before the new one is found.
    if (find_word(rest, name) != npos && !rest.starts_with("imap") && type != "ring")
      script.unsupported(name, "declaring " + quote(name) + " in terms of itself");
    give(script, type, name, rest);
  }
  return true;
}

std::optional<Value> expression(Script& script, View text, std::optional<Call> call) {
  if (!call) return std::nullopt;
  if (call->name == "ideal") return script.ideal(*call, script.ring());
  if (call->name == "intvec") return script.evaluate(call->within);
  if (call->name == "imap" && call->arguments.size() == 2) {
    Value value = script.evaluate(call->arguments[1]);
    if (value.ring == script.ring_in(call->arguments[0]))
      return script.moved(text, std::move(value), script.ring());
  }
  if (!is_among(call->name, "std slimgb groebner stdfglm stdhilb sba modStd")) return std::nullopt;
  const bool names_method = call->arguments.size() == 2 && unquoted(call->arguments[1]);
  script.expect(*call, 1, names_method ? 2 : 1);
  return script.ask(text, script.ideal(script.evaluate(call->arguments[0]), script.ring()));
}

bool is_letter_of_ring(Script& script, View letter) {
  if (script.ring()) return script.find(letter) != nullptr && script.find(letter)->is_variable;
  return script.context().knows(letter);
}

// 3/2x2y is one token, which binds tighter than any sign: Singular reads 2x^2 as 4x2. After a
// number, xy is x*y even if it is a name too.
std::optional<Operand> monomial(Script& script, View rest, char sign_before) {
  View number = leading_digits(rest);
  if (sign_before == '^' && !number.empty())
    return Operand{number.size(), std::string(number), true};
  if (after(rest, number).starts_with('.')) return std::nullopt;
  const bool divides = !number.empty() && after(rest, number).starts_with('/');
  const View below = divides ? leading_digits(rest.substr(number.size() + 1)) : View();
  const bool is_fraction = !below.empty();
  if (is_fraction) number = View(number.begin(), below.end());
  View word = leading_word(after(rest, number));
  // Without a ring, the x2 of a claim may be an exported script's variable, which is settled later.
  const bool is_name = script.find(word) != nullptr || after(rest, word).starts_with('(') ||
                       (script.context().is_claim && !script.ring());
  if (is_name && number.empty()) return std::nullopt;
  std::string spelling(number);
  std::size_t factors = number.empty() ? 0 : 1;
  for (View letters = word; !letters.empty(); ++factors) {
    const View exponent = leading_digits(letters.substr(1));
    if (after(rest, word).starts_with('(') || !is_letter_of_ring(script, letters.substr(0, 1))) {
      if (number.empty()) return std::nullopt;
      return Operand{number.size(), std::string(number) + (is_fraction ? " " : ""), !is_fraction};
    }
    spelling += (factors > 0 ? "*" : "") + std::string(letters.substr(0, 1)) +
                (exponent.empty() ? "" : "^") + std::string(exponent);
    letters.remove_prefix(1 + exponent.size());
  }
  const View token = rest.substr(0, number.size() + word.size());
  const bool raised = operator_at(trimmed(after(rest, token)), 0).sign == '^';
  if ((raised || sign_before == '/') && (is_fraction || spelling != token))
    spelling = "(" + spelling + ")";
  if (raised && (factors > 1 || is_fraction))
    script.note(token,
                "Singular raises all of " + quote(token) + " to the power, and so it was read");
  return Operand{token.size(), spelling, word.empty() && !is_fraction};
}

bool recognizes(View code) {
  for (const View word : {"ring", "qring", "ideal", "poly", "LIB"}) {
    for (std::size_t at = find_word(code, word); at != npos; at = find_word(code, word, at + 1)) {
      const View lead = code.substr(0, at).substr(at - std::min<std::size_t>(at, 4));
      View rest = code.substr(at);
      take(rest, word);
      const View name = leading_word(rest);
      take(rest, name);
      const bool opens_statement = trimmed(lead).empty() || contains_any(lead, ";\n/");
      if (opens_statement &&
          (word == "LIB" ? rest.starts_with('"')
                         : !name.empty() && !rest.starts_with("==") &&
                               (rest.starts_with('=') || (word == "ring" && rest.starts_with(';') &&
                                                          !contains(code.substr(0, at), "[")))))
        return true;
    }
  }
  return false;
}

// From the comments in which Singular shows a ring.
Overrides shown_ring(const Excerpt& text, const Views& comments) {
  Overrides ring;
  struct Block {
    View order;
    Views names = {};
    Vector weights = {};
  };
  std::vector<Block> blocks;
  for (const View line : comments) {
    auto [key, value] = sides(line.substr(2), ":").value_or(std::pair<View, View>());
    if (key == "coefficients" || key == "characteristic")
      ring.field = field_from(text, value.substr(0, value.find(" considered as a field")));
    if (take_word(value, "ordering") && value != "c" && value != "C") blocks.push_back({value});
    if (!blocks.empty() && take_word(value, "names")) blocks.back().names = tokens(value, " ");
    if (blocks.empty() || !take_word(value, "weights")) continue;
    for (const View weight : tokens(value, " "))
      blocks.back().weights.push_back(Integer::parse(std::string(weight)));
  }
  if (blocks.empty()) return ring;
  Ordering ordering;
  Views names;
  for (const Block& block : blocks) {
    if (block.order != "a") append(names, block.names);
    text.at(block.order, [&] { ordering.add(block.order, block.weights, block.names.size()); });
  }
  ring.order = ordering.finish(names.size());
  ring.variables = names_from(text, names);
  return ring;
}

// The "g[2]=" of a line, if it has one.
View label_of(View line) {
  const View name = leading_word(line);
  const std::size_t end = line.find_first_not_of("0123456789,", name.size() + 1);
  const bool labelled = !name.empty() && after(line, name).starts_with('[') && end != npos &&
                        end > name.size() + 1 && line.substr(end).starts_with("]=");
  return line.substr(0, labelled ? end + 2 : 0);
}

bool is_label(View label, const Context& context) {
  const View name = leading_word(label);
  if (name == "_") return true;
  if (!context.known) return is_among(name, "i j I J G gb GB");
  return !NameTable(*context.known, false).can_read(label.substr(0, label.size() - 1));
}

// _[1]=x2-y, and so on.
void read_labelled(const Excerpt& text, const Views& lines, Reading& reading) {
  const View name = leading_word(lines[0]);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const View label = label_of(lines[i]);
    if (!label.empty()) {
      const std::string index = std::to_string(reading.elements.size() + 1) + "]=";
      if (label != std::string(name) + "[" + index && label != std::string(name) + "[1," + index)
        text.fail(label,
                  "expected " + std::string(name) + "[" + index + " here; give one whole ideal");
      reading.elements.push_back(text.slice(after(lines[i], label)));
      continue;
    }
    // Singular never wraps, but a terminal or a mail program does, at one width.
    const bool is_last = i + 1 == lines.size() || !label_of(lines[i + 1]).empty();
    const bool wrapped = lines[i - 1].size() >= 60 &&
                         (is_last ? lines[i].size() <= lines[i - 1].size()
                                  : lines[i].size() == lines[i - 1].size()) &&
                         (i + 1 < lines.size() || !is_number(lines[i]));
    if (!wrapped && !ends_with_operator(lines[i - 1]) && !lines[i].starts_with('+'))
      text.ambiguous(lines[i], "the rest of " + quote_end(lines[i - 1]),
                     "something else that was printed", "join the lines, or remove this one");
    reading.elements.back().append(text, lines[i]);
  }
}

// print(i) puts a comma and a line end between the generators, and nothing else.
bool is_printed_list(const Views& lines) {
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const View line = i + 1 < lines.size() ? lines[i].substr(0, lines[i].size() - 1) : lines[i];
    const auto is_plain = [](char c) { return is_alphanumeric(c) || contains("+-/", {&c, 1}); };
    if (lines[i].ends_with(',') != (i + 1 < lines.size())) return false;
    if (!std::ranges::all_of(line, is_plain)) return false;
  }
  return lines.size() > 1;
}

}  // namespace

}  // namespace gbref::reading::singular

std::optional<gbref::reading::Reading> gbref::reading::read_singular_output(
    const Excerpt& text, const Context& context) {
  View rest = trimmed(text.text);
  const bool has_banner = rest.starts_with("SINGULAR") && contains(rest, "FB Mathematik");
  if (has_banner) {
    rest.remove_prefix(rest.find("FB Mathematik"));
    take_line(rest);
  }
  Views comments;
  Views lines;
  while (!rest.empty()) {
    const View line = take_filled_line(rest);
    if (line.starts_with("//")) {
      comments.push_back(line);
    } else if (line != "Auf Wiedersehen." && line != ">" && !line.empty()) {
      if (contains(line, " ")) return std::nullopt;
      lines.push_back(line);
    }
  }
  if (lines.empty()) return std::nullopt;
  const View label = singular::label_of(lines[0]);
  const bool labelled = !label.empty() && singular::is_label(label, context);
  const bool shows_ring =
      std::ranges::any_of(comments, [](View line) { return contains(line, "number of vars"); });
  if (!labelled && !has_banner && !shows_ring &&
      !(context.is_claim && singular::is_printed_list(lines)))
    return std::nullopt;
  Reading reading{"Singular's output"};
  if (shows_ring) reading.declared = singular::shown_ring(text, comments);
  if (labelled) {
    singular::read_labelled(text, lines, reading);
  } else {
    reading.elements = split_printed(text, {lines[0].begin(), lines.back().end()});
  }
  // It prints the short form only if every name is one letter.
  const std::optional<Names>& names =
      reading.declared.variables ? reading.declared.variables : context.known;
  const auto has_signs = [](View line) { return contains_any(line, "^*("); };
  const auto is_long = [](const std::string& name) { return name.size() != 1; };
  reading.short_form = std::ranges::none_of(lines, has_signs) &&
                       std::ranges::none_of(names.value_or(Names()), is_long);
  return reading;
}

gbref::reading::Grammar gbref::reading::singular_grammar() {
  return {
      .system = "Singular",
      .advice =
          "I stands for the ideal.\n"
          R"(  print("ring the_ring = " + string(basering) + "; ideal the_ideal = " + )"
          R"(string(I + ideal(basering)) + ";");)",
      .comment = {"//", "/*", "*/"},
      .terminators = ";$}",
      .line_end = Grammar::LineEnd::is_space,
      .option = "",
      .lists = "(",
      .index = '(',
      .rings_own_names = true,
      .integers_truncate = true,
      .asks =
          "std slimgb groebner stdfglm stdhilb sba modStd fglm eliminate elim facstd frwalk gwalk "
          "pwalk fwalk twalk rwalk liftstd mstd twostd",
      .settings = "degBound multBound noether minpoly",
      .procedures = "proc static example",
      .declares =
          "ring qring ideal poly number int bigint intvec intmat bigintmat def list string module "
          "vector matrix map resolution link proc kill",
      .changes = "kill",
      .switches = "ring qring setring keepring",
      .loads = "execute getdump",
      .own = {singular::recognizes, singular::statement, singular::expression, singular::monomial}};
}
