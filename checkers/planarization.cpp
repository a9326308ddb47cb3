// The faces and the crossings of a drawing, for pictures.
#include "checkers/judged.hpp"

namespace outerdraw {

Planarization planarization(const Document& drawing) {
  using checkers::Dart;
  const checkers::Judged judged(drawing, {});
  const checkers::Arrangement& arrangement = judged.arrangement();
  Planarization result;
  if (arrangement.contacts.defect) return result;
  std::vector<Vertex> crossing_on(arrangement.contacts.crossings.empty() ? 0 : arrangement.dart_count() / 2,
                                  none);
  for (Dart dart = 0; dart / 2 < crossing_on.size(); dart += 2) {
    const Dart other = arrangement.crosser(dart);
    if (other == none || other < dart) continue;
    crossing_on[dart / 2] = crossing_on[other / 2] =
        drawing.graph.vertex_count() + static_cast<Vertex>(result.crossings.size());
    result.crossings.push_back({arrangement.edge(dart), arrangement.edge(other)});
  }
  for (const Dart first : arrangement.bounded_faces()) {
    std::vector<Vertex>& face = result.faces.emplace_back();
    for (Dart dart = first; face.empty() || dart != first; dart = arrangement.next_on_face(dart)) {
      face.push_back(arrangement.from(dart));
      if (arrangement.crosser(dart) != none) face.push_back(crossing_on[dart / 2]);
    }
  }
  return result;
}

std::vector<std::vector<Vertex>> internal_faces(const Document& drawing) {
  Planarization planarized = planarization(drawing);
  if (!planarized.crossings.empty()) return {};
  return std::move(planarized.faces);
}

}  // namespace outerdraw
