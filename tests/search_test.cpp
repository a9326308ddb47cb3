// The climber, the words that it climbs on, the plain verdicts, and users' own claims.
#include <outerdraw/search.hpp>
#include <set>

#include "properties/audit/trial.hpp"
#include "properties/generators/hard_cases.hpp"
#include "properties/generators/logarithm.hpp"
#include "properties/generators/word.hpp"
#include "properties/oracles/plain_verdicts.hpp"
#include "properties/search/climber.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {

TEST_CASE("a graph's word stands for that graph", "[search]") {
  for (const Family& family : families()) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      const Graph graph = generate(family.name, {.n = 6 + static_cast<Vertex>(seed), .seed = seed});
      CHECK(properties::Language(GraphClass::outer_1_planar, {}).graph_of(properties::word_of(graph)) ==
            graph);
    }
  }
}

TEST_CASE("a climb stays within its class, its size and its k", "[search]") {
  for (const Family& family : families()) {
    for (const std::optional<Vertex> k : {std::optional<Vertex>(), std::optional(4U)}) {
      if (k && !family.takes_k) continue;
      std::size_t graphs = 0;
      bool are_right = true;
      properties::climb({family, 40, k, 1, 60'000}, [&](const Graph& graph) {
        ++graphs;
        are_right = are_right && graph.vertex_count() <= 40 && belongs(graph, family.graph_class) &&
                    (!k || largest_face(graph) <= *k);
        return std::ssize(graph.edges()) % 17;
      });
      INFO(family.name);
      CHECK((are_right && graphs > 200));
    }
  }
}

TEST_CASE("the largest face is that of a drawing, and -k bounds it", "[search]") {
  for (const Family& family : families()) {
    for (Vertex k = 3; family.takes_k && k < 7; ++k) {
      const Graph graph = generate(family.name, {.n = 90, .k = k, .seed = k});
      std::size_t largest = 0;
      for (const std::vector<Vertex>& face : internal_faces(draw(embedded(graph))))
        largest = std::max(largest, face.size());
      INFO(family.name);
      CHECK((belongs(graph, family.graph_class) && largest <= k && largest_face(graph) == largest));
    }
  }
  CHECK(largest_face(generate("dissection", {.n = 90, .k = 5})) == 5);
}

TEST_CASE("logarithms in integers", "[search]") {
  using properties::log2_1024;
  CHECK(std::array{log2_1024(1), log2_1024(2), log2_1024(10), log2_1024(UINT64_MAX)} ==
        std::array<std::int64_t, 4>{0, 1024, 3401, 65535});
}

TEST_CASE("drawings at the boundary of each property fall on both of its sides, and the verdicts agree",
          "[search]") {
  const properties::Trial trial(properties::claims_named({"definitions"}));
  for (std::size_t i = 0; i < properties::verdict_count; ++i) {
    const auto property = static_cast<Property>(i);
    std::map<std::optional<bool>, int> sides;
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
      Random random(seed, i);
      const Document drawing = properties::drawing_at_boundary(property, random);
      ++sides[properties::PlainVerdicts(drawing).holds(property)];
      for (const properties::Breach& breach : trial.run({properties::CaseKind::any_drawing, drawing}))
        FAIL(breach.message());
    }
    INFO(property_name(property));
    CHECK((sides[true] >= 20 && sides[false] >= 20));
  }
}

TEST_CASE("a user's conjecture falls on a least graph, and a true one stands", "[search]") {
  const auto height = [](const Graph& graph) {
    return properties::size_of(points_of(draw(embedded(graph)))).y;
  };
  const auto is_low = [&](const Graph& graph) {
    return height(graph) * height(graph) <= 4 * std::int64_t{graph.vertex_count()};
  };
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const Graph found =
        find_counterexample(is_low, {}, {.seed = seed}).value_or(generate("cycle", {.n = 99}));
    CHECK((found.vertex_count() <= 20 && !is_low(found)));
  }
  CHECK_FALSE(find_counterexample([&](const Graph& graph) {
                return height(graph) <= graph.vertex_count();
              }).has_value());
  CHECK(height(worst([&](const Graph& graph) { return static_cast<double>(height(graph)); })) >= 28);
}

TEST_CASE("a function that throws loses no finding", "[search]") {
  std::optional<Graph> first;
  const auto claim = [&](const Graph& graph) {
    if (first) throw std::range_error("no more");
    if (graph.vertex_count() > 30) first = graph;
    return !first;
  };
  try {
    find_counterexample(claim);
    FAIL("nothing was thrown");
  } catch (const CallbackError& error) {
    CHECK((first && error.found() == first));
    CHECK_THROWS_AS(error.rethrow_nested(), std::range_error);
  }
}

TEST_CASE("on a large graph, a sample of the steps is checked", "[search]") {
  const properties::Trial trial(properties::claims_named({"theorem15", "theorem2"}));
  for (const char* family : {"star", "cycle", "dissection"}) {
    properties::Tally tally;
    CHECK(trial.run({.document = embedded(generate(family, {.n = 20'000}))}, tally).empty());
    CHECK((tally.steps > 2 && tally.steps < 2000));
  }
}

TEST_CASE("the sample has the large steps too", "[search]") {
  const properties::Trial trial(properties::claims_named({"theorem3"}));
  properties::Tally tally;
  for (Vertex n = 30'000; n < 30'008; ++n)  // A cycle has one path, which is chosen on the whole graph.
    CHECK(trial.run({.document = embedded(generate("cycle", {.n = n}))}, tally).empty());
  CHECK(tally.claims[properties::claim_named("theorem3")].graphs > 1);
}

}  // namespace outerdraw::tests
