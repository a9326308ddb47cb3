// Every coordinate of Theorem 2.
#pragma once

#include <algorithm>
#include <outerdraw/draw.hpp>

namespace outerdraw::reference {

/// The base case: v relative to u.
inline Point beside(Point u) { return {u.x + 1, u.y}; }

/// Case 1 and Step 3: a transition edge, from the ends of the level under it.
inline Point above_left(Point p) { return {p.x - 1, p.y + 1}; }
inline Point above_right(Point p) { return {p.x + 1, p.y + 1}; }

/// Step 1: the upper end of e*_t, from its lower end.
inline Point straight_above(Point p) { return {p.x, p.y + 1}; }

inline Point turned_half(Point p) { return {-p.x, -p.y}; }
/// Counter-clockwise.
inline Point turned_quarter(Point p) { return {-p.y, p.x}; }

/// Step 2: where the stack starts, given e*_t's upper end and the top right corner of Γ*_t's box.
inline Point stack_foot(Point upper_end, Point high) { return {upper_end.x, high.y}; }

/// Step 2: the ends of e*_{t-1}, given e*_t's column and the extremes of the drawing so far.
inline Point turn_right_end(std::int64_t column, std::int64_t highest) { return {column - 1, highest + 1}; }
inline Point turn_left_end(std::int64_t leftmost, Point right_end) {
  return {std::min(leftmost, right_end.x) - 1, right_end.y};
}

/// Step 3: where level t-1 goes on, given e*_{t-1}'s right end and the top right corner of the box.
inline Point past_the_turn(Point right_end, Point high) { return {high.x, right_end.y}; }

/// Step 3, when level t-1 ends in e*_{t-1}: the right end of e*_{t-2}.
/// Erratum step3: the level ends left of the turned part, which that vertex must clear as well.
inline Point right_end_over_the_turn(Point right_end, Point high, Erratum as_printed) {
  return above_right(as_printed == Erratum::step3 ? right_end : past_the_turn(right_end, high));
}

}  // namespace outerdraw::reference
