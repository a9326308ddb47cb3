// Each block keeps a ring through all its vertices so far. An ear must join two neighbours on the
// ring, and then replaces the edge between them; any other ear forms a K2,3 with the ring. In the
// end the other edges are chords of the rings, and two that cross form a K4 with theirs.
#include "reference/recognition/outerplanar.hpp"

#include <algorithm>

#include "reference/recognition/ears.hpp"

namespace outerdraw {
namespace reference {
namespace {

class Rings {
 public:
  explicit Rings(const Ears& ears) : ears_(ears), next_(ears.pulled_apart_count(), none) {}

  /// Returns false if the ends of the ear are not neighbours on their ring.
  bool splice(const Ears::Ear& ear) {
    const std::uint32_t block = ears_.block_of[ear.first];
    const Vertex from = ears_.in_block(ear.from, block);
    const Vertex to = ears_.in_block(ear.to, block);
    const bool forwards = from == to || next_[from] == to;
    if (!forwards && next_[to] != from) return false;
    Vertex previous = from;
    const auto link = [&](Vertex vertex) {
      next_[forwards ? previous : vertex] = forwards ? vertex : previous;
      previous = vertex;
    };
    for (Vertex inner = ear.first; inner != ear.to; inner = ears_.parent[inner]) link(inner);
    link(to);
    return true;
  }

  [[nodiscard]] std::vector<Edge> edges_of(std::uint32_t block) const {
    const Vertex top = ears_.in_block(ears_.tops[block], block);
    std::vector<Edge> edges;
    edges.reserve(ears_.original.size() + 2);
    for (Vertex vertex = top; edges.empty() || vertex != top; vertex = next_[vertex]) {
      edges.push_back({ears_.original_of(vertex), ears_.original_of(next_[vertex])});
    }
    return edges;
  }

  /// One order for all: each ring goes right after its top, where it crosses nothing.
  [[nodiscard]] Order order() const {
    const std::size_t n = ears_.original.size();
    std::vector<Vertex> after(n, none);
    for (std::uint32_t block = 0; block < ears_.tops.size(); ++block) {
      Vertex previous = ears_.tops[block];
      for (Vertex vertex = next_[n + block]; vertex < n; vertex = next_[vertex]) {
        after[vertex] = after[previous];
        after[previous] = vertex;
        previous = vertex;
      }
    }
    Order order;
    order.reserve(n);
    for (Vertex root = 0; root < n; ++root) {
      if (ears_.parent[root] != none) continue;
      for (Vertex vertex = root; vertex != none; vertex = after[vertex])
        order.push_back(ears_.original[vertex]);
    }
    return order;
  }

 private:
  const Ears& ears_;
  std::vector<Vertex> next_;
};

Subdivision ring_and_ear(const Ears& ears, const Rings& rings, const Ears::Ear& ear) {
  Subdivision witness{"K2,3", rings.edges_of(ears.block_of[ear.first])};
  witness.edges.push_back({ears.original[ear.from], ears.original[ear.first]});
  for (Vertex inner = ear.first; inner != ear.to; inner = ears.parent[inner]) {
    witness.edges.push_back({ears.original[inner], ears.original[ears.parent[inner]]});
  }
  return witness;
}

}  // namespace

std::variant<CircleGraph, Subdivision> embed_outerplanar(const Graph& graph) {
  const Ears ears(graph);
  Rings rings(ears);
  for (const Ears::Ear& ear : ears.ears) {
    if (!rings.splice(ear)) return ring_and_ear(ears, rings, ear);
  }
  CircleGraph circle = lay_on_circle(graph, rings.order());
  const Crossings crossings = find_crossings(circle);
  if (crossings.pairs.empty()) return circle;
  const Edge chord = circle.original(circle.edges[crossings.pairs.front().first]);
  Subdivision witness{"K4", rings.edges_of(ears.block_of_edge(chord))};
  witness.edges.insert(witness.edges.end(),
                       {chord, circle.original(circle.edges[crossings.pairs.front().second])});
  return witness;
}

// A new vertex w on a triangle with u and v has a place on the outer face if and only if they can
// be neighbours there. What lies between w and one of them hangs from that one alone, and may as
// well lie on its other side.
std::optional<Order> order_with_ends(const Graph& graph, Edge ends) {
  const Vertex w = graph.vertex_count();
  std::vector<Edge> edges = graph.edges();
  edges.insert(edges.end(), {ends, {ends.u, w}, {ends.v, w}});
  std::optional<Order> found = recognize_outerplanar(Graph(std::size_t{w} + 1, std::move(edges))).order;
  if (!found) return std::nullopt;
  Order order = std::move(*found);
  std::ranges::rotate(order, std::ranges::find(order, w));
  order.erase(order.begin());
  if (std::ranges::find(order, ends.u) > std::ranges::find(order, ends.v)) std::ranges::reverse(order);
  const auto u = std::ranges::find(order, ends.u);
  std::rotate(order.begin(), u, u + 1);
  const auto v = std::ranges::find(order, ends.v);
  std::rotate(v, v + 1, order.end());
  return order;
}

}  // namespace reference

Outerplanarity recognize_outerplanar(const Graph& graph) {
  auto result = reference::embed_outerplanar(graph);
  if (auto* circle = std::get_if<reference::CircleGraph>(&result)) return {.order = std::move(circle->order)};
  return {.witness = std::move(std::get<Subdivision>(result))};
}

}  // namespace outerdraw
