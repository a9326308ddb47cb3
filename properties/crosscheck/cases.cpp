#include <algorithm>

#include "crosscheck.hpp"
#include "generators/samples.hpp"

namespace outerdraw::properties {
namespace {

using enum Property;

/// Whether every member of one class is in the other.
bool is_within(GraphClass inner, GraphClass outer) {
  using Class = GraphClass;
  if (inner == outer || outer == Class::outer_1_planar) return true;
  if (outer == Class::outerplanar) return inner < Class::outer_1_planar;
  if (outer == Class::biconnected) return inner == Class::triangulation || inner == Class::outerpath;
  return outer == Class::outer_1_path && inner == Class::outerpath;
}

/// The graphs that have drawings of the required kind.
GraphClass widest_class(const CrosscheckOptions& options) {
  if (options.bound == "corollary13" ||
      (options.algorithm == Algorithm::outerpath && options.admits_crossings()))
    return GraphClass::outer_1_path;
  if (options.requires_any({B1, B2, B3}) || options.bound == "theorem12" ||
      options.algorithm == Algorithm::outerpath)
    return GraphClass::outerpath;
  if (options.requires_any({convex, strictly_convex})) return GraphClass::biconnected;
  return options.admits_crossings() ? GraphClass::outer_1_planar : GraphClass::outerplanar;
}

}  // namespace

bool CrosscheckOptions::requires_any(std::initializer_list<Property> properties) const {
  return std::ranges::find_first_of(required, properties) != required.end();
}

bool CrosscheckOptions::admits_crossings() const {
  return requires_any({outer_1_planar}) &&
         !requires_any(
             {planar, outerplanar, internally_convex, internally_strictly_convex, convex, strictly_convex});
}

Cases::Cases(const CrosscheckOptions& options) : options_(options) {
  choose_families();
  if (options.graphs) {
    list_given_graphs(*options.graphs);
  } else {
    list_small_graphs();
  }
  size_ = options.graphs ? listed_.size() : options.cases;
}

void Cases::choose_families() {
  const GraphClass widest = widest_class(options_);
  for (const std::string& name : options_.families) {
    families_.push_back(family_named(name));
    if (!is_within(families_.back().graph_class, widest))
      throw InputError("the family " + name + " has graphs that cannot have the required properties");
    if (std::ranges::count(classes_, families_.back().graph_class) == 0)
      classes_.push_back(families_.back().graph_class);
  }
  if (families_.empty()) {
    std::ranges::copy_if(families(), std::back_inserter(families_),
                         [&](const Family& family) { return is_within(family.graph_class, widest); });
    classes_.push_back(widest);
  }
  std::erase_if(families_, [&](const Family& family) { return family.min_vertices > options_.max_n; });
  if (options_.min_n > options_.max_n || families_.empty())
    throw InputError("no graph of these families has a size between --min-n and --max-n");
}

// Up to half of the cases. A class joins with all its graphs of a size, or stops; the smaller
// classes reach further, so that dissections of 7 vertices come before random graphs do.
void Cases::list_small_graphs() {
  std::vector<GraphClass> open;
  for (const Family& family : families_) {
    const bool is_wanted = !options_.families.empty() || family.graph_class == classes_[0] ||
                           family.graph_class == GraphClass::biconnected;
    if (family.is_whole_class && is_wanted) open.push_back(family.graph_class);
  }
  for (Vertex n = options_.min_n; n <= std::min(options_.max_n, 10U) && !open.empty(); ++n) {
    std::vector<GraphClass> done;
    for (const GraphClass graph_class : open) {
      const std::size_t left = options_.cases / 2 - listed_.size();
      const std::size_t allowed = graph_class == open.front() ? left : left / 2;
      std::vector<Graph> graphs;
      enumerate(graph_class, n, [&](const Graph& graph) {
        if (std::ranges::none_of(done, [&](GraphClass other) { return belongs(graph, other); }))
          graphs.push_back(graph);
        return graphs.size() <= allowed;
      });
      if (graphs.size() > allowed) continue;
      for (const Graph& graph : graphs) listed_.push_back(prepared(graph));
      done.push_back(graph_class);
    }
    open = done;
  }
}

void Cases::list_given_graphs(const std::vector<Document>& graphs) {
  const bool crossings = options_.admits_crossings();
  for (const Document& given : graphs) {
    Document document{given.graph, given.labels, given.order};
    document.parameters.root = given.parameters.root;
    try {
      if (!document.order)
        document.order = draw(document, {.algorithm = Algorithm::polygon, .crossings = crossings}).order;
    } catch (const NotDrawable&) {
      document.order.reset();
    }
    if (document.order && !check_order(document.graph, *document.order, crossings, document.labels)) {
      listed_.push_back(rooted(std::move(document)));
    } else {
      ++skipped_;
    }
  }
  if (listed_.empty()) throw InputError("none of the given graphs has an embedding of the required kind");
}

Document Cases::rooted(Document document) const {
  if (document.parameters.root || !document.order || document.order->size() < 2) return document;
  const Edge ends{document.order->front(), document.order->back()};
  document.parameters.root =
      options_.requires_any({T1, T2, S1, S2, width_property, height_property}) ? Edge{ends.v, ends.u} : ends;
  return document;
}

Document Cases::prepared(const Graph& graph) const {
  return rooted(options_.shuffles ? shuffled(graph, options_.seed) : embedded(graph));
}

Document Cases::operator[](std::size_t index) const {
  if (index < listed_.size()) return listed_[index];
  const std::size_t step = index - listed_.size();
  const auto grown =
      static_cast<Vertex>(std::uint64_t{options_.max_n} * (step + 1) / (size_ - listed_.size()));
  const Vertex ceiling =
      std::clamp(grown, std::max(options_.min_n, std::min(options_.max_n, 16U)), options_.max_n);
  Family family = families_[step % families_.size()];
  family.min_vertices = std::max({family.min_vertices, options_.min_n, ceiling / 2});
  return prepared(sample({&family, 1}, ceiling, options_.seed, step));
}

GraphClass Cases::class_of(const Graph& graph) const {
  const auto found =
      std::ranges::find_if(classes_, [&](GraphClass graph_class) { return belongs(graph, graph_class); });
  return found == classes_.end() ? GraphClass::outer_1_planar : *found;
}

}  // namespace outerdraw::properties
