#include "properties/audit/shares.hpp"

#include <outerdraw/generate.hpp>

#include "checkers/distances.hpp"
#include "checkers/recurrence.hpp"
#include "properties/audit/audit.hpp"
#include "properties/generators/graph_edits.hpp"

namespace outerdraw::properties {
namespace {

/// The vertex that comes closest to the width property, or to the height property.
Measure reach_of(const Document& drawing, Property property) {
  const Parameters& given = drawing.parameters;
  const Edge root = checkers::Judged(drawing, {}).root(property);
  const Vertex source = given.sigma.empty() ? root.u : root.v;
  const std::vector<Point>& at = coordinates_of(drawing).points();
  const bool is_across = property == Property::width_property;
  const Int128 stride = is_across ? Int128{2} * given.b.value_or(1) : 2;
  Measure closest{property_name(property)};
  checkers::Distances distances(drawing.graph);
  for (const Vertex w : distances.search_from(source)) {
    const std::int64_t way = is_across ? at[w].x - at[source].x : at[w].y - at[source].y;
    const auto limit = static_cast<std::int64_t>(std::min<Int128>(stride * distances[w], INT64_MAX));
    // Next to the source, the bound is often met exactly.
    if (distances[w] > 1 && Int128{way} * closest.limit > Int128{closest.value} * limit)
      closest = {closest.of, way, limit};
  }
  return closest;
}

}  // namespace

checkers::SizeLimit size_limit_of(const Document& drawing) {
  using checkers::Bound;
  const Graph& graph = drawing.graph;
  const Bound bound = checkers::bound_of(drawing.parameters);
  std::int64_t parameter = 3;
  if (bound == Bound::theorem15 || bound == Bound::theorem18)
    parameter =
        graph.vertex_count() <= 5000 ? checkers::diameter(graph) : 2 * checkers::diameter_estimate(graph, 0);
  if (bound == Bound::theorem12)
    parameter = std::max(largest_face(along_order({graph, {}, drawing.order})), 3U);
  return checkers::size_limit(bound, graph.vertex_count(), parameter);
}

bool bounds_size(Property property) {
  using enum Property;
  return is_among(property, {area, H, height_recurrence, width_property, height_property});
}

std::vector<Measure> shares_of(const Document& drawing, const Properties& properties) {
  using enum Property;
  std::vector<Measure> all;
  const Vertex n = drawing.graph.vertex_count();
  if (n < 2) return all;
  const Point size = size_of(coordinates_of(drawing).points());
  for (const Property property : properties) {
    const std::string_view name = property_name(property);
    if (property == area && drawing.parameters.best.empty()) {
      const checkers::SizeLimit limit = size_limit_of(drawing);
      all.insert(all.end(), {{"width", size.x, limit.width}, {"height", size.y, limit.height}});
    }
    if (property == H)
      all.push_back(
          {name, size.y, checkers::lemma4_height(checkers::dual_tree_size(drawing.graph, drawing.order))});
    if (property == height_recurrence)
      all.push_back({name, size.y, checkers::recurrence_height(along_order(drawing), identity_order(n))});
    if (property == width_property || property == height_property) all.push_back(reach_of(drawing, property));
  }
  return all;
}

}  // namespace outerdraw::properties
