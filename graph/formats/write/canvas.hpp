// A drawing fitted to a page, for the picture formats. All lengths are integers, in thousandths of
// a pixel, so that a picture is the same everywhere.
#pragma once

#include <outerdraw/formats.hpp>

#include "graph/formats/write/marks.hpp"

namespace outerdraw::formats {

/// A length in pixels, as a decimal.
std::string pixels(std::int64_t length);

/// Throws InputError if the points, or the picture's parts, do not fit the graph.
void require_fitting(const Document& document, const Picture& picture);

class Canvas {
 public:
  /// Larger than usual if the labels need that. The picture has passed require_fitting().
  static Canvas fitted(const Document& document, const Picture& picture);

  /// The vertices and then the crossings. y points up; the lower left corner is the origin.
  std::vector<Point> points;
  std::vector<Point> region;
  Point size{};
  /// The corners of the drawing's box in its own coordinates, if those are machine integers.
  std::optional<std::array<Point, 2>> box_on_grid;
  /// The least and the greatest x of the drawing with its labels.
  std::int64_t left = 0, right = 0;
  /// The distance between the grid lines to show, on each axis; 0 if they would be too dense.
  Point grid{};
  Marks marks;
  std::vector<std::string> caption;

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(marks.radii.size()); }
  [[nodiscard]] bool has_crossing(const std::vector<Vertex>& face) const;

 private:
  Canvas(const Document& document, const Coordinates& coordinates, const Picture& picture,
         std::int64_t widest_unit);
};

}  // namespace outerdraw::formats
