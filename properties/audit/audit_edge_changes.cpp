// The steps that prepare a graph: Observation 16, Lemma 17, the fans, the frame and Corollary 13.
#include <fmt/format.h>

#include <algorithm>
#include <outerdraw/generate.hpp>

#include "auditor.hpp"
#include "distances.hpp"
#include "interleaving.hpp"
#include "outerplane/dual_tree.hpp"

namespace outerdraw::properties {
namespace {

/// The smallest and the largest face of a biconnected outerplane graph.
std::pair<std::uint32_t, std::uint32_t> face_sizes(const Step& step) {
  const reference::DualTree tree({step.vertices, step.edges});
  std::pair<std::uint32_t, std::uint32_t> sizes{UINT32_MAX, 0};
  for (reference::Node node = 0; node < tree.node_count(); ++node) {
    if (!tree.is_leaf(node))
      sizes = {std::min(sizes.first, tree.face_size(node)), std::max(sizes.second, tree.face_size(node))};
  }
  return sizes;
}

void require_stretch(const Step& step, const Graph& after, std::int64_t factor, Findings& findings) {
  std::vector<Edge> edges = step.edges;
  edges.insert(edges.end(), step.marks.at("removed").begin(), step.marks.at("removed").end());
  const Graph before(step.vertices.size(), std::move(edges));
  // The estimates settle most graphs, and the exact diameters the rest.
  const bool holds =
      2 * checkers::diameter_estimate(after, 0) <= factor * checkers::diameter_estimate(before, 0) ||
      checkers::diameter(after) <= factor * checkers::diameter(before);
  findings.require(fmt::format("the diameter grows at most {} times", factor), holds);
}

bool has_outer_cycle(const Graph& graph) {
  return checkers::missing_cycle_edges(graph, identity_order(graph.vertex_count())) == 0;
}

}  // namespace

bool audit_edge_changes(const Step& step, Findings& findings) {
  if (!step.points.empty()) return false;
  const Graph graph(step.vertices.size(), step.edges);
  const auto has = [&](const char* mark) { return !step.marks.at(mark).empty(); };
  const bool may_cross = step.name == "framed-augmentation";
  findings.require(may_cross ? "outer-1-plane" : "outerplane",
                   !check_order(graph, identity_order(graph.vertex_count()), may_cross));
  if (step.name == "augmentation") {
    findings.require("biconnected, with no edge lost", has_outer_cycle(graph) && !has("removed"));
    findings.reach("augmentation adds edges", has("added"));
  } else if (step.name == "no-triangles") {
    findings.require("only internal edges go", has_outer_cycle(graph) && !has("added"));
    if (graph.vertex_count() > 3)
      findings.require("every face has at least 4 vertices", face_sizes(step).first >= 4);
    require_stretch(step, graph, 4, findings);
    findings.reach("lemma 17 removes edges", has("removed"));
  } else if (step.name == "framed-augmentation") {
    findings.require("no edge lost", !has("removed"));
    findings.reach("frame adds edges", has("added"));
  } else if (step.name == "outer-frame") {
    require_stretch(step, graph, 2, findings);
  } else if (step.name == "triangulation") {
    findings.require("still an outerpath, with no edge lost",
                     belongs(graph, GraphClass::outerpath) && !has("removed"));
    findings.require("every face has at most 4 vertices", face_sizes(step).second <= 4);
    findings.reach("corollary 13 adds edges", has("added"));
  } else {
    const std::vector<Edge>& gates = step.marks.at("gate");
    const auto touch = [](Edge outer, Edge inner) { return outer.u >= inner.u || inner.v >= outer.v; };
    findings.require(
        "an outerpath whose gates share no vertex",
        belongs(graph, GraphClass::outerpath) && std::ranges::adjacent_find(gates, touch) == gates.end());
    findings.reach(step.values.at("added_vertices") == 0 ? "fans add no vertex" : "fans add a vertex");
  }
  return true;
}

}  // namespace outerdraw::properties
