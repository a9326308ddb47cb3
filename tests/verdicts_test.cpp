// A pass means what it says: each bound can fail, and whatever else decides a verdict is shown.
#include <outerdraw/certify.hpp>

#include "checkers/area.hpp"
#include "checkers/recurrence.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using enum Property;

Properties failing(const Document& drawing, const Properties& required) {
  Properties failed;
  for (const auto [property, holds] : check(drawing, required).verdicts) {
    if (!holds) failed.push_back(property);
  }
  return failed;
}

Properties broken_promises(const Document& drawing) { return failing(drawing, promised_properties(drawing)); }

Document stretched(Document drawing, Point factor) {
  Points points = points_of(drawing);
  for (Point& point : points) point = {point.x * factor.x, point.y * factor.y};
  drawing.coordinates = Coordinates(std::move(points));
  return drawing;
}

/// A ladder with a rung on each row, which is what Theorem 2 draws without Case 2.
Document upright_ladder(Vertex n) {
  Edges rungs;
  Points points;
  for (Vertex v = 0; v < n; ++v) {
    if (2 * v + 1 < n) rungs.push_back({v, n - 1 - v});
    points.push_back({v, -std::int64_t{std::min(v, n - 1 - v)}});
  }
  Document drawing = drawing_of(polygon_with(n, rungs), points);
  drawing.parameters.algorithm = "convex";
  return drawing;
}

/// The recurrence, evaluated along the calls that the construction reports.
class RecurrenceOfTrace : public Observer {
 public:
  void on_step(const Step& step) override {
    if (step.name == "path") {
      calls_.push_back({step.values.at("d"), step.vertices.at(step.marks.at("path").back().u)});
    } else if (step.name == "levels") {
      calls_.back().has_few_levels = !step.values.contains("t");
    } else if (step.name == "case1" || step.name == "case2") {
      const Call call = calls_.back();
      calls_.pop_back();
      height = call.has_few_levels ? checkers::root_down(call.d) + std::max(call.left, call.right)
                                   : checkers::root_down(4 * call.d) + call.left + call.right;
      if (calls_.empty()) return;
      std::int64_t& side =
          step.vertices.back() <= calls_.back().leaf_start ? calls_.back().left : calls_.back().right;
      side = std::max(side, height);
    }
  }
  std::int64_t height = 1;

 private:
  struct Call {
    std::int64_t d;
    Vertex leaf_start;
    bool has_few_levels = true;
    std::int64_t left = 1;
    std::int64_t right = 1;
  };
  std::vector<Call> calls_;
};

std::string assumed(const Document& drawing, const Properties& required) {
  std::string text;
  for (const Note& note : assumptions(drawing, required)) text += note.message + '\n';
  return text;
}

}  // namespace

TEST_CASE("height-recurrence alone rejects a ladder that never turns", "[verdicts]") {
  CHECK(broken_promises(upright_ladder(20)).empty());
  CHECK(broken_promises(upright_ladder(40)) == Properties{height_recurrence});
  // d = 58, and all subgraphs are edges: 15 + 1 + 1.
  expect_part(check(upright_ladder(40), {height_recurrence}).violations.at(0).message,
              "height 20 exceeds 17");
}

TEST_CASE("the checkers' recurrence is that of the construction's own calls", "[verdicts]") {
  for (Vertex seed = 0; seed < 400; ++seed) {
    const Vertex n = 2 + seed * (seed % 7 == 0 ? 5 : 1);
    const char* family =
        n < 3 ? "path" : std::array{"dissection", "spine", "turns", "tall", "outerplanar"}.at(seed % 5);
    const Graph graph = generate(family, {.n = n, .seed = seed});
    RecurrenceOfTrace traced;
    draw(embedded(graph), {.observer = &traced});
    CHECK(checkers::recurrence_height(graph, identity_order(n)) == traced.height);
    CHECK(traced.height <= checkers::lemma4_height(checkers::dual_tree_size(graph, identity_order(n))));
  }
}

