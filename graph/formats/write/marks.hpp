// The discs and labels of a picture. None hides an edge that is not its own.
#pragma once

#include <outerdraw/formats.hpp>

namespace outerdraw::formats {

inline constexpr std::int64_t pixel = 1000;
inline constexpr std::size_t max_labelled_vertices = 400;
inline constexpr std::int64_t font_size = 10 * pixel;
/// A generous width for one byte of text.
inline constexpr std::int64_t letter_width = 7 * pixel;

struct Label {
  Vertex vertex;
  std::string text;  ///< Shortened.
  Point centre;
  std::int64_t width;
  bool is_on_plate = false;  ///< It lies over edges of its own vertex, and needs a white ground.
};

struct Marks {
  std::int64_t stroke = 0;
  /// The vertices are open discs that hold their labels, and not dots with the labels beside them.
  bool are_discs = false;
  std::vector<std::int64_t> radii{};
  std::vector<Label> labels{};
};

/// The points are on the page, within 2^31 of the origin.
Marks choose_marks(const Document& document, const std::vector<Point>& points, const Picture& picture);

}  // namespace outerdraw::formats
