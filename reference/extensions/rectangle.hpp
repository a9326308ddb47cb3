// A box of grid points.
#pragma once

#include <algorithm>
#include <outerdraw/graph.hpp>

namespace outerdraw::reference {

/// From `low` to `high`, both included.
struct Rectangle {
  Point low;
  Point high;

  static Rectangle around(Point a, Point b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  static Rectangle around(const std::vector<Point>& points) {
    Rectangle box{points.front(), points.front()};
    for (const Point p : points) box = box.with({p, p});
    return box;
  }
  [[nodiscard]] Rectangle with(const Rectangle& other) const {
    return {around(low, other.low).low, around(high, other.high).high};
  }
  [[nodiscard]] std::int64_t width() const { return high.x - low.x + 1; }
  [[nodiscard]] std::int64_t height() const { return high.y - low.y + 1; }
  [[nodiscard]] std::int64_t area() const { return width() * height(); }
  [[nodiscard]] bool meets(const Rectangle& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  [[nodiscard]] bool holds(Point p) const { return meets({p, p}); }
  friend bool operator==(const Rectangle&, const Rectangle&) = default;
};

}  // namespace outerdraw::reference
