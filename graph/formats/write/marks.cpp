#include "graph/formats/write/marks.hpp"

#include "graph/basics.hpp"
#include "graph/formats/text.hpp"
#include "graph/wide.hpp"

namespace outerdraw::formats {
namespace {

constexpr std::size_t max_label_characters = 24;
constexpr std::size_t least_hub_degree = 4;
constexpr std::int64_t disc_radius = 9 * pixel;
/// With more pairs of a vertex and an edge than this, no distance is measured: a dot is as thin as an edge.
constexpr std::size_t most_pairs = 50'000'000;

std::string shortened(std::string_view label, std::size_t most) {
  std::string_view rest = label;
  for (std::size_t count = 0; !rest.empty() && count < most; ++count) take_character(rest);
  return std::string(label.substr(0, label.size() - rest.size())) + (rest.empty() ? "" : "...");
}

/// Plain text that is about as wide as what TeX makes of the label. A command counts as one letter.
std::string stand_in_for(std::string_view tex) {
  std::string text;
  bool is_in_command = false;
  for (const char c : tex) {
    const bool is_letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    if (!(is_in_command && is_letter) && std::string_view("${}_^").find(c) == std::string_view::npos)
      text += c;
    is_in_command = c == '\\' || (is_in_command && is_letter);
  }
  return text;
}

Point from_to(Point a, Point b) { return {b.x - a.x, b.y - a.y}; }
std::int64_t dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
std::int64_t cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

struct Box {
  Point centre;
  Point half;

