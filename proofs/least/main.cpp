// outerdraw-least compares `draw --least` with Z3.
//   outerdraw-least all FAMILY N            every graph of up to N vertices, but for those that are turned or
//   mirrored outerdraw-least random FAMILY N COUNT   the graphs of `gen` with the seeds 1 to COUNT
//   outerdraw-least solve [strict]          only Z3's least area of the graph on standard input
#include <fmt/format.h>

#include <iostream>
#include <outerdraw/certify.hpp>
#include <outerdraw/formats.hpp>
#include <outerdraw/generate.hpp>

#include "proofs/least/solver.hpp"
#include "properties/generators/graph_edits.hpp"

namespace {

using namespace outerdraw;

class Agreement {
 public:
  void require_on(const Graph& graph) {
    if (!belongs(graph, GraphClass::outerplanar))
      return require_on(graph, {.crossings = true}, Property::outer_1_planar);
    require_on(graph, {Algorithm::convex}, Property::internally_convex);
    if (largest_face(graph) > 3) require_on(graph, {Algorithm::strict}, Property::internally_strictly_convex);
  }

  /// An agreement on nothing but boxes that are full would say little.
  [[nodiscard]] int verdict() const {
    fmt::print("{} least areas agree, and {} of them exceed the number of vertices\n", compared_, above_n_);
    return above_n_ > 0 ? 0 : 1;
  }

 private:
  void require_on(const Graph& graph, DrawOptions options, Property faces) {
    options.least = true;
    const Document drawing = draw(embedded(graph), options);
    certify(drawing);
    const int least = solver::least_area(graph, faces);
    if (drawing.parameters.area_at_least != least ||
        extent(drawing.coordinates.value_or(Coordinates())).area != std::to_string(least))
      throw std::runtime_error(
          fmt::format("Z3 has the least area {} for {}", least, to_text(drawing, Format::json)));
    ++compared_;
    above_n_ += least > std::int64_t{graph.vertex_count()} ? 1 : 0;
  }

  int compared_ = 0;
  int above_n_ = 0;
};

int run(const std::vector<std::string>& words) {
  if (words.at(0) == "solve") {
    const Graph graph = read(std::string(std::istreambuf_iterator<char>(std::cin), {})).graph;
    fmt::print("{}\n", solver::least_area(graph, words.size() > 1 ? Property::internally_strictly_convex
                                                                  : Property::internally_convex));
    return 0;
  }
  const Family& family = family_named(words.at(1));
  const auto most = static_cast<Vertex>(std::stoul(words.at(2)));
  Agreement agreement;
  if (words[0] == "random") {
    for (std::uint64_t seed = std::stoul(words.at(3)); seed > 0; --seed)
      agreement.require_on(generate(family.name, {.n = most, .seed = seed}));
    return agreement.verdict();
  }
  for (Vertex n = std::max(family.min_vertices, 1U); n <= most; ++n) {
    enumerate(family.graph_class, n, [&](const Graph& graph) {
      if (properties::is_first_of_its_images(graph)) agreement.require_on(graph);
      return true;
    });
  }
  return agreement.verdict();
}

}  // namespace

int main(int argc, char** argv) try {
  return run({argv + 1, argv + argc});
} catch (const std::exception& error) {
  std::cerr << "outerdraw-least: " << error.what() << '\n';
  return 1;
}
