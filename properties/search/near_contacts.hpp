// What a picture cannot show: whether a vertex that looks as if it touched something does.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::properties {

/// A sentence for each of the few closest cases. There are none for a drawing of more than 60 vertices, or
/// for a graph without coordinates.
std::vector<std::string> near_contacts(const Document& drawing);

}  // namespace outerdraw::properties
