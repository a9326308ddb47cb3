// What draw and explain share: from the arguments to a certified drawing.
#pragma once

#include <outerdraw/draw.hpp>

#include "cli/arguments.hpp"

namespace outerdraw::cli {

/// Throws InputError unless it is from 0.01 to 1000.
std::uint32_t percent_of_effort(const std::string& effort);
/// Throws InputError on an unknown name, or on options that exclude each other.
DrawOptions draw_options(const DrawArguments& arguments);

/// Moves the graph into its drawing; on failure `graph` keeps its labels. Throws ConstructionError
/// if the drawing lacks something that its algorithm promises.
Document certified_drawing(Document& graph, DrawOptions options, const DrawArguments& arguments);

}  // namespace outerdraw::cli
