#include "properties/generators/drawing_edits.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "graph/basics.hpp"
#include "graph/wide.hpp"

namespace outerdraw::properties {
namespace {

std::int64_t around_zero(Random& random, std::int64_t reach) {
  return static_cast<std::int64_t>(random.next() % (2 * static_cast<std::uint64_t>(reach) + 1)) - reach;
}

/// (x, y) becomes (xx x + xy y + dx, yx x + yy y + dy).
struct Affine {
  std::int64_t xx = 1, xy = 0, yx = 0, yy = 1, dx = 0, dy = 0;
};

/// Does nothing, and returns false, if a coordinate would pass the limit.
bool map_points(std::vector<Point>& points, const Affine& map, std::int64_t limit = max_machine_coordinate) {
  std::vector<Point> images;
  for (const auto [x, y] : points) {
    const Int128 new_x = Int128{map.xx} * x + Int128{map.xy} * y + map.dx;
    const Int128 new_y = Int128{map.yx} * x + Int128{map.yy} * y + map.dy;
    if (std::max({new_x, new_y, -new_x, -new_y}) > limit) return false;
    images.push_back({static_cast<std::int64_t>(new_x), static_cast<std::int64_t>(new_y)});
  }
  points = std::move(images);
  return true;
}

Affine shear(bool along_x, std::int64_t by) { return along_x ? Affine{.xy = by} : Affine{.yx = by}; }

class Editor {
 public:
  Editor(Draft& draft, Random& random) : draft_(draft), points_(draft.points), random_(random) {}

  void edit() {
    if (points_.empty()) return void(add_vertex({0, 0}, 0));
    const Vertex kind = random_.below(draft_.edges.empty() ? 3 : 12);
    const Vertex v = any_vertex();
    if (kind <= 1) return put(v, place());
    if (kind == 2) return add_vertex_with_edges();
    if (kind <= 4) return draft_.edges.push_back({v, any_vertex()});
    if (kind == 5) return void(draft_.edges.erase(draft_.edges.begin() + random_.below(draft_.edges.size())));
    if (kind == 6) return subdivide();
    if (kind == 7) return add_component();
    if (kind == 8) return put(v, std::exchange(points_[any_vertex()], Point(points_[v])));
    if (kind == 9) return wind_twice();
    put(v, near(points_[v]));
  }

 private:
  Vertex any_vertex() { return random_.below(points_.size()); }
  Edge& any_edge() { return draft_.edges[random_.below(draft_.edges.size())]; }
  Point near(Point point) { return {point.x + around_zero(random_, 1), point.y + around_zero(random_, 1)}; }
  void put(Vertex v, Point point) { points_[draft_.last_edited = v] = point; }

  /// a + (b - a) halves / 2, after doubling the drawing if that is no grid point.
  Point along(Edge line, std::int64_t halves) {
    const Point &a = points_[line.u], &b = points_[line.v];
    const Point twice{2 * a.x + halves * (b.x - a.x), 2 * a.y + halves * (b.y - a.y)};
    if (twice.x % 2 == 0 && twice.y % 2 == 0) return {twice.x / 2, twice.y / 2};
    map_points(points_, {.xx = 2, .yy = 2});
    return twice;
  }

  /// The centre of a triangle on an edge, after tripling the drawing. It is often inside a face.
  Point in_triangle() {
    const Edge edge = any_edge();
    const Point a = points_[edge.u], b = points_[edge.v], c = points_[any_vertex()];
    map_points(points_, {.xx = 3, .yy = 3});
    return {a.x + b.x + c.x, a.y + b.y + c.y};
  }

  /// On a vertex, inside an edge, in line with one, inside a face, or next to such a point.
  Point place() {
    const Vertex kind = random_.below(draft_.edges.empty() ? 1 : 5);
    const std::int64_t beyond = random_.percent(50) ? 4 : -2;
    Point point = points_[any_vertex()];
    if (kind == 1 || kind == 2) point = along(any_edge(), 1);
    if (kind == 3) point = along(any_edge(), beyond);
    if (kind == 4) point = in_triangle();
    return random_.percent(35) ? near(point) : point;
  }

