#include "reference/theorem18/outer_frame.hpp"

namespace outerdraw::reference {
namespace {

/// Crossing edges (a, c) and (b, d) have a < b < c < d. No edge crosses a side of that 4-cycle,
/// since it would cross one of the two again.
CircleGraph framed_augmentation(const CircleGraph& graph) {
  std::vector<Edge> edges = graph.edges;
  for (const auto& [first, second] : find_crossings(graph).pairs) {
    const auto [a, c] = graph.edges[first];
    const auto [b, d] = graph.edges[second];
    edges.insert(edges.end(), {{a, b}, {b, c}, {c, d}, {a, d}});
  }
  return on_circle(graph.order, edges);
}

CircleGraph without_crossing_edges(const CircleGraph& framed) {
  CircleGraph frame = framed;
  for (const auto& [first, second] : find_crossings(framed).pairs)
    frame.edges[first] = frame.edges[second] = Edge();
  std::erase(frame.edges, Edge());
  return frame;
}

}  // namespace

CircleGraph outer_frame(const CircleGraph& graph, const Run& run) {
  const CircleGraph framed = framed_augmentation(graph);
  run.report([&] {
    return step_between(graph, framed,
                        {"framed-augmentation", "Section 2", "Surround each crossing with a 4-cycle."});
  });
  CircleGraph frame = without_crossing_edges(framed);
  run.report([&] {
    return step_between(framed, frame,
                        {"outer-frame", "Theorem 18",
                         "Take out the crossing edges; they return as diagonals of convex faces."});
  });
  return frame;
}

}  // namespace outerdraw::reference
