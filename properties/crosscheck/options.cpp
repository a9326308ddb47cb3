#include "properties/crosscheck/options.hpp"

#include "graph/formats/kinds.hpp"
#include "properties/audit/shares.hpp"
#include "reference/recognition/ears.hpp"

namespace outerdraw::properties {

bool Assumptions::hold_of(const Graph& graph) const {
  if (least_n() == 0) return true;
  if (graph.vertex_count() < least_n()) return false;
  if (is_connected || is_biconnected) {
    const reference::Ears ears(graph);
    return std::ranges::count(ears.parent, none) == 1 && (!is_biconnected || ears.tops.size() == 1);
  }
  std::vector<Vertex> ends;
  return compacted(graph.edges(), ends).vertex_count() == graph.vertex_count();
}

bool CrosscheckOptions::sends_gates() const {
  using enum Property;
  return task == TaskKind::draw && formats::is_json(send) && requires_any({B1, B2, B3});
}

// For T1 and T2 alone, the cases without --thorough are older than the slopes, and must stay as they are.
bool CrosscheckOptions::sends_slopes() const {
  using enum Property;
  return task == TaskKind::draw && formats::is_json(send) && !sends_gates() && !admits_crossings() &&
         (requires_any({S1, S2, width_property, height_property}) || (is_thorough && requires_any({T1, T2})));
}

bool CrosscheckOptions::climbs() const {
  return task == TaskKind::draw && is_thorough && !graphs && !difference_counts &&
         std::ranges::any_of(required, bounds_size);
}

bool CrosscheckOptions::admits_crossings() const {
  using enum Property;
  return requires_any({outer_1_planar}) &&
         !requires_any(
             {planar, outerplanar, internally_convex, internally_strictly_convex, convex, strictly_convex});
}

GraphClass CrosscheckOptions::widest_class() const {
  using enum Property;
  if (bound == "corollary13" || (algorithm == Algorithm::outerpath && admits_crossings()))
    return GraphClass::outer_1_path;
  if (requires_any({B1, B2, B3}) || bound == "theorem12" || algorithm == Algorithm::outerpath)
    return GraphClass::outerpath;
  if (requires_any({convex, strictly_convex})) return GraphClass::biconnected;
  return admits_crossings() ? GraphClass::outer_1_planar : GraphClass::outerplanar;
}

DrawOptions CrosscheckOptions::reference_options() const {
  using enum Property;
  Algorithm ours = Algorithm::convex;
  if (requires_any({internally_strictly_convex}) || admits_crossings()) ours = Algorithm::strict;
  if (requires_any({T1, T2}) || sends_slopes()) ours = Algorithm::diameter;
  if (sends_gates()) ours = Algorithm::outerpath;
  if (requires_any({convex, strictly_convex})) ours = Algorithm::polygon;
  return {.algorithm = algorithm.value_or(ours), .crossings = admits_crossings()};
}

std::string CrosscheckOptions::implied_bound() const {
  if (const Port* const own = port_with_any_of(required))
    return std::string(own->name == "theorem15" && admits_crossings() ? "theorem18" : own->name);
  const Algorithm ours = reference_options().algorithm.value_or(Algorithm::convex);
  if (ours == Algorithm::convex || ours == Algorithm::polygon)
    return ours == Algorithm::convex ? "" : "polygon";
  if (ours == Algorithm::outerpath) return admits_crossings() ? "corollary13" : "theorem12";
  return admits_crossings() ? "theorem18" : "theorem15";
}

}  // namespace outerdraw::properties
