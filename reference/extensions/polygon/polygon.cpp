#include "reference/extensions/polygon/polygon.hpp"

#include <algorithm>
#include <numeric>

namespace outerdraw::reference {
namespace {

/// The primitive vectors with the least |x| + y and an angle in [0, π), by angle. No two are parallel.
std::vector<Point> shortest_directions(std::size_t count) {
  std::vector<Point> directions;
  directions.reserve(count);
  for (std::int64_t length = 1; directions.size() < count; ++length) {
    for (std::int64_t x = length; x > -length && directions.size() < count; --x) {
      if (std::gcd(x, length) == 1) directions.push_back({x, length - std::abs(x)});
    }
  }
  std::ranges::sort(directions, [](Point p, Point q) { return p.x * q.y > p.y * q.x; });
  return directions;
}

}  // namespace

Realization draw_polygon(const CircleGraph& circle, const Run& run) {
  // The directions and then their opposites close up; for odd n the last corner is left out.
  const std::vector<Point> directions = shortest_directions((circle.size() + 1) / 2);
  std::vector<Point> points(circle.size());
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const Point side = directions[i % directions.size()];
    const std::int64_t sense = i < directions.size() ? 1 : -1;
    points[i + 1] = {points[i].x + sense * side.x, points[i].y + sense * side.y};
  }
  run.report([&] {
    return step_on(circle,
                   {"polygon", "Beyond the paper",
                    "Walk around the shortest primitive vectors in the order of their angles."},
                   points);
  });
  return {by_vertex(circle.order, points, circle.size()), {}};
}

}  // namespace outerdraw::reference
