#include "auditor.hpp"

#include <algorithm>

namespace outerdraw::properties {

Document Findings::drawing(std::vector<Point> points) const {
  Document document = embedded(Graph(step_.vertices.size(), step_.edges));
  document.coordinates = Coordinates(std::move(points));
  return document;
}

void Findings::require_each(const Properties& properties, const Parameters& parameters) {
  Document document = drawing(step_.points);
  document.parameters = parameters;
  const Report report = check(document, properties);
  for (const auto [property, holds] : report.verdicts) {
    const auto cause = std::ranges::find(report.violations, property, &Violation::property);
    std::string detail;
    if (!holds)
      detail = cause == report.violations.end() ? report.violations.front().message : cause->message;
    require(std::string(property_name(property)), holds, std::move(detail));
  }
}

void Findings::require_of(std::string name, std::vector<Point> points, const Properties& properties) {
  const Report report = check(drawing(std::move(points)), properties);
  require(std::move(name), report.ok(), report.ok() ? "" : report.violations.front().message);
}

Point size_of(const std::vector<Point>& points) {
  const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
  return {right.x - left.x + 1, top.y - bottom.y + 1};
}

Findings Auditor::audit(const Step& step) {
  Findings findings(step);
  if (theorem2_.audit(step, findings) || audit_strict_drawing(step, findings) ||
      audit_edge_changes(step, findings))
    return findings;
  // What is left is a whole drawing, whose edges may cross.
  findings.require_each({Property::outer_1_planar, Property::embedding});
  return findings;
}

std::vector<std::string_view> branches_of(Algorithm algorithm) {
  if (algorithm == Algorithm::convex)
    return {"augmentation adds edges",
            "case 1",
            "case 1 ends without a transition edge",
            "case 1 ends in an outer edge",
            "case 2",
            "case 2 inside case 2",
            "case 2 at t = 2",
            "case 2 at t > 2",
            "case 2 at t = k",
            "erratum last-level",
            "erratum small-level",
            "erratum step3",
            "step 1 with subgraphs below",
            "step 1 with subgraphs above",
            "step 2 with s_t = 1",
            "step 2 with s_t > 1",
            "step 2 stacks nothing",
            "step 2 stacks several",
            "step 2 shifts a vertex down",
            "step 3 shifts a vertex left",
            "step 3 with s_t-1 > 1"};
  if (algorithm == Algorithm::outerpath)
    return {"fans add a vertex",     "fans add no vertex",    "lemma 9 ends at v_h",  "lemma 9 ends at v_h-1",
            "lemma 10 with i = h-1", "lemma 10 with i < h-1", "block of one face",    "block of two faces",
            "block of more faces",   "block is flipped",      "block shifts its gate"};
  if (algorithm == Algorithm::diameter)
    return {"lemma 17 removes edges", "erratum lone-triangle", "top-even",    "top-odd", "side-even",
            "erratum side-sigma",     "side-odd-one",          "side-odd-two"};
  return {};
}

std::vector<std::string_view> all_branches() {
  std::vector<std::string_view> branches;
  for (const Algorithm algorithm : {Algorithm::convex, Algorithm::outerpath, Algorithm::diameter})
    std::ranges::copy(branches_of(algorithm), std::back_inserter(branches));
  branches.insert(branches.end(), {"frame adds edges", "corollary 13 adds edges"});
  return branches;
}

}  // namespace outerdraw::properties
