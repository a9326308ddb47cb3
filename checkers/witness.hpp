// The fault of a drawing, as the checker that is proved in Coq takes it; docs/proofs.md has the format.
// Nothing here is trusted, since a wrong witness disproves nothing.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw::checkers {

/// A line that names a fault by which the drawing lacks the property. Vertices are called by their places in
/// the order. Nothing if the drawing has the property, or if its fault is of no kind that a witness can name.
std::optional<std::string> witness_against(const Document& drawing, Property property, const Order& order);

}  // namespace outerdraw::checkers
