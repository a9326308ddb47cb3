// A construction obeys the gates, slopes and Σ that it is given, if and only if they are legal.
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

/// Tries every two outer edges as the gates. Returns how many pairs were obeyed.
std::size_t obeyed_gates(const Graph& outerpath) {
  const Vertex n = outerpath.vertex_count();
  std::size_t count = 0;
  for (Vertex pair = 0; pair < n * n; ++pair) {
    const Vertex first = pair / n, second = pair % n;
    Document asked = embedded(outerpath);
    asked.parameters.gates = {Edge{(first + 1) % n, first}, Edge{second, (second + 1) % n}};
    const Document drawing = draw(asked, {.algorithm = Algorithm::outerpath});
    CHECK(check(drawing, promised_properties(drawing)).ok());
    if (drawing.parameters.gates != asked.parameters.gates) continue;
    CHECK(check(drawing, {Property::B1, Property::B2, Property::B3}).ok());
    ++count;
  }
  return count;
}

bool obeys_slopes(const Graph& graph, std::int64_t a, std::int64_t b,
                  const std::vector<std::int64_t>& sigma) {
  using enum Property;
  Document asked = embedded(graph);
  asked.parameters.a = a;
  asked.parameters.b = b;
  asked.parameters.sigma = sigma;
  Recorder recorder;
  const Document drawing = draw(asked, {.algorithm = Algorithm::diameter, .observer = &recorder});
  const Parameters& used = drawing.parameters;
  CHECK(check(drawing, used.sigma.empty() ? Properties{T1, T2} : Properties{S1, S2}).ok());
  CHECK(check(drawing, {embedding, internally_strictly_convex}).ok());
  const Step& last = recorder.steps.back();
  CHECK(last.values.at("a") == used.a);
  CHECK(last.values.at("b") == last.values.at("a") + std::ssize(graph.edges()) - 1);
  CHECK(last.values.contains("z2") == (used.sigma.size() == 2));
  return used.a == a && used.b == b && used.sigma == sigma;
}

}  // namespace

TEST_CASE("any two edges of a cycle that share no vertex can be its gates", "[constructions]") {
  for (Vertex n = 4; n < 9; ++n) CHECK(obeyed_gates(polygon_with(n)) == std::size_t{n} * (n - 3));
}

TEST_CASE("gates lie on the two end faces, with room for each fan between", "[constructions]") {
  // A ladder can be drawn between its first and last rung, either way round.
  CHECK(obeyed_gates(polygon_with(8, {{1, 6}, {2, 5}})) >= 2);
  // In a fan of two triangles, only opposite sides share no vertex.
  CHECK(obeyed_gates(polygon_with(4, {{0, 2}})) == 4);
  for (std::uint64_t seed = 0; seed < 30; ++seed) obeyed_gates(generate("outerpath", {.n = 9, .seed = seed}));
}

TEST_CASE("slopes and Σ are obeyed up to the ends of their range, and not beyond", "[constructions]") {
  for (const Graph& graph : {polygon_with(3), polygon_with(5), polygon_with(8, {{0, 4}})}) {
    const std::int64_t spread = std::ssize(graph.edges()) - 1;
    CHECK(obeys_slopes(graph, 1, 2 + spread, {}));
    CHECK(obeys_slopes(graph, 5, 5 + spread, {}));
    CHECK(obeys_slopes(graph, 2, 2 + spread, {1}));
    CHECK(obeys_slopes(graph, 3, 3 + spread, {1, 2}));
    CHECK_FALSE(obeys_slopes(graph, 0, spread, {}));
    CHECK_FALSE(obeys_slopes(graph, 5, 4 + spread, {}));
    for (const std::vector<std::int64_t>& sigma : {std::vector<std::int64_t>{0}, {5}, {2, 2}, {1, 2, 3}})
      CHECK_FALSE(obeys_slopes(graph, 5, 5 + spread, sigma));
    const std::int64_t most = max_machine_coordinate / (2 * std::int64_t{graph.vertex_count()});
    CHECK(obeys_slopes(graph, most - spread, most, {}));
    CHECK_FALSE(obeys_slopes(graph, most - spread, most + 1, {}));
  }
}

}  // namespace outerdraw::tests
