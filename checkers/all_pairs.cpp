#include "checkers/defect.hpp"
#include "checkers/kernel.hpp"
#include "graph/basics.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

template <class Points>
std::optional<Defect> misplaced_vertex(const Graph& graph, const Points& at) {
  for (Vertex w = 0; w < graph.vertex_count(); ++w) {
    for (Vertex other = 0; other < w; ++other) {
      if (at[w] == at[other]) return Defect{Defect::Kind::coincident, {other, w}};
    }
    for (const Edge edge : graph.edges()) {
      if (w != edge.u && w != edge.v && on_segment(at[w], at[edge.u], at[edge.v])) {
        return Defect{Defect::Kind::inside_edge, {w}, {edge}};
      }
    }
  }
  return std::nullopt;
}

template <class Points>
Contacts contacts(const Graph& graph, const Points& at) {
  Contacts found{misplaced_vertex(graph, at), {}};
  for (const Edge e : graph.edges()) {
    std::vector<Edge> involved{e};
    for (const Edge f : graph.edges()) {
      const bool adjacent = e.u == f.u || e.u == f.v || e.v == f.u || e.v == f.v;
      if (found.defect || adjacent || !segments_meet(at[e.u], at[e.v], at[f.u], at[f.v])) continue;
      if (e < f) found.crossings.push_back({e, f});
      involved.push_back(f);
      if (involved.size() == 3) found.defect = Defect{Defect::Kind::crossed_twice, {}, involved};
    }
  }
  return found;
}

}  // namespace

Contacts contacts_of_all_pairs(const Graph& graph, const Coordinates& coordinates) {
  return with_points(coordinates, [&](const auto& points) { return contacts(graph, points); });
}

}  // namespace outerdraw::checkers
