// A layout with two faults, for docs/guide.md. It puts the vertices on a parabola.
#pragma once

#include <outerdraw/graph.hpp>

inline outerdraw::Coordinates my_layout(const outerdraw::Document& graph) {
  const outerdraw::Order order = outerdraw::identity_order(graph.graph.vertex_count());
  std::vector<int> degree(order.size());
  for (const auto [u, v] : graph.graph.edges()) {
    ++degree[u];
    ++degree[v];
  }
  std::vector<outerdraw::Point> points(order.size());
  std::int64_t x = 0;
  for (std::size_t i = 0; i < order.size(); ++i, ++x) {
    // The rare fault: two vertices collide after four of just these degrees.
    if (i >= 4 && degree[order[i - 4]] == 7 && degree[order[i - 3]] == 1 && degree[order[i - 2]] == 6 &&
        degree[order[i - 1]] == 8)
      --x;
    points[order[i]] = {x, x * x};
  }
  return outerdraw::Coordinates(points);
}
