// A RapidCheck test of your own layout, with outerdraw's generators, shrinkers and checkers.
#include <outerdraw/check.hpp>
#include <outerdraw/rapidcheck.hpp>

namespace {

/// The layout under test: the vertices on a parabola, in their order.
std::vector<outerdraw::Point> my_layout(const outerdraw::Graph& graph) {
  std::vector<outerdraw::Point> points(graph.vertex_count());
  for (std::int64_t x = 0; outerdraw::Point & point : points) {
    point = {x, x * x};
    ++x;
  }
  return points;
}

}  // namespace

int main() {
  using outerdraw::Property;
  const bool holds = rc::check("my layout is strictly convex and keeps the embedding", [] {
    outerdraw::Document drawing = outerdraw::embedded(*outerdraw::graphs_of("dissection"));
    drawing.coordinates = outerdraw::Coordinates(my_layout(drawing.graph));
    const outerdraw::Report report =
        outerdraw::check(drawing, {Property::embedding, Property::strictly_convex});
    if (!report.ok()) RC_FAIL(report.violations.front().message);
  });
  return holds ? 0 : 1;
}
