// From coordinates to an arrangement: sort the vertices, sort the edges around each, and sweep.
#include <boost/sort/pdqsort/pdqsort.hpp>

#include "checkers/sweep.hpp"

namespace outerdraw::checkers {
namespace {

template <class Number>
class Arranger {
 public:
  Arranger(const Graph& graph, const std::vector<BasicPoint<Number>>& points, Recorded recorded)
      : vertex_count_(graph.vertex_count()) {
    if (recorded == Recorded::nearest) result_.nearest.resize(vertex_count_);
    rank_vertices(points);
    if (result_.contacts.defect) return;
    Buckets<Rank> later = later_neighbours(graph);
    number_edges(later);
    if (result_.contacts.defect) return;
    Buckets<std::uint32_t> ending = edges_by_end();
    result_.clockwise.resize(result_.tail.size());
    result_.first_dart.resize(vertex_count_, none);
    Sweep<Number> sweep(at_, result_);
    for (Rank rank = 0; rank < vertex_count_ && !sweep.stopped(); ++rank) {
      sort_upwards(rank, ending[rank],
                   [&](std::uint32_t edge) { return result_.tail[std::size_t{2} * edge]; });
      link_rotation(rank, ending[rank], later.start(rank), later.start(rank + 1));
      sweep.pass(rank, ending[rank], later.start(rank), later.start(rank + 1));
    }
    if (result_.contacts.defect) return;
    measure_corners();
    find_outer_face(result_);
  }

  Arrangement release() && { return std::move(result_); }

 private:
  void rank_vertices(const std::vector<BasicPoint<Number>>& points) {
    struct Placed {
      BasicPoint<Number> point;
      Vertex vertex;
    };
    std::vector<Placed> placed;
    placed.reserve(vertex_count_);
    for (Vertex v = 0; v < vertex_count_; ++v) placed.push_back({points[v], v});
    boost::sort::pdqsort_branchless(placed.begin(), placed.end(), [](const Placed& a, const Placed& b) {
      return a.point == b.point ? a.vertex < b.vertex : precedes(a.point, b.point);
    });
    at_.reserve(vertex_count_);
    result_.vertex_at.reserve(vertex_count_);
    for (Placed& next : placed) {
      if (!at_.empty() && at_.back() == next.point) {
        result_.contacts.defect = Defect{Defect::Kind::coincident, {result_.vertex_at.back(), next.vertex}};
        return;
      }
      at_.push_back(std::move(next.point));
      result_.vertex_at.push_back(next.vertex);
    }
  }

  [[nodiscard]] Buckets<Rank> later_neighbours(const Graph& graph) const {
    const std::vector<Rank> rank = positions(result_.vertex_at, vertex_count_);
    std::vector<Edge> ranked = graph.edges();
    for (Edge& edge : ranked)
      edge = {std::min(rank[edge.u], rank[edge.v]), std::max(rank[edge.u], rank[edge.v])};
    return {vertex_count_, [&](const auto& add) {
              for (const Edge edge : ranked) add(edge.u, edge.v);
            }};
  }

  /// Edges are numbered by their earlier end, and there from bottom to top.
  void number_edges(Buckets<Rank>& later) {
    result_.tail.reserve(2 * later.items().size());
    for (Rank rank = 0; rank < vertex_count_ && !result_.contacts.defect; ++rank) {
      sort_upwards(rank, later[rank], [](Rank other) { return other; });
      for (const Rank other : later[rank]) {
        result_.tail.push_back(rank);
        result_.tail.push_back(other);
      }
    }
  }

  [[nodiscard]] Buckets<std::uint32_t> edges_by_end() const {
    return {vertex_count_, [&](const auto& add) {
              for (Dart dart = 0; dart < result_.dart_count(); dart += 2)
                add(result_.tail[reversed(dart)], dart / 2);
            }};
  }

  /// Sorts edges that all lead forward, or all back, from bottom to top. Two in line overlap.
  template <class FarEnd>
  void sort_upwards(Rank rank, std::span<std::uint32_t> edges, const FarEnd& far_end) {
    if (edges.size() < 2) return;
    const bool forward = far_end(edges.front()) > rank;
    const auto side = [&](std::uint32_t e, std::uint32_t f) {
      return turn(at_[rank], at_[far_end(e)], at_[far_end(f)]);
    };
    std::sort(edges.begin(), edges.end(), [&](std::uint32_t e, std::uint32_t f) {
      const auto angle = side(e, f);
      return angle == 0 ? (far_end(e) < far_end(f)) : (angle > 0) == forward;
    });
    for (std::size_t i = 1; i < edges.size() && !result_.contacts.defect; ++i) {
      if (side(edges[i - 1], edges[i]) != 0) continue;
      const Vertex near = result_.vertex_at[far_end(edges[forward ? i - 1 : i])];
      const Vertex far = result_.vertex_at[far_end(edges[forward ? i : i - 1])];
      const Vertex centre = result_.vertex_at[rank];
      result_.contacts.defect = Defect{Defect::Kind::inside_edge, {near}, {{centre, far}, {centre, near}}};
    }
  }

  /// Clockwise, the starting edges come from top to bottom and then the ending ones from bottom to top.
  void link_rotation(Rank rank, std::span<const std::uint32_t> ending, std::uint32_t first_starting,
                     std::uint32_t end_starting) {
    Dart* link = &result_.first_dart[rank];
    const auto append = [&](Dart dart) {
      *link = dart;
      link = &result_.clockwise[dart];
    };
    for (std::uint32_t edge = end_starting; edge-- > first_starting;) append(2 * edge);
    for (const std::uint32_t edge : ending) append(reversed(2 * edge));
    *link = result_.first_dart[rank];
  }

  void measure_corners() {
    const std::vector<Rank>& tail = result_.tail;
    result_.corner.resize(tail.size());
    for (Dart dart = 0; dart < tail.size(); ++dart) {
      const Dart next = result_.clockwise[reversed(dart)];
      const auto angle = turn(at_[tail[dart]], at_[tail[next]], at_[tail[reversed(next)]]);
      // Around the tip of a dangling edge the face has a full angle, which is reflex.
      if (next == reversed(dart) || angle < 0) {
        result_.corner[dart] = -1;
      } else if (angle > 0) {
        result_.corner[dart] = 1;
      }
    }
  }

  Vertex vertex_count_;
  std::vector<BasicPoint<Number>> at_;
  Arrangement result_;
};

}  // namespace

Arrangement arrange(const Graph& graph, const Coordinates& coordinates, Recorded recorded) {
  return with_points(coordinates,
                     [&](const auto& points) { return Arranger(graph, points, recorded).release(); });
}

}  // namespace outerdraw::checkers
