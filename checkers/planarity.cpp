// planar, outerplanar and outer-1-planar.
#include <algorithm>

#include "subject.hpp"

namespace outerdraw::checkers {

Finding defect_violation(const Subject& subject, Property property) {
  const std::optional<Defect>& defect = subject.arrangement().contacts.defect;
  if (!defect) return std::nullopt;
  const auto& [kind, vertices, edges] = *defect;
  std::string message;
  if (kind == Defect::Kind::coincident) {
    message = fmt::format("vertex {} coincides with vertex {}", subject.name(vertices[0]),
                          subject.placed(vertices[1]));
  } else if (kind == Defect::Kind::crossed_twice) {
    message = fmt::format("edge {} is crossed by both {} and {}", subject.name(edges[0]),
                          subject.name(edges[1]), subject.name(edges[2]));
  } else {
    message =
        fmt::format("vertex {} lies inside edge {}", subject.placed(vertices[0]), subject.name(edges[0]));
    if (edges.size() == 2) message += ", which overlaps edge " + subject.name(edges[1]);
  }
  return Violation{property, message, vertices, edges};
}

Finding check_planar(const Subject& subject, Property property) {
  const Contacts& contacts = subject.arrangement().contacts;
  const bool only_crossings = !contacts.defect || contacts.defect->kind == Defect::Kind::crossed_twice;
  if (!only_crossings || contacts.crossings.empty()) return defect_violation(subject, property);
  const auto [e, f] = contacts.crossings.front();
  return Violation{
      property, fmt::format("edges {} and {} cross", subject.name(e), subject.name(f)), {}, {e, f}};
}

Finding enclosed_vertex(const Subject& subject, Property property) {
  const Arrangement& arrangement = subject.arrangement();
  const auto violation = [&](Rank rank, std::string_view why) {
    const Vertex vertex = arrangement.vertex_at[rank];
    return Violation{property, fmt::format("vertex {} {}", subject.placed(vertex), why), {vertex}};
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

Finding check_outer(const Subject& subject, Property property) {
  Finding finding = property == Property::outerplanar ? check_planar(subject, Property::planar)
                                                      : defect_violation(subject, property);
  return finding ? finding : enclosed_vertex(subject, property);
}

}  // namespace outerdraw::checkers
