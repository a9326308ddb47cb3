// Each subgraph gets a box, in which its largest part may go on downwards, run between two columns, or turn
// aside. So tails of any number, and within each other, can lie along the longer side of the drawing.
//
// Rows lay only one long tail on its side. Here all under an edge (x, y) gets a box with the edge's level on
// its top row, so that x and y may be anywhere on the row above, as for rows. The level's subgraphs get boxes
// side by side under it. The largest, under (x', y'), may instead have x' and y' in two adjacent columns, and
// go on in one of two ways:
// - A strip. Its path of faces runs down those columns, to a later edge that lies across them. What hangs
//   from the left column is turned to point left, and likewise on the right. The rest hangs under that later
//   edge, and the strip may stretch until the other subgraphs of the level have ended.
// - A turn. Its box is turned to point right, and lies below and to the right of y'.
//
// Boxes do not overlap, and an edge that leaves one joins two adjacent rows or columns, in the order of the
// outer cycle. So the faces are triangles and trapezoids, and nothing crosses, as for rows. The one exception
// is a turn. There the level is upright, right of y' and under it, so it forms a convex polygon with x' and
// y'. That polygon holds the faces at x' and y', and lies in the two columns that are kept for it.
//
// Each subgraph keeps its smallest box of each proportion, in steps of √2, and the choice falls when the
// whole is known.
#include <algorithm>
#include <bit>
#include <utility>

#include "reference/extensions/boxes/floorplan.hpp"
#include "reference/extensions/candidates.hpp"

namespace outerdraw::reference {
namespace {

using Ways = Floorplan::Ways;

/// What a box holds of its node: the two ends of its edge, its level, or the part of the level on one side of
/// the largest subgraph. Any smaller value is a node, and the box holds the strip down to that one.
enum Portion : std::uint32_t { ends = none - 4, whole_level, before_heavy, after_heavy };

/// The level under an edge.
struct Level {
  std::uint32_t size = 1;
  std::uint32_t subgraphs = 0;
  Node heavy = none;  ///< The edge of its largest subgraph.

  Level(const DualTree& tree, Node node) {
    tree.for_level(node, [&](Node side) {
      ++size;
      if (tree.is_leaf(side)) return;
      ++subgraphs;
      if (heavy == none || tree.size(side) > tree.size(heavy)) heavy = side;
    });
  }
  /// A thin level is short enough to turn at. A plain one is thin with one subgraph, as along a tail.
  [[nodiscard]] bool is_thin() const { return size <= 5; }
  [[nodiscard]] bool is_plain() const { return is_thin() && subgraphs == 1; }
};

/// Edges in a row, such as those along one side of a path of faces, with their subgraphs side by side.
struct EdgeRun {
  std::uint32_t sides = 0;
  Ways subgraphs{};
};

/// Decides from the root down which shapes each subgraph may take, and sizes them from the leaves up.
class Packer {
 public:
  explicit Packer(const DualTree& tree) : tree_(tree), plans_(tree.node_count()) {
    hang_freely(DualTree::root);
    pin(DualTree::root);
    for (Node node = 0; node < tree.node_count(); ++node) {
      if (plans_[node].hangs) ask_for_parts(node);
    }
    for (Node node = tree.node_count(); node-- > 0;) {
      if (plans_[node].hangs) plans_[node].hanging = hanging(node);
      if (plans_[node].strip_end != none) plans_[node].strip = strip(node);
    }
  }

  std::vector<Point> points() {
    points_.resize(tree_.graph().size());
    const Ways plain = floor_.over(floor_.box(2, 1, {DualTree::root, ends}), plans_[DualTree::root].hanging);
    floor_.carry_out(floor_.either(plain, pinned(DualTree::root)),
                     [&](Floorplan::Content content, const Spot& spot) {
                       content.second <= ends ? fill_from_ends(content, spot) : fill_level(content, spot);
                     });
    return std::move(points_);
  }

 private:
  struct Plan {
    Ways hanging{};  ///< All under the edge, with its level on the top row. The edge may be anywhere on the
                     ///< row above.
    Ways
        strip{};  ///< The edge on the top row, and the faces down to `strip_end` on the two columns under it.
    Node strip_end = none;
    bool hangs = false;
    bool is_light = false;  ///< It is not the largest subgraph of its level or its face.
    bool ends_a_strip = false;
  };

  void hang_freely(Node node) { plans_[node].hangs = plans_[node].is_light = !tree_.is_leaf(node); }

  /// Visits the sides of the faces from `node` to `end`, each shore from the top down.
  template <class Visit>
  void for_shores(Node node, Node end, const Visit& visit) {
    while (node != end) {
      right_.clear();
      for (const Node side : tree_.children(node))
        tree_.end(side) <= end ? visit(side, false) : right_.push_back(side);
      for (; right_.size() > 1; right_.pop_back()) visit(right_.back(), true);
      node = right_.front();
    }
  }

  /// Where the strip from this node ends. It takes in the wide levels that follow, and it runs along a tail
  /// until that has shrunk by about a sixteenth, since more places to turn would gain little.
  [[nodiscard]] Node end_of_strip(Node node) const {
    Node end = node;
    for (Level level(tree_, node); level.heavy != none;) {
      end = level.heavy;
      const bool was_plain = std::exchange(level, {tree_, end}).is_plain();
      const bool is_early =
          std::bit_width(tree_.size(node) ^ tree_.size(end)) + 4 <= std::bit_width(tree_.size(node));
      if (level.is_thin() &&
          !(is_early && was_plain && level.is_plain() && Level(tree_, level.heavy).is_plain()))
        return end;
    }
    end += tree_.size(end) / 2;  // The last level has no subgraph, and is folded in its middle.
    while (!tree_.is_leaf(end)) ++end;
    return end;
  }

