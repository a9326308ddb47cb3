// The plain statements on faces and on the embedding.
#include "graph/basics.hpp"
#include "properties/oracles/plain_verdicts.hpp"

namespace outerdraw::properties {

using Angle = PlainPlane::Angle;

bool PlainVerdicts::has_all_outside() {
  return for_all_vertices([&](Vertex v) {
    return std::ranges::any_of(plane_.angles(),
                               [&](const Angle& angle) { return angle.at == v && angle.face.none(); });
  });
}

// A hole, a lone vertex and the end of a dangling edge each have an angle above 180°.
bool PlainVerdicts::is_convex(bool is_strict, bool with_outer_face) {
  if (!plane_.is_planar()) return false;
  if (n_ < 2 || (n_ == 2 && edges_.size() == 1)) return true;
  const int least = is_strict ? 1 : 0;
  return std::ranges::all_of(plane_.angles(), [&](const Angle& angle) {
    if (angle.face.any()) return angle.bend >= least;
    return !with_outer_face ||
           (-angle.bend >= least && angle.from != angle.to && plane_.component_of(angle.at) == 0);
  });
}

bool PlainVerdicts::keeps_order(const std::vector<Vertex>& place) {
  if (!plane_.is_1_planar()) return false;
  const auto steps = [&](Vertex from, Vertex to) { return (place[to] + n_ - place[from]) % n_; };
  for (const Edge e : edges_) {
    for (const Edge f : edges_) {
      if (plane_.cross(e, f) != alternate(e, f, place)) return false;
      if (alternate(e, f, place) && (plane_.side(e.u, e.v, f.u) < 0) != (steps(e.u, f.u) < steps(e.u, e.v)))
        return false;
    }
  }
  // On the circle, the edges at a vertex follow the order from it on, and the outer face comes after the
  // last.
  return std::ranges::all_of(
             plane_.angles(),
             [&](const Angle& angle) {
               return angle.face.none() ||
                      (angle.from != none && steps(angle.at, angle.from) < steps(angle.at, angle.to));
             }) &&
         for_all_vertices([&](Vertex v) {
           return std::ranges::count_if(plane_.angles(), [&](const Angle& angle) {
                    return angle.at == v &&
                           (angle.from == none || steps(v, angle.from) >= steps(v, angle.to));
                  }) == 1;
         });
}

bool PlainVerdicts::has_root_faces_below(Edge root) {
  if (!plane_.is_planar()) return false;
  const auto is_end = [&](Vertex v) { return v == root.u || v == root.v; };
  for (const Angle& own : plane_.angles()) {
    if (!is_end(own.at) || own.face.none()) continue;
    for (const Angle& other : plane_.angles()) {
      if (other.face == own.face && !is_end(other.at) && at(other.at).y != at(root.u).y - 1) return false;
    }
  }
  return true;
}

// A face is as large as its own boundary, without the components inside it.
std::int64_t PlainVerdicts::largest_face() {
  std::int64_t largest = 3;
  for (const Angle& own : plane_.angles()) {
    const Vertex component = plane_.component_of(own.at);
    if ((own.face & plane_.cycles_of(component)).none()) continue;
    largest =
        std::max<std::int64_t>(largest, std::ranges::count_if(plane_.angles(), [&](const Angle& other) {
                                 return other.face == own.face && plane_.component_of(other.at) == component;
                               }));
  }
  return largest;
}

}  // namespace outerdraw::properties
