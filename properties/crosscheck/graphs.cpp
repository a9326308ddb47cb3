#include "properties/crosscheck/graphs.hpp"

#include "graph/basics.hpp"
#include "properties/generators/samples.hpp"
#include "properties/generators/shapes.hpp"

namespace outerdraw::properties {
namespace {

Extreme of_family(std::string name, const Family& family, std::uint64_t seed, std::optional<Vertex> k) {
  return {std::move(name), family.min_vertices, [=](Vertex n) {
            return generate(family.name, recipe_for(family, n, seed, family.takes_k ? k : std::nullopt));
          }};
}

/// The triangles (apex, v, v + 1) for v = 1, 1 + step, ...; the apex is v - 1, or 0 for all.
Graph triangles(Vertex n, Vertex step, bool at_one_vertex) {
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; v += step) {
    const Vertex apex = at_one_vertex ? 0 : v - 1;
    edges.push_back({apex, v});
    if (v + 1 < n) edges.insert(edges.end(), {{v, v + 1}, {apex, v + 1}});
  }
  return {n, std::move(edges)};
}

/// A ladder with both diagonals in each square.
Graph crossed_ladder(Vertex n) {
  std::vector<Edge> edges{{0, n - 1}};
  for (Vertex u = 0, v = n - 1; v - u >= 2; ++u, --v)
    edges.insert(edges.end(), {{u, u + 1}, {v - 1, v}, {u, v - 1}, {u + 1, v}, {u + 1, v - 1}});
  return {n, std::move(edges)};
}

}  // namespace

Families::Families(const CrosscheckOptions& options) : options_(options) {
  const GraphClass widest = options.widest_class();
  for (const std::string& name : options.families) {
    families_.push_back(family_named(name));
    require_takes(families_.back(), options.k);
    if (!is_within(families_.back().graph_class, widest))
      throw InputError("the family " + name + " has graphs that cannot have the required properties");
    if (options.assumed.is_biconnected && (families_.back().graph_class == GraphClass::tree ||
                                           families_.back().graph_class == GraphClass::cactus))
      throw InputError("the family " + name + " is not biconnected, as --assume asks");
    if (std::ranges::count(classes_, families_.back().graph_class) == 0)
      classes_.push_back(families_.back().graph_class);
  }
  if (families_.empty()) {
    families_ = options.is_thorough ? families_within(widest) : families_within(widest, {Kin::classic});
    classes_.push_back(widest);
    require_takes(family_named("dissection"), options.k);
    if (options.k) std::erase_if(families_, [](const Family& family) { return !family.takes_k; });
  }
  std::erase_if(families_, [&](const Family& family) { return family.min_vertices > options.max_n; });
  if (options.min_n > options.max_n || families_.empty())
    throw InputError("no graph of these families has a size between --min-n and --max-n");
}

GraphClass Families::class_of(const Graph& graph) const {
  const auto found =
      std::ranges::find_if(classes_, [&](GraphClass graph_class) { return belongs(graph, graph_class); });
  return found == classes_.end() ? GraphClass::outer_1_planar : *found;
}

std::vector<Extreme> Families::extremes() const {
  const auto family = [&](const char* name, const char* family_name) {
    return of_family(name, family_named(family_name), options_.seed, options_.k);
  };
  std::vector<Extreme> shapes{
      family("a path", "path"),
      family("a star", "star"),
      {"a cycle", 3, [](Vertex n) { return generate("cycle", {.n = n}); }, true},
      family("a strip of triangles", "strip"),
      {"lone vertices", 1, [](Vertex n) { return Graph(n, {}); }},
      family("a fan", "fan"),
      {"separate triangles", 3, [](Vertex n) { return triangles(n, 3, false); }},
      {"a chain of triangles", 3, [](Vertex n) { return triangles(n, 2, false); }},
      {"triangles at one vertex", 3, [](Vertex n) { return triangles(n, 2, true); }},
      {"a ladder with all diagonals", 4, crossed_ladder},
  };
  std::erase_if(shapes, [&](const Extreme& shape) {
    const Vertex larger = std::min(options_.k.value_or(0), 1000U) + 12;
    return !options_.assumed.hold_of(shape.at(12)) || !has_small_faces(shape.at(larger), options_.k) ||
           std::ranges::none_of(families_, [graph = shape.at(12)](const Family& each) {
             return each.is_whole_class && belongs(graph, each.graph_class);
           });
  });
  for (const Family& each : families_) {
    if (!options_.families.empty() || (each.is_whole_class && each.graph_class == first_class()))
      shapes.push_back(of_family("the family " + std::string(each.name), each, options_.seed, options_.k));
  }
  for (Extreme& shape : shapes) {
    shape.min_n = std::max(shape.min_n, options_.min_n);
    shape.at = [this, at = shape.at](Vertex n) { return as_assumed(at(n)); };
  }
  return shapes;
}

const Family& Families::for_climbing() const {
  if (!options_.families.empty()) return families_.front();
  const GraphClass widest =
      first_class() == GraphClass::outerplanar || options_.k ? GraphClass::biconnected : first_class();
  const auto whole = std::ranges::find_if(
      families_, [&](const Family& each) { return each.is_whole_class && each.graph_class == widest; });
  return whole == families_.end() ? *std::ranges::max_element(families_, {}, &Family::is_whole_class)
                                  : *whole;
}

Graph Families::as_assumed(Graph graph) const {
  if (options_.assumed.hold_of(graph)) return graph;
  const Vertex n = graph.vertex_count();
  Edges edges = graph.edges();
  const Edges outer = with_cycle(n, {});
  if (options_.assumed.is_biconnected) {
    edges = with_cycle(n, std::move(edges));
  } else {
    Edges all = edges;
    all.insert(all.end(), outer.begin(), outer.end());
    std::ranges::copy(spanning_forest(n, all).first, std::back_inserter(edges));
  }
  Random random(n);
  return with_sorted_edges(
      n, options_.k ? with_small_faces({n, std::move(edges)}, *options_.k, random) : std::move(edges));
}

Graph Families::random_graph(std::uint64_t step, Vertex ceiling) const {
  Family family = families_[step % families_.size()];
  family.min_vertices = std::max({family.min_vertices, options_.min_n, ceiling / 2});
  return as_assumed(sample({&family, 1}, ceiling, options_.seed, step, options_.k));
}

Document relisted(const Document& document, std::uint64_t seed) {
  Document mixed = shuffled(document.graph, seed);
  Document result = renumbered(document, mixed.order.value_or(Order()), mixed.graph.vertex_count());
  result.graph = std::move(mixed.graph);
  return result;
}

void name_in_order(Document& document, const Order& order, Format format) {
  document.labels = {};
  if (format == Format::graph6 || format == Format::sparse6) return;
  for (const Vertex id : positions(order, document.graph.vertex_count()))
    document.labels.push_back(std::to_string(id), true);
}

Document scrambled(const Document& document, std::uint64_t seed, Format format) {
  Document result = relisted(document, seed);
  Order by_id = identity_order(result.graph.vertex_count());
  Random(seed, 2).shuffle(by_id);
  name_in_order(result, by_id, format);
  return result;
}

}  // namespace outerdraw::properties
