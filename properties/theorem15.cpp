// Section 4.2: Theorem 15, with Observation 16 and Lemma 17, at every top and side drawing.
#include "properties/claim.hpp"
#include "properties/edge_changes.hpp"

namespace outerdraw::properties {
namespace {

void observation16(Audit& audit) {
  require_embedded(audit);
  audit.require("biconnected, with no edge lost",
                has_outer_cycle(audit.drawing().graph) && !has_mark(audit.step(), "removed"));
}

void lemma17(Audit& audit) {
  const Graph& graph = audit.drawing().graph;
  require_embedded(audit);
  audit.require("only internal edges go", has_outer_cycle(graph) && !has_mark(audit.step(), "added"));
  if (graph.vertex_count() > 3)
    audit.require("every face has at least 4 vertices", face_sizes(audit.step()).first >= 4);
  require_stretch(audit, 4);
}

void one_slope_for_each_edge(Audit& audit) {
  audit.require("b - a + 1 = m", audit.value("b") - audit.value("a") + 1 == std::ssize(audit.step().edges));
}

/// A drawing is a side drawing if it has a Σ, and else a top drawing.
Clause on_drawings(Steps steps, bool are_side, Property property) {
  steps.push_back(the_result);
  return {std::move(steps), [=](Audit& audit) {
            if (audit.drawing().parameters.sigma.empty() != are_side) audit.require(property);
          }};
}

}  // namespace

Claims theorem15_claims() {
  using enum Property;
  const std::vector in{Domain::diameter};
  const Properties drawn{outerplanar, embedding, internally_strictly_convex};
  const Steps faces{"top-even", "top-odd", "lone-triangle", "side-even", "side-odd-one", "side-odd-two"};
  return {
      {"theorem15",
       "Every outerplane graph gets an internally-strictly-convex grid drawing that keeps its embedding",
       in,
       {{faces, one_slope_for_each_edge},
        {faces, has(drawn)},
        on_result_of("theorem15", [drawn](Audit& audit) { require_drawing_of_given(audit, drawn); })}},
      {"observation16",
       "Edges in the outer face make the graph biconnected, and keep it outerplane",
       {Domain::convex, Domain::diameter},
       {{{"augmentation"}, observation16}}},
      {"lemma17",
       "Without some internal edges, no face is a triangle and the diameter is at most 4d",
       in,
       {{{"no-triangles"}, lemma17}}},
      {"T1", "In a top drawing, v - u = (s, 1) with a <= s <= b", in, {on_drawings(faces, false, T1)}},
      {"T2",
       "It lies above (u, v), between the slopes 1/a from u and 1/b from v",
       in,
       {on_drawings(faces, false, T2)}},
      {"S1", "In a side drawing, u - v is the segment that Σ stands for", in, {on_drawings(faces, true, S1)}},
      {"S2",
       "It lies right of (u, v), between the slopes 1/a from u and 1/b from v",
       in,
       {on_drawings(faces, true, S2)}},
      idle_as("it follows from T2, S2 and height-property",
              {"width-property",
               "A vertex at distance δ from the root's lower end is at most 2bδ right of it",
               in,
               {{faces, has({width_property})}}}),
      {"height-property", "It is at most 2δ above it", in, {{faces, has({height_property})}}},
      {"theorem15-area",
       "The width is at most 12nd, and the height at most 8d + 1",
       in,
       {on_result_of("theorem15", require_area)}},
  };
}

}  // namespace outerdraw::properties
