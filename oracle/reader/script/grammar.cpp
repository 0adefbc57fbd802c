#include "oracle/reader/script/grammar.hpp"

namespace gbref::reading {

namespace {

using LineEnd = Grammar::LineEnd;

void blank_script_comments(Excerpt& text, const Grammar& grammar) {
  const View all = text.text;
  const auto [line, open, close] = grammar.comment;
  std::size_t angles = 0;
  char last = ' ';
  for (std::size_t i = 0; i < all.size();) {
    const View rest = all.substr(i);
    const bool is_closed = !open.empty() && rest.starts_with(open);
    if (is_closed || (!line.empty() && rest.starts_with(line))) {
      const std::size_t end = is_closed ? rest.find(close, 2) : rest.find('\n');
      if (is_closed && end == npos) text.fail(rest, "this comment is never closed");
      text.blank(rest.substr(0, is_closed ? end + 2 : end));
      i += std::min(end, rest.size());
      continue;
    }
    if (all[i] == '<' && grammar.angle_after.find(is_word_character(last) ? 'a' : last) != npos) {
      text.text[i] = grammar.angle_as[0];
      ++angles;
    } else if (all[i] == '>' && angles > 0 && last != '-') {
      text.text[i] = grammar.angle_as[1];
      --angles;
    }
    if (!is_blank(all[i])) last = all[i];
    i += std::max<std::size_t>(string_length(all, i), 1);
  }
}

// From sp.groebner, Groebner:-Basis and Groebner[Basis].
void blank_packages(Excerpt& text, View statement, View packages) {
  for (const View package : tokens(packages, " ")) {
    for (std::size_t at = 0; (at = find_word(statement, package, at)) != npos;) {
      const View word = statement.substr(at, package.size());
      const View rest = statement.substr(at += package.size());
      const View close = after(rest, leading_word(rest.substr(rest.empty() ? 0 : 1))).substr(0, 1);
      const bool indexed = rest.starts_with('[') && close == "]" && package == "Groebner";
      if (!indexed && !rest.starts_with('.') && !rest.starts_with(":-")) continue;
      text.blank(View(word.data(), word.size() + (rest[0] == ':' ? 2 : 1)));
      if (indexed) text.blank(close);
    }
  }
}

bool ends_at_line_end(View statement, View rest, const Grammar& grammar) {
  if (grammar.line_end == LineEnd::is_space) return false;
  const bool dangles = ends_with_operator(statement) || statement.ends_with(',') ||
                       statement.ends_with("=>") || statement.ends_with("->") ||
                       statement.ends_with('|') ||
                       (grammar.applies && is_among(trailing_word(statement), "then else do list"));
  if (dangles && !(statement.ends_with('*') && statement.starts_with("from "))) return false;
  return grammar.line_end != LineEnd::ends_unless_sign_follows ||
         (operator_at(rest, 0).sign == 0 && !rest.starts_with(','));
}

// The statement with which `rest` opens.
View first_statement(const Excerpt& text, View rest, const Grammar& grammar) {
  const bool indents = grammar.line_end == LineEnd::ends_unless_indented;
  const bool is_suite = indents && is_among(leading_word(rest), grammar.blocks);
  std::size_t blocks = 0;
  View last;  // So that the `for` of `end for` opens nothing.
  for (std::size_t i = 0; i < rest.size();) {
    const View head = rest.substr(0, i);
    const View word = leading_word(rest.substr(i));
    const View item = word.empty() ? rest.substr(i, next_item(rest, i) - i) : word;
    const View next = item == "\n" ? trimmed(after(rest, item)) : after(rest, item);
    if (closes(item[0])) text.fail(item, "this bracket closes nothing");
    if (opens(item[0]) && next.empty() && partner(item, 0) == npos)
      text.fail(item, "this bracket is never closed");
    if (!indents && last != "end" && is_among(word, grammar.blocks)) ++blocks;
    if (blocks > 0 && is_among(word, "end od fi until")) --blocks;
    if (item != " ") last = word;
    i = before(rest, next).size();
    if (blocks > 0) continue;
    if (item == "\n" &&
        (is_suite ? text.column(next) <= text.column(rest) && !trimmed(head).ends_with(':')
                  : ends_at_line_end(trimmed(head), next, grammar)))
      return head;
    if (item[0] == '{' && contains(grammar.terminators, "}")) return rest.substr(0, i);
    if (!is_suite && contains(grammar.terminators, item) &&
        (item != ":" || !(next.starts_with('=') || next.starts_with('-'))))
      return head;
  }
  return rest;
}

Views split_statements(const Excerpt& text, View rest, const Grammar& grammar) {
  Views statements;
  for (rest = trimmed(rest); !rest.empty();) {
    // Python runs what stands under this line.
    if (rest.starts_with("if __name__") && contains(rest, ":"))
      take(rest, rest.substr(0, rest.find(':') + 1));
    const View statement = trimmed(first_statement(text, rest, grammar));
    const View word = leading_word(statement);
    if ((is_among(word, grammar.stops) && made_of(after(statement, word), "() 0")) ||
        (rest.starts_with('$') && contains(grammar.terminators, "$")))
      break;
    if (!statement.empty()) statements.push_back(statement);
    take(rest, statement.empty() ? rest.substr(0, 1) : statement);
  }
  return statements;
}

bool has_sign_outside(View text) {
  const auto is_outside = [&](View sign) { return find_outside(text, sign) != npos; };
  return std::ranges::any_of(Views{"+", "-", "*", "/", ","}, is_outside);
}

}  // namespace

Views statements_of(Excerpt& text, const Grammar& grammar) {
  const Views& signs = grammar.respellings;
  for (std::size_t k = 0; k < signs.size(); k += 2) {
    for (std::size_t at = 0; (at = text.text.find(signs[k], at)) != npos;)
      text.text.replace(at, signs[k].size(), signs[k + 1]);
  }
  blank_script_comments(text, grammar);
  Views statements = split_statements(text, text.text, grammar);
  // A script that ends by calling its main function runs that function's statements.
  const auto main = std::ranges::find_if(
      statements, [](View statement) { return statement.starts_with("def main()"); });
  if (statements.end() - main > 1 && contains(statements.back(), "main()") &&
      !contains(statements.back(), "\n")) {
    const Views body = split_statements(text, main->substr(main->find(':') + 1), grammar);
    statements.erase(main);
    append(statements, body);
  }
  for (View& statement : statements) {
    if (!is_import(statement)) blank_packages(text, statement, grammar.packages);
    statement = trimmed(statement);
  }
  std::erase(statements, "");
  return statements;
}

std::optional<std::pair<View, View>> sides(View text, View sign) {
  const std::size_t at = find_outside(text, sign);
  if (at == npos) return std::nullopt;
  const View right = text.substr(at + sign.size());
  if (sign == "=" && (right.starts_with('=') || right.starts_with('>'))) return std::nullopt;
  return std::pair(trimmed(text.substr(0, at)), trimmed(right));
}

std::optional<View> Call::option(View key) const {
  const auto found = std::ranges::find(options, key, &std::pair<View, View>::first);
  return found == options.end() ? std::nullopt : std::optional(found->second);
}

Call with_arguments(Call call, const Grammar& grammar) {
  for (const View argument : split(call.within, ",;")) {
    const auto option = grammar.option.empty() ? std::nullopt : sides(argument, grammar.option);
    if (option && is_word(option->first)) {
      call.options.push_back(*option);
    } else {
      call.arguments.push_back(argument);
    }
  }
  return call;
}

std::optional<Call> call_in(View text, const Grammar& grammar) {
  const View group = last_group(text);
  if (group.starts_with(grammar.call)) {
    const View head = trimmed(before(text, group));
    const View name = trailing_word(head);
    View receiver = before(head, name);
    const bool is_method = receiver.size() > 1 && receiver.ends_with('.');
    if (is_method) receiver.remove_suffix(1);
    if (is_word(name) && (receiver.empty() || (is_method && !has_sign_outside(receiver))))
      return with_arguments({text, trimmed(receiver), name, *inside(group, "([")}, grammar);
  }
  const View name = leading_word(text);
  const View rest = trimmed(after(text, name));
  if (!grammar.applies || name.empty() || rest.empty() || has_sign_outside(rest) ||
      !(is_word_character(rest[0]) || rest[0] == '{' || rest[0] == '"'))
    return std::nullopt;
  return Call{text, text.substr(0, 0), name, rest, {rest}};
}

}  // namespace gbref::reading
