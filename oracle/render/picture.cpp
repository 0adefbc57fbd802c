#include "oracle/render/picture.hpp"

#include <array>
#include <cmath>

#include "oracle/format/print.hpp"
#include "oracle/render/layout.hpp"

namespace gbref {

namespace {

using layout::Point;

constexpr double margin = 64;
constexpr double side_length = 460;
constexpr double line_height = 20;
constexpr double character_width = 8;  // A bound, for the monospace font at 13px.

// The picture brings its own background, so it reads on any page.
constexpr std::string_view style = R"(<style>
text{font:13px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#1c2128;dominant-baseline:central}
text.walk{paint-order:stroke;stroke:#fff;stroke-width:4;stroke-linejoin:round}
.page{fill:#fff}.cone{fill:#f1f3f6;stroke:#59636e;stroke-linejoin:round}.specific{fill:#bfe3c6}
.leader{stroke:#818b98;stroke-width:.7;fill:#818b98}.path{stroke:#b3261e;stroke-width:2;fill:#b3261e}
.ring{stroke:#b3261e;stroke-width:1.5;fill:none}.ahead{stroke-dasharray:4 4}text.walk{fill:#b3261e}
@media (prefers-color-scheme:dark){text{fill:#e6edf3}.page{fill:#0d1117}
.cone{fill:#1f2630;stroke:#9aa5b1}.specific{fill:#1d4d2c}.path{stroke:#ff9b8f;fill:#ff9b8f}
.ring{stroke:#ff9b8f}text.walk{fill:#ff9b8f;stroke:#0d1117}}
</style>
)";

constexpr std::string_view style_of_valid_path = R"(<style>
.valid{stroke:#0969da;stroke-width:6;stroke-linecap:round;fill:#0969da;opacity:.45}
@media (prefers-color-scheme:dark){.valid{stroke:#79c0ff;fill:#79c0ff}}
</style>
)";

std::string number(double value) {
  return std::to_string(std::lround(value * 10) / 10) + "." +
         std::to_string(std::lround(value * 10) % 10);
}

std::string escaped(const std::string& text) {
  std::string result;
  for (const char c : text)
    result += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return result;
}

double text_width(const std::string& text) {
  const auto characters = std::ranges::count_if(text, [](char c) { return (c & 0xc0) != 0x80; });
  return character_width * static_cast<double>(characters) + 6;
}

// x²y³, or x1²·x2 where a name is longer than a letter.
std::string monomial_label(MonomialView m, const Names& names) {
  static constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                           "⁵", "⁶", "⁷", "⁸", "⁹"};
  const bool short_names = std::ranges::all_of(
      names, [](const std::string& name) { return text_width(name) < 2 * character_width; });
  std::vector<std::string> factors;
  for (std::size_t i = 0; i < m.size(); ++i) {
    if (m[i] == 0) continue;
    factors.push_back(names[i]);
    if (m[i] == 1) continue;
    for (const char digit : std::to_string(m[i]))
      factors.back() += raised[static_cast<std::size_t>(digit - '0')];
  }
  return factors.empty() ? "1" : join(factors, short_names ? "" : "·");
}

std::string cone_label(const Basis& basis, const Names& names) {
  std::vector<std::string> leads;
  for (const Polynomial& g : canonical(basis.elements, basis.order))
    leads.push_back(monomial_label(g.lead(), names));
  return leads.empty() ? "0" : join(leads, ", ");
}

// The weight's entries as parts of their sum.
std::vector<double> shares(const Vector& weight) {
  Integer sum;
  for (const Integer& entry : weight) sum += entry;
  std::vector<double> result;
  for (const Integer& entry : weight)
    result.push_back(mpq_class(mpq_class(entry.to_mpz()) / sum.to_mpz()).get_d());
  return result;
}

Point in_quadrant(double x, double y) {
  return {margin + side_length * x, margin + side_length * (1 - y)};
}

// In two variables, weights are drawn on one line across the quadrant.
Point position(const Vector& weight) {
  const std::vector<double> s = shares(weight);
  if (s.size() == 2) return in_quadrant(0.8 * s[0], 0.8 * s[1]);
  return in_quadrant(s[1] + s[2] / 2, s[2] * std::sqrt(3.0) / 2 + 0.06);
}

layout::Polygon outline(const Cone& cone) {
  std::vector<Point> corners;
  for (const Vector& ray : cone.rays) {
    const std::vector<double> s = shares(ray);
    const double longer = std::max(s[0], s[1]);
    corners.push_back(s.size() == 2 ? in_quadrant(s[0] / longer, s[1] / longer) : position(ray));
  }
  if (cone.interior.size() == 2) {
    corners.push_back(in_quadrant(0, 0));
    const auto steepness = [](const Vector& ray) { return (ray[1] - ray[0]).sign(); };
    if (steepness(cone.rays[0]) * steepness(cone.rays[1]) < 0) corners.push_back(in_quadrant(1, 1));
  }
  return layout::in_sequence(corners);
}

class Drawing {
 public:
  void line(Point a, Point b, const std::string& kind) {
    shapes_ += "<line class=\"" + kind + "\" x1=\"" + number(a.x) + "\" y1=\"" + number(a.y) +
               "\" x2=\"" + number(b.x) + "\" y2=\"" + number(b.y) + "\"/>\n";
  }
  void circle(Point p, double radius, const std::string& kind) {
    shapes_ += "<circle class=\"" + kind + "\" cx=\"" + number(p.x) + "\" cy=\"" + number(p.y) +
               "\" r=\"" + number(radius) + "\"/>\n";
  }
  void polygon(const layout::Polygon& corners, const std::string& kind) {
    shapes_ += "<polygon class=\"" + kind + "\" points=\"";
    for (const Point p : corners) shapes_ += number(p.x) + "," + number(p.y) + " ";
    shapes_ += "\"/>\n";
  }
  void text(Point centre, const std::string& words, const std::string& kind) {
    texts_ += "<text class=\"" + kind + R"(" text-anchor="middle" x=")" + number(centre.x) +
              "\" y=\"" + number(centre.y) + "\">" + escaped(words) + "</text>\n";
    page.occupy({centre, text_width(words), line_height});
    corner_ = {std::max(corner_.x, centre.x + text_width(words) / 2 + 12),
               std::max(corner_.y, centre.y + line_height)};
  }
  void text_from(Point left, const std::string& words, const std::string& kind) {
    text({left.x + text_width(words) / 2, left.y}, words, kind);
  }

  // A label with no room of its own goes to a column on the right, with a line to its place.
  void label(std::optional<Point> room, Point place, const std::string& words,
             const std::string& kind) {
    if (room) return text(*room, words, kind);
    waiting_.push_back({place, words, kind});
  }

  std::string finish(const std::string& title) {
    // Of two places at one height, the line from the further one must pass above the nearer.
    std::ranges::stable_sort(
        waiting_, {}, [](const Waiting& label) { return label.place.y + label.place.x / 1000; });
    std::vector<double> wanted;
    for (const Waiting& label : waiting_) wanted.push_back(label.place.y);
    const std::vector<double> heights = layout::stack(wanted, line_height, line_height);
    const double column = corner_.x;
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      line(waiting_[i].place, {column, heights[i]}, "leader");
      circle(waiting_[i].place, 1.5, "leader");
      text_from({column, heights[i]}, waiting_[i].words, waiting_[i].kind);
    }
    const std::string size =
        "width=\"" + number(corner_.x) + "\" height=\"" + number(corner_.y) + "\"";
    return R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" )" + size + " viewBox=\"0 0 " +
           number(corner_.x) + " " + number(corner_.y) + "\">\n<title>" + escaped(title) +
           "</title>\n" + std::string(style) + R"(<rect class="page" rx="8" )" + size + "/>\n" +
           shapes_ + texts_ + "</svg>\n";
  }

  void add_style(std::string_view more) { shapes_ += more; }
  Point corner() const { return corner_; }
  layout::Page page;

 private:
  struct Waiting {
    Point place;
    std::string words;
    std::string kind;
  };
  std::string shapes_;
  std::string texts_;
  std::vector<Waiting> waiting_;
  Point corner_{side_length + 2 * margin, side_length + 2 * margin};
};

void draw_axes(Drawing& drawing, const Names& names) {
  const double below = margin + side_length + (names.size() == 2 ? 44 : 20);
  const auto axis = [&](std::size_t i) { return "weight of " + abridged(names[i], 16); };
  if (names.size() == 2) {
    drawing.text_from({margin + side_length - text_width(axis(0) + " →"), below}, axis(0) + " →",
                      "axis");
    drawing.text_from({margin - 8, margin - 20}, "↑ " + axis(1), "axis");
  } else {
    drawing.text_from({margin / 4, below}, axis(0), "axis");
    drawing.text_from({side_length + 7 * margin / 4 - text_width(axis(1)), below}, axis(1), "axis");
    drawing.text({margin + side_length / 2, margin - 14}, axis(2), "axis");
  }
}

void draw_path(Drawing& drawing, const std::vector<Waypoint>& path) {
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Point p = position(path[i].weight);
    if (i > 0) {
      drawing.line(position(path[i - 1].weight), p, path[i].reached ? "path" : "path ahead");
      drawing.page.occupy_line(position(path[i - 1].weight), p);
    }
    drawing.circle(p, 2.5, "path");
    if (path[i].is_stop) drawing.circle(p, 7.5, "ring");
    drawing.page.occupy({p, 16, 16});
  }
}

// Under the other path, with a key to both at the height `note`, which moves down.
void draw_valid_path(Drawing& drawing, const std::vector<Waypoint>& path, double& note) {
  drawing.add_style(style_of_valid_path);
  for (std::size_t i = 0; i < path.size(); ++i) {
    drawing.circle(position(path[i].weight), 2.5, "valid");
    if (i > 0) drawing.line(position(path[i - 1].weight), position(path[i].weight), "valid");
  }
  for (const auto& [kind, words] : {std::pair("path", "the implementation's walk, up to its fault"),
                                    {"valid", "a valid walk"}}) {
    drawing.line({margin, note}, {margin + 14, note}, kind);
    drawing.text_from({margin + 20, note}, words, "note");
    note += line_height;
  }
}

}  // namespace

void require_drawable(const Problem& problem) {
  const std::size_t n = problem.variables.size();
  if (n != 2 && n != 3)
    throw BadInput("a picture needs two or three variables, and this problem has " +
                   std::to_string(n));
}

std::vector<Waypoint> waypoints(const Walk& walk, const Order& goal, Budget& budget) {
  const auto cone = [&](const Basis& basis) {
    return cone_of(basis.elements, goal.variables(), budget);
  };
  const bool on_segment = !walk.steps.empty() && walk.steps.front().face.weight;
  std::vector<Waypoint> path{
      {on_segment ? walk.start.order.row(0) : cone(walk.start).interior, "start"}};
  for (std::size_t i = 0; i < walk.steps.size(); ++i) {
    const Face& face = walk.steps[i].face;
    Waypoint point{face.weight.value_or(face.rows.front()), std::to_string(i + 1)};
    if (face.weight && to_text(*face.weight).size() < 20)
      point.label += ": " + to_text(*face.weight);
    if (!face.weight && face.facet)
      point.weight = cone(walk.steps[i].basis).crossing_point(*face.facet).value_or(point.weight);
    path.push_back(std::move(point));
  }
  if (!walk.steps.empty())
    path.push_back({on_segment ? goal.row(0) : cone(walk.basis).interior, "target"});
  return path;
}

std::string draw_fan(const Fan& fan, const Problem& problem, const std::vector<Waypoint>& path) {
  return draw_fan(fan, problem, path, {});
}

std::string draw_fan(const Fan& fan, const Problem& problem, const std::vector<Waypoint>& path,
                     const std::vector<Waypoint>& valid) {
  require_drawable(problem);
  Drawing drawing;
  for (const auto& [basis, cone] : fan.cones) {
    const bool shaded = !problem.eliminate.empty() && is_ideal_specific(basis, problem.eliminate);
    drawing.polygon(outline(cone), shaded ? "cone specific" : "cone");
  }
  draw_axes(drawing, problem.variables);
  double note = margin + side_length + 68;
  if (!problem.eliminate.empty()) {
    Names names;
    for (const std::size_t i : problem.eliminate)
      names.push_back(abridged(problem.variables[i], 16));
    drawing.polygon(
        {{margin, note - 7}, {margin + 14, note - 7}, {margin + 14, note + 7}, {margin, note + 7}},
        "cone specific");
    drawing.text_from({margin + 18, note}, "orders that eliminate " + join(names, ", "), "note");
    note += line_height;
  }
  if (!valid.empty()) draw_valid_path(drawing, valid, note);
  if (!fan.complete) drawing.text_from({margin, note}, "incomplete: the budget ran out", "note");
  draw_path(drawing, path);
  for (const Waypoint& point : path) {
    const Point p = position(point.weight);
    drawing.label(
        drawing.page.place_beside(p, text_width(point.label), line_height, drawing.corner()), p,
        point.label, "walk");
  }
  for (const auto& [basis, cone] : fan.cones) {
    const std::string label = cone_label(basis, problem.variables);
    const layout::Polygon corners = outline(cone);
    Point place = layout::mean(corners);
    // A sector is widest at its far end.
    if (problem.variables.size() == 2)
      place = {margin + 1.4 * (place.x - margin),
               margin + side_length + 1.4 * (place.y - margin - side_length)};
    drawing.label(drawing.page.place_inside(corners, text_width(label), line_height), place, label,
                  "leads");
  }
  return drawing.finish("The Gröbner fan of " + abridged(to_text(problem)));
}

}  // namespace gbref
