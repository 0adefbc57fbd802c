// What a statement that is not understood could do, judged by its words and signs alone.
#include <utility>

#include "oracle/reader/script/script.hpp"

namespace gbref::reading {

namespace {

// Words, strings, bracketed groups, line ends and single signs.
Views items_of(View text) {
  Views items;
  for (std::size_t i = 0; i < text.size();) {
    const View word = leading_word(text.substr(i));
    const View item = word.empty() ? text.substr(i, next_item(text, i) - i) : word;
    if (item != " " && item != "\t") items.push_back(item);
    i += item.size();
  }
  return items;
}

bool is_group(View item) { return !item.empty() && opens(item[0]); }
bool is_operand(View item) { return is_word(item) || is_group(item); }
bool is_in_path(View item) { return item == "." || is_operand(item); }
bool is_idle(View word) { return is_among(word, words::idle) || is_among(word, words::questions); }

}  // namespace

class Script::Effects {
 public:
  Effects(Script& script, View statement, const SyntaxError& why)
      : script_(script), statement_(statement), why_(why) {}

  // Returns whether the statement could have given an ideal. Its value is found before it is
  // assigned, as in i = simplify(std(i), 1).
  bool pass_over() {
    const auto both = sides(statement_, grammar_.assignment);
    const bool assigns = both && !has_any_word(both->first, grammar_.blocks);
    const View value = assigns ? both->second : statement_;
    const View left = before(statement_, value);
    const std::string code = without_strings(statement_);
    const View arrow = grammar_.option == "->" ? "&" : "->";
    const std::optional<Call> call = script_.call(value);
    is_idle_ = is_import(statement_) || contains("#\"'", value.substr(0, 1)) ||
               is_idle(leading_word(statement_)) ||
               is_idle(call ? call->name : leading_word(value));
    // Mathematica's f[x_] := … and Julia's f(x) = … define procedures too.
    const bool defines =
        is_among(leading_word(value), grammar_.procedures) ||
        (grammar_.call == '[' ? contains(left, "_")
                              : assigns && (find_outside(value, arrow) != npos ||
                                            (grammar_.macro == '@' && script_.call(both->first))));
    defers_ = defines || has_any_word(code, grammar_.procedures) || contains(code, arrow);
    is_scoped_ = has_any_word(code, grammar_.scopes);
    take_in(value, !defines);
    if (defines) found_ = {};
    if (defines && !assigns)
      found_.targets = {leading_word(trimmed(after(value, leading_word(value))))};
    take_in(left, true);
    return !is_idle_ && (found_.uses_names || !found_.targets.empty() || found_.switches);
  }

 private:
  void take_in(View text, bool runs_now) {
    for (pending_ = {{text}}; !pending_.empty();) {
      level_ = pending_.back();
      pending_.pop_back();
      script_.spend(statement_, level_.text.size());
      items_ = items_of(level_.text);
      for (std::size_t k = 0; k < items_.size(); ++k) read_item(k);
    }
    if (runs_now) apply();
    for (const View call : std::exchange(calls_, {})) {
      if (!defers_) script_.text_.at(call, [&] { script_.evaluate(call); });
      if (defers_ || is_scoped_)
        script_.unsupported(call, "a call for a basis in a loop or a procedure");
    }
  }

  void apply() {
    auto& [targets, altered, lists, uses_names, calls_unknown, has_ring, switches, loads] = found_;
    if (calls_unknown) append(altered, lists);
    append(targets, altered);
    std::erase_if(lists, [&](View name) { return std::ranges::count(found_.altered, name) > 0; });
    if (!lists.empty()) append(lists, targets);
    script_.shared_.insert(lists.begin(), lists.end());
    if (std::ranges::any_of(altered, [&](View name) { return script_.shared_.contains(name); }))
      for (const std::string& name : script_.shared_) spoil(name);
    switches |= loads || (has_ring && !targets.empty() && !is_idle_);
    if (switches) {
      script_.lost_ = blame("the ring and its variables");
      script_.spend(statement_, script_.names_.size());
      std::erase_if(script_.names_,
                    [](auto& at) { return at.second.is_variable && at.second.ring; });
    }
    if (loads || std::ranges::any_of(targets, [&](View name) { return script_.is_symbol(name); }))
      spoil("");
    std::erase(targets, "");
    for (const View name : targets) spoil(name);
  }

