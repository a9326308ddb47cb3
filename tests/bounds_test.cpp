// Theorems 1, 8 and 14: the families, and the area that no drawing of them can go below.
#include "checkers/distances.hpp"
#include "properties/claim.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

/// Returns the area, having held the faces and the box to the bound of Theorems 8 and 14.
std::int64_t packed_area(const Graph& graph, const DrawOptions& options) {
  Document drawing = draw(embedded(graph), options);
  REQUIRE(check(drawing, {Property::outerplanar, Property::internally_strictly_convex}).ok());
  drawing.parameters.bound = "theorem12";  // The claim's first clause takes only those.
  properties::Ledger ledger;
  properties::Audit audit(drawing, drawing, ledger);
  properties::all_claims()[properties::claim_named("lattice-polygons")].clauses.front().check(audit);
  CHECK((ledger.checks == 2 && ledger.invariants.empty()));
  return area_of(drawing);
}

}  // namespace

TEST_CASE("Theorem 1: the polygon's area is cubic, from both sides", "[bounds]") {
  for (const Vertex n : {6U, 7U, 20U, 100U, 1000U, 5000U}) {
    const Graph graph = generate("theorem1", {.n = n});
    CHECK(graph.edges().size() == n + n / 2);
    const std::int64_t cube = std::int64_t{n} * n * n;
    for (const bool best : {false, true}) {
      const std::int64_t area = packed_area(graph, {.algorithm = Algorithm::polygon, .best = best});
      CHECK((202 * area * 8 >= cube && (n < 20 || 30 * area <= cube)));
    }
  }
}

TEST_CASE("Theorem 8: area / (n k²) stays between two constants", "[bounds]") {
  for (const Vertex k : {4U, 5U, 8U, 16U, 64U, 200U}) {
    for (const Vertex faces : {2U, 10U, 50U}) {
      const Vertex n = 2 + faces * (k - 2);
      const Graph graph = generate("theorem8", {.n = n, .k = k});
      const std::vector<Vertices> drawn = internal_faces(draw(embedded(graph)));
      CHECK(std::count_if(drawn.begin(), drawn.end(),
                          [&](const Vertices& face) { return face.size() == k; }) == faces);
      const std::int64_t area = packed_area(graph, {Algorithm::outerpath});
      CHECK((202 * area >= std::int64_t{n - 2} * k * k && area <= std::int64_t{8} * n * k * k));
      CHECK(packed_area(graph, {.algorithm = Algorithm::strict, .best = true}) <= area);
    }
  }
}

TEST_CASE("Theorem 14: n and the diameter are exact, and area / (n d²) stays between two constants",
          "[bounds]") {
  for (Vertex n = 4; n <= 50; ++n) {
    for (Vertex d = 2; d <= n / 2; ++d) {
      const Graph graph = generate("theorem14", {.n = n, .d = d});
      CHECK((graph.vertex_count() == n && checkers::diameter(graph) == d &&
             belongs(graph, GraphClass::cactus)));
    }
  }
  for (const Vertex d : {3U, 4U, 7U, 16U, 63U, 200U}) {
    for (const Vertex n : {2 * d, 10 * d + 1, 50 * d}) {
      const Graph graph = generate("theorem14", {.n = n, .d = d});
      const std::int64_t area = packed_area(graph, {Algorithm::diameter});
      CHECK((404 * area >= std::int64_t{n} * d * d && area <= std::int64_t{108} * n * d * d));
      CHECK(packed_area(graph, {.algorithm = Algorithm::strict, .best = true}) <= area);
    }
  }
}

}  // namespace outerdraw::tests
