// --polish, and the two cliffs that --best had with strictly convex faces.
#include "reference/extensions/polish/pusher.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

/// A ladder with a 4-cycle on each edge of one rail.
Graph ladder_with_ears(Vertex ears) {
  const Vertex n = 4 * ears + 2;
  Edges chords;
  for (Vertex i = 0; i < ears; ++i) chords.insert(chords.end(), {{3 * i, 3 * i + 3}, {3 * i, n - 1 - i}});
  return polygon_with(n, chords);
}

Document polished(const Graph& graph, DrawOptions options, std::uint32_t effort, std::uint64_t seed = 1) {
  options.polish = true;
  options.polishing = {effort, seed};
  return draw(embedded(graph), options);
}

}  // namespace

TEST_CASE("--polish is certified after Corollary 13", "[polish]") {
  for (Vertex seed = 0; seed < 20; ++seed) {  // Corollary 13 leaves faces that the search cannot start from.
    const Graph graph = generate(seed % 2 == 0 ? "outer-1-path" : "outerpath", {.n = 40, .seed = seed});
    const Document drawing = polished(graph, {.algorithm = Algorithm::outerpath, .crossings = true}, 2);
    CHECK(check(drawing, promised_properties(drawing)).ok());
  }
}

TEST_CASE("--polish reaches 2.5n on 100 vertices, and short edges", "[polish]") {
  for (const char* family : {"dissection", "cactus", "outer-1-planar"}) {
    std::vector<std::int64_t> areas;
    for (std::uint64_t seed = 1; seed <= 3; ++seed)
      areas.push_back(area_of(polished(generate(family, {.n = 100, .seed = seed}), {.crossings = true}, 40)));
    std::ranges::sort(areas);
    CHECK(areas[1] <= 250);
  }
  const Graph graph = generate("dissection", {.n = 100});
  const Points at = points_of(polished(graph, {}, 40));
  std::int64_t length = 0;
  for (const auto [u, v] : graph.edges()) length += reference::edge_length(at[u], at[v]);
  CHECK(10 * length <= 14 * reference::cost_unit * std::ssize(graph.edges()));
}

TEST_CASE("--polish follows its seed, and says how it goes", "[polish]") {
  const Graph graph = generate("connected", {.n = 12});
  const Points first = points_of(polished(graph, {Algorithm::strict}, 5));
  CHECK(first != points_of(polished(graph, {Algorithm::strict}, 5, 2)));

  struct Listener : PolishListener {
    void on_progress(unsigned percent) override { progress.push_back(percent); }
    void on_too_large() override { is_too_large = true; }
    std::vector<unsigned> progress;
    bool is_too_large = false;
  } listener;
  const DrawOptions options{.polish = true, .polishing = {.effort = 1, .listener = &listener}};
  draw(embedded(graph), options);
  CHECK((std::ranges::is_sorted(listener.progress) && listener.progress.back() == 100 &&
         !listener.is_too_large));
  const Document large = embedded(generate("tree", {.n = 2000}));
  CHECK(points_of(draw(large, options)) == points_of(draw(large, {.best = true})));
  CHECK(listener.is_too_large);
  expect_part(refusal([&] { polished(graph, {Algorithm::polygon}, 1); }), "convex position");
  expect_part(refusal([&] { polished(graph, {}, 0); }), "effort");
}

TEST_CASE("strict --best finds the middle of a long graph, and packs components", "[polish]") {
  for (const Vertex ears : {250U, 1000U, 1001U, 16'000U}) {
    const Graph graph = shuffled(ladder_with_ears(ears), ears).graph;
    CHECK(area_of(draw({graph}, {.algorithm = Algorithm::strict, .best = true})) <=
          std::int64_t{6} * graph.vertex_count());
  }
  const Graph beside_lone_vertices(1020, polygon_with(20).edges());
  CHECK(area_of(draw(embedded(beside_lone_vertices), {.algorithm = Algorithm::strict, .best = true})) <=
        1300);
}

}  // namespace outerdraw::tests
