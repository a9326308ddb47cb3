#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::reference {

Realization draw_outerpath(const CircleGraph& outerpath, const Run& run, std::optional<Vertex> last) {
  Realization drawn;
  drawn.parameters.root = {outerpath.order.front(), outerpath.order.back()};
  if (outerpath.size() == 2) {  // No face: the edge is drawn as a gate.
    drawn.points = by_vertex(outerpath.order, {{0, 0}, {0, 1}}, 2);
    return drawn;
  }
  const Fans fans = decompose_into_fans(outerpath, last, run);
  std::vector<Point> points(fans.graph.size());
  std::int64_t column = 0;
  for (std::size_t i = 0; i + 1 < fans.gates.size(); ++i) column = draw_block(fans, i, column, points, run);
  run.report([&] {
    Step step = step_on(fans.graph, {"blocks", "Theorem 12", "The blocks meet in their gates."}, points);
    for (const std::size_t gate : fans.gates) step.marks["gate"].push_back(fans.rungs[gate]);
    return step;
  });
  drawn.points = by_vertex(fans.graph.order, points, outerpath.size());
  if (fans.graph.size() == outerpath.size()) {
    drawn.parameters.gates = {fans.graph.original(fans.rungs.front()),
                              fans.graph.original(fans.rungs.back())};
  }
  return drawn;
}

}  // namespace outerdraw::reference