TEST_CASE("height-recurrence needs the grid, an outerplane order, and a root on it", "[verdicts]") {
  Document ladder = upright_ladder(10);
  ladder.parameters.root = {0, 5};
  expect_part(check(ladder, {height_recurrence}).violations.at(0).message, "not next to each other");
  ladder.parameters.root = {9, 0};
  CHECK(check(ladder, {height_recurrence}).ok());
  ladder.order = {0, 3, 2, 1, 4, 5, 6, 7, 8, 9};
  CHECK_FALSE(check(ladder, {height_recurrence}).ok());
  ladder.order.reset();
  expect_part(refusal([&] { check(ladder, {height_recurrence}); }), "--order");
  Document squeezed = upright_ladder(10);
  if (squeezed.coordinates) squeezed.coordinates->set(4, "4", "-7/2");
  CHECK(check(squeezed, {height_recurrence}).violations.at(0).property == grid);
}

TEST_CASE("P2-faces looks at the faces at u and at v, and at no others", "[verdicts]") {
  const Points points{{0, 0}, {1, -1}, {2, -2}, {3, -1}, {4, -1}, {5, 0}};
  CHECK(check(drawing_of(polygon_with(6, {{1, 3}}), points), {P2_faces}).ok());
  CHECK(failing(drawing_of(polygon_with(6, {{0, 3}}), points), {P2, P2_faces}) == Properties{P2_faces});
  CHECK(failing(drawing_of(polygon_with(6, {{1, 5}, {3, 5}}), points), {P2, P2_faces}) ==
        Properties{P2_faces});
  CHECK(check(drawing_of({6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}}}, points), {P2_faces}).ok());
}

TEST_CASE("P2-faces counts a hole to the face around it", "[verdicts]") {
  // v is a hole in a triangle.
  CHECK_FALSE(
      check(drawing_of({5, {{1, 2}, {1, 3}, {2, 3}}}, {{0, 0}, {1, 2}, {2, 0}, {0, 1}, {1, 1}}), {P2_faces})
          .ok());
  // The same triangle, with v beside it.
  CHECK(check(drawing_of({5, {{1, 2}, {1, 3}, {2, 3}}}, {{0, 0}, {1, 2}, {2, 0}, {0, 1}, {3, 1}}), {P2_faces})
            .ok());
}

TEST_CASE("the planarization has every crossing, and the faces that Euler's formula counts", "[verdicts]") {
  for (Vertex seed = 0; seed < 60; ++seed) {
    const Graph graph = generate("outer-1-path", {.n = 4 + seed, .seed = seed});
    const Planarization parts = planarization(draw(embedded(graph), {.crossings = true}));
    std::size_t crossings = 0;
    for (const Edge e : graph.edges()) {
      for (const Edge f : graph.edges()) crossings += e.u < f.u && f.u < e.v && e.v < f.v ? 1 : 0;
    }
    CHECK(parts.crossings.size() == crossings);
    for (Vertex i = 0; i < crossings; ++i) {
      const auto has_it = [&](const Vertices& face) {
        return std::ranges::count(face, graph.vertex_count() + i) > 0;
      };
      CHECK(std::ranges::count_if(parts.faces, has_it) >= 3);
    }
    CHECK(parts.faces.size() + graph.vertex_count() == graph.edges().size() + crossings + 1);
  }
}

