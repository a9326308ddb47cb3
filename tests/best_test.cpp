// --best: each candidate is a correct drawing, whether or not it wins, and the winner is small.
#include <outerdraw/rapidcheck.hpp>

#include "reference/extensions/bent_rows/bowls.hpp"
#include "reference/extensions/boxes/floorplan.hpp"
#include "reference/extensions/candidates.hpp"
#include "reference/extensions/rows/folding.hpp"
#include "reference/extensions/rows/pacing.hpp"
#include "reference/extensions/rows/strips.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

using namespace reference;

CircleGraph circle_of(const Graph& graph) {
  return lay_on_circle(graph, identity_order(graph.vertex_count()));
}

bool is_correct(const Graph& graph, const Points& points) {
  return check(drawing_of(graph, points),
               {Property::outerplanar, Property::embedding, Property::internally_convex})
      .ok();
}

/// The shore through all of a graph but vertex 0, which is the other shore.
struct OneShore {
  explicit OneShore(const Graph& graph) : sides(DualTree(circle_of(graph))) {}
  Sides sides;
  WidthCache cache{sides};
  Row row = Row::on_shore(sides, 1, sides.vertex_count() - 1);
};

Document best_of(const char* family, Vertex n, Algorithm algorithm = Algorithm::convex,
                 std::uint64_t seed = 1) {
  return draw(embedded(generate(family, {.n = n, .seed = seed})), {.algorithm = algorithm, .best = true});
}

}  // namespace

TEST_CASE("every candidate is correct", "[best]") {
  for (const char* family : {"outerplanar", "dissection", "turns", "spine"}) {
    CHECK(rc::check(family, [&] {
      const Graph graph = *graphs_of(family, 3);
      RC_PRE(graph.vertex_count() >= 3U);
      const DualTree tree(biconnected_augmentation(circle_of(graph)));
      RC_ASSERT(is_correct(graph, draw_on_rows(tree, 4).points));
      if (const auto packed = draw_by_components(circle_of(graph), [](const CircleGraph& part) {
            return draw_on_rows(DualTree(biconnected_augmentation(part)), 4).points;
          }))
        RC_ASSERT(is_correct(graph, packed->points));
      RC_ASSERT(is_correct(graph, draw_in_boxes(tree).points));
    }));
  }
}

TEST_CASE("levels are folded correctly at every width that has a schedule", "[best]") {
  int folded = 0;
  for (Vertex seed = 0; seed < 60; ++seed) {
    const Graph graph = generate(std::array{"balanced", "spine", "triangulation"}.at(seed % 3),
                                 {.n = 100 + 9 * seed, .seed = seed});
    OneShore shore(graph);
    const Scheduler scheduler(shore.cache, shore.row);
    for (std::size_t width = 1; width <= scheduler.natural_width(); ++width) {
      const std::optional<Schedule> schedule = scheduler.fit(width);
      if (!schedule) continue;
      Points points(graph.vertex_count(), {0, 1});  // Vertex 0 is the other shore.
      place_rows(shore.sides, shore.row, *schedule, width, points);
      CHECK(is_correct(graph, points));
      CHECK(area(points) <= static_cast<Int128>(width * (schedule->rows + 1)));
      folded += schedule->arrivals.empty() ? 0 : 1;
    }
  }
  CHECK(folded > 100);
}

TEST_CASE("two levels are enough to fold", "[best]") {
  Edges chords;  // Ten subgraphs, each with a level of 2 vertices over one of 6.
  for (Vertex first = 1; first < 91; first += 9)
    chords.insert(chords.end(), {{first, first + 9}, {first + 1, first + 8}});
  OneShore shore(polygon_with(92, chords));
  const Scheduler scheduler(shore.cache, shore.row);
  CHECK(scheduler.natural_width() == 60);
  CHECK(scheduler.fit(42).value_or(Schedule()).rows == 4);
}

