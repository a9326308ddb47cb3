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

/// The same, with all the crossings that the report lists, also where an edge has several.
inline Picture picture_of_report(const Document& drawing, const Report& report, bool equal_axes = false) {
  Picture picture = picture_of(drawing, report.violations, equal_axes);
  if (!report.crossings || !picture.crossings.empty()) return picture;
  picture.crossings = report.crossings->pairs;
  if (!report.crossings->is_complete || report.crossings->count > picture.crossings.size())
    picture.caption.push_back("The drawing has " + report.crossings->summary() +
                              "; only some may be ringed.");
  return picture;
}

}  // namespace outerdraw
