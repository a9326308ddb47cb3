#include "theorem15.hpp"

namespace outerdraw::reference {
namespace {

/// Erratum lone-triangle: Lemma 17 has no internal edge to remove. This is a (u, v, 1, 3)-top-drawing.
std::vector<Point> draw_lone_triangle(const CircleGraph& triangle, const Run& run) {
  if (run.as_printed == Erratum::lone_triangle) {
    throw ConstructionError(
        "Lemma 17 as printed fails: the only face is a triangle, and it has no internal edge to remove");
  }
  std::vector<Point> points{{2, 1}, {1, 1}, {0, 0}};
  run.report([&] {
    Step step = step_on(
        triangle, {"lone-triangle", "Theorem 15", "A graph that is one triangle is drawn directly."}, points);
    step.values = {{"a", 1}, {"b", 3}};
    return step;
  });
  return points;
}

}  // namespace

Layout draw_by_diameter(const CircleGraph& circle, const Run& run) {
  const DualTree tree(remove_triangles(make_biconnected(circle, "Observation 16", run), run));
  const std::vector<Point> points =
      circle.size() == 3 ? draw_lone_triangle(tree.graph(), run) : draw_top(tree, run);
  Layout layout{by_vertex(circle.order, points, circle.size()), {}};
  layout.parameters.root = {circle.order.back(), circle.order.front()};
  layout.parameters.a = 1;
  layout.parameters.b = tree.node_count();
  return layout;
}

}  // namespace outerdraw::reference
