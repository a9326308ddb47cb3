// Every coordinate and threshold of Theorem 2, as templates that the proofs instantiate too.
#pragma once

#include <algorithm>
#include <outerdraw/draw.hpp>

namespace outerdraw::reference {

/// The base case: v relative to u.
template <class Number>
BasicPoint<Number> beside(const BasicPoint<Number>& u) {
  return {u.x + 1, u.y};
}

/// Case 1 and Step 3: a transition edge, from the ends of the level under it.
template <class Number>
BasicPoint<Number> above_left(const BasicPoint<Number>& p) {
  return {p.x - 1, p.y + 1};
}
template <class Number>
BasicPoint<Number> above_right(const BasicPoint<Number>& p) {
  return {p.x + 1, p.y + 1};
}

/// Step 1: the upper end of e*_t, from its lower end.
template <class Number>
BasicPoint<Number> straight_above(const BasicPoint<Number>& p) {
  return {p.x, p.y + 1};
}

template <class Number>
BasicPoint<Number> turned_half(const BasicPoint<Number>& p) {
  return {-p.x, -p.y};
}
/// Counter-clockwise.
template <class Number>
BasicPoint<Number> turned_quarter(const BasicPoint<Number>& p) {
  return {-p.y, p.x};
}

/// Step 2: where the stack starts, given e*_t's upper end and the top right corner of Γ*_t's box.
template <class Number>
BasicPoint<Number> stack_foot(const BasicPoint<Number>& upper_end, const BasicPoint<Number>& high) {
  return {upper_end.x, high.y};
}

/// Step 2: the ends of e*_{t-1}, given e*_t's column and the extremes of the drawing so far.
template <class Number>
BasicPoint<Number> turn_right_end(const Number& column, const Number& highest) {
  return {column - 1, highest + 1};
}
template <class Number>
BasicPoint<Number> turn_left_end(const Number& leftmost, const BasicPoint<Number>& right_end) {
  using std::min;
  return {min(leftmost, right_end.x) - 1, right_end.y};
}

/// Step 3: where level t-1 goes on, given e*_{t-1}'s right end and the top right corner of the box.
template <class Number>
BasicPoint<Number> past_the_turn(const BasicPoint<Number>& right_end, const BasicPoint<Number>& high) {
  return {high.x, right_end.y};
}

/// Step 3, when level t-1 ends in e*_{t-1}: the right end of e*_{t-2}.
/// Erratum step3: the level ends left of the turned part, which that vertex must clear as well.
template <class Number>
BasicPoint<Number> right_end_over_the_turn(const BasicPoint<Number>& right_end,
                                           const BasicPoint<Number>& high, Erratum as_printed) {
  return above_right(as_printed == Erratum::step3 ? right_end : past_the_turn(right_end, high));
}

/// value <= √n.
template <class Number>
auto within_root(const Number& value, const Number& n) {
  return value * value <= n;
}
/// value <= ⌈√n⌉, for a positive value.
template <class Number>
auto within_rounded_root(const Number& value, const Number& n) {
  return (value - 1) * (value - 1) < n;
}
/// Lemma 6's t <= 1 + √n.
template <class Number>
auto may_turn_at(const Number& t, const Number& n) {
  return within_root(t - 1, n);
}

}  // namespace outerdraw::reference
