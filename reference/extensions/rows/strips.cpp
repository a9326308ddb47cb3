#include "reference/extensions/rows/strips.hpp"

#include <algorithm>
#include <set>

#include "reference/extensions/rows/outline.hpp"

namespace outerdraw::reference {
namespace {

/// How many of the smallest strips have their ends moved.
constexpr std::size_t leaders = 8;

}  // namespace

std::array<Row, 2> shores_of(const Sides& sides, Edge ends) {
  return {Row::on_shore(sides, sides.after(ends.u), ends.v),
          Row::on_shore(sides, sides.after(ends.v), ends.u)};
}

std::vector<Strip> search_strips(WidthCache& cache, Edge longest, std::size_t budget) {
  const Sides& sides = cache.sides();
  std::vector<Strip> tried;
  std::set<Edge> seen;
  const auto attempt = [&](Vertex one, Vertex other) {
    const Edge ends{std::min(one, other), std::max(one, other)};
    if (one == other || !seen.insert(ends).second) return;
    const auto [lower, upper] = shores_of(sides, ends);
    const Strip strip{box_around(RowOutline(cache.from(lower)), RowOutline(cache.from(upper))).area, ends};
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
  const std::size_t trials = std::min<std::size_t>(4000, 40 + 4 * std::size_t{n});
  for (std::size_t trial = 0; trial < trials && cache.work() < budget && tried.front().area > n; ++trial) {
    if (2 * trial < trials && 2 * cache.work() < budget) {
      const Vertex one = draw_below(n);
      attempt(one, draw_below(n));
    } else {
      const Edge ends = tried[draw_below(std::min<std::size_t>(tried.size(), leaders))].ends;
      const Vertex step = 1 + draw_below(std::max(n >> draw_below(8), 1U));
      const Vertex move = draw_below(2) == 0 ? step : n - step;
      trial % 2 == 0 ? attempt((ends.u + move) % n, ends.v) : attempt(ends.u, (ends.v + move) % n);
    }
  }
  return tried;
}

}  // namespace outerdraw::reference
