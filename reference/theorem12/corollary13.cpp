// Corollary 13: an outer frame that is an outerpath, cut into faces of at most four vertices.
#include <algorithm>

#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::reference {

CircleGraph triangulate_frame(const CircleGraph& frame, const CircleGraph& graph, const Run& run) {
  // A face with a crossing is known by its first and its last vertex.
  std::vector<Edge> kites;
  for (const auto& [e, f] : find_crossings(graph).pairs)
    kites.push_back({graph.edges[e].u, graph.edges[f].v});
  std::ranges::sort(kites);

  std::vector<Edge> path = rungs(frame);
  path.push_back({path.back().u, path.back().u + 1});  // Any edge serves as the exit of the last face.
  std::vector<Edge> edges = frame.edges;
  for (std::size_t i = 0; i + 1 < path.size(); ++i) {
    const Edge entry = path[i];     // (u_2, u_1)
    const Edge exit = path[i + 1];  // (u_j, u_{j+1})
    if (std::ranges::binary_search(kites, entry)) continue;
    // Where j = 2 or j = k, the printed lists name loops and old edges; on_circle drops them.
    for (Vertex w = entry.u + 1; w <= exit.u; ++w) edges.push_back({entry.v, w});
    for (Vertex w = exit.v + 1; w < entry.v; ++w) edges.push_back({exit.u, w});
  }
  CircleGraph triangulated = on_circle(frame.order, edges);
  run.report([&] {
    return step_between(frame, triangulated,
                        {"triangulation", "Corollary 13",
                         "Cut each face without a crossing into triangles that keep the faces in a path."});
  });
  return triangulated;
}

}  // namespace outerdraw::reference
