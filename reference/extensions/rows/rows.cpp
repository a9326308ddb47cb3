// Every face lies on two rows, so the drawing is planar and internally convex. Its area is the
// widest row times the number of rows, which depends much on the path of faces in the middle.
#include <algorithm>

#include "extensions/candidates.hpp"
#include "folding.hpp"
#include "pacing.hpp"
#include "strips.hpp"

namespace outerdraw::reference {
namespace {

constexpr std::size_t folded_strips = 6;
constexpr std::size_t paced_strips = 150;

std::size_t narrower(std::size_t width) { return width - 1 - width / 24; }

/// Keeps the smallest way to hang the levels from any strip that it is shown.
class Planner {
 public:
  explicit Planner(Meter& meter) : meter_(meter) {}

  [[nodiscard]] std::size_t area() const { return plan_.frame.area; }

  void fold(Edge ends) {
    const std::array<Row, 2> shores = shores_of(meter_.sides(), ends);
    const Scheduler lower(meter_, shores[0]);
    const Scheduler upper(meter_, shores[1]);
    for (std::size_t width = std::max(lower.natural_width(), upper.natural_width()); width > 0;
         width = narrower(width)) {
      std::optional<Schedule> below = lower.fit(width);
      std::optional<Schedule> above = upper.fit(width);
      if (!below || !above) return;
      const Frame frame{width, width * (below->rows + above->rows)};
      meter_.spend(below->rows + above->rows);
      if (frame.area < area()) plan_ = {frame, ends, {std::move(*below), std::move(*above)}};
    }
  }

  void pace(Edge ends) {
    const std::array<Row, 2> shores = shores_of(meter_.sides(), ends);
    const Pacer lower(meter_, shores[0]);
    const Pacer upper(meter_, shores[1]);
    for (std::size_t target = meter_.sides().vertex_count(); target > 0;) {
      std::array<Pacer::Pace, 2> paces{lower.pace(target), upper.pace(target)};
      const Frame frame = frame_around(paces[0].outline, paces[1].outline);
      meter_.spend(4 * (paces[0].outline.rows + paces[1].outline.rows));
      if (frame.area < area()) plan_ = {frame, ends, {}, std::move(paces)};
      if (3 * target < 2 * frame.width) return;  // Waiting no longer narrows it.
      target = narrower(std::min(target, frame.width));
    }
  }

  Candidate carry_out() {
    std::vector<Point> points(meter_.sides().vertex_count());
    const auto [lower, upper] = shores_of(meter_.sides(), plan_.ends);
    place(1, upper, points);
    for (Point& point : points)
      point = {static_cast<std::int64_t>(plan_.frame.width) - 1 - point.x, 1 - point.y};  // Half a turn.
    place(0, lower, points);
    if (plan_.frame.is_diagonal) {
      for (Point& point : points) point.y -= point.x;
      return {"diagonal-rows", std::move(points)};
    }
    const bool is_folded = !plan_.schedules[0].arrivals.empty() || !plan_.schedules[1].arrivals.empty();
    return {plan_.paces ? "paced-rows" : is_folded ? "folded-rows" : "rows", std::move(points)};
  }

 private:
  struct Plan {
    Frame frame;
    Edge ends{};
    std::array<Schedule, 2> schedules{};
    std::optional<std::array<Pacer::Pace, 2>> paces{};  ///< If so, the schedules are not used.
  };

  void place(std::size_t half, const Row& shore, std::vector<Point>& points) {
    plan_.paces ? Pacer(meter_, shore).place((*plan_.paces)[half], plan_.frame, points)
                : place_rows(meter_.sides(), shore, plan_.schedules[half], plan_.frame.width, points);
  }

  Meter& meter_;
  Plan plan_;
};

}  // namespace

Candidate draw_on_rows(const DualTree& tree, std::size_t passes) {
  const std::size_t n = tree.graph().size();
  if (n == 2) return {"rows", {{0, 0}, {1, 0}}};
  const Sides sides(tree);
  const Vertex far = sides.farthest_from(0);
  const Edge longest{far, sides.farthest_from(far)};
  Meter meter(sides);
  const std::vector<Strip> strips = search_strips(meter, longest, passes * n);
  Planner planner(meter);
  // The strip that gains most is often not among the smallest as they are, so these are spread over all.
  const auto try_strips = [&](std::size_t most, void (Planner::*attempt)(Edge)) {
    const std::size_t count = std::min(most, 1 + n / 16);
    const std::size_t limit = meter.work() + passes * n;
    for (std::size_t i = 0; i < strips.size() && meter.work() < limit && planner.area() > n;
         i += 1 + strips.size() / count)
      (planner.*attempt)(strips[i].ends);
  };
  try_strips(folded_strips, &Planner::fold);
  planner.fold(longest);
  try_strips(paced_strips, &Planner::pace);
  return planner.carry_out();
}

}  // namespace outerdraw::reference
