// The ways in which a drawing fails to be even 1-planar.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::checkers {

struct Defect {
  enum class Kind : std::uint8_t {
    coincident,     ///< Two vertices.
    inside_edge,    ///< A vertex and an edge; an overlap of edges always shows this too.
    crossed_twice,  ///< An edge, then two that cross it.
  };
  Kind kind = Kind::coincident;
  std::vector<Vertex> vertices{};
  std::vector<Edge> edges{};
};

/// How the edges of a drawing meet. The crossings are complete only if there is no defect.
struct Contacts {
  std::optional<Defect> defect;
  std::vector<std::array<Edge, 2>> crossings;
};

/// The definition, applied to every pair: the oracle of the sweep.
Contacts contacts_of_all_pairs(const Graph& graph, const Coordinates& coordinates);

}  // namespace outerdraw::checkers
