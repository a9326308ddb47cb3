// Theorem 15: an internally-strictly-convex grid drawing in O(nd²) area.
#pragma once

#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

/// For an outerplane graph of at least two vertices, with v first and u last: here u precedes v.
/// It takes the a, b and Σ of `asked` if they are legal and leave a slope for each edge. Else a = 1 and b =
/// m.
Realization draw_by_diameter(const CircleGraph& circle, const Parameters& asked, const Run& run);

/// Lemma 17: removes internal edges of a biconnected graph until no face is a triangle.
/// The diameter at most quadruples. A graph that is one triangle stays as it is.
CircleGraph remove_triangles(CircleGraph biconnected, const Run& run);

}  // namespace outerdraw::reference
