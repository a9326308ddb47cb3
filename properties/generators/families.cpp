#include <fmt/format.h>

#include <algorithm>

#include "graph/basics.hpp"
#include "properties/generators/grammar.hpp"
#include "properties/generators/graph_edits.hpp"
#include "properties/generators/samples.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw {
namespace {

using properties::Kin;

struct Entry {
  template <class... Fields>
  constexpr Entry(Kin own_kin, properties::Shape* own_shape, std::string_view name, GraphClass graph_class,
                  Vertex least, Fields... rest)
      : kin(own_kin), shape(own_shape), family{name, graph_class, least, rest...} {}

  Kin kin;
  properties::Shape* shape;
  Family family;
};

template <GraphClass graph_class>
properties::Edges by_grammar(const Recipe& recipe, Random& random) {
  return properties::grown(properties::random_grammar(random, recipe.k.value_or(max_vertices)), recipe.n,
                           graph_class, random)
      .edges();
}

constexpr auto entries = std::to_array<Entry>({
    {Kin::classic, properties::triangulation, "triangulation", GraphClass::triangulation, 3,
     "a uniform triangulation of the n-gon", true, true},
    {Kin::classic, properties::dissection, "dissection", GraphClass::biconnected, 3,
     "a triangulation with each chord kept at even odds", true, true},
    {Kin::classic, properties::tree, "tree", GraphClass::tree, 1, "a random spanning tree of a triangulation",
     true, true},
    {Kin::classic, properties::cactus, "cactus", GraphClass::cactus, 1,
     "cycles and bridges that meet in cut vertices", true, true},
    {Kin::classic, properties::connected, "connected", GraphClass::connected, 1,
     "a tree with some more edges", true, true},
    {Kin::classic, properties::scattered, "outerplanar", GraphClass::outerplanar, 0,
     "a triangulation with any edges missing; mostly disconnected", true, true},
    {Kin::classic, properties::outerpath, "outerpath", GraphClass::outerpath, 3,
     "a path of faces of at most k vertices (default 8)", true, true},
    {Kin::classic, properties::spine, "spine", GraphClass::biconnected, 3,
     "a long path of faces with random subgraphs on both sides", false, true},
    {Kin::classic, properties::turns, "turns", GraphClass::biconnected, 3,
     "forces Case 2 of Theorem 2, nested, with its corner cases", false, true},
    {Kin::classic, properties::path, "path", GraphClass::tree, 1, "a path"},
    {Kin::classic, properties::star, "star", GraphClass::tree, 1, "one vertex joined to all others"},
    {Kin::classic, properties::cycle, "cycle", GraphClass::outerpath, 3, "one face"},
    {Kin::classic, properties::fan, "fan", GraphClass::outerpath, 3, "a cycle with all chords at one vertex"},
    {Kin::classic, properties::strip, "strip", GraphClass::outerpath, 3, "a zigzag of triangles"},
    {Kin::classic, properties::balanced, "balanced", GraphClass::triangulation, 3,
     "a triangulation whose dual is a balanced binary tree"},
    {Kin::classic, properties::comet, "comet", GraphClass::biconnected, 3,
     "a fan and a strip: one wide level and a long tail"},
    {Kin::classic, properties::spider, "spider", GraphClass::biconnected, 3,
     "a fan and four strips: more tails than one path can hold"},
    {Kin::classic, properties::theorem1, "theorem1", GraphClass::biconnected, 6,
     "a cycle with a triangle on each edge"},
    {Kin::classic, properties::theorem8, "theorem8", GraphClass::outerpath, 3,
     "a row of faces of exactly k vertices (default 8)", false, true},
    {Kin::classic, properties::theorem14, "theorem14", GraphClass::cactus, 3,
     "cycles through one vertex, with diameter d (default 6)"},
    {Kin::classic, properties::outer_1_planar, "outer-1-planar", GraphClass::outer_1_planar, 0,
     "a triangulation with crossing diagonals, and edges missing", true},
    {Kin::classic, properties::outer_1_path, "outer-1-path", GraphClass::outer_1_path, 3,
     "outer-1-plane, with an outerpath as its frame", true},
    {Kin::classic, properties::tall, "tall", GraphClass::biconnected, 3,
     "Case 2 of Theorem 2 within itself, with every path about equally bad", false, true},
    {Kin::grammar, by_grammar<GraphClass::biconnected>, "grammar", GraphClass::biconnected, 3,
     "faces that grow by a few rules, which each graph draws afresh", false, true},
    {Kin::grammar, by_grammar<GraphClass::outerplanar>, "grammar-outerplanar", GraphClass::outerplanar, 0,
     "the same, with rules that leave edges out", false, true},
    {Kin::grammar, by_grammar<GraphClass::outerpath>, "grammar-outerpath", GraphClass::outerpath, 3,
     "the same, with the faces in a path", false, true},
    {Kin::grammar, by_grammar<GraphClass::outer_1_planar>, "grammar-outer-1-planar",
     GraphClass::outer_1_planar, 0, "the same, with crossings, and edges left out"},
    {Kin::grammar, by_grammar<GraphClass::outer_1_path>, "grammar-outer-1-path", GraphClass::outer_1_path, 3,
     "the same, with crossings, and the faces in a path"},
});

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

bool properties::is_within(GraphClass inner, GraphClass outer) {
  using Class = GraphClass;
  if (inner == outer || outer == Class::outer_1_planar) return true;
  if (outer == Class::outerplanar) return inner != Class::outer_1_planar && inner != Class::outer_1_path;
  if (outer == Class::biconnected) return inner == Class::triangulation || inner == Class::outerpath;
  return outer == Class::outer_1_path && inner == Class::outerpath;
}

std::vector<Family> properties::families_within(GraphClass graph_class, std::initializer_list<Kin> kins) {
  std::vector<Family> chosen;
  for (const Entry& entry : entries) {
    if (is_among(entry.kin, kins) && is_within(entry.family.graph_class, graph_class))
      chosen.push_back(entry.family);
  }
  return chosen;
}

void properties::require_takes(const Family& family, std::optional<Vertex> k) {
  if (k && *k < 3) throw InputError("a face has at least 3 vertices");
  if (!k || family.takes_k) return;
  std::string others;
  for (const Family& each : families()) others += each.takes_k ? ' ' + std::string(each.name) : "";
  throw InputError(fmt::format("the family {} takes no -k; these do:{}", family.name, others));
}

const Family& family_named(std::string_view name) { return families()[index_of_family(name)]; }

Graph generate(std::string_view family, const Recipe& recipe) {
  const Entry& entry = entries.at(index_of_family(family));
  if (recipe.n < entry.family.min_vertices || recipe.n > max_vertices) {
    throw InputError(fmt::format("{} takes from {} to {} vertices", entry.family.name,
                                 entry.family.min_vertices, max_vertices));
  }
  properties::require_takes(entry.family, recipe.k);
  if (recipe.d && entry.shape != properties::theorem14) throw InputError("only theorem14 takes -d");
  Random random(recipe.seed, 0);
  properties::Edges edges = entry.shape(recipe, random);
  if (recipe.k) edges = properties::with_small_faces({recipe.n, std::move(edges)}, *recipe.k, random);
  return properties::with_sorted_edges(recipe.n, std::move(edges));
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
