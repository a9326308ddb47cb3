// Drawings beyond the paper: -a polygon, -a strict, --best, --polish and --least.
#include <algorithm>
#include <outerdraw/generate.hpp>

#include "properties/claim.hpp"
#include "reference/extensions/candidates.hpp"

namespace outerdraw::properties {
namespace {

Int128 area_of(const Document& drawing) {
  if (!drawing.coordinates) throw ConstructionError("the drawing has no coordinates");
  return reference::area(drawing.coordinates->points());
}

bool has_crossings(const Audit& audit) { return !belongs(audit.given().graph, GraphClass::outerplanar); }

/// Draws the given graph, and requires all that the algorithm promises. Returns the area.
Int128 require_promised(Audit& audit, std::string_view name, const DrawOptions& options) {
  const Document drawing = draw(audit.given(), options);
  const std::string& winner = drawing.parameters.best;
  audit.require("the graph and its order are those that were given",
                drawing.graph == audit.given().graph && drawing.order == audit.given().order);
  audit.require_of(winner.empty() ? std::string(name) : fmt::format("{} ({})", name, winner), drawing,
                   promised_properties(drawing));
  return area_of(drawing);
}

/// The ways in which --best and --polish can draw the graph.
std::vector<DrawOptions> convex_and_strict(const Audit& audit) {
  if (has_crossings(audit)) return {{.algorithm = Algorithm::strict, .crossings = true}};
  return {{.algorithm = Algorithm::convex}, {.algorithm = Algorithm::strict}};
}

void polygon_is_as_promised(Audit& audit) {
  Properties promised = promised_properties(audit.drawing());
  std::erase_if(promised, [](Property each) { return each == Property::grid || each == Property::area; });
  require_drawing_of_given(audit, promised);
}

void strict_is_the_smaller(Audit& audit) {
  const bool crossings = has_crossings(audit);
  const auto area_by = [&](Algorithm algorithm) {
    return area_of(draw(audit.given(), {.algorithm = algorithm, .crossings = crossings}));
  };
  Int128 least = area_by(Algorithm::diameter);
  if (belongs(audit.given().graph, GraphClass::outer_1_path))
    least = std::min(least, area_by(Algorithm::outerpath));
  const Int128 taken =
      require_promised(audit, "-a strict", {.algorithm = Algorithm::strict, .crossings = crossings});
  // Theorem 12 also draws a lone edge.
  audit.require("it has the smaller area",
                audit.given().graph.vertex_count() == 2 ? taken <= least : taken == least);
}

void best_is_no_larger(Audit& audit) {
  for (DrawOptions options : convex_and_strict(audit)) {
    const Int128 literal = area_of(draw(audit.given(), options));
    options.best = true;
    const Int128 best = require_promised(audit, "--best", options);
    audit.require("it is no larger than the literal drawing", best <= literal);
  }
}

/// The candidates that seldom win, each on its own.
void candidates_are_right(Audit& audit) {
  using enum Property;
  const Graph& graph = audit.given().graph;
  if (graph.vertex_count() < 3) return;
  const bool crossings = has_crossings(audit);
  const reference::Needs needs(reference::lay_on_circle(graph, identity_order(graph.vertex_count())),
                               crossings);
  if (!crossings)
    audit.require_of("boxes", reference::draw_in_boxes(needs.tree).points,
                     {outerplanar, embedding, internally_convex});
  constexpr Int128 no_limit = Int128{1} << 120;
  reference::draw_on_bent_rows(needs, 1, no_limit, [&](const reference::Candidate& candidate) {
    audit.require_of(candidate.name, candidate.points,
                     crossings ? Properties{outer_1_planar, embedding}
                               : Properties{outerplanar, embedding, internally_strictly_convex});
    return no_limit;
  });
}

void polish_keeps_its_box(Audit& audit) {
  const Graph& graph = audit.given().graph;
  for (DrawOptions options : convex_and_strict(audit)) {
    options.best = true;
    const Int128 allowed = std::max(area_of(draw(audit.given(), options)), Int128{2} * graph.vertex_count());
    options.polish = true;
    options.polishing = {.effort = 1, .seed = graph.edges().size()};
    const Int128 polished = require_promised(audit, "--polish", options);
    audit.require("it is no larger than --best, or than 2n", polished <= allowed);
  }
}

void nothing_is_below_least(Audit& audit) {
  for (const DrawOptions& plain : convex_and_strict(audit)) {
    DrawOptions options = plain;
    options.least = true;
    options.polishing.effort = 1;
    const Document least = draw(audit.given(), options);
    audit.require_of("--least", least, promised_properties(least));
    const auto require_above = [&](std::string_view name, const Document& drawing) {
      const std::int64_t bound = least.parameters.area_at_least.value_or(INT64_MAX);
      audit.require(fmt::format("{} is not below area_at_least", name), area_of(drawing) >= bound,
                    [&] { return fmt::format("its area is {}, and the bound {}", area_of(drawing), bound); });
    };
    require_above("--least", least);
    require_above("the literal drawing", draw(audit.given(), plain));
    require_above(
        "-a polygon",
        draw(audit.given(), {.algorithm = Algorithm::polygon, .crossings = plain.crossings, .best = true}));
    options.least = false;
    options.best = true;
    require_above("--best", draw(audit.given(), options));
    options.polish = true;
    require_above("--polish", draw(audit.given(), options));
    // The mirror image needs the same area, and the search takes another course.
    const Vertex n = least.graph.vertex_count();
    if (n < 3 || n > 16) continue;
    std::vector<Edge> mirrored;
    for (const auto [u, v] : least.graph.edges())
      mirrored.push_back({(n + n / 2 - u) % n, (n + n / 2 - v) % n});
    options.polish = false;
    options.least = true;
    require_above("--least of the mirror image", draw(embedded(Graph(n, mirrored)), options));
  }
}

}  // namespace

Claims extension_claims() {
  const auto keeps_embedding = has({Property::outer_1_planar, Property::embedding});
  const std::vector in{Domain::embedded_graph};
  return {
      {"polygon",
       "-a polygon puts the vertices in strictly convex position, in their order",
       {Domain::polygon},
       {{{"polygon"}, keeps_embedding}, {{the_result}, polygon_is_as_promised}}},
      {"polygon-area",
       "Its width and height are at most 1 + M⌈√(2M)⌉, for M = ⌈n/2⌉",
       {Domain::polygon},
       {{{the_result}, require_area}}},
      {"strict",
       "-a strict is the smaller of the drawings of Theorems 12 and 15 that apply",
       in,
       {{{the_result}, strict_is_the_smaller}}},
      {"best",
       "--best and its candidates pass the checkers, and it is no larger than the literal drawing",
       in,
       {{{"best"}, keeps_embedding}, {{the_result}, best_is_no_larger}, {{the_result}, candidates_are_right}},
       "best",
       true},
      {"polish",
       "--polish, at the least effort, passes the checkers and keeps within its box",
       in,
       {{{the_result}, polish_keeps_its_box}},
       "polish",
       true},
      {"least",
       "--least passes the checkers, and no construction gets below its area_at_least",
       in,
       {{{the_result}, nothing_is_below_least}},
       "least",
       true},
  };
}

}  // namespace outerdraw::properties
