// What a picture of a checked drawing shows. write() and to_svg() take it.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/formats.hpp>

namespace outerdraw {

/// Faces shaded, crossings marked, and the violations marked and named.
inline Picture picture_of(const Document& drawing, const std::vector<Violation>& violations = {},
                          bool equal_axes = false) {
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

}  // namespace outerdraw
