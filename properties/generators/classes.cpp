// Membership in the classes of embedded graphs, and their enumeration.
#include <algorithm>
#include <bitset>
#include <outerdraw/generate.hpp>

#include "graph/basics.hpp"
#include "properties/system/stop.hpp"
#include "reference/literal.hpp"
#include "reference/recognition/ears.hpp"

namespace outerdraw {
namespace {

constexpr Vertex max_enumerated = 16;

bool allows_crossings(GraphClass graph_class) {
  return is_among(graph_class, {GraphClass::outer_1_planar, GraphClass::outer_1_path});
}

bool needs_outer_cycle(GraphClass graph_class) {
  return is_among(graph_class, {GraphClass::biconnected, GraphClass::triangulation, GraphClass::outerpath});
}

/// Decides the possible edges one by one. The recursion is as deep as they are many: at most 120.
class Enumerator {
 public:
  Enumerator(GraphClass graph_class, Vertex n, const std::function<bool(const Graph&)>& visit, Shard shard)
      : class_(graph_class), n_(n), visit_(visit), shard_(shard) {
    for (Vertex u = 0; u < n; ++u) {
      for (Vertex v = u + 1; v < n; ++v)
        (needs_outer_cycle(class_) && (v == u + 1 || v - u == n - 1) ? edges_ : choices_).push_back({u, v});
    }
    for (const Edge e : choices_) {
      Set& crossing = crossing_.emplace_back();
      for (std::size_t i = 0; i < choices_.size(); ++i) {
        const auto [first, second] = std::minmax(e, choices_[i]);
        crossing[i] = first.u < second.u && second.u < first.v && first.v < second.v;
      }
    }
  }

  using Set = std::bitset<128>;

  bool extend(std::size_t next, const Set& chosen, const Set& crossed) {
    if (next == choices_.size()) return offer();
    if (!extend(next + 1, chosen, crossed)) return false;
    Set met = chosen & crossing_[next];
    if (met.any() && (!allows_crossings(class_) || met.count() > 1 || (met & crossed).any())) return true;
    met[next] = met.any();
    edges_.push_back(choices_[next]);
    const bool goes_on = extend(next + 1, Set(chosen).set(next), crossed | met);
    edges_.pop_back();
    return goes_on;
  }

 private:
  bool offer() {
    if (serial_ % 1024 == 0) system::stop_if_asked();
    if (serial_++ % shard_.count != shard_.index) return true;
    std::vector<Edge> edges = edges_;
    std::ranges::sort(edges);
    const Graph graph(n_, std::move(edges));
    return !belongs(graph, class_) || visit_(graph);
  }

  GraphClass class_;
  Vertex n_;
  const std::function<bool(const Graph&)>& visit_;
  Shard shard_;
  std::vector<Edge> choices_;
  std::vector<Set> crossing_;
  std::vector<Edge> edges_;
  std::uint64_t serial_ = 0;
};

}  // namespace

bool belongs(const Graph& graph, GraphClass graph_class) {
  using namespace reference;
  const std::size_t n = graph.vertex_count();
  const CircleGraph circle = lay_on_circle(graph, identity_order(graph.vertex_count()));
  const Crossings crossings = find_crossings(circle);
  if (crossings.crossed_twice || (!crossings.pairs.empty() && !allows_crossings(graph_class))) return false;
  if (graph_class == GraphClass::outerplanar || graph_class == GraphClass::outer_1_planar) return true;
  if (graph_class == GraphClass::outerpath || graph_class == GraphClass::outer_1_path) {
    const Labels numbers;
    return n >= 3 && suits_outerpath(circle, {.has_crossings = !crossings.pairs.empty(), .labels = &numbers});
  }
  if (needs_outer_cycle(graph_class)) {
    return n >= 3 && !missing_outer_edge(circle) &&
           (graph_class == GraphClass::biconnected || graph.edges().size() == 2 * n - 3);
  }
  const Ears ears(graph);
  if (std::ranges::count(ears.parent, none) != 1) return false;
  if (graph_class == GraphClass::connected) return true;
  const std::size_t cycles = graph.edges().size() - (n - 1);
  if (graph_class == GraphClass::tree) return cycles == 0;
  const auto is_new_cycle = [&](const Ears::Ear& ear) {
    return ear.from == ear.to && ears.parent[ear.first] != ear.from;
  };
  return cycles == static_cast<std::size_t>(std::ranges::count_if(ears.ears, is_new_cycle));
}

void enumerate(GraphClass graph_class, Vertex n, const std::function<bool(const Graph&)>& visit,
               Shard shard) {
  if (n > max_enumerated) throw InputError("graphs are enumerated up to 16 vertices");
  if (shard.index >= shard.count) throw InputError("a shard I/N needs 0 <= I < N");
  Enumerator(graph_class, n, visit, shard).extend(0, {}, {});
}

}  // namespace outerdraw
