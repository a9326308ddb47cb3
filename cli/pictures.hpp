// What the command's pictures show.
#pragma once

#include <outerdraw/check.hpp>

#include "formats/kinds.hpp"

namespace outerdraw::cli {

using formats::is_picture;

/// Faces shaded, crossings marked, and the violations marked and named.
inline Picture picture_of(const Document& drawing, const std::vector<Violation>& violations,
                          bool equal_axes) {
  auto [crossings, faces] = planarization(drawing);
  Picture picture{.faces = std::move(faces), .equal_axes = equal_axes, .crossings = std::move(crossings)};
  for (const Violation& violation : violations) {
    picture.marked_vertices.insert(picture.marked_vertices.end(), violation.vertices.begin(),
                                   violation.vertices.end());
    picture.marked_edges.insert(picture.marked_edges.end(), violation.edges.begin(), violation.edges.end());
    picture.caption.push_back(std::string(property_name(violation.property)) + ": " +
                              violation.message.substr(0, 160));
  }
  return picture;
}

}  // namespace outerdraw::cli
