// Lemma 11's steps, as its observer sees them.
#include "reference/theorem12/fan.hpp"

namespace outerdraw::reference {

Step face_step(const Order& order, const Fan& fan, const Cycle& cycle, const std::vector<Point>& drawing,
               std::optional<Vertex> i) {
  Step step =
      i ? Step{"gate-face", "Lemma 10", "Draw the last two faces of the fan as one that ends in the gate."}
        : Step{"slanted-face", "Lemma 9",
               "Draw the next face of the fan, leaning away from those before it."};
  const auto h = static_cast<Vertex>(cycle.size());
  for (Vertex j = 0; j < h; ++j) {  // The lemmas number a face clockwise, and a step counter-clockwise.
    step.vertices.push_back(order[cycle[(h - j) % h]]);
    step.points.push_back(drawing[(h - j) % h]);
    step.edges.push_back({j, (j + 1) % h});
  }
  step.values = {{"h", h}, {"x2", drawing[1].x}, {"flipped", fan.is_flipped() ? 1 : 0}};
  if (i) {
    step.values["i"] = *i;
    step.marks["gate"] = {{h - *i, h - *i + 1}};
  }
  return step;
}

Step block_step(const Order& order, const Fan& fan, const std::vector<Point>& points, std::int64_t shift) {
  Step step{"block", "Lemma 11", "The fan is a block between its two upright gates."};
  const std::span<const Edge> rungs = fan.rungs();
  const Edge first = rungs.front();
  const Edge last = rungs.back();
  // The block has the positions under its first gate, but for those under its second.
  const auto index = [&](Vertex position) {
    return position - first.u - (position > last.u ? last.v - last.u - 1 : 0);
  };
  for (Vertex position = first.u; position <= first.v;
       position = position == last.u ? last.v : position + 1) {
    if (position != first.u) step.edges.push_back({index(position) - 1, index(position)});
    step.vertices.push_back(order[position]);
    step.points.push_back(points[position]);
  }
  for (const Edge edge : rungs.first(rungs.size() - 1)) step.edges.push_back({index(edge.u), index(edge.v)});
  step.marks["gate"] = {{0, index(first.v)}, {index(last.u), index(last.v)}};
  step.values = {{"faces", rungs.size() - 1}, {"flipped", fan.is_flipped() ? 1 : 0}, {"shift", shift}};
  return step;
}

}  // namespace outerdraw::reference
