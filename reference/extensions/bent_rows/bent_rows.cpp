// Rows in which the run of each strictly convex face is bent, and each gap is as wide as its own edges need.
//
// Start from the rows under one outer edge. Each face has one or two vertices on one row, and a run on the
// next.
//
// 1. If the face must be strictly convex, its run becomes a bowl: its edges get the widths of the shortest
//    primitive vectors, and the least rises for which their slopes increase. With crossings, only the
//    4-cycles around them must be.
// 2. Each level is centred under its edge, and levels that would overlap push each other aside. In
//    `spread-rows` an edge is as wide as all under it, so that none do; that suits shallow graphs, such as
//    cacti.
// 3. The row goes under the lowest point of the row above, and then as much further as these conditions ask.
//    Each is linear in the gap, and holds from some gap on:
//    - An edge between the rows passes under the upper row's convex hull from its upper end, and over the
//      lower row's from its lower end.
//    - Each face turns strictly left at its upper vertices and at the two ends of its run.
//
// Each row is a chain with rising x, and the rows are at different heights. By the first condition the edges
// between two rows run in the region between them, and they keep their order on both, so none cross. Each
// face is then a simple polygon. It turns left along its run and, by the second condition, at its other
// corners, so it is convex, and strictly if the run is bent. The diagonals of a strictly convex 4-cycle cross
// each other inside it, and so nothing else.
//
// Up to 128 outer edges are tried as the root, but only two from 10^4 vertices on. A deep graph is also hung
// from the middle of its longest path, on either side. A lopsided tail drifts sideways by a step on each row,
// but two tails side by side hold each other straight.
#include <algorithm>
#include <numeric>

#include "reference/extensions/bent_rows/bowls.hpp"
#include "reference/extensions/bent_rows/gap.hpp"
#include "reference/extensions/candidates.hpp"

namespace outerdraw::reference {
namespace {

struct Style {
  BowlWidths bowls;
  /// Each edge is as wide as all under it. That suits a shallow graph, whose rows would else grow too fast.
  bool spreads;
};

/// Draws the layers under one root, by steps 1 to 3 above.
class Bender {
 public:
  Bender(const Layers& layers, Style& style)
      : layers_(layers), spreads_(style.spreads), at_(layers.vertices.size()), widths_(at_.size(), 1) {
    for (auto level = layers.levels.rbegin(); level + 1 != layers.levels.rend(); ++level) {
      for (const Layers::Face& face : layers.faces_of(*level)) {
        if (!is_bent(face)) continue;
        for (Slot slot = face.first; const std::int64_t width : style.bowls.of(face.last - face.first)) {
          widths_[slot] = std::max(widths_[slot], width);
          ++slot;
        }
      }
      if (spreads_)
        widths_[level->parent] =
            std::accumulate(&widths_[level->first], &widths_[level->last] + 1, std::int64_t{0});
    }
  }

  /// The points by position, or none if the area would reach the limit.
  std::vector<Point> draw(Int128 limit) {
    GapFinder gaps(layers_, at_);
    at_[1].x = widths_[0];
    Point low{0, 0};
    std::int64_t right = at_[1].x;
    for (std::size_t r = 1; r < layers_.rows(); ++r) {
      const std::span<const Layers::Level> row = layers_.row(r);
      const std::span<Point> points(&at_[row.front().first], &at_[row.back().last] + 1);
      place_across(row);
      for (const Layers::Level& level : row) bend_level(level, low.y - 1);
      low = {std::min(low.x, points.front().x), std::ranges::min(points, {}, &Point::y).y};
      right = std::max(right, points.back().x);
      const Int128 gap = gaps.under(r);
      const Int128 height = 1 + gap - low.y;
      if (height > max_height || height * (1 + right - low.x) >= limit) return {};
      for (Point& point : points) point.y -= static_cast<std::int64_t>(gap);
      low.y -= static_cast<std::int64_t>(gap);
    }
    if (-low.y > right - low.x) {  // A page is wider than high.
      for (Point& point : at_) point = {-point.y, point.x};
    }
    return by_vertex(layers_.vertices, at_, static_cast<Vertex>(at_.size()));
  }

 private:
  static constexpr std::int64_t max_height = std::int64_t{1} << 60;
  /// Neighbouring levels that would overlap, and so move together. Each has a shift that would centre it
  /// under its edge; these are twice the least and the greatest of those.
  struct Pool {
    std::int64_t least;
    std::int64_t greatest;
    Slot end;
    [[nodiscard]] std::int64_t shift() const { return (least + greatest) / 4; }
  };

  static bool is_bent(const Layers::Face& face) {
    return face.need == Need::strict && face.last > face.first + 1;
  }

  /// Centres each level under its edge. Levels that would overlap move together, the farthest as little as it
  /// can.
  void place_across(std::span<const Layers::Level> row) {
    pools_.clear();
    std::int64_t x = 0;
    for (const Layers::Level& level : row) {
      for (Slot slot = level.first; slot <= level.last; x += widths_[slot++]) at_[slot].x = x;
      const std::int64_t wish =
          at_[level.parent].x + at_[level.parent + 1].x - at_[level.first].x - at_[level.last].x;
      Pool pool{wish, wish, level.last + 1};
      for (; !pools_.empty() && pools_.back().shift() > pool.shift(); pools_.pop_back())
        pool = {std::min(pool.least, pools_.back().least), std::max(pool.greatest, pools_.back().greatest),
                pool.end};
      pools_.push_back(pool);
    }
    for (Slot slot = row.front().first; const Pool& pool : pools_) {
      for (; slot < pool.end; ++slot) at_[slot].x += pool.shift();
    }
  }