  // Makes the name unknown, with x[1], x(1) and the like. The empty name stands for all.
  void spoil(View name) {
    const View stem = grammar_.applies ? name.substr(0, name.find('_')) : name;
    // A later use of the name could run the statement's procedures.
    const bool has_body = defers_ || (!recalled_.empty() && !grammar_.rings_own_names);
    if (!stem.empty()) script_.names_.try_emplace(std::string(stem));
    for (auto at = script_.names_.lower_bound(stem); at != script_.names_.end(); ++at) {
      auto& [key, value] = *at;
      if (!key.starts_with(stem)) break;
      script_.spend(statement_, 64);
      if (!stem.empty() && !contains(grammar_.applies ? "_" : "([", key.substr(stem.size(), 1)))
        continue;
      const SyntaxError error = blame(quote(key));
      value = {Kind::unknown, has_body ? statement_ : View(), {}, {}, {error.what(), error.offset}};
      script_.unused_.erase(key);
    }
  }

  View item(std::size_t k) const { return k < items_.size() ? items_[k] : View(); }
  bool touches(std::size_t k) const { return k > 0 && item(k - 1).end() == item(k).begin(); }
  void push(View text, View callee) { pending_.push_back({text, callee, true, level_.procedure}); }

  // The first cause is kept, if this statement failed only for another's sake.
  SyntaxError blame(const std::string& what) const {
    if (why_.offset < script_.text_.origin(statement_)) return why_;
    return {why_.offset, why_.what() + ("; " + quote_start(statement_)) + " could change " + what};
  }

  // Where R.ideal(f).basis or F[1] begins, given a later item of it.
  std::size_t root_of(std::size_t k) const {
    while (is_in_path(item(k)) && is_in_path(item(k - 1)) && touches(k)) --k;
    return k;
  }

  void change(View text) {
    // In Python and Julia, what a procedure assigns stays in it.
    const View body = level_.procedure;
    if (grammar_.shares_lists && !body.empty() && !contains(body, "global")) return;
    for (const View name : name_runs(text)) {
      // A call does not define the procedure anew, which would lose its body for the next call.
      const auto own = script_.names_.find(name);
      if (!body.empty() && own != script_.names_.end() && own->second.place == body) continue;
      if (!is_among(name, grammar_.declares)) found_.targets.push_back(leading_word(name));
    }
  }

  void read_item(std::size_t k) {
    const View text = items_[k];
    if (is_idle(text) || is_among(text, words::looks) || text == "#") read_look(k);
    if (script_.is(text, Kind::ideal) || script_.unused_.contains(text) ||
        is_result(text, grammar_) || is_among(text, "ideal Ideal"))
      read_use_of_ideal(k);
    if (is_word(text)) return read_word(k);
    if (is_group(text)) {
      const bool is_call = is_word(item(k - 1)) && item(k - 2) != "@" && text[0] != '{';
      push(text.substr(1, text.size() - (closes(text.back()) ? 2 : 1)), is_call ? item(k - 1) : "");
      found_.switches |= contains(grammar_.switches, text.substr(0, 1));
      found_.calls_unknown |=
          (text[0] == '(' && is_call && script_.is(items_[root_of(k)], Kind::unknown));
    } else if (text.size() > 1) {
      // What a string interpolates is run.
      const bool formats = is_among(item(k - 1), "f rf fr");
      for (View rest = text; contains(rest, formats ? "{" : "$(");) {
        rest.remove_prefix(formats ? rest.find('{') : rest.find("$(") + 1);
        push(rest.substr(1, next_item(rest, 0) - 2), "print");
        rest.remove_prefix(next_item(rest, 0));
      }
    } else if (text == "=" || (text == "<" && item(k + 1) == "-" && grammar_.applies)) {
      read_assignment(k);
    } else if (text == "<" && text.data() == statement_.data() && !grammar_.applies) {
      found_.loads = true;
    } else if ((text == "+" || text == "-") && item(k + 1) == text && !grammar_.applies) {
      for (const View name : {item(root_of(k - 1)), item(k + 2)}) change(name);
    }
  }

