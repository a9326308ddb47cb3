// checkers/ judges any drawing exactly, and shares no logic with the constructions.
//
// A Subject is the drawing under examination. One sweep reduces it to an arrangement, from which the checkers
// that are listed below read most of their verdicts. kernel.hpp has the geometric predicates.
#pragma once

#include <fmt/format.h>

#include <outerdraw/check.hpp>

#include "arrangement.hpp"

namespace outerdraw::checkers {

using Finding = std::optional<Violation>;

/// Gives the checkers their inputs, and names what is missing.
class Subject {
 public:
  Subject(const Document& drawing, const CheckOptions& options);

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

/// Runs the one of the checkers below that decides the property.
Finding judge(const Subject& subject, Property property);

Finding check_grid(const Subject& subject, Property property);        // grid_lines.cpp
Finding check_lines(const Subject& subject, Property property);       // grid_lines.cpp: W, H
Finding check_planar(const Subject& subject, Property property);      // planarity.cpp
Finding check_outer(const Subject& subject, Property property);       // planarity.cpp
Finding check_embedding(const Subject& subject, Property property);   // embedding.cpp
Finding check_convexity(const Subject& subject, Property property);   // convexity.cpp
Finding check_separated(const Subject& subject, Property property);   // separated.cpp: P.1 to P.4
Finding check_root_faces(const Subject& subject, Property property);  // separated.cpp: P2-faces
Finding check_recurrence(const Subject& subject, Property property);  // recurrence.cpp
Finding check_block(const Subject& subject, Property property);       // block.cpp: B.1 to B.3
Finding check_wedge(const Subject& subject, Property property);       // wedge.cpp: T1, T2, S1, S2
Finding check_reach(const Subject& subject, Property property);       // wedge.cpp: width and height
Finding check_area(const Subject& subject, Property property);        // area.cpp

DrawnCrossings count_crossings(const Subject& subject);  // crossings.cpp

/// The arrangement's defect, if any, reported under `property`.
Finding defect_violation(const Subject& subject, Property property);
/// A vertex that is not on the outer face, if any, reported under `property`.
Finding enclosed_vertex(const Subject& subject, Property property);

}  // namespace outerdraw::checkers
