// What every construction is given beside its graph, what it returns, and how it reports.
#pragma once

#include <outerdraw/draw.hpp>

#include "graph/wide.hpp"
#include "reference/outerplane/dual_tree.hpp"

namespace outerdraw::reference {

struct Run {
  Erratum as_printed = Erratum::repaired;
  Observer* observer = nullptr;

  /// Calls `describe` for a Step only if someone listens, since a step copies its subgraph.
  template <class Describe>
  void report(const Describe& describe) const {
    if (observer != nullptr) observer->on_step(describe());
  }
  /// Whether someone listens to a step of so many vertices that may lie inside many others.
  [[nodiscard]] bool wants_nested(Vertex size) const {
    return observer != nullptr && observer->wants_nested_step(size);
  }
};

struct Realization {
  std::vector<Point> points;  ///< By the user's vertex.
  Parameters parameters;
};
Int128 area(const std::vector<Point>& points);

struct Heading {
  std::string name;
  std::string statement;
  std::string summary;
};
/// A step on the whole graph, with its points if they are given by position.
Step step_on(const CircleGraph& circle, Heading heading, std::vector<Point> points = {});
/// A step on G[x, y], with its points if they are given by position.
Step step_on(const DualTree& tree, Node node, Heading heading, std::span<const Point> points = {});
/// A step that changes the edges, with the marks "added" and "removed".
Step step_between(const CircleGraph& before, const CircleGraph& after, Heading heading);
/// Marks an edge in a step on G[x, y].
void mark(Step& step, const std::string& name, const DualTree& tree, Node step_node, Node marked);

/// The augmentation, reported under the statement that calls for it.
CircleGraph make_biconnected(const CircleGraph& circle, const std::string& statement, const Run& run);

}  // namespace outerdraw::reference
