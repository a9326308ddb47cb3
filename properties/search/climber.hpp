// The one climber: it looks for a graph with a high score, and knows nothing of what the score measures.
//
// It climbs a ladder of sizes. On each rung it anneals an outline (generators/outline.hpp), which starts as
// the best one of the rung below and may use the best graphs of all lower rungs as parts. Then it anneals
// that graph vertex by vertex (generators/word.hpp). Members of all families compete as starting points. A
// long climb then returns several times to the sizes of which the best graph is made.
#pragma once

#include <outerdraw/generate.hpp>

namespace outerdraw::properties {

struct Climb {
  /// In a family that is not a whole class, only sizes and seeds are tried.
  Family family;
  Vertex n = 0;  ///< No graph has more vertices.
  std::optional<Vertex> k{};
  std::uint64_t seed = 1;
  std::uint64_t work = 0;  ///< Each graph that is scored costs its vertices, and `work_of_a_graph` more.
  std::function<bool()> goes_on = [] { return true; };
};
inline constexpr std::uint64_t work_of_a_graph = 10;

/// Nothing if the graph is ruled out. It sees every graph, so it keeps the best one itself, and may throw at
/// any time.
using Scorer = std::function<std::optional<std::int64_t>(const Graph&)>;

/// Throws InputError if the family has no member within n and k.
void require_possible(const Climb& climb);
void climb(const Climb& climb, const Scorer& scorer);

/// The best of the graphs that it is shown, and of equals the first of the smallest.
struct Summit {
  std::optional<std::int64_t> score{};
  Graph graph{};

  bool offer(std::int64_t other_score, const Graph& other) {
    if (score && std::pair(other_score, graph.vertex_count()) <= std::pair(*score, other.vertex_count()))
      return false;
    score = other_score;
    graph = other;
    return true;
  }
};

}  // namespace outerdraw::properties
