// checkers/ judges any drawing exactly, and shares no logic with the constructions.
//
// Judged holds the drawing under examination. One sweep reduces it to an arrangement, from which the checkers
// that are listed below read most of their verdicts. kernel.hpp has the geometric predicates.
#pragma once

#include <fmt/format.h>

#include <outerdraw/check.hpp>

#include "checkers/arrangement.hpp"

namespace outerdraw::checkers {

using Objection = std::optional<Violation>;

/// Gives the checkers their inputs, and names what is missing.
class Judged {
 public:
  Judged(const Document& drawing, const CheckOptions& options);

  [[nodiscard]] const Graph& graph() const { return drawing_.graph; }
  [[nodiscard]] const Coordinates& coordinates() const { return *coordinates_; }
  [[nodiscard]] const Parameters& parameters() const { return drawing_.parameters; }
  [[nodiscard]] const Labels& labels() const { return drawing_.labels; }
  [[nodiscard]] const std::optional<Order>& order() const { return drawing_.order; }
  [[nodiscard]] const CheckOptions& options() const { return options_; }
  /// Computed on first use.
  [[nodiscard]] const Arrangement& arrangement() const;
  [[nodiscard]] bool is_arranged() const { return arrangement_.has_value(); }
  /// The crossings that the order has. Computed on first use; requires an order.
  [[nodiscard]] const Contacts& interleavings() const;
  /// The given root, else the ends of the order: u follows v in Theorem 2, and precedes it in Theorem 15.
  [[nodiscard]] Edge root(Property property) const;
  [[nodiscard]] InputError lacks(Property property, std::string_view what, std::string_view option) const;

  [[nodiscard]] std::string name(Vertex vertex) const { return outerdraw::name(labels(), vertex); }
  [[nodiscard]] std::string name(Edge edge) const { return outerdraw::name(labels(), edge); }
  /// The vertex's name and its coordinates.
  [[nodiscard]] std::string placed(Vertex vertex) const;

 private:
  const Document& drawing_;
  const Coordinates* coordinates_;
  CheckOptions options_;
  mutable std::optional<Arrangement> arrangement_;
  mutable std::optional<Contacts> interleavings_;
};

/// Of all the properties, in their order.
std::span<const std::string_view> verdict_names();

/// Runs the one of the checkers below that decides the property.
Objection judge(const Judged& judged, Property property);

Objection check_grid(const Judged& judged, Property property);        // grid_lines.cpp
Objection check_lines(const Judged& judged, Property property);       // grid_lines.cpp: W, H
Objection check_planar(const Judged& judged, Property property);      // planarity.cpp
Objection check_outer(const Judged& judged, Property property);       // planarity.cpp
Objection check_embedding(const Judged& judged, Property property);   // embedding.cpp
Objection check_convexity(const Judged& judged, Property property);   // convexity.cpp
Objection check_separated(const Judged& judged, Property property);   // separated.cpp: P.1 to P.4
Objection check_root_faces(const Judged& judged, Property property);  // separated.cpp: P2-faces
Objection check_recurrence(const Judged& judged, Property property);  // recurrence.cpp
Objection check_block(const Judged& judged, Property property);       // block.cpp: B.1 to B.3
Objection check_wedge(const Judged& judged, Property property);       // wedge.cpp: T1, T2, S1, S2
Objection check_reach(const Judged& judged, Property property);       // wedge.cpp: width and height
Objection check_area(const Judged& judged, Property property);        // area.cpp

DrawnCrossings count_crossings(const Judged& judged);  // crossings.cpp

/// The arrangement's defect, if any, reported under `property`.
Objection defect_violation(const Judged& judged, Property property);
/// A vertex that is not on the outer face, if any, reported under `property`.
Objection enclosed_vertex(const Judged& judged, Property property);

}  // namespace outerdraw::checkers
