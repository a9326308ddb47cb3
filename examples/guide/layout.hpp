// A layout with two faults, for the tutorial on fuzzing. It puts the vertices on a parabola.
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
    // The rare fault: two vertices collide after six of just these degrees.
    const auto before = [&](std::size_t steps) { return degree[order[i - steps]]; };
    if (i >= 6 && before(6) == 5 && before(5) == 1 && before(4) == 5 && before(3) == 1 && before(2) == 5 &&
        before(1) == 4)
      --x;
    points[order[i]] = {x, x * x};
  }
  return outerdraw::Coordinates(points);
}
