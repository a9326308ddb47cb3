// A certificate of "not outerplanar".
//
// Why it suffices: K4 and K2,3 are not outerplanar, and neither is a graph that contains a
// subdivision of one. A subdivision is its branch vertices, of degree 3, and paths between them.
#include <algorithm>
#include <utility>

#include "checkers/judged.hpp"

namespace outerdraw {
namespace {

/// A vertex of the witness, which has at most three neighbours in it.
struct Junction {
  std::array<Vertex, 3> neighbours{none, none, none};
  std::size_t degree = 0;
  std::size_t confirmed = 0;  ///< How many of those edges the graph has.

  [[nodiscard]] bool adjoins(Vertex vertex) const { return std::ranges::count(neighbours, vertex) > 0; }
};

struct SubdividedEdge {
  Vertex end;
  std::size_t length;
};

SubdividedEdge follow(const std::vector<Junction>& junctions, Vertex from, Vertex next) {
  std::size_t length = 1;
  for (; junctions[next].degree == 2; ++length) {
    const auto& ways = junctions[next].neighbours;
    from = std::exchange(next, ways[0] == from ? ways[1] : ways[0]);
  }
  return {next, length};
}

/// What is wrong with the paths that leave a branch vertex; nothing if they suit the kind.
std::string_view fault_at(const std::vector<Junction>& junctions, Vertex branch, bool is_k4,
                          std::size_t& walked) {
  std::array<Vertex, 3> ends{};
  for (std::size_t i = 0; i < ends.size(); ++i) {
    const SubdividedEdge path = follow(junctions, branch, junctions[branch].neighbours[i]);
    if (path.end == branch) return "a path returns to its own branch vertex";
    if (!is_k4 && path.length < 2) return "a path of K2,3 has no inner vertex";
    ends[i] = path.end;
    walked += path.length;
  }
  if (is_k4 && (ends[0] == ends[1] || ends[0] == ends[2] || ends[1] == ends[2]))
    return "two paths join the same branch vertices";
  return {};
}

}  // namespace

std::optional<Violation> check_subdivision(const Graph& graph, std::string_view kind,
                                           const std::vector<Edge>& edges) {
  const auto rejection = [&](std::string_view why, std::vector<Vertex> vertices = {}) {
    return Violation{Property::outerplanar, fmt::format("no subdivision of {}: {}", kind, why),
                     std::move(vertices)};
  };
  if (kind != "K4" && kind != "K2,3") return rejection("the kind must be K4 or K2,3");
  std::vector<Junction> junctions(graph.vertex_count());
  for (const auto [u, v] : edges) {
    if (std::max(u, v) >= junctions.size()) return rejection("an edge leaves the graph");
    for (const auto [here, there] : {Edge{u, v}, Edge{v, u}}) {
      if (junctions[here].degree == 3) return rejection("a vertex has degree above 3", {here});
      junctions[here].neighbours[junctions[here].degree++] = there;
    }
  }
  for (const auto [u, v] : graph.edges()) {
    const std::size_t is_used = junctions[u].adjoins(v) ? 1 : 0;
    junctions[u].confirmed += is_used;
    junctions[v].confirmed += is_used;
  }
  for (Vertex v = 0; v < junctions.size(); ++v) {
    if (junctions[v].confirmed != junctions[v].degree)
      return rejection("an edge is repeated or not in the graph", {v});
    if (junctions[v].degree == 1) return rejection("a path ends in a leaf", {v});
  }
  std::size_t branches = 0;
  std::size_t walked = 0;
  for (Vertex v = 0; v < junctions.size(); ++v) {
    if (junctions[v].degree != 3) continue;
    ++branches;
    if (const std::string_view fault = fault_at(junctions, v, kind == "K4", walked); !fault.empty())
      return rejection(fault, {v});
  }
  if (branches != (kind == "K4" ? 4 : 2)) return rejection("the number of branch vertices is wrong");
  if (walked != 2 * edges.size()) return rejection("some edges are on no path");
  return std::nullopt;
}

}  // namespace outerdraw
