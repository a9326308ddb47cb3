// A small drawing in characters, for a terminal.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw::properties {

/// The vertices of the violations are in brackets. Empty if the drawing does not fit, or is not on the grid.
std::string text_picture(const Document& drawing, const std::vector<Violation>& violations);

}  // namespace outerdraw::properties