  /// Asks for the shapes in which the node's edge lies across two columns.
  void pin(Node node) {
    const Node end = plans_[node].strip_end = end_of_strip(node);
    plans_[end].hangs = plans_[end].ends_a_strip = !tree_.is_leaf(end);
    for_shores(node, end, [&](Node side, bool) { hang_freely(side); });
  }

  /// Asks for the shapes of the subgraphs that a hanging node's box is made of.
  void ask_for_parts(Node node) {
    const Level level(tree_, node);
    tree_.for_level(node, [&](Node side) {
      if (side != level.heavy) hang_freely(side);
    });
    if (level.heavy == none) return;
    const bool is_light = plans_[node].is_light;
    const Level next(tree_, level.heavy);
    if (is_light || level.is_thin() || next.is_thin()) pin(level.heavy);
    const bool in_tail = !is_light && !plans_[node].ends_a_strip && level.is_plain() && next.is_plain() &&
                         Level(tree_, next.heavy).is_plain();
    plans_[level.heavy].hangs = plans_[level.heavy].hangs || !in_tail;
  }

  /// The subgraphs turned sideways. They start one row down, since the top row belongs to the level above.
  Ways aside(Ways subgraphs, bool to_the_right) {
    return subgraphs.is_nothing() ? subgraphs
                                  : floor_.over(empty_row_, floor_.turned(subgraphs, to_the_right));
  }

  Ways strip(Node node) {
    const Node end = plans_[node].strip_end;
    EdgeRun left;
    EdgeRun right;
    for_shores(node, end, [&](Node side, bool is_right) {
      if (is_right) right = {right.sides + 1, floor_.beside(plans_[side].hanging, right.subgraphs)};
      if (!is_right) left = {left.sides + 1, floor_.beside(left.subgraphs, plans_[side].hanging)};
    });
    const Ways columns = floor_.box(2, 1 + std::max(left.sides, right.sides), {node, end});
    const Ways so_far = floor_.beside(aside(left.subgraphs, false), columns);
    return floor_.beside(so_far, aside(right.subgraphs, true));
  }

  /// The edge on the top row, with all under it: as a strip first, or turned.
  Ways pinned(Node node) {
    const Plan& plan = plans_[node];
    const Ways straight = floor_.over(plan.strip, plans_[plan.strip_end].hanging);
    if (!plan.hangs) return straight;
    const Ways edge = floor_.box(2, 1, {node, ends});
    return floor_.either(floor_.beside(edge, aside(plan.hanging, true)), straight);
  }

  Ways hanging(Node node) {
    const Level level(tree_, node);
    EdgeRun before;
    EdgeRun after;
    tree_.for_level(node, [&](Node side) {
      EdgeRun& half = side < level.heavy ? before : after;
      if (side != level.heavy) half = {half.sides + 1, floor_.beside(half.subgraphs, plans_[side].hanging)};
    });
    const Ways row = floor_.box(level.size, 1, {node, whole_level});
    if (level.heavy == none) return row;
    const Plan& heavy = plans_[level.heavy];
    Ways ways;
    if (heavy.hangs)
      ways = floor_.over(row, floor_.beside(floor_.beside(before.subgraphs, heavy.hanging), after.subgraphs));
    if (heavy.strip_end == none) return ways;

    const auto part = [&](const EdgeRun& half, Portion piece) {
      return half.sides == 0 ? Ways() : floor_.over(floor_.box(half.sides, 1, {node, piece}), half.subgraphs);
    };
    const Ways left = part(before, before_heavy);
    const Ways right = part(after, after_heavy);
    const auto around = [&](Ways middle) { return floor_.beside(floor_.beside(left, middle), right); };
    ways = floor_.either(ways, around(pinned(level.heavy)));
    if (level.subgraphs == 1) return ways;
    // The strip may stretch until the other subgraphs have ended.
    return floor_.either(ways, floor_.over(around(heavy.strip), plans_[heavy.strip_end].hanging));
  }

  void fill_level(Floorplan::Content content, const Spot& spot) {
    const Node node = content.first;
    const std::uint32_t piece = content.second;
    const Node heavy = Level(tree_, node).heavy;
    std::int64_t x = 0;
    tree_.for_level(node, [&](Node side) {
      if (piece == whole_level || (piece == before_heavy && side < heavy))
        points_[tree_.edge(side).u] = spot.at(x++, 0);
      if (piece == after_heavy && side > heavy) points_[tree_.edge(side).v] = spot.at(x++, 0);
    });
    if (piece == whole_level) points_[tree_.edge(node).v - 1] = spot.at(x, 0);
  }

  void fill_from_ends(Floorplan::Content content, const Spot& spot) {
    const auto put = [&](Node node, std::int64_t y) {
      points_[tree_.edge(node).u] = spot.at(0, y);
      points_[tree_.edge(node).v] = spot.at(1, y);
    };
    const auto [node, end] = content;
    put(node, 0);
    if (end == ends) return;
    Point rows{0, 0};
    for_shores(node, end, [&](Node side, bool is_right) {
      points_[is_right ? tree_.edge(side).u : tree_.edge(side).v] =
          is_right ? spot.at(1, ++rows.y) : spot.at(0, ++rows.x);
    });
    if (!tree_.is_leaf(end)) put(end, spot.height - 1);
  }

  const DualTree& tree_;
  std::vector<Plan> plans_;
  Floorplan floor_;
  Ways empty_row_ = floor_.box(0, 1);
  std::vector<Node> right_;
  std::vector<Point> points_;
};

}  // namespace

Candidate draw_in_boxes(const DualTree& tree) { return {"boxes", Packer(tree).points()}; }

}  // namespace outerdraw::reference
