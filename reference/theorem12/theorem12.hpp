// Theorem 12: an internally-strictly-convex grid drawing of an outerpath in O(nk²) area.
#pragma once

#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

// outerpath.cpp

/// Why an outerplane graph is no outerpath; empty if it is one.
std::string why_no_outerpath(const CircleGraph& circle, const Labels& labels);
/// Whether the root can be ĝ: an outer edge of an end face that touches ê. For an outerpath.
bool starts_at_an_end(const CircleGraph& outerpath);
/// The outerpath numbered so that its root can be ĝ; unchanged if it already can.
CircleGraph rooted_at_an_end(const CircleGraph& outerpath);
/// The root and the internal edges of an outerpath that is rooted at an end, each under the last.
std::vector<Edge> rungs(const CircleGraph& outerpath);

// fan_decomposition.cpp

/// The fan graphs G_0, ..., G_r.
struct Fans {
  CircleGraph graph;               ///< With the vertex that the last fan may need.
  std::vector<Edge> rungs;         ///< The edges dual to π, from ĝ to the last gate.
  std::vector<std::size_t> gates;  ///< The indices of e*_0, ..., e*_{r+1} among them.

  /// G_i's first gate, its internal edges, and its second gate.
  [[nodiscard]] std::span<const Edge> fan(std::size_t i) const {
    return std::span(rungs).subspan(gates[i], gates[i + 1] - gates[i] + 1);
  }
};
/// g̃ is the outer edge from position `last` to the next; by default, the first one of the last face.
Fans decompose_into_fans(const CircleGraph& outerpath, std::optional<Vertex> last, const Run& run);
/// Whether the outerpath can be drawn from its root to that edge, as its two gates, with no vertex added.
bool can_end_at(const CircleGraph& outerpath, Vertex last);

// lemma11_block.cpp

/// Draws a fan with its first gate in the given column, and returns the column of its second.
std::int64_t draw_block(const Fans& fans, std::size_t i, std::int64_t column, std::vector<Point>& points,
                        const Run& run);

// theorem12.cpp

/// For an outerpath of at least two vertices that is rooted at an end.
Realization draw_outerpath(const CircleGraph& outerpath, const Run& run, std::optional<Vertex> last = {});

// corollary13.cpp

/// Splits each face of a frame, rooted at an end, into triangles, unless it holds a crossing.
/// `graph` is the outer-1-plane graph, numbered as its frame is.
CircleGraph triangulate_frame(const CircleGraph& frame, const CircleGraph& graph, const Run& run);

}  // namespace outerdraw::reference
