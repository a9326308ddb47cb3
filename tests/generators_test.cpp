#include <outerdraw/decode.hpp>
#include <outerdraw/rapidcheck.hpp>
#include <set>

#include "graph/basics.hpp"
#include "properties/generators/grammar.hpp"
#include "properties/generators/hard_cases.hpp"
#include "properties/generators/samples.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

std::size_t count(GraphClass graph_class, Vertex n, Shard shard = {}) {
  std::size_t total = 0;
  enumerate(graph_class, n, [&](const Graph&) { return ++total > 0; }, shard);
  return total;
}

}  // namespace

TEST_CASE("each family is in its class, and so are its shrinks", "[generators]") {
  for (const Family& family : families()) {
    for (Vertex n = family.min_vertices; n < 40; ++n) {
      INFO(family.name << ' ' << n);
      const Graph graph = generate(family.name, {.n = n, .seed = n});
      CHECK((graph.vertex_count() == n && belongs(graph, family.graph_class) &&
             graph == generate(family.name, {.n = n, .seed = n})));
      if (n != 12) continue;
      const std::vector<Graph> smaller = shrinks(graph, family.graph_class);
      CHECK_FALSE(smaller.empty());
      for (const Graph& each : smaller)
        CHECK((belongs(each, family.graph_class) &&
               each.vertex_count() + each.edges().size() < n + graph.edges().size()));
      CHECK(minimised(graph, family.graph_class, [](const Graph&) { return true; }).vertex_count() <= 3);
    }
  }
}

TEST_CASE("any bytes decode to a member of the class, and every small member has bytes", "[generators]") {
  for (const Family& family : families()) {
    if (!family.is_whole_class) continue;
    INFO(family.name);
    std::set<Edges> on_four;
    Random random(1);
    for (int round = 0; round < 12'000; ++round) {
      std::string bytes(random.below(round < 100 ? 400 : 14), '\0');
      for (char& byte : bytes) byte = static_cast<char>(random.below(256));
      const bool is_path = family.name.ends_with("path");
      if (round >= 100) bytes.insert(bytes.begin(), is_path ? 1 : 4);
      const Graph graph = graph_from_bytes(bytes, family.graph_class);
      if (!belongs(graph, family.graph_class)) FAIL(summary({graph}));
      if (graph.vertex_count() == 4) on_four.insert(plain(graph.edges()));
    }
    // An outer-1-path is decoded with the whole of its frame.
    if (family.graph_class != GraphClass::outer_1_path) CHECK(on_four.size() == count(family.graph_class, 4));
  }
}

TEST_CASE("the shuffled generator carries its order, and catches a layout that ignores it", "[generators]") {
  Document last_failure;
  const auto holds = [&](bool uses_order) {
    return rc::check([&] {
      Document drawing = *shuffled_graphs_of("dissection");
      const Vertex n = drawing.graph.vertex_count();
      Points points;
      for (const std::int64_t x :
           positions(uses_order ? drawing.order.value_or(Order()) : identity_order(n), n))
        points.push_back({x, x * x});
      drawing.coordinates = Coordinates(points);
      if (check(drawing, default_properties(drawing)).ok()) return true;
      last_failure = drawing;
      return false;
    });
  };
  CHECK(holds(true));
  CHECK_FALSE(holds(false));
  CHECK(last_failure.graph.vertex_count() <= 4);
}

TEST_CASE("the generators of drawings and of near-members catch a checker and a recogniser", "[generators]") {
  Document drawing;
  CHECK_FALSE(rc::check([&] {
    const Document given = *drawings(1000);
    const Report report = check(given, {Property::planar});
    const bool is_contact = !report.ok() && report.violations[0].vertices.size() == 1;
    if (is_contact) drawing = given;
    return !is_contact;
  }));
  CHECK((drawing.graph.vertex_count() == 3 && area_of(drawing) <= 9));
  Graph graph;
  CHECK_FALSE(rc::check([&] {
    const Graph given = *graphs_near_boundary();
    const bool has_k23 = recognize_outerplanar(given).witness.kind == "K2,3";
    if (has_k23) graph = given;
    return !has_k23;
  }));
  CHECK((graph.vertex_count() == 5 && graph.edges().size() == 6));
}

TEST_CASE("the tiny cases stand for all", "[generators]") {
  const auto key = [](Points points, int symmetry) {
    for (Point& p : points) {
      p = {symmetry % 2 == 0 ? p.x : -p.x, symmetry / 2 % 2 == 0 ? p.y : -p.y};
      if (symmetry >= 4) std::swap(p.x, p.y);
    }
    const Point low{std::ranges::min(points, {}, &Point::x).x, std::ranges::min(points, {}, &Point::y).y};
    std::multiset<std::int64_t> cells;
    for (const Point p : points) cells.insert(4 * (p.x - low.x) + p.y - low.y);
    return cells;
  };
  std::set<std::multiset<std::int64_t>> covered;
  for (const Document& tiny : properties::all_tiny_drawings()) {
    for (int symmetry = 0; symmetry < 8 && tiny.graph.edges().size() == 6; ++symmetry)
      covered.insert(key(points_of(tiny), symmetry));
  }
  // Multisets of 4 of 16 points, less those that miss the first row or the first column.
  CHECK(covered.size() == 3876 - 2 * 1365 + 495);
  std::set<std::pair<Vertex, std::size_t>> sizes;
  for (const Graph& graph : properties::all_tiny_graphs())
    sizes.emplace(graph.vertex_count(), graph.edges().size());
  CHECK(sizes.size() == 1 + 2 + 4 + 7 + 11 + 16 + 22);
}

