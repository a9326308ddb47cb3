// Theorem 3, Lemmas 4 to 7 and Property 1, at every recursive call. Sizes are counted afresh from
// the step's edges, and heights from the points.
#include <fmt/format.h>

#include <algorithm>

#include "area.hpp"
#include "auditor.hpp"
#include "theorem2/theorem2.hpp"

namespace outerdraw::properties {
namespace {

using enum Property;
using checkers::inverse_delta;
using checkers::root_down;

/// |α|^p + |β|^p <= (1 - δ) d^p, with the left side rounded up and the right side down.
bool theorem3_holds(std::int64_t alpha, std::int64_t beta, std::int64_t d) {
  const auto power = [](std::int64_t size) {
    return static_cast<std::int64_t>(reference::scaled_power(static_cast<std::uint32_t>(size)));
  };
  return inverse_delta * (power(alpha) + power(beta) + 2) <= (inverse_delta - 1) * power(d);
}

/// c√α + c√β + 2√d <= c√d with c = 2/δ, rounded likewise.
bool lemma4_step_holds(std::int64_t alpha, std::int64_t beta, std::int64_t d) {
  const auto root = [](std::int64_t size) { return root_down(size << 32); };
  return inverse_delta * (root(alpha) + root(beta) + 2) <= (inverse_delta - 1) * root(d);
}

void audit_separated(const Step& step, Findings& findings) {
  findings.require_each({outerplanar, embedding, internally_convex, P1, P2, P2_faces, P3, P4, W, H});
  std::vector<Point> shifted = step.points;
  shifted.front().x -= std::ssize(step.edges) % 7;
  shifted.back().x += 1 + std::ssize(step.points) % 5;
  findings.require_of("Property 1", std::move(shifted), {outerplanar, embedding, internally_convex});
}

/// The edges of the first level under the step's root that come before and after its transition edge.
std::pair<std::vector<Edge>, std::vector<Edge>> first_level(const Step& step) {
  const Edge transition = step.marks.at("transition").at(1);
  std::pair<std::vector<Edge>, std::vector<Edge>> level;
  for (const Edge edge : step.marks.contains("level") ? step.marks.at("level") : std::vector<Edge>()) {
    if (edge.v <= transition.u) level.first.push_back(edge);
    if (edge.u >= transition.v) level.second.push_back(edge);
  }
  return level;
}

void audit_step1(const Step& step, Findings& findings) {
  findings.require_each({outerplanar, embedding, internally_convex, W, H});
  const Point foot = step.points.front();
  findings.require("e*_t is upright, of height 1", step.points.back() == Point{foot.x, foot.y + 1});
  findings.require("the rest is right of e*_t", std::all_of(step.points.begin() + 1, step.points.end() - 1,
                                                            [&](Point p) { return p.x > foot.x; }));
  findings.reach("step 1 with subgraphs below",
                 std::ranges::any_of(step.points, [&](Point p) { return p.y < foot.y; }));
  findings.reach("step 1 with subgraphs above",
                 std::ranges::any_of(step.points, [&](Point p) { return p.y > foot.y + 1; }));
}

void audit_step2(const Step& step, Findings& findings) {
  findings.require_each({outerplanar, embedding, internally_convex, P1, P3, W, H});
  const auto [before, after] = first_level(step);
  findings.reach(before.empty() ? "step 2 with s_t = 1" : "step 2 with s_t > 1");
  findings.reach("step 2 stacks nothing", after.empty());
  findings.reach("step 2 stacks several", after.size() > 1);
  findings.reach("step 2 shifts a vertex down",
                 !after.empty() && after[0].v > after[0].u + 1 &&
                     step.points[after[0].u + 1].y > step.points[after[0].u].y + 1);
}

void audit_step3(const Step& step, Findings& findings) {
  audit_separated(step, findings);
  const auto [before, after] = first_level(step);
  findings.reach("erratum step3", after.empty());
  findings.reach("step 3 shifts a vertex left", !after.empty() && after[0].v > after[0].u + 1);
  findings.reach("step 3 with s_t-1 > 1", !before.empty());
}

}  // namespace

void Theorem2Audit::begin_call(const Step& step, Findings& findings) {
  Call& call = calls_.emplace_back();
  const Edge leaf = step.marks.at("path").back();
  call.left_of_path.assign(step.vertices.begin(), step.vertices.begin() + leaf.u + 1);
  std::ranges::sort(call.left_of_path);
  for (auto edge = step.edges.begin(); edge != step.edges.end();
       ++edge) {  // An edge precedes those under it.
    const std::int64_t size = std::ranges::lower_bound(edge, step.edges.end(), edge->v, {}, &Edge::u) - edge;
    if (edge->v <= leaf.u) call.alpha = std::max(call.alpha, size);
    if (edge->u >= leaf.v) call.beta = std::max(call.beta, size);
  }
  const std::int64_t d = std::ssize(step.edges);
  const std::string sizes = fmt::format("|α| = {}, |β| = {}, d = {}", call.alpha, call.beta, d);
  findings.require(
      "π ends in a leaf, with the subtrees reported",
      leaf.v == leaf.u + 1 && call.alpha == step.values.at("alpha") && call.beta == step.values.at("beta"),
      sizes);
  findings.require("Theorem 3: |α|^p + |β|^p <= (1 - δ) d^p", theorem3_holds(call.alpha, call.beta, d),
                   sizes);
  findings.require("Lemma 4: c√|α| + c√|β| + 2√d <= c√d", lemma4_step_holds(call.alpha, call.beta, d), sizes);
}

void Theorem2Audit::audit_levels(const Step& step, Findings& findings) {
  Call& call = calls_.back();
  const std::vector<Edge>& transitions = step.marks.at("transition");
  const std::int64_t n = std::ssize(step.vertices);
  const auto inside = [&](std::int64_t i) -> std::int64_t {
    return i < std::ssize(transitions)
               ? transitions[static_cast<std::size_t>(i)].v - transitions[static_cast<std::size_t>(i)].u - 1
               : 0;
  };
  call.k = std::ssize(transitions) - (inside(std::ssize(transitions) - 1) == 0 ? 1 : 0);
  call.t = step.values.contains("t") ? step.values.at("t") : 0;
  findings.require("Lemma 6 is used if and only if k > √n",
                   call.k == step.values.at("k") && (call.t != 0) == (call.k * call.k > n));
  if (call.t == 0) {
    findings.reach(call.k == std::ssize(transitions) ? "case 1 ends without a transition edge"
                                                     : "case 1 ends in an outer edge");
    return;
  }
  call.small_level_size = inside(call.t - 1) - inside(call.t);
  findings.require("Lemma 6: 2 <= t <= 1 + √n and |V_t| <= ⌈√n⌉",
                   call.t >= 2 && call.t <= 1 + root_down(n) && call.small_level_size <= 1 + root_down(n - 1),
                   fmt::format("t = {}, |V_t| = {}, n = {}", call.t, call.small_level_size, n));
  findings.reach("erratum small-level", call.small_level_size > root_down(n));
  findings.reach("erratum last-level", call.t == std::ssize(transitions));
}

void Theorem2Audit::end_call(const Step& step, Findings& findings) {
  audit_separated(step, findings);
  findings.require_each({height_recurrence});
  const Call call = std::move(calls_.back());
  calls_.pop_back();
  const std::int64_t height = size_of(step.points).y;
  const bool turns = step.name == "case2";
  const std::int64_t inner =
      turns ? call.highest_left + call.highest_right : std::max(call.highest_left, call.highest_right);
  const std::int64_t own = turns ? call.t + call.small_level_size - 2 : call.k;
  const std::string heights =
      fmt::format("height {}, of which {} may be this call's and {} its subgraphs'", height, own, inner);
  findings.require(turns ? "Lemma 7: height <= t + |V_t| - 2 + highest left + highest right subgraph"
                         : "Lemma 5: height <= k + highest subgraph",
                   height <= own + inner, heights);
  findings.require("the call adds at most 2√d rows", own * own <= 4 * std::ssize(step.edges), heights);
  findings.reach(turns ? "case 2" : "case 1");
  if (turns) findings.reach(call.t == 2 ? "case 2 at t = 2" : "case 2 at t > 2");
  findings.reach("case 2 at t = k", turns && call.t == call.k);
  findings.reach("case 2 inside case 2", turns && call.has_turn_inside);
  if (calls_.empty()) return;
  Call& caller = calls_.back();
  std::int64_t& highest = std::ranges::binary_search(caller.left_of_path, step.vertices.back())
                              ? caller.highest_left
                              : caller.highest_right;
  highest = std::max(highest, height);
  caller.has_turn_inside = caller.has_turn_inside || turns;
}

bool Theorem2Audit::audit(const Step& step, Findings& findings) {
  if (step.name == "path") {
    begin_call(step, findings);
  } else if (step.name == "levels") {
    audit_levels(step, findings);
  } else if (step.name == "level") {
    audit_separated(step, findings);
  } else if (step.name == "case2-step1") {
    audit_step1(step, findings);
  } else if (step.name == "case2-step2") {
    audit_step2(step, findings);
  } else if (step.name == "case2-step3") {
    audit_step3(step, findings);
  } else if (step.name == "case1" || step.name == "case2") {
    end_call(step, findings);
  } else {
    return false;
  }
  return true;
}

}  // namespace outerdraw::properties
