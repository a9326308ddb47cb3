// What the claims on the steps that only add or remove edges have in common.
#pragma once

#include <algorithm>

#include "checkers/distances.hpp"
#include "checkers/interleaving.hpp"
#include "properties/audit/audit.hpp"
#include "reference/outerplane/dual_tree.hpp"

namespace outerdraw::properties {

inline bool has_mark(const Step& step, const char* mark) { return !step.marks.at(mark).empty(); }

inline void require_embedded(Audit& audit, bool may_cross = false) {
  const Graph& graph = audit.drawing().graph;
  audit.require(may_cross ? "outer-1-plane" : "outerplane",
                !check_order(graph, identity_order(graph.vertex_count()), may_cross));
}

inline bool has_outer_cycle(const Graph& graph) {
  return checkers::missing_cycle_edges(graph, identity_order(graph.vertex_count())) == 0;
}

/// Of the smallest and the largest face of a biconnected outerplane graph.
inline std::pair<std::uint32_t, std::uint32_t> face_sizes(const Step& step) {
  const reference::DualTree tree({step.vertices, step.edges});
  std::pair<std::uint32_t, std::uint32_t> sizes{UINT32_MAX, 0};
  for (reference::Node node = 0; node < tree.node_count(); ++node) {
    if (!tree.is_leaf(node))
      sizes = {std::min(sizes.first, tree.face_size(node)), std::max(sizes.second, tree.face_size(node))};
  }
  return sizes;
}

/// Without the removed edges, the diameter is at most `factor` times what it was.
inline void require_stretch(Audit& audit, std::int64_t factor) {
  constexpr Vertex most_measured = 300;  // An exact diameter can take quadratic time.
  const Graph& after = audit.drawing().graph;
  std::vector<Edge> edges = audit.step().marks.at("removed");
  edges.insert(edges.end(), after.edges().begin(), after.edges().end());
  const Graph before(after.vertex_count(), std::move(edges));
  const std::string name = fmt::format("the diameter grows at most {} times", factor);
  if ((!audit.measures() || after.vertex_count() > most_measured) &&
      2 * checkers::diameter_estimate(after, 0) <= factor * checkers::diameter_estimate(before, 0))
    return audit.require(name, true);
  const std::int64_t grown = checkers::diameter(after);
  const std::int64_t limit =
      factor * (has_mark(audit.step(), "removed") ? checkers::diameter(before) : grown);
  audit.require(name, grown <= limit);
  audit.measure("diameter", grown, limit);
}

}  // namespace outerdraw::properties
