// Lemma 7, Case 2: too many levels to stack, so the drawing turns sideways at a small one.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

/// Step 1: Γ*_t. The rest of π runs to the right between two rows, with the left subgraphs under
/// the lower row and the right subgraphs, upside down, over the upper one.
Sketch draw_outerpath_on_two_lines(Induction& induction, const Levels& levels, std::size_t t) {
  const DualTree& tree = induction.tree;
  Sheet& sheet = induction.sheet;
  Sketch lower = Sketch::of_vertex(tree.edge(levels.transition(t)).u, {0, 0});
  Sketch upper = Sketch::of_vertex(tree.edge(levels.transition(t)).v, straight_above(lower.u));
  std::vector<Node> sides;
  for (Node face = levels.transition(t); face != levels.leaf(); face = sides.back()) {
    sides.clear();
    for (const Node side : tree.children(face)) {
      if (tree.end(side) <= levels.leaf()) {
        lower = sheet.followed_by(lower, induction.draw(side));
      } else {
        sides.push_back(side);
      }
    }
    for (; sides.size() > 1; sides.pop_back()) {
      upper = sheet.preceded_by(upper, sheet.moved(induction.draw(sides.back()), turned_half));
    }
  }
  return sheet.joined(lower, upper);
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
