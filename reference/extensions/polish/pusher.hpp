// The one move of the search: a vertex takes a step, and pushes along whatever is in its way.
#pragma once

#include "graph/random.hpp"
#include "reference/extensions/polish/boundary_grid.hpp"
#include "reference/extensions/polish/mesh.hpp"

namespace outerdraw::reference {

/// Lengths and costs are in these parts of a grid unit.
inline constexpr std::int64_t cost_unit = 256;

std::int64_t edge_length(Point a, Point b);

/// Rounded down, for a square below 2^32.
constexpr std::int64_t whole_root(std::int64_t square) {
  std::int64_t root = 0;
  for (std::int64_t bit = std::int64_t{1} << 15; bit > 0; bit /= 2)
    root += (root + bit) * (root + bit) <= square ? bit : 0;
  return root;
}

/// One stage of the annealing. A drawing costs the length of its edges, and `pressure` for each step by which
/// a vertex is outside `goal`.
struct AnnealingStage {
  Rectangle room;  ///< No vertex may leave it.
  Rectangle goal;
  std::int64_t pressure = 0;
  std::int64_t temperature = 0;
};

class Pusher {
 public:
  /// Every later room lies within this one.
  Pusher(const Mesh& mesh, std::vector<Point>& at, const Rectangle& room, Random& random);

  /// Tries moves until they have taken this much work, which is about a count of tests.
  void anneal(const AnnealingStage& stage, std::int64_t work);

 private:
  [[nodiscard]] std::int64_t outside(Point p) const;
  Vertex pick(std::size_t bound) { return static_cast<Vertex>((random_.next() >> 32U) * bound >> 32U); }
  bool shift(Vertex v);
  bool push_one_of(std::initializer_list<Vertex> vertices);
  bool mend_corners();
  bool mend_boundary();
  [[nodiscard]] bool has_its_rotation(Vertex v);
  bool settle(std::int64_t allowance);
  void try_move();

  const Mesh& mesh_;
  std::vector<Point>& at_;
  BoundaryGrid grid_;
  Random& random_;
  AnnealingStage stage_;
  std::int64_t work_ = 0;
  std::int64_t most_work_ = 0;

  // The state of the move that is being tried.
  Point step_{};
  std::vector<Vertex> moved_;
  std::vector<std::uint8_t> has_moved_;
  std::size_t most_moved_ = 0;
  std::size_t with_good_corners_ = 0;  ///< So many of the first in moved_.
  std::size_t with_good_boundary_ = 0;
  std::int64_t cost_ = 0;
};

}  // namespace outerdraw::reference
