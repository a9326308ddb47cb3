// What each face of the augmented graph has to be in a drawing of the graph itself.
#pragma once

#include "reference/outerplane/dual_tree.hpp"

namespace outerdraw::reference {

enum class Need : std::uint8_t {
  nothing,  ///< It has an added edge, and so is part of the outer face.
  convex,
  strict,
};

/// The graph's outer frame with its outer cycle, and the need of each node's face. Without crossings the
/// graph's faces must be strictly convex; with them, only the 4-cycles around the crossings.
struct Needs {
  /// With `of_frame`, a face with a side that only the frame has must be convex too.
  Needs(const CircleGraph& circle, bool has_crossings, bool of_frame = false);

  /// Whether some face other than a triangle must be strictly convex, so that straight rows will not do.
  [[nodiscard]] bool bends() const;
  /// For a convex drawing, by position: whether the faces that must be strictly convex happen to be.
  [[nodiscard]] bool are_met_by(const std::vector<Point>& at) const;

  DualTree tree;
  std::vector<Need> of_face;
  std::vector<bool> is_in_frame;  ///< By node: whether its edge is more than a part of the added outer cycle.

 private:
  Needs(const CircleGraph& circle, const CircleGraph& frame, bool has_crossings, bool of_frame);
};

}  // namespace outerdraw::reference
