// Lemma 5, Case 1: there are few levels, so each gets a row of its own.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {

Sketch extend_left(Induction& induction, Sketch row, std::span<const Node> edges) {
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge)
    row = induction.sheet.preceded_by(row, induction.draw(*edge));
  return row;
}

Sketch extend_right(Induction& induction, Sketch row, std::span<const Node> edges) {
  for (const Node edge : edges) row = induction.sheet.followed_by(row, induction.draw(edge));
  return row;
}

Sketch stack_levels_above(Induction& induction, const Levels& levels, std::size_t i, Sketch below) {
  for (; i > 0; --i) {
    const Sketch row =
        extend_right(induction, extend_left(induction, below, levels.before(i)), levels.after(i));
    below = induction.sheet.enclosed(row, above_left(row.u), above_right(row.v));
    if (i > 1 && induction.run.wants_nested(below.last - below.first + 1))
      report_sketch(induction, "level", levels, i - 1, below);
  }
  return below;
}

Sketch draw_without_turn(Induction& induction, const Levels& levels) {
  const std::size_t k = levels.k();
  // Without e*_k, the row grows from the first vertex of P_k.
  const Sketch start = levels.transition(k) == none
                           ? Sketch::of_vertex(induction.tree.edge(levels.transition(k - 1)).u + 1, {0, 0})
                           : induction.draw(levels.transition(k));
  return stack_levels_above(induction, levels, k, start);
}

}  // namespace outerdraw::reference
