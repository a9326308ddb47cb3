// Theorem 15: an internally-strictly-convex grid drawing in O(nd²) area.
#pragma once

#include "outerplane/run.hpp"

namespace outerdraw::reference {

/// For an outerplane graph of at least two vertices, with v first and u last: here u precedes v.
Layout draw_by_diameter(const CircleGraph& circle, const Run& run);

/// Lemma 17: removes internal edges of a biconnected graph until no face is a triangle.
/// The diameter at most quadruples. A graph that is one triangle stays as it is.
CircleGraph remove_triangles(CircleGraph biconnected, const Run& run);

/// A (u, v, 1, m)-top-drawing of a graph without triangles, by position.
std::vector<Point> draw_top(const DualTree& tree, const Run& run);

}  // namespace outerdraw::reference
