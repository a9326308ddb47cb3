// Section 2: the framed augmentation and the outer frame of an outer-1-plane graph. Theorem 18 and
// Corollary 13 draw the frame with strictly convex faces, in which the crossing edges are diagonals.
#pragma once

#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

/// The graph with a 4-cycle around each crossing, and then without the crossing edges.
CircleGraph outer_frame(const CircleGraph& graph, const Run& run);

}  // namespace outerdraw::reference
