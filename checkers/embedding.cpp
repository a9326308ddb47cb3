// embedding: the drawing is equivalent to the one with the vertices on a circle in the given order.
//
// Why it suffices: equivalence asks for the same crossings, the same rotations at vertices and at
// crossings, and the same outer face. On the circle the edges at v follow the order from v on, and
// the outer face touches v between the last of them and the first.
#include <algorithm>

#include "checkers/judged.hpp"

namespace outerdraw::checkers {
namespace {

class OrderComparison {
 public:
  OrderComparison(const Judged& judged, const std::vector<Vertex>& position, bool mirrored)
      : subject_(judged), arrangement_(judged.arrangement()), n_(judged.graph().vertex_count()) {
    place_.reserve(n_);
    for (const Vertex vertex : arrangement_.vertex_at)
      place_.push_back(mirrored ? n_ - 1 - position[vertex] : position[vertex]);
  }

  /// Each crossing of the drawing is one of the order, and has its rotation.
  [[nodiscard]] Objection crossings() const {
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
  [[nodiscard]] Objection rotations() const {
    std::vector<bool> has_risen(n_);
    Objection outer_face_differs;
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

  [[nodiscard]] Objection all() const {
    Objection objection = crossings();
    return objection ? objection : rotations();
  }

 private:
  /// The steps along the order from one dart's tail to another's.
  [[nodiscard]] Vertex steps(Dart from, Dart to) const {
    const Vertex a = place_[arrangement_.tail[from]];
    const Vertex b = place_[arrangement_.tail[to]];
    return b >= a ? b - a : b + n_ - a;
  }

  const Judged& subject_;
  const Arrangement& arrangement_;
  Vertex n_;
  std::vector<Vertex> place_;
};

/// An edge that the order crosses and the drawing does not. The drawing's crossings are all the order's.
Objection missing_crossing(const Judged& judged, const Contacts& wanted) {
  const auto plain = [](Edge edge) { return Edge{std::min(edge.u, edge.v), std::max(edge.u, edge.v)}; };
  const Contacts& drawn = judged.arrangement().contacts;
  if (wanted.crossings.size() == drawn.crossings.size()) return std::nullopt;
  std::vector<Edge> crossed;
  for (const auto& [e, f] : drawn.crossings) crossed.insert(crossed.end(), {plain(e), plain(f)});
  std::ranges::sort(crossed);
  const auto [e, f] = *std::ranges::find_if(wanted.crossings, [&](const auto& pair) {
    return !std::ranges::binary_search(crossed, plain(pair[0]));
  });
  return Violation{Property::embedding,
                   fmt::format("edges {} and {} cross in the order, but not in the drawing", judged.name(e),
                               judged.name(f)),
                   {},
                   {e, f}};
}

}  // namespace

Objection check_embedding(const Judged& judged, Property property) {
  const std::optional<Order>& order = judged.order();
  if (!order) throw judged.lacks(property, "outer_order", "--order");
  const std::vector<Vertex> position = positions(*order, judged.graph().vertex_count(), judged.labels());
  const Contacts& wanted = judged.interleavings();
  if (wanted.defect) {
    Objection illegal = check_order(judged.graph(), *order, true, judged.labels());
    if (illegal) illegal->property = property;
    return illegal;
  }
  if (Objection broken = wanted.crossings.empty() ? check_planar(judged, Property::planar)
                                                  : defect_violation(judged, Property::outer_1_planar)) {
    return broken;
  }
  Objection objection = OrderComparison(judged, position, false).all();
  const bool is_mirrored = objection && !OrderComparison(judged, position, true).all();
  if (objection && !is_mirrored) return objection;
  Objection otherwise = missing_crossing(judged, wanted);
  if (!otherwise) otherwise = enclosed_vertex(judged, property);
  if (!objection || otherwise || judged.options().allow_mirror) return otherwise;
  objection->message += "; the drawing is a mirror image";
  if (judged.options().names_flags) objection->message += ", which --allow-mirror accepts";
  return objection;
}

}  // namespace outerdraw::checkers
