// A drawing in integers that is being edited into a hard case for a checker.
#pragma once

#include <functional>
#include <outerdraw/graph.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

struct Draft {
  std::vector<Point> points;
  std::vector<Edge> edges;
  Order order;
  std::optional<Edge> root;
  Vertex last_edited = 0;

  explicit Draft(const Document& drawing);
  [[nodiscard]] Document document() const;
  /// The largest absolute value of a coordinate.
  [[nodiscard]] std::int64_t reach() const;
};

/// One small change, which often makes a degenerate contact or just avoids one. Requires reach() < 2^40.
void edit(Draft& draft, Random& random);
/// Turns, mirrors, shears or shifts the drawing a little.
void reposition(Draft& draft, Random& random);
/// Makes the coordinates about as large as `limit`, in a way that rounding or overflow gets wrong.
void magnify(Draft& draft, std::int64_t limit, Random& random);

/// Offers the drawing with smaller coordinates, the boldest change first, until one is accepted.
bool offer_smaller_points(const Document& drawing, const std::function<bool(const Document&)>& accept);

}  // namespace outerdraw::properties