TEST_CASE("tall is tall", "[verdicts]") {
  const auto height = [](Vertex n) {
    const Document drawing = draw(embedded(generate("tall", {.n = n})));
    CHECK(broken_promises(drawing).empty());
    return std::stoll(extent(drawing.coordinates.value_or(Coordinates())).height);
  };
  CHECK(height(1000) >= 100);
  CHECK(height(10'000) >= 400);
}

TEST_CASE("each bound of area rejects a drawing that keeps every other promise", "[verdicts]") {
  const Graph k4 = polygon_with(4, {{0, 2}, {1, 3}});
  const Graph dissected = polygon_with(8, {{0, 3}});
  for (Document drawing :
       {draw(embedded(dissected), {.best = true}), draw(embedded(dissected), {Algorithm::outerpath}),
        draw(embedded(dissected), {Algorithm::polygon}),
        draw(embedded(k4), {.algorithm = Algorithm::outerpath, .crossings = true})}) {
    INFO(drawing.parameters.bound);
    drawing.parameters.gates.reset();
    CHECK(broken_promises(stretched(drawing, {10'000, 1})) == Properties{area});
    CHECK(broken_promises(stretched(drawing, {1, 10'000})) == Properties{area});
  }
  for (const char* bound : {"theorem15", "theorem18"}) {
    for (const Points& points : {Points{{2, 1}, {18, 17}, {0, 0}}, Points{{100, 1}, {1, 1}, {0, 0}}}) {
      Document top = drawing_of(polygon_with(3), points);
      top.parameters = {Edge{2, 0}, {}, 1, points[0].x, {}, "diameter", bound, ""};
      CHECK(broken_promises(top) == Properties{area});
    }
  }
}

TEST_CASE("the default root of a top drawing is Theorem 15's", "[verdicts]") {
  for (const Graph& graph : {Graph(2, {{0, 1}}), polygon_with(3), polygon_with(8, {{0, 3}})}) {
    Document drawing = draw(embedded(graph), {Algorithm::diameter});
    CHECK(points_of(draw(embedded(graph), {Algorithm::diameter, drawing.parameters.root})) ==
          points_of(drawing));
    drawing.parameters.root.reset();
    CHECK(check(drawing, {T1, T2}).ok());
  }
  const Document edge = embedded({2, {{0, 1}}});
  CHECK(points_of(draw(edge, {Algorithm::diameter, Edge{1, 0}})) ==
        points_of(draw(edge, {Algorithm::diameter})));
}

TEST_CASE("what a verdict rests on is said", "[verdicts]") {
  Document ladder = upright_ladder(6);
  CHECK(assumed(ladder, default_properties(ladder)).empty());
  expect_part(assumed(ladder, {P1, grid, P4}),
              "for P1, P4: the root (u, v) is (0, 5), the ends of the order");
  expect_part(assumed(ladder, {area}), "the bound is theorem2, going by");
  ladder.parameters.best = "x";
  expect_part(assumed(ladder, {area}), "only the product of width and height");
  ladder.parameters = {Edge{5, 0}, {{Edge{0, 5}, Edge{2, 3}}}, 3, 4, {1, 2}, "", "polygon", ""};
  for (const char* words :
       {"gates are (0, 5) and (2, 3)", "a = 3 and b = 4", "widths 1 and 2", "from 0", "is polygon"})
    expect_part(assumed(ladder, {B1, S1, height_property, area}), words);
  ladder.graph = Graph(6, {{0, 5}});
  expect_part(assumed(ladder, {width_property}), "4 of the vertices have no path");
  if (ladder.coordinates) ladder.coordinates->set(1, "1/2", "0");
  expect_part(assumed(ladder, {H}), "not on the grid");
}

TEST_CASE("a bound that cannot fail says so", "[verdicts]") {
  const Document ladder = upright_ladder(6);
  expect_part(idle_bound(ladder, {H, area}).value_or(""), "in H and area cannot fail");
  CHECK_FALSE(idle_bound(ladder, {H, height_recurrence}));
  CHECK_FALSE(idle_bound(ladder, {W, planar}));
  CHECK(idle_bound(embedded({640'000, {}}), {H}));
  CHECK_FALSE(idle_bound(embedded({640'001, {}}), {H}));
  // 800 sqrt(2n - 3) passes n between these two.
  for (const Vertex n : {1'279'998U, 1'279'999U}) {
    Document lone = embedded({n, {}});
    lone.parameters.algorithm = "convex";
    CHECK(idle_bound(lone, {area}).has_value() == (n == 1'279'998));
  }
}

TEST_CASE("certify rejects a spoiled answer", "[verdicts]") {
  Document drawing = draw(embedded(polygon_with(5)));
  CHECK(refusal<ConstructionError>([&] { certify(drawing); }).empty());
  drawing.coordinates = Coordinates(Points(5));
  expect_part(refusal<ConstructionError>([&] { certify(drawing); }), "fails its own check of planar");
  for (const Recognition& wrong :
       {Recognition{.order = Order{0, 2, 1, 3}}, {.witness = Subdivision{"K4", {{0, 1}}}}})
    expect_part(refusal<ConstructionError>([&] { certify(wrong, polygon_with(4)); }), "certificate fails");
}

TEST_CASE("hexadecimal coordinates are exact, and refused if they are no numbers", "[verdicts]") {
  Coordinates coordinates;
  coordinates.set_hexadecimal(0, "-ff/5", "10");
  CHECK(coordinates.points() == Points{{-51, 16}});
  coordinates.set_hexadecimal(0, "2/6", "0");
  CHECK(coordinates.x(0) == "1/3");
  for (const char* bad : {"1/0", "", "g"})
    expect_part(refusal([&] { coordinates.set_hexadecimal(0, bad, "0"); }), "not a hexadecimal fraction");
}

}  // namespace outerdraw::tests
