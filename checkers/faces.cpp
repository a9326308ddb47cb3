// Faces of an arrangement, found from the drawing alone.
#include <numeric>

#include "checkers/arrangement.hpp"

namespace outerdraw::checkers {
namespace {

/// By rank: whether the vertex is the first of its component, crossing edges counting as joined.
std::vector<bool> first_of_component(const Arrangement& arrangement) {
  std::vector<Rank> parent(arrangement.vertex_at.size());
  std::iota(parent.begin(), parent.end(), Rank{0});
  const auto root = [&](Rank rank) {
    while (parent[rank] != rank) rank = parent[rank] = parent[parent[rank]];
    return rank;
  };
  const auto join = [&](Dart one, Dart other) {
    const Rank a = root(arrangement.tail[one]);
    const Rank b = root(arrangement.tail[other]);
    parent[std::max(a, b)] = std::min(a, b);
  };
  for (Dart dart = 0; dart < arrangement.dart_count(); dart += 2) {
    join(dart, reversed(dart));
    if (arrangement.crosser(dart) != none) join(dart, arrangement.crosser(dart));
  }
  std::vector<bool> first(parent.size());
  for (Rank rank = 0; rank < parent.size(); ++rank) first[rank] = parent[rank] == rank;
  return first;
}

}  // namespace

void Arrangement::mark_face(Dart dart, std::vector<bool>& marked) const {
  for (; !marked[dart]; dart = next_on_face(dart)) marked[dart] = true;
}

void find_outer_face(Arrangement& arrangement) {
  const std::vector<bool> first = first_of_component(arrangement);
  arrangement.outer.resize(arrangement.dart_count());
  for (Rank rank = 0; rank < first.size(); ++rank) {
    if (!first[rank]) continue;
    ++arrangement.component_count;
    // Nothing of a component is left of its first vertex, so the face above the top edge is outer.
    if (arrangement.first_dart[rank] != none)
      arrangement.mark_face(arrangement.first_dart[rank], arrangement.outer);
  }
  // The first nested component sees a bounded face below it: an outer boundary there would be
  // that of an earlier component in the same face.
  for (const Arrangement::Surrounding around : arrangement.surroundings) {
    if (first[around.rank] && !arrangement.outer[around.dart]) {
      arrangement.nested = around;
      return;
    }
  }
}

std::vector<Vertex> Arrangement::face(Dart dart) const {
  std::vector<Vertex> vertices{from(dart)};
  for (Dart next = next_on_face(dart); next != dart; next = next_on_face(next))
    vertices.push_back(from(next));
  return vertices;
}

std::vector<Dart> Arrangement::bounded_faces() const {
  std::vector<Dart> faces;
  std::vector<bool> seen = outer;
  for (Dart dart = 0; dart < dart_count(); ++dart) {
    if (seen[dart]) continue;
    faces.push_back(dart);
    mark_face(dart, seen);
  }
  return faces;
}

}  // namespace outerdraw::checkers
