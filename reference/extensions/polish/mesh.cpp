#include "reference/extensions/polish/mesh.hpp"

#include <algorithm>

#include "reference/extensions/needs.hpp"

namespace outerdraw::reference {

struct Mesh::Parts {
  std::vector<Edge> boundary;
  std::vector<Corner> corners;

  Parts(const CircleGraph& circle, bool is_strict, bool has_crossings) {
    const Needs needs(circle, has_crossings, true);
    const DualTree& tree = needs.tree;
    std::vector<int> faces_beside(tree.node_count());
    for (Node face = 0; face < tree.node_count(); ++face) {
      if (needs.of_face[face] == Need::nothing) continue;
      ++faces_beside[face];
      std::vector<Vertex> cycle{tree.edge(face).u};
      for (const Node side : tree.children(face)) {
        ++faces_beside[side];
        cycle.push_back(tree.edge(side).v);
      }
      const std::size_t k = cycle.size();
      for (std::size_t i = 0; i < (k == 3 ? 1 : k); ++i) {
        corners.push_back({cycle[i], cycle[(i + 1) % k], cycle[(i + 2) % k],
                           k == 3 || (is_strict && needs.of_face[face] == Need::strict)});
      }
    }
    for (Node node = 0; node < tree.node_count(); ++node) {
      if (needs.is_in_frame[node] && faces_beside[node] < 2) boundary.push_back(tree.edge(node));
    }
  }
};

Mesh::Mesh(const CircleGraph& circle, bool is_strict, bool has_crossings)
    : Mesh(circle, Parts(circle, is_strict, has_crossings)) {}

Mesh::Mesh(const CircleGraph& circle, Parts parts)
    : boundary(std::move(parts.boundary)),
      neighbours(outerdraw::neighbours(Graph(circle.size(), circle.edges))),
      corners(circle.size(),
              [&](const auto& add) {
                for (const Corner& corner : parts.corners) {
                  for (const Vertex v : {corner.before, corner.at, corner.after}) add(v, corner);
                }
              }),
      spokes(circle.size(), [&](const auto& add) {
        for (std::uint32_t i = 0; i < boundary.size(); ++i) {
          add(boundary[i].u, Spoke{boundary[i].v, i});
          add(boundary[i].v, Spoke{boundary[i].u, i});
        }
      }) {
  for (Vertex v = 0; v < circle.size(); ++v) std::ranges::sort(spokes[v], {}, &Spoke::to);
}

bool Mesh::has_convex_faces(const std::vector<Point>& points) const {
  return std::ranges::all_of(corners.items(), [&](const Corner& corner) { return corner.holds(points); });
}

}  // namespace outerdraw::reference