  // Every name on the left of the sign, but for indices.
  void read_assignment(std::size_t k) {
    const View sign = touches(k) ? items_[k - 1] : " ";
    const bool compares = contains_any(sign.substr(0, 1), "=<>!") ||
                          (items_[k] == "=" && contains_any(item(k + 1).substr(0, 1), "=>!"));
    const bool is_option = !level_.callee.empty() && grammar_.option == grammar_.assignment &&
                           (sign == ":") == (grammar_.option == ":=");
    if (compares || is_option || (grammar_.assignment == ":=" && sign != ":")) return;
    bool in_place = contains("+-*/|&.", sign);
    const std::size_t count = found_.targets.size() + found_.altered.size();
    for (std::size_t j = k - (sign == ":" ? 1 : 0); j-- > 0;) {
      const View text = items_[j];
      const bool found = found_.targets.size() + found_.altered.size() > count;
      if (text == ";" || text == "=" || (text == "\n" && found) || is_among(text, "do then else") ||
          (text == ":" && j > 1 && item(j - 2) != "\n"))
        break;
      if (!is_operand(text)) continue;
      // The brackets of R.<x,y> and P<x,y> have become round.
      const bool has_names = root_of(j) == j || (text[0] == '(' && !grammar_.angle_after.empty());
      if (root_of(j) < j) in_place = true;
      if (in_place && is_word(text) && root_of(j) == j) found_.altered.push_back(text);
      if (has_names) change(text);
    }
  }

  void read_word(std::size_t k) {
    const View word = items_[k];
    const View last = item(k - 1);
    const View next = item(k + 1);
    const auto found = last == "." ? script_.names_.end() : script_.names_.find(word);
    const bool is_named = found != script_.names_.end();
    if (is_named) read_name(found->second, k);
    found_.switches |= is_among(word, grammar_.switches);
    if (last == "." && (word.starts_with("__") ||
                        is_among(word, "append extend insert pop remove clear sort reverse")))
      found_.altered.push_back(items_[root_of(k)]);
    if (next == "!" && is_group(item(k + 2)))
      found_.altered.push_back(leading_word(trimmed(item(k + 2).substr(1))));
    // A `for` within brackets keeps its names to itself, and to the calls beside it.
    if (word != "for" || !level_.is_inner || has_any_word(level_.text, grammar_.asks))
      read_declaration(k);
    if (next == "=" || (is_named && !is_group(next))) return;
    if (is_among(word, grammar_.asks) && last != ":" && level_.procedure.empty()) read_call(k);
    const bool is_macro = last == View(&grammar_.macro, 1) && touches(k) && !touches(k - 1);
    const bool loads = is_among(word, grammar_.loads) && (is_group(next) || !grammar_.shares_lists);
    if (loads && is_among(word, "execute exec eval value parse ToExpression")) check_strings();
    found_.loads |=
        (loads && last != ".") || (word == "import" && next == "*") || (is_macro && !is_idle(word));
  }

  void read_declaration(std::size_t k) {
    if (is_group(item(k + 1)) && is_among(items_[k], grammar_.changes)) change(item(k + 1));
    if (is_group(item(k + 1)) || !is_among(items_[k], grammar_.declares)) return;
    for (std::size_t j = k + 1; !contains(";=:", item(j)) && !is_among(item(j), "in from to do");
         ++j) {
      if (item(j) == "\n" && is_operand(item(j - 1)) && j > k + 1) break;
      if (root_of(j) == j) change(item(j));
    }
  }

  void check_strings() const {
    const View all = script_.text_.text;
    script_.spend(statement_, all.size());
    for (std::size_t i = 0; i < all.size(); i += std::max<std::size_t>(string_length(all, i), 1)) {
      if (has_any_word(all.substr(i, string_length(all, i)), grammar_.asks))
        script_.unsupported(all.substr(i), "a string that could be run, and ask for a basis,");
    }
  }

