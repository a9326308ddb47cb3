// The host of a drawing with crossings: an outerplanar drawing with strictly convex faces, in which each
// crossing is that of a face's two diagonals. It is the outer frame, with its other faces cut into triangles.
#pragma once

#include "checkers/arrangement.hpp"

namespace outerdraw::checkers {

/// The edges that nothing crosses, and the four sides around each crossing.
Graph drawn_frame(const Arrangement& drawn);

/// The graph, with diagonals that triangulate each bounded face that is not strictly convex. The drawing is
/// outerplanar, and its arrangement has the edges under and over each vertex.
Graph with_strictly_convex_faces(const Arrangement& drawn, const Coordinates& coordinates);

}  // namespace outerdraw::checkers
