#include "best.hpp"

#include <algorithm>

#include "candidates.hpp"
#include "polygon/polygon.hpp"

namespace outerdraw::reference {
namespace {

/// The search is bounded by counts, never by time, so that its result is the same everywhere.
std::size_t search_passes(Vertex n) { return std::min(24 + 1'000'000 / n, 200U); }
Vertex search_roots(Vertex n) { return std::min({n, 128U, 2 + 90'000'000 / n / n}); }
/// A larger convex drawing with larger faces than triangles is hardly ever strictly convex.
constexpr Vertex most_for_luck = 256;
/// Bounds their memory.
constexpr Vertex most_in_boxes = 2'000'000;

class Contest {
 public:
  Contest(const CircleGraph& circle, Layout literal)
      : circle_(circle), best_(std::move(literal)), area_(area(best_.points)) {
    // The winner keeps the literal drawing's bound on the area, and none of its shape.
    best_.parameters.best = "literal";
    best_.parameters.gates.reset();
    best_.parameters.a.reset();
    best_.parameters.b.reset();
  }

  void enter(const Candidate& candidate) {
    if (area(candidate.points) < area_)
      enter_by_vertex(candidate.name, by_vertex(circle_.order, candidate.points, circle_.size()));
  }
  void enter_sheared(const std::string& name, std::vector<Point> points) {
    remove_slant(points);
    if (area(points) < area_) enter_by_vertex(name + "+shear", std::move(points));
  }
  void shear_the_winner() {
    const Parameters& winner = best_.parameters;
    enter_sheared(winner.best == "literal" ? winner.algorithm : winner.best, best_.points);
  }
  [[nodiscard]] Int128 best_area() const { return area_; }
  [[nodiscard]] const Layout& best() const { return best_; }
  Layout release() && { return std::move(best_); }

 private:
  void enter_by_vertex(std::string name, std::vector<Point> points) {
    area_ = area(points);
    best_.points = std::move(points);
    best_.parameters.best = std::move(name);
  }

  const CircleGraph& circle_;
  Layout best_;
  Int128 area_;
};

/// With `needs`, only those count that happen to meet them.
void enter_convex_candidates(Contest& contest, const CircleGraph& circle, const DualTree& tree,
                             const Needs* needs) {
  const auto enter = [&](const Candidate& candidate) {
    if (needs == nullptr || needs->are_met_by(candidate.points)) contest.enter(candidate);
  };
  const std::size_t passes = search_passes(circle.size());
  enter(draw_on_rows(tree, passes));
  if (const std::optional<Candidate> packed = draw_by_components(circle, passes)) enter(*packed);
  // Boxes waste more than rows do, so they can only help where rows have done badly.
  if (contest.best_area() > Int128{3} * circle.size() && circle.size() <= most_in_boxes)
    enter(draw_in_boxes(tree));
}

void enter_strict_candidates(Contest& contest, const CircleGraph& circle, const Request& request) {
  const Needs needs(circle, request.has_crossings);
  const bool bends = needs.bends();
  if (!bends || (circle.size() <= most_for_luck && !request.has_crossings))
    enter_convex_candidates(contest, circle, needs.tree, &needs);
  if (!bends) return;
  draw_on_bent_rows(needs, search_roots(circle.size()), contest.best_area(), [&](const Candidate& candidate) {
    contest.enter(candidate);
    return contest.best_area();
  });
  contest.shear_the_winner();
  // A polygon takes more than n^3 / 202, so it cannot beat a drawing that takes less.
  const Int128 n = circle.size();
  if (202 * contest.best_area() > n * n * n)
    contest.enter_sheared("polygon", draw_polygon(circle, {}).points);
}

}  // namespace

Layout draw_best(const CircleGraph& circle, const Request& request, const Run& run) {
  Contest contest(circle, draw_literally(circle, request, {}));
  if (request.algorithm == Algorithm::convex) {
    enter_convex_candidates(contest, circle, DualTree(biconnected_augmentation(circle)), nullptr);
  } else if (request.algorithm == Algorithm::polygon) {
    contest.shear_the_winner();
  } else {
    enter_strict_candidates(contest, circle, request);
  }
  run.report([&] {
    Step step = step_on(circle, {"best", "Beyond the paper",
                                 "The smallest candidate: " + contest.best().parameters.best + "."});
    for (const Vertex vertex : circle.order) step.points.push_back(contest.best().points[vertex]);
    return step;
  });
  return std::move(contest).release();
}

}  // namespace outerdraw::reference
