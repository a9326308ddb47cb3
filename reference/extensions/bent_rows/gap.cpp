#include "reference/extensions/bent_rows/gap.hpp"

#include "reference/extensions/turn.hpp"

namespace outerdraw::reference {

// Fills `ahead_` and `behind_` for one row. Each entry is the next corner of the row's convex hull from that
// slot: of the lower hull for a sense of 1, and of the upper one for -1.
void GapFinder::find_tangents(Slot first, Slot last, int sense) {
  const auto tangent = [&](Slot from, Slot to, const std::vector<Slot>& next, int side) {
    while (next[to] != to && side * turn(at_[from], at_[to], at_[next[to]]) <= 0) to = next[to];
    return to;
  };
  ahead_[last] = last;
  for (Slot slot = last; slot > first; --slot) ahead_[slot - 1] = tangent(slot - 1, slot, ahead_, sense);
  behind_[first] = first;
  for (Slot slot = first; slot < last; ++slot) behind_[slot + 1] = tangent(slot + 1, slot, behind_, -sense);
}

// Widens the gap until a, b, c turn strictly left. Their cross product is linear in the gap, and grows with
// it unless two of the points are one.
void GapFinder::need_left_turn(Slot a, Slot b, Slot c) {
  const auto share = [&](Slot slot, Slot next, Slot previous) {
    return slot < first_lower_ ? 0 : at_[next].x - at_[previous].x;
  };
  const std::int64_t growth = share(a, b, c) + share(b, c, a) + share(c, a, b);
  const Int128 now = turn(at_[a], at_[b], at_[c]);
  if (growth > 0 && now + growth * gap_ <= 0) gap_ = -now / growth + 1;
}

/// Widens the gap until the edge between the rows touches neither row's hull.
void GapFinder::clear_edge(Slot upper, Slot lower) {
  if (at_[lower].x > at_[upper].x) {
    need_left_turn(upper, lower, ahead_[upper]);
    need_left_turn(lower, upper, behind_[lower]);
  } else if (at_[lower].x < at_[upper].x) {
    need_left_turn(lower, upper, behind_[upper]);
    need_left_turn(upper, lower, ahead_[lower]);
  }
}

Int128 GapFinder::under(std::size_t r) {
  first_lower_ = layers_.row(r).front().first;
  find_tangents(layers_.row(r - 1).front().first, first_lower_ - 1, 1);
  find_tangents(first_lower_, layers_.row(r).back().last, -1);
  gap_ = 0;
  for (const Layers::Level& level : layers_.row(r)) {
    clear_edge(level.parent, level.first);
    for (const auto& [first, last, left, right, need] : layers_.faces_of(level)) {
      clear_edge(right, last);
      if (need == Need::nothing) continue;
      need_left_turn(right, left, first);
      need_left_turn(last, right, left);
      if (first == last) continue;
      need_left_turn(left, first, first + 1);
      need_left_turn(last - 1, last, right);
    }
  }
  return gap_;
}

}  // namespace outerdraw::reference
