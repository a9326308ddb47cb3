// The one predicate of the constructions beyond the paper. The checkers have their own.
#pragma once

#include <outerdraw/graph.hpp>

#include "graph/wide.hpp"

namespace outerdraw::reference {

/// Positive if and only if c is left of the line from a to b.
inline Int128 turn(Point a, Point b, Point c) {
  return Int128{b.x - a.x} * (c.y - a.y) - Int128{b.y - a.y} * (c.x - a.x);
}

}  // namespace outerdraw::reference
