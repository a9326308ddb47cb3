#include "reference/outerplane/run.hpp"

#include <algorithm>

namespace outerdraw::reference {

Int128 area(const std::vector<Point>& points) {
  if (points.empty()) return 0;
  const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
  return Int128{right.x - left.x + 1} * (top.y - bottom.y + 1);
}

Step step_on(const CircleGraph& circle, Heading heading, std::vector<Point> points) {
  return {std::move(heading.name),
          std::move(heading.statement),
          std::move(heading.summary),
          circle.order,
          circle.edges,
          std::move(points)};
}

Step step_on(const DualTree& tree, Node node, Heading heading, std::span<const Point> points) {
  const auto [first, last] = tree.edge(node);
  Step step = step_on(CircleGraph(), std::move(heading));
  step.vertices.assign(tree.graph().order.begin() + first, tree.graph().order.begin() + last + 1);
  step.edges.reserve(tree.size(node));
  for (Node below = node; below < tree.end(node); ++below)
    step.edges.push_back({tree.edge(below).u - first, tree.edge(below).v - first});
  if (!points.empty()) step.points.assign(points.begin() + first, points.begin() + last + 1);
  return step;
}

Step step_between(const CircleGraph& before, const CircleGraph& after, Heading heading) {
  Step step = step_on(after, std::move(heading));
  const auto earlier = [](Edge e, Edge f) { return std::pair(e.u, f.v) < std::pair(f.u, e.v); };
  std::ranges::set_difference(after.edges, before.edges, std::back_inserter(step.marks["added"]), earlier);
  std::ranges::set_difference(before.edges, after.edges, std::back_inserter(step.marks["removed"]), earlier);
  return step;
}

void mark(Step& step, const std::string& name, const DualTree& tree, Node step_node, Node marked) {
  const Vertex first = tree.edge(step_node).u;
  step.marks[name].push_back({tree.edge(marked).u - first, tree.edge(marked).v - first});
}

CircleGraph make_biconnected(const CircleGraph& circle, const std::string& statement, const Run& run) {
  CircleGraph augmented = biconnected_augmentation(circle);
  run.report([&] {
    return step_between(
        circle, augmented,
        {"augmentation", statement, "Join consecutive vertices, so that the graph is biconnected."});
  });
  return augmented;
}

}  // namespace outerdraw::reference
