// Lemma 17: every face gets at least four vertices.
#include "reference/theorem15/theorem15.hpp"

namespace outerdraw::reference {
namespace {

/// By node: whether its face is still a triangle, and whether its edge is gone.
struct Merging {
  std::vector<bool> is_triangle;
  std::vector<bool> removed;
};

/// The first step: two triangles with a common edge become a quadrilateral.
void pair_up_triangles(const DualTree& tree, Merging& state) {
  for (Node face = 0; face < tree.node_count(); ++face) {
    for (const Node neighbour : tree.children(face)) {
      if (!state.is_triangle[face] || !state.is_triangle[neighbour]) continue;
      state.removed[neighbour] = true;
      state.is_triangle[face] = false;
      state.is_triangle[neighbour] = false;
    }
  }
}

/// The second step: each other triangle joins a neighbour. The edge must be an internal one.
void absorb_triangles(const DualTree& tree, Merging& state) {
  for (Node face = 1; face < tree.node_count(); ++face) {
    if (state.is_triangle[face]) state.removed[face] = true;
  }
  if (!state.is_triangle[DualTree::root]) return;
  for (const Node neighbour : tree.children(DualTree::root)) {
    if (tree.is_leaf(neighbour)) continue;
    state.removed[neighbour] = true;
    return;
  }
}

}  // namespace

CircleGraph remove_triangles(CircleGraph biconnected, const Run& run) {
  const DualTree tree(std::move(biconnected));
  Merging state{std::vector<bool>(tree.node_count()), std::vector<bool>(tree.node_count())};
  for (Node face = 0; face < tree.node_count(); ++face) state.is_triangle[face] = tree.face_size(face) == 3;
  pair_up_triangles(tree, state);
  absorb_triangles(tree, state);

  CircleGraph result{tree.graph().order, {}};
  for (Node edge = 0; edge < tree.node_count(); ++edge) {
    if (!state.removed[edge]) result.edges.push_back(tree.edge(edge));
  }
  run.report([&] {
    return step_between(tree.graph(), result,
                        {"no-triangles", "Lemma 17", "Remove internal edges until no face is a triangle."});
  });
  return result;
}

}  // namespace outerdraw::reference
