// Exact verdicts on drawings and on recognition's certificates. docs/checkers.md defines each.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw {

enum class Property : std::uint8_t {
  grid,
  planar,
  outerplanar,
  outer_1_planar,
  embedding,
  internally_convex,
  internally_strictly_convex,
  convex,
  strictly_convex,
  P1,
  P2,
  P3,
  P4,
  W,
  H,
  B1,
  B2,
  B3,
  T1,
  T2,
  S1,
  S2,
  width_property,
  height_property,
  area,
  P2_faces,
  height_recurrence,
};
using Properties = std::vector<Property>;

/// The name on the command line and in JSON, such as "internally-convex".
std::string_view property_name(Property property);
/// The paper's spelling, such as "P.1", is taken too. Throws InputError, with the known names, if there is no
/// such property.
Property property_named(std::string_view name);

struct Violation {
  Property property = Property::grid;
  std::string message{};
  std::vector<Vertex> vertices{};
  std::vector<Edge> edges{};
};

struct Verdict {
  Property property = Property::grid;
  bool holds = false;
};

/// The pairs of edges that cross: they have one point in common, which ends neither.
struct DrawnCrossings {
  static constexpr std::size_t max_pairs = 10'000;

  std::uint64_t count = 0;
  /// Else the search was cut short, and there may be more. That takes over 1,000 edges, and an edge that is
  /// crossed twice or touches a vertex.
  bool is_complete = true;
  std::vector<std::array<Edge, 2>> pairs{};  ///< The first max_pairs.

  /// Such as "3 crossings".
  [[nodiscard]] std::string summary() const {
    return (is_complete ? "" : "at least ") + std::to_string(count) +
           (count == 1 ? " crossing" : " crossings");
  }
};

struct Report {
  std::vector<Verdict> verdicts;  ///< One for each required property.
  /// One for each cause: properties of faces fail with `planar` when there are no faces.
  std::vector<Violation> violations;
  /// With `counts_crossings`, if a required property looks at how the edges meet.
  std::optional<DrawnCrossings> crossings{};
  [[nodiscard]] bool ok() const { return violations.empty(); }
};

struct CheckOptions {
  bool allow_mirror = false;  ///< `embedding` also accepts the order reversed.
  bool counts_crossings = false;
  bool names_flags = true;  ///< Messages say which of the command's flags would help.
};

/// Throws InputError if the coordinates, or a parameter that a property needs, are missing.
Report check(const Document& drawing, const Properties& required, const CheckOptions& options = {});

struct Note {
  std::string topic;  ///< The same for notes that differ only in their values, such as "root".
  std::string message;
};
/// Each parameter, default or field of the file that a verdict of check() on these properties rests on.
std::vector<Note> assumptions(const Document& drawing, const Properties& required);
/// Says which required bounds cannot fail at this graph's size, and names the sharper property.
/// Empty if there are none, or if that property is required too.
std::optional<std::string> idle_bound(const Document& drawing, const Properties& required);

/// grid, outerplanar and internally-convex, with embedding where there is an order.
Properties default_properties(const Document& drawing);
/// What the algorithm named in the drawing's parameters promises.
Properties promised_properties(const Document& drawing);

/// The bounded faces of a planar drawing, counter-clockwise; none if it is not planar.
std::vector<std::vector<Vertex>> internal_faces(const Document& drawing);

/// A drawing with a new vertex at each crossing: n + i stands for crossings[i].
struct Planarization {
  std::vector<std::array<Edge, 2>> crossings{};
  std::vector<std::vector<Vertex>> faces{};  ///< The bounded ones, counter-clockwise.
};
/// Empty if the drawing is not 1-planar.
Planarization planarization(const Document& drawing);

/// Says why the order is no outerplane (or outer-1-plane) embedding, if it is none.
std::optional<Violation> check_order(const Graph& graph, const Order& order, bool allow_crossings,
                                     const Labels& labels = {});
/// Says why the edges are no subdivision of `kind` ("K4" or "K2,3") in the graph, if they are none.
std::optional<Violation> check_subdivision(const Graph& graph, std::string_view kind,
                                           const std::vector<Edge>& edges);

enum class Refutation : std::uint8_t { confirmed, failed, too_much_work };
/// It bounds the depth of the search.
inline constexpr Vertex max_refuted_vertices = 1000;
/// Confirms that the edges are in the graph, and are not outer-1-planar. `failed` proves the opposite of one
/// of these if the edges are biconnected. The work counts visits to vertices; the default takes a few
/// seconds.
Refutation refute_outer_1_planarity(const Graph& graph, const std::vector<Edge>& edges,
                                    std::uint64_t work = 300'000'000);

}  // namespace outerdraw
