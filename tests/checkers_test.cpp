// For each property: a drawing that breaks just that one, and the witness.
#include "checkers/area.hpp"
#include "checkers/distances.hpp"
#include "graph/exact.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using enum Property;

struct Witness {
  Vertices vertices{};
  Edges edges{};
};

/// Of `among`, only `broken` fails, in machine integers and in rationals alike.
void expect_only(Document drawing, Property broken, const Properties& among, const Witness& witness,
                 std::string_view words = {}) {
  for (int pass = 0; pass < 2; ++pass) {
    INFO(property_name(broken) << (pass == 0 ? "" : ", in rationals"));
    const Report report = check(drawing, among);
    REQUIRE(report.violations.size() == 1);
    CHECK(report.violations[0].property == broken);
    CHECK(report.violations[0].vertices == witness.vertices);
    CHECK(plain(report.violations[0].edges) == plain(witness.edges));
    expect_part(report.violations[0].message, words);
    for (const auto [property, holds] : report.verdicts) CHECK(holds == (property != broken));
    drawing.coordinates = ExactPoints::promoted(drawing.coordinates.value_or(Coordinates()));
  }
}

Document moved(Document drawing, Vertex vertex, const std::string& x, const std::string& y) {
  if (drawing.coordinates) drawing.coordinates->set(vertex, x, y);
  return drawing;
}

Document square(Edges chords = {}) {
  return drawing_of(polygon_with(4, std::move(chords)), {{0, 0}, {2, 0}, {2, 2}, {0, 2}});
}

}  // namespace

TEST_CASE("grid", "[checkers]") {
  const Properties all{grid, planar, outerplanar, embedding, strictly_convex};
  CHECK(check(moved(square(), 1, "6/3", "0.0"), all).ok());
  expect_only(moved(square(), 1, "2.5", "0"), grid, all, {{1}}, "(2.5, 0)");
  expect_only(moved(square(), 2, "2", "7/3"), grid, all, {{2}}, "(2, 7/3)");
}

TEST_CASE("planar", "[checkers]") {
  const Properties all{grid, planar};
  expect_only(square({{0, 2}, {1, 3}}), planar, {grid, planar, outer_1_planar, embedding},
              {{}, {{0, 2}, {1, 3}}}, "cross");
  expect_only(drawing_of({3, {}}, {{1, 1}, {0, 0}, {1, 1}}), planar, all, {{0, 2}}, "coincides");
  expect_only(drawing_of({4, {{0, 1}, {2, 3}}}, {{0, 0}, {2, 0}, {1, 0}, {1, 1}}), planar, all,
              {{2}, {{0, 1}}}, "inside edge");
  expect_only(drawing_of({3, {{0, 1}}}, {{0, 0}, {0, 2}, {0, 1}}), planar, all, {{2}, {{0, 1}}});
  expect_only(drawing_of({3, {{0, 1}, {0, 2}}}, {{0, 0}, {2, 2}, {1, 1}}), planar, all,
              {{2}, {{0, 1}, {0, 2}}}, "overlaps");
  expect_only(drawing_of({4, {{0, 1}, {2, 3}}}, {{0, 0}, {2, 0}, {1, 0}, {3, 0}}), planar, all,
              {{2}, {{0, 1}}});
  CHECK(check(drawing_of({4, {{0, 1}, {1, 2}}}, {{0, 0}, {0, 1}, {0, 2}, {0, 3}}), all).ok());
}

TEST_CASE("verdicts are exact where doubles and 128 bits fail", "[checkers]") {
  const Document thin =
      drawing_of(polygon_with(3), {{0, 0}, {1073741824, 1073741823}, {1073741825, 1073741824}});
  CHECK(check(thin, {embedding, strictly_convex}).ok());
  constexpr std::int64_t big = max_machine_coordinate;
  const Document widest =
      drawing_of(polygon_with(4, {{0, 2}, {1, 3}}), {{-big, -big}, {big, -big}, {big, big}, {-big, big}});
  CHECK(check(widest, {outer_1_planar, embedding}).ok());
  CHECK(check(drawing_of(polygon_with(3),
                         {{INT64_MIN, INT64_MIN}, {INT64_MAX, INT64_MIN}, {INT64_MAX, INT64_MAX}}),
              {embedding, strictly_convex})
            .ok());
  const Document flat = moved(moved(thin, 1, "1e400", "1e400"), 2, "2e400", "2e400");
  CHECK_FALSE(check(flat, {planar}).ok());
  CHECK(check(moved(flat, 2, "2e400", "2" + std::string(399, '0') + "1"), {grid, embedding, strictly_convex})
            .ok());
  CHECK_FALSE(check(moved(moved(thin, 1, "0.1", "0.3"), 2, "1/3", "1"), {planar}).ok());
}