TEST_CASE("the cache gives the widths of the rows, whatever it has kept", "[best]") {
  for (const char* family : {"triangulation", "dissection", "spine", "spider", "fan"}) {
    const Sides sides{DualTree(circle_of(generate(family, {.n = 300})))};
    WidthCache cache(sides);
    for (Vertex end = 0; end < 299; ++end) {
      for (const Row& shore : shores_of(sides, {end, end + 1 + end * 37 % (299 - end)})) {
        Widths counted;
        for (Row row = shore; !row.vertices.empty(); row = row.below(sides))
          counted.push_back(static_cast<std::uint32_t>(row.vertices.size()));
        REQUIRE(cache.from(shore) == counted);
      }
    }
  }
}

TEST_CASE("levels are paced correctly at every target, in the box that was promised", "[best]") {
  int waits = 0;
  for (Vertex seed = 0; seed < 60; ++seed) {
    const Graph graph = generate(std::array{"dissection", "spine", "triangulation"}.at(seed % 3),
                                 {.n = 20 + 5 * seed, .seed = seed});
    OneShore shore(graph);
    const Pacer pacer(shore.cache, shore.row);
    for (std::size_t target = 1; target <= pacer.pace(SIZE_MAX).outline.width; ++target) {
      const Pacer::Pace pace = pacer.pace(target);
      const RowBox box{.width = pace.outline.width, .is_diagonal = target % 2 == 0};
      Points points(graph.vertex_count(), {0, 1});  // Vertex 0 is the other shore.
      pacer.place(pace, box, points);
      CHECK(is_correct(graph, points));
      CHECK(area(points) <= static_cast<Int128>(box.width * (pace.outline.rows + 1)));
      const auto diagonal = [](Point p) { return static_cast<std::size_t>(p.x - p.y + 1); };
      if (box.is_diagonal) CHECK(diagonal(std::ranges::max(points, {}, diagonal)) <= pace.outline.diagonals);
      waits += static_cast<int>(std::ranges::count(pace.stops, true, &Pacer::Stop::has_waited));
    }
  }
  CHECK(waits > 1000);
}

TEST_CASE("rows that grow and shrink by one fill a square along its diagonals", "[best]") {
  const RowBox square = box_around(RowOutline({4, 3, 2, 1}), RowOutline({3, 2, 1}));
  CHECK(square.is_diagonal);
  CHECK(square.area == 16);
  const RowBox upright = box_around(RowOutline({4, 4}), RowOutline({4}));
  CHECK_FALSE(upright.is_diagonal);
  CHECK(upright.area == 12);
}

