// The witnesses that --proved hands to Coq, by example. The tie tests that Coq accepts them.
#include "checkers/witness.hpp"

#include <iterator>
#include <set>
#include <sstream>

#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

std::string witness_of(const Document& drawing, Property property) {
  return checkers::witness_against(drawing, property, identity_order(drawing.graph.vertex_count()))
      .value_or("none");
}

/// The vertices that follow these words in the witness.
Vertices vertices_after(const std::string& words, const std::string& witness) {
  INFO(witness);
  REQUIRE(witness.starts_with("witness " + words + ' '));
  std::istringstream rest(witness.substr(("witness " + words).size()));
  return {std::istream_iterator<Vertex>(rest), {}};
}

/// A fence may start anywhere, and passes a vertex with a dangling edge twice.
std::set<Vertex> set_after(const std::string& words, const std::string& witness) {
  const Vertices named = vertices_after(words, witness);
  return {named.begin(), named.end()};
}

/// Vertex 6 lies in the triangle 3, 4, 5. The other triangle is on the same rows, but no fence around it.
Document two_triangles(Edges more = {}) {
  more.insert(more.end(), {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}});
  return drawing_of({7, std::move(more)}, {{-3, 2}, {0, 2}, {-3, 9}, {1, 2}, {9, 2}, {1, 10}, {3, 3}});
}

}  // namespace

TEST_CASE("a contact is the witness against every property that needs planarity", "[checkers]") {
  using enum Property;
  const auto two_edges = [](Points points) { return drawing_of({4, {{0, 1}, {2, 3}}}, std::move(points)); };
  for (const Property property :
       {planar, outerplanar, internally_convex, convex, internally_strictly_convex, strictly_convex}) {
    INFO(property_name(property));
    CHECK(set_after("crossing", witness_of(two_edges({{0, 0}, {2, 2}, {0, 2}, {2, 0}}), property)) ==
          std::set<Vertex>{0, 1, 2, 3});
    CHECK(set_after("in-edge 2", witness_of(two_edges({{0, 0}, {2, 2}, {1, 1}, {2, 0}}), property)) ==
          std::set<Vertex>{0, 1});
    CHECK(set_after("same-point", witness_of(two_edges({{0, 0}, {2, 2}, {2, 2}, {2, 0}}), property)) ==
          std::set<Vertex>{1, 2});
    CHECK(witness_of(drawing_of(polygon_with(3), {{0, 0}, {1, 0}, {0, 1}}), property) == "none");
  }
  CHECK(witness_of(two_edges({{0, 0}, {2, 2}, {0, 2}, {2, 0}}), outer_1_planar) == "none");
  // Of two overlapping edges, only the one that holds the vertex is named.
  const Document overlap = drawing_of({3, {{0, 1}, {0, 2}}}, {{0, 0}, {2, 0}, {1, 0}});
  CHECK(vertices_after("in-edge 2", witness_of(overlap, planar)).size() == 2);
}

TEST_CASE("the fence of a witness is the boundary that goes around the point", "[checkers]") {
  CHECK(set_after("enclosed 6", witness_of(two_triangles(), Property::outerplanar)) ==
        std::set<Vertex>{3, 4, 5});
  CHECK(witness_of(two_triangles(), Property::planar) == "none");
}

TEST_CASE("the point of a wide angle lies just inside it", "[checkers]") {
  const Document dent = drawing_of(polygon_with(5), {{0, 0}, {4, 1}, {4, 5}, {2, 2}, {1, 4}});
  CHECK(set_after("wide-angle 3 241/120 79/40", witness_of(dent, Property::internally_convex)) ==
        std::set<Vertex>{0, 1, 2, 3, 4});
  const Document straight = drawing_of(polygon_with(4), {{0, 0}, {1, 0}, {2, 0}, {1, 2}});
  CHECK(set_after("wide-angle 1 1 1/16", witness_of(straight, Property::internally_strictly_convex)) ==
        std::set<Vertex>{0, 1, 2, 3});
  CHECK(witness_of(straight, Property::internally_convex) == "none");
  // Straight ahead of a dangling edge, and before the first vertex of a hole.
  CHECK(set_after("wide-angle 6 226/75 451/150",
                  witness_of(two_triangles({{3, 6}}), Property::internally_convex)) ==
        std::set<Vertex>{3, 4, 5});
  CHECK(set_after("wide-angle 6 3094/1035 6209/2070",
                  witness_of(two_triangles(), Property::internally_convex)) == std::set<Vertex>{3, 4, 5});
}

TEST_CASE("a star has a rotation as its witness exactly if its leaves are out of order", "[checkers]") {
  const Points directions{{1, 0}, {1, 1}, {0, 1}, {-1, 0}, {1, -2}};  // Counter-clockwise.
  const auto is_cyclic = [](Vertices numbers) {
    std::ranges::rotate(numbers, std::ranges::min_element(numbers));
    return std::ranges::is_sorted(numbers);
  };
  for (Vertex centre = 0; centre <= 5; ++centre) {
    Vertices direction_of = identity_order(5);
    for (bool more = true; more; more = std::ranges::next_permutation(direction_of).found) {
      Edges edges;
      Points points(6, Point{0, 0});
      Vertices heading(6);
      for (Vertex leaf = 0; leaf < 5; ++leaf) {
        const Vertex v = leaf < centre ? leaf : leaf + 1;
        edges.push_back({centre, v});
        heading[v] = direction_of[leaf];
        points[v] = directions[heading[v]];
      }
      const std::string witness = witness_of(drawing_of({6, edges}, points), Property::embedding);
      REQUIRE((witness == "none") == is_cyclic(direction_of));
      if (witness == "none") continue;
      const Vertices ends = vertices_after("rotation " + std::to_string(centre), witness);
      REQUIRE(ends.size() == 3);
      CHECK(is_cyclic(ends));
      CHECK_FALSE(is_cyclic({heading[ends[0]], heading[ends[1]], heading[ends[2]]}));
    }
  }
}

TEST_CASE("a witness calls a vertex by its place in the order", "[checkers]") {
  const std::string witness =
      checkers::witness_against(two_triangles(), Property::outerplanar, {6, 5, 4, 3, 2, 1, 0}).value_or("");
  CHECK(set_after("enclosed 0", witness) == std::set<Vertex>{1, 2, 3});
}

}  // namespace outerdraw::tests
