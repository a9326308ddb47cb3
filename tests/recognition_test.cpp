// Recognition against nauty's lists, Boost.Graph and a search over all circular orders.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <cstdio>
#include <outerdraw/certify.hpp>
#include <outerdraw/rapidcheck.hpp>
#include <thread>

#include "properties/audit/trial.hpp"
#include "properties/oracles/order_search.hpp"
#include "properties/oracles/tiny_obstruction.hpp"
#include "reference/recognition/ears.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using properties::has_outer_1_planar_order;

void for_each_graph(const std::string& geng_arguments, const std::function<void(const Graph&)>& visit) {
  std::FILE* pipe = popen(("nauty-geng -q " + geng_arguments).c_str(), "r");
  REQUIRE(pipe != nullptr);
  Reader reader([&](char* buffer, std::size_t size) { return std::fread(buffer, 1, size, pipe); },
                {.format = Format::graph6});
  while (const std::optional<Document> document = reader.next()) visit(document->graph);
  REQUIRE(pclose(pipe) == 0);
}

bool is_planar_with_apex(const Graph& graph) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> with_apex(graph.vertex_count() + 1);
  for (const auto [u, v] : graph.edges()) add_edge(u, v, with_apex);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) add_edge(v, graph.vertex_count(), with_apex);
  return boost::boyer_myrvold_planarity_test(with_apex);
}

void require_certified(const Graph& graph) {
  static const properties::Trial trial(properties::claims_named({"certificates"}));
  static properties::Tally tally;
  const properties::Breaches failures = trial.run({properties::CaseKind::any_graph, {graph}}, tally);
  if (!failures.empty()) FAIL(failures.front().message() << ": " << to_text({graph}, Format::graph6));
}

/// Returns whether the graph is outer-1-planar.
bool require_agreement(const Graph& graph) {
  require_certified(graph);
  const bool recognised = recognize_outer_1_planar(graph).order.has_value();
  if (recognised != has_outer_1_planar_order(graph)) FAIL(to_text({graph}, Format::graph6));
  return recognised;
}

}  // namespace

TEST_CASE("the counts of outerplanar graphs", "[all-graphs]") {
  using Counts = std::array<int, 3>;  // All, connected, biconnected.
  const std::array<Counts, 8> expected{{{4, 2, 1},
                                        {10, 5, 2},
                                        {25, 13, 3},
                                        {80, 46, 9},
                                        {277, 172, 20},
                                        {1150, 777, 75},
                                        {5291, 3783, 262},
                                        {26918, 20074, 1117}}};
  for (Vertex n = 3; n <= 10; ++n) {
    Counts counts{};
    // From 10 vertices on, only those with few enough edges to be outerplanar.
    for_each_graph(std::to_string(n) + (n < 10 ? "" : " 0:17"), [&](const Graph& graph) {
      require_certified(graph);
      if (!recognize_outerplanar(graph).order) return;
      const reference::Ears ears(graph);
      const bool is_connected = std::count(ears.parent.begin(), ears.parent.end(), none) == 1;
      counts = {counts[0] + 1, counts[1] + (is_connected ? 1 : 0),
                counts[2] + (is_connected && ears.tops.size() == 1 ? 1 : 0)};
    });
    CHECK(counts == expected.at(n - 3));
  }
}

TEST_CASE("every graph to 8 vertices agrees with Boost.Graph and with the search", "[recognition]") {
  std::vector<int> outer_1_planar(9);
  for (Vertex n = 1; n <= 8; ++n) {
    for_each_graph(std::to_string(n), [&](const Graph& graph) {
      outer_1_planar[n] += require_agreement(graph) ? 1 : 0;
      if (recognize_outerplanar(graph).order.has_value() != is_planar_with_apex(graph))
        FAIL(to_text({graph}, Format::graph6));
    });
  }
  CHECK(outer_1_planar == std::vector{0, 1, 2, 4, 11, 31, 121, 550, 3181});
}

TEST_CASE("sparse biconnected graphs to 10 vertices agree with the search", "[all-graphs]") {
  int members = 0;
  for (const char* arguments : {"-C 9 0:18", "-C 10 0:15"})
    for_each_graph(arguments, [&](const Graph& graph) { members += require_agreement(graph) ? 1 : 0; });
  CHECK(members > 5000);
}

TEST_CASE("larger graphs agree with Boost.Graph", "[recognition]") {
  for (const char* family : {"connected", "grammar-outerplanar"}) {
    CHECK(rc::check(family, [&] {
      Random random(*rc::gen::arbitrary<std::uint64_t>());
      const Graph graph =
          properties::case_from(*graphs_of(family, 3), properties::CaseKind::any_graph, random)
              .document.graph;
      RC_ASSERT(recognize_outerplanar(graph).order.has_value() == is_planar_with_apex(graph));
    }));
  }
}

