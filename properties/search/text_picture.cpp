#include "properties/search/text_picture.hpp"

#include <algorithm>
#include <map>

namespace outerdraw::properties {
namespace {

/// Characters are about twice as high as wide.
constexpr Point grid_cell{6, 3};
constexpr Point most_cells{16, 12};
constexpr std::int64_t left_margin = 4;

char stroke_of(Point way) {
  if (way.y == 0 || way.x == 0) return way.y == 0 ? '-' : '|';
  return '.';
}

}  // namespace

std::string text_picture(const Document& drawing, const std::vector<Violation>& violations) {
  if (!drawing.coordinates || !drawing.coordinates->is_machine() || drawing.coordinates->size() == 0)
    return {};
  std::vector<Point> at = drawing.coordinates->points();
  const auto [left, right] = std::ranges::minmax(at, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(at, {}, &Point::y);
  if (right.x - left.x > most_cells.x || top.y - bottom.y > most_cells.y) return {};
  for (Point& p : at) p = {left_margin + grid_cell.x * (p.x - left.x), grid_cell.y * (top.y - p.y)};

  std::vector<std::string> rows(static_cast<std::size_t>(grid_cell.y * (top.y - bottom.y) + 1));
  const auto put = [&](Point p, const std::string& text) {
    std::string& row = rows.at(static_cast<std::size_t>(p.y));
    const auto column = static_cast<std::size_t>(std::max<std::int64_t>(p.x - std::ssize(text) / 2, 0));
    row.resize(std::max(row.size(), column + text.size()), ' ');
    row.replace(column, text.size(), text);
  };
  for (const auto [u, v] : drawing.graph.edges()) {
    const Point way{at[v].x - at[u].x, at[v].y - at[u].y};
    const std::int64_t steps = std::abs(way.y == 0 ? way.x : way.y);
    for (std::int64_t i = 1; i < steps; ++i)
      put({at[u].x + way.x * i / steps, at[u].y + way.y * i / steps}, std::string(1, stroke_of(way)));
  }
  std::map<std::pair<std::int64_t, std::int64_t>, std::string> names;  // Vertices may coincide.
  for (Vertex v = 0; v < at.size(); ++v) {
    const bool is_marked = std::ranges::any_of(
        violations, [v](const Violation& each) { return std::ranges::count(each.vertices, v) > 0; });
    names[{at[v].x, at[v].y}] +=
        is_marked ? '[' + drawing.labels.text(v) + ']' : ' ' + drawing.labels.text(v) + ' ';
  }
  for (const auto& [place, text] : names) put({place.first, place.second}, text);

  std::string picture;
  for (const std::string& row : rows) picture += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
  return picture;
}

}  // namespace outerdraw::properties
