#include "reference/recognition/ears.hpp"

namespace outerdraw::reference {
namespace {

/// Numbers the vertices, and returns the back edges as (ancestor, descendant).
std::vector<Edge> search(const Graph& graph, Ears& ears) {
  struct Visit {
    Vertex number;
    std::uint32_t next;
    std::uint32_t end;
  };
  const Buckets<Vertex> around = neighbours(graph);
  std::vector<Edge> back_edges;
  back_edges.reserve(graph.edges().size());
  std::vector<Visit> stack;
  stack.reserve(graph.vertex_count());
  const auto visit = [&](Vertex vertex, Vertex parent) {
    ears.number[vertex] = static_cast<Vertex>(ears.original.size());
    ears.original.push_back(vertex);
    ears.parent.push_back(parent);
    stack.push_back({ears.number[vertex], around.start(vertex), around.start(vertex + 1)});
  };
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (ears.number[root] == none) visit(root, none);
    while (!stack.empty()) {
      Visit& top = stack.back();
      if (top.next == top.end) {
        stack.pop_back();
        continue;
      }
      const Vertex other = around.items()[top.next++];
      const Vertex seen_as = ears.number[other];
      if (seen_as == none) {
        visit(other, top.number);
      } else if (seen_as < top.number && seen_as != ears.parent[top.number]) {
        back_edges.push_back({seen_as, top.number});
      }
    }
  }
  return back_edges;
}

}  // namespace

Ears::Ears(const Graph& graph) : number(graph.vertex_count(), none), block_of(graph.vertex_count(), none) {
  const Vertex n = graph.vertex_count();
  for (auto* list : {&original, &parent, &tops}) list->reserve(n);
  ears.reserve(n);
  const std::vector<Edge> back_edges = search(graph, *this);
  const Buckets<Vertex> descendants(n, [&](const auto& add) {
    for (const Edge edge : back_edges) add(edge.u, edge.v);
  });
  const auto add_ear = [&](Vertex from, Vertex first) {
    Vertex to = first;
    while (to != from && block_of[to] == none) to = parent[to];
    if (to == first) return;  // A chord: it adds no vertex.
    const auto block = to == from ? static_cast<std::uint32_t>(tops.size()) : block_of[to];
    if (to == from) tops.push_back(from);
    for (Vertex inner = first; inner != to; inner = parent[inner]) block_of[inner] = block;
    ears.push_back({from, first, to});
  };
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    if (block_of[vertex] == none && parent[vertex] != none) add_ear(parent[vertex], vertex);
    for (const Vertex descendant : descendants[vertex]) add_ear(vertex, descendant);
  }
}

}  // namespace outerdraw::reference
