// The first step of our construction whose points are not in another program's drawing.
//
// Only the finished drawing is known. So a step's points are looked for up to the motions that later steps
// apply. Where the paper leaves a choice, the program's own choice is read off its drawing and followed.
#pragma once

#include <outerdraw/draw.hpp>

namespace outerdraw::properties {

/// The steps of a deep graph take quadratic room.
inline constexpr Vertex most_vertices_to_compare = 4000;

struct Misplaced {
  Vertex vertex;
  Point expected;  ///< In the program's coordinates.
};

struct OtherStep {
  std::string name;
  std::string statement;
};

struct Difference {
  /// Its values and marks include the choices that govern it.
  Step step{};
  std::string explanation{};
  bool is_legal_choice = false;  ///< Then it is no fault.
  std::vector<Misplaced> elsewhere{};
  bool is_poor_choice = false;                           ///< A legal path that no sensible rule would take.
  std::vector<std::array<std::int64_t, 2>> intervals{};  ///< Theorem 15's [a_i, b_i].
  std::vector<OtherStep> doubts{};                       ///< A slip in one of these would look the same.
  std::vector<std::string> followed{};                   ///< The program's legal choices before this step.
  std::vector<Point> ours{};                             ///< The whole drawing, with those choices.
};

/// The first vertex that is not where ours is, once vertex 0 is moved onto ours, and where it would have to
/// be.
std::optional<std::pair<Vertex, std::array<std::string, 2>>> first_off_translate(const Coordinates& theirs,
                                                                                 const Coordinates& ours);

/// `drawing` has the program's coordinates, and the order and the parameters that the program was given.
/// Nothing if it is our drawing, or is too large, off the grid, or of a graph that we cannot draw in that
/// way.
std::optional<Difference> first_difference(const Document& drawing, const DrawOptions& way);

}  // namespace outerdraw::properties
