// The paper's constructions, by example.
#include "graph/exact.hpp"
#include "properties/audit/trial.hpp"
#include "reference/theorem2/theorem2.hpp"
#include "tests/claims.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {

TEST_CASE("a step lists its vertices along the order, and cites Lemma 6 where it turns", "[constructions]") {
  for (Vertex seed = 0; seed < 40; ++seed) {
    for (const auto& [family, algorithm] : {std::pair("turns", Algorithm::convex),
                                            {"outerpath", Algorithm::outerpath},
                                            {"dissection", Algorithm::diameter}}) {
      const Vertex n = 10 + 2 * seed;
      for (Step& step : steps_of(generate(family, {.n = n, .seed = seed}), {algorithm})) {
        INFO(step.name);
        if (step.name == "levels") CHECK((step.statement == "Lemma 6") == step.values.contains("t"));
        std::erase(step.vertices, n);
        // A lemma's face is reported before it is flipped.
        if (step.name.ends_with("-face") && step.values["flipped"] == 1) std::ranges::reverse(step.vertices);
        std::ranges::rotate(step.vertices, std::ranges::min_element(step.vertices));
        CHECK(std::ranges::is_sorted(step.vertices));
      }
    }
  }
}

TEST_CASE("an observer is told the size of a nested step, and may decline it", "[constructions]") {
  struct Chooser : Observer {
    bool wants_nested_step(Vertex vertex_count) override {
      const bool is_wanted = vertex_count % 2 == 0;
      if (is_wanted) announced = vertex_count;
      declined += is_wanted ? 0 : 1;
      return is_wanted;
    }
    void on_step(const Step& step) override {
      if (announced != none) CHECK(step.vertices.size() == announced);
      announced = none;
      ++heard;
    }
    Vertex announced = none;
    std::size_t heard = 0;
    std::size_t declined = 0;
  };
  const Graph graph = generate("dissection", {.n = 200, .seed = 1});
  for (const Algorithm algorithm : {Algorithm::convex, Algorithm::diameter}) {
    Chooser chooser;
    DrawOptions options{algorithm};
    options.observer = &chooser;
    CHECK(points_of(draw(embedded(graph), options)) == points_of(draw(embedded(graph), {algorithm})));
    CHECK(chooser.declined > 0);
    CHECK(chooser.heard + chooser.declined == steps_of(graph, {algorithm}).size());
  }
}

TEST_CASE("every dissection to 10 vertices is drawn from every root", "[all-roots]") {
  using properties::Domain;
  const properties::Trial audited(tests::claims_without_coq());
  const properties::Trial results_only(tests::claims_without_coq(), {.audits_steps = false});
  properties::Tally tally;
  for (Vertex n = 3; n <= 10; ++n) {
    enumerate(GraphClass::biconnected, n, [&](const Graph& graph) {
      const Document given = embedded(graph);
      for (Vertex u = 0; u < n; ++u) {
        for (const properties::Breaches& failures :
             {audited.run(given, Domain::convex, {.root = Edge{u, (u + n - 1) % n}}, tally),
              results_only.run(given, Domain::diameter, {Algorithm::diameter, Edge{u, (u + 1) % n}},
                               tally)}) {
          if (!failures.empty()) FAIL(failures.front().message());
        }
      }
      return true;
    });
  }
  CHECK(tally.drawings ==
        std::uint64_t{2} * (3 * 1 + 4 * 3 + 5 * 11 + 6 * 45 + 7 * 197 + 8 * 903 + 9 * 4279 + 10 * 20793));
}

TEST_CASE("small drawings are those that the paper's formulas give", "[constructions]") {
  const auto points = [](const Graph& graph, Algorithm algorithm) {
    return points_of(draw(embedded(graph), {algorithm}));
  };
  CHECK(points(polygon_with(5, {{1, 3}}), Algorithm::convex) ==
        Points{{0, 2}, {1, 1}, {2, 0}, {3, 1}, {4, 2}});
  // Case 2 at t = 2: (2, 4) stands upright, with 3 to its right.
  CHECK(points(polygon_with(7, {{1, 5}, {1, 6}, {2, 4}, {2, 5}}), Algorithm::convex) ==
        Points{{0, 3}, {1, 2}, {3, 0}, {4, 1}, {3, 1}, {2, 2}, {5, 3}});
  // Lemma 10 with h = 6 and i = 4: M = 2.
  CHECK(points(polygon_with(6), Algorithm::outerpath) ==
        Points{{0, 0}, {1, -1}, {3, 0}, {3, 1}, {1, 2}, {0, 1}});
  // Top drawings: s = 1, 2 for k = 4, and s = 1, 2, 3 for k = 5.
  CHECK(points(polygon_with(4), Algorithm::diameter) == Points{{2, 1}, {3, 2}, {1, 1}, {0, 0}});
  CHECK(points(polygon_with(5), Algorithm::diameter) == Points{{3, 1}, {6, 3}, {3, 2}, {1, 1}, {0, 0}});
  CHECK(points(polygon_with(8), Algorithm::polygon) ==
        Points{{1, 0}, {2, 0}, {3, 1}, {3, 2}, {2, 3}, {1, 3}, {0, 2}, {0, 1}});
  CHECK(points({2, {{0, 1}}}, Algorithm::outerpath) == Points{{0, 0}, {0, 1}});
  const Document block = draw(embedded(polygon_with(6)), {Algorithm::outerpath});
  CHECK(check(block, {Property::B1, Property::B2, Property::B3}).ok());
}

