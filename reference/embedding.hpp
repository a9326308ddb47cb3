// From a user's graph to the embedding that is drawn.
#pragma once

#include <outerdraw/draw.hpp>

#include "reference/outerplane/circle.hpp"

namespace outerdraw::reference {

/// The given order, else one that recognition finds, numbered so that the root's two vertices are
/// the first and the last. Throws if there is none; the message says why.
CircleGraph rooted_embedding(const Document& document, std::optional<Edge> root, const DrawOptions& options);

}  // namespace outerdraw::reference
