#include "reference/extensions/least/demands.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>
#include <numeric>

#include "graph/wide.hpp"
#include "reference/extensions/needs.hpp"

namespace outerdraw::reference {
namespace {

/// By k: the fewest grid points inside a strictly convex k-gon, after Rabinowitz and Simpson (both 1990).
constexpr std::array<std::uint32_t, 17> fewest_points_inside{0, 0,  0,  0,  0,  1,  1,  4, 4,
                                                             7, 10, 17, 19, 27, 34, 45, 52};

/// The sides of a strictly convex polygon have different directions, and 4φ(l) of those have |dx| + |dy| = l.
std::int64_t least_perimeter(std::int64_t corners) {
  std::int64_t perimeter = 0;
  for (std::int64_t length = 1; corners > 0; ++length) {
    for (std::int64_t dx = 1; dx <= length; ++dx) {
      const std::int64_t sides = std::gcd(dx, length) == 1 ? std::min<std::int64_t>(4, corners) : 0;
      corners -= sides;
      perimeter += sides * length;
    }
  }
  return perimeter;
}

Buckets<Vertex> rotations(const CircleGraph& circle) {
  Buckets<Vertex> around = neighbours(Graph(circle.size(), circle.edges));
  for (Vertex v = 0; v < circle.size(); ++v)
    std::ranges::sort(around[v], {}, [v](Vertex w) { return w - v; });
  return around;
}

}  // namespace

Demands::Demands(const CircleGraph& circle, FaceShape face_shape)
    : size(circle.size()), shape(face_shape), neighbours(rotations(circle)) {
  find_faces(circle);
  find_cut_vertices(circle);
  for (const BoundedFace& face : faces) {
    if (shape == FaceShape::strict)
      most_strict_corners_ = std::max(most_strict_corners_, std::ssize(face.corners));
  }
  fits_on_a_line_ = faces.empty() && crossings.empty();
  for (Vertex v = 0; v < size; ++v) fits_on_a_line_ = fits_on_a_line_ && neighbours[v].size() <= 2;
}

// A bounded face is one of the outer frame, or lies between a crossing and the side of its 4-cycle.
void Demands::find_faces(const CircleGraph& circle) {
  std::map<Edge, std::uint32_t> crossing_on_left;
  if (shape == FaceShape::any) {
    for (const auto& [first, second] : find_crossings(circle).pairs) {
      std::array ends{circle.edges[first].u, circle.edges[first].v, circle.edges[second].u,
                      circle.edges[second].v};
      std::ranges::sort(ends);
      for (std::size_t i = 0; i < 4; ++i)
        crossing_on_left[{ends[i], ends[(i + 1) % 4]}] = static_cast<std::uint32_t>(crossings.size());
      crossings.push_back(ends);
    }
  }
  const auto is_edge = [&](Vertex u, Vertex v) {
    return std::ranges::binary_search(neighbours[u], v - u, {}, [u](Vertex w) { return w - u; });
  };
  for (const auto& [side, crossing] : crossing_on_left) {
    const auto [u, v] = side;
    if (is_edge(u, v)) {
      faces.push_back({{u, v}, {none, crossing}});
    } else if (u < v && crossing_on_left.contains({v, u})) {
      faces.push_back({{u, v}, {crossing_on_left.at({v, u}), crossing}});
    }
  }
  const Needs needs(circle, !crossings.empty(), true);
  for (Node node = 0; node < needs.tree.node_count(); ++node) {
    if (needs.of_face[node] == Need::nothing) continue;
    BoundedFace face{{needs.tree.edge(node).u}};
    for (const Node side : needs.tree.children(node)) face.corners.push_back(needs.tree.edge(side).v);
    if (crossing_on_left.contains({face.corners[0], face.corners[1]})) continue;
    for (std::size_t i = 0; shape == FaceShape::any && i < face.corners.size(); ++i) {
      const Vertex u = face.corners[i], v = face.corners[(i + 1) % face.corners.size()];
      face.crossing_of_side.push_back(is_edge(u, v) ? none : crossing_on_left.at({v, u}));
    }
    faces.push_back(std::move(face));
  }
}

// A vertex cuts its component only if two of its corners have no bounded face.
void Demands::find_cut_vertices(const CircleGraph& circle) {
  boost::disjoint_sets_with_storage<> sets(size);
  for (const auto [u, v] : circle.edges) sets.union_set(std::size_t{u}, std::size_t{v});
  std::vector<std::size_t> filled(size);
  for (const BoundedFace& face : faces) {
    for (const Vertex v : face.corners) ++filled[v];
  }
  for (Vertex v = 0; v < size; ++v) {
    component.push_back(static_cast<Vertex>(sets.find_set(std::size_t{v})));
    is_cut_vertex.push_back(neighbours[v].size() > filled[v] + 1);
  }
}

std::uint32_t Demands::points_inside(std::size_t corners) const {
  return shape == FaceShape::strict ? fewest_points_inside[std::min(corners, fewest_points_inside.size() - 1)]
                                    : 0;
}

// By Pick's theorem, a k-gon of area A has A + 1 - k/2 other grid points, if those on a side count half. Such
// a side is shared with at most one other face. docs/bounds.md shows that A >= k³/202.
std::int64_t Demands::least_area() const {
  Int128 points = size;
  for (const BoundedFace& face : faces) {
    const Int128 k = std::ssize(face.corners);
    if (shape == FaceShape::strict)
      points += std::max<Int128>(points_inside(face.corners.size()), k * k * k / 202 + 1 - (k + 1) / 2);
  }
  return static_cast<std::int64_t>(std::min<Int128>(points, max_machine_coordinate));
}

bool Demands::may_fit(std::int64_t width, std::int64_t height) const {
  const std::int64_t lines = std::min(width, height);
  return (lines > 1 || fits_on_a_line_) && most_strict_corners_ <= 2 * lines &&
         least_perimeter(most_strict_corners_) <= 2 * (width + height - 2);
}

}  // namespace outerdraw::reference
