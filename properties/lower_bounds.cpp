// Theorems 1, 8 and 14 speak of every drawing, which no run can try. All three rest on the room that a
// strictly convex polygon takes, and these claims hold our drawings to that. docs/bounds.md derives the
// constant.
#include <algorithm>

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

}  // namespace

Claims lower_bound_claims() {
  return {
      {"theorem1",
       "With all n vertices in strictly convex position, the area is at least n³/202",
       {Domain::polygon},
       {{{the_result}, outer_polygon_needs_room}}},
      {"theorem8",
       "In Theorem 12's drawings, each face of k vertices takes an area of at least k³/202",
       {Domain::outerpath},
       {on_result_of("theorem12", faces_need_room)}},
      {"theorem14",
       "So does each face in Theorem 15's drawings",
       {Domain::diameter},
       {on_result_of("theorem15", faces_need_room)}},
  };
}

}  // namespace outerdraw::properties
