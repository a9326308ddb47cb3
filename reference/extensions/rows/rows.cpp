// Every face lies on two rows, so the drawing is planar and internally convex. Its area is the
// widest row times the number of rows, which depends much on the path of faces in the middle.
//
// Add the missing edges of the outer cycle. The level under an edge (x, y) is the paper's P_1 of G[x, y]: the
// path through the other vertices of the faces at x and y. Start from a path on one row. Under each of its
// internal edges take the level, and put all these levels on the next row, in their order and at consecutive
// x. Repeat with that row.
//
// The drawing is planar and internally convex:
// 1. Every vertex and face under an edge is in that edge's level or under one of the level's edges. So each
//    vertex gets one place, and each face has its vertices on two adjacent rows, consecutively on each.
// 2. A polygon with a run of vertices on each of two rows is a triangle or a trapezoid, and so convex.
// 3. Edges on a row join neighbours. Edges between two rows belong to levels that are in the same order as
//    their edges above, and within a level they follow the order of the outer cycle. So none cross.
//
// None of this depends on where a row starts, so each is centred. The area is the widest row times the number
// of rows.
//
// The start is a path of faces between two outer edges, drawn as in Step 1 of Case 2: its two sides lie on
// two adjacent rows. Levels hang down from the lower side, and up from the upper one. A path along the root
// edge gives the plain levels; a long one is the paper's turn, and lays a long tail on its side. Up to 4,000
// paths are measured: the longest, pseudo-random ones, and then small moves of the best. They share most of
// their small subgraphs, whose widths are kept, and the search ends after the work of 24 to 200 passes over
// the graph.
#include <algorithm>

#include "reference/extensions/candidates.hpp"
#include "reference/extensions/rows/folding.hpp"
#include "reference/extensions/rows/pacing.hpp"
#include "reference/extensions/rows/strips.hpp"

namespace outerdraw::reference {
namespace {

constexpr std::size_t folded_strips = 6;
constexpr std::size_t paced_strips = 150;

std::size_t narrower(std::size_t width) { return width - 1 - width / 24; }

/// Keeps the smallest way to hang the levels from any strip that it is shown.
class Planner {
 public:
  explicit Planner(WidthCache& cache) : cache_(cache) {}

  [[nodiscard]] std::size_t area() const { return plan_.box.area; }

  void fold(Edge ends) {
    const std::array<Row, 2> shores = shores_of(cache_.sides(), ends);
    const Scheduler lower(cache_, shores[0]);
    const Scheduler upper(cache_, shores[1]);
    for (std::size_t width = std::max(lower.natural_width(), upper.natural_width()); width > 0;
         width = narrower(width)) {
      std::optional<Schedule> below = lower.fit(width);
      std::optional<Schedule> above = upper.fit(width);
      if (!below || !above) return;
      const RowBox box{width, width * (below->rows + above->rows)};
      cache_.spend(below->rows + above->rows);
      if (box.area < area()) plan_ = {box, ends, {std::move(*below), std::move(*above)}};
    }
  }

  void pace(Edge ends) {
    const std::array<Row, 2> shores = shores_of(cache_.sides(), ends);
    const Pacer lower(cache_, shores[0]);
    const Pacer upper(cache_, shores[1]);
    for (std::size_t target = cache_.sides().vertex_count(); target > 0;) {
      std::array<Pacer::Pace, 2> paces{lower.pace(target), upper.pace(target)};
      const RowBox box = box_around(paces[0].outline, paces[1].outline);
      cache_.spend(4 * (paces[0].outline.rows + paces[1].outline.rows));
      if (box.area < area()) plan_ = {box, ends, {}, std::move(paces)};
      if (3 * target < 2 * box.width) return;  // Waiting no longer narrows it.
      target = narrower(std::min(target, box.width));
    }
  }

  Candidate carry_out() {
    std::vector<Point> points(cache_.sides().vertex_count());
    const auto [lower, upper] = shores_of(cache_.sides(), plan_.ends);
    place(1, upper, points);
    for (Point& point : points)
      point = {static_cast<std::int64_t>(plan_.box.width) - 1 - point.x, 1 - point.y};  // Half a turn.
    place(0, lower, points);
    if (plan_.box.is_diagonal) {
      for (Point& point : points) point.y -= point.x;
      return {"diagonal-rows", std::move(points)};
    }
    const bool is_folded = !plan_.schedules[0].arrivals.empty() || !plan_.schedules[1].arrivals.empty();
    return {plan_.paces ? "paced-rows" : is_folded ? "folded-rows" : "rows", std::move(points)};
  }

 private:
  struct Plan {
    RowBox box;
    Edge ends{};
    std::array<Schedule, 2> schedules{};
    std::optional<std::array<Pacer::Pace, 2>> paces{};  ///< If so, the schedules are not used.
  };

  void place(std::size_t half, const Row& shore, std::vector<Point>& points) {
    plan_.paces ? Pacer(cache_, shore).place((*plan_.paces)[half], plan_.box, points)
                : place_rows(cache_.sides(), shore, plan_.schedules[half], plan_.box.width, points);
  }

  WidthCache& cache_;
  Plan plan_;
};

}  // namespace

Candidate draw_on_rows(const DualTree& tree, std::size_t passes) {
  const std::size_t n = tree.graph().size();
  if (n == 2) return {"rows", {{0, 0}, {1, 0}}};
  const Sides sides(tree);
  const Vertex far = sides.farthest_from(0);
  const Edge longest{far, sides.farthest_from(far)};
  WidthCache cache(sides);
  const std::vector<Strip> strips = search_strips(cache, longest, passes * n);
  Planner planner(cache);
  // The strip that gains most is often not among the smallest as they are, so these are spread over all.
  const auto try_strips = [&](std::size_t most, void (Planner::*attempt)(Edge)) {
    const std::size_t count = std::min(most, 1 + n / 16);
    const std::size_t limit = cache.work() + passes * n;
    for (std::size_t i = 0; i < strips.size() && cache.work() < limit && planner.area() > n;
         i += 1 + strips.size() / count)
      (planner.*attempt)(strips[i].ends);
  };
  try_strips(folded_strips, &Planner::fold);
  planner.fold(longest);
  try_strips(paced_strips, &Planner::pace);
  return planner.carry_out();
}

}  // namespace outerdraw::reference
