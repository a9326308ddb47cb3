// The blocks of a graph, each built up from a cycle by ears (Schmidt's chain decomposition).
#pragma once

#include "graph/basics.hpp"

namespace outerdraw::reference {

/// Vertices are numbered in the preorder of a depth-first search here. The first vertex of a block
/// is its top; a vertex is in exactly one block of which it is not the top, unless it is a root.
struct Ears {
  explicit Ears(const Graph& graph);

  /// A path from `from` down a back edge to `first` and up the tree to `to`. Its inner vertices,
  /// `first` among them, are new. If from == to, it is the first cycle of a block.
  struct Ear {
    Vertex from;
    Vertex first;
    Vertex to;
  };
  std::vector<Ear> ears;  ///< A bridge is the closed ear (top, child, top).

  std::vector<Vertex> original;  ///< The graph's vertex, by number.
  std::vector<Vertex> number;    ///< By the graph's vertex.
  std::vector<Vertex> parent;
  std::vector<std::uint32_t> block_of;
  std::vector<Vertex> tops;  ///< By block. A block comes after the one that holds its top.

  /// The blocks, pulled apart: the top of block i is called n + i there.
  [[nodiscard]] Vertex in_block(Vertex vertex, std::uint32_t block) const {
    return vertex == tops[block] ? static_cast<Vertex>(original.size()) + block : vertex;
  }
  [[nodiscard]] Vertex pulled_apart_count() const {
    return static_cast<Vertex>(original.size() + tops.size());
  }
  /// The graph's vertex, for a vertex of the blocks pulled apart.
  [[nodiscard]] Vertex original_of(Vertex vertex) const {
    return original[vertex < original.size() ? vertex : tops[vertex - original.size()]];
  }
  [[nodiscard]] std::uint32_t block_of_edge(Edge edge) const {
    return block_of[std::max(number[edge.u], number[edge.v])];
  }
};

}  // namespace outerdraw::reference