  void read_name(const Value& value, std::size_t k) {
    const View word = items_[k];
    found_.uses_names = true;
    if (item(k - 1) == "~") change(word);
    // Macaulay2 makes a ring current when it is given a name.
    const auto is_ring = [](const Value& part) { return part.kind == Kind::ring; };
    const bool holds_ring = is_ring(value) || std::ranges::any_of(value.items, is_ring);
    found_.has_ring |= grammar_.applies && (holds_ring || value.kind == Kind::unknown);
    const View body = value.kind == Kind::unknown ? value.place : View();
    if (!body.empty() && recalled_.insert(body.data()).second)
      pending_.push_back({body, {}, false, body});
    // Only where it stands for itself can a list get another name.
    const bool is_looked_at = is_idle(level_.callee) || item(k - 1) == "in" || item(k + 1) == "." ||
                              is_group(item(k + 1));
    if (grammar_.shares_lists &&
        (script_.shared_.contains(word) || (value.kind == Kind::list && !is_looked_at)))
      found_.lists.push_back(word);
  }

  // A call that only looks at its operands. They are judged once the script's ideal is known.
  void read_look(std::size_t k) {
    const bool takes_all = !grammar_.applies && !is_group(item(k + 1));  // As in `print I, J;`.
    if (takes_all && k > 0 && items_[k] != "#") return;
    const View rest =
        trimmed({items_[k].end(), (takes_all ? items_.back() : items_[end_of_call(k)]).end()});
    Call look{.name = items_[k], .within = inside(rest, "(").value_or(rest)};
    if (item(k - 1) == ".") look.receiver = {items_[root_of(k)].begin(), items_[k - 1].begin()};
    script_.spend(statement_, 64 + rest.size());
    script_.looks_.push_back(with_arguments(look, grammar_));
  }

  // To take a generator, to compare, to test membership or to fill in a string makes no ideal.
  void read_use_of_ideal(std::size_t k) {
    const auto is_inert = [](View sign) {
      return contains(",%=!#", sign) || is_among(sign, "in eq");
    };
    const std::size_t next =
        item(k + 1) == "." && is_among(item(k + 2), words::passes) ? k + 4 : k + 1;
    if (item(next).starts_with('[') && !contains_any(item(next), ":.")) return;
    const bool is_shown = item(k - 1) == "in" || !level_.is_inner || is_idle(level_.callee);
    if (!is_shown || !is_inert(item(k - 1)) || !is_inert(item(next)))
      script_.uses_.insert(items_[k].data());
  }

  std::size_t end_of_call(std::size_t k) const {
    const auto goes_on = [](View text) {
      return !text.empty() && !is_among(text, "then else do list and or") &&
             (is_operand(text) || contains_any(text.substr(0, 1), "0123456789\"^#."));
    };
    while (grammar_.applies && goes_on(item(k + 1))) ++k;
    return grammar_.applies ? k : k + 1;
  }

  void read_call(std::size_t k) {
    const std::size_t last = end_of_call(k);
    if (last == k || (!grammar_.applies && !item(last).starts_with(grammar_.call)))
      script_.unsupported(items_[k], "a use of " + quote(items_[k]) + " other than in a call");
    calls_.emplace_back(items_[root_of(k)].begin(), items_[last].end());
  }

  Script& script_;
  const Grammar& grammar_ = script_.grammar_;
  View statement_;
  const SyntaxError& why_;
  bool is_idle_ = false;    // A setting, a look at some value, or a name for what that gives.
  bool defers_ = false;     // Whether it holds a procedure.
  bool is_scoped_ = false;  // Whether names may have other values within it.
  struct Level {
    View text;
    View callee = {};  // If these are the arguments of a call.
    bool is_inner = false;
    View procedure = {};  // If this is a part of one that the statement could call.
  } level_;
  std::vector<Level> pending_;
  Views items_;  // Of that level.
  Views calls_;  // For a basis.
  std::set<const char*> recalled_;
  struct {
    Views targets;
    Views altered;  // In place, and so under their other names too.
    Views lists;    // Those that could get other names.
    bool uses_names, calls_unknown, has_ring, switches, loads;
  } found_ = {};
};

void Script::pass_over(View statement, const SyntaxError& why) {
  if (!Effects(*this, statement, why).pass_over() || doubt_) return;
  doubt_ = why;
  note(statement, "passed over " + quote_start(statement) +
                      ", and any other statement on which the basis does not depend");
}

}  // namespace gbref::reading
