// What the search of --least takes for granted. proofs/least compares its answers with Z3's.
#include "graph/random.hpp"
#include "reference/extensions/least/partial_drawing.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using namespace reference;

std::int64_t least_area_of(const Graph& graph, DrawOptions options) {
  options.least = true;
  const Document drawing = draw(embedded(graph), options);
  CHECK(check(drawing, promised_properties(drawing)).ok());
  const std::int64_t bound = drawing.parameters.area_at_least.value_or(-1);
  CHECK(extent(coordinates_of(drawing)).area == std::to_string(bound));
  return bound;
}

/// Puts the vertices on these points, in a random order in which the placed part of a component is connected.
bool search_admits(const Demands& demands, const Points& points, Random& random) {
  const auto lines = [&](auto axis) {
    return static_cast<Cell>(std::ranges::max(points, {}, axis).*axis + 1);
  };
  const SmallGrid<4> grid(lines(&Point::x), lines(&Point::y));
  PartialDrawing<4> partial(demands, grid);
  Order order = identity_order(demands.size);
  while (!order.empty()) {
    random.shuffle(order);
    const auto attached = std::ranges::find_if(order, [&](Vertex v) { return partial.is_attached(v); });
    const Vertex v = attached == order.end() ? order.back() : *attached;
    std::erase(order, v);
    const auto cell = static_cast<Cell>(points[v].x * grid.height() + points[v].y);
    if (!partial.choices(v).has(cell) || !partial.place(v, cell)) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("the least areas of a few graphs", "[least]") {
  CHECK(least_area_of(Graph(0, {}), {}) == 0);
  CHECK(least_area_of(Graph(5, {{0, 1}, {1, 2}, {3, 4}}), {}) == 5);
  CHECK(least_area_of(polygon_with(3), {}) == 4);
  CHECK(least_area_of(polygon_with(8), {}) == 8);
  CHECK(least_area_of(polygon_with(4, {{0, 2}, {1, 3}}), {.crossings = true}) == 4);
  // A strictly convex hexagon fits 3 by 3 points, and an octagon 4 by 4.
  CHECK(least_area_of(polygon_with(6), {Algorithm::strict}) == 9);
  CHECK(least_area_of(polygon_with(8), {Algorithm::strict}) == 16);
}

TEST_CASE("the search admits a drawing if and only if the checkers do", "[least]") {
  Random random(1);
  std::array<int, 2> seen{};
  for (const auto& [family, shape] : {std::pair("dissection", FaceShape::strict),
                                      {"dissection", FaceShape::convex},
                                      {"triangulation", FaceShape::convex},
                                      {"outerplanar", FaceShape::strict},
                                      {"cactus", FaceShape::convex},
                                      {"outer-1-planar", FaceShape::any}}) {
    for (Vertex n = 6; n <= 30; n += 2) {
      const Graph graph = generate(family, {.n = n, .seed = random.next()});
      const Demands demands(lay_on_circle(graph, identity_order(n)), shape);
      const Property faces = shape == FaceShape::any      ? Property::outer_1_planar
                             : shape == FaceShape::strict ? Property::internally_strictly_convex
                                                          : Property::internally_convex;
      Document drawing = draw(
          embedded(graph), {.algorithm = shape == FaceShape::convex ? Algorithm::convex : Algorithm::strict,
                            .crossings = shape == FaceShape::any,
                            .polishing = {.effort = 1},
                            .least = n <= 20});
      if (n > 20)
        drawing =
            draw(drawing, {.algorithm = shape == FaceShape::convex ? Algorithm::convex : Algorithm::strict,
                           .crossings = shape == FaceShape::any,
                           .polish = true,
                           .polishing = {.effort = 5}});
      Points points = coordinates_of(drawing).points();
      const Extent size = extent(coordinates_of(drawing));
      if (std::stoi(size.area) > 90) continue;
      for (int step = 0; step < 40; ++step) {
        Points moved = points;
        if (step > 0)
          moved[random.below(n)] = {random.below(std::stoul(size.width)),
                                    random.below(std::stoul(size.height))};
        drawing.coordinates = Coordinates(moved);
        const bool is_right = check(drawing, {Property::embedding, faces}).ok();
        if (extent(coordinates_of(drawing)).area != size.area) continue;
        INFO(to_text(drawing, Format::json));
        REQUIRE(search_admits(demands, moved, random) == is_right);
        ++seen.at(is_right ? 1 : 0);
        if (is_right) points = moved;
      }
    }
  }
  CHECK(std::ranges::min(seen) > 100);
}

}  // namespace outerdraw::tests
