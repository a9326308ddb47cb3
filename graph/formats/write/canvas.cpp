#include "graph/formats/write/canvas.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "graph/basics.hpp"
#include "graph/exact.hpp"

namespace outerdraw::formats {
namespace {

std::int64_t rounded(const Rational& length) {
  return round_down(length + Rational(1) / 2).convert_to<std::int64_t>();
}

/// The length of one unit on an axis that may take `room` pixels. A grid unit gets at most `widest`.
Rational unit_for(const Rational& span, std::int64_t room, bool is_grid, std::int64_t widest) {
  Rational largest(widest * pixel);
  if (span == 0) return largest;
  return is_grid ? std::min(largest, room * pixel / span) : room * pixel / span;
}

/// Where two segments cross. Rounding to the page can have made them parallel.
Point crossing_of(Point a, Point b, Point c, Point d) {
  const std::int64_t whole = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const std::int64_t part = (c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x);
  const Rational way =
      whole == 0 ? Rational(1) / 2 : std::clamp(Rational(part) / whole, Rational(0), Rational(1));
  return {a.x + rounded(way * (b.x - a.x)), a.y + rounded(way * (b.y - a.y))};
}

std::string brief(const std::string& number) {
  return number.size() <= 24 ? number : number.substr(0, 21) + "...";
}

}  // namespace

std::string pixels(std::int64_t length) {
  std::string text =
      fmt::format("{}{}.{:03}", length < 0 ? "-" : "", std::abs(length) / pixel, std::abs(length) % pixel);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

void require_fitting(const Document& document, const Picture& picture) {
  const Vertex n = document.graph.vertex_count();
  if (document.coordinates && document.coordinates->size() != n)
    throw InputError("the drawing needs one point for each vertex");
  std::vector<Edge> edges = picture.marked_edges;
  for (const auto& pair : picture.crossings) edges.insert(edges.end(), pair.begin(), pair.end());
  for (const Highlight& each : picture.highlights)
    edges.insert(edges.end(), each.edges.begin(), each.edges.end());
  for (const Edge edge : edges) require_vertex(std::max(edge.u, edge.v), n);
  for (const Vertex vertex : picture.marked_vertices) require_vertex(vertex, n);
  for (const std::vector<Vertex>& face : picture.faces) {
    for (const Vertex vertex : face) require_vertex(vertex, n + picture.crossings.size());
  }
}

Canvas Canvas::fitted(const Document& document, const Picture& picture) {
  const Coordinates& coordinates = coordinates_of(document);
  Canvas usual(document, coordinates, picture, 56);
  if (usual.marks.labels.size() == usual.vertex_count() || usual.vertex_count() > max_labelled_vertices ||
      !picture.has_labels)
    return usual;
  Canvas roomy(document, coordinates, picture, 224);
  return std::move(roomy.marks.labels.size() > usual.marks.labels.size() ? roomy : usual);
}

Canvas::Canvas(const Document& document, const Coordinates& coordinates, const Picture& picture,
               std::int64_t widest_unit)
    : caption(picture.caption) {
  Bounds box = bounds(coordinates);
  for (const Point corner : picture.region) {
    box.low = {std::min<Rational>(box.low.x, corner.x), std::min<Rational>(box.low.y, corner.y)};
    box.high = {std::max<Rational>(box.high.x, corner.x), std::max<Rational>(box.high.y, corner.y)};
  }
  if (coordinates.is_machine())
    box_on_grid = {Point{rounded(box.low.x), rounded(box.low.y)},
                   Point{rounded(box.high.x), rounded(box.high.y)}};
  const BasicPoint<Rational> span{box.high.x - box.low.x, box.high.y - box.low.y};
  const std::int64_t room = coordinates.size() <= 200 ? 900 : 1600;
  BasicPoint<Rational> unit{unit_for(span.x, room, coordinates.is_machine(), widest_unit),
                            unit_for(span.y, room * 5 / 8, coordinates.is_machine(), widest_unit)};
  if (span.x == 0) unit.x = unit.y;
  if (span.y == 0) unit.y = unit.x;
  const auto [smaller, larger] = std::minmax({unit.x, unit.y});
  const bool stretches = !picture.equal_axes && larger > 2 * smaller;
  if (!stretches) unit = {smaller, smaller};

  const auto on_page = [&](const auto& point) {
    return Point{rounded((Rational(point.x) - box.low.x) * unit.x),
                 rounded((Rational(point.y) - box.low.y) * unit.y)};
  };
  with_points(coordinates,
              [&](const auto& exact) { std::ranges::transform(exact, std::back_inserter(points), on_page); });
  std::ranges::transform(picture.region, std::back_inserter(region), on_page);
  size = {rounded(span.x * unit.x), rounded(span.y * unit.y)};
  if (coordinates.is_machine() && picture.has_grid)
    grid = {unit.x >= 7 * pixel ? rounded(unit.x) : 0, unit.y >= 7 * pixel ? rounded(unit.y) : 0};
  marks = choose_marks(document, points, picture);
  right = size.x;
  for (const Label& label : marks.labels) {
    left = std::min(left, label.centre.x - label.width / 2);
    right = std::max(right, label.centre.x + label.width / 2);
  }
  for (const auto& [e, f] : picture.crossings)
    points.push_back(crossing_of(points[e.u], points[e.v], points[f.u], points[f.v]));

  const Extent measured = extent(coordinates);
  std::string summary = fmt::format("{}, {}", counted(vertex_count(), "vertex"),
                                    counted(document.graph.edges().size(), "edge"));
  if (const std::size_t count = picture.crossings.size(); count > 0)
    summary += fmt::format(", {} crossing{} (ringed)", count, count == 1 ? "" : "s");
  if (coordinates.is_machine())
    summary += fmt::format(", on a grid of {} x {}", measured.width, measured.height);
  if (picture.has_summary) caption.push_back(summary);
  if (picture.has_labels && vertex_count() <= max_labelled_vertices && marks.labels.size() < vertex_count())
    caption.push_back(fmt::format("{} of the labels had no room.", vertex_count() - marks.labels.size()));
  if (stretches) {
    caption.push_back(fmt::format(
        "Axes scaled separately: {} is stretched about {} times, which keeps convexity.",
        unit.y == larger ? 'y' : 'x', brief(round_down(larger / smaller + Rational(1) / 2).str())));
  }
  if (!picture.has_caption) caption.clear();
}

bool Canvas::has_crossing(const std::vector<Vertex>& face) const {
  return std::ranges::any_of(face, [&](Vertex corner) { return corner >= vertex_count(); });
}

}  // namespace outerdraw::formats
