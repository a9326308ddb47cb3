#include <fmt/format.h>

#include "graph/exact.hpp"
#include "properties/porting/comparison.hpp"

namespace outerdraw::properties {
namespace {

/// The graph before Lemma 17 or the fan decomposition.
reference::CircleGraph starting_graph(const std::vector<Step>& steps, const Document& ours) {
  const auto step = std::ranges::find_if(steps, [](const Step& each) {
    return is_among<std::string_view>(each.name, {"path", "no-triangles", "fans"});
  });
  if (step == steps.end()) return reference::lay_on_circle(ours.graph, ours.order.value_or(Order()));
  std::vector<Edge> edges = step->edges;
  if (step->marks.contains("removed"))
    std::ranges::copy(step->marks.at("removed"), std::back_inserter(edges));
  Order order = step->vertices;
  const auto added = static_cast<Vertex>(std::ranges::find(order, ours.graph.vertex_count()) - order.begin());
  std::erase(order, ours.graph.vertex_count());
  std::erase_if(edges, [&](Edge edge) { return edge.u == added || edge.v == added; });
  for (Edge& edge : edges) edge = {edge.u - (edge.u > added ? 1 : 0), edge.v - (edge.v > added ? 1 : 0)};
  return reference::on_circle(std::move(order), edges);
}

/// No step is to blame but the last, if the drawing is ours as a whole, moved in some way.
std::optional<std::string> whole_motion(const Comparison& with, const std::vector<Point>& ours) {
  for (const Motion& motion : all_motions()) {
    if (!with.misplaced(ours, motion).empty()) continue;
    if (motion.right.x * motion.up.y < motion.right.y * motion.up.x)
      return "The drawing is a mirror image of ours";
    if (motion.right.x != 1) return "The drawing is ours, turned";
    const Point shift = way_between(ours.front(), with.theirs.front());
    return fmt::format("The drawing is ours, moved by ({}, {})", shift.x, shift.y);
  }
  return std::nullopt;
}

}  // namespace

std::vector<Motion> all_motions() {
  std::vector<Motion> all;
  for (const Point right : {Point{1, 0}, {0, 1}, {-1, 0}, {0, -1}})
    all.insert(all.end(), {{right, {-right.y, right.x}}, {right, {right.y, -right.x}}});
  return all;
}

std::vector<Misplaced> Comparison::misplaced(const Step& step, const std::vector<Vertex>& indices,
                                             const std::vector<Motion>& motions) const {
  std::vector<Vertex> known = indices;
  std::erase_if(known, [&](Vertex i) { return step.vertices[i] >= theirs.size(); });
  std::optional<std::vector<Misplaced>> fewest;
  for (const Motion& motion : motions) {
    const auto shift_of = [&](Vertex i) {
      const Point shift = way_between(motion(step.points[i]), theirs[step.vertices[i]]);
      return std::pair(shift.x, shift.y);
    };
    std::map<std::pair<std::int64_t, std::int64_t>, Vertex> votes;
    for (const Vertex i : known) ++votes[shift_of(i)];
    const auto anchor = std::ranges::max_element(known, {}, [&](Vertex i) { return votes[shift_of(i)]; });
    std::vector<Misplaced> found;
    for (const Vertex i : known) {
      if (shift_of(i) == shift_of(*anchor)) continue;
      const Point at = theirs[step.vertices[*anchor]];
      const Point way = motion(way_between(step.points[*anchor], step.points[i]));
      found.push_back({step.vertices[i], {at.x + way.x, at.y + way.y}});
    }
    if (!fewest || found.size() < fewest->size()) fewest = std::move(found);
    if (fewest->empty()) break;
  }
  return fewest.value_or(std::vector<Misplaced>());
}

std::vector<Misplaced> Comparison::misplaced(const std::vector<Point>& ours, const Motion& motion) const {
  const Order all = identity_order(drawing.graph.vertex_count());
  return misplaced({.vertices = all, .points = ours}, all, {motion});
}

std::size_t Comparison::agreement(const std::vector<Point>& ours) const {
  return static_cast<std::size_t>(std::ranges::count_if(drawing.graph.edges(), [&](Edge edge) {
    return way_between(ours[edge.u], ours[edge.v]) == way_between(theirs[edge.u], theirs[edge.v]);
  }));
}

void add_choices(Step& step, const Step& governing) {
  step.values.insert(governing.values.begin(), governing.values.end());
  std::map<Vertex, Vertex> index;
  for (Vertex i = 0; i < step.vertices.size(); ++i) index[step.vertices[i]] = i;
  for (const auto& [name, edges] : governing.marks) {
    if (step.marks.contains(name)) continue;
    for (const Edge edge : edges) {
      const auto u = index.find(governing.vertices[edge.u]);
      const auto v = index.find(governing.vertices[edge.v]);
      if (u != index.end() && v != index.end()) step.marks[name].push_back({u->second, v->second});
    }
  }
}

std::optional<std::pair<Vertex, std::array<std::string, 2>>> first_off_translate(const Coordinates& theirs,
                                                                                 const Coordinates& ours) {
  const auto offset = [&](Vertex v) {
    return std::pair<Rational, Rational>(parse_number(theirs.x(v)) - parse_number(ours.x(v)),
                                         parse_number(theirs.y(v)) - parse_number(ours.y(v)));
  };
  for (Vertex v = 1; v < ours.size(); ++v) {
    if (offset(v) != offset(0))
      return {{v,
               {number_text(parse_number(ours.x(v)) + offset(0).first),
                number_text(parse_number(ours.y(v)) + offset(0).second)}}};
  }
  return std::nullopt;
}

std::optional<Difference> first_difference(const Document& drawing, const DrawOptions& way) try {
  const Vertex n = drawing.graph.vertex_count();
  if (n < 2 || n > most_vertices_to_compare || !drawing.coordinates || !drawing.coordinates->is_machine())
    return std::nullopt;
  Trace own;
  DrawOptions observed = way;
  observed.observer = &own;
  const Document ours = draw(drawing, observed);
  const std::vector<Point>& points = coordinates_of(ours).points();
  const Comparison with{drawing};
  if (points == with.theirs) return std::nullopt;

  const reference::CircleGraph graph = starting_graph(own.steps, ours);
  const std::string& algorithm = ours.parameters.algorithm;
  Difference whole{.elsewhere = with.misplaced(points), .ours = points};
  if (n == 2) {
    whole.step = reference::step_on(graph, {"edge", "the base case", "Draw a lone edge."},
                                    {points[graph.order[0]], points[graph.order[1]]});
  } else {
    whole.step = own.steps.back();
  }
  const std::optional<std::string> motion = whole_motion(with, points);
  whole.explanation = motion.value_or("The step's points are not in the drawing") + '.';
  // Lemma 11 puts a block on its rows, and flips it.
  if (const auto block = std::ranges::find(own.steps, "block", &Step::name);
      motion && block != own.steps.end()) {
    whole.doubts = {other_step(*block), other_step(whole.step)};
    if (block->values.at("flipped") == 1) whole.step = *block;
  }
  if (motion || n == 2 || algorithm == "polygon") return whole;
  std::optional<Difference> found = algorithm == "convex" ? compare_with_theorem2(with, graph)
                                    : algorithm == "outerpath"
                                        ? compare_with_theorem12(with, graph, own.steps)
                                        : compare_with_theorem15(with, graph, own.steps, ours.parameters);
  if (!found) return whole;
  if (found->ours.empty()) found->ours = points;
  if (found->step.points.empty()) found->elsewhere = whole.elsewhere;
  // These steps have no points, and their choices are not followed.
  for (const Step& step : own.steps) {
    if (!found->is_legal_choice &&
        is_among<std::string_view>(step.name, {"framed-augmentation", "outer-frame", "triangulation"}))
      found->doubts.push_back(other_step(step));
  }
  return found;
} catch (const NotDrawable&) {
  return std::nullopt;
}

}  // namespace outerdraw::properties
