// LaTeX: what only lays a system of equations out is removed, and a list is left.
#include "oracle/reader/systems/systems.hpp"

namespace gbref::reading::latex {

namespace {

class Stripper {
 public:
  explicit Stripper(const Excerpt& text)
      : text_(text), rest_(text.text), has_rows_(contains(rest_, "\\\\")) {}

  Excerpt strip() {
    while (!rest_.empty()) {
      const View words = rest_.substr(0, rest_.find_first_of("\\&%~$ \t\n"));
      if (words.empty()) {
        read_markup();
      } else {
        write(words, words.size());
      }
    }
    return std::move(result_);
  }

 private:
  // Spaces mean nothing in a formula, so any run of them is one, and a line opens with none.
  void write(View words, std::size_t length) {
    if (!result_.text.empty() && result_.text.back() != '\n') result_.text += gap_;
    gap_ = {};
    result_.append(words, text_.origin(rest_));
    rest_.remove_prefix(length);
  }
  void space(std::size_t length, View gap = " ") {
    if (gap_ != "\n" && (gap == "\n" || gap.size() > gap_.size())) gap_ = gap;
    rest_.remove_prefix(length);
  }
  void skip_group(char open) {
    if (rest_.starts_with(open)) rest_.remove_prefix(next_item(rest_, 0));
  }

  void read_markup() {
    const char c = rest_[0];
    if (c == '%') return space(std::min(rest_.find('\n'), rest_.size()));
    // Where \\ ends the rows, or commas part an ideal's generators, the end of a line is a space.
    if (c == '\n') return space(1, (has_rows_ && depth_ > 0) || in_angles_ ? " " : "\n");
    if (c == '&' || c == '$') return space(1, "  ");
    if (c != '\\') return space(1);
    const View command = rest_.substr(0, std::max<std::size_t>(command_length(rest_, 0), 2));
    const View name = command.substr(1);
    if (name == "\\") {
      space(2, "\n");
      if (rest_.starts_with('[') && number_length(rest_, 1) != 0) skip_group('[');
    } else if (name == "begin" || name == "end") {
      read_environment(command);
    } else if (name == "{" || name == "}") {
      write(name, 2);
    } else if (name == "langle" || name == "rangle") {
      in_angles_ = name == "langle";
      write(in_angles_ ? "⟨" : "⟩", command.size());
    } else if (is_among(name, "subset subseteq in pmod bmod mod mathbb")) {
      text_.fail(command,
                 "a ring or a field is not read from LaTeX; remove this, and give it by flags");
    } else if (name == "dfrac" || name == "tfrac") {
      write("\\frac", command.size());
    } else if (name == "label" || name == "tag") {
      space(command.size());
      skip_group('{');
    } else if (name == "left" || name == "right") {
      rest_.remove_prefix(command.size());
      // A brace with no partner only holds the rows together.
      if (rest_.starts_with('.')) rest_.remove_prefix(1);
      if (name == "left" && lone_brace_ && rest_.starts_with("\\{")) rest_.remove_prefix(2);
    } else if (name == "[" || name == "]" || name == "item") {
      space(command.size(), "\n");
    } else if (name == "quad" || name == "qquad" || name == "(" || name == ")") {
      space(command.size(), "  ");
    } else if (is_among(name,
                        "nonumber notag displaystyle big Big bigl bigr Bigl Bigr bigg Bigg") ||
               (name.size() == 1 && contains(",;:! ", name))) {
      space(command.size());
    } else {
      write(command, command.size());
    }
  }

  void read_environment(View command) {
    space(command.size(), "\n");
    const View group = rest_.substr(0, rest_.starts_with('{') ? next_item(rest_, 0) : 0);
    const View name = leading_word(inside(group, "{").value_or(group));
    if (!is_among(name,
                  "align aligned alignat alignedat flalign eqnarray gather gathered equation "
                  "displaymath cases dcases array split itemize enumerate"))
      text_.fail(command, "the environment " + quote(name) + " is not supported");
    rest_.remove_prefix(group.size());
    if (command == "\\end") {
      depth_ -= std::min<std::size_t>(depth_, 1);
      return;
    }
    ++depth_;
    if (is_among(name, "array alignat alignedat")) skip_group('{');
    // One equation may take several lines of the source.
    has_rows_ = has_rows_ || !is_among(name, "itemize enumerate");
  }

  const Excerpt& text_;
  View rest_;
  bool has_rows_;
  bool in_angles_ = false;
  bool lone_brace_ = contains(rest_, "\\right.");
  std::size_t depth_ = 0;  // Of environments.
  View gap_;
  Excerpt result_;
};

}  // namespace

}  // namespace gbref::reading::latex

std::optional<gbref::reading::Reading> gbref::reading::read_latex(const Excerpt& text,
                                                                  const Context& context) {
  if (!has_any_part(text.text, {"\\begin", "\\\\", "\\langle", "\\{", "\\[", "\\(", "\\quad",
                                "\\qquad", "\\dfrac", "\\tfrac", "\\tag", "\\item"}))
    return std::nullopt;
  Reading reading =
      read_list(latex::Stripper(text).strip(), {context.known, context.is_claim, true});
  reading.format = "LaTeX";
  return reading;
}
