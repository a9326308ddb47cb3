#include "trial.hpp"

#include <algorithm>
#include <outerdraw/certify.hpp>
#include <outerdraw/generate.hpp>

#include "area.hpp"
#include "auditor.hpp"
#include "distances.hpp"
#include "extensions/candidates.hpp"
#include "recurrence.hpp"

namespace outerdraw::properties {
namespace {

class FirstFailure : public Observer {
 public:
  explicit FirstFailure(Tally& tally) : tally_(tally) {}

  void on_step(const Step& step) override {
    const Findings findings = auditor_.audit(step);
    ++tally_.steps;
    tally_.invariants += findings.invariants.size();
    for (const std::string_view branch : findings.branches) ++tally_.branches[branch];
    const auto broken = std::ranges::find(findings.invariants, false, &Invariant::holds);
    if (failure_.empty() && broken != findings.invariants.end())
      failure_ = "step " + step.name + " breaks " + broken->name + ": " + broken->detail;
  }
  [[nodiscard]] const Failure& failure() const { return failure_; }

 private:
  Tally& tally_;
  Auditor auditor_;
  Failure failure_;
};

void record_fullness(const Document& drawing, const std::vector<Point>& points, Tally& tally) {
  using checkers::Bound;
  const Bound bound = checkers::bound_of(drawing.parameters);
  std::int64_t parameter = 3;
  if (bound == Bound::theorem15 || bound == Bound::theorem18) parameter = checkers::diameter(drawing.graph);
  if (bound == Bound::theorem12) {
    for (const std::vector<Vertex>& face : internal_faces(drawing))
      parameter = std::max<std::int64_t>(parameter, std::ssize(face));
  }
  const checkers::SizeLimit limit = checkers::size_limit(bound, std::ssize(points), parameter);
  const Point size = size_of(points);
  const auto record = [&](const std::string& name, std::int64_t height_limit) {
    Point& largest = tally.fullness[name];
    largest = {std::max(largest.x, 1000 * size.x / limit.width),
               std::max(largest.y, 1000 * size.y / height_limit)};
  };
  record(drawing.parameters.bound, limit.height);
  const Order identity = identity_order(drawing.graph.vertex_count());
  if (bound == Bound::theorem2 && drawing.order == identity &&
      drawing.parameters.root == Edge{0, identity.back()})
    record("height-recurrence", checkers::recurrence_height(drawing.graph, identity));
}

Failure judge(const Document& graph, const Document& drawing) {
  if (drawing.graph != graph.graph || (graph.order && drawing.order != graph.order))
    return "the graph or its order changed";
  const Report report = check(drawing, promised_properties(drawing));
  return report.ok() ? ""
                     : std::string(property_name(report.violations[0].property)) + ": " +
                           report.violations[0].message;
}

const std::vector<Point>& points_of(const Document& drawing) {
  if (!drawing.coordinates) throw ConstructionError("the drawing has no coordinates");
  return drawing.coordinates->points();
}

/// The candidates that seldom win, each on its own.
Failure try_candidates(const Document& graph, bool crossings, Tally& tally) {
  using enum Property;
  const Vertex n = graph.graph.vertex_count();
  if (n < 3) return {};
  Failure failure;
  Document drawing = graph;
  const auto judge_candidate = [&](const reference::Candidate& candidate, const Properties& required) {
    ++tally.drawings;
    drawing.coordinates = Coordinates(candidate.points);
    const Report report = check(drawing, required);
    if (!report.ok()) failure = "--best (" + candidate.name + "): " + report.violations[0].message;
  };
  const reference::Needs needs(reference::lay_on_circle(graph.graph, identity_order(n)), crossings);
  if (!crossings)
    judge_candidate(reference::draw_in_boxes(needs.tree), {outerplanar, embedding, internally_convex});
  constexpr Int128 no_limit = Int128{1} << 120;
  reference::draw_on_bent_rows(needs, 1, no_limit, [&](const reference::Candidate& candidate) {
    judge_candidate(candidate, crossings ? Properties{outer_1_planar, embedding}
                                         : Properties{outerplanar, embedding, internally_strictly_convex});
    return no_limit;
  });
  return failure;
}

}  // namespace

void Tally::add(const Tally& other) {
  graphs += other.graphs;
  drawings += other.drawings;
  steps += other.steps;
  invariants += other.invariants;
  for (const auto& [branch, count] : other.branches) branches[branch] += count;
  for (const auto& [bound, ratio] : other.fullness)
    fullness[bound] = {std::max(fullness[bound].x, ratio.x), std::max(fullness[bound].y, ratio.y)};
}

std::vector<std::string_view> Tally::unreached_branches() const {
  std::vector<std::string_view> unreached = all_branches();
  std::erase_if(unreached, [&](std::string_view branch) { return branches.contains(branch); });
  return unreached;
}

Failure try_drawing(const Document& graph, DrawOptions options, bool audits, Tally& tally) {
  FirstFailure observer(tally);
  if (audits) options.observer = &observer;
  ++tally.drawings;
  try {
    const Document drawing = draw(graph, options);
    const Failure failure = observer.failure().empty() ? judge(graph, drawing) : observer.failure();
    if (!failure.empty()) return drawing.parameters.algorithm + ": " + failure;
    if (audits && graph.graph.vertex_count() >= 10) record_fullness(drawing, points_of(drawing), tally);
    return {};
  } catch (const std::exception& error) {
    return error.what();
  }
}

Failure try_literal(const Graph& graph, Tally& tally) {
  const Document document = embedded(graph);
  const bool crossings = !belongs(graph, GraphClass::outerplanar);
  std::vector<DrawOptions> ways{{.algorithm = Algorithm::diameter, .crossings = crossings},
                                {.algorithm = Algorithm::polygon, .crossings = crossings}};
  if (!crossings) ways.push_back({.algorithm = Algorithm::convex});
  if (belongs(graph, GraphClass::outer_1_path)) {
    ways.push_back({.algorithm = Algorithm::outerpath, .crossings = true});
    if (!crossings) ways.push_back({.algorithm = Algorithm::outerpath});
  }
  ++tally.graphs;
  for (const DrawOptions& options : ways) {
    if (Failure failure = try_drawing(document, options, true, tally); !failure.empty()) return failure;
  }
  return {};
}

Failure try_best(const Graph& graph, Tally& tally) {
  const Document document = embedded(graph);
  const bool crossings = !belongs(graph, GraphClass::outerplanar);
  for (const Algorithm algorithm : {Algorithm::convex, Algorithm::strict}) {
    if (crossings && algorithm == Algorithm::convex) continue;
    ++tally.drawings;
    try {
      const Document best = draw(document, {.algorithm = algorithm, .crossings = crossings, .best = true});
      const Document literal = draw(document, {.algorithm = algorithm, .crossings = crossings});
      Failure failure = judge(document, best);
      if (reference::area(points_of(best)) > reference::area(points_of(literal)))
        failure = "larger than the literal drawing";
      if (!failure.empty()) return "--best (" + best.parameters.best + "): " + failure;
    } catch (const std::exception& error) {
      return std::string("--best: ") + error.what();
    }
  }
  return try_candidates(document, crossings, tally);
}

Failure try_polish(const Graph& graph, std::uint64_t seed, Tally& tally) {
  const Document document = embedded(graph);
  const bool crossings = !belongs(graph, GraphClass::outerplanar);
  DrawOptions options{.crossings = crossings, .best = true, .polishing = {.effort = 1, .seed = seed}};
  if (seed % 2 == 0) options.algorithm = Algorithm::strict;
  ++tally.drawings;
  try {
    const Int128 allowed =
        std::max(reference::area(points_of(draw(document, options))), Int128{2} * graph.vertex_count());
    options.polish = true;
    const Document polished = draw(document, options);
    const Failure failure = reference::area(points_of(polished)) > allowed ? "larger than --best and than 2n"
                                                                           : judge(document, polished);
    return failure.empty() ? "" : "--polish: " + failure;
  } catch (const std::exception& error) {
    return std::string("--polish: ") + error.what();
  }
}

Failure try_recognition(const Graph& graph, std::uint64_t seed) {
  const Graph hidden = shuffled(graph, seed).graph;
  if (!recognize_outer_1_planar(hidden).order) return "an outer-1-planar graph is not recognised";
  if (belongs(graph, GraphClass::outerplanar) && !recognize_outerplanar(hidden).order)
    return "an outerplanar graph is not recognised";
  return try_certificates(hidden);
}

Failure try_certificates(const Graph& graph) {
  const Outerplanarity plain = recognize_outerplanar(graph);
  if (const auto fault = plain.order ? check_order(graph, *plain.order, false)
                                     : check_subdivision(graph, plain.witness.kind, plain.witness.edges)) {
    return fault->message;
  }
  Outer1Planarity crossed = recognize_outer_1_planar(graph);
  if (crossed.order) {
    const std::optional<Violation> fault = check_order(graph, *crossed.order, !plain.order);
    return fault ? fault->message : "";
  }
  if (plain.order) return "an outerplanar graph is called not outer-1-planar";
  const bool blames_rightly =
      !crossed.obstruction.vertices.empty() &&
      !recognize_outer_1_planar(Graph(graph.vertex_count(), crossed.obstruction.edges)).order;
  if (!blames_rightly) return "the block that is blamed is outer-1-planar";
  try {
    confirm(crossed.obstruction, graph);
  } catch (const ConstructionError& error) {
    return error.what();
  }
  return crossed.obstruction.confirmed || graph.vertex_count() > 60 ? ""
                                                                    : "a small obstruction is not confirmed";
}

}  // namespace outerdraw::properties
