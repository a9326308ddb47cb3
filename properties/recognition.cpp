// Recognition: a member is found to be one, and every answer has a certificate that the checkers accept.
#include <algorithm>
#include <outerdraw/certify.hpp>
#include <outerdraw/generate.hpp>

#include "properties/claim.hpp"
#include "properties/oracles/order_search.hpp"

namespace outerdraw::properties {
namespace {

bool is_outer_1_planar(const Graph& graph) { return recognize_outer_1_planar(graph).order.has_value(); }

void require_certificate(Audit& audit, std::string_view name, const std::optional<Violation>& fault) {
  audit.require(name, !fault, [&] { return fault ? fault->message : ""; });
}

void member_is_recognised(Audit& audit) {
  const Graph& graph = audit.given().graph;
  const Graph hidden = shuffled(graph, graph.edges().size()).graph;
  const bool is_plain = belongs(graph, GraphClass::outerplanar);
  const std::optional<Order> order = recognize_outer_1_planar(hidden).order;
  audit.require("an outer-1-planar graph is recognised", order.has_value());
  if (order) require_certificate(audit, "its order is an embedding", check_order(hidden, *order, !is_plain));
  const Outerplanarity plain = recognize_outerplanar(hidden);
  audit.require("an outerplanar graph is recognised", plain.order || !is_plain);
  require_certificate(audit, "its order or its subdivision stands",
                      plain.order ? check_order(hidden, *plain.order, false)
                                  : check_subdivision(hidden, plain.witness.kind, plain.witness.edges));
}

void certificates_stand(Audit& audit) {
  constexpr Vertex most_confirmed = 60;  // The search for a small obstruction takes longer than all the rest.
  const Graph& graph = audit.given().graph;
  const Outerplanarity plain = recognize_outerplanar(graph);
  require_certificate(audit, "the outerplane order or the subdivision stands",
                      plain.order ? check_order(graph, *plain.order, false)
                                  : check_subdivision(graph, plain.witness.kind, plain.witness.edges));
  Outer1Planarity crossed = recognize_outer_1_planar(graph);
  if (crossed.order)
    return require_certificate(audit, "the outer-1-plane order stands",
                               check_order(graph, *crossed.order, !plain.order));
  audit.require("an outerplanar graph is outer-1-planar", !plain.order);
  audit.require("the block that is blamed is not outer-1-planar",
                !crossed.obstruction.vertices.empty() &&
                    !is_outer_1_planar({graph.vertex_count(), crossed.obstruction.edges}));
  if (graph.vertex_count() > most_confirmed) return;
  confirm(crossed.obstruction, graph);
  audit.require("a small obstruction is confirmed", crossed.obstruction.confirmed);
}

void search_agrees(Audit& audit) {
  constexpr Vertex most_searched = 14;
  constexpr std::uint64_t most_tries = 5000;
  const Graph& graph = audit.given().graph;
  if (graph.vertex_count() > most_searched) return;
  if (const std::optional<bool> found = has_outer_1_planar_order(graph, most_tries))
    audit.require("the search over all orders agrees", *found == is_outer_1_planar(graph));
}

void obstruction_is_minimal(Audit& audit) {
  constexpr Vertex most_shrunk = 40;  // It recognises the graph again for each edge of the result.
  const Graph& graph = audit.given().graph;
  if (graph.vertex_count() > most_shrunk) return;
  const std::vector<Edge> minimal = minimal_obstruction(graph);
  audit.require("there is one if and only if the graph is not outer-1-planar",
                minimal.empty() == is_outer_1_planar(graph));
  if (minimal.empty()) return;
  std::vector<Edge> both = graph.edges();
  both.insert(both.end(), minimal.begin(), minimal.end());
  audit.require("it is a subgraph", Graph(graph.vertex_count(), both) == graph);
  std::vector<Vertex> original;
  const Graph part = compacted(minimal, original);
  audit.require("it is not outer-1-planar", !is_outer_1_planar(part));
  audit.require("it is outer-1-planar without any one edge",
                std::ranges::all_of(part.edges(), [&](Edge gone) {
                  std::vector<Edge> rest = part.edges();
                  std::erase(rest, gone);
                  return is_outer_1_planar({part.vertex_count(), std::move(rest)});
                }));
}

}  // namespace

Claims recognition_claims() {
  constexpr std::string_view suite = "recognition";
  return {
      {"recognition",
       "An outerplanar or outer-1-planar graph is recognised, however it is numbered",
       {Domain::embedded_graph},
       {{{the_result}, member_is_recognised}},
       suite},
      {"certificates",
       "Each order and subdivision passes the checkers, and to 60 vertices each obstruction",
       {Domain::any_graph},
       {{{the_result}, certificates_stand}},
       suite},
      {"order-search",
       "To 14 vertices, a search over all circular orders gives the same answer if it ends soon",
       {Domain::any_graph},
       {{{the_result}, search_agrees}},
       suite},
      {"minimal-obstruction",
       "To 40 vertices, --minimal finds an edge-minimal subgraph that is not outer-1-planar",
       {Domain::any_graph},
       {{{the_result}, obstruction_is_minimal}},
       suite},
  };
}

}  // namespace outerdraw::properties
