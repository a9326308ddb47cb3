// The parts of Theorem 15's induction that its construction and its reports share.
#pragma once

#include <algorithm>

#include "reference/theorem15/face_walk.hpp"
#include "reference/theorem15/theorem15.hpp"

namespace outerdraw::reference {

/// What the induction asks of a subgraph: a side drawing if there is a Σ, and else a top drawing.
struct Subproblem {
  Node node;
  std::optional<Sigma<std::int64_t>> sigma{};
};

/// The subgraphs G_1, ..., G_{k-1} on the face u_1, ..., u_k under an edge. The paper numbers them
/// clockwise, so G_1 is the tree's last child, and u_i is the end `v` of G_i's edge.
class Subgraphs {
 public:
  explicit Subgraphs(const DualTree& tree) : tree_(tree) {}

  /// Lists those of this node, in place of the last one's.
  void list(Node node) {
    clockwise_.clear();
    for (const Node child : tree_.children(node)) clockwise_.push_back(child);
    std::ranges::reverse(clockwise_);
  }
  [[nodiscard]] std::int64_t k() const { return std::ssize(clockwise_) + 1; }
  /// G_i, for 1 <= i <= k-1.
  Node operator[](std::int64_t i) const { return clockwise_[static_cast<std::size_t>(i - 1)]; }

 private:
  const DualTree& tree_;
  std::vector<Node> clockwise_;
};

/// What the task asks of the whole of a graph without triangles, with the interval from `first_a` on. By
/// position.
std::vector<Point> draw_top_or_side(const DualTree& tree, const Subproblem& whole, std::int64_t first_a,
                                    const Run& run);

const char* step_name(FaceCase face);
/// Adds the widths z1 and z2 of a side drawing to its step.
void report_sigma(Step& step, const Subproblem& subproblem);
/// The step for a task whose interval starts at a, with the points by position.
Step face_step(const DualTree& tree, const Subproblem& subproblem, std::int64_t a,
               std::span<const Point> points);

}  // namespace outerdraw::reference
