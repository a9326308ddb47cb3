// The upper bound that matches Theorem 1: all vertices on a strictly convex lattice polygon, in
// O(n³) area. Any edges, crossing or not, are then its chords.
#pragma once

#include "outerplane/run.hpp"

namespace outerdraw::reference {

Layout draw_polygon(const CircleGraph& circle, const Run& run);

}  // namespace outerdraw::reference
