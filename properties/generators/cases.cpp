#include "properties/generators/cases.hpp"

#include <algorithm>
#include <outerdraw/draw.hpp>

#include "properties/generators/drawing_edits.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/hard_cases.hpp"

namespace outerdraw::properties {
namespace {

GraphClass shrinking_class(const Graph& graph) {
  return belongs(graph, GraphClass::biconnected) ? GraphClass::biconnected : GraphClass::outer_1_planar;
}

}  // namespace

Document edited_drawing(const Graph& graph, std::int64_t max_coordinate, Random& random) {
  const bool crossings = !belongs(graph, GraphClass::outerplanar);
  const Algorithm algorithm = crossings || random.percent(50) ? Algorithm::polygon : Algorithm::convex;
  Draft draft(draw(embedded(graph), {.algorithm = algorithm, .crossings = crossings}));
  for (Vertex edits = random.between(1, 3); edits > 0; --edits) edit(draft, random);
  if (random.percent(50)) reposition(draft, random);
  if (random.percent(12)) magnify(draft, max_coordinate, random);
  draft.root.reset();
  return draft.document();
}

Document sparse_drawing(Random& random) {
  const std::int64_t scale = random.below(8) == 0 ? max_machine_coordinate / 21 : 1;
  const Vertex n = random.between(2, 11);
  const std::uint32_t side = std::array{3U, 4U, 6U, 12U, 40U}.at(random.below(5));
  const auto coordinate = [&] {
    const std::int64_t line = std::int64_t{random.below(side)} - side / 2;
    return line * scale + (scale > 1 ? random.below(2) : 0);
  };
  std::vector<Point> points;
  while (points.size() < n) {
    const Point point{coordinate(), coordinate()};
    if (random.percent(2) || std::ranges::count(points, point) == 0) points.push_back(point);
  }
  std::vector<Edge> edges(random.below(n + 2));
  for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
  Document drawing = embedded({n, std::move(edges)});
  drawing.coordinates = Coordinates(std::move(points));
  return drawing;
}

Case case_from(const Graph& graph, CaseKind kind, Random& random) {
  constexpr Vertex most_drawn = 40;  // The sweep's oracle is quadratic.
  if (kind == CaseKind::embedded_graph) return {kind, embedded(graph)};
  if (kind == CaseKind::any_drawing) {
    if (random.percent(35))
      return {kind, drawing_at_boundary(static_cast<Property>(random.below(verdict_count)), random)};
    const bool is_sparse = graph.vertex_count() > most_drawn || random.percent(50);
    return {kind, is_sparse ? sparse_drawing(random) : edited_drawing(graph, max_machine_coordinate, random)};
  }
  Graph edited = graph;
  for (Vertex edits = random.between(1, 3); edits > 0; --edits) edited = after_one_edit(edited, random);
  return {kind, {shuffled(edited, random.next()).graph}};
}

bool offer_smaller(const Case& given, const std::function<bool(const Case&)>& accept) {
  if (given.kind == CaseKind::any_file) {
    for (Vertex count = (given.size() + 1) / 2; count > 0; count /= 2) {
      for (Vertex first = 0; first + count <= given.size(); first += count) {
        if (accept({.kind = given.kind, .bytes = given.bytes.value_or("").erase(first, count)})) return true;
      }
    }
    return false;
  }
  const auto offer = [&](const Document& smaller) { return accept({given.kind, smaller}); };
  if (given.kind != CaseKind::embedded_graph)
    return offer_parts(given.document, offer) || offer_smaller_points(given.document, offer);
  const Graph& graph = given.document.graph;
  return std::ranges::any_of(shrinks(graph, shrinking_class(graph)),
                             [&](const Graph& smaller) { return offer(embedded(smaller)); });
}

Case minimised_case(Case given, const std::function<bool(const Case&)>& fails) {
  if (given.kind == CaseKind::embedded_graph) {  // This one makes its graphs only as it needs them.
    const Graph& graph = given.document.graph;
    const auto graph_fails = [&](const Graph& smaller) { return fails({given.kind, embedded(smaller)}); };
    return {given.kind, embedded(minimised(graph, shrinking_class(graph), graph_fails))};
  }
  Case next;
  const auto accept = [&](const Case& smaller) {
    if (!fails(smaller)) return false;
    next = smaller;
    return true;
  };
  while (offer_smaller(given, accept)) std::swap(given, next);
  return given;
}

}  // namespace outerdraw::properties
