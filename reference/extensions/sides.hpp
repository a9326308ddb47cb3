// The faces of a biconnected outerplane graph, without a root.
#pragma once

#include "reference/outerplane/dual_tree.hpp"

namespace outerdraw::reference {

/// A side is an edge (x, y) with what lies beyond it: the vertices counter-clockwise from x to y.
using Side = std::uint32_t;

class Sides {
 public:
  explicit Sides(const DualTree& tree);

  /// The two sides of a node's edge: the one with its subtree beyond, and the other.
  static Side down_from(Node node) { return 2 * node; }
  static Side up_from(Node node) { return 2 * node + 1; }

  [[nodiscard]] std::size_t count() const { return links_.size(); }
  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(outer_.size()); }
  [[nodiscard]] Vertex tail(Side side) const { return links_[side ^ 1U].head; }
  [[nodiscard]] Vertex head(Side side) const { return links_[side].head; }
  [[nodiscard]] Vertex after(Vertex vertex) const { return vertex + 1 == vertex_count() ? 0 : vertex + 1; }
  /// Whether it is a side, and has a face beyond.
  [[nodiscard]] bool is_internal(Side side) const { return side != none && into(side) != none; }
  /// The number of outer edges beyond.
  [[nodiscard]] Vertex span(Side side) const { return steps(tail(side), head(side)); }

  /// The side that has the whole graph beyond it, and ends at this vertex.
  [[nodiscard]] Side around_to(Vertex vertex) const { return outer_[vertex] ^ 1U; }

  /// Visits the sides of the paper's P_1 beyond an internal side. It starts at after(tail(side)).
  template <class Visit>
  void for_level_beyond(Side side, const Visit& visit) const {
    for_faces_beyond(side, visit, [](Side) {});
  }
  /// The same, and after the sides of each face it calls `close` with the next one, which leads back up.
  template <class Visit, class Close>
  void for_faces_beyond(Side side, const Visit& visit, const Close& close) const {
    const Vertex x = tail(side);
    const Vertex y = head(side);
    for (Side next = links_[outer_[x]].next; next != none;) {
      if (head(next) == x || head(next) == y) {
        close(next);
        next = into(next);
      } else {
        visit(next);
        next = links_[next].next;
      }
    }
  }

  /// A path of faces between two outer edges is bounded by two paths of edges, its shores. This is the one
  /// from `first` to `last`, where one outer edge ends and the other starts. It runs from left to right when
  /// what lies beyond it hangs down.
  [[nodiscard]] std::vector<Side> shore(Vertex first, Vertex last) const;

  /// The start of an outer edge that is most faces away from the one that starts here.
  [[nodiscard]] Vertex farthest_from(Vertex start) const;

 private:
  [[nodiscard]] Vertex steps(Vertex from, Vertex to) const {
    return to >= from ? to - from : to + vertex_count() - from;
  }
  /// The first side of the face beyond.
  [[nodiscard]] Side into(Side side) const { return links_[side ^ 1U].next; }

  struct Link {
    Vertex head = 0;
    Side next = none;  ///< Counter-clockwise around the face that the side looks out of.
  };
  std::vector<Link> links_;
  std::vector<Side> outer_;  ///< By its tail.
};

}  // namespace outerdraw::reference
