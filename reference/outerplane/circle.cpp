#include "reference/outerplane/circle.hpp"

#include <algorithm>

namespace outerdraw::reference {

CircleGraph on_circle(Order order, const std::vector<Edge>& edges) {
  const Buckets<Edge> by_end(order.size(), [&](const auto& add) {
    for (const auto [u, v] : edges) {
      if (u != v) add(std::max(u, v), Edge{std::min(u, v), std::max(u, v)});
    }
  });
  std::vector<Edge> sorted =
      Buckets<Edge>(order.size(), [&](const auto& add) {
        std::for_each(by_end.items().rbegin(), by_end.items().rend(), [&](Edge edge) { add(edge.u, edge); });
      }).release();
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
  return {std::move(order), std::move(sorted)};
}

CircleGraph lay_on_circle(const Graph& graph, Order order, const Labels& labels) {
  const std::vector<Vertex> position = positions(order, graph.vertex_count(), labels);
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {position[edge.u], position[edge.v]};
  return on_circle(std::move(order), edges);
}

CircleGraph rotated(const CircleGraph& circle, Vertex first) {
  Order order = circle.order;
  std::rotate(order.begin(), order.begin() + first, order.end());
  const auto moved = [&](Vertex position) {
    return position >= first ? position - first : position + circle.size() - first;
  };
  std::vector<Edge> edges = circle.edges;
  for (Edge& edge : edges) edge = {moved(edge.u), moved(edge.v)};
  return on_circle(std::move(order), edges);
}

CircleGraph biconnected_augmentation(const CircleGraph& circle) {
  CircleGraph result{circle.order, {}};
  if (circle.size() < 2) return result;
  std::vector<Edge>& edges = result.edges;
  edges.reserve(circle.edges.size() + circle.size());
  edges.push_back({0, circle.size() - 1});
  const auto add = [&](Edge edge) {
    if (edges.back() != edge) edges.push_back(edge);
  };
  auto next = circle.edges.begin();
  for (Vertex u = 0; u + 1 < circle.size(); ++u) {
    for (; next != circle.edges.end() && next->u == u; ++next) add(*next);
    add({u, u + 1});
  }
  return result;
}

std::optional<Edge> missing_outer_edge(const CircleGraph& circle) {
  if (circle.size() < 2) return std::nullopt;
  Vertex reached = 0;
  for (const Edge edge : circle.edges) {
    if (edge == Edge{reached, reached + 1}) ++reached;
  }
  if (reached + 1 < circle.size()) return Edge{reached, reached + 1};
  const Edge closing{0, reached};
  return circle.edges.front() == closing ? std::nullopt : std::optional(closing);
}

std::vector<Point> by_vertex(const Order& order, const std::vector<Point>& points, Vertex vertex_count) {
  std::vector<Point> result(vertex_count);
  for (std::size_t position = 0; position < order.size(); ++position) {
    if (order[position] < vertex_count) result[order[position]] = points[position];
  }
  return result;
}

Crossings find_crossings(const CircleGraph& circle) {
  struct Open {
    Vertex end;
    std::uint32_t edge;
    std::uint32_t partner;
  };
  Crossings found;
  std::vector<Open> open;  // The edges over the current position; the one that ends first is last.
  open.reserve(circle.edges.size());
  for (std::uint32_t index = 0; index < circle.edges.size(); ++index) {
    const Edge edge = circle.edges[index];
    while (!open.empty() && open.back().end <= edge.u) open.pop_back();
    Open entering{edge.v, index, none};
    auto place = open.end();
    for (; place != open.begin() && std::prev(place)->end < edge.v; --place) {
      Open& crossed = *std::prev(place);
      if (crossed.partner != none) found.crossed_twice = {crossed.edge, crossed.partner, index};
      if (entering.partner != none) found.crossed_twice = {index, entering.partner, crossed.edge};
      if (found.crossed_twice) return found;
      crossed.partner = index;
      entering.partner = crossed.edge;
      found.pairs.emplace_back(crossed.edge, index);
    }
    open.insert(place, entering);
  }
  return found;
}

}  // namespace outerdraw::reference
