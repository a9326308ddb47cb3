// `draw --best`: constructions that are not in the paper. docs/best.md proves them.
#pragma once

#include "literal.hpp"

namespace outerdraw::reference {

/// The smallest of several drawings of the same embedding, the literal one among them.
Layout draw_best(const CircleGraph& circle, const Request& request, const Run& run);

}  // namespace outerdraw::reference
