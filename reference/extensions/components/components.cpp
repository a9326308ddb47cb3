// Components need no edges between them: each is drawn on its own, and their boxes are packed.
#include <algorithm>

#include "reference/extensions/candidates.hpp"
#include "reference/extensions/rectangle.hpp"

namespace outerdraw::reference {
namespace {

struct DrawnComponent {
  std::span<const Vertex> positions;
  std::vector<Point> points;  ///< From the origin.
  Point size;
};

/// By position: the first position of its component. Two edges that cross are in the same one.
std::vector<Vertex> component_leaders(const CircleGraph& circle) {
  std::vector<Vertex> leader = identity_order(circle.size());
  const auto root = [&](Vertex position) {
    while (leader[position] != position) position = leader[position] = leader[leader[position]];
    return position;
  };
  const auto join = [&](Vertex one, Vertex other) {
    const auto [first, second] = std::minmax({root(one), root(other)});
    leader[second] = first;
  };
  for (const auto [u, v] : circle.edges) join(u, v);
  for (const auto& [e, f] : find_crossings(circle).pairs) join(circle.edges[e].u, circle.edges[f].u);
  for (Vertex& each : leader) each = leader[each];
  return leader;
}

/// Turns the drawing so that it is no higher than wide, and moves it to the origin.
DrawnComponent lying_box(std::span<const Vertex> positions, std::vector<Point> points) {
  const Rectangle box = Rectangle::around(points);
  const Point size{box.width(), box.height()};
  const bool turns = size.y > size.x;
  for (Point& p : points)
    p = turns ? Point{box.high.y - p.y, p.x - box.low.x} : Point{p.x - box.low.x, p.y - box.low.y};
  return {positions, std::move(points), turns ? Point{size.y, size.x} : size};
}

/// Fills shelves of the given width, the highest box first, and stacks low boxes within a shelf.
/// Calls place(box, corner) and returns the area.
template <class Place>
Int128 shelve(const std::vector<DrawnComponent>& boxes, std::int64_t width, const Place& place) {
  Point used{0, 0};
  std::int64_t shelf = 0;  // Its floor; used.y is its ceiling.
  Point stack{0, 0};       // Where the next box of the current stack would go.
  std::int64_t stack_end = 0;
  for (const DrawnComponent& box : boxes) {
    if (stack.y + box.size.y > used.y || stack.x + box.size.x > width) {
      if (stack_end + box.size.x > width) {
        shelf = used.y;
        stack_end = 0;
      }
      stack = {stack_end, shelf};
    }
    place(box, stack);
    stack.y += box.size.y;
    stack_end = std::max(stack_end, stack.x + box.size.x);
    used = {std::max(used.x, stack_end), std::max(used.y, stack.y)};
  }
  return Int128{used.x} * used.y;
}

}  // namespace

std::optional<Candidate> draw_by_components(const CircleGraph& circle, const DrawComponent& draw_one) {
  const std::vector<Vertex> leader = component_leaders(circle);
  if (std::ranges::max(leader) == 0) return std::nullopt;
  const Buckets<Vertex> members(circle.size(), [&](const auto& add) {
    for (Vertex position = 0; position < circle.size(); ++position) add(leader[position], position);
  });
  const std::vector<Vertex> index = positions(members.items(), circle.size());
  const Buckets<Edge> edges(circle.size(), [&](const auto& add) {
    for (const auto [u, v] : circle.edges)
      add(leader[u], Edge{index[u] - index[leader[u]], index[v] - index[leader[u]]});
  });

  std::vector<DrawnComponent> boxes;
  std::int64_t total_width = 0;
  for (Vertex first = 0; first < circle.size(); ++first) {
    const auto size = static_cast<Vertex>(members[first].size());
    if (size == 0) continue;
    const CircleGraph component{identity_order(size), {edges[first].begin(), edges[first].end()}};
    std::vector<Point> points = size == 1 ? std::vector<Point>(1) : draw_one(component);
    total_width += boxes.emplace_back(lying_box(members[first], std::move(points))).size.x;
  }
  std::ranges::stable_sort(boxes, std::greater(),
                           [](const DrawnComponent& box) { return std::pair(box.size.y, box.size.x); });

  std::int64_t best_width = total_width;
  Int128 best_area = shelve(boxes, total_width, [](const DrawnComponent&, Point) {});
  const std::int64_t widest =
      std::ranges::max_element(boxes, {}, [](const DrawnComponent& box) { return box.size.x; })->size.x;
  for (std::int64_t width = widest; width < total_width; width += 1 + width / 8) {
    const Int128 area = shelve(boxes, width, [](const DrawnComponent&, Point) {});
    if (area >= best_area) continue;
    best_area = area;
    best_width = width;
  }
  Candidate packed{"components", std::vector<Point>(circle.size())};
  shelve(boxes, best_width, [&](const DrawnComponent& box, Point corner) {
    for (std::size_t i = 0; i < box.points.size(); ++i)
      packed.points[box.positions[i]] = {corner.x + box.points[i].x, corner.y + box.points[i].y};
  });
  return packed;
}

}  // namespace outerdraw::reference
