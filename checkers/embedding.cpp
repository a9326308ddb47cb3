// embedding: the drawing is equivalent to the one with the vertices on a circle in the given order.
//
// Why it suffices: equivalence asks for the same crossings, the same rotations at vertices and at
// crossings, and the same outer face. On the circle the edges at v follow the order from v on, and
// the outer face touches v between the last of them and the first.
#include <algorithm>

#include "subject.hpp"

namespace outerdraw::checkers {
namespace {

class Comparison {
 public:
  Comparison(const Subject& subject, const std::vector<Vertex>& position, bool mirrored)
      : subject_(subject), arrangement_(subject.arrangement()), n_(subject.graph().vertex_count()) {
    place_.reserve(n_);
    for (const Vertex vertex : arrangement_.vertex_at)
      place_.push_back(mirrored ? n_ - 1 - position[vertex] : position[vertex]);
  }

  /// Each crossing of the drawing is one of the order, and has its rotation.
  [[nodiscard]] Finding crossings() const {
    for (Dart dart = 0; dart < arrangement_.dart_count(); dart += 2) {
      const Dart crosser = arrangement_.crosser(dart);
      if (crosser == none) continue;
      const Vertex head = steps(dart, reversed(dart));
      const Vertex left = steps(dart, crosser);
      const Vertex right = steps(dart, reversed(crosser));
      if (right < head && head < left) continue;
      const Edge e = arrangement_.edge(dart);
      const Edge f = arrangement_.edge(crosser);
      return Violation{
          Property::embedding,
          fmt::format("edges {} and {} cross, but not so in the order", subject_.name(e), subject_.name(f)),
          {},
          {e, f}};
    }
    return std::nullopt;
  }

  /// Going clockwise, the steps to the neighbours fall, and rise only once: across the outer face.
  [[nodiscard]] Finding rotations() const {
    std::vector<bool> has_risen(n_);
    Finding outer_face_differs;
    for (Dart dart = 0; dart < arrangement_.dart_count(); ++dart) {
      const Dart next = arrangement_.clockwise[dart];
      if (steps(dart, reversed(next)) < steps(dart, reversed(dart))) continue;
      const auto violation = [&](std::string_view message) {
        const Vertex vertex = arrangement_.from(dart);
        return Violation{Property::embedding,
                         fmt::format("{} at vertex {}", message, subject_.placed(vertex)),
                         {vertex},
                         {arrangement_.edge(dart), arrangement_.edge(next)}};
      };
      if (has_risen[arrangement_.tail[dart]])
        return violation("the edges are not in the order's counter-clockwise sequence");
      has_risen[arrangement_.tail[dart]] = true;
      if (!arrangement_.outer[next] && !outer_face_differs)
        outer_face_differs = violation("the outer face is not where the order has it");
    }
    return outer_face_differs;
  }

  [[nodiscard]] Finding all() const {
    Finding finding = crossings();
    return finding ? finding : rotations();
  }

 private:
  /// The steps along the order from one dart's tail to another's.
  [[nodiscard]] Vertex steps(Dart from, Dart to) const {
    const Vertex a = place_[arrangement_.tail[from]];
    const Vertex b = place_[arrangement_.tail[to]];
    return b >= a ? b - a : b + n_ - a;
  }

  const Subject& subject_;
  const Arrangement& arrangement_;
  Vertex n_;
  std::vector<Vertex> place_;
};

/// An edge that the order crosses and the drawing does not. The drawing's crossings are all the order's.
Finding missing_crossing(const Subject& subject, const Contacts& wanted) {
  const auto plain = [](Edge edge) { return Edge{std::min(edge.u, edge.v), std::max(edge.u, edge.v)}; };
  const Contacts& drawn = subject.arrangement().contacts;
  if (wanted.crossings.size() == drawn.crossings.size()) return std::nullopt;
  std::vector<Edge> crossed;
  for (const auto& [e, f] : drawn.crossings) crossed.insert(crossed.end(), {plain(e), plain(f)});
  std::ranges::sort(crossed);
  const auto [e, f] = *std::ranges::find_if(wanted.crossings, [&](const auto& pair) {
    return !std::ranges::binary_search(crossed, plain(pair[0]));
  });
  return Violation{Property::embedding,
                   fmt::format("edges {} and {} cross in the order, but not in the drawing", subject.name(e),
                               subject.name(f)),
                   {},
                   {e, f}};
}

}  // namespace

Finding check_embedding(const Subject& subject, Property property) {
  const std::optional<Order>& order = subject.order();
  if (!order) throw subject.lacks(property, "outer_order", "--order");
  const std::vector<Vertex> position = positions(*order, subject.graph().vertex_count(), subject.labels());
  const Contacts& wanted = subject.interleavings();
  if (wanted.defect) {
    Finding illegal = check_order(subject.graph(), *order, true, subject.labels());
    if (illegal) illegal->property = property;
    return illegal;
  }
  if (Finding broken = wanted.crossings.empty() ? check_planar(subject, Property::planar)
                                                : defect_violation(subject, Property::outer_1_planar)) {
    return broken;
  }
  Finding finding = Comparison(subject, position, false).all();
  const bool is_mirrored = finding && !Comparison(subject, position, true).all();
  if (finding && !is_mirrored) return finding;
  Finding otherwise = missing_crossing(subject, wanted);
  if (!otherwise) otherwise = enclosed_vertex(subject, property);
  if (!finding || otherwise || subject.options().allow_mirror) return otherwise;
  finding->message += "; the drawing is a mirror image";
  if (subject.options().names_flags) finding->message += ", which --allow-mirror accepts";
  return finding;
}

}  // namespace outerdraw::checkers
