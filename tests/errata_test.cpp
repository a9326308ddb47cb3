// Each entry of docs/errata.md: its counterexample, and that no smaller one exists.
#include "checkers/distances.hpp"
#include "properties/audit/trial.hpp"
#include "reference/theorem12/lemma10_gate_face.hpp"
#include "reference/theorem15/face_walk.hpp"
#include "reference/theorem2/theorem2.hpp"
#include "tests/claims.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

std::string failure_of(const Graph& graph, Algorithm algorithm, Erratum erratum) {
  static const properties::Trial trial(tests::claims_without_coq(), {.audits_steps = false});
  const auto domain =
      algorithm == Algorithm::convex ? properties::Domain::convex : properties::Domain::diameter;
  properties::Tally tally;
  const properties::Breaches failures =
      trial.run(embedded(graph), domain, {.algorithm = algorithm, .as_printed = erratum}, tally);
  return failures.empty() ? "" : failures.front().message();
}

/// The fewest vertices of a dissection on which the printed step fails, up to 10; else 0.
Vertex first_failure(Algorithm algorithm, Erratum erratum) {
  bool found = false;
  for (Vertex n = 3; n <= 10; ++n) {
    enumerate(GraphClass::biconnected, n, [&](const Graph& graph) {
      found = !failure_of(graph, algorithm, erratum).empty();
      return !found;
    });
    if (found) return n;
  }
  return 0;
}

}  // namespace

TEST_CASE("each printed step fails, and its repair does not", "[errata]") {
  struct Entry {
    const char* name;
    Algorithm algorithm;
    Graph graph;
    const char* words;
    Vertex smallest;
  };
  const std::vector<Entry> entries{
      {"step3", Algorithm::convex, polygon_with(7, {{1, 5}, {1, 6}, {2, 4}, {2, 5}}), "P4", 7},
      {"step3", Algorithm::convex,
       polygon_with(16, {{1, 10}, {2, 9}, {3, 8}, {4, 6}, {10, 14}, {10, 15}, {11, 13}}),
       "vertex 6 coincides with vertex 12", 7},
      {"last-level", Algorithm::convex, polygon_with(8, {{1, 6}, {1, 7}, {2, 6}, {3, 5}, {3, 6}}),
       "no transition edge", 8},
      {"small-level", Algorithm::convex, polygon_with(24, {{1, 22}, {5, 21}, {8, 19}, {11, 17}}), "Lemma 6",
       0},
      {"side-index", Algorithm::diameter, polygon_with(8, {{0, 4}}), "does not close", 8},
      {"side-sigma", Algorithm::diameter, polygon_with(10, {{0, 6}, {1, 5}}), "does not close", 10},
      {"lone-triangle", Algorithm::diameter, polygon_with(3), "no internal edge", 3},
  };
  for (const Entry& entry : entries) {
    INFO(entry.name);
    expect_part(failure_of(entry.graph, entry.algorithm, erratum_named(entry.name)), entry.words);
    CHECK(failure_of(entry.graph, entry.algorithm, Erratum::repaired).empty());
    CHECK(first_failure(entry.algorithm, erratum_named(entry.name)) == entry.smallest);
  }
}

TEST_CASE("Theorem 15's index as printed skips the first top edge", "[errata]") {
  using Sigma = reference::Sigma<std::int64_t>;
  using Widths = std::vector<std::int64_t>;
  // A face of 7 vertices, with Σ = {1, 2} and top edges of the widths 10 and 20.
  const auto side_widths = [](Erratum as_printed) {
    Widths widths;
    reference::walk_face(
        Point{0, 0}, 7, std::optional(Sigma{1, 2}), [](std::int64_t j) { return 10 * j; }, as_printed,
        [&](std::int64_t, const Point&, const std::optional<Sigma>& sigma) {
          if (sigma) widths.push_back(sigma->first);
        });
    return widths;
  };
  CHECK(side_widths(Erratum::repaired) == Widths{1, 2, 10, 20});
  CHECK(side_widths(Erratum::side_index) == Widths{1, 2, 20, 1});
}

TEST_CASE("Lemma 6 as printed cannot fail below 24 vertices", "[errata]") {
  // small_level() sees only the sizes of the levels, so one graph for each sequence of sizes will do.
  const auto failures = [](Vertex n) {
    int count = 0;
    for (std::vector<Edges> open{{{0, n - 1}}}; !open.empty();) {
      const Edges rungs = std::move(open.back());
      open.pop_back();
      const Edge last = rungs.back();
      for (Vertex end = last.u + 2; end < last.v; ++end)
        open.emplace_back(rungs).push_back({last.u + 1, end});
      const reference::DualTree tree(reference::lay_on_circle(polygon_with(n, rungs), identity_order(n)));
      reference::Node leaf = 0;
      while (tree.edge(leaf) != Edge{last.u, last.u + 1}) ++leaf;
      const reference::Levels levels(tree, reference::DualTree::root, leaf);
      if (levels.k() * levels.k() <= n) continue;
      const reference::Run run{.as_printed = Erratum::small_level};
      count += refusal<ConstructionError>([&] { reference::small_level(tree, levels, run); }).empty() ? 0 : 1;
    }
    return count;
  };
  for (Vertex n = 3; n < 24; ++n) CHECK(failures(n) == 0);
  CHECK(failures(24) > 0);
}

