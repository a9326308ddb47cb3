// Lemma 7, Case 2: too many levels to stack, so the drawing turns sideways at a small one.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

/// The sides of a face of π', which is the part of π under e*_t. Those before the side that π' crosses next
/// are edges (u_{j-1}, u_j) of the lower path, and those after it are edges (w_j, w_{j-1}) of the upper one.
struct FaceOfPath {
  std::vector<Node> u_edges;  ///< By rising j.
  Node next = none;
  std::vector<Node> w_edges;  ///< By rising j.

  void list(const DualTree& tree, Node face, Node leaf) {
    u_edges.clear();
    w_edges.clear();
    next = none;
    for (const Node side : tree.children(face)) {
      if (tree.contains(side, leaf)) {
        next = side;
      } else {
        (next == none ? u_edges : w_edges).push_back(side);
      }
    }
    std::ranges::reverse(w_edges);
  }
};

/// Step 1: Γ*_t. e*_t = (u_0, w_0) is upright. The drawings Λ^u_j of G[u_{j-1}, u_j] follow u_0 side by side,
/// and the drawings Λ^w_j of G[w_j, w_{j-1}], turned by 180°, follow w_0.
Sketch draw_outerpath_on_two_lines(Induction& induction, const Levels& levels, std::size_t t) {
  Sheet& sheet = induction.sheet;
  const auto [u_0, w_0] = induction.tree.edge(levels.transition(t));
  Sketch u_path = Sketch::of_vertex(u_0, {0, 0});
  Sketch w_path = Sketch::of_vertex(w_0, straight_above(u_path.u));
  FaceOfPath face;
  for (Node edge = levels.transition(t); edge != levels.leaf(); edge = face.next) {
    face.list(induction.tree, edge, levels.leaf());
    for (const Node u_edge : face.u_edges) u_path = sheet.followed_by(u_path, induction.draw(u_edge));
    for (const Node w_edge : face.w_edges)
      w_path = sheet.preceded_by(w_path, sheet.moved(induction.draw(w_edge), turned_half));
  }
  return sheet.joined(u_path, w_path);
}

/// Step 2: Γ*_{t-1}. P_t comes in from the left along the lower row and leaves upwards.
Sketch turn_at_level(Induction& induction, const Levels& levels, std::size_t t, const Sketch& strip) {
  Sheet& sheet = induction.sheet;
  Sketch corner = extend_left(induction, strip, levels.before(t));
  Point foot = stack_foot(strip.v, strip.high);
  for (const Node edge : levels.after(t)) {
    const Sketch turned = sheet.moved(induction.draw(edge), turned_quarter);
    // Only the first of these starts above the vertex that it shares with the drawing so far.
    corner = sheet.joined(corner, with_u_shifted(sheet.translated(turned, turned.u, foot), corner.v));
    foot = corner.v;
  }
  const Point right_end = turn_right_end(strip.u.x, corner.high.y);
  return sheet.enclosed(corner, turn_left_end(corner.low.x, right_end), right_end);
}

/// Step 3, for i = t-2: Γ*_{t-2}. Level t-1 goes on to the right of the turned part.
Sketch cover_the_turn(Induction& induction, const Levels& levels, std::size_t t, const Sketch& corner) {
  Sheet& sheet = induction.sheet;
  Sketch row = extend_left(induction, corner, levels.before(t - 1));
  const std::span<const Node> rest = levels.after(t - 1);
  if (rest.empty()) {
    return sheet.enclosed(row, above_left(row.u),
                          right_end_over_the_turn(corner.v, corner.high, induction.run.as_printed));
  }
  const Sketch next = induction.draw(rest.front());
  const Sketch resumed = sheet.translated(next, next.u, past_the_turn(corner.v, corner.high));
  row = sheet.joined(row, with_u_shifted(resumed, row.v));
  row = extend_right(induction, row, rest.subspan(1));
  return sheet.enclosed(row, above_left(row.u), above_right(row.v));
}

}  // namespace

Sketch draw_with_turn(Induction& induction, const Levels& levels, std::size_t t) {
  const Sketch strip = draw_outerpath_on_two_lines(induction, levels, t);
  report_sketch(induction, "case2-step1", levels, t, strip);
  const Sketch corner = turn_at_level(induction, levels, t, strip);
  report_sketch(induction, "case2-step2", levels, t - 1, corner);
  const Sketch covered = cover_the_turn(induction, levels, t, corner);
  report_sketch(induction, "case2-step3", levels, t - 2, covered);
  return stack_levels_above(induction, levels, t - 2, covered);
}

}  // namespace outerdraw::reference
