// Theorems 1, 8 and 14 speak of every drawing of a family of graphs, which no run can try. These claims check
// that the family is as its theorem needs it, and hold our drawings of it to the bound. docs/bounds.md
// derives the constants.
#include <algorithm>
#include <outerdraw/generate.hpp>

#include "checkers/distances.hpp"
#include "graph/wide.hpp"
#include "properties/claim.hpp"

namespace outerdraw::properties {
namespace {

/// 404 times the least area of a strictly convex lattice k-gon, which is at least k³/202 and (k - 2)/2.
Int128 least_room(Int128 k) { return std::max(2 * k * k * k, 202 * (k - 2)); }

/// 404 times the area.
Int128 room_of(const std::vector<Vertex>& polygon, const std::vector<Point>& at) {
  Int128 doubled = 0;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point p = at[polygon[i]];
    const Point q = at[polygon[(i + 1) % polygon.size()]];
    doubled += Int128{p.x} * q.y - Int128{p.y} * q.x;
  }
  return 202 * doubled;
}

void require_packing(Audit& audit, const std::vector<std::vector<Vertex>>& polygons) {
  if (polygons.empty()) return;
  Int128 total = 0;
  for (const std::vector<Vertex>& polygon : polygons) total += least_room(std::ssize(polygon));
  audit.require("each k-gon has an area of at least k³/202 and (k - 2)/2",
                std::ranges::all_of(polygons, [&](const std::vector<Vertex>& polygon) {
                  return room_of(polygon, audit.points()) >= least_room(std::ssize(polygon));
                }));
  const Point size = size_of(audit.points());
  audit.require("the box holds the sum of these areas", Int128{404} * size.x * size.y >= total);
}

void outer_polygon_needs_room(Audit& audit) {
  const std::optional<Order>& order = audit.drawing().order;
  if (order && order->size() >= 3) require_packing(audit, {*order});
}

void faces_need_room(Audit& audit) { require_packing(audit, audit.faces()); }

/// Any drawing has n grid points, so a smaller bound says nothing.
void require_area_of(Audit& audit, std::string_view name, Int128 times_404) {
  const Point size = size_of(audit.points());
  audit.require(name, Int128{404} * size.x * size.y >= times_404);
  audit.bite_if(times_404 > Int128{404} * audit.given().graph.vertex_count());
}

std::int64_t faces_from(Audit& audit, std::int64_t least) {
  return std::ranges::count_if(audit.faces(), [&](const auto& face) { return std::ssize(face) >= least; });
}

void theorem1(Audit& audit) {
  const Graph& graph = audit.given().graph;
  const Vertex n = graph.vertex_count();
  if (n < 6 || graph.edges().size() != n + n / 2 || graph != generate("theorem1", {.n = n})) return;
  audit.require(Property::convex);
  std::vector<Point> corners;
  for (Vertex v = 0; v < n; v += 2) corners.push_back(audit.points()[v]);
  const auto size = static_cast<Vertex>(corners.size());
  audit.require_of("the inner cycle is strictly convex",
                   {.graph = generate("cycle", {.n = size}), .coordinates = Coordinates(corners)},
                   {Property::strictly_convex});
  require_area_of(audit, "the area is at least (n/2)³/202", Int128{2} * size * size * size);
}

void theorem8(Audit& audit) {
  const Graph& graph = audit.given().graph;
  const Vertex n = graph.vertex_count();
  const Vertex k = graph.edges().size() < n ? 0 : largest_face(graph);
  if (k < 3 || graph != generate("theorem8", {.n = n, .k = k})) return;
  audit.require(Property::internally_strictly_convex);
  const std::int64_t faces = (n - 2) / (k - 2);
  audit.require("⌊(n - 2)/(k - 2)⌋ faces have k vertices", faces_from(audit, k) == faces);
  require_area_of(audit, "the area is at least k³/202 for each of them", Int128{2} * faces * k * k * k);
}

void theorem14(Audit& audit) {
  const Graph& graph = audit.given().graph;
  const Vertex n = graph.vertex_count();
  const Vertex even = n < 6 || graph.edges().size() < n ? 0 : largest_face(graph);
  for (const Vertex d : {even - 1, even}) {  // For an odd d, one cycle has d + 1 vertices.
    if (d < 3 || d > n / 2 || graph != generate("theorem14", {.n = n, .d = d})) continue;
    audit.require(Property::internally_strictly_convex);
    audit.require("the diameter is d", n > 5000 ? checkers::diameter_estimate(graph, (d + 1) / 2) == d
                                                : checkers::diameter(graph) == d);
    audit.require("at least n/(2d) faces have d vertices or more", 2 * faces_from(audit, d) * d >= n);
    require_area_of(audit, "the area is at least nd²/404", Int128{n} * d * d);
  }
}

}  // namespace

Claims lower_bound_claims() {
  constexpr std::string_view small = "its bound was never above n";
  return {
      idle_as(small, {"theorem1",
                      "A convex drawing of the family theorem1 has an area of at least (n/2)³/202",
                      {Domain::polygon},
                      {on_result_of("polygon", theorem1)}}),
      idle_as(small,
              {"theorem8",
               "The family theorem8 has about n/k faces of k vertices, and so needs an area of about nk²/202",
               {Domain::outerpath, Domain::diameter},
               {on_result_of("theorem12", theorem8), on_result_of("theorem15", theorem8)}}),
      idle_as(small, {"theorem14",
                      "The family theorem14 has the diameter d, and needs an area of at least nd²/404",
                      {Domain::diameter},
                      {on_result_of("theorem15", theorem14)}}),
      {"lattice-polygons",
       "Every strictly convex k-gon in our drawings has an area of at least k³/202",
       {Domain::outerpath, Domain::diameter, Domain::polygon},
       {on_result_of("theorem12", faces_need_room), on_result_of("theorem15", faces_need_room),
        on_result_of("polygon", outer_polygon_needs_room)}},
  };
}

}  // namespace outerdraw::properties
