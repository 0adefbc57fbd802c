#include "oracle/reader/text/excerpt.hpp"

#include <algorithm>
#include <functional>

namespace gbref::reading {

std::size_t Excerpt::position(View part) const {
  const std::less<> before;
  if (before(part.data(), text.data()) || before(text.data() + text.size(), part.data())) return 0;
  return static_cast<std::size_t>(part.data() - text.data());
}

std::size_t Excerpt::column(View part) const {
  return position(part) - (text.rfind('\n', position(part)) + 1);
}

void Excerpt::append(View words, std::size_t origin) {
  if (text.empty()) {
    offset = origin;
  } else if (!words.empty() && origin_of(offset, jumps, text.size()) != origin) {
    jumps.push_back({text.size(), origin});
  }
  text += words;
}

void Excerpt::append(const Excerpt& from, View part) {
  const std::size_t begin = from.position(part);
  const std::size_t here = text.size();
  append(part, from.origin(part));
  for (auto jump = std::ranges::upper_bound(from.jumps, begin, {}, &Jump::at);
       jump != from.jumps.end() && jump->at < begin + part.size(); ++jump) {
    jumps.push_back({here + jump->at - begin, jump->origin});
  }
}

Excerpt Excerpt::slice(View part) const {
  Excerpt result;
  result.append(*this, part);
  return result;
}

void Excerpt::blank(View part) {
  const std::size_t begin = position(part);
  for (std::size_t i = begin; i < begin + part.size(); ++i) {
    if (text[i] != '\n') text[i] = ' ';
  }
}

void Excerpt::drop_final_blanks() {
  text.resize(text.find_last_not_of(" \t\n") + 1);
  while (!jumps.empty() && jumps.back().at > text.size()) jumps.pop_back();
}

void Excerpt::fail(View part, const std::string& cause) const {
  throw SyntaxError(origin(part), cause);
}

void Excerpt::ambiguous(View part, const std::string& one, const std::string& other,
                        const std::string& remedy) const {
  fail(part, "ambiguous: this could be " + one + ", or " + other + "; " + remedy);
}

}  // namespace gbref::reading
