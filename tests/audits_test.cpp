// The claims reject what is wrong, and together they ask all that a drawing promises.
#include <set>

#include "properties/audit/trial.hpp"
#include "reference/outerplane/circle.hpp"
#include "tests/claims.hpp"
#include "tests/support.hpp"

namespace outerdraw::tests {
namespace {

/// Whether some invariant whose name has these words fails on these steps.
bool breaks(const std::vector<Step>& steps, std::string_view words) {
  properties::StepAuditor auditor;
  for (const Step& step : steps) {
    for (const properties::Invariant& invariant : auditor.invariants_of(step)) {
      if (!invariant.holds && invariant.name.find(words) != std::string::npos) return true;
    }
  }
  return false;
}

/// Each invariant that the claims of a domain have for a result, with its claim's name.
std::vector<std::pair<std::string_view, properties::Invariant>> invariants_at_result(
    properties::Domain domain, const Document& given, const Document& result) {
  std::vector<std::pair<std::string_view, properties::Invariant>> all;
  for (const properties::Claim& claim : properties::all_claims()) {
    properties::Ledger ledger{.is_for_trace = true};
    properties::Audit audit(given, result, ledger);
    for (const properties::Clause& clause : claim.clauses) {
      if (!tests::needs_coq(claim) && std::ranges::count(claim.domains, domain) > 0 &&
          std::ranges::count(clause.steps, properties::the_result) > 0)
        clause.check(audit);
    }
    for (const properties::Invariant& invariant : ledger.invariants) all.emplace_back(claim.name, invariant);
  }
  return all;
}

struct Way {
  properties::Domain domain;
  const char* family;
  DrawOptions options;
};

std::vector<Way> ways_to_draw() {
  using properties::Domain;
  return {{Domain::convex, "strip", {Algorithm::convex}},
          {Domain::convex, "dissection", {Algorithm::convex}},
          {Domain::outerpath, "outerpath", {Algorithm::outerpath}},
          {Domain::outerpath, "cycle", {Algorithm::outerpath}},
          {Domain::corollary13, "outer-1-path", {.algorithm = Algorithm::outerpath, .crossings = true}},
          {Domain::diameter, "dissection", {Algorithm::diameter}},
          {Domain::diameter, "outer-1-planar", {.algorithm = Algorithm::diameter, .crossings = true}},
          {Domain::polygon, "dissection", {Algorithm::polygon}},
          {Domain::polygon, "theorem1", {Algorithm::polygon}},
          {Domain::outerpath, "theorem8", {Algorithm::outerpath}},
          {Domain::diameter, "theorem14", {Algorithm::diameter}}};
}

}  // namespace

TEST_CASE("the claims on a result cover all that its algorithm promises", "[claims]") {
  for (const auto& [domain, family, options] : ways_to_draw()) {
    const Document given = embedded(generate(family, {.n = 30}));
    const Document result = draw(given, options);
    std::set<std::string> asked;
    for (const auto& [claim, invariant] : invariants_at_result(domain, given, result))
      asked.insert(invariant.name);
    for (const Property promised : promised_properties(result))
      CHECK(asked.count(std::string(property_name(promised))) == 1);
  }
}

TEST_CASE("every step that a claim names is reported, and every step has a claim", "[claims]") {
  std::set<std::string> named;
  for (const properties::Claim& claim : properties::all_claims()) {
    for (const properties::Clause& clause : claim.clauses) {
      for (const std::string_view step : clause.steps) named.emplace(step);
    }
  }
  std::set<std::string> reported{std::string(properties::the_result),
                                 steps_of(polygon_with(5), {.best = true}).back().name};
  for (const auto& [domain, family, options] : ways_to_draw()) {
    for (const Vertex n : {family_named(family).min_vertices > 3 ? 6U : 3U, 30U, 200U}) {
      for (const Step& step : steps_of(generate(family, {.n = n}), options)) reported.insert(step.name);
    }
  }
  CHECK(named == reported);
}

TEST_CASE("every claim on a construction rejects points that are wrong", "[claims]") {
  const std::vector<Point (*)(Point)> distortions{
      [](Point p) { return Point{5000 * p.x, 5000 * p.y}; }, [](Point p) { return Point{-p.x, -p.y}; },
      [](Point p) { return Point{p.y, p.x}; }, [](Point p) { return Point{p.x % 2, p.y % 2}; },
      [](Point p) { return Point{p.x * 7 % 31, p.x * p.x % 29}; }};
  // These look only at edges; the next test has them.
  std::set<std::string_view> rejecting{"theorem3",      "lemma4",  "lemma6",
                                       "observation16", "lemma17", "outer-frame"};
  for (const auto& [domain, family, options] : ways_to_draw()) {
    const Document given = embedded(generate(family, {.n = 30}));
    Document flat =
        draw(embedded(polygon_with(30)));  // Its face is not strictly convex, and takes too little room.
    flat.parameters = draw(given, options).parameters;
    for (const auto& [claim, invariant] : invariants_at_result(domain, flat, flat)) {
      if (!invariant.holds) rejecting.insert(claim);
    }
    for (const auto distort : distortions) {
      Document result = draw(given, options);
      Points points = points_of(result);
      std::ranges::transform(points, points.begin(), distort);
      result.coordinates = Coordinates(points);
      for (const auto& [claim, invariant] : invariants_at_result(domain, given, result)) {
        if (!invariant.holds) rejecting.insert(claim);
      }
      properties::Calls calls;
      for (Step& step : steps_of(given.graph, options)) {
        std::ranges::transform(step.points, step.points.begin(), distort);
        calls.enter(step);
        for (const properties::Claim& claim : properties::all_claims()) {
          properties::Ledger ledger;
          properties::Audit audit(step, calls, ledger);
          for (const properties::Clause& clause : claim.clauses) {
            if (std::ranges::count(clause.steps, step.name) > 0) clause.check(audit);
          }
          if (!ledger.invariants.empty()) rejecting.insert(claim.name);
        }
        calls.leave(step);
      }
    }
  }
  for (const properties::Claim& claim : properties::all_claims()) {
    INFO(claim.name);
    CHECK((claim.domains.front() > properties::Domain::polygon || tests::needs_coq(claim) ||
           rejecting.contains(claim.name)));
  }
}

TEST_CASE("the audits reject steps that were tampered with", "[claims]") {
  const auto tampered = [](const Graph& graph, const DrawOptions& options, std::string_view name,
                           const std::function<void(Step&)>& change) {
    std::vector<Step> steps = steps_of(graph, options);
    CHECK_FALSE(breaks(steps, ""));
    change(*std::find_if(steps.rbegin(), steps.rend(), [&](const Step& step) { return step.name == name; }));
    return steps;
  };
  const auto stretch = [](Step& step) {
    for (Point& p : step.points) p = {2 * p.x, 9 * p.y};
  };
  const auto restore = [](Step& step) {
    step.edges.insert(step.edges.end(), step.marks["removed"].begin(), step.marks["removed"].end());
    step.edges = reference::on_circle(step.vertices, step.edges).edges;
  };
  const Graph strip = generate("strip", {.n = 30});
  CHECK(breaks(tampered(generate("balanced", {.n = 17}), {}, "path",
                        [](Step& step) { step.marks["path"].back() = {1, 2}; }),
               "π ends"));
  CHECK(breaks(tampered(generate("fan", {.n = 900}), {}, "path",
                        [](Step& step) { step.marks["path"].back() = {898, 899}; }),
               "Theorem 3"));
  CHECK(breaks(tampered(strip, {}, "levels", [](Step& step) { step.values["t"] = 7; }), "Lemma 6: 2 <= t"));
  CHECK(breaks(tampered(strip, {}, "case2", stretch), "Lemma 7"));
  CHECK(breaks(tampered(polygon_with(5), {}, "case1", stretch), "Lemma 5"));
  CHECK(breaks(tampered(strip, {}, "case2-step1", stretch), "upright"));
  CHECK(breaks(tampered(polygon_with(5), {}, "case1", [](Step& step) { step.points[2].y += 2; }),
               "Property 1"));
  const Graph fan = generate("fan", {.n = 9});
  for (const char* name : {"I.1", "I.2", "I.4", "I.5"})
    CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "slanted-face", stretch), name));
  for (const char* name : {"J.1", "J.2", "J.3", "J.4"})
    CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "gate-face", stretch), name));
  CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "block", stretch), "B1"));
  CHECK(breaks(tampered(fan, {Algorithm::outerpath}, "fans",
                        [](Step& step) { step.marks["gate"].push_back(step.marks["gate"].back()); }),
               "gates"));
  CHECK(breaks(tampered(polygon_with(4), {Algorithm::diameter}, "top-even", stretch), "height-property"));
  CHECK(breaks(tampered(fan, {Algorithm::diameter}, "no-triangles", restore), "at least 4 vertices"));
  CHECK(breaks(tampered(polygon_with(40), {Algorithm::diameter}, "no-triangles",
                        [](Step& step) { step.marks["removed"] = generate("star", {.n = 40}).edges(); }),
               "diameter"));
  CHECK(breaks(tampered(generate("fan", {.n = 900}), {}, "path",
                        [](Step& step) { step.marks["path"].back() = {898, 899}; }),
               "Lemma 4"));
  CHECK(breaks(tampered(fan, {}, "augmentation", [](Step& step) { step.edges.pop_back(); }), "biconnected"));
  CHECK(breaks(tampered(polygon_with(4, {{0, 2}, {1, 3}}), {.crossings = true}, "outer-frame", restore),
               "outerplane"));
}

TEST_CASE("a graph outside the class fails the claims that take it for a member", "[claims]") {
  const Graph k5 = polygon_with(5, {{0, 2}, {1, 3}, {2, 4}, {3, 0}, {4, 1}});
  for (const char* name : {"theorem18", "recognition", "strict", "best", "polish"}) {
    const properties::Breaches failures = properties::Trial(properties::claims_named({name}))
                                              .run({properties::CaseKind::embedded_graph, embedded(k5)});
    CHECK((failures.size() == 1 && failures[0].property() == name));
  }
}

}  // namespace outerdraw::tests