  Vertex add_vertex(Point point, Vertex beside) {
    Order& order = draft_.order;
    const auto found = std::ranges::find(order, beside);
    draft_.last_edited = static_cast<Vertex>(points_.size());
    order.insert(found + (found != order.end() && random_.percent(50) ? 1 : 0), draft_.last_edited);
    points_.push_back(point);
    return draft_.last_edited;
  }

  /// Joined to up to four of the nearest vertices.
  void add_vertex_with_edges() {
    const Point point = place();
    Order nearest = identity_order(static_cast<Vertex>(points_.size()));
    std::ranges::stable_sort(nearest, {}, [&](Vertex v) {
      return std::abs(points_[v].x - point.x) + std::abs(points_[v].y - point.y);
    });
    const Vertex added = add_vertex(point, nearest.front());
    nearest.resize(std::min<std::size_t>(nearest.size(), random_.below(5)));
    for (const Vertex v : nearest) draft_.edges.push_back({added, v});
  }

  void subdivide() {
    Edge& edge = any_edge();
    const Point middle = along(edge, 1);
    const Vertex added = add_vertex(random_.percent(50) ? near(middle) : middle, edge.u);
    const Vertex end = std::exchange(edge.v, added);
    draft_.edges.push_back({added, end});
  }

  /// An edge that may overlap or continue another one, or a small triangle that may be a hole.
  void add_component() {
    const Edge line = any_edge();
    const bool is_edge = random_.percent(50);
    const Point at = is_edge ? along(line, around_zero(random_, 2) + 1) : in_triangle();
    const Vertex first = add_vertex(at, line.u);
    const Point other = is_edge ? along(line, around_zero(random_, 3) + 1) : Point{at.x + 1, at.y};
    draft_.edges.push_back({first, add_vertex(other, first)});
    if (is_edge) return;
    const Vertex third = add_vertex({at.x, at.y + 1}, first + 1);
    draft_.edges.insert(draft_.edges.end(), {{first, third}, {first + 1, third}});
  }

  /// Makes a pentagram of a pentagon: it still turns one way only.
  void wind_twice() {
    const std::vector<Point> before = points_;
    const Order& order = draft_.order;
    for (std::size_t i = 0; i < order.size(); ++i)
      points_[order[i]] =
          before[order[(2 * i + (order.size() % 2 == 0 ? 2 * i / order.size() : 0)) % order.size()]];
  }

