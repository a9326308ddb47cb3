// The paper's constructions, with every step audited.
#include <outerdraw/rapidcheck.hpp>

#include "audit/auditor.hpp"
#include "audit/trial.hpp"
#include "exact.hpp"
#include "support.hpp"
#include "theorem2/theorem2.hpp"

namespace outerdraw::tests {
namespace {

using properties::Tally;

class Recorder : public Observer {
 public:
  void on_step(const Step& step) override { steps.push_back(step); }
  std::vector<Step> steps;
};

std::vector<Step> steps_of(const Graph& graph, DrawOptions options) {
  Recorder recorder;
  options.observer = &recorder;
  draw(embedded(graph), options);
  return recorder.steps;
}

/// Whether some invariant whose name has these words fails on these steps.
bool breaks(const std::vector<Step>& steps, std::string_view words) {
  properties::Auditor auditor;
  for (const Step& step : steps) {
    for (const properties::Invariant& invariant : auditor.audit(step).invariants) {
      if (!invariant.holds && invariant.name.find(words) != std::string::npos) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE("every family passes every audit, and every branch is reached", "[invariants]") {
  Tally tally;
  for (const Family& family : families()) {
    for (Vertex round = 0; round < (family.name == "turns" ? 6 : 1); ++round) {
      CHECK(rc::check(std::string(family.name), [&] {
        const Graph graph = *graphs_of(family.name, 1 + round % 3);
        RC_ASSERT(properties::try_literal(graph, tally) == "");
        RC_ASSERT(properties::try_recognition(graph, round) == "");
      }));
    }
  }
  CHECK(tally.unreached_branches() == std::vector<std::string_view>());
  CHECK(tally.branches.size() == properties::all_branches().size());
}

TEST_CASE("every small embedded graph passes every audit", "[invariants]") {
  Tally tally;
  for (const auto& [graph_class, largest] :
       {std::pair(GraphClass::outer_1_planar, 5U), {GraphClass::biconnected, 8U}}) {
    for (Vertex n = 0; n <= largest; ++n) {
      enumerate(graph_class, n, [&](const Graph& graph) {
        REQUIRE(properties::try_literal(graph, tally).empty());
        return true;
      });
    }
  }
  CHECK(tally.graphs == 748 + 1160);
}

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

TEST_CASE("every dissection to 10 vertices is drawn from every root", "[all-roots]") {
  Tally tally;
  for (Vertex n = 3; n <= 10; ++n) {
    enumerate(GraphClass::biconnected, n, [&](const Graph& graph) {
      for (Vertex u = 0; u < n; ++u) {
        const std::string failure =
            properties::try_drawing(embedded(graph), {.root = Edge{u, (u + n - 1) % n}}, true, tally) +
            properties::try_drawing(embedded(graph), {Algorithm::diameter, Edge{u, (u + 1) % n}}, false,
                                    tally);
        if (!failure.empty()) FAIL(failure);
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

TEST_CASE("the audits reject steps that were tampered with", "[constructions]") {
  const auto tampered = [](const Graph& graph, const DrawOptions& options, std::string_view name,
                           const std::function<void(Step&)>& change) {
    std::vector<Step> steps = steps_of(graph, options);
    CHECK_FALSE(breaks(steps, ""));
    change(*std::find_if(steps.rbegin(), steps.rend(), [&](const Step& step) { return step.name == name; }));
    return steps;
  };
  const auto stretch = [](Step& step) {
    for (Point& p : step.points) p = {2 * p.x, 9 * p.y};
  };
  const auto restore = [](Step& step) {
    step.edges.insert(step.edges.end(), step.marks["removed"].begin(), step.marks["removed"].end());
    step.edges = reference::on_circle(step.vertices, step.edges).edges;
  };
  const Graph strip = generate("strip", {.n = 30});
  CHECK(breaks(tampered(generate("balanced", {.n = 17}), {}, "path",
                        [](Step& step) { step.marks["path"].back() = {1, 2}; }),
               "π ends"));
  CHECK(breaks(tampered(generate("fan", {.n = 900}), {}, "path",
                        [](Step& step) { step.marks["path"].back() = {898, 899}; }),
               "Theorem 3"));
  CHECK(breaks(tampered(strip, {}, "levels", [](Step& step) { step.values["t"] = 7; }), "Lemma 6: 2 <= t"));
  CHECK(breaks(tampered(strip, {}, "case2", stretch), "Lemma 7"));
  CHECK(breaks(tampered(polygon_with(5), {}, "case1", stretch), "Lemma 5"));
  CHECK(breaks(tampered(strip, {}, "case2-step1", stretch), "upright"));
  CHECK(breaks(tampered(polygon_with(5), {}, "case1", [](Step& step) { step.points[2].y += 2; }),
               "Property 1"));
  const Graph fan = generate("fan", {.n = 9});
  for (const char* name : {"I.1", "I.2", "I.4", "I.5"})
    CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "slanted-face", stretch), name));
  for (const char* name : {"J.1", "J.2", "J.3", "J.4"})
    CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "gate-face", stretch), name));
  CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "block", stretch), "B1"));
  CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "fans",
                        [](Step& step) { step.marks["gate"].push_back(step.marks["gate"].back()); }),
               "gates"));
  CHECK(breaks(tampered(polygon_with(4), {Algorithm::diameter}, "top-even", stretch), "height-property"));
  CHECK(breaks(tampered(fan, {Algorithm::diameter}, "no-triangles", restore), "at least 4 vertices"));
  CHECK(breaks(tampered(polygon_with(40), {Algorithm::diameter}, "no-triangles",
                        [](Step& step) { step.marks["removed"] = generate("star", {.n = 40}).edges(); }),
               "diameter"));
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
  expect_part(bad({}, {.algorithm = Algorithm::convex, .crossings = true}), "--crossings");
  expect_part(bad({}, {.best = true, .as_printed = Erratum::step3}), "--best");
  CHECK(algorithm_named("strict") == Algorithm::strict);
}

}  // namespace outerdraw::tests
