// A drawing reduced to its combinatorics: rotations, crossings and faces.
#pragma once

#include "checkers/defect.hpp"
#include "graph/basics.hpp"

namespace outerdraw::checkers {

/// An edge with a direction. Dart 2e runs along edge e with the sweep, dart 2e+1 against it.
using Dart = std::uint32_t;
inline Dart reversed(Dart dart) { return dart ^ 1U; }
/// A vertex's place in the sweep.
using Rank = std::uint32_t;

/// Beyond `contacts`, the members are meaningful only if there is no defect.
struct Arrangement {
  Contacts contacts;
  std::vector<Vertex> vertex_at;  ///< By rank.
  std::vector<Rank> tail;         ///< By dart.
  std::vector<Dart> clockwise;    ///< By dart: the next one around its tail.
  /// By rank: a dart that leaves it, the topmost if any leads forward; `none` if it is isolated.
  std::vector<Dart> first_dart;
  /// By dart, empty without crossings: the dart that crosses it from its left, or `none`.
  std::vector<Dart> crossed_from_left;
  /// For each vertex with no earlier neighbour but an edge below it: a dart of the face it lies in.
  struct Surrounding {
    Rank rank;
    Dart dart;
  };
  std::vector<Surrounding> surroundings;
  /// By rank, if asked for: the forward darts just under and over the vertex, or `none`.
  struct Nearest {
    Dart under = none;
    Dart over = none;
  };
  std::vector<Nearest> nearest;

  std::vector<std::int8_t> corner;  ///< By dart: the sign of the turn at its head, along its face.
  std::vector<bool> outer;          ///< By dart: whether it is on its component's outer boundary.
  /// The first component, if any, inside a bounded face of another.
  std::optional<Surrounding> nested;
  std::size_t component_count = 0;

  [[nodiscard]] Vertex from(Dart dart) const { return vertex_at[tail[dart]]; }
  [[nodiscard]] Vertex to(Dart dart) const { return from(reversed(dart)); }
  [[nodiscard]] Edge edge(Dart dart) const { return {from(dart), to(dart)}; }
  [[nodiscard]] Dart dart_count() const { return static_cast<Dart>(tail.size()); }
  [[nodiscard]] Dart crosser(Dart dart) const {
    return crossed_from_left.empty() ? none : crossed_from_left[dart];
  }
  /// The next dart that leaves a vertex, on the face to the left. At a crossing the face turns left.
  [[nodiscard]] Dart next_on_face(Dart dart) const {
    return clockwise[crosser(dart) == none ? reversed(dart) : crosser(dart)];
  }
  /// The vertices of the face to the left, from the dart's tail on.
  [[nodiscard]] std::vector<Vertex> face(Dart dart) const;
  /// Marks the darts of the face to the left, unless they are marked.
  void mark_face(Dart dart, std::vector<bool>& marked) const;
  /// One dart of each bounded face.
  [[nodiscard]] std::vector<Dart> bounded_faces() const;
};

/// Whether an arrangement gets its `nearest`.
enum class Recorded : bool { faces, nearest };

/// O((n + m) log n).
Arrangement arrange(const Graph& graph, const Coordinates& coordinates, Recorded recorded = Recorded::faces);

/// Fills in `outer`, `nested` and `component_count`.
void find_outer_face(Arrangement& arrangement);

}  // namespace outerdraw::checkers
