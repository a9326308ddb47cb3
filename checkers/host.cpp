#include "checkers/host.hpp"

#include "checkers/kernel.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

/// By dart that bounds a face to be cut: the vertices that see it straight above or below, from left to
/// right.
Buckets<Rank> facing_vertices(const Arrangement& drawn) {
  std::vector<bool> is_cut(drawn.dart_count());
  for (Dart dart = 0; dart < drawn.dart_count(); ++dart) {
    if (!drawn.outer[dart] && drawn.corner[dart] <= 0) drawn.mark_face(dart, is_cut);
  }
  return {drawn.dart_count(), [&](const auto& add) {
            for (Rank rank = 0; rank < drawn.nearest.size(); ++rank) {
              const auto [under, over] = drawn.nearest[rank];
              if (under != none && is_cut[under]) add(under, rank);
              if (over != none && is_cut[reversed(over)]) add(reversed(over), rank);
            }
          }};
}

}  // namespace

Graph drawn_frame(const Arrangement& drawn) {
  std::vector<Edge> edges;
  for (Dart dart = 0; dart < drawn.dart_count(); ++dart) {
    if (drawn.crosser(dart) != none) {
      edges.push_back({drawn.from(dart), drawn.from(drawn.crosser(dart))});
    } else if (dart < reversed(dart)) {
      edges.push_back(drawn.edge(dart));
    }
  }
  return {drawn.vertex_at.size(), std::move(edges)};
}

// An edge and the vertices that face it bound a polygon with one monotone chain, and these polygons tile the
// face. In such a polygon, every convex corner of the chain is an ear.
Graph with_strictly_convex_faces(const Arrangement& drawn, const Coordinates& coordinates) {
  const Buckets<Rank> facing = facing_vertices(drawn);
  std::vector<Edge> edges;
  with_points(coordinates, [&](const auto& points) {
    std::vector<Vertex> chain;
    for (Dart dart = 0; dart < drawn.dart_count(); ++dart) {
      const bool is_floor = dart < reversed(dart);
      const auto extend = [&](Vertex next) {
        edges.push_back({chain.back(), next});
        while (chain.size() >= 2) {
          const auto bend = turn(points[chain.end()[-2]], points[chain.back()], points[next]);
          if (is_floor ? bend >= 0 : bend <= 0) break;
          chain.pop_back();
          edges.push_back({chain.back(), next});
        }
        chain.push_back(next);
      };
      const Edge base = drawn.edge(std::min(dart, reversed(dart)));
      chain = {base.u};
      for (const Rank rank : facing[dart]) extend(drawn.vertex_at[rank]);
      extend(base.v);
    }
  });
  return {drawn.vertex_at.size(), std::move(edges)};
}

}  // namespace outerdraw::checkers
