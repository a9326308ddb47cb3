// grid, and Properties W and H of Theorem 2.
#include "checkers/area.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// The first grid line between the extremes that holds no vertex; `vertical` selects x.
std::optional<Integer> empty_line(const Coordinates& coordinates, bool vertical) {
  const Bounds box = bounds(coordinates);
  const Integer first = -round_down(-(vertical ? box.low.x : box.low.y));
  std::vector<bool> used(coordinates.size() + 1);  // n vertices cannot fill n + 1 lines.
  if (coordinates.is_machine()) {
    const auto origin = first.convert_to<std::int64_t>();
    for (const Point point : coordinates.points()) {
      const auto offset = static_cast<std::size_t>((vertical ? point.x : point.y) - origin);
      if (offset < used.size()) used.at(offset) = true;
    }
  } else {
    for (const auto& point : ExactPoints::of(coordinates).points) {
      const Rational offset = (vertical ? point.x : point.y) - first;
      if (denominator(offset) == 1 && offset < used.size())
        used.at(numerator(offset).convert_to<std::size_t>()) = true;
    }
  }
  const Integer line = first + (std::find(used.begin(), used.end(), false) - used.begin());
  return Rational(line) <= (vertical ? box.high.x : box.high.y) ? std::optional(line) : std::nullopt;
}

/// The nearest vertices on the two sides of an empty line.
std::vector<Vertex> around_line(const Coordinates& coordinates, bool vertical, const Rational& line) {
  return with_points(coordinates, [&](const auto& points) {
    const auto distance = [&](Vertex v) {
      return abs(Rational(vertical ? points[v].x : points[v].y) - line);
    };
    std::vector<Vertex> nearest{none, none};
    for (Vertex v = 0; v < points.size(); ++v) {
      Vertex& best = nearest[line < (vertical ? points[v].x : points[v].y) ? 1 : 0];
      if (best == none || distance(v) < distance(best)) best = v;
    }
    return nearest;
  });
}

}  // namespace

Objection check_grid(const Judged& judged, Property property) {
  if (judged.coordinates().is_machine()) return std::nullopt;
  const auto& points = ExactPoints::of(judged.coordinates()).points;
  for (Vertex v = 0; v < points.size(); ++v) {
    if (denominator(points[v].x) != 1 || denominator(points[v].y) != 1) {
      return Violation{property, fmt::format("vertex {} is not on the integer grid", judged.placed(v)), {v}};
    }
  }
  return std::nullopt;
}

Objection check_lines(const Judged& judged, Property property) {
  const Graph& graph = judged.graph();
  if (graph.vertex_count() < 2) return std::nullopt;
  const bool vertical = property == Property::W;
  if (const std::optional<Integer> line = empty_line(judged.coordinates(), vertical)) {
    return Violation{property,
                     fmt::format("the grid line {} = {} meets the drawing and holds no vertex",
                                 vertical ? 'x' : 'y', line->str()),
                     around_line(judged.coordinates(), vertical, Rational(*line))};
  }
  if (vertical) return std::nullopt;
  const std::size_t d = dual_tree_size(graph, judged.order());
  return oversize(judged, property, Dimension::height, lemma4_height(d),
                  fmt::format("Lemma 4 for d = {}", d));
}

}  // namespace outerdraw::checkers
