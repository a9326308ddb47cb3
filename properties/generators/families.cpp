#include <fmt/format.h>

#include <algorithm>

#include "graph/basics.hpp"
#include "properties/generators/grammar.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw {
namespace {

struct Entry {
  Family family;
  properties::Shape* shape;
};

/// The grammar families come after these.
constexpr std::size_t plain_count = 23;

template <GraphClass graph_class>
properties::Edges by_grammar(const Recipe& recipe, Random& random) {
  return properties::grown(properties::random_grammar(random), recipe.n, graph_class, random).edges();
}

constexpr std::array<Entry, plain_count + 5> entries{{
    {{"triangulation", GraphClass::triangulation, 3, "a uniform triangulation of the n-gon", true},
     properties::triangulation},
    {{"dissection", GraphClass::biconnected, 3, "a triangulation with each chord kept at even odds", true},
     properties::dissection},
    {{"tree", GraphClass::tree, 1, "a random spanning tree of a triangulation", true}, properties::tree},
    {{"cactus", GraphClass::cactus, 1, "cycles and bridges that meet in cut vertices", true},
     properties::cactus},
    {{"connected", GraphClass::connected, 1, "a tree with some more edges", true}, properties::connected},
    {{"outerplanar", GraphClass::outerplanar, 0,
      "a triangulation with any edges missing; mostly disconnected", true},
     properties::scattered},
    {{"outerpath", GraphClass::outerpath, 3, "a path of faces of at most k vertices (default 8)", true},
     properties::outerpath},
    {{"spine", GraphClass::biconnected, 3, "a long path of faces with random subgraphs on both sides"},
     properties::spine},
    {{"turns", GraphClass::biconnected, 3, "forces Case 2 of Theorem 2, nested, with its corner cases"},
     properties::turns},
    {{"path", GraphClass::tree, 1, "a path"}, properties::path},
    {{"star", GraphClass::tree, 1, "one vertex joined to all others"}, properties::star},
    {{"cycle", GraphClass::outerpath, 3, "one face"}, properties::cycle},
    {{"fan", GraphClass::outerpath, 3, "a cycle with all chords at one vertex"}, properties::fan},
    {{"strip", GraphClass::outerpath, 3, "a zigzag of triangles"}, properties::strip},
    {{"balanced", GraphClass::triangulation, 3, "a triangulation whose dual is a balanced binary tree"},
     properties::balanced},
    {{"comet", GraphClass::biconnected, 3, "a fan and a strip: one wide level and a long tail"},
     properties::comet},
    {{"spider", GraphClass::biconnected, 3, "a fan and four strips: more tails than one path can hold"},
     properties::spider},
    {{"theorem1", GraphClass::biconnected, 6, "a cycle with a triangle on each edge"}, properties::theorem1},
    {{"theorem8", GraphClass::outerpath, 3, "a row of faces of exactly k vertices (default 8)"},
     properties::theorem8},
    {{"theorem14", GraphClass::cactus, 3, "cycles through one vertex, with diameter d (default 6)"},
     properties::theorem14},
    {{"outer-1-planar", GraphClass::outer_1_planar, 0,
      "a triangulation with crossing diagonals, and edges missing", true},
     properties::outer_1_planar},
    {{"outer-1-path", GraphClass::outer_1_path, 3, "outer-1-plane, with an outerpath as its frame", true},
     properties::outer_1_path},
    {{"tall", GraphClass::biconnected, 3,
      "Case 2 of Theorem 2 within itself, with every path about equally bad"},
     properties::tall},
    {{"grammar", GraphClass::biconnected, 3, "faces that grow by a few rules, which each graph draws afresh"},
     by_grammar<GraphClass::biconnected>},
    {{"grammar-outerplanar", GraphClass::outerplanar, 0, "the same, with rules that leave edges out"},
     by_grammar<GraphClass::outerplanar>},
    {{"grammar-outerpath", GraphClass::outerpath, 3, "the same, with the faces in a path"},
     by_grammar<GraphClass::outerpath>},
    {{"grammar-outer-1-planar", GraphClass::outer_1_planar, 0,
      "the same, with crossings, and edges left out"},
     by_grammar<GraphClass::outer_1_planar>},
    {{"grammar-outer-1-path", GraphClass::outer_1_path, 3,
      "the same, with crossings, and the faces in a path"},
     by_grammar<GraphClass::outer_1_path>},
}};

std::size_t index_of_family(std::string_view name) {
  for (const auto& [alias, proper] :
       {std::pair("maximal", "triangulation"), {"zigzag", "strip"}, {"disconnected", "outerplanar"}}) {
    if (name == alias) name = proper;
  }
  std::array<std::string_view, entries.size()> names;
  std::ranges::transform(families(), names.begin(), &Family::name);
  return index_of_name(names, name, "family");
}

}  // namespace

std::span<const Family> families() {
  static constexpr auto all = [] {
    std::array<Family, entries.size()> list{};
    std::ranges::transform(entries, list.begin(), &Entry::family);
    return list;
  }();
  return all;
}

std::span<const Family> properties::plain_families() { return families().first(plain_count); }

std::span<const Family> properties::grammar_families() { return families().subspan(plain_count); }

const Family& family_named(std::string_view name) { return families()[index_of_family(name)]; }

Graph generate(std::string_view family, const Recipe& recipe) {
  const Entry& entry = entries.at(index_of_family(family));
  if (recipe.n < entry.family.min_vertices || recipe.n > max_vertices) {
    throw InputError(fmt::format("{} takes from {} to {} vertices", entry.family.name,
                                 entry.family.min_vertices, max_vertices));
  }
  if (recipe.k && entry.shape != properties::outerpath && entry.shape != properties::theorem8)
    throw InputError("only outerpath and theorem8 take -k");
  if (recipe.d && entry.shape != properties::theorem14) throw InputError("only theorem14 takes -d");
  Random random(recipe.seed, 0);
  return properties::with_sorted_edges(recipe.n, entry.shape(recipe, random));
}

Document shuffled(const Graph& graph, std::uint64_t seed) {
  Random random(seed, 1);
  Order order = identity_order(graph.vertex_count());
  random.shuffle(order);
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges)
    edge = random.percent(50) ? Edge{order[edge.u], order[edge.v]} : Edge{order[edge.v], order[edge.u]};
  random.shuffle(edges);
  return {.graph = Graph(graph.vertex_count(), std::move(edges)), .order = std::move(order)};
}

}  // namespace outerdraw
