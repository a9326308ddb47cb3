#include <fmt/format.h>

#include <algorithm>

#include "reference/embedding.hpp"
#include "reference/extensions/best.hpp"
#include "reference/literal.hpp"

namespace outerdraw {
namespace {

using namespace reference;

/// In the order of Algorithm and of Erratum.
constexpr std::array<std::string_view, 5> algorithm_names{"convex", "outerpath", "diameter", "strict",
                                                          "polygon"};
constexpr std::array<std::string_view, 7> erratum_names{
    "none", "step3", "last-level", "small-level", "side-index", "side-sigma", "lone-triangle"};

/// Moves the bounding box's corner to the origin. Blocks keep their gates on the rows that B.1 names.
void move_to_origin(Realization& drawn) {
  const std::int64_t left = std::ranges::min(drawn.points, {}, &Point::x).x;
  const bool keeps_rows = drawn.parameters.algorithm == "outerpath" && drawn.parameters.best.empty();
  const std::int64_t bottom = keeps_rows ? 0 : std::ranges::min(drawn.points, {}, &Point::y).y;
  for (Point& point : drawn.points) point = {point.x - left, point.y - bottom};
}

}  // namespace

Algorithm algorithm_named(std::string_view name) {
  return static_cast<Algorithm>(index_of_name(algorithm_names, name, "algorithm"));
}

Erratum erratum_named(std::string_view name) {
  return static_cast<Erratum>(index_of_name(erratum_names, name, "erratum"));
}

Document draw(Document graph, const DrawOptions& options) {
  Request request{.algorithm =
                      options.algorithm.value_or(options.crossings ? Algorithm::strict : Algorithm::convex)};
  if (options.crossings && request.algorithm == Algorithm::convex) {
    throw InputError("crossing edges need strictly convex faces: take any algorithm but convex");
  }
  const bool goes_beyond = options.best || options.polish || options.least;
  if (goes_beyond && options.as_printed != Erratum::repaired)
    throw InputError("--best cannot run a step as printed, and neither can --polish or --least");
  if ((options.polish || options.least) && request.algorithm == Algorithm::polygon)
    throw InputError(fmt::format(
        fmt::runtime(options.names_flags
                         ? "--{} would take the vertices out of convex position; use -a strict, or --best"
                         : "{}=True would take the vertices out of convex position; use "
                           "algorithm=\"strict\", or best=True"),
        options.least ? "least" : "polish"));
  if (options.polishing.effort < 1 || options.polishing.effort > 100'000)
    throw InputError("the effort is from 0.01 to 1000 times the usual");
  request.polishes = options.polish;
  request.polish = options.polishing;
  request.seeks_least = options.least;
  request.frames_crossings = options.frames_crossings;
  // The paper's u follows v in Theorem 2 and precedes it in Theorem 15.
  std::optional<Edge> root = options.root ? options.root : graph.parameters.root;
  if (root && request.algorithm == Algorithm::diameter) root = {root->v, root->u};
  // Of two vertices each precedes the other. Theorem 15 then has one drawing, as it has for any pair.
  const bool is_by_diameter = request.algorithm == Algorithm::diameter ||
                              (request.algorithm == Algorithm::strict && graph.graph.edges().empty());
  if (is_by_diameter && graph.graph.vertex_count() == 2 && (root == Edge{0, 1} || root == Edge{1, 0}))
    root.reset();

  CircleGraph circle = rooted_embedding(graph, root, options);
  request.has_crossings = options.crossings && !find_crossings(circle).pairs.empty();
  request.triangulates =
      request.has_crossings || (options.crossings && request.algorithm == Algorithm::outerpath);
  request.insists_on_root = options.root.has_value();
  request.labels = &graph.labels;
  const bool is_one_theorem = options.algorithm != Algorithm::strict && options.algorithm && !goes_beyond;
  if (is_one_theorem && !request.triangulates) request.asked = graph.parameters;

  Realization drawn{std::vector<Point>(circle.size()), {}};
  if (circle.size() < 2) {  // The paper starts at one edge.
    drawn.parameters.algorithm = algorithm_names.at(static_cast<std::size_t>(request.algorithm));
    if (options.least) drawn.parameters.area_at_least = circle.size();
  } else {
    const Run run{options.as_printed, options.observer};
    drawn = goes_beyond ? draw_best(circle, request, run) : draw_literally(circle, request, run);
    move_to_origin(drawn);
  }
  if (!graph.order) graph.order = std::move(circle.order);
  graph.coordinates = Coordinates(std::move(drawn.points));
  graph.coordinates_problem.clear();
  graph.parameters = std::move(drawn.parameters);
  return graph;
}

}  // namespace outerdraw
