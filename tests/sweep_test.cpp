// The sweep against the definition, on grids so small that most drawings are degenerate.
#include "audit/agreement.hpp"
#include "support.hpp"

namespace outerdraw::tests {
namespace {

Document random_drawing(Random& random, std::int64_t scale) {
  const Vertex n = random.between(2, 11);
  const std::uint32_t side = std::array{3U, 4U, 6U, 12U, 40U}.at(random.below(5));
  Points points;
  const auto coordinate = [&] {
    return (std::int64_t{random.below(side)} - side / 2) * scale + (scale > 1 ? random.below(2) : 0);
  };
  while (points.size() < n) {
    const Point point{coordinate(), coordinate()};
    if (random.percent(2) || std::count(points.begin(), points.end(), point) == 0) points.push_back(point);
  }
  Edges edges(random.below(n + 2));
  for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
  return drawing_of({n, edges}, points);
}

/// Whether one of four rays leaves the vertex without meeting an edge.
bool sees_out(const Document& drawing, Vertex vertex) {
  const Points at = points_of(drawing);
  const auto turn = [](Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  };
  for (const Point far : {Point{100003, 1}, {-100003, 7}, {3, 100003}, {-5, -100003}}) {
    const auto blocks = [&](Edge e) {
      return e.u != vertex && e.v != vertex &&
             (turn(at[vertex], far, at[e.u]) > 0) != (turn(at[vertex], far, at[e.v]) > 0) &&
             (turn(at[e.u], at[e.v], at[vertex]) > 0) != (turn(at[e.u], at[e.v], far) > 0);
    };
    if (std::none_of(drawing.graph.edges().begin(), drawing.graph.edges().end(), blocks)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("the sweep agrees with all pairs", "[sweep]") {
  Random random(1);
  std::array<int, 3> kinds{};  // Planar, crossed and defective drawings.
  for (int i = 0; i < 60'000; ++i) {
    const Document drawing = random_drawing(random, i % 8 == 0 ? max_machine_coordinate / 21 : 1);
    const std::string disagreement =
        properties::compare_sweep_with_oracle(drawing.graph, drawing.coordinates.value_or(Coordinates()));
    if (!disagreement.empty()) FAIL(disagreement << ": " << to_text(drawing, Format::json));
    const Report report = check(drawing, {Property::planar, Property::outer_1_planar});
    ++kinds.at(report.verdicts[0].holds ? 0 : 2 - static_cast<std::size_t>(report.verdicts[1].holds));
  }
  CHECK(*std::min_element(kinds.begin(), kinds.end()) > 3000);
}

TEST_CASE("machine integers agree with rationals", "[sweep]") {
  Random random(2);
  for (int i = 0; i < 3000; ++i) {
    const Document drawing = random_drawing(random, i % 2 == 0 ? max_machine_coordinate / 21 : 1);
    REQUIRE(properties::compare_arithmetics(drawing).empty());
  }
}

TEST_CASE("a vertex that is called enclosed sees no way out, and verdicts survive a quarter turn",
          "[sweep]") {
  Random random(3);
  int enclosed = 0;
  const Properties all{Property::outer_1_planar, Property::outerplanar, Property::internally_convex,
                       Property::convex, Property::embedding};
  for (int i = 0; i < 20'000; ++i) {
    const Document drawing = random_drawing(random, 1);
    Points turned = points_of(drawing);
    for (Point& p : turned) p = {-p.y, p.x};
    const Report report = check(drawing, all);
    const Report again = check(drawing_of(drawing.graph, turned), all);
    for (std::size_t j = 0; j < all.size(); ++j) {
      if (report.verdicts[j].holds != again.verdicts[j].holds)
        FAIL(property_name(all[j]) << ": " << to_text(drawing, Format::json));
    }
    if (report.verdicts[0].holds || !report.violations[0].edges.empty() ||
        report.violations[0].vertices.size() != 1)
      continue;
    ++enclosed;
    CHECK_FALSE(sees_out(drawing, report.violations[0].vertices[0]));
  }
  CHECK(enclosed > 50);
}

}  // namespace outerdraw::tests
