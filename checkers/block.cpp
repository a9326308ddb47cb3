// B.1 to B.3: the block drawings of Lemma 11.
#include <algorithm>

#include "checkers/judged.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

template <class Points>
Objection upright_gates(const Judged& judged, const std::array<Edge, 2>& gates, const Points& at) {
  for (const Edge gate : gates) {
    if (at[gate.u].x == at[gate.v].x && at[gate.u].y == 0 && at[gate.v].y == 1) continue;
    return Violation{Property::B1,
                     fmt::format("the gate from {} to {} does not run straight up from y = 0 to y = 1",
                                 judged.placed(gate.u), judged.placed(gate.v)),
                     {gate.u, gate.v},
                     {gate}};
  }
  return std::nullopt;
}

template <class Points>
Objection extreme_gate(const Judged& judged, Property property, Edge gate, const Points& at) {
  const bool left = property == Property::B2;
  for (Vertex w = 0; w < at.size(); ++w) {
    for (const Vertex end : {gate.u, gate.v}) {
      if (w == gate.u || w == gate.v || (left ? at[w].x > at[end].x : at[w].x < at[end].x)) continue;
      return Violation{property,
                       fmt::format("vertex {} is not to the {} of the gate's end {}", judged.placed(w),
                                   left ? "right" : "left", judged.placed(end)),
                       {w, end},
                       {gate}};
    }
  }
  return std::nullopt;
}

}  // namespace

Objection check_block(const Judged& judged, Property property) {
  const auto& given = judged.parameters().gates;
  if (!given) throw judged.lacks(property, "gates", "--gates U V U' V'");
  const std::array<Edge, 2> gates = *given;
  for (const Edge gate : gates) {
    const auto is_gate = [gate](Edge edge) { return edge == gate || edge == Edge{gate.v, gate.u}; };
    if (std::ranges::any_of(judged.graph().edges(), is_gate)) continue;
    return Violation{
        property, fmt::format("the gate {} is not an edge", judged.name(gate)), {gate.u, gate.v}};
  }
  return with_points(judged.coordinates(), [&](const auto& points) {
    if (property == Property::B1) return upright_gates(judged, gates, points);
    return extreme_gate(judged, property, gates[property == Property::B2 ? 0 : 1], points);
  });
}

}  // namespace outerdraw::checkers
