// Graphs to test with. A family's graphs have the embedding 0..n-1; embedded() makes a Document of it.
#pragma once

#include <functional>
#include <outerdraw/graph.hpp>
#include <span>

namespace outerdraw {

enum class GraphClass : std::uint8_t {
  outerplanar,
  connected,
  tree,
  cactus,
  biconnected,
  triangulation,
  outerpath,
  outer_1_planar,
  outer_1_path,  ///< Its outer frame is an outerpath.
};

/// Whether the graph, in the order 0..n-1, is an embedded member of the class.
bool belongs(const Graph& graph, GraphClass graph_class);

/// The most vertices of a bounded face of an outerplane graph in the order 0..n-1; 0 if it has no such face.
Vertex largest_face(const Graph& graph);

struct Recipe {
  Vertex n = 0;
  std::optional<Vertex> k{};  ///< No face has more vertices, in the families that take it.
  std::optional<Vertex> d{};  ///< A diameter, likewise.
  std::uint64_t seed = 1;
};

struct Family {
  std::string_view name;
  GraphClass graph_class;
  Vertex min_vertices;
  std::string_view description;
  /// Whether the family is all of its class, so that enumerate() lists it.
  bool is_whole_class = false;
  bool takes_k = false;
};
std::span<const Family> families();
/// Throws InputError, with the known names, if there is no such family.
const Family& family_named(std::string_view name);

/// The same recipe gives the same graph everywhere. Throws InputError if there is no such member.
Graph generate(std::string_view family, const Recipe& recipe);

/// The graph with its vertices renumbered and its edges reordered at random, and with its order.
Document shuffled(const Graph& graph, std::uint64_t seed);

/// Part `index` of `count`, from 0. The parts are disjoint and together are the whole.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;
};
/// Visits each member of the class on the vertices 0..n-1, until `visit` returns false. n <= 16.
void enumerate(GraphClass graph_class, Vertex n, const std::function<bool(const Graph&)>& visit,
               Shard shard = {});

/// The members of the class that one move makes of the graph, the boldest moves first. A move
/// deletes or contracts a run of vertices, or deletes a run of edges.
std::vector<Graph> shrinks(const Graph& graph, GraphClass graph_class);
/// Shrinks for as long as `fails` stays true. No one of the result's shrinks fails.
Graph minimised(Graph graph, GraphClass graph_class, const std::function<bool(const Graph&)>& fails);

/// For a checker, as `crosscheck --thorough` sends them: a few segments, a point at a long edge, or a right
/// drawing of up to about n vertices after a few edits. Its order need not be an embedding.
Document generate_drawing(const Recipe& recipe, std::int64_t max_coordinate = max_machine_coordinate);
/// For a recogniser, likewise: a graph of up to n + 9 vertices, just inside or just outside the outerplanar
/// graphs, or with `crossings` the outer-1-planar ones.
Graph generate_near_boundary(const Recipe& recipe, bool crossings);
/// The shrinks of any graph or drawing: with fewer vertices, fewer edges or smaller coordinates.
std::vector<Document> smaller_documents(const Document& document);

}  // namespace outerdraw
