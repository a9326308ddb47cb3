// P.1 to P.4, and P2-faces, which Property 1 needs too: the uv-separated drawings of Theorem 2.
#include "checkers/judged.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {
namespace {

template <class Points>
Objection separated(const Judged& judged, Property property, const Points& at) {
  const auto [u, v] = judged.root(property);
  const auto violation = [&](Vertex w, std::string_view relation, Vertex end, std::vector<Edge> edges = {}) {
    return Violation{property,
                     fmt::format("vertex {} is not {} {}", judged.placed(w), relation, judged.placed(end)),
                     {w, end},
                     std::move(edges)};
  };
  if (property == Property::P1)
    return at[u].y == at[v].y ? Objection() : violation(v, "on the row of u =", u);
  const auto below = at[u].y - 1;
  if (property == Property::P2) {
    for (const Edge edge : judged.graph().edges()) {
      const bool from_root = edge.u == u || edge.u == v;
      const bool to_root = edge.v == u || edge.v == v;
      const Vertex w = from_root ? edge.v : edge.u;
      if (from_root != to_root && at[w].y != below)
        return violation(w, "exactly one row below u =", u, {edge});
    }
    return std::nullopt;
  }
  for (Vertex w = 0; w < at.size(); ++w) {
    if (property == Property::P3 && w != u && w != v && at[w].y > below)
      return violation(w, "at least one row below u =", u);
    if (property == Property::P4 && w != u && at[w].x <= at[u].x)
      return violation(w, "to the right of u =", u);
    if (property == Property::P4 && w != v && at[w].x >= at[v].x)
      return violation(w, "to the left of v =", v);
  }
  return std::nullopt;
}

struct Incidence {
  Vertex vertex;
  Dart face;
};

/// The vertices on each bounded face, which is named by one dart. A hole belongs to the face around it.
std::vector<Incidence> on_bounded_faces(const Arrangement& arrangement) {
  std::vector<Incidence> found;
  std::vector<Dart> face_of(arrangement.dart_count(), none);
  const auto walk = [&](Dart first, Dart face) {
    for (Dart dart = first; face_of[dart] == none; dart = arrangement.next_on_face(dart)) {
      face_of[dart] = face;
      found.push_back({arrangement.from(dart), face});
    }
  };
  for (const Dart face : arrangement.bounded_faces()) walk(face, face);
  for (const auto [rank, below] : arrangement.surroundings) {  // What is below a hole comes before it.
    if (face_of[below] == none) continue;
    found.push_back({arrangement.vertex_at[rank], face_of[below]});
    if (arrangement.first_dart[rank] != none) walk(arrangement.first_dart[rank], face_of[below]);
  }
  return found;
}

}  // namespace

Objection check_root_faces(const Judged& judged, Property property) {
  if (judged.graph().vertex_count() < 2) return std::nullopt;
  const Edge root = judged.root(property);
  if (Objection not_planar = check_planar(judged, Property::planar)) return not_planar;
  const Arrangement& arrangement = judged.arrangement();
  const std::vector<Incidence> incidences = on_bounded_faces(arrangement);
  std::vector<bool> is_at_root(arrangement.dart_count());
  for (const auto [w, face] : incidences) is_at_root[face] = is_at_root[face] || w == root.u || w == root.v;
  return with_points(judged.coordinates(), [&](const auto& at) -> Objection {
    for (const auto [w, face] : incidences) {
      if (!is_at_root[face] || w == root.u || w == root.v || at[w].y == at[root.u].y - 1) continue;
      return Violation{property,
                       fmt::format("vertex {} is on a face at u or v, but not exactly one row below u = {}",
                                   judged.placed(w), judged.placed(root.u)),
                       {w, root.u}};
    }
    return std::nullopt;
  });
}

Objection check_separated(const Judged& judged, Property property) {
  if (judged.graph().vertex_count() < 2) return std::nullopt;
  return with_points(judged.coordinates(),
                     [&](const auto& points) { return separated(judged, property, points); });
}

}  // namespace outerdraw::checkers
