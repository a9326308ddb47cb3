#include "reference/extensions/needs.hpp"

#include "reference/extensions/turn.hpp"
#include "reference/theorem18/outer_frame.hpp"

namespace outerdraw::reference {
namespace {

/// By node: whether its edge is among these, which are in the order of a CircleGraph.
std::vector<bool> nodes_among(const DualTree& tree, const std::vector<Edge>& edges) {
  std::vector<bool> found(tree.node_count());
  auto next = edges.begin();
  for (Node node = 0; node < tree.node_count(); ++node) {
    const Edge own = tree.edge(node);
    while (next != edges.end() && std::pair(next->u, own.v) < std::pair(own.u, next->v)) ++next;
    found[node] = next != edges.end() && *next == own;
  }
  return found;
}

}  // namespace

Needs::Needs(const CircleGraph& circle, bool has_crossings, bool of_frame)
    : Needs(circle, has_crossings ? outer_frame(circle, {}) : circle, has_crossings, of_frame) {}

Needs::Needs(const CircleGraph& circle, const CircleGraph& frame, bool has_crossings, bool of_frame)
    : tree(biconnected_augmentation(frame)),
      of_face(tree.node_count()),
      is_in_frame(nodes_among(tree, frame.edges)) {
  const std::vector<bool> is_real =
      of_frame || !has_crossings ? is_in_frame : nodes_among(tree, circle.edges);
  for (Node face = 0; face < tree.node_count(); ++face) {
    bool is_internal = is_real[face] && !tree.is_leaf(face);
    for (const Node side : tree.children(face)) is_internal = is_internal && is_real[side];
    if (is_internal) of_face[face] = has_crossings ? Need::convex : Need::strict;
  }
  if (!has_crossings) return;
  std::vector<Edge> tops;
  for (const auto& [first, second] : find_crossings(circle).pairs)
    tops.push_back({circle.edges[first].u, circle.edges[second].v});
  const std::vector<bool> holds_crossing = nodes_among(tree, on_circle(circle.order, tops).edges);
  for (Node face = 0; face < tree.node_count(); ++face) {
    if (holds_crossing[face]) of_face[face] = Need::strict;
  }
}

bool Needs::are_met_by(const std::vector<Point>& at) const {
  std::vector<Point> corners;
  for (Node face = 0; face < tree.node_count(); ++face) {
    if (of_face[face] != Need::strict) continue;
    corners.assign(1, at[tree.edge(face).u]);
    for (const Node side : tree.children(face)) corners.push_back(at[tree.edge(side).v]);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (turn(corners[i], corners[(i + 1) % corners.size()], corners[(i + 2) % corners.size()]) == 0)
        return false;
    }
  }
  return true;
}

bool Needs::bends() const {
  for (Node face = 0; face < tree.node_count(); ++face) {
    if (of_face[face] == Need::strict && tree.face_size(face) > 3) return true;
  }
  return false;
}

}  // namespace outerdraw::reference
