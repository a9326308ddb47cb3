// The checkers' search over arcs gives the verdict of the one that Coq proves sound.
#include <fmt/format.h>

#include <outerdraw/certify.hpp>
#include <outerdraw/decode.hpp>
#include <outerdraw/formats.hpp>

#include "graph/basics.hpp"
#include "graph/random.hpp"
#include "proofs/tie/tie.hpp"

namespace outerdraw::properties {

// The two cut the circle at different vertices, which can matter only if the graph is not biconnected and not
// outer-1-planar. So such a graph is represented by its block, and by a minimal part of that.
void compare_refutations(const std::string& program) {
  Extracted extracted(program, {"refute"});
  std::array<std::size_t, 2> counts{};
  Vertex largest = 0;
  const auto compare = [&](const std::vector<Edge>& edges) {
    std::vector<Vertex> original;
    const Graph graph = compacted(edges, original);
    if (edges.empty() || graph.vertex_count() > 14) return;  // The extracted search has no memory.
    const bool is_refuted = refute_outer_1_planarity(graph, graph.edges()) == Refutation::confirmed;
    if (extracted.ask({graph}) != (is_refuted ? "refuted" : "not refuted"))
      throw std::runtime_error("the refutations differ on " + to_text({graph}, Format::json));
    ++counts.at(is_refuted ? 1 : 0);
    largest = std::max(largest, graph.vertex_count());
  };
  const auto compare_parts = [&](const Graph& graph) {
    const Outer1Planarity answer = recognize_outer_1_planar(graph);
    compare(answer.order ? graph.edges() : answer.obstruction.edges);
    compare(minimal_obstruction(graph));
  };
  for (unsigned chosen = 0; chosen < 1U << 15U; ++chosen) {  // Every labelled graph on six vertices.
    std::vector<Edge> edges;
    for (Vertex v = 1, bit = 0; v < 6; ++v) {
      for (Vertex u = 0; u < v; ++u, ++bit) {
        if ((chosen >> bit & 1U) != 0) edges.push_back({u, v});
      }
    }
    compare_parts({6, edges});
  }
  Random random(1);
  for (int round = 0; round < 10'000; ++round) {
    std::string bytes(1, static_cast<char>(random.between(5, 11)));
    while (bytes.size() < 20 || random.percent(93)) bytes += static_cast<char>(random.below(256));
    compare_parts(any_graph_from_bytes(bytes));
  }
  if (std::min(counts[0], counts[1]) < 1000) throw std::runtime_error("too few graphs were on one side");
  fmt::print("{} refuted and {} other graphs of up to {} vertices agree\n", counts[1], counts[0], largest);
}

}  // namespace outerdraw::properties