TEST_CASE("enumerations have their known totals, and shards split them", "[generators]") {
  std::vector<std::size_t> dissections;
  for (Vertex n = 3; n <= 9; ++n) dissections.push_back(count(GraphClass::biconnected, n));
  CHECK(dissections == std::vector<std::size_t>{1, 3, 11, 45, 197, 903, 4279});
  CHECK(count(GraphClass::triangulation, 9) == 429);  // Catalan.
  CHECK(count(GraphClass::outerplanar, 6) == 2880);   // 2^6 for the sides, times 45.
  CHECK(count(GraphClass::tree, 6) == 273);           // C(15, 5) / 11.
  CHECK(count(GraphClass::connected, 5) == 156);
  CHECK(count(GraphClass::cactus, 4) == 21);     // 23 are connected; 2 of them are triangulations.
  CHECK(count(GraphClass::outerpath, 6) == 43);  // All but the two with an inner triangle.
  CHECK(count(GraphClass::outer_1_planar, 4) == 64);
  CHECK(count(GraphClass::outer_1_planar, 5) ==
        672);  // 2^5, times the 21 sets of diagonals with no path of three in the pentagram.
  CHECK(count(GraphClass::outerpath, 7, {0, 3}) + count(GraphClass::outerpath, 7, {1, 3}) +
            count(GraphClass::outerpath, 7, {2, 3}) ==
        count(GraphClass::outerpath, 7));
  expect_part(refusal([] { count(GraphClass::tree, 17); }), "16");
  expect_part(refusal([] { count(GraphClass::tree, 5, {3, 3}); }), "shard");
}

TEST_CASE("grammars grow members of every class, and every small member", "[generators]") {
  for (const Family& family : families()) {
    if (!family.is_whole_class) continue;
    INFO(family.name);
    std::set<Edges> on_four;
    for (std::uint64_t seed = 0; seed < 30'000; ++seed) {
      Random random(seed);
      const Vertex n = seed < 1000 ? random.between(family.min_vertices, 60) : 4;
      const Graph graph =
          properties::grown(properties::random_grammar(random, max_vertices), n, family.graph_class, random);
      if (graph.vertex_count() != n || !belongs(graph, family.graph_class)) FAIL(summary({graph}));
      if (n == 4) on_four.insert(plain(graph.edges()));
    }
    // An outer-1-path grows with the whole of its frame.
    if (family.graph_class != GraphClass::outer_1_path) CHECK(on_four.size() == count(family.graph_class, 4));
  }
}

TEST_CASE("a grammar grows as its rules say", "[generators]") {
  Random random(1);
  const properties::Grammar ladder{{{{{}, {.behind = 0}, {}}}}};
  CHECK(plain(properties::grown(ladder, 8, GraphClass::biconnected, random).edges()) ==
        plain(polygon_with(8, {{1, 6}, {2, 5}}).edges()));
}

TEST_CASE("half of a default campaign comes from the grammars, in every shard", "[generators]") {
  std::array<int, 2> by_parity{};
  for (std::uint64_t index = 0; index < 2000; ++index)
    by_parity.at(index % 2) += properties::family_in_turn(index).name.starts_with("grammar") ? 1 : 0;
  CHECK((by_parity[0] + by_parity[1] == 1000 && std::ranges::min(by_parity) > 400));
}

TEST_CASE("triangulations are uniform", "[generators]") {
  std::map<Edges, int> seen;
  for (std::uint64_t seed = 0; seed < 14'000; ++seed)
    ++seen[generate("triangulation", {.n = 6, .seed = seed}).edges()];
  CHECK(seen.size() == 14);
  for (const auto& [edges, times] : seen) CHECK(std::abs(times - 1000) < 125);  // Four standard deviations.
}

TEST_CASE("shrinking ends in a local minimum", "[generators]") {
  const auto has_high_degree = [](const Graph& graph) {
    std::vector<int> degree(graph.vertex_count());
    return std::any_of(graph.edges().begin(), graph.edges().end(),
                       [&](Edge e) { return std::max(++degree[e.u], ++degree[e.v]) >= 5; });
  };
  const Graph smallest =
      minimised(generate("triangulation", {.n = 400}), GraphClass::outerplanar, has_high_degree);
  CHECK((smallest.vertex_count() == 6 && smallest.edges().size() == 5));
}

TEST_CASE("a recipe that has no graph is refused", "[generators]") {
  expect_part(refusal([] { generate("fan", {.n = 2}); }), "from 3");
  expect_part(refusal([] { generate("fan", {.n = 9, .k = 4}); }), "-k");
  expect_part(refusal([] { generate("fan", {.n = 9, .d = 4}); }), "-d");
  expect_part(refusal([] { generate("outerpath", {.n = 9, .k = 2}); }), "at least 3");
  expect_part(refusal([] { generate("theorem14", {.n = 9, .d = 5}); }), "n/2");
  expect_part(refusal([] { generate("wheel", {.n = 9}); }), "there are: triangulation");
}

}  // namespace outerdraw::tests
