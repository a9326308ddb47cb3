#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {

Edges with_cycle(Vertex n, Edges chords) {
  for (Vertex v = 0; v < n; ++v) chords.push_back({v, (v + 1) % n});
  return chords;
}

std::pair<Edges, Edges> spanning_forest(Vertex n, const Edges& edges) {
  std::vector<Vertex> leader = identity_order(n);
  const auto root = [&](Vertex v) {
    while (leader[v] != v) v = leader[v] = leader[leader[v]];
    return v;
  };
  std::pair<Edges, Edges> split;
  for (const Edge edge : edges) {
    const Vertex one = root(edge.u);
    const Vertex other = root(edge.v);
    (one != other ? split.first : split.second).push_back(edge);
    leader[one] = other;
  }
  return split;
}

Graph member_among(GraphClass graph_class, Vertex n, Edges kept, const Edges& missing) {
  using Class = GraphClass;
  if (graph_class == Class::outerplanar || graph_class == Class::outer_1_planar) return {n, std::move(kept)};
  if (graph_class == Class::biconnected) return {n, with_cycle(n, std::move(kept))};
  Edges edges = kept;
  edges.insert(edges.end(), missing.begin(), missing.end());
  if (graph_class != Class::connected && graph_class != Class::tree && graph_class != Class::cactus)
    return {n, std::move(edges)};
  edges = spanning_forest(n, edges).first;
  for (const Edge edge : graph_class == Class::tree ? Edges() : kept) {
    edges.push_back(edge);
    if (graph_class == Class::cactus && !belongs({n, edges}, Class::cactus)) edges.pop_back();
  }
  return {n, std::move(edges)};
}

}  // namespace outerdraw::properties
