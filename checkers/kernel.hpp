// The predicates behind every geometric verdict. They are templates over the number type, so that
// machine integers, rationals and the proofs' Z3 terms all run this same code.
#pragma once

#include <outerdraw/graph.hpp>

#include "graph/wide.hpp"

namespace outerdraw::checkers {

/// A type that holds the product of two differences of coordinates.
inline Int128 widen(std::int64_t number) { return number; }
template <class Number>
Number widen(const Number& number) {
  return number;
}

/// Positive if and only if c is left of the line from a to b; zero if and only if they are collinear.
template <class Number>
auto turn(const BasicPoint<Number>& a, const BasicPoint<Number>& b, const BasicPoint<Number>& c) {
  return widen(b.x - a.x) * widen(c.y - a.y) - widen(b.y - a.y) * widen(c.x - a.x);
}

/// The order of the sweep: by x, then by y.
template <class Number>
auto precedes(const BasicPoint<Number>& a, const BasicPoint<Number>& b) {
  return a.x < b.x || (a.x == b.x && a.y < b.y);
}

template <class Number>
auto between(const Number& value, const Number& one_end, const Number& other_end) {
  return (one_end <= value && value <= other_end) || (other_end <= value && value <= one_end);
}

template <class Number>
auto opposite_signs(const Number& one, const Number& other) {
  return (one < 0 && other > 0) || (one > 0 && other < 0);
}

/// True if and only if p is a point of the closed segment ab.
template <class Number>
auto on_segment(const BasicPoint<Number>& p, const BasicPoint<Number>& a, const BasicPoint<Number>& b) {
  return turn(a, b, p) == 0 && between(p.x, a.x, b.x) && between(p.y, a.y, b.y);
}

/// True if and only if ab and cd are not parallel and have a point in common that ends neither.
template <class Number>
auto cross_properly(const BasicPoint<Number>& a, const BasicPoint<Number>& b, const BasicPoint<Number>& c,
                    const BasicPoint<Number>& d) {
  return opposite_signs(turn(a, b, c), turn(a, b, d)) && opposite_signs(turn(c, d, a), turn(c, d, b));
}

/// True if and only if the closed segments ab and cd have a point in common.
template <class Number>
auto segments_meet(const BasicPoint<Number>& a, const BasicPoint<Number>& b, const BasicPoint<Number>& c,
                   const BasicPoint<Number>& d) {
  return cross_properly(a, b, c, d) || on_segment(c, a, b) || on_segment(d, a, b) || on_segment(a, c, d) ||
         on_segment(b, c, d);
}

/// For ab crossing cd from its right to its left: true if and only if the crossing precedes p.
/// `lift` converts to a type that holds a product of three differences.
template <class Number, class Lift>
auto crossing_precedes(const BasicPoint<Number>& a, const BasicPoint<Number>& b, const BasicPoint<Number>& c,
                       const BasicPoint<Number>& d, const BasicPoint<Number>& p, const Lift& lift) {
  // The crossing is the mean of a and b with these positive weights.
  const auto weight_a = lift(turn(c, d, b));
  const auto weight_b = lift(-turn(c, d, a));
  const auto x = weight_a * lift(widen(a.x - p.x)) + weight_b * lift(widen(b.x - p.x));
  const auto y = weight_a * lift(widen(a.y - p.y)) + weight_b * lift(widen(b.y - p.y));
  return x < 0 || (x == 0 && y < 0);
}

}  // namespace outerdraw::checkers