TEST_CASE("outerplanar", "[checkers]") {
  const Document wheel = drawing_of(polygon_with(4, {{0, 2}, {1, 3}}), {{0, 0}, {4, 0}, {0, 4}, {1, 1}});
  expect_only(wheel, outerplanar, {grid, planar, outerplanar, strictly_convex}, {{3}},
              "not on the outer face");
  expect_only(wheel, outer_1_planar, {planar, outer_1_planar}, {{3}});
  const Document nested =
      drawing_of({5, {{0, 1}, {1, 2}, {2, 0}, {3, 4}}}, {{0, 0}, {9, 0}, {0, 9}, {1, 1}, {2, 1}});
  expect_only(nested, outerplanar, {planar, outerplanar}, {{3}}, "inside a face");
  expect_only(nested, internally_convex, {planar, internally_convex}, {{3}}, "hole");
  expect_only(nested, embedding, {planar, embedding}, {{3}});
  // In a pocket of the outer face, with edges above and below it.
  CHECK(check(drawing_of({4, {{0, 1}, {1, 2}}}, {{4, 2}, {0, 0}, {4, -2}, {3, 0}}),
              {outerplanar, internally_convex})
            .ok());
}

TEST_CASE("outer-1-planar", "[checkers]") {
  const Document twice =
      drawing_of({6, {{0, 1}, {2, 3}, {4, 5}}}, {{0, 0}, {6, 0}, {1, -1}, {1, 1}, {3, -1}, {3, 1}});
  expect_only(twice, outer_1_planar, {grid, outer_1_planar}, {{}, {{0, 1}, {2, 3}, {4, 5}}},
              "edge (0, 1) is crossed by both");
  expect_only(twice, planar, {planar}, {{}, {{0, 1}, {2, 3}}});
  // Two crossed edges start between two others that cross. Edge (8, 9) keeps each from being a
  // neighbour of the one that it will meet, and no vertex lies between the crossings.
  const Document caught = drawing_of(
      {10, {{0, 1}, {2, 3}, {4, 5}, {6, 7}, {8, 9}}},
      {{0, -10}, {40, 10}, {0, 10}, {40, -10}, {3, -3}, {25, 19}, {3, 3}, {25, -19}, {2, 0}, {4, 0}});
  expect_only(caught, outer_1_planar, {grid, outer_1_planar}, {{}, {{4, 5}, {6, 7}, {2, 3}}});
  // Only crossings close the face that a fifth vertex is in, on any of the four sides.
  const Edges diagonals{{0, 2}, {1, 3}};
  const std::array<Point, 4> inside{{{4, 1}, {7, 4}, {4, 7}, {1, 4}}};
  for (Vertex side = 0; side < 4; ++side) {
    for (Vertex closed = 0; closed < 4; ++closed) {
      const Document kite = drawing_of({5, {diagonals[0], diagonals[1], {closed, (closed + 1) % 4}}},
                                       {{0, 0}, {8, 0}, {8, 8}, {0, 8}, inside.at(side)});
      CHECK(check(kite, {outer_1_planar}).ok() == (side != closed));
    }
  }
}

