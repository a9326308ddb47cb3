// A drawing fitted to a page, for the picture formats. All lengths are integers, in thousandths of
// a pixel, so that a picture is the same everywhere.
#pragma once

#include <outerdraw/formats.hpp>

namespace outerdraw::formats {

inline constexpr std::int64_t pixel = 1000;
inline constexpr std::size_t max_labelled_vertices = 400;

/// A length in pixels, as a decimal.
std::string pixels(std::int64_t length);

class Canvas {
 public:
  Canvas(const Document& document, const Coordinates& coordinates, const Picture& picture);

  std::vector<Point> points;  ///< y points up; the lower left corner is the origin.
  Point size{};
  /// The distance between the grid lines to show, on each axis; 0 if they would be too dense.
  Point grid{};
  std::int64_t radius = 0;  ///< Of a vertex.
  std::int64_t stroke = 0;
  enum class LabelStyle : std::uint8_t { hidden, inside, beside } label_style = LabelStyle::hidden;
  std::vector<std::string> labels;  ///< Shortened; empty if hidden.
  std::vector<std::string> caption;

 private:
  void choose_marks(const Document& document);
};

}  // namespace outerdraw::formats
