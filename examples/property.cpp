// A RapidCheck test of your own layout, with outerdraw's generators, shrinkers and checkers.
#include <outerdraw/check.hpp>
#include <outerdraw/rapidcheck.hpp>

namespace {

/// The layout under test: the vertices on a parabola, in their order.
std::vector<outerdraw::Point> my_layout(const outerdraw::Order& order) {
  std::vector<outerdraw::Point> points(order.size());
  for (std::int64_t x = 0; const outerdraw::Vertex v : order) {
    points[v] = {x, x * x};
    ++x;
  }
  return points;
}

}  // namespace

int main() {
  using outerdraw::Property;
  const bool holds = rc::check("my layout is strictly convex and keeps the embedding", [] {
    outerdraw::Document drawing = *outerdraw::shuffled_graphs_of("dissection");
    drawing.coordinates = outerdraw::Coordinates(my_layout(drawing.order.value_or(outerdraw::Order())));
    const outerdraw::Report report =
        outerdraw::check(drawing, {Property::embedding, Property::strictly_convex});
    if (!report.ok()) RC_FAIL(report.violations.front().message);
  });
  return holds ? 0 : 1;
}
