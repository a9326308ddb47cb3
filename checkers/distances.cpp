#include "checkers/distances.hpp"

#include <algorithm>

namespace outerdraw::checkers {
namespace {

/// Adds up measure(first vertex) over the components, taking that of `start` first.
template <class Measure>
std::int64_t over_components(const Graph& graph, Vertex start, const Measure& measure) {
  Distances distances(graph);
  std::vector<bool> seen(graph.vertex_count());
  std::int64_t total = -1;
  for (Vertex i = 0; i < graph.vertex_count(); ++i) {
    const Vertex first = (start + i) % graph.vertex_count();
    if (seen[first]) continue;
    const std::vector<Vertex> component = distances.search_from(first);
    for (const Vertex v : component) seen[v] = true;
    total += std::int64_t{measure(distances, component)} + 1;
  }
  return std::max<std::int64_t>(total, 0);
}

}  // namespace

const std::vector<Vertex>& Distances::search_from(Vertex source) {
  for (const Vertex v : reached_) distance_[v] = none;
  reached_.assign(1, source);
  distance_[source] = 0;
  for (std::size_t i = 0; i < reached_.size(); ++i) {
    const Vertex v = reached_[i];
    for (const Vertex w : neighbours_[v]) {
      if (distance_[w] != none) continue;
      distance_[w] = distance_[v] + 1;
      reached_.push_back(w);
    }
  }
  return reached_;
}

std::int64_t diameter(const Graph& graph) {
  std::vector<std::uint32_t> ceiling(graph.vertex_count(), none);  // On each eccentricity.
  return over_components(graph, 0, [&](Distances& distances, const std::vector<Vertex>& component) {
    std::uint32_t largest = 0;
    for (const Vertex v : component) {
      if (ceiling[v] <= largest) continue;
      const std::uint32_t eccentricity = distances[distances.search_from(v).back()];
      largest = std::max(largest, eccentricity);
      for (const Vertex w : component) ceiling[w] = std::min(ceiling[w], eccentricity + distances[w]);
    }
    return largest;
  });
}

std::int64_t diameter_estimate(const Graph& graph, Vertex start) {
  return over_components(graph, start, [](const Distances& distances, const std::vector<Vertex>& component) {
    return distances[component.back()];
  });
}

}  // namespace outerdraw::checkers