TEST_CASE("an obstruction is explained, and shrinks to an edge-minimal one", "[recognition]") {
  const auto reason = [](const Graph& graph) { return recognize_outer_1_planar(graph).obstruction.reason; };
  const auto k2 = [](Vertex paths) {
    Edges edges;
    for (Vertex v = 2; v < paths + 2; ++v) edges.insert(edges.end(), {{0, v}, {1, v}});
    return Graph(paths + 2, edges);
  };
  CHECK(reason(k2(4)).empty());
  expect_part(reason(k2(9)), "five or more");
  CHECK(minimal_obstruction(k2(9)).size() == 10);
  expect_part(reason({5, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 0}, {4, 1}, {4, 2}, {4, 3}}}),
              "larger than K4");
  expect_part(reason({7, {{1, 2}, {2, 3}, {3, 1}, {0, 4}, {4, 1}, {0, 5}, {5, 2}, {0, 6}, {6, 3}}}),
              "no two single edges");
  CHECK(minimal_obstruction(k2(4)).empty());
}

TEST_CASE("the search over arcs refutes no graph that is outer-1-planar, and every block that is not",
          "[recognition]") {
  for (const char* graphs : {"4", "5", "6", "7", "-C 8 0:15"}) {
    for_each_graph(graphs, [](const Graph& graph) {
      const Outer1Planarity answer = recognize_outer_1_planar(graph);
      const Refutation verdict =
          refute_outer_1_planarity(graph, answer.order ? graph.edges() : answer.obstruction.edges);
      if (verdict != (answer.order ? Refutation::failed : Refutation::confirmed))
        FAIL(to_text({graph}, Format::graph6));
    });
  }
  const Graph k4 = polygon_with(4, {{0, 2}, {1, 3}});
  Obstruction false_claim{"", {0}, k4.edges()};
  expect_part(refusal<ConstructionError>([&] { confirm(false_claim, k4); }), "fails its own check");
  const Graph wheel = polygon_with(5, {{0, 2}, {0, 3}, {1, 4}});
  CHECK(refute_outer_1_planarity(wheel, wheel.edges()) == Refutation::confirmed);
  CHECK(refute_outer_1_planarity(wheel, wheel.edges(), 3) == Refutation::too_much_work);
  CHECK(refute_outer_1_planarity(polygon_with(5), wheel.edges()) == Refutation::failed);
}

TEST_CASE("a tiny obstruction is edge-minimal, whatever came before it", "[recognition]") {
  Random random(29);
  std::vector<std::pair<Graph, std::vector<Edge>>> found;
  for (int i = 0; i < 300; ++i) {
    const Vertex n = random.between(5, 11);
    std::vector<Edge> edges(2 * std::size_t{n} + random.below(n));
    for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
    const Graph graph(n, edges);
    const std::vector<Edge> part = properties::tiny_obstruction(graph.edges()).value_or(graph.edges());
    REQUIRE(part.empty() == recognize_outer_1_planar(graph).order.has_value());
    if (part.empty()) continue;
    CHECK(refute_outer_1_planarity(graph, part) == Refutation::confirmed);
    CHECK(minimal_obstruction({n, part}).size() == part.size());
    // The checkers remember the shape, and must still look for it in the graph.
    CHECK(refute_outer_1_planarity({n, {part.begin() + 1, part.end()}}, part) == Refutation::failed);
    found.emplace_back(graph, part);
  }
  CHECK(found.size() > 50);
  std::vector<Edge> afresh;
  std::thread([&] {
    afresh = properties::tiny_obstruction(found.back().first.edges()).value_or(afresh);
  }).join();
  CHECK(afresh == found.back().second);
}

TEST_CASE("an obstruction that is planted in a large graph is confirmed", "[recognition]") {
  Random random(1);
  for (Vertex round = 0; round < 30; ++round) {
    Vertex n = 20'000;
    Edges edges =
        generate(std::array{"triangulation", "outer-1-planar", "tree"}.at(round % 3), {.n = n, .seed = round})
            .edges();
    Vertices ends;
    for (Vertex i = 0; i < 5; ++i) ends.push_back(4000 * i + random.below(4000));
    for (Vertex i = 0; i < 5; ++i) {
      for (Vertex j = 0; round % 2 == 0 && j < i; ++j) edges.push_back({ends[i], ends[j]});
      if (round % 2 == 1) edges.insert(edges.end(), {{ends[0], n}, {n, ends[3]}});
      n += round % 2;
    }
    const Graph graph = shuffled({n, edges}, round).graph;
    Obstruction obstruction = recognize_outer_1_planar(graph).obstruction;
    confirm(obstruction, graph);
    INFO(round);
    CHECK((obstruction.confirmed && !recognize_outer_1_planar({n, obstruction.refuted}).order));
  }
}

TEST_CASE("a root is honoured without an order if any embedding has it", "[recognition]") {
  for (Vertex n = 2; n <= 6; ++n) {
    for_each_graph(std::to_string(n), [&](const Graph& graph) {
      std::vector<std::vector<bool>> can_be_ends(n, std::vector<bool>(n));
      Order order = identity_order(n);
      do {
        if (!check_order(graph, order, false)) can_be_ends[order.front()][order.back()] = true;
      } while (std::next_permutation(order.begin(), order.end()));
      for (Vertex v = 1; v < n && recognize_outerplanar(graph).order; ++v) {
        Document drawing;
        CHECK(refusal([&] { drawing = draw({graph}, {.root = Edge{v, 0}}); }).empty() == can_be_ends[v][0]);
        if (can_be_ends[v][0])
          CHECK((drawing.parameters.root == Edge{v, 0} && check(drawing, promised_properties(drawing)).ok()));
      }
    });
  }
}

}  // namespace outerdraw::tests
