// "Has this graph a drawing in this box?", put to Z3 straight from the definitions. It shares nothing with
// the search of `draw --least`, which it is there to check.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw::solver {

/// The graph has the order 0..n-1. `faces` is internally_convex, internally_strictly_convex, or
/// outer_1_planar for faces of any shape. A drawing that Z3 finds counts only if the checkers accept it.
bool has_drawing(const Graph& graph, Property faces, int width, int height);
/// Tries every box, by rising area.
int least_area(const Graph& graph, Property faces);

}  // namespace outerdraw::solver
