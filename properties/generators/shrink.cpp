#include <algorithm>
#include <outerdraw/generate.hpp>
#include <set>

#include "graph/basics.hpp"
#include "properties/generators/graph_edits.hpp"

namespace outerdraw {
namespace {

using Accept = std::function<bool(Graph&)>;

/// Removes the vertices first..first+count-1. Their edges go to `heir`, or with them if it is `none`.
Graph without_vertices(const Graph& graph, Vertex first, Vertex count, Vertex heir) {
  const auto image = [&](Vertex v) {
    if (v >= first && v < first + count) v = heir;
    return v == none || v < first ? v : v - count;
  };
  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) {
    if (image(u) != none && image(v) != none) edges.push_back({image(u), image(v)});
  }
  return properties::with_sorted_edges(graph.vertex_count() - count, std::move(edges));
}

/// The subgraph G[x, y] under an edge, rooted there.
Graph under(const Graph& graph, Edge edge) {
  const auto [x, y] = std::minmax(edge.u, edge.v);
  return without_vertices(without_vertices(graph, y + 1, graph.vertex_count() - y - 1, none), 0, x, none);
}

/// Offers each smaller graph until one is accepted.
bool offer_moves(const Graph& graph, const Accept& accept) {
  const Vertex n = graph.vertex_count();
  const std::vector<Edge>& edges = graph.edges();
  const auto offer = [&](Graph smaller) { return accept(smaller); };
  for (Vertex count = n / 2; count > 0; count /= 2) {
    for (Vertex first = 0; first + count <= n; first += count < 4 ? 1 : count) {
      for (const Vertex heir : {(first + n - 1) % n, (first + count) % n, none}) {
        if (offer(without_vertices(graph, first, count, heir))) return true;
      }
    }
  }
  for (const Edge edge : edges) {
    if (std::max(edge.u, edge.v) - std::min(edge.u, edge.v) + 1 < n && offer(under(graph, edge))) return true;
  }
  for (auto count = std::ssize(edges); count > 0; count /= 2) {
    for (std::ptrdiff_t first = 0; first + count <= std::ssize(edges); first += count) {
      std::vector<Edge> rest = edges;
      rest.erase(rest.begin() + first, rest.begin() + first + count);
      if (offer(properties::with_sorted_edges(n, std::move(rest)))) return true;
    }
  }
  // A level loses a vertex on both sides at once. On a large graph these would be too many.
  for (Vertex low = 1; n <= 24 && low < n; ++low) {
    for (Vertex high = low + 2; high < n; ++high) {
      if (offer(without_vertices(without_vertices(graph, high, 1, high - 1), low, 1, low - 1))) return true;
    }
  }
  return false;
}

/// Tells the members of a class that have not been seen before.
class Novelty {
 public:
  explicit Novelty(GraphClass graph_class) : class_(graph_class) {}

  bool operator()(const Graph& graph) {
    if (graph.vertex_count() > remembered_vertices) return belongs(graph, class_);
    return belongs(graph, class_) && seen_.emplace(graph.vertex_count(), graph.edges()).second;
  }

 private:
  static constexpr Vertex remembered_vertices = 200;
  GraphClass class_;
  std::set<std::pair<Vertex, std::vector<Edge>>> seen_;
};

}  // namespace

std::vector<Graph> shrinks(const Graph& graph, GraphClass graph_class) {
  Novelty is_new(graph_class);
  std::vector<Graph> found;
  offer_moves(graph, [&](Graph& smaller) {
    if (is_new(smaller)) found.push_back(std::move(smaller));
    return false;
  });
  return found;
}

Graph minimised(Graph graph, GraphClass graph_class, const std::function<bool(const Graph&)>& fails) {
  Novelty is_new(graph_class);
  Graph next;
  const auto accept = [&](Graph& smaller) {
    if (!is_new(smaller) || !fails(smaller)) return false;
    next = std::move(smaller);
    return true;
  };
  while (offer_moves(graph, accept)) std::swap(graph, next);
  return graph;
}

}  // namespace outerdraw