TEST_CASE("Theorem 3's path is the leftmost of least cost, by exact powers", "[constructions]") {
  for (const std::uint32_t size : {0U, 1U, 2U, 3U, 1000U, 33'554'432U, 39'999'997U}) {
    const Integer power = reference::scaled_power(size);
    const Integer exact = pow(Integer(size), 12) << 800U;
    CHECK((pow(power, 25) <= exact && exact < pow(power + 1, 25)));
  }
  for (Vertex seed = 0; seed < 300; ++seed) {
    const Graph graph =
        generate(std::array{"dissection", "spine", "turns"}.at(seed % 3), {.n = 3 + seed / 2, .seed = seed});
    const reference::DualTree tree(reference::lay_on_circle(graph, identity_order(graph.vertex_count())));
    std::pair<std::uint64_t, reference::Node> best{UINT64_MAX, 0};
    for (reference::Node leaf = 0; leaf < tree.node_count(); ++leaf) {
      std::array<std::uint32_t, 2> largest{};
      for (reference::Node other = 0; other < tree.node_count(); ++other) {
        if (!tree.contains(other, leaf))
          largest.at(other < leaf ? 0 : 1) = std::max(largest.at(other < leaf ? 0 : 1), tree.size(other));
      }
      if (tree.is_leaf(leaf))
        best =
            std::min(best, {reference::scaled_power(largest[0]) + reference::scaled_power(largest[1]), leaf});
    }
    CHECK(reference::choose_path(tree, 0).leaf == best.second);
  }
}

TEST_CASE("strict is the smaller of those that apply", "[constructions]") {
  std::map<std::string, int> winners;
  for (Vertex seed = 0; seed < 100; ++seed) {
    const Document graph =
        embedded(generate(seed % 2 == 0 ? "outerpath" : "fan", {.n = 3 + seed / 2, .seed = seed}));
    const Document strict = draw(graph, {Algorithm::strict});
    CHECK(area_of(strict) == std::min(area_of(draw(graph, {Algorithm::outerpath})),
                                      area_of(draw(graph, {Algorithm::diameter}))));
    CHECK(steps_of(graph.graph, {Algorithm::strict}).front().name ==
          (strict.parameters.algorithm == "outerpath" ? "fans" : "augmentation"));
    ++winners[strict.parameters.algorithm];
  }
  CHECK(winners.size() == 2);
  CHECK(draw(embedded(generate("balanced", {.n = 9})), {Algorithm::strict}).parameters.bound == "theorem15");
  CHECK(draw(embedded(generate("strip", {.n = 30})), {.crossings = true}).parameters.bound == "theorem12");
  CHECK(draw(embedded(generate("outer-1-path", {.n = 30})), {.crossings = true}).parameters.bound ==
        "corollary13");
  CHECK(draw({}, {Algorithm::polygon}).parameters.algorithm == "polygon");
}

TEST_CASE("refusals name their cause", "[constructions]") {
  const Graph k4 = polygon_with(4, {{0, 2}, {1, 3}});
  const Graph k5 = polygon_with(5, {{0, 2}, {1, 3}, {2, 4}, {3, 0}, {4, 1}});
  const auto bad = [](const Document& graph, const DrawOptions& options) {
    return refusal([&] { draw(graph, options); });
  };
  const auto no = [](const Document& graph, const DrawOptions& options) {
    return refusal<NotDrawable>([&] { draw(graph, options); });
  };
  expect_part(bad(embedded(k4), {}), "edges (0, 2) and (1, 3) cross; --crossings draws it");
  expect_part(bad(embedded({6, {{0, 3}, {1, 5}, {2, 4}}}), {.crossings = true}),
              "edge (0, 3) is crossed by both (1, 5) and (2, 4)");
  expect_part(bad(embedded({6, {{0, 3}, {1, 2}, {0, 4}, {2, 5}}}), {.crossings = true}),
              "edge (2, 5) is crossed by both (0, 3) and (0, 4)");
  expect_part(no({k4}, {}), "subdivision of K4");
  expect_part(no({k4}, {}), "--crossings draws it");
  CHECK(no({k5}, {}).find("--crossings") == std::string::npos);
  expect_part(no({k5}, {.crossings = true}), "not outer-1-planar");
  CHECK(no({k4}, {.crossings = true}).empty());
  expect_part(no(embedded(polygon_with(6, {{0, 2}, {2, 4}, {4, 0}})), {Algorithm::outerpath}),
              "three neighbours, across (0, 4), (0, 2) and (2, 4); -a diameter");
  expect_part(no(embedded(generate("path", {.n = 4})), {Algorithm::outerpath}), "lacks the edge (0, 3)");
  expect_part(no(embedded({5, k4.edges()}), {.algorithm = Algorithm::outerpath, .crossings = true}),
              "outer frame");
  expect_part(bad(embedded(polygon_with(5)), {.root = Edge{0, 2}}), "next to each other");
  expect_part(bad(embedded(polygon_with(5)), {.root = Edge{0, 5}}), "two different vertices");
  expect_part(bad(embedded(polygon_with(5)), {.root = Edge{1, 1}}), "two different vertices");
  expect_part(bad(embedded(polygon_with(6, {{1, 4}})), {Algorithm::outerpath, Edge{0, 5}}), "end face");
  CHECK(draw(embedded(polygon_with(6, {{1, 4}})), {Algorithm::outerpath, Edge{4, 3}}).parameters.root ==
        Edge{4, 3});
  CHECK(draw(embedded(polygon_with(5)), {.root = Edge{1, 2}}).parameters.root == Edge{2, 1});
  CHECK(draw({generate("star", {.n = 5})}, {Algorithm::diameter, Edge{1, 3}}).parameters.root == Edge{1, 3});
  expect_part(bad({}, {.algorithm = Algorithm::convex, .crossings = true}), "any algorithm but convex");
  expect_part(bad({}, {.best = true, .as_printed = Erratum::step3}), "--best");
  CHECK(algorithm_named("strict") == Algorithm::strict);
}

}  // namespace outerdraw::tests
