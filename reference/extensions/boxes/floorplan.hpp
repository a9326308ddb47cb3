// Slicing floorplans: boxes side by side, one over the other, or turned. Each result is a list of the sizes
// that no other beats, so that a choice is left until the whole is known.
#pragma once

#include <functional>

#include "graph/basics.hpp"

namespace outerdraw::reference {

/// The place of a box on the grid, with its own axes: x runs along `right`, and y along `down`.
struct Spot {
  Point origin{0, 0};
  Point right{1, 0};
  Point down{0, -1};
  std::int64_t height = 0;  ///< That of the box, or of the highest one beside it.

  [[nodiscard]] Point at(std::int64_t x, std::int64_t y) const {
    return {origin.x + x * right.x + y * down.x, origin.y + x * right.y + y * down.y};
  }
};

class Floorplan {
 public:
  /// Ways to lay out one part, by rising width and falling height.
  struct Ways {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
    [[nodiscard]] bool is_nothing() const { return first == end; }
  };
  /// What the caller needs to fill a box.
  using Content = std::pair<std::uint32_t, std::uint32_t>;

  Ways box(std::uint32_t width, std::uint32_t height, Content content = {none, none});
  Ways beside(Ways left, Ways right);
  Ways over(Ways top, Ways bottom);
  /// By a quarter, so that what hung down points right, or left.
  Ways turned(Ways ways, bool to_the_right);
  Ways either(Ways one, Ways other);

  /// Calls `fill` for each box with a content, in the way of the least area.
  void carry_out(Ways ways, const std::function<void(Content, const Spot&)>& fill) const;

 private:
  enum class Kind : std::uint8_t { box, beside, over, to_the_right, to_the_left };
  struct Part {
    std::uint32_t width;
    std::uint32_t height;
    Kind kind;
    Content content;  ///< Unless it is a box, the indices of its parts.
    [[nodiscard]] std::uint64_t area() const { return std::uint64_t{width} * height; }
  };
  /// Extends the last list by a part that is no narrower than its others.
  void offer(std::uint32_t first, const Part& part);
  [[nodiscard]] std::uint32_t next() const { return static_cast<std::uint32_t>(parts_.size()); }

  std::vector<Part> parts_;
};

}  // namespace outerdraw::reference
