// The paper chooses between Case 1 and Case 2, and the turning level, by thresholds that suit its
// proof. Any choice gives a uv-separated drawing, so this measures all and takes the lowest.
#include "candidates.hpp"
#include "theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

class Measurer {
 public:
  struct Choice {
    std::int64_t height = 0;  ///< 0 until it is known.
    std::size_t t = 0;        ///< 0 for Case 1.
  };

  explicit Measurer(const DualTree& tree) : tree_(tree), choices_(tree.node_count()) {}

  // Each call is on a subtree off Theorem 3's path, so the recursion is as shallow as Theorem 2's.
  const Choice& measure(Node node) {
    if (choices_[node].height == 0) choices_[node] = tree_.is_leaf(node) ? Choice{1} : choose(node);
    return choices_[node];
  }

 private:
  std::int64_t highest(std::span<const Node> edges) {
    std::int64_t height = 1;
    for (const Node edge : edges) height = std::max(height, measure(edge).height);
    return height;
  }

  /// By level t: the heights of Step 1's lower and upper half.
  std::vector<Point> strip_heights(const Levels& levels) {
    std::vector<Point> heights(levels.k() + 2, {1, 1});
    for (std::size_t t = levels.k(); t >= 2; --t) {
      heights[t] = heights[t + 1];
      const Node stop = t < levels.k() ? levels.transition(t + 1) : none;
      for (Node face = levels.transition(t); face != none && face != stop && face != levels.leaf();) {
        for (const Node side : tree_.children(face)) {
          if (tree_.contains(side, levels.leaf())) {
            face = side;
            continue;
          }
          std::int64_t& half = side < levels.leaf() ? heights[t].x : heights[t].y;
          half = std::max(half, measure(side).height);
        }
      }
    }
    return heights;
  }

  Choice choose(Node node) {
    const Levels levels(tree_, node, choose_path(tree_, node).leaf);
    const std::vector<Point> strips = strip_heights(levels);
    Choice best{INT64_MAX};
    std::int64_t stacked = 1;  // The height of the levels so far, each on its row.
    for (std::size_t t = 1; t <= levels.k(); ++t) {
      const auto row = static_cast<std::int64_t>(t);
      if (t >= 2 && levels.transition(t) != none) {
        std::int64_t upright = 0;  // At most this, by Property W.
        for (const Node edge : levels.after(t)) upright += tree_.vertex_count(edge) - 1;
        const std::int64_t height =
            std::max(stacked, row + upright + strips[t].y + std::max(strips[t].x, highest(levels.before(t))));
        if (height < best.height) best = {height, t};
      }
      stacked = std::max(stacked, row + std::max(highest(levels.before(t)), highest(levels.after(t))));
    }
    return stacked < best.height ? Choice{stacked} : best;
  }

  const DualTree& tree_;
  std::vector<Choice> choices_;
};

}  // namespace

Candidate draw_with_measured_turns(const DualTree& tree) {
  Measurer measurer(tree);
  const Run unobserved;
  Induction induction{tree, unobserved, Sheet(tree.graph().size())};
  induction.draw = [&](Node node) {
    if (tree.is_leaf(node)) return draw_edge(tree.edge(node));
    const Levels levels(tree, node, choose_path(tree, node).leaf);
    const std::size_t t = measurer.measure(node).t;
    return t == 0 ? draw_without_turn(induction, levels) : draw_with_turn(induction, levels, t);
  };
  const Sketch drawing = induction.draw(DualTree::root);
  return {"measured-turns", induction.sheet.points(drawing)};
}

}  // namespace outerdraw::reference
