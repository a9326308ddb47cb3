// The four convexities.
//
// Why it suffices: in a planar drawing a bounded face with no hole, whose boundary never turns
// right, is a convex polygon. A star polygon also turns one way only, but it is not planar.
#include "checkers/judged.hpp"

namespace outerdraw::checkers {

Objection check_convexity(const Judged& judged, Property property) {
  if (Objection not_planar = check_planar(judged, Property::planar)) return not_planar;
  const bool strict =
      property == Property::internally_strictly_convex || property == Property::strictly_convex;
  // A point and a lone segment count as convex.
  const bool with_outer =
      (property == Property::convex || property == Property::strictly_convex) &&
      judged.graph().vertex_count() > 1 + std::min<std::size_t>(judged.graph().edges().size(), 1);
  const Arrangement& arrangement = judged.arrangement();
  if (arrangement.nested) {
    const Vertex vertex = arrangement.vertex_at[arrangement.nested->rank];
    return Violation{
        property, fmt::format("a face has a hole: vertex {} is inside it", judged.placed(vertex)), {vertex}};
  }
  if (with_outer && arrangement.component_count > 1) {
    return Violation{property,
                     fmt::format("the outer face is bounded by {} components, not by one polygon",
                                 arrangement.component_count),
                     {arrangement.vertex_at.front(), arrangement.vertex_at.back()}};
  }
  for (Dart dart = 0; dart < arrangement.dart_count(); ++dart) {
    const bool outer = arrangement.outer[dart];
    if (outer && !with_outer) continue;
    const Dart next = arrangement.next_on_face(dart);
    const bool dangling = next == reversed(dart);
    const int bend =
        outer ? -arrangement.corner[dart] : arrangement.corner[dart];  // The outer walk is clockwise.
    if (!dangling && bend >= (strict ? 1 : 0)) continue;
    const Vertex vertex = arrangement.to(dart);
    const std::string_view fault = bend == 0 ? "a straight angle" : "a reflex angle";
    return Violation{property,
                     fmt::format("{} has {} at vertex {}", outer ? "the outer boundary" : "an internal face",
                                 dangling ? "a dangling edge" : fault, judged.placed(vertex)),
                     {vertex},
                     {arrangement.edge(dart), arrangement.edge(next)}};
  }
  return std::nullopt;
}

}  // namespace outerdraw::checkers
