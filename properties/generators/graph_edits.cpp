#include "properties/generators/graph_edits.hpp"

#include <algorithm>
#include <utility>

#include "graph/basics.hpp"

namespace outerdraw::properties {

Graph with_sorted_edges(Vertex n, std::vector<Edge> edges) {
  for (Edge& edge : edges) edge = {std::min(edge.u, edge.v), std::max(edge.u, edge.v)};
  std::ranges::sort(edges);
  return {n, std::move(edges)};
}

Graph after_one_edit(const Graph& graph, Random& random) {
  Vertex n = graph.vertex_count();
  std::vector<Edge> edges = graph.edges();
  if (n < 2) return {n + 1, {}};
  const Vertex kind = edges.empty() ? 0 : random.below(6);
  const Edge pair{random.below(n), random.below(n)};
  const std::size_t chosen = edges.empty() ? 0 : random.below(edges.size());
  if (kind <= 1) edges.push_back(pair);
  if (kind == 2) edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(chosen));
  if (kind == 3) edges.push_back({n, std::exchange(edges[chosen].v, n)});
  if (kind >= 4) {
    const Edge ends = kind == 4 ? pair : edges[chosen];
    edges.insert(edges.end(), {{ends.u, n}, {n, ends.v}});
  }
  return {kind >= 3 ? n + 1 : n, std::move(edges)};
}

Document renumbered(const Document& document, const std::vector<Vertex>& number, Vertex n) {
  std::vector<Edge> edges;
  for (const auto [u, v] : document.graph.edges()) {
    if (number[u] != none && number[v] != none) edges.push_back({number[u], number[v]});
  }
  Document result{Graph(n, std::move(edges))};
  std::vector<Vertex> original(n, none);
  for (Vertex v = 0; v < number.size(); ++v) {
    if (number[v] != none && original[number[v]] == none) original[number[v]] = v;
  }
  if (const std::optional<Coordinates>& given = document.coordinates; given && given->is_machine()) {
    std::vector<Point> points;
    for (const Vertex v : original) points.push_back(given->points()[v]);
    result.coordinates = Coordinates(std::move(points));
  } else if (given) {
    Coordinates& points = result.coordinates.emplace();
    for (Vertex v = 0; v < n; ++v) points.set(v, given->x(original[v]), given->y(original[v]));
  }
  if (document.order) {
    Order& order = result.order.emplace();
    for (const Vertex v : *document.order) {
      if (number[v] != none && original[number[v]] == v) order.push_back(number[v]);
    }
  }
  const auto image = [&](Edge edge) {
    const Edge ends{number[edge.u], number[edge.v]};
    return ends.u != none && ends.v != none && ends.u != ends.v ? std::optional(ends) : std::nullopt;
  };
  Parameters& kept = result.parameters = document.parameters;
  if (kept.root) kept.root = image(*kept.root);
  if (kept.gates) {
    const std::optional<Edge> first = image(kept.gates->front());
    const std::optional<Edge> second = image(kept.gates->back());
    kept.gates = first && second ? std::optional(std::array{*first, *second}) : std::nullopt;
  }
  return result;
}

Graph along_order(const Document& document) {
  const Vertex n = document.graph.vertex_count();
  std::vector<Vertex> position = positions(document.order.value_or(Order()), n);
  Vertex first = 0;
  if (const std::optional<Edge>& root = document.parameters.root)
    first = position[(position[root->v] + 1) % n == position[root->u] ? root->u : root->v];
  for (Vertex& place : position) place = (place + n - first) % n;
  return renumbered(document, position, n).graph;
}

Document without_run(const Document& document, Vertex first, Vertex count, Vertex heir) {
  std::vector<Vertex> number = identity_order(document.graph.vertex_count());
  for (Vertex& v : number) {
    if (v >= first && v - first < count) v = heir;
    if (v != none && v >= first) v -= count;
  }
  return renumbered(document, number, document.graph.vertex_count() - count);
}

bool offer_parts(const Document& document, const std::function<bool(const Document&)>& accept,
                 decltype(without_run)* remove) {
  const Vertex n = document.graph.vertex_count();
  const std::vector<Edge>& edges = document.graph.edges();
  for (Vertex count = (n + 1) / 2; count > 0; count /= 2) {
    for (Vertex first = 0; first + count <= n; first += count) {
      if (accept(remove(document, first, count, none))) return true;
    }
  }
  for (auto count = (std::ssize(edges) + 1) / 2; count > 0; count /= 2) {
    for (std::ptrdiff_t first = 0; first + count <= std::ssize(edges); first += count) {
      std::vector<Edge> rest = edges;
      rest.erase(rest.begin() + first, rest.begin() + first + count);
      Document smaller = document;
      smaller.graph = Graph(n, std::move(rest));
      if (accept(smaller)) return true;
    }
  }
  return std::ranges::any_of(edges, [&](Edge edge) {
    return accept(remove(document, edge.u, 1, edge.v)) || accept(remove(document, edge.v, 1, edge.u));
  });
}

bool is_first_of_its_images(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  const auto image = [&](Vertex shift, bool mirrors) {
    std::array<std::uint32_t, 16> neighbours{};
    const auto moved = [&](Vertex v) { return ((mirrors ? n - v : v) + shift) % n; };
    for (const auto [u, v] : graph.edges())
      neighbours.at(moved(u)) |= 1U << moved(v), neighbours.at(moved(v)) |= 1U << moved(u);
    return neighbours;
  };
  const auto own = image(0, false);
  for (Vertex shift = 0; shift < n; ++shift) {
    if (image(shift, false) < own || image(shift, true) < own) return false;
  }
  return true;
}

}  // namespace outerdraw::properties
