#include "reference/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reference/recognition/outerplanar.hpp"

namespace outerdraw::reference {
namespace {

std::string way_to_cross(const DrawOptions& options) {
  return options.names_flags ? "--crossings draws it" : "crossings=True draws it";
}

std::string way_out_of_pseudoknot(const Graph& graph, const Crossings& crossings) {
  if (!crossings.crossed_twice) return "--crossings draws it";
  const Recognition found = recognize(graph, true);
  if (!found.order) return "replace the brackets of one of its stems by dots";
  return found.witness ? "--crossings --order any draws it, with the bases in another order"
                       : "--order any draws it, with the bases in another order";
}

CircleGraph given_embedding(const Document& document, const Order& order, const DrawOptions& options) {
  const bool allow_crossings = options.crossings;
  CircleGraph circle = lay_on_circle(document.graph, order, document.labels);
  const Crossings crossings = find_crossings(circle);
  const auto named = [&](std::uint32_t index) {
    return name(document.labels, circle.original(circle.edges[index]));
  };
  if (document.is_rna && (allow_crossings ? crossings.crossed_twice.has_value() : !crossings.pairs.empty())) {
    const auto [one, other] = crossings.crossed_twice
                                  ? std::pair((*crossings.crossed_twice)[0], (*crossings.crossed_twice)[1])
                                  : crossings.pairs.front();
    throw NotDrawable(fmt::format("a pseudoknot: the pairs {} and {} cross; {}", named(one), named(other),
                                  way_out_of_pseudoknot(document.graph, crossings)));
  }
  if (!allow_crossings && !crossings.pairs.empty()) {
    throw InputError(fmt::format("outer_order is no outerplane embedding: edges {} and {} cross{}",
                                 named(crossings.pairs.front().first), named(crossings.pairs.front().second),
                                 crossings.crossed_twice ? "" : "; " + way_to_cross(options)));
  }
  if (crossings.crossed_twice) {
    const auto [edge, one, other] = *crossings.crossed_twice;
    throw InputError(
        fmt::format("outer_order is no outer-1-plane embedding: edge {} is crossed by both {} and {}",
                    named(edge), named(one), named(other)));
  }
  return circle;
}

CircleGraph found_embedding(const Document& document, const DrawOptions& options) {
  auto found = embed_outerplanar(document.graph);
  if (auto* circle = std::get_if<CircleGraph>(&found)) return std::move(*circle);
  Outer1Planarity crossed = recognize_outer_1_planar(document.graph);
  if (!options.crossings) {
    auto witness = std::make_shared<const Subdivision>(std::move(std::get<Subdivision>(found)));
    throw NotDrawable(fmt::format("not outerplanar: it contains a subdivision of {}, with the edges {}{}",
                                  witness->kind, names(document.labels, witness->edges),
                                  crossed.order ? "; it is outer-1-planar, so " + way_to_cross(options) : ""),
                      witness);
  }
  if (!crossed.order) {
    throw NotDrawable(fmt::format("not outer-1-planar: {}: {}", crossed.obstruction.reason,
                                  names(document.labels, crossed.obstruction.vertices)));
  }
  return lay_on_circle(document.graph, std::move(*crossed.order));
}

}  // namespace

CircleGraph rooted_embedding(const Document& document, std::optional<Edge> root, const DrawOptions& options) {
  const Vertex n = document.graph.vertex_count();
  if (root && (root->u == root->v || std::max(root->u, root->v) >= n))
    throw InputError("the root must be two different vertices of the graph");
  if (root && !document.order) {
    if (std::optional<Order> order = order_with_ends(document.graph, *root))
      return lay_on_circle(document.graph, std::move(*order));
  }
  CircleGraph circle = document.order ? given_embedding(document, *document.order, options)
                                      : found_embedding(document, options);
  if (!root) return circle;
  const auto position = [&](Vertex vertex) {
    return static_cast<Vertex>(std::ranges::find(circle.order, vertex) - circle.order.begin());
  };
  const Vertex u = position(root->u);
  const Vertex v = position(root->v);
  if ((v + 1) % n == u) return u == 0 ? std::move(circle) : rotated(circle, u);
  if ((u + 1) % n == v) return v == 0 ? std::move(circle) : rotated(circle, v);
  throw InputError(
      fmt::format("the root {} must be two vertices that are next to each other on the outer face",
                  name(document.labels, *root)));
}

}  // namespace outerdraw::reference
