// planar, outerplanar and outer-1-planar.
#include <algorithm>

#include "checkers/judged.hpp"

namespace outerdraw::checkers {

Objection defect_violation(const Judged& judged, Property property) {
  const std::optional<Defect>& defect = judged.arrangement().contacts.defect;
  if (!defect) return std::nullopt;
  const auto& [kind, vertices, edges] = *defect;
  std::string message;
  if (kind == Defect::Kind::coincident) {
    message = fmt::format("vertex {} coincides with vertex {}", judged.name(vertices[0]),
                          judged.placed(vertices[1]));
  } else if (kind == Defect::Kind::crossed_twice) {
    message = fmt::format("edge {} is crossed by both {} and {}", judged.name(edges[0]),
                          judged.name(edges[1]), judged.name(edges[2]));
  } else {
    message = fmt::format("vertex {} lies inside edge {}", judged.placed(vertices[0]), judged.name(edges[0]));
    if (edges.size() == 2) message += ", which overlaps edge " + judged.name(edges[1]);
  }
  return Violation{property, message, vertices, edges};
}

Objection check_planar(const Judged& judged, Property property) {
  const Contacts& contacts = judged.arrangement().contacts;
  const bool only_crossings = !contacts.defect || contacts.defect->kind == Defect::Kind::crossed_twice;
  if (!only_crossings || contacts.crossings.empty()) return defect_violation(judged, property);
  const auto [e, f] = contacts.crossings.front();
  return Violation{
      property, fmt::format("edges {} and {} cross", judged.name(e), judged.name(f)), {}, {e, f}};
}

Objection enclosed_vertex(const Judged& judged, Property property) {
  const Arrangement& arrangement = judged.arrangement();
  const auto violation = [&](Rank rank, std::string_view why) {
    const Vertex vertex = arrangement.vertex_at[rank];
    return Violation{property, fmt::format("vertex {} {}", judged.placed(vertex), why), {vertex}};
  };
  if (arrangement.nested) return violation(arrangement.nested->rank, "is inside a face of another component");
  std::vector<bool> external(arrangement.vertex_at.size());
  for (Dart dart = 0; dart < arrangement.dart_count(); ++dart) {
    if (arrangement.outer[dart]) external[arrangement.tail[dart]] = true;
  }
  for (Rank rank = 0; rank < external.size(); ++rank) {
    if (!external[rank] && arrangement.first_dart[rank] != none)
      return violation(rank, "is not on the outer face");
  }
  return std::nullopt;
}

Objection check_outer(const Judged& judged, Property property) {
  Objection objection = property == Property::outerplanar ? check_planar(judged, Property::planar)
                                                          : defect_violation(judged, property);
  return objection ? objection : enclosed_vertex(judged, property);
}

}  // namespace outerdraw::checkers
