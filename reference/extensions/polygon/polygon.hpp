// All vertices on a strictly convex lattice polygon, in O(n³) area; any edges, crossing or not, are
// then its chords. The construction is ours. It matches Theorem 1, which is only the lower bound.
#pragma once

#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

Realization draw_polygon(const CircleGraph& circle, const Run& run);

}  // namespace outerdraw::reference