TEST_CASE("--best stays within 2.2n on the benchmark's families", "[best]") {
  for (const char* family :
       {"triangulation", "dissection", "balanced", "strip", "fan", "outerpath", "spine"}) {
    for (const Vertex n : {100U, 317U, 1000U, 10'000U}) {
      INFO(family << ' ' << n);
      CHECK(5 * area_of(best_of(family, n, Algorithm::convex, n)) <= std::int64_t{11} * n);
    }
  }
}

TEST_CASE("strictly convex drawings, and those with crossings, stay within 30n, 100n and 300n", "[best]") {
  for (const char* family : {"dissection", "cactus", "outer-1-planar"}) {
    for (const auto& [n, factor] : {std::pair(100U, 30), {1000U, 100}, {10'000U, 300}}) {
      for (std::uint64_t seed = 1; seed <= 3 + 3000 / n; ++seed) {
        INFO(family << ' ' << n << ' ' << seed);
        const Document drawing =
            draw(embedded(generate(family, {.n = n, .seed = seed})), {.crossings = true, .best = true});
        CHECK(area_of(drawing) <= std::int64_t{factor} * n);
        CHECK(check(drawing, promised_properties(drawing)).ok());
      }
    }
  }
}

TEST_CASE("tails within tails stay within 15n", "[best]") {
  for (const Vertex n : {1000U, 10'000U, 100'000U}) {
    CHECK(area_of(best_of("tall", n)) <= std::int64_t{15} * n);
    CHECK(area(draw_in_boxes(DualTree(circle_of(generate("tall", {.n = n})))).points) <= Int128{15} * n);
  }
}

TEST_CASE("with crossings, the other faces are still convex", "[best]") {
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    Graph graph = generate("outer-1-planar", {.n = 40, .seed = seed});
    const Needs needs(circle_of(graph), true);
    draw_on_bent_rows(needs, 5, Int128{1} << 100, [&](const Candidate& candidate) {
      for (Node face = 0; face < needs.tree.node_count(); ++face) {
        if (needs.of_face[face] == Need::nothing) continue;
        Points corners{candidate.points[needs.tree.edge(face).u]};
        for (const Node side : needs.tree.children(face))
          corners.push_back(candidate.points[needs.tree.edge(side).v]);
        const Property wanted =
            needs.of_face[face] == Need::strict ? Property::strictly_convex : Property::convex;
        REQUIRE(check(drawing_of(polygon_with(static_cast<Vertex>(corners.size())), corners), {wanted}).ok());
      }
      return Int128{1} << 100;
    });
  }
}

TEST_CASE("a bowl has the shortest vectors, and the least rises for its widths", "[best]") {
  CHECK(BowlWidths({1, 1}).of(7) == std::vector<std::int64_t>{1, 1, 2, 1, 2, 1, 1});
  Points run{{0, 9}, {1, 9}, {3, 9}, {4, 9}, {9, 9}, {10, 9}};
  bend(run, 5);
  CHECK(run == Points{{0, 2}, {1, 1}, {3, 0}, {4, 0}, {9, 1}, {10, 2}});
}

TEST_CASE("a floorplan turns a box if that leaves less area", "[best]") {
  Floorplan floor;
  const Floorplan::Ways post = floor.box(1, 6, {7, 0});
  const Floorplan::Ways whole = floor.over(floor.box(6, 2), floor.either(post, floor.turned(post, true)));
  Points ends;
  floor.carry_out(whole,
                  [&](Floorplan::Content, const Spot& spot) { ends = {spot.at(0, 0), spot.at(0, 5)}; });
  CHECK(ends == Points{{0, -2}, {5, -2}});
}

TEST_CASE("each candidate wins somewhere, and is named", "[best]") {
  CHECK(area_of(best_of("strip", 1000)) == 1000);
  CHECK(area_of(best_of("fan", 1001)) <= 1503);
  CHECK(area_of(best_of("comet", 1000)) <= 1600);
  CHECK(area_of(draw(embedded({360, {}}), {.best = true})) == 360);
  CHECK(best_of("strip", 1000).parameters.best == "rows");
  CHECK(best_of("balanced", 50'000).parameters.best == "folded-rows");
  CHECK(area_of(best_of("balanced", 5000)) <= 10'000);
  CHECK(best_of("spine", 50'000).parameters.best == "paced-rows");
  CHECK(best_of("spine", 3000).parameters.best == "diagonal-rows");
  CHECK(best_of("outerplanar", 1000).parameters.best == "components");
  CHECK(area_of(best_of("outerplanar", 1000)) <= 1400);
  CHECK(area_of(best_of("spider", 2000)) <= 4400);
  CHECK(best_of("spider", 2000).parameters.best == "boxes");
  CHECK(best_of("triangulation", 300, Algorithm::strict).parameters.best.ends_with("rows"));
  CHECK(best_of("cycle", 300, Algorithm::strict).parameters.best == "polygon+shear");
  CHECK(best_of("theorem14", 300, Algorithm::diameter).parameters.best == "diameter+shear");
  CHECK(best_of("dissection", 300, Algorithm::diameter).parameters.best.starts_with("bent-rows"));
  CHECK(best_of("cactus", 3000, Algorithm::strict).parameters.best.starts_with("spread-rows"));
}

TEST_CASE("the shear undoes any map of the lattice", "[best]") {
  const Points box{{0, 0}, {7, 0}, {7, 2}, {0, 2}};
  for (const std::int64_t slant : {0, 1, -5, 1000, 1'000'000}) {
    Points points = box;
    for (Point& p : points) p = {p.x + slant * p.y, p.y + 3 * (p.x + slant * p.y)};
    remove_slant(points);
    CHECK(area(points) == 24);
    CHECK(is_correct(polygon_with(4), points));
  }
}

}  // namespace outerdraw::tests
