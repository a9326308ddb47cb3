// What the C++ hands to the proved checker, and the crossings that a report counts. `./run prove` tests the
// certificates against the checker itself.
#include "checkers/certificate.hpp"

#include "checkers/host.hpp"
#include "graph/random.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using checkers::Goodness;
using checkers::make_certificate;
using enum Property;

Document rectangle(Edges diagonals = {}) {
  return drawing_of(polygon_with(4, std::move(diagonals)), {{0, 0}, {2, 0}, {2, 1}, {0, 1}});
}

Document dented() { return drawing_of(polygon_with(4), {{0, 0}, {4, 0}, {1, 1}, {0, 4}}); }

std::string why_no_certificate(const Document& drawing) {
  return refusal<checkers::NoCertificate>([&] { make_certificate(drawing, {outer_1_planar}); });
}

std::uint64_t crossings_of_all_pairs(const Edges& edges, const Points& at) {
  const auto separates = [&](Edge e, Edge f) {
    const auto side = [&](Point p) {
      return (at[e.v].x - at[e.u].x) * (p.y - at[e.u].y) - (at[e.v].y - at[e.u].y) * (p.x - at[e.u].x);
    };
    return side(at[f.u]) * side(at[f.v]) < 0;
  };
  std::uint64_t twice = 0;
  for (const Edge e : edges) {
    for (const Edge f : edges) twice += separates(e, f) && separates(f, e) ? 1 : 0;
  }
  return twice / 2;
}

DrawnCrossings counted(const Document& drawing) {
  return check(drawing, {planar}, {.counts_crossings = true}).crossings.value_or(DrawnCrossings());
}

}  // namespace

TEST_CASE("a rectangle is handed over as the manual says", "[checkers]") {
  const checkers::Certificate made = make_certificate(rectangle(), {internally_convex});
  CHECK(made.text == "outerdraw-certificate 1 4 4\n- - 2 1\n0 - 3\n- 2 3\n- -\n");
  CHECK(made.order == Order{1, 2, 3, 0});
  CHECK(checkers::numbered_lines(rectangle(), made.order) ==
        "0 2 0\n1 2 1\n2 0 1\n3 0 0\n0 3\n0 1\n1 2\n2 3\n");
}

TEST_CASE("the claim is the one that covers the required properties", "[checkers]") {
  CHECK(make_certificate(rectangle(), {strictly_convex}).claim == Goodness::strictly_good);
  CHECK(make_certificate(dented(), {convex}).claim == Goodness::good);
  CHECK(make_certificate(rectangle(), {outer_1_planar, planar}).claim == Goodness::good);
  CHECK(make_certificate(drawing_of(polygon_with(4), {{0, 0}, {1, 0}, {2, 0}, {0, 1}}), {grid}).claim ==
        Goodness::good);
  CHECK(make_certificate(rectangle(), {outer_1_planar}).claim == Goodness::good_with_crossings);
  CHECK(make_certificate(dented(), {planar}).claim == Goodness::good_without_crossings);
  CHECK(make_certificate(rectangle({{0, 2}, {1, 3}}), {grid}).claim == Goodness::good_with_crossings);
}

TEST_CASE("each claim has its flag, its answer and the properties that follow", "[checkers]") {
  const auto expect = [](Goodness claim, const std::string& last_word, const std::string& answer,
                         const Properties& more) {
    CHECK(checkers::arguments_to_prove(claim).back() == last_word);
    CHECK(checkers::acceptance(claim, rectangle()) == answer + ", width 3, height 2");
    for (const Property each : {grid, outer_1_planar, embedding}) CHECK(checkers::follows(each, claim));
    for (const Property each :
         {planar, outerplanar, internally_convex, internally_strictly_convex, convex, P1})
      CHECK(checkers::follows(each, claim) == (std::ranges::count(more, each) > 0));
  };
  expect(Goodness::good, "-", "good", {planar, outerplanar, internally_convex});
  expect(Goodness::strictly_good, "--strict", "strictly good",
         {planar, outerplanar, internally_convex, internally_strictly_convex});
  expect(Goodness::good_with_crossings, "--crossings", "good with crossings", {});
  expect(Goodness::good_without_crossings, "--planar", "good without crossings", {planar, outerplanar});
}

TEST_CASE("a drawing without a certificate is told why", "[checkers]") {
  expect_part(why_no_certificate(drawing_of({0, {}}, {})), "no vertex");
  expect_part(why_no_certificate(read(R"({"nodes": [{"x": 0.5, "y": 0}], "edges": []})")), "integer");
  expect_part(why_no_certificate(drawing_of({2, {}}, {{0, 0}, {0, 0}})), "not 1-planar");
  const Points triangle_and_centre{{0, 0}, {3, 0}, {0, 3}, {1, 1}};
  expect_part(why_no_certificate(drawing_of({4, {{0, 1}, {1, 2}, {2, 0}}}, triangle_and_centre)),
              "not outerplanar");
  CHECK(why_no_certificate(drawing_of({1, {}}, {{0, 0}})).empty());
}

TEST_CASE("a host keeps the frame, and has only strictly convex faces", "[checkers]") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Graph graph = generate(seed % 2 == 0 ? "outer-1-planar" : "outerplanar", {.n = 16, .seed = seed});
    const Document drawing = draw(embedded(graph), {.crossings = seed % 2 == 0, .best = seed % 4 < 2});
    const Coordinates at(points_of(drawing));
    const Graph frame = checkers::drawn_frame(checkers::arrange(graph, at));
    const Graph host =
        checkers::with_strictly_convex_faces(checkers::arrange(frame, at, checkers::Recorded::nearest), at);
    INFO("seed " << seed);
    CHECK(check(drawing_of(host, at.points()), {outerplanar, internally_strictly_convex}).ok());
    CHECK(std::ranges::includes(plain(host.edges()), plain(frame.edges())));

    Document reordered = drawing;
    reordered.order = make_certificate(drawing, {outer_1_planar}).order;
    CHECK(check(reordered, {embedding}).ok());
  }
}

TEST_CASE("the crossings that a report counts are those of all pairs", "[checkers]") {
  Random random(1);
  for (Vertex n = 3; n < 300; ++n) {
    const Graph graph = generate("dissection", {.n = 3 + n % 12, .seed = n});
    Points at(graph.vertex_count());
    for (Point& point : at) point = {random.below(7), random.below(7)};
    const DrawnCrossings found = counted(drawing_of(graph, at));
    CHECK(found.count == crossings_of_all_pairs(graph.edges(), at));
    CHECK(found.pairs.size() == found.count);
    CHECK(found.is_complete);
  }
  CHECK(counted(rectangle({{0, 2}, {1, 3}})).summary() == "1 crossing");
}

TEST_CASE("a count of crossings lists only so many, and says when it gave up", "[checkers]") {
  // Each two of these segments cross.
  const auto pencil = [](Vertex segments) {
    Edges edges;
    Points at;
    for (Vertex i = 0; i < segments; ++i) {
      edges.push_back({2 * i, 2 * i + 1});
      at.insert(at.end(), {{0, i}, {1, -std::int64_t{i}}});
    }
    return drawing_of({at.size(), edges}, at);
  };
  const DrawnCrossings found = counted(pencil(200));
  CHECK(found.summary() == "19900 crossings");
  CHECK(found.pairs.size() == DrawnCrossings::max_pairs);

  Document off_the_grid = pencil(1001);
  Coordinates at(points_of(off_the_grid));
  at.set(0, "0.5", "0");
  off_the_grid.coordinates = at;
  expect_part(counted(off_the_grid).summary(), "at least ");
}

}  // namespace outerdraw::tests
