#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

/// Erratum last-level: Case 2 turns around e*_t, which the last level may lack. Then
/// k = t <= 1 + √n, and Case 1 is low enough.
bool can_turn_at(const Levels& levels, std::size_t t, const Run& run) {
  if (levels.transition(t) != none) return true;
  if (run.as_printed == Erratum::last_level) {
    throw ConstructionError(
        "Case 2 as printed turns at level t = k = " + std::to_string(t) + ", which has no transition edge",
        "case2-step1");
  }
  return false;
}

/// A uv-separated drawing of G[u, v], with Properties W and H. By Theorem 3 the recursion is O(log n) deep.
Sketch draw_separated(Induction& induction, Node node) {
  const DualTree& tree = induction.tree;
  if (tree.is_leaf(node)) return draw_edge(tree.edge(node));
  const Path path = choose_path(tree, node);
  report_path(induction, node, path);

  const Levels levels(tree, node, path.leaf);
  const bool few_levels = within_root<std::size_t>(levels.k(), tree.vertex_count(node));
  const std::size_t t = few_levels ? 0 : small_level(tree, levels, induction.run);
  return draw_levels(induction, levels, t);
}

}  // namespace

Sketch draw_levels(Induction& induction, const Levels& levels, std::size_t t) {
  report_levels(induction, levels, t);
  const bool turns = t != 0 && can_turn_at(levels, t, induction.run);
  const Sketch drawing = turns ? draw_with_turn(induction, levels, t) : draw_without_turn(induction, levels);
  report_sketch(induction, turns ? "case2" : "case1", levels, 0, drawing);
  return drawing;
}

Sketch draw_edge(Edge edge) {
  const Point u{0, 0};
  return {edge.u, edge.v, u, beside(u), u, beside(u)};
}

Realization draw_convex(const CircleGraph& circle, const Run& run) {
  const DualTree tree(make_biconnected(circle, "Theorem 2", run));
  Induction induction{tree, run, Sheet(circle.size())};
  induction.draw = [&](Node node) { return draw_separated(induction, node); };
  const Sketch drawing = induction.draw(DualTree::root);
  Realization drawn{by_vertex(circle.order, induction.sheet.points(drawing), circle.size()), {}};
  drawn.parameters.root = {circle.order.front(), circle.order.back()};
  return drawn;
}

}  // namespace outerdraw::reference
