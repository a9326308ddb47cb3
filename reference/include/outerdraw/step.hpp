// What a construction reports as it goes. docs/trace.md lists the steps.
#pragma once

#include <map>
#include <outerdraw/graph.hpp>

namespace outerdraw {

/// A self-contained subgraph, with its drawing once it has one.
struct Step {
  std::string name{};       ///< Stable, such as "case2-step1".
  std::string statement{};  ///< Where the paper describes it.
  std::string summary{};
  /// The graph's vertices in counter-clockwise order. The number n is a vertex that was added.
  std::vector<Vertex> vertices{};
  /// Here and in `marks`, an end is an index into `vertices`.
  std::vector<Edge> edges{};
  std::vector<Point> points{};  ///< One for each of `vertices`, or none.
  std::map<std::string, std::int64_t> values{};
  std::map<std::string, std::vector<Edge>> marks{};
};

class Observer {
 public:
  virtual ~Observer() = default;
  virtual void on_step(const Step& step) = 0;
  /// Each step has its own copy of its subgraph, so nested steps can take quadratic time in all. Before such
  /// a step of so many vertices, the observer may decline it.
  virtual bool wants_nested_step(Vertex /*vertex_count*/) { return true; }
};

}  // namespace outerdraw
