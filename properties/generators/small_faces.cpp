// Graphs whose faces have at most k vertices.
#include <algorithm>

#include "graph/basics.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/shapes.hpp"
#include "reference/outerplane/circle.hpp"

namespace outerdraw {
namespace {

/// Visits the corners of each bounded face. The edges that lie directly under an edge bound a face with it if
/// they lead from one of its ends to the other.
template <class Visit>
void for_faces(const Graph& graph, const Visit& visit) {
  const std::vector<Edge> edges = reference::lay_on_circle(graph, identity_order(graph.vertex_count())).edges;
  std::vector<Edge> outermost;  // Of the edges so far, from right to left.
  std::vector<Vertex> corners;
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    corners.assign(1, edge->u);
    for (; !outermost.empty() && outermost.back().v <= edge->v; outermost.pop_back()) {
      if (outermost.back().u == corners.back()) corners.push_back(outermost.back().v);
    }
    if (corners.back() == edge->v) visit(corners);
    outermost.push_back(*edge);
  }
}

}  // namespace

Vertex largest_face(const Graph& graph) {
  std::size_t largest = 0;
  for_faces(graph, [&](const std::vector<Vertex>& corners) { largest = std::max(largest, corners.size()); });
  return static_cast<Vertex>(largest);
}

properties::Edges properties::with_small_faces(const Graph& graph, Vertex k, Random& random) {
  Edges edges = graph.edges();
  std::vector<std::vector<Vertex>> open;
  for_faces(graph, [&](const std::vector<Vertex>& corners) {
    if (corners.size() > k) open.push_back(corners);
  });
  while (!open.empty()) {
    std::vector<Vertex> face = std::move(open.back());
    open.pop_back();
    if (face.size() <= k) continue;
    std::ranges::rotate(face, face.begin() + random.below(face.size()));
    const auto other_end = face.begin() + 2 + random.below(face.size() - 3);
    edges.push_back({face.front(), *other_end});
    open.emplace_back(face.begin(), other_end + 1);
    open.emplace_back(other_end, face.end()).push_back(face.front());
  }
  return edges;
}

}  // namespace outerdraw
