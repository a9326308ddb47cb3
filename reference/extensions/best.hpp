// reference/extensions/ has all that is not in the paper: `--best`, `--polish`, `--least` and `-a polygon`.
//
// draw_best() runs the constructions of candidates.hpp, each of which has a folder, and keeps the smallest
// drawing. Most of them put the paper's levels on rows; sides.hpp finds those levels from any root.
// docs/best.md shows each construction, and its own file says why its drawings are valid.
#pragma once

#include "reference/literal.hpp"

namespace outerdraw::reference {

/// The smallest of several drawings of the same embedding, the literal one among them.
Realization draw_best(const CircleGraph& circle, const Request& request, const Run& run);

}  // namespace outerdraw::reference
