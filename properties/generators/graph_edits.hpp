// Changes to a graph that need not keep it in any class: those that make a hard case, and those that shrink
// one.
#pragma once

#include <functional>
#include <outerdraw/graph.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

/// Each edge with its smaller end first, and all of them in order.
Graph with_sorted_edges(Vertex n, std::vector<Edge> edges);

/// Adds an edge or a path of two, or deletes or subdivides an edge.
Graph after_one_edit(const Graph& graph, Random& random);

/// Vertex v becomes number[v], of n. `none` deletes it; of several that merge, the first gives the point.
/// Ids are dropped.
Document renumbered(const Document& document, const std::vector<Vertex>& number, Vertex n);
/// The graph with its vertices numbered from its root on, along its order.
Graph along_order(const Document& document);

/// Without the vertices first..first+count-1, whose edges go to `heir` unless that is `none`.
Document without_run(const Document& document, Vertex first, Vertex count, Vertex heir);
/// Offers the document with fewer vertices or edges, the boldest cut first, until one is accepted.
bool offer_parts(const Document& document, const std::function<bool(const Document&)>& accept,
                 decltype(without_run)* remove = without_run);

/// True for just one of a graph's images under the turns and mirrorings of its circle. It has at most 16
/// vertices.
bool is_first_of_its_images(const Graph& graph);

}  // namespace outerdraw::properties