  /// Whether the segment meets the box: neither an axis nor the segment's own line separates the two.
  [[nodiscard]] bool meets(Point a, Point b) const {
    const Point along = from_to(a, b);
    return std::abs(a.x + b.x - 2 * centre.x) <= 2 * half.x + std::abs(along.x) &&
           std::abs(a.y + b.y - 2 * centre.y) <= 2 * half.y + std::abs(along.y) &&
           std::abs(cross(along, from_to(a, centre))) <=
               half.x * std::abs(along.y) + half.y * std::abs(along.x);
  }
  [[nodiscard]] bool meets(const Box& other) const {
    return Box{centre, {half.x + other.half.x, half.y + other.half.y}}.meets(other.centre, other.centre);
  }
};

bool is_nearer(Point p, Point a, Point b, std::int64_t distance) {
  if (!Box{p, {distance, distance}}.meets(a, b)) return false;
  const Point along = from_to(a, b);
  const Point off = from_to(dot(from_to(a, p), along) <= 0 ? a : b, p);
  if (dot(from_to(a, p), along) <= 0 || dot(from_to(b, p), along) >= 0)
    return dot(off, off) < distance * distance;
  return Int128{cross(along, off)} * cross(along, off) < Int128{distance} * distance * dot(along, along);
}

/// The radius that each vertex's disc may have, up to a limit: clear of all edges but its own, and of the
/// next disc. What lies right on a vertex does not count, so that the violation can be seen.
std::vector<std::int64_t> clearances(const Graph& graph, const std::vector<Point>& at, std::int64_t limit) {
  std::vector<std::int64_t> room(at.size(), limit);
  for (Vertex w = 0; w < at.size(); ++w) {
    const auto keep_from = [&](Point a, Point b, std::int64_t factor) {
      if (!is_nearer(at[w], a, b, factor * room[w]) || is_nearer(at[w], a, b, 1)) return;
      while (is_nearer(at[w], a, b, factor * room[w])) room[w] -= 1 + room[w] / 16;
    };
    for (const auto [u, v] : graph.edges()) {
      if (u != w && v != w) keep_from(at[u], at[v], 1);
    }
    for (const Point other : at) keep_from(other, other, 2);
  }
  return room;
}

/// Puts the label at the nearest place around its dot that is free of edges, dots and other labels. On a
/// plate, it may lie over the vertex's own edges, and further off.
bool place_beside(Vertex vertex, const std::string& text, bool is_on_plate, const Graph& graph,
                  const std::vector<Point>& at, Marks& marks) {
  const Point half{std::ssize(text) * letter_width / 2 + marks.stroke / 2, font_size / 2};
  const auto is_free = [&](const Box& box) {
    const auto may_hide = [&](Edge edge) { return is_on_plate && (edge.u == vertex || edge.v == vertex); };
    const auto hides_edge = [&](Edge edge) { return !may_hide(edge) && box.meets(at[edge.u], at[edge.v]); };
    const auto hides_label = [&](const Label& label) {
      return box.meets({label.centre, {label.width / 2 + pixel, font_size / 2}});
    };
    // A label nearer to another dot than to its own would seem to belong there.
    const auto distance = [&](Point p) {
      return std::max(std::abs(p.x - box.centre.x) - half.x, std::abs(p.y - box.centre.y) - half.y);
    };
    const auto claims = [&](const Point& p) {
      return p != at[vertex] && distance(p) <= std::max(distance(at[vertex]), 4 * pixel);
    };
    return std::ranges::none_of(at, claims) && std::ranges::none_of(marks.labels, hides_label) &&
           std::ranges::none_of(graph.edges(), hides_edge);
  };
  std::vector<Point> ways{{0, 2}, {0, -2}, {2, 0}, {-2, 0}};
  for (const auto [x, y] : {Point{2, 2}, {1, 2}, {2, 1}})
    ways.insert(ways.end(), {{x, y}, {-x, y}, {x, -y}, {-x, -y}});
  for (const std::int64_t gap : {1, 4, 8, 14, 22}) {
    if (gap > 8 && !is_on_plate) break;
    const std::int64_t off = marks.radii[vertex] + gap * pixel;
    for (const Point way : ways) {
      const Point centre{at[vertex].x + way.x * (half.x + off) / 2,
                         at[vertex].y + way.y * (half.y + off) / 2};
      if (!is_free({centre, half})) continue;
      marks.labels.push_back({vertex, text, centre, 2 * half.x, is_on_plate});
      return true;
    }
  }
  return false;
}

}  // namespace

Marks choose_marks(const Document& document, const std::vector<Point>& points, const Picture& picture) {
  const Graph& graph = document.graph;
  const std::size_t n = points.size();
  const bool has_labels = n <= max_labelled_vertices;
  Marks marks{.stroke = has_labels ? 1100 : n <= 3000 ? 600 : 300};
  marks.radii.assign(n, marks.stroke / 2);
  if (n * (n + graph.edges().size()) > most_pairs) return marks;

  const std::int64_t dot_radius = has_labels ? 3 * pixel : 1600;
  const std::int64_t air = 2 * marks.stroke;
  const std::vector<std::int64_t> room =
      clearances(graph, points, (has_labels ? disc_radius : dot_radius) + air);
  Order labelled = identity_order(has_labels && picture.has_labels ? graph.vertex_count() : 0);
  const auto text = [&](Vertex v, std::size_t most) {
    const std::string label = document.labels.shown(v);
    return shortened(picture.has_tex_labels ? stand_in_for(label) : label, most);
  };
  marks.are_discs = picture.has_labels &&
                    std::ranges::all_of(labelled, [&](Vertex v) { return text(v, 3).size() <= 2; }) &&
                    std::ranges::all_of(room, [&](std::int64_t free) { return free == disc_radius + air; });
  for (Vertex vertex = 0; vertex < n; ++vertex)
    marks.radii[vertex] = marks.are_discs ? disc_radius
                                          : std::clamp(std::max(room[vertex] - air, room[vertex] / 2),
                                                       marks.stroke / 2, dot_radius);
  // The vertices of high degree matter most and have least room, so they choose first.
  const Buckets<Vertex> around = neighbours(graph);
  const auto hub_degree = [&](Vertex v) {
    return around[v].size() < least_hub_degree ? 0 : around[v].size();
  };
  std::ranges::stable_sort(labelled, std::greater(), hub_degree);
  for (const Vertex v : labelled) {
    std::size_t most = max_label_characters;
    if (marks.are_discs) {
      marks.labels.push_back({v, text(v, most), points[v], 2 * disc_radius});
    } else if (!place_beside(v, text(v, most), false, graph, points, marks) && hub_degree(v) > 0) {
      while (most >= 3 && !place_beside(v, text(v, most), true, graph, points, marks)) most /= 2;
    }
  }
  if (n > 60 && 2 * marks.labels.size() < n) marks.labels.clear();  // A scattered few would only clutter it.
  return marks;
}

}  // namespace outerdraw::formats
