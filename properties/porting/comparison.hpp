// What the comparisons of the three theorems share.
#pragma once

#include "properties/porting/difference.hpp"
#include "reference/outerplane/run.hpp"

namespace outerdraw::properties {

/// A symmetry of the grid, by the images of (1, 0) and (0, 1).
struct Motion {
  Point right{1, 0};
  Point up{0, 1};
  Point operator()(Point p) const { return {p.x * right.x + p.y * up.x, p.x * right.y + p.y * up.y}; }
};
std::vector<Motion> all_motions();
inline Point way_between(Point from, Point to) { return {to.x - from.x, to.y - from.y}; }

struct Trace : Observer {
  std::vector<Step> steps;
  void on_step(const Step& step) override { steps.push_back(step); }
};

struct Comparison {
  const Document& drawing;
  const std::vector<Point>& theirs = drawing.coordinates->points();

  /// The step's vertices, of those at these indices, that are not where the step has them, under the motion
  /// and the translation that leave the fewest. Of equal translations, that of the earliest index counts.
  [[nodiscard]] std::vector<Misplaced> misplaced(const Step& step, const std::vector<Vertex>& indices,
                                                 const std::vector<Motion>& motions = {Motion()}) const;
  [[nodiscard]] std::vector<Misplaced> misplaced(const std::vector<Point>& ours,
                                                 const Motion& motion = {}) const;
  /// How many edges run as ours do.
  [[nodiscard]] std::size_t agreement(const std::vector<Point>& ours) const;
};

/// Copies the values, and the marks that lie in the step.
void add_choices(Step& step, const Step& governing);
inline OtherStep other_step(const Step& step) { return {step.name, step.statement}; }

// `graph` is the biconnected graph that the theorem starts from, and `own` has our steps on it.
std::optional<Difference> compare_with_theorem2(const Comparison& with, const reference::CircleGraph& graph);
std::optional<Difference> compare_with_theorem12(const Comparison& with, const reference::CircleGraph& graph,
                                                 const std::vector<Step>& own);
std::optional<Difference> compare_with_theorem15(const Comparison& with, const reference::CircleGraph& graph,
                                                 const std::vector<Step>& own, const Parameters& used);

}  // namespace outerdraw::properties