TEST_CASE("Property 1 as printed fails, and P2-faces is what its example lacks", "[errata]") {
  using enum Property;
  Points points{{0, 0}, {1, -1}, {2, -2}, {3, -1}, {4, 0}};
  const Document drawing = drawing_of(polygon_with(5), points);
  CHECK(check(drawing, {outerplanar, embedding, internally_convex, P1, P2, P3, P4, W, H}).ok());
  CHECK(check(drawing, {P2_faces}).violations.at(0).vertices == Vertices{2, 0});
  --points[0].x;
  CHECK(check(drawing_of(polygon_with(5), points), {internally_convex}).violations.at(0).vertices ==
        Vertices{1});
}

TEST_CASE("the inner vertex that Theorem 8 speaks of can have degree 1", "[errata]") {
  using enum Property;
  const Document drawing =
      drawing_of(Graph(4, {{0, 1}, {1, 2}, {0, 2}, {0, 3}}), {{0, 0}, {3, 0}, {0, 3}, {1, 1}});
  CHECK(check(drawing, {planar}).ok());
  CHECK(check(drawing, {outerplanar}).violations.at(0).vertices == Vertices{3});
  CHECK_FALSE(check(drawing, {internally_convex}).ok());
}

TEST_CASE("Properties 2 and 3 are of the lemmas' own polygons, not of all with I.1-I.5 or J.1-J.4",
          "[errata]") {
  const auto is_convex = [](const Points& points) {
    return check(drawing_of(polygon_with(static_cast<Vertex>(points.size())), points),
                 {Property::strictly_convex})
        .ok();
  };
  CHECK(is_convex({{0, 0}, {0, 1}, {1, 3}, {3, 2}, {3, 1}}));
  CHECK_FALSE(is_convex({{0, 0}, {0, 1}, {1, 3}, {3, 2}, {6, 1}}));
  CHECK(is_convex({{0, 0}, {0, 1}, {1, 3}, {3, 2}, {4, 1}, {4, 0}}));
  CHECK_FALSE(is_convex({{0, 0}, {0, 1}, {1, 3}, {3, 2}, {6, 1}, {6, 0}}));
}

TEST_CASE("Lemma 6's repair rounds up, and no further", "[errata]") {
  CHECK((reference::within_rounded_root(5, 24) && reference::within_rounded_root(6, 26)));
  CHECK_FALSE(reference::within_rounded_root(6, 25));
}

TEST_CASE("the printed claims that are off", "[errata]") {
  using reference::draw_gate_face;
  using reference::draw_slanted_face;
  CHECK(draw_slanted_face({0, 1}, 3) == Points{{0, 0}, {0, 1}, {1, 1}});  // I.4 says width 1.
  CHECK(draw_slanted_face({0, 1}, 4) ==
        Points{{0, 0}, {0, 1}, {1, 2}, {2, 1}});  // I.4 says 2; no parallelogram.
  CHECK(draw_gate_face({0, 1}, 3, 4) ==
        Points{{0, 0}, {0, 1}, {2, 1}, {2, 0}});  // J.3 says 2; C_2 is an edge.
  // Lemma 5 bounds the height by k and that of a subgraph; a triangle has k = 1 and no subgraph.
  CHECK(points_of(draw(embedded(polygon_with(3)))) == Points{{0, 1}, {1, 0}, {2, 1}});
  // Lemma 11 puts the gate one unit right of the rest; in a quadrilateral that would be a shift left.
  CHECK(points_of(draw(embedded(polygon_with(4)), {Algorithm::outerpath})) ==
        Points{{0, 0}, {2, 0}, {2, 1}, {0, 1}});
  // Theorem 14 promises diameter 1 for every n, but that is the complete graph.
  CHECK_FALSE(recognize_outerplanar(polygon_with(4, {{0, 2}, {1, 3}})).order);
  expect_part(refusal([] { generate("theorem14", {.n = 4, .d = 1}); }), "diameter 1");
  CHECK(checkers::diameter(generate("theorem14", {.n = 3, .d = 1})) == 1);
}

}  // namespace outerdraw::tests
