// Lemmas 9 to 11, Properties 2 and 3, and the top and side drawings of Theorem 15.
#include <algorithm>

#include "auditor.hpp"

namespace outerdraw::properties {
namespace {

using enum Property;

/// The paper's v_j; the step lists a face counter-clockwise from v_1.
std::size_t index_of(const Step& step, std::int64_t j) {
  return (step.points.size() - static_cast<std::size_t>(j) + 1) % step.points.size();
}

/// The largest x of Lemma 9's face.
std::int64_t slanted_reach(std::int64_t x2, std::int64_t h) {
  return std::max(x2 * (h - 2) + (h - 3) * (h - 2) / 2, x2 + h - 2);
}

void audit_slanted_face(const Step& step, Findings& findings) {
  const std::int64_t h = std::ssize(step.points);
  const std::int64_t x2 = step.values.at("x2");
  const auto v = [&](std::int64_t j) { return step.points[index_of(step, j)]; };
  findings.require_each({strictly_convex, embedding});
  findings.require("I.1", x2 >= 0 && v(1) == Point{0, 0} && v(2) == Point{x2, 1});
  findings.require("I.2", v(h) == Point{x2 + h - 2, 1});
  findings.require("I.3", std::all_of(step.points.begin() + 1, step.points.end() - 1,
                                      [&](Point p) { return p.x > x2 * p.y; }));
  findings.require("I.4, corrected", size_of(step.points).x == slanted_reach(x2, h) + 1);
  findings.require("I.5", size_of(step.points).y == h - 1);
  std::vector<Point> shifted = step.points;
  shifted[index_of(step, h)] = {v(h).x + (x2 + h) % 4, v(h).y - x2 % 3};
  findings.require_of("Property 2", std::move(shifted), {strictly_convex, embedding});
  findings.reach(v(h).x > v(h - 1).x ? "lemma 9 ends at v_h" : "lemma 9 ends at v_h-1");
}

void audit_gate_face(const Step& step, Findings& findings) {
  const std::int64_t h = std::ssize(step.points);
  const std::int64_t i = step.values.at("i");
  const std::int64_t x2 = step.values.at("x2");
  const auto v = [&](std::int64_t j) { return step.points[index_of(step, j)]; };
  findings.require_each({strictly_convex, embedding});
  findings.require("J.1", i >= 3 && i < h && v(1) == Point{0, 0} && v(2) == Point{x2, 1});
  findings.require("J.2", v(i).x > x2 && v(i).y == 1 && v(i + 1) == Point{v(i).x, 0});
  findings.require(
      "J.3, corrected",
      size_of(step.points).x == 2 + std::max({slanted_reach(x2, i), (h - i - 1) * (h - i) / 2, h - i}));
  findings.require("J.4", size_of(step.points).y == h - 2);
  std::vector<Point> shifted = step.points;
  for (const std::int64_t j : {i, i + 1}) shifted[index_of(step, j)].x += h;
  findings.require_of("Property 3", std::move(shifted), {strictly_convex, embedding});
  findings.reach(i == h - 1 ? "lemma 10 with i = h-1" : "lemma 10 with i < h-1");
}

void audit_blocks(const Step& step, Findings& findings) {
  Parameters parameters;
  parameters.gates = {step.marks.at("gate").front(), step.marks.at("gate").back()};
  parameters.bound = "theorem12";
  findings.require_each({outerplanar, embedding, internally_strictly_convex, B1, B2, B3, area}, parameters);
  if (step.name != "block") return;
  const std::int64_t faces = std::min<std::int64_t>(step.values.at("faces"), 3);
  findings.reach(std::array{"block of one face", "block of two faces", "block of more faces"}.at(
      static_cast<std::size_t>(faces - 1)));
  findings.reach("block is flipped", step.values.at("flipped") != 0);
  findings.reach("block shifts its gate", step.values.at("shift") != 0);
}

void audit_top_or_side(const Step& step, Findings& findings) {
  Parameters parameters;
  parameters.root = {static_cast<Vertex>(step.points.size() - 1), 0};
  parameters.a = step.values.at("a");
  parameters.b = step.values.at("b");
  for (const char* width : {"z1", "z2"}) {
    if (step.values.contains(width)) parameters.sigma.push_back(step.values.at(width));
  }
  const bool is_top = parameters.sigma.empty();
  findings.require("b - a + 1 = m", step.values.at("b") - step.values.at("a") + 1 == std::ssize(step.edges));
  findings.require_each({outerplanar, embedding, internally_strictly_convex, is_top ? T1 : S1,
                         is_top ? T2 : S2, width_property, height_property},
                        parameters);
  for (const std::string_view name : {"top-even", "top-odd", "side-even", "side-odd-one", "side-odd-two"})
    findings.reach(name, step.name == name);
  findings.reach("erratum side-sigma", step.name == "side-even" && parameters.sigma.size() == 2);
  findings.reach("erratum lone-triangle", step.name == "lone-triangle");
}

}  // namespace

bool audit_strict_drawing(const Step& step, Findings& findings) {
  if (step.name == "slanted-face") {
    audit_slanted_face(step, findings);
  } else if (step.name == "gate-face") {
    audit_gate_face(step, findings);
  } else if (step.name == "block" || step.name == "blocks") {
    audit_blocks(step, findings);
  } else if (step.values.contains("a")) {
    audit_top_or_side(step, findings);
  } else {
    return false;
  }
  return true;
}

}  // namespace outerdraw::properties
