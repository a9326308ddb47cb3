// RapidCheck generators whose shrinks stay in their class. Link rapidcheck yourself to use this.
#pragma once

#include <rapidcheck.h>

#include <ostream>
#include <outerdraw/generate.hpp>

namespace outerdraw {

/// How RapidCheck prints a counterexample.
inline void showValue(const Graph& graph, std::ostream& out) {  // NOLINT(readability-identifier-naming)
  out << "n = " << graph.vertex_count() << ", edges:";
  for (const auto [u, v] : graph.edges()) out << " (" << u << ", " << v << ')';
}

inline void showValue(const Document& graph, std::ostream& out) {  // NOLINT(readability-identifier-naming)
  showValue(graph.graph, out);
  if (graph.order) out << ", order:";
  for (const Vertex v : graph.order.value_or(Order())) out << ' ' << v;
  if (!graph.coordinates) return;
  out << ", points:";
  for (Vertex v = 0; v < graph.coordinates->size(); ++v)
    out << " (" << graph.coordinates->x(v) << ", " << graph.coordinates->y(v) << ')';
}

/// Members of a family with the embedding 0..n-1, of up to `vertices_per_size` vertices for each unit of
/// RapidCheck's size.
inline rc::Gen<Graph> graphs_of(std::string_view family_name, Vertex vertices_per_size = 1) {
  const Family& family = family_named(family_name);
  return [&family, vertices_per_size](rc::Random random, int size) {
    const std::uint64_t range = std::uint64_t{vertices_per_size} * static_cast<std::uint64_t>(size) + 1;
    const auto n = static_cast<Vertex>(family.min_vertices + random.next() % range);
    return rc::shrinkable::shrinkRecur(
        generate(family.name, {.n = n, .seed = random.next()}),
        [&family](const Graph& graph) { return rc::seq::fromContainer(shrinks(graph, family.graph_class)); });
  };
}

/// The same graphs, with their vertices renumbered and their edges reordered and turned. `order` is the
/// embedding.
inline rc::Gen<Document> shuffled_graphs_of(std::string_view family_name, Vertex vertices_per_size = 1) {
  return rc::gen::apply([](const Graph& graph,
                           std::uint8_t seed) { return seed == 0 ? embedded(graph) : shuffled(graph, seed); },
                        graphs_of(family_name, vertices_per_size),
                        rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint8_t>()));
}

/// Drawings to test a checker with, many of them degenerate or nearly so; see generate_drawing().
inline rc::Gen<Document> drawings(std::int64_t max_coordinate = max_machine_coordinate) {
  return [max_coordinate](rc::Random random, int size) {
    return rc::shrinkable::shrinkRecur(
        generate_drawing({.n = static_cast<Vertex>(4 + size / 4), .seed = random.next()}, max_coordinate),
        [](const Document& drawing) { return rc::seq::fromContainer(smaller_documents(drawing)); });
  };
}

/// Graphs to test a recogniser with; see generate_near_boundary().
inline rc::Gen<Graph> graphs_near_boundary(bool crossings = false) {
  return [crossings](rc::Random random, int size) {
    const auto n = static_cast<Vertex>(4 + random.next() % (static_cast<std::uint64_t>(size) / 4 + 1));
    return rc::shrinkable::shrinkRecur(
        generate_near_boundary({.n = n, .seed = random.next()}, crossings), [](const Graph& graph) {
          return rc::seq::map(rc::seq::fromContainer(smaller_documents({graph})),
                              [](const Document& smaller) { return smaller.graph; });
        });
  };
}

}  // namespace outerdraw