  Draft& draft_;
  std::vector<Point>& points_;
  Random& random_;
};

Int128 weight(const std::vector<Point>& points) {
  Int128 sum = 0;
  for (const auto [x, y] : points)
    sum += Int128{2} * std::abs(x) + Int128{2} * std::abs(y) + (x < 0) + (y < 0);
  return sum;
}

/// Each coordinate on one axis becomes its rank among the distinct ones.
std::vector<Point> ranked(std::vector<Point> points, std::int64_t Point::* axis) {
  std::vector<std::int64_t> values;
  for (const Point& point : points) values.push_back(point.*axis);
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  for (Point& point : points) point.*axis = std::ranges::lower_bound(values, point.*axis) - values.begin();
  return points;
}

}  // namespace

Draft::Draft(const Document& drawing)
    : points(drawing.coordinates.value_or(Coordinates()).points()),
      edges(drawing.graph.edges()),
      order(drawing.order.value_or(identity_order(drawing.graph.vertex_count()))),
      root(drawing.parameters.root) {}

Document Draft::document() const {
  Document drawing{.graph = Graph(points.size(), edges), .order = order, .coordinates = Coordinates(points)};
  drawing.parameters.root = root;
  return drawing;
}

std::int64_t Draft::reach() const {
  std::int64_t largest = 0;
  for (const auto [x, y] : points) largest = std::max({largest, std::abs(x), std::abs(y)});
  return largest;
}

void edit(Draft& draft, Random& random) { Editor(draft, random).edit(); }

void reposition(Draft& draft, Random& random) {
  for (Vertex turns = random.below(4); turns > 0; --turns) map_points(draft.points, {0, -1, 1, 0});
  if (random.percent(30)) map_points(draft.points, {.xx = -1});
  const bool along_x = random.percent(50);
  if (random.percent(40)) map_points(draft.points, shear(along_x, around_zero(random, 2)));
  map_points(draft.points, {.dx = around_zero(random, 3), .dy = around_zero(random, 3)});
}

// Scaling makes determinants overflow, and a step of one after it is a near miss. Shears keep determinants
// small while their two products grow, so that doubles cancel. A far shift leaves no bits for the
// differences.
void magnify(Draft& draft, std::int64_t limit, Random& random) {
  const auto room = static_cast<std::uint64_t>(limit / (draft.reach() + 1));
  if (room < 2 || draft.points.empty()) return;
  const Vertex kind = random.below(4);
  if (kind <= 1) {
    const std::uint64_t most =
        kind == 0 ? room
                  : std::max<std::uint64_t>(
                        room >> random.below(static_cast<std::size_t>(std::bit_width(room))), 2);
    const std::uint64_t any = most - random.next() % (most / 2);
    const auto factor = static_cast<std::int64_t>(random.percent(25) ? std::bit_floor(most) : any);
    map_points(draft.points, {.xx = factor, .yy = factor});
    Point& nudged = draft.points[draft.last_edited];
    if (random.percent(70)) nudged = {nudged.x + around_zero(random, 1), nudged.y + around_zero(random, 1)};
  }
  // Shears leave a single point at the origin where it is, so they are counted.
  for (int step = 0; (kind == 1 || kind == 2) && step < 100; ++step) {
    if (!map_points(draft.points, shear(step % 2 == 0, random.between(1, 3)), limit)) break;
  }
  const std::int64_t left = limit - draft.reach();
  if (kind == 3) map_points(draft.points, {.dx = around_zero(random, left), .dy = around_zero(random, left)});
}

bool offer_smaller_points(const Document& drawing, const std::function<bool(const Document&)>& accept) {
  if (!drawing.coordinates || !drawing.coordinates->is_machine() || drawing.coordinates->size() == 0)
    return false;
  const std::vector<Point>& points = drawing.coordinates->points();
  const Int128 before = weight(points);
  const auto offer = [&](std::vector<Point> other) {
    if (weight(other) >= before) return false;
    Document smaller = drawing;
    smaller.coordinates = Coordinates(std::move(other));
    return accept(smaller);
  };
  const auto offer_mapped = [&](const Affine& map) {
    std::vector<Point> other = points;
    return map_points(other, map) && offer(std::move(other));
  };
  const auto offer_divided = [&](std::int64_t across, std::int64_t up) {
    std::vector<Point> other = points;
    for (Point& point : other) point = {point.x / across, point.y / up};
    return offer(std::move(other));
  };
  Point common{0, 0};
  for (const auto [x, y] : points) common = {std::gcd(common.x, x), std::gcd(common.y, y)};
  if (offer(ranked(ranked(points, &Point::x), &Point::y)) ||
      offer_mapped({.dx = -std::ranges::min(points, {}, &Point::x).x,
                    .dy = -std::ranges::min(points, {}, &Point::y).y}) ||
      offer_divided(std::max<std::int64_t>(common.x, 1), std::max<std::int64_t>(common.y, 1)) ||
      offer_divided(256, 256) || offer_divided(2, 2) || offer_divided(2, 1) || offer_divided(1, 2))
    return true;
  for (const Affine& map : {shear(true, -1), shear(false, -1), shear(true, 1), shear(false, 1),
                            Affine{.xx = -1}, Affine{.yy = -1}}) {
    if (offer_mapped(map)) return true;
  }
  for (std::size_t v = 0; v < points.size(); ++v) {
    for (const auto axis : {&Point::x, &Point::y}) {
      const std::int64_t value = points[v].*axis;
      // Steps of one would take for ever on a large number.
      for (const std::int64_t step :
           {value, value / 2, value / 8, std::abs(value) < 64 ? std::clamp<std::int64_t>(value, -1, 1) : 0}) {
        std::vector<Point> other = points;
        other[v].*axis -= step;
        if (offer(std::move(other))) return true;
      }
    }
  }
  return false;
}

}  // namespace outerdraw::properties
