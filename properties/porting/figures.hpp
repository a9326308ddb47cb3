// Pictures of a construction's step, and of a difference.
#pragma once

#include <outerdraw/formats.hpp>

#include "properties/porting/difference.hpp"

namespace outerdraw::properties {

struct Figure {
  Document drawing;
  Picture picture;
};

/// The step's subgraph with its path, levels, gates or wedge. A step without points has its vertices in
/// convex position. `graph` is the whole one, for its labels.
Figure figure_of(const Step& step, const Document& graph);
/// Our drawing on the left and the program's on the right, with the step marked in both.
Figure figure_of(const Difference& difference, const Document& drawing);

/// Such as "k = 4, t = 2".
std::string values_text(const Step& step);

}  // namespace outerdraw::properties
