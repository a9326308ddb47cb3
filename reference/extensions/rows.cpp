// Every face lies on two rows, so the drawing is planar and internally convex. Its area is the
// widest row times the number of rows, which depends much on the path of faces in the middle.
#include <algorithm>

#include "candidates.hpp"
#include "hanging.hpp"

namespace outerdraw::reference {
namespace {

/// How many strips also get their wide levels folded, beside the longest.
constexpr std::size_t folded_strips = 6;

/// The path of faces between the outer edges that start at two vertices.
struct Strip {
  std::size_t area;  ///< Without folding.
  Edge ends;
  friend auto operator<=>(const Strip&, const Strip&) = default;
};

std::array<Shore, 2> shores_of(const Sides& sides, Edge ends) {
  return {sides.shore(sides.after(ends.u), ends.v), sides.shore(sides.after(ends.v), ends.u)};
}

/// The strips that were tried, the smallest first.
std::vector<Strip> search_strips(const Sides& sides, Edge longest, std::size_t trials) {
  std::vector<Strip> tried;
  const auto attempt = [&](Vertex one, Vertex other) {
    const Edge ends{std::min(one, other), std::max(one, other)};
    if (one == other || std::ranges::count(tried, ends, &Strip::ends) > 0) return;
    std::size_t width = 0;
    std::size_t rows = 0;
    for (const Shore& shore : shores_of(sides, ends)) {
      const std::vector<std::uint32_t> widths = level_widths(sides, shore);
      width = std::max<std::size_t>(width, std::ranges::max(widths));
      rows += widths.size();
    }
    const Strip strip{width * rows, ends};
    tried.insert(std::ranges::lower_bound(tried, strip), strip);
  };
  const Vertex n = sides.vertex_count();
  attempt(longest.u, longest.v);
  attempt(n - 2, 0);  // The levels under the root.
  attempt(0, n / 2);
  std::uint64_t state = 0;
  const auto draw_below = [&](std::uint64_t bound) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return static_cast<Vertex>((state >> 32U) % bound);
  };
  // Pseudo-random strips, and then moves of one end of a good one, at every scale.
  for (std::size_t trial = 0; trial < trials && tried.front().area > n; ++trial) {
    if (2 * trial < trials) {
      const Vertex one = draw_below(n);
      attempt(one, draw_below(n));
    } else {
      const Edge ends = tried[draw_below(std::min<std::size_t>(tried.size(), 2))].ends;
      const Vertex step = 1 + draw_below(std::max(n >> draw_below(8), 1U));
      const Vertex move = draw_below(2) == 0 ? step : n - step;
      trial % 2 == 0 ? attempt((ends.u + move) % n, ends.v) : attempt(ends.u, (ends.v + move) % n);
    }
  }
  return tried;
}

struct Plan {
  std::size_t area = SIZE_MAX;
  std::size_t width = 0;
  Edge ends{};
  std::array<Schedule, 2> schedules{};
};

/// Tries ever smaller widths for one strip.
void fold(const Sides& sides, Edge ends, Plan& best) {
  const std::array<Shore, 2> shores = shores_of(sides, ends);
  const Scheduler lower(sides, shores[0]);
  const Scheduler upper(sides, shores[1]);
  for (std::size_t width = std::max(lower.natural_width(), upper.natural_width()); width > 0;
       width -= 1 + width / 24) {
    std::optional<Schedule> below = lower.fit(width);
    std::optional<Schedule> above = upper.fit(width);
    if (!below || !above) return;
    const std::size_t area = width * (below->rows + above->rows);
    if (area < best.area) best = {area, width, ends, {std::move(*below), std::move(*above)}};
  }
}

}  // namespace

Candidate draw_on_rows(const DualTree& tree, std::size_t trials) {
  if (tree.graph().size() == 2) return {"rows", {{0, 0}, {1, 0}}};
  const Sides sides(tree);
  const Vertex far = sides.farthest_from(0);
  const Edge longest{far, sides.farthest_from(far)};
  const std::vector<Strip> strips = search_strips(sides, longest, trials);
  Plan plan;
  fold(sides, longest, plan);
  // The strip that folds best is often not among the smallest as they are, so these are spread over all.
  for (std::size_t i = 0; i < strips.size(); i += 1 + strips.size() / folded_strips)
    fold(sides, strips[i].ends, plan);

  std::vector<Point> points(sides.vertex_count());
  const std::array<Shore, 2> shores = shores_of(sides, plan.ends);
  place_rows(sides, shores[1], plan.schedules[1], plan.width, points);
  for (Point& point : points)
    point = {static_cast<std::int64_t>(plan.width) - 1 - point.x, 1 - point.y};  // Half a turn.
  place_rows(sides, shores[0], plan.schedules[0], plan.width, points);
  const bool is_folded = !plan.schedules[0].arrivals.empty() || !plan.schedules[1].arrivals.empty();
  return {is_folded ? "folded-rows" : "rows", std::move(points)};
}

}  // namespace outerdraw::reference
