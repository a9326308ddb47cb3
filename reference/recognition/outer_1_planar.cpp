// Outer-1-planarity: reduce each block, choose its crossings, and embed the outer frame that they give.
#include <algorithm>
#include <outerdraw/draw.hpp>

#include "reference/recognition/crossing_choice.hpp"
#include "reference/recognition/ears.hpp"

namespace outerdraw {
namespace {

using namespace reference;
using CrossingEdges = std::vector<std::pair<PieceId, PieceId>>;

class Blocks {
 public:
  explicit Blocks(const Graph& graph) : graph_(graph), ears_(graph), roots_(ears_.tops.size(), none) {
    // Edges go by their later end, so that neighbours in the graph are neighbours in memory.
    const std::vector<Edge>& edges = graph.edges();
    index_of_ = Buckets<PieceId>(graph.vertex_count(), [&](const auto& add) {
                  for (PieceId i = 0; i < edges.size(); ++i)
                    add(std::max(ears_.number[edges[i].u], ears_.number[edges[i].v]), i);
                }).release();
    apart_.reserve(edges.size());
    for (const PieceId i : index_of_) {
      const std::uint32_t block = ears_.block_of_edge(edges[i]);
      if (roots_[block] == none) roots_[block] = static_cast<PieceId>(apart_.size());
      apart_.push_back(
          {ears_.in_block(ears_.number[edges[i].u], block), ears_.in_block(ears_.number[edges[i].v], block)});
    }
  }

  /// Fills `crossings` with indices of the graph's edges, or says why there is no choice.
  std::optional<Obstruction> choose_crossings(CrossingEdges& crossings) const {
    const Reduction reduction(ears_.pulled_apart_count(), apart_, roots_);
    if (const std::optional<Edge>& poles = reduction.overloaded()) {
      return blame("five or more separate paths join two vertices", {poles->u, poles->v});
    }
    if (const std::vector<Vertex> core = reduction.remaining(); !core.empty()) {
      return blame("these vertices belong to a 3-connected part that is larger than K4", core);
    }
    CrossingChoice choice(reduction);
    for (PieceId top = 0; top < reduction.pieces().size(); ++top) {
      if (!reduction.pieces()[top].is_live) continue;
      const PieceId hopeless = choice.choose(top, roots_[block_of(reduction.pieces()[top].s)]);
      if (hopeless == none) continue;
      const Piece& piece = reduction.pieces()[hopeless];
      return blame(piece.kind == Piece::Kind::k4
                       ? "a K4 at these two vertices has no two single edges that could cross"
                       : "the paths between these two vertices need more crossings than their edges can take",
                   {piece.s, piece.t});
    }
    for (const auto& [e, f] : choice.crossings()) crossings.emplace_back(index_of_[e], index_of_[f]);
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::uint32_t block_of(Vertex apart) const {
    return apart < graph_.vertex_count() ? ears_.block_of[apart] : apart - graph_.vertex_count();
  }

  /// Blames the block of the first vertex.
  [[nodiscard]] Obstruction blame(std::string reason, const std::vector<Vertex>& vertices) const {
    const std::uint32_t block = block_of(vertices.front());
    Obstruction obstruction{std::move(reason), {}, {}};
    for (const Vertex vertex : vertices) {
      if (block_of(vertex) == block) obstruction.vertices.push_back(ears_.original_of(vertex));
    }
    std::ranges::copy_if(graph_.edges(), std::back_inserter(obstruction.edges),
                         [&](Edge edge) { return ears_.block_of_edge(edge) == block; });
    return obstruction;
  }

  const Graph& graph_;
  Ears ears_;
  std::vector<PieceId> roots_;     ///< By block.
  std::vector<Edge> apart_;        ///< The edges of the blocks, pulled apart.
  std::vector<PieceId> index_of_;  ///< Their indices in the graph.
};

Graph frame_for(const Graph& graph, const CrossingEdges& crossings) {
  std::vector<Edge> edges = graph.edges();
  for (const auto& [first, second] : crossings) {
    const Edge e = edges[first];
    const Edge f = edges[second];
    edges[first] = {e.u, f.u};
    edges[second] = {f.u, e.v};
    edges.insert(edges.end(), {{e.v, f.v}, {f.v, e.u}});
  }
  return {graph.vertex_count(), std::move(edges)};
}

}  // namespace

Outer1Planarity recognize_outer_1_planar(const Graph& graph) {
  CrossingEdges crossings;
  if (std::optional<Obstruction> obstruction = Blocks(graph).choose_crossings(crossings))
    return {.obstruction = std::move(*obstruction)};
  // Each new 4-cycle has no chord, so it is a face, and its diagonals cross each other alone.
  std::optional<Order> order = recognize_outerplanar(frame_for(graph, crossings)).order;
  if (!order) throw ConstructionError("the chosen crossings leave a frame that is not outerplanar");
  return {.order = std::move(order)};
}

}  // namespace outerdraw
