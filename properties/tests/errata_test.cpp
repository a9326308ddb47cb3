// Each entry of docs/errata.md: its counterexample, and that no smaller one exists.
#include "audit/trial.hpp"
#include "distances.hpp"
#include "support.hpp"
#include "theorem12/lemma10_gate_face.hpp"
#include "theorem2/formulas.hpp"

namespace outerdraw::tests {
namespace {

std::string failure_of(const Graph& graph, Algorithm algorithm, Erratum erratum) {
  properties::Tally tally;
  return properties::try_drawing(embedded(graph), {.algorithm = algorithm, .as_printed = erratum}, false,
                                 tally);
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
      {"side-sigma", Algorithm::diameter, polygon_with(7, {{0, 3}}), "no legal Sigma", 7},
      {"lone-triangle", Algorithm::diameter, polygon_with(3), "no internal edge", 3},
  };
  for (const Entry& entry : entries) {
    INFO(entry.name);
    expect_part(failure_of(entry.graph, entry.algorithm, erratum_named(entry.name)), entry.words);
    CHECK(failure_of(entry.graph, entry.algorithm, Erratum::repaired).empty());
    CHECK(first_failure(entry.algorithm, erratum_named(entry.name)) == entry.smallest);
  }
}

TEST_CASE("Lemma 6 as printed cannot fail below 24 vertices", "[errata]") {
  // It needs r = ⌊√n⌋ levels of r + 1 vertices, beside u, v and the two ends of e*_1.
  for (Vertex n = 3, r = 1; n <= 24; ++n, r += (r + 1) * (r + 1) <= n ? 1 : 0)
    CHECK((r * (r + 1) + 4 <= n) == (n == 24));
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
