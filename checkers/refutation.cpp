// Confirms "not outer-1-planar" by a search over arcs, which knows nothing of the recogniser's decomposition.
// proofs/coq/Refutation/ has the same search, and proves it sound.
//
// Why it suffices: let the vertices S lie on the arc from u to v, and take the longest edge uc with c in S.
// If no edge but uv passes over c, the arc splits at c. Otherwise one edge by does, and crosses uc. Then
// either y is in S, and the arc splits there, or y = v, and it splits at b and c. What is connected cannot
// pass a split.
#include <algorithm>
#include <map>
#include <outerdraw/check.hpp>
#include <set>

#include "graph/basics.hpp"

namespace outerdraw {
namespace {

using Vertices = std::vector<Vertex>;

constexpr std::size_t few_edges = 40;
constexpr std::size_t most_remembered = 50'000;

struct OutOfWork {};

class ArcSearch {
 public:
  ArcSearch(const Graph& graph, std::uint64_t work)
      : around_(neighbours(graph)), work_(work), touches_(graph.vertex_count()) {}

  /// The circle is cut between one vertex and whichever precedes it.
  bool may_have_an_order() {
    const Vertices all = identity_order(static_cast<Vertex>(touches_.size()));
    const Vertex u = std::ranges::max(all, {}, [&](Vertex v) { return around_[v].size(); });
    return std::ranges::any_of(all, [&](Vertex v) {
      Vertices inner = all;
      std::erase_if(inner, [&](Vertex w) { return w == u || w == v; });
      return v != u && may_fill(u, v, inner);
    });
  }

 private:
  enum Mark : std::uint8_t { by_u = 1, by_b = 2, by_c = 4, by_v = 8, inside = 16 };

  [[nodiscard]] Vertices neighbours_in(Vertex v, const Vertices& set) const {
    Vertices found;
    std::ranges::copy_if(around_[v], std::back_inserter(found),
                         [&](Vertex w) { return std::ranges::binary_search(set, w); });
    return found;
  }

  /// False only if `inner` cannot lie between u and v. Each call has fewer inner vertices.
  bool may_fill(Vertex u, Vertex v, const Vertices& inner) {
    const Vertices at_u = neighbours_in(u, inner);
    const auto is_on_a_path = [&](Vertex w) { return around_[w].size() <= 2; };
    if (at_u.empty() || (at_u.size() == 1 && std::ranges::all_of(inner, is_on_a_path))) return true;
    const auto [known, is_new] = answers_.try_emplace({u, v, inner});
    if (!is_new) return known->second;
    const Vertices at_v = neighbours_in(v, inner);
    return known->second =
               std::ranges::any_of(inner, [&](Vertex w) { return may_split(u, w, w, v, inner); }) ||
               std::ranges::any_of(at_u, [&](Vertex c) {
                 return std::ranges::any_of(at_v,
                                            [&](Vertex b) { return b != c && may_split(u, b, c, v, inner); });
               });
  }

  /// Marks what `start` reaches through the vertices that are marked as inside.
  void spread(Vertex start, Mark mark) {
    for (open_.assign(1, start); !open_.empty();) {
      const Vertex next = open_.back();
      open_.pop_back();
      for (const Vertex w : around_[next]) {
        if ((touches_[w] & inside) == 0 || (touches_[w] & mark) != 0) continue;
        touches_[w] |= mark;
        open_.push_back(w);
      }
    }
  }

  /// In the order u, b, c, v, where b and c may be one.
  bool may_split(Vertex u, Vertex b, Vertex c, Vertex v, const Vertices& inner) {
    if (work_ < inner.size()) throw OutOfWork();
    work_ -= inner.size();
    for (const Vertex w : inner) touches_[w] = w == b || w == c ? 0 : inside;
    const auto both = [&](unsigned marks) {
      Vertices found;
      std::ranges::copy_if(inner, std::back_inserter(found),
                           [&](Vertex w) { return (touches_[w] & marks) == marks; });
      return found;
    };
    spread(u, by_u);
    const bool is_passed =
        std::ranges::any_of(around_[v], [&](Vertex w) { return (touches_[w] & by_u) != 0; });
    std::array<Vertices, 3> parts;
    bool fits = !is_passed;
    if (fits) {
      spread(b, by_b);
      spread(c, by_c);
      spread(v, by_v);
      fits = b == c || (both(by_u | by_c).empty() && both(by_b | by_v).empty());
      parts = {both(by_u | by_b), b == c ? Vertices() : both(by_b | by_c), both(by_c | by_v)};
    }
    for (const Vertex w : inner) touches_[w] = 0;
    return fits && may_fill(u, b, parts[0]) && may_fill(b, c, parts[1]) && may_fill(c, v, parts[2]);
  }

  Buckets<Vertex> around_;
  std::uint64_t work_;
  std::vector<std::uint8_t> touches_;
  Vertices open_;
  std::map<std::tuple<Vertex, Vertex, Vertices>, bool> answers_;
};

/// Lists of edges that differ only in the names of their vertices become equal.
Graph by_first_appearance(const Graph& graph) {
  Vertices number(graph.vertex_count(), none);
  Vertex next = 0;
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) {
    for (Vertex* end : {&edge.u, &edge.v}) *end = number[*end] == none ? number[*end] = next++ : number[*end];
  }
  return {graph.vertex_count(), std::move(edges)};
}

}  // namespace

Refutation refute_outer_1_planarity(const Graph& graph, const std::vector<Edge>& edges, std::uint64_t work) {
  std::set<std::pair<Vertex, Vertex>> missing;
  for (const Edge edge : edges) missing.insert(std::minmax(edge.u, edge.v));
  for (const Edge edge : graph.edges()) missing.erase(std::minmax(edge.u, edge.v));
  if (!missing.empty() || edges.empty()) return Refutation::failed;
  Vertices original;
  const Graph part = by_first_appearance(compacted(edges, original));
  if (part.vertex_count() > max_refuted_vertices) return Refutation::too_much_work;
  if (part.vertex_count() < 2) return Refutation::failed;
  // Small obstructions repeat, and the search depends on nothing but these two.
  thread_local std::set<std::pair<std::vector<Edge>, std::uint64_t>> confirmed;
  if (confirmed.contains({part.edges(), work})) return Refutation::confirmed;
  try {
    if (ArcSearch(part, work).may_have_an_order()) return Refutation::failed;
    if (confirmed.size() == most_remembered) confirmed.clear();
    if (edges.size() <= few_edges) confirmed.emplace(part.edges(), work);
    return Refutation::confirmed;
  } catch (const OutOfWork&) {
    return Refutation::too_much_work;
  }
}

}  // namespace outerdraw
