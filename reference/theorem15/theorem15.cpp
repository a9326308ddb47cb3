#include "reference/theorem15/top_and_side.hpp"

namespace outerdraw::reference {
namespace {

/// Erratum lone-triangle: Lemma 17 has no internal edge to remove. With its third vertex at
/// (a, 1), this is a top or a side drawing for b = a + 2.
std::vector<Point> draw_lone_triangle(const CircleGraph& triangle, const Subproblem& whole, std::int64_t a,
                                      const Run& run) {
  if (run.as_printed == Erratum::lone_triangle) {
    throw ConstructionError(
        "Lemma 17 as printed fails: the only face is a triangle, and it has no internal edge to remove",
        "no-triangles");
  }
  std::vector<Point> points{{a + 1, 1}, {a, 1}, {0, 0}};
  if (whole.sigma) points = {{0, 0}, {a, 1}, segment_of(*whole.sigma)};
  run.report([&] {
    Step step = step_on(
        triangle, {"lone-triangle", "Theorem 15", "A graph that is one triangle is drawn directly."}, points);
    step.values = {{"a", a}, {"b", a + 2}};
    report_sigma(step, whole);
    return step;
  });
  return points;
}

/// 0 < z_1 < z_2 < a, with a slope in [a, b] for each edge, and with no x beyond machine integers.
bool is_legal(const Parameters& asked, const DualTree& tree) {
  if (!asked.a || !asked.b || *asked.a < 1 || asked.sigma.size() > 2) return false;
  std::int64_t previous = 0;
  for (const std::int64_t z : asked.sigma) {
    if (z <= previous || z >= *asked.a) return false;
    previous = z;
  }
  return Int128{*asked.b} - *asked.a + 1 >= tree.node_count() &&
         Int128{2} * tree.graph().size() * *asked.b <= max_machine_coordinate;
}

}  // namespace

Realization draw_by_diameter(const CircleGraph& circle, const Parameters& asked, const Run& run) {
  const DualTree tree(remove_triangles(make_biconnected(circle, "Observation 16", run), run));
  Parameters used;
  used.root = {circle.order.back(), circle.order.front()};
  const bool obeys = is_legal(asked, tree);
  const std::int64_t a = obeys ? asked.a.value_or(1) : 1;
  used.a = a;
  used.b = obeys ? asked.b : tree.node_count();
  Subproblem whole{DualTree::root};
  if (obeys && !asked.sigma.empty()) {
    used.sigma = asked.sigma;
    whole.sigma = {used.sigma.front(),
                   used.sigma.size() == 2 ? std::optional(used.sigma.back()) : std::nullopt};
  }
  const std::vector<Point> points = circle.size() == 3 ? draw_lone_triangle(tree.graph(), whole, a, run)
                                                       : draw_top_or_side(tree, whole, a, run);
  return {by_vertex(circle.order, points, circle.size()), std::move(used)};
}

}  // namespace outerdraw::reference
