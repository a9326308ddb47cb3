// B.1 to B.3: the block drawings of Lemma 11.
#include <algorithm>

#include "exact.hpp"
#include "subject.hpp"

namespace outerdraw::checkers {
namespace {

template <class Points>
Finding upright_gates(const Subject& subject, const std::array<Edge, 2>& gates, const Points& at) {
  for (const Edge gate : gates) {
    if (at[gate.u].x == at[gate.v].x && at[gate.u].y == 0 && at[gate.v].y == 1) continue;
    return Violation{Property::B1,
                     fmt::format("the gate from {} to {} does not run straight up from y = 0 to y = 1",
                                 subject.placed(gate.u), subject.placed(gate.v)),
                     {gate.u, gate.v},
                     {gate}};
  }
  return std::nullopt;
}

template <class Points>
Finding extreme_gate(const Subject& subject, Property property, Edge gate, const Points& at) {
  const bool left = property == Property::B2;
  for (Vertex w = 0; w < at.size(); ++w) {
    for (const Vertex end : {gate.u, gate.v}) {
      if (w == gate.u || w == gate.v || (left ? at[w].x > at[end].x : at[w].x < at[end].x)) continue;
      return Violation{property,
                       fmt::format("vertex {} is not to the {} of the gate's end {}", subject.placed(w),
                                   left ? "right" : "left", subject.placed(end)),
                       {w, end},
                       {gate}};
    }
  }
  return std::nullopt;
}

}  // namespace

Finding check_block(const Subject& subject, Property property) {
  const auto& given = subject.parameters().gates;
  if (!given) throw subject.lacks(property, "gates", "--gates U V U' V'");
  const std::array<Edge, 2> gates = *given;
  for (const Edge gate : gates) {
    const auto is_gate = [gate](Edge edge) { return edge == gate || edge == Edge{gate.v, gate.u}; };
    if (std::ranges::any_of(subject.graph().edges(), is_gate)) continue;
    return Violation{
        property, fmt::format("the gate {} is not an edge", subject.name(gate)), {gate.u, gate.v}};
  }
  return with_points(subject.coordinates(), [&](const auto& points) {
    if (property == Property::B1) return upright_gates(subject, gates, points);
    return extreme_gate(subject, property, gates[property == Property::B2 ? 0 : 1], points);
  });
}

}  // namespace outerdraw::checkers
