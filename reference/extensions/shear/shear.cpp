// Gauss's reduction of a lattice basis, in the norm "extent of the drawing along this linear form".
#include <algorithm>
#include <utility>

#include "reference/extensions/candidates.hpp"
#include "reference/extensions/turn.hpp"

namespace outerdraw::reference {
namespace {

/// The form p -> x * p.x + y * p.y.
using Form = BasicPoint<Int128>;

Int128 apply(const Form& form, Point p) { return form.x * p.x + form.y * p.y; }

/// The corners of the convex hull, in any order.
std::vector<Point> hull_of(std::vector<Point> points) {
  std::ranges::sort(points, {}, [](Point p) { return std::pair(p.x, p.y); });
  std::vector<Point> hull;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t start = hull.size();
    for (const Point p : points) {
      while (hull.size() >= start + 2 && turn(hull[hull.size() - 2], hull.back(), p) <= 0) hull.pop_back();
      hull.push_back(p);
    }
  }
  return hull;
}

Int128 span_along(const Form& form, const std::vector<Point>& hull) {
  const auto [low, high] = std::ranges::minmax(hull, {}, [&](Point p) { return apply(form, p); });
  return apply(form, high) - apply(form, low);
}

/// The shortest of the forms longer + k * shorter. The span is convex in k.
Form reduced(const Form& longer, const Form& shorter, const std::vector<Point>& hull) {
  const auto shifted = [&](Int128 k) { return Form{longer.x + k * shorter.x, longer.y + k * shorter.y}; };
  Int128 high = 2 * span_along(longer, hull) / span_along(shorter, hull) + 1;
  Int128 low = -high;
  while (low < high) {
    const Int128 middle = low + (high - low) / 2;
    if (span_along(shifted(middle), hull) <= span_along(shifted(middle + 1), hull)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return shifted(low);
}

}  // namespace

void remove_slant(std::vector<Point>& points) {
  const std::vector<Point> hull = hull_of(points);
  Form across{1, 0};
  Form up{0, 1};
  while (span_along(up, hull) > 0) {
    across = reduced(across, up, hull);
    if (span_along(across, hull) >= span_along(up, hull)) break;
    across = std::exchange(up, Form{-across.x, -across.y});  // A quarter turn.
  }
  const Point origin = points.front();
  for (Point& p : points) {
    const Point offset{p.x - origin.x, p.y - origin.y};
    p = {static_cast<std::int64_t>(apply(across, offset)), static_cast<std::int64_t>(apply(up, offset))};
  }
}

}  // namespace outerdraw::reference
