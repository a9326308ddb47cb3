// Section 4.1: what an outerpath is, and where its path of faces begins.
#include <fmt/format.h>

#include <algorithm>

#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::reference {

std::string why_no_outerpath(const CircleGraph& circle, const Labels& labels) {
  if (const std::optional<Edge> gap = missing_outer_edge(circle)) {
    return fmt::format("it is not biconnected: its outer cycle lacks the edge {}",
                       name(labels, circle.original(*gap)));
  }
  const DualTree tree(circle);
  std::vector<Node> shared;
  for (Node face = 0; face < tree.node_count(); ++face) {
    shared.assign(face == DualTree::root ? 0 : 1, face);
    for (const Node side : tree.children(face)) {
      if (!tree.is_leaf(side)) shared.push_back(side);
    }
    if (shared.size() < 3) continue;
    const auto named = [&](std::size_t i) { return name(labels, circle.original(tree.edge(shared[i]))); };
    return fmt::format("a face has three neighbours, across {}, {} and {}", named(0), named(1), named(2));
  }
  return {};
}

std::vector<Edge> rungs(const CircleGraph& outerpath) {
  std::vector<Edge> found;
  std::ranges::copy_if(outerpath.edges, std::back_inserter(found),
                       [](Edge edge) { return edge.v - edge.u > 1; });
  return found;
}

bool starts_at_an_end(const CircleGraph& outerpath) {
  const std::vector<Edge> all = rungs(outerpath);
  if (all.size() < 2) return true;  // With one face there is no ê, and any edge will do.
  const bool nested =
      std::ranges::adjacent_find(all, [](Edge e, Edge next) { return next.v > e.v; }) == all.end();
  return nested && (all[1].u == all[0].u || all[1].v == all[0].v);
}

CircleGraph rooted_at_an_end(const CircleGraph& outerpath) {
  // No internal edge is under the last one, so the face there is an end of the path.
  return starts_at_an_end(outerpath) ? outerpath : rotated(outerpath, rungs(outerpath).back().u + 1);
}

}  // namespace outerdraw::reference
