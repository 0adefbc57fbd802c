#include "oracle/reader/recognize.hpp"

#include "oracle/reader/systems/systems.hpp"
#include "oracle/reader/text/tidy.hpp"
#include "oracle/reader/text/transcript.hpp"

namespace gbref::reading {

namespace {

// Systems share words, so those whose signs are surest come first.
std::optional<Grammar> grammar_of(const Excerpt& text, View system) {
  const std::string code = code_of(text.text);
  if (system.empty() && has_any_word(code, "sympy") && !contains(code, ".groebner_basis("))
    system = "SymPy";
  for (const auto make : {singular_grammar, mathematica_grammar, magma_grammar, maple_grammar,
                          julia_grammar, sage_grammar, sympy_grammar, macaulay2_grammar}) {
    Grammar grammar = make();
    // A script that imports Sage is run by Python, unless it has Sage's own syntax.
    grammar.caret_is_xor |= contains(code, "sage.all") && !contains(code, ".<");
    if (system.empty() ? grammar.own.recognizes(code) : grammar.system == system) return grammar;
  }
  return std::nullopt;
}

void refuse_other_scripts(const Excerpt& text) {
  const std::string code = code_of(text.text);
  std::string system;
  if (contains(code, "gbasis(") && !has_any_part(code, {"plex(", "tdeg("})) system = "Giac";
  if (contains(code, "::=")) system = "CoCoA";
  if (has_any_part(code,
                   {"poly_reduced_grobner", "poly_grobner", "poly_buchberger", "load(grobner"}))
    system = "Maxima";
  if (system.empty()) return;
  text.fail(trimmed(text.text),
            "this looks like a script of " + system +
                ", which is not read; give its list of polynomials, and the ring by flags");
}

Reading read_script(Excerpt text, const Grammar& grammar, const Context& context) {
  std::string advice = "\nAdd this line to the script, run it, and give gbref what it prints. ";
  advice += grammar.advice;
  try {
    Reading reading = Script(std::move(text), grammar, context).read();
    reading.format = std::string(grammar.system) + "'s syntax";
    reading.advice = advice;
    reading.short_form = grammar.system == "Singular" && !reading.declared.variables &&
                         (context.is_claim || !context.known);
    return reading;
  } catch (const SyntaxError& error) {
    throw SyntaxError(error.offset, error.what() + (context.is_claim ? "" : advice));
  }
}

// The Out[3]= of Mathematica, or the Out[3]: of IPython.
void blank_notebook_label(Excerpt& text) {
  const View all = trimmed(text.text);
  View rest = all;
  if (!take(rest, "Out[") || !take(rest, leading_digits(rest)) || !take(rest, "]")) return;
  if (take(rest, "//")) take(rest, leading_word(rest));
  if (take(rest, "=") || take(rest, ":")) text.blank(before(all, rest));
}

Reading read_without_prompts(Excerpt text, const Context& context, View system = {}) {
  text.drop_final_blanks();
  blank_notebook_label(text);
  // These two state their rings in comments.
  for (const FormatReader read : {read_msolve_output, read_singular_output}) {
    if (std::optional<Reading> reading = read(text, context)) return std::move(*reading);
  }
  const Excerpt below = text.slice(without_opening_comments(text.text));
  for (const FormatReader read :
       {read_macaulay2_output, read_singular_output, read_oscar_output, read_sage_output,
        read_magma_output, read_gfan, read_msolve_input, read_phcpack}) {
    if (std::optional<Reading> reading = read(below, context)) return std::move(*reading);
  }
  refuse_other_scripts(text);
  if (const auto grammar = grammar_of(text, system))
    return read_script(std::move(text), *grammar, context);
  if (std::optional<Reading> reading = read_latex(text, context)) return std::move(*reading);
  return read_list(std::move(text), context);
}

// The last basis that was printed, in the ring that the commands before it state.
Reading read_answer(const Excerpt& text, const Transcript& transcript, const Context& context) {
  std::size_t count = transcript.turns.size();
  const auto answers = [](const Turn& turn) {
    return !trimmed(turn.output).empty() && shows_a_basis(turn.command.text);
  };
  while (count > 0 && !answers(transcript.turns[count - 1])) --count;
  if (count == 0)
    text.fail(trimmed(text.text), "no command here printed a basis; give only what was printed");
  const View output = transcript.turns[count - 1].output;
  Reading reading = read_without_prompts(text.slice(output), context);
  reading.notes.push_back(
      {text.origin(trimmed(output)), "took what is printed here for the answer"});
  Excerpt commands = transcript.commands(count);
  commands.drop_final_blanks();
  if (const auto grammar = grammar_of(commands, transcript.system)) {
    const Overrides ring = Script(std::move(commands), *grammar, {}).stated_ring();
    Overrides& declared = reading.declared;
    if (!declared.field) declared.field = ring.field;
    if (!declared.order && ring.variables) {
      declared.variables = ring.variables;
      declared.order = ring.order;
    }
  }
  return reading;
}

Reading read_any(Excerpt text, const Context& context) {
  if (std::optional<Reading> reading = read_exported_output(text, context))
    return std::move(*reading);
  const std::optional<Transcript> transcript = read_transcript(text);
  if (!transcript) return read_without_prompts(std::move(text), context);
  const auto printed = [](const Turn& turn) { return !trimmed(turn.output).empty(); };
  const auto first_output = std::ranges::find_if(transcript->turns, printed);
  const bool has_output = first_output != transcript->turns.end();
  if (context.is_claim && has_output) return read_answer(text, *transcript, context);
  Reading reading = read_without_prompts(transcript->commands(transcript->turns.size()), context,
                                         transcript->system);
  if (has_output) {
    const View output = trimmed(first_output->output);
    if (reading.format.empty())
      text.ambiguous(output, "a polynomial", "what a command printed",
                     "put > before every line, or before none");
    reading.notes.push_back(
        {text.origin(output), "took the lines with no prompt for output, and left them out"});
  }
  return reading;
}

}  // namespace

Reading read_text(const Source& source, const Context& context, Remarks& remarks) {
  Reading reading = in_source(source, [&] { return read_any(tidied(source.text), context); });
  for (const Note& note : reading.notes) {
    const auto line = 1 + std::ranges::count(View(source.text).substr(0, note.origin), '\n');
    remarks.push_back(source.name + ":" + std::to_string(line) + ": " + note.text);
  }
  return reading;
}

void add_to(Draft& draft, std::size_t source, Reading found, const std::optional<Names>& known) {
  if (found.declared.field || found.declared.variables || found.declared.order)
    draft.declared = found.declared;
  if (draft.format.empty())
    draft.format = found.format.empty() && !found.notes.empty() ? "a list" : found.format;
  draft.short_form = draft.short_form || found.short_form;
  draft.has_signs = found.has_signs && draft.sources.size() == 1;
  draft.advice = draft.sources.size() == 1 ? found.advice : "";
  const std::optional<Names>& names = found.declared.variables ? found.declared.variables : known;
  if (found.short_form && names)
    in_source(draft.sources[source], [&] { spell_out(found.elements, *names); });
  for (Excerpt& f : found.elements)
    draft.generators.push_back({source, f.offset, std::move(f.text), std::move(f.jumps)});
}

}  // namespace gbref::reading