TEST_CASE("embedding", "[checkers]") {
  const Properties all{grid, outerplanar, internally_convex, embedding};
  Document mirror = square();
  mirror.order = {3, 2, 1, 0};
  expect_only(mirror, embedding, all, {{1}, {{0, 1}, {1, 2}}}, "mirror image");
  CHECK(check(mirror, all, {.allow_mirror = true}).ok());
  mirror.order = {2, 3, 0, 1};
  CHECK(check(mirror, all).ok());

  const Document star =
      drawing_of({5, {{0, 1}, {0, 2}, {0, 3}, {0, 4}}}, {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}});
  const Report twisted = check(star, all, {.allow_mirror = true});
  REQUIRE(twisted.violations.size() == 1);
  CHECK(twisted.violations[0].vertices == Vertices{0});
  expect_part(twisted.violations[0].message, "counter-clockwise");

  const Properties crossed{outer_1_planar, embedding};
  expect_only(drawing_of({4, {{0, 2}, {1, 3}}}, {{0, 0}, {0, 1}, {1, 0}, {1, 1}}), embedding, crossed,
              {{}, {{0, 2}, {1, 3}}}, "not in the drawing");
  expect_only(drawing_of({4, {{0, 2}, {1, 3}}}, {{0, 0}, {0, 2}, {2, 2}, {2, 0}}), embedding, crossed,
              {{}, {{0, 2}, {1, 3}}}, "mirror");
  const Points two_squares{{0, 0}, {2, 0}, {2, 2}, {0, 2}, {4, 0}, {6, 0}, {6, 2}, {4, 2}};
  expect_only(drawing_of({8, {{0, 2}, {1, 3}, {4, 5}, {6, 7}}},
                         {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {4, 0}, {6, 2}, {6, 0}, {4, 2}}),
              embedding, crossed, {{}, {{4, 5}, {6, 7}}}, "not so in the order");
  expect_only(moved(drawing_of({8, {{0, 2}, {1, 3}, {4, 6}, {5, 7}}}, two_squares), 7, "9", "0"), embedding,
              crossed, {{}, {{4, 6}, {5, 7}}});
  expect_only(drawing_of({6, {{0, 3}, {1, 4}, {2, 5}}}, {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}}),
              embedding, crossed, {{}, {{0, 3}, {1, 4}, {2, 5}}}, "in the order");
  CHECK(check(moved(square({{0, 2}, {1, 3}}), 0, "2", "0"), {embedding}).violations.at(0).property ==
        outer_1_planar);
}

TEST_CASE("the four convexities", "[checkers]") {
  expect_only(moved(moved(square(), 1, "4", "0"), 2, "1", "1"), internally_convex,
              {grid, outerplanar, embedding, internally_convex}, {{2}, {{1, 2}, {2, 3}}}, "reflex");
  expect_only(moved(square(), 2, "1", "1"), internally_strictly_convex,
              {outerplanar, internally_convex, convex, internally_strictly_convex}, {{2}, {{1, 2}, {2, 3}}},
              "straight");
  const Document dart = moved(moved(square({{0, 2}}), 1, "4", "0"), 2, "1", "1");
  expect_only(dart, convex, {outerplanar, internally_strictly_convex, convex}, {{2}, {{1, 2}, {2, 3}}},
              "outer boundary has a reflex");
  expect_only(moved(square({{0, 2}}), 2, "1", "1"), strictly_convex,
              {internally_strictly_convex, convex, strictly_convex}, {{2}, {{1, 2}, {2, 3}}}, "straight");
  expect_only(drawing_of({4, {{0, 1}, {1, 2}, {2, 0}, {0, 3}}}, {{0, 0}, {4, 0}, {0, 4}, {1, 1}}),
              internally_convex, {planar, internally_convex}, {{3}, {{0, 3}, {0, 3}}}, "dangling");
  expect_only(drawing_of({2, {}}, {{0, 0}, {1, 0}}), convex, {internally_convex, convex}, {{0, 1}},
              "2 components");
  CHECK_FALSE(check(drawing_of({3, {{0, 1}, {1, 2}}}, {{0, 0}, {1, 0}, {2, 0}}), {convex}).ok());
  CHECK(check(drawing_of({2, {{0, 1}}}, {{0, 0}, {1, 0}}), {strictly_convex}).ok());
  CHECK(check(drawing_of({1, {}}, {{0, 0}}), {strictly_convex, P4, W, H, T1, width_property, area}).ok());

  // Every corner of a pentagram turns left.
  const Report star = check(drawing_of(polygon_with(5), {{0, 0}, {8, 5}, {-2, 5}, {6, 0}, {3, 8}}),
                            {internally_convex, convex, outerplanar, convex});
  REQUIRE(star.violations.size() == 1);
  CHECK(star.violations[0].property == planar);
  REQUIRE(star.verdicts.size() == 3);
  for (const Verdict verdict : star.verdicts) CHECK_FALSE(verdict.holds);
}

