// The rows of levels under one outer edge, as lists. A vertex is known by its slot, which counts along the
// rows.
#pragma once

#include "reference/extensions/needs.hpp"
#include "reference/extensions/sides.hpp"

namespace outerdraw::reference {

using Slot = std::uint32_t;

struct Layers {
  /// `of_side` has the need of the face that each side looks out of. The top edge ends at `root`.
  Layers(const Sides& sides, const std::vector<Need>& of_side, Vertex root);

  /// A face has the slots from `first` to `last` on one row. On the row above it has `left` and `right`,
  /// which may be the same.
  struct Face {
    Slot first;
    Slot last;
    Slot left;
    Slot right;
    Need need;
  };
  /// The slots from `first` to `last`, under the edge from `parent` to the slot after it.
  struct Level {
    Slot first;
    Slot last;
    Slot parent;
    std::uint32_t first_face;
    std::uint32_t end_of_faces;
  };

  /// Row 0 is the top edge, which is listed as a level without faces.
  [[nodiscard]] std::size_t rows() const { return row_starts.size() - 1; }
  [[nodiscard]] std::span<const Level> row(std::size_t r) const {
    return std::span(levels).subspan(row_starts[r], row_starts[r + 1] - row_starts[r]);
  }
  [[nodiscard]] std::span<const Face> faces_of(const Level& level) const {
    return std::span(faces).subspan(level.first_face, level.end_of_faces - level.first_face);
  }

  std::vector<Vertex> vertices;  ///< By slot.
  std::vector<Face> faces;
  std::vector<Level> levels;
  std::vector<std::size_t> row_starts;
};

}  // namespace outerdraw::reference
