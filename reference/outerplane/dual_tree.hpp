// Section 2: the extended weak dual tree of a biconnected outerplane graph G[u, v].
#pragma once

#include "reference/outerplane/circle.hpp"

namespace outerdraw::reference {

/// A node is an edge (x, y) of the graph. It stands for the face under that edge, or for a leaf if
/// y = x + 1, and its subtree is the tree of G[x, y]. Nodes are numbered in preorder.
using Node = std::uint32_t;

class DualTree {
 public:
  static constexpr Node root = 0;

  /// The graph is outerplane, has its outer cycle, and is rooted at its first and last position.
  explicit DualTree(CircleGraph graph) : graph_(std::move(graph)), size_(graph_.edges.size()) {
    for (Node node = node_count(); node-- > 0;) {
      Node next = node + 1;
      while (next < node_count() && edge(next).u < edge(node).v) next = end(next);
      size_[node] = next - node;
    }
  }

  [[nodiscard]] const CircleGraph& graph() const { return graph_; }
  [[nodiscard]] Node node_count() const { return static_cast<Node>(size_.size()); }
  [[nodiscard]] Edge edge(Node node) const { return graph_.edges[node]; }
  /// The paper's d, which is also the number m of edges of G[x, y].
  [[nodiscard]] std::uint32_t size(Node node) const { return size_[node]; }
  /// The paper's n.
  [[nodiscard]] Vertex vertex_count(Node node) const { return edge(node).v - edge(node).u + 1; }
  [[nodiscard]] bool is_leaf(Node node) const { return size_[node] == 1; }
  /// The first node after the subtree.
  [[nodiscard]] Node end(Node node) const { return node + size_[node]; }
  [[nodiscard]] bool contains(Node node, Node descendant) const {
    return node <= descendant && descendant < end(node);
  }

  class Children {
   public:
    Children(const DualTree& tree, Node first, Node end) : tree_(&tree), node_(first), end_(end) {}
    [[nodiscard]] Children begin() const { return *this; }
    [[nodiscard]] Node end() const { return end_; }
    Node operator*() const { return node_; }
    void operator++() { node_ = tree_->end(node_); }
    bool operator==(Node end) const { return node_ == end; }

   private:
    const DualTree* tree_;
    Node node_;
    Node end_;
  };
  /// The other edges of the node's face, counter-clockwise.
  [[nodiscard]] Children children(Node node) const { return {*this, node + 1, end(node)}; }

  /// Visits the edges of the paper's P_1 of G[x, y]: the first under (x, y) that touch neither x nor y.
  template <class Visit>
  void for_level(Node node, const Visit& visit) const {
    const auto [x, y] = edge(node);
    for (Node next = node + 1; next < end(node);) {
      const bool touches = edge(next).u == x || edge(next).v == y;
      if (!touches) visit(next);
      next = touches ? next + 1 : end(next);
    }
  }

  /// The number of vertices of the node's face.
  [[nodiscard]] std::uint32_t face_size(Node node) const {
    std::uint32_t sides = 1;
    for ([[maybe_unused]] const Node child : children(node)) ++sides;
    return sides;
  }

 private:
  CircleGraph graph_;
  std::vector<std::uint32_t> size_;
};

}  // namespace outerdraw::reference
