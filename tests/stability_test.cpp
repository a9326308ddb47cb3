// The same input gives the same output everywhere, and ports compare their coordinates and traces
// with ours. These fingerprints say nothing of correctness: they make any change a deliberate one.
#include <iostream>
#include <outerdraw/decode.hpp>

#include "properties/generators/samples.hpp"
#include "reference/extensions/candidates.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

/// FNV-1a, over numbers.
class Fingerprint : public Observer {
 public:
  void add(std::int64_t number) { value = (value ^ static_cast<std::uint64_t>(number)) * 0x100000001B3U; }
  void add(const std::string& text) {
    std::for_each(text.begin(), text.end(), [&](char c) { add(static_cast<unsigned char>(c)); });
  }
  void add(const Points& points) {
    for (const Point point : points) {
      add(point.x);
      add(point.y);
    }
  }

  void on_step(const Step& step) override {
    add(step.name + step.statement);
    add(step.points);
    for (const Vertex vertex : step.vertices) add(vertex);
    for (const auto& [name, number] : step.values) add(name + std::to_string(number));
    for (const auto& [name, edges] : step.marks)
      add(name + to_text({Graph(step.vertices.size(), edges)}, Format::sparse6));
  }

  std::uint64_t value = 0xCBF29CE484222325U;
};

/// The JSON without the fields that came after the fingerprints were taken.
std::string as_released(const Document& drawing) {
  std::string text = to_text(drawing, Format::json);
  const std::size_t start = text.find(R"("directed")");
  return text.erase(start, text.find(R"("format_version")") - start);
}

std::uint64_t fingerprint_of(DrawOptions options, std::initializer_list<Vertex> sizes) {
  Fingerprint print;
  options.observer = &print;
  // Later families are left out, so that adding one changes no fingerprint.
  for (const Family& family : families().first(22)) {
    for (const Vertex n : sizes) {
      const Document graph{shuffled(generate(family.name, {.n = n, .seed = n}), n).graph};
      print.add(refusal<NotDrawable>([&] { print.add(as_released(draw(graph, options))); }));
    }
  }
  return print.value;
}

}  // namespace

TEST_CASE("the literal drawings and their traces do not drift", "[stability]") {
  const auto literal = [](const DrawOptions& options) {
    return fingerprint_of(options, {6, 7, 12, 33, 150});
  };
  CHECK(literal({Algorithm::convex}) == 0x92be00657f3fed5dU);
  CHECK(literal({Algorithm::outerpath}) == 0x8c244ada65a8c283U);
  CHECK(literal({Algorithm::diameter}) == 0xd8b152a75f7e2e36U);
  CHECK(literal({.algorithm = Algorithm::polygon, .crossings = true}) == 0xa0d61c4aa47d17eaU);
  CHECK(literal({.crossings = true}) == 0xc6d2bc32d95df870U);
}

TEST_CASE("the grammar families do not drift", "[stability]") {
  Fingerprint print;
  for (std::uint64_t index = 0; index < 500; ++index)
    print.add(to_text({properties::sample(
                          properties::families_within(GraphClass::outer_1_planar, {properties::Kin::grammar}),
                          200, 1, index)},
                      Format::sparse6));
  CHECK(print.value == 0xd172eda45c6c71b8U);
}

// A new family changes the first of these, since the drawings are of every family.
TEST_CASE("the cases for a checker and for a recogniser do not drift", "[stability]") {
  Fingerprint drawings;
  Fingerprint graphs;
  for (Vertex seed = 0; seed < 200; ++seed) {
    const Recipe recipe{.n = 4 + seed % 20, .seed = seed};
    drawings.add(to_text(generate_drawing(recipe), Format::json));
    graphs.add(to_text({generate_near_boundary(recipe, seed % 3 == 0)}, Format::sparse6));
  }
  CHECK(drawings.value == 0x5f8bd71e288cb3b7U);
  CHECK(graphs.value == 0x16d62ad8376ae29dU);
}

TEST_CASE("the public decoders keep the meaning of every input", "[stability]") {
  Fingerprint released;
  Fingerprint by_grammar;
  Random random(1);
  for (Vertex round = 0; round < 1800; ++round) {
    std::string bytes(random.below(round % 2 == 0 ? 12 : 300), '\0');
    for (char& byte : bytes) byte = static_cast<char>(random.below(256));
    const auto graph_class = static_cast<GraphClass>(round % 9);
    for (const Document& each : {Document{graph_from_bytes(bytes, graph_class)},
                                 Document{any_graph_from_bytes(bytes)}, drawing_from_bytes(bytes)})
      released.add(to_text(each, Format::json));
    const Graph grown = grammar_graph_from_bytes(bytes, graph_class);
    if (!belongs(grown, graph_class)) FAIL(summary({grown}));
    by_grammar.add(to_text({grown}, Format::json) + to_text(edited_drawing_from_bytes(bytes), Format::json));
  }
  CHECK(released.value == 0x1d656f08444d24c9U);
  CHECK(by_grammar.value == 0x446de585913d8021U);
}

// Hidden. scripts/mutate.py compares what it prints, to tell a fault that moves a vertex from one that does
// not.
TEST_CASE("a digest of the literal drawings, without their traces", "[.digest]") {
  Fingerprint print;
  for (std::uint64_t index = 0; index < 2000; ++index) {
    const Document graph = embedded(properties::sample(
        properties::families_within(GraphClass::outer_1_planar, {properties::Kin::classic}), 400, 1, index));
    for (const Algorithm algorithm : {Algorithm::convex, Algorithm::outerpath, Algorithm::diameter}) {
      for (const bool crossings : {false, true})
        print.add(refusal<std::runtime_error>(
            [&] { print.add(points_of(draw(graph, {algorithm, {}, crossings}))); }));
    }
  }
  std::cout << print.value << '\n';
}

TEST_CASE("--best and its candidates do not drift", "[stability]") {
  CHECK(fingerprint_of({.best = true}, {6, 9, 17, 40, 99, 500, 3000}) == 0x2b8ea0096eda7f7fU);
  CHECK(fingerprint_of({.crossings = true, .best = true}, {6, 9, 17, 40, 300}) == 0x6e05b1394a25b7a9U);
  CHECK(fingerprint_of({.crossings = true, .polish = true, .polishing = {.effort = 2}}, {6, 30}) ==
        0x0b61e7042ce07519U);
  Fingerprint large;  // At this size the search ends on its budget of work.
  for (const char* family : {"triangulation", "dissection", "tree"})
    large.add(points_of(draw(embedded(generate(family, {.n = 30'000})), {.best = true})));
  CHECK(large.value == 0x2b6211d2eeba512eU);
  Fingerprint turns;
  for (Vertex seed = 0; seed < 400; ++seed) {
    const Graph graph = generate(seed % 2 == 0 ? "turns" : "spine", {.n = 8 + seed / 2, .seed = seed});
    turns.add(reference::draw_in_boxes(
                  reference::DualTree(reference::lay_on_circle(graph, identity_order(graph.vertex_count()))))
                  .points);
  }
  CHECK(turns.value == 0x65c690c34a04ffc0U);
}

}  // namespace outerdraw::tests