TEST_CASE("P.1 to P.4, W and H", "[checkers]") {
  const Properties all{grid, outerplanar, P1, P2, P3, P4, W, H};
  const Document good =
      drawing_of({5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}}}, {{0, 2}, {1, 1}, {2, 0}, {3, 1}, {4, 2}});
  CHECK(check(good, all).ok());
  expect_only(moved(good, 4, "4", "3"), P1, all, {{4, 0}});
  expect_only(moved(good, 3, "3", "0"), P2, all, {{3, 0}, {{3, 4}}});
  expect_only(moved(good, 1, "1", "0"), P2, all, {{1, 0}, {{0, 1}}});
  expect_only(moved(good, 2, "2", "2"), P3, all, {{2, 0}});
  expect_only(moved(moved(good, 1, "0", "1"), 2, "1", "0"), P4, {P1, P2, P3, P4}, {{1, 0}}, "right of u");
  expect_only(moved(good, 3, "4", "1"), P4, {P1, P2, P3, P4}, {{3, 4}}, "left of v");
  expect_only(moved(good, 4, "5", "2"), W, all, {{3, 4}}, "x = 4");
  expect_only(moved(good, 4, "6", "2"), W, all, {{3, 4}}, "x = 4");
  expect_only(moved(good, 4, "900", "2"), W, all, {{3, 4}}, "x = 4");
  expect_only(moved(good, 2, "2", "-1"), H, all, {{2, 1}}, "y = 0");
  expect_only(moved(good, 2, "3/2", "0"), W, {W, H}, {{2, 3}}, "x = 2");
  CHECK(check(moved(good, 0, "1/2", "2"), {W}).ok());
  Document rooted = good;
  rooted.parameters.root = {4, 0};
  expect_only(rooted, P4, all, {{0, 4}});
}