  /// The rows that a bent run costs: its height, and in a spread drawing also the gap that the edges at its
  /// ends would need.
  [[nodiscard]] Int128 cost(const Layers::Face& face) const {
    const auto gap = [&](Slot upper, Slot end, Slot inner) {
      const std::int64_t steps = at_[inner].x - at_[end].x;
      const std::int64_t way = at_[end].x - at_[upper].x;
      return (way > 0) == (steps > 0) ? Int128{way} * (at_[end].y - at_[inner].y) / steps : 0;
    };
    const std::int64_t height = std::max(at_[face.first].y, at_[face.last].y);
    if (!spreads_) return height;
    return height +
           std::max(gap(face.left, face.first, face.first + 1), gap(face.right, face.last, face.last - 1));
  }

  void bend_face(const Layers::Face& face) {
    const std::span<Point> run(&at_[face.first], &at_[face.last] + 1);
    const std::int64_t start = run.front().y;
    const std::size_t edges = run.size() - 1;
    const auto cost_at = [&](std::size_t lowest) {
      bend(run, lowest);
      return cost(face);
    };
    // The bowls' widths are made for the middle; a spread run may do better to rise or to fall throughout.
    bend(run, spreads_ ? std::ranges::min({edges, edges - 1, edges + 1, std::size_t{1}, 2 * edges - 1}, {},
                                          cost_at)
                       : edges);
    const std::int64_t shift = start - run.front().y;
    for (Point& point : run) point.y += shift;
  }

  void bend_level(const Layers::Level& level, std::int64_t top) {
    at_[level.first].y = 0;
    for (const Layers::Face& face : layers_.faces_of(level)) {
      if (is_bent(face)) {
        bend_face(face);
        continue;
      }
      for (Slot slot = face.first; slot < face.last; ++slot) at_[slot + 1].y = at_[slot].y;
    }
    const std::span<Point> points(&at_[level.first], &at_[level.last] + 1);
    const std::int64_t shift = top - std::ranges::max(points, {}, &Point::y).y;
    for (Point& point : points) point.y += shift;
  }

  const Layers& layers_;
  bool spreads_;
  std::vector<Point> at_;             ///< By slot.
  std::vector<std::int64_t> widths_;  ///< From each slot to the next.
  std::vector<Pool> pools_;
};

/// The row of each vertex.
std::vector<std::int64_t> depths(const Layers& layers) {
  std::vector<std::int64_t> depth(layers.vertices.size());
  for (std::size_t r = 0; r < layers.rows(); ++r) {
    for (Slot slot = layers.row(r).front().first; slot <= layers.row(r).back().last; ++slot)
      depth[layers.vertices[slot]] = static_cast<std::int64_t>(r);
  }
  return depth;
}

/// The roots, on either side of the graph, from which its two ends are about equally deep. Its two tails then
/// hang side by side.
std::vector<Vertex> middle_roots(const Layers& from_one_end, const Layers& from_the_other) {
  const std::vector<std::int64_t> one = depths(from_one_end), other = depths(from_the_other);
  const auto n = static_cast<Vertex>(one.size());
  const std::array ends{from_one_end.vertices[1], from_the_other.vertices[1]};
  std::vector<Vertex> roots;
  for (std::size_t side = 0; side < 2; ++side) {
    Vertex middle = ends.at(side);
    for (Vertex v = middle; v != ends.at(1 - side); v = (v + 1) % n) {
      if (std::max(one[v], other[v]) < std::max(one[middle], other[middle])) middle = v;
    }
    roots.insert(roots.end(), {middle, (middle + 1) % n});
  }
  return roots;
}

}  // namespace

void draw_on_bent_rows(const Needs& needs, Vertex roots, Int128 limit,
                       const std::function<Int128(const Candidate&)>& enter) {
  const Sides sides(needs.tree);
  std::vector<Need> of_side(sides.count());
  for (Node face = 0; face < needs.tree.node_count(); ++face) {
    of_side[Sides::up_from(face)] = needs.of_face[face];
    for (const Node child : needs.tree.children(face)) of_side[Sides::down_from(child)] = needs.of_face[face];
  }
  std::array<Style, 4> styles{{{BowlWidths({1, 2}), false},
                               {BowlWidths({1, 2}), true},
                               {BowlWidths({2, 1}), false},
                               {BowlWidths({1, 1}), false}}};
  const Vertex n = sides.vertex_count();
  const Vertex far = sides.farthest_from(0);
  const auto draw_under = [&](const Layers& layers) {
    for (Style& style : std::span(styles).first(roots > 4 ? styles.size() : 2)) {
      std::vector<Point> points = Bender(layers, style).draw(limit);
      if (!points.empty()) limit = enter({style.spreads ? "spread-rows" : "bent-rows", std::move(points)});
    }
  };
  std::vector<Vertex> more_roots;
  {
    const Layers from_far(sides, of_side, far);
    draw_under(from_far);
    if (roots < n && from_far.rows() * from_far.rows() > std::size_t{16} * n)
      more_roots = middle_roots(from_far, Layers(sides, of_side, from_far.vertices.back()));
  }
  for (std::uint64_t i = 1; i < roots; ++i)
    more_roots.push_back(static_cast<Vertex>((far + i * n / roots) % n));
  for (const Vertex root : more_roots) draw_under(Layers(sides, of_side, root));
}

}  // namespace outerdraw::reference