TEST_CASE("H and area bound the height", "[checkers]") {
  // c = 800, so a column of n vertices, for which d = n, is too high from n = 640001 on.
  const auto column = [](Vertex n) {
    Points points;
    for (Vertex v = 0; v < n; ++v) points.push_back({0, v});
    return drawing_of({n, {}}, std::move(points));
  };
  CHECK(check(column(640'000), {H}).ok());
  Document high = column(640'001);
  CHECK(check(high, {H}).violations.at(0).vertices == Vertices{0, 640'000});
  high.order.reset();  // Then d may be as large as 2n - 3.
  CHECK(check(high, {H}).ok());
  CHECK(check(drawing_of({2, {}}, {{0, 0}, {1, 799}}), {area}).ok());
  expect_only(drawing_of({2, {}}, {{0, 0}, {1, 800}}), area, {planar, area}, {{0, 1}},
              "height 801 exceeds 800");
}

TEST_CASE("area rejects one line past each bound", "[checkers]") {
  struct Limit {
    const char* bound;
    Point size;
  };
  // A pentagon has n = k = 5 and d = 2.
  for (const auto [bound, size] : {Limit{"theorem2", {5, 2116}},
                                   {"theorem12", {21, 10}},
                                   {"corollary13", {13, 6}},
                                   {"theorem15", {120, 17}},
                                   {"theorem18", {240, 33}},
                                   {"polygon", {10, 10}}}) {
    const auto pentagon = [name = bound](std::int64_t width, std::int64_t height) {
      Document drawing =
          drawing_of(polygon_with(5), {{0, 0}, {1, 0}, {width - 1, 1}, {1, height - 1}, {0, 1}});
      drawing.parameters.bound = name;
      return drawing;
    };
    INFO(bound);
    CHECK(check(pentagon(size.x, size.y), {area}).ok());
    expect_only(pentagon(size.x + 1, size.y), area, {planar, area}, {{0, 2}}, "width");
    expect_only(pentagon(size.x, size.y + 1), area, {planar, area}, {{0, 3}}, "height");
    for (const std::int64_t excess : {0, 1}) {  // --best answers for the product alone.
      Document best = pentagon(size.y + excess, size.x);
      best.parameters.best = "rows";
      CHECK(check(best, {area}).ok() == (excess == 0));
    }
  }
  // From the middle of a path the estimate of d is half the truth, and the exact value decides.
  Document path =
      drawing_of({5, {{3, 1}, {1, 0}, {0, 2}, {2, 4}}}, {{0, 0}, {1, 0}, {2, 1}, {3, 0}, {4, 32}});
  path.parameters.algorithm = "diameter";
  CHECK(check(path, {area}).ok());
  expect_part(check(moved(path, 4, "4", "33"), {area}).violations.at(0).message, "d <= 4");
  Document crossed = square({{0, 2}, {1, 3}});
  crossed.parameters.algorithm = "outerpath";
  CHECK(check(crossed, {area}).violations.at(0).property == planar);
}

TEST_CASE("B.1 to B.3", "[checkers]") {
  const Properties all{outerplanar, B1, B2, B3};
  Document block = drawing_of(polygon_with(5), {{0, 0}, {1, -1}, {2, 0}, {2, 1}, {0, 1}});
  block.parameters.gates = {Edge{0, 4}, Edge{2, 3}};
  CHECK(check(block, all).ok());
  expect_only(moved(block, 3, "2", "2"), B1, all, {{2, 3}, {{2, 3}}});
  expect_only(moved(block, 3, "3", "1"), B1, all, {{2, 3}, {{2, 3}}});
  expect_only(moved(block, 0, "0", "-1"), B1, all, {{0, 4}, {{0, 4}}});
  Document no_gate = block;
  no_gate.graph = Graph(5, {{0, 1}, {1, 2}, {3, 4}, {0, 4}});
  for (const Property property : {B1, B3})
    expect_part(check(no_gate, {property}).violations.at(0).message, "edge");
  expect_only(moved(block, 1, "0", "-1"), B2, all, {{1, 0}, {{0, 4}}});
  expect_only(moved(block, 1, "2", "-1"), B3, all, {{1, 2}, {{2, 3}}});
}

TEST_CASE("T1, T2, S1, S2 and the width and height properties", "[checkers]") {
  Document top = drawing_of({3, {{0, 2}, {1, 2}}}, {{3, 1}, {5, 2}, {0, 0}});
  top.parameters = {Edge{2, 0}, {}, 2, 4, {}, "", "", ""};
  const Properties of_top{T1, T2, width_property, height_property};
  for (const char* x : {"4", "6"}) CHECK(check(moved(top, 1, x, "2"), of_top).ok());
  for (const char* x : {"2", "4"}) CHECK(check(moved(moved(top, 0, x, "1"), 1, "4", "2"), of_top).ok());
  expect_only(moved(top, 0, "5", "1"), T1, of_top, {{2, 0}, {{0, 2}}});
  expect_only(moved(top, 0, "1", "1"), T1, {T1}, {{2, 0}, {{0, 2}}});
  expect_only(moved(top, 0, "4", "2"), T1, {T1}, {{2, 0}, {{0, 2}}});
  expect_only(moved(top, 1, "3", "2"), T2, of_top, {{1}});
  expect_only(moved(top, 1, "8", "2"), T2, of_top, {{1}});
  expect_only(moved(top, 1, "-2", "-1"), T2, of_top, {{1}});
  expect_only(moved(top, 1, "7", "2"), T2, of_top, {{}, {{1, 2}}}, "edge");  // Its ends are inside.
  expect_only(moved(top, 1, "7", "3"), height_property, of_top, {{1, 2}});
  CHECK(check(moved(top, 1, "8", "2"), {width_property}).ok());
  expect_only(moved(top, 1, "9", "2"), width_property, {T1, width_property, height_property}, {{1, 2}});

  Document side = drawing_of(polygon_with(3), {{0, 0}, {5, 2}, {3, 2}});
  side.parameters = {Edge{2, 0}, {}, 3, 4, {1, 2}, "", "", ""};
  const Properties of_side{S1, S2, width_property, height_property};
  CHECK(check(side, of_side).ok());
  expect_only(moved(side, 2, "4", "2"), S1, of_side, {{2, 0}, {{0, 2}}});
  expect_only(moved(side, 1, "1", "1"), S2, of_side, {{1}});
  expect_only(moved(side, 1, "5", "1"), S2, of_side, {{1}});
  expect_only(moved(side, 1, "5", "3"), S2, {S1, S2}, {{1}});
  expect_only(moved(side, 1, "6", "3"), height_property, of_side, {{1, 0}});
  side.parameters.sigma = {2};
  expect_only(side, S1, {S1}, {{2, 0}, {{0, 2}}}, "2 x 1");
  expect_only(moved(side, 2, "2", "2"), S1, {S1}, {{2, 0}, {{0, 2}}});
  for (const std::vector<std::int64_t>& illegal :
       {std::vector<std::int64_t>{3}, {0}, {2, 2}, {1, 3}, {1, 2, 2}}) {
    side.parameters.sigma = illegal;
    expect_part(refusal([&] { check(side, {S1}); }), "sigma must be");
  }
}

TEST_CASE("missing and senseless inputs are named", "[checkers]") {
  Document bare = square();
  bare.order.reset();
  const auto why = [&](Property property) { return refusal([&] { check(bare, {property}); }); };
  expect_part(why(embedding), "outer_order");
  expect_part(why(P1), "--root");
  expect_part(why(B2), "--gates");
  bare.parameters.root = {0, 1};
  expect_part(why(T1), "--slopes");
  bare.parameters.a = 3;
  expect_part(why(T1), "--slopes");
  bare.parameters.b = 2;
  expect_part(why(T2), "a <= b");
  bare.parameters.b = 3;
  expect_part(why(S1), "--sigma");
  bare.parameters.bound = "theorem3";
  expect_part(why(area), "unknown bound");
  bare.parameters.root = {0, 4};
  expect_part(why(grid), "two vertices of the graph");
  bare.coordinates = Coordinates({{0, 0}});
  expect_part(why(grid), "1 point for 4 vertices");
  bare.coordinates.reset();
  expect_part(why(grid), "no coordinates");
  CHECK(property_named("outer-1-planar") == outer_1_planar);
  expect_part(refusal([] { property_named("P5"); }), "there are: grid planar");
  CHECK(default_properties(bare) == Properties{grid, outerplanar, internally_convex});
  CHECK(default_properties(square()).back() == embedding);
}

TEST_CASE("certificates of recognition", "[checkers]") {
  const Graph k4 = polygon_with(4, {{0, 2}, {1, 3}});
  CHECK(check_order(k4, {0, 1, 2, 3}, false).value_or(Violation()).edges == Edges{{0, 2}, {1, 3}});
  CHECK_FALSE(check_order(k4, {0, 1, 2, 3}, true));
  CHECK(
      check_order({6, {{0, 2}, {1, 4}, {3, 5}}}, identity_order(6), true).value_or(Violation()).edges.at(0) ==
      Edge{1, 4});
  CHECK(
      check_order({6, {{0, 3}, {1, 5}, {2, 4}}}, identity_order(6), true).value_or(Violation()).edges.at(0) ==
      Edge{0, 3});
  expect_part(refusal([&] { check_order(k4, {0, 1, 2}, true); }), "leaves out vertex 3");
  expect_part(refusal([&] { check_order(k4, {0, 1, 2, 2}, true); }), "vertex 2 twice");
  expect_part(refusal([&] { check_order(k4, {0, 1, 2, 4}, true); }), "unknown vertex 4");

  const auto fault = [](const Graph& graph, const char* kind, const Edges& edges) {
    return check_subdivision(graph, kind, edges).value_or(Violation()).message;
  };
  const auto own_fault = [&](const char* kind, const Edges& edges) { return fault({9, edges}, kind, edges); };
  const Edges k23{{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}};
  CHECK(own_fault("K4", k4.edges()).empty());
  CHECK(own_fault("K2,3", k23).empty());
  expect_part(own_fault("K5", k23), "kind");
  expect_part(own_fault("K4", k23), "same branch vertices");
  // Four branch vertices with two double paths, which each meets first and second, first and last, or last.
  for (const Edges& doubled : {Edges{{0, 1}, {2, 3}, {0, 4}, {4, 1}, {2, 5}, {5, 3}, {0, 2}, {1, 3}},
                               Edges{{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 4}, {4, 1}, {2, 5}, {5, 3}},
                               Edges{{0, 2}, {1, 3}, {0, 1}, {2, 3}, {0, 4}, {4, 1}, {2, 5}, {5, 3}}}) {
    expect_part(own_fault("K4", doubled), "same branch vertices");
  }
  expect_part(own_fault("K4", {}), "number of branch vertices");
  expect_part(own_fault("K2,3", polygon_with(4, {{0, 2}}).edges()), "no inner vertex");
  expect_part(own_fault("K2,3", {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 4}}),
              "its own branch vertex");
  expect_part(own_fault("K4", {{0, 1}, {0, 2}, {0, 3}, {0, 4}}), "degree above 3");
  expect_part(own_fault("K4", {{0, 1}}), "leaf");
  expect_part(own_fault("K2,3", {{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}, {5, 6}, {6, 7}, {7, 5}}),
              "on no path");
  expect_part(fault(polygon_with(4, {{0, 2}}), "K4", k4.edges()), "not in the graph");
  expect_part(fault(k4, "K4", {{0, 1}, {0, 1}}), "repeated");
  expect_part(fault(k4, "K4", {{0, 4}}), "leaves the graph");
}

TEST_CASE("each algorithm's promises", "[checkers]") {
  const auto promises = [](const Graph& graph, const DrawOptions& options) {
    return promised_properties(draw(embedded(graph), options));
  };
  const Graph k4 = polygon_with(4, {{0, 2}, {1, 3}});
  CHECK(promises(polygon_with(5), {}) == Properties{grid, outerplanar, embedding, internally_convex, P1, P2,
                                                    P2_faces, P3, P4, W, H, height_recurrence, area});
  CHECK(promises(polygon_with(5), {.best = true}) ==
        Properties{grid, outerplanar, embedding, internally_convex, area});
  CHECK(promises(polygon_with(5), {Algorithm::outerpath}) ==
        Properties{grid, outerplanar, embedding, internally_strictly_convex, B1, B2, B3, area});
  CHECK(promises({2, {}}, {Algorithm::diameter}) ==
        Properties{grid, outerplanar, embedding, internally_strictly_convex, T1, T2, area});
  CHECK(promises(polygon_with(5), {Algorithm::polygon}) ==
        Properties{grid, outerplanar, embedding, strictly_convex, area});
  CHECK(promises({3, {{0, 1}, {0, 2}}}, {Algorithm::polygon}) ==
        Properties{grid, outerplanar, embedding, internally_strictly_convex, area});
  CHECK(promises(k4, {.algorithm = Algorithm::polygon, .crossings = true}) ==
        Properties{grid, outer_1_planar, embedding, area});
  CHECK(promises(k4, {.algorithm = Algorithm::diameter, .crossings = true}) ==
        Properties{grid, outer_1_planar, embedding, T1, T2, area});
  CHECK(internal_faces(square({{0, 2}})) == std::vector<Vertices>{{0, 1, 2}, {0, 2, 3}});
  CHECK(internal_faces(square({{0, 2}, {1, 3}})).empty());
  const Planarization kite = planarization(square({{0, 2}, {1, 3}}));
  REQUIRE(kite.crossings.size() == 1);
  CHECK(plain({kite.crossings[0][0], kite.crossings[0][1]}) == Edges{{0, 2}, {1, 3}});
  CHECK(kite.faces.size() == 4);
  for (const Vertices& face : kite.faces)
    CHECK((face.size() == 3 && std::count(face.begin(), face.end(), 4) == 1));
}

TEST_CASE("diameters agree with all searches", "[checkers]") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Graph graph = generate(seed % 2 == 0 ? "connected" : "cactus",
                                 {.n = static_cast<Vertex>(1 + seed / 4), .seed = seed});
    checkers::Distances distances(graph);
    std::int64_t largest = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      largest = std::max<std::int64_t>(largest, distances[distances.search_from(v).back()]);
    CHECK(checkers::diameter(graph) == largest);
    CHECK((checkers::diameter_estimate(graph, 0) <= largest &&
           largest <= 2 * checkers::diameter_estimate(graph, 0)));
  }
  CHECK(checkers::diameter({6, {{0, 1}, {1, 2}, {3, 4}}}) == 5);
  CHECK(checkers::diameter({}) == 0);
}

}  // namespace outerdraw::tests
