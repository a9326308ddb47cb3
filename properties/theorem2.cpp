// Section 3: Theorem 2, with Theorem 3, Lemmas 4 to 7 and Property 1, at every recursive call.
#include "reference/theorem2/theorem2.hpp"

#include <algorithm>

#include "checkers/area.hpp"
#include "checkers/recurrence.hpp"
#include "properties/claim.hpp"

namespace outerdraw::properties {
namespace {

using checkers::inverse_delta;
using checkers::root_down;

std::string subtree_sizes(const Audit& audit) {
  return fmt::format("|α| = {}, |β| = {}, d = {}", audit.call().alpha, audit.call().beta,
                     audit.step().edges.size());
}

/// weigh(|α|) + weigh(|β|) <= (1 - δ) weigh(d). `weigh` rounds down, so the left side gets one more for each.
void require_small_subtrees(Audit& audit, std::string_view name, std::int64_t (*weigh)(std::int64_t)) {
  const std::int64_t sides = inverse_delta * (weigh(audit.call().alpha) + weigh(audit.call().beta) + 2);
  const std::int64_t whole = (inverse_delta - 1) * weigh(std::ssize(audit.step().edges));
  audit.require(name, sides <= whole, [&] { return subtree_sizes(audit); });
  audit.measure("subtrees", sides, whole);
}

void theorem3(Audit& audit) {
  const Edge leaf = audit.step().marks.at("path").back();
  audit.require("π ends in a leaf, with the subtrees reported",
                leaf.v == leaf.u + 1 && audit.call().alpha == audit.value("alpha") &&
                    audit.call().beta == audit.value("beta"),
                [&] { return subtree_sizes(audit); });
  require_small_subtrees(audit, "Theorem 3: |α|^p + |β|^p <= (1 - δ) d^p", [](std::int64_t size) {
    return static_cast<std::int64_t>(reference::scaled_power(static_cast<std::uint32_t>(size)));
  });
}

/// With c = 2/δ, this is the same inequality for square roots.
void lemma4(Audit& audit) {
  require_small_subtrees(audit, "Lemma 4: c√|α| + c√|β| + 2√d <= c√d",
                         [](std::int64_t size) { return root_down(size << 32); });
}

void property1(Audit& audit) {
  using enum Property;
  std::vector<Point> shifted = audit.points();
  shifted.front().x -= std::ssize(audit.step().edges) % 7;
  shifted.back().x += 1 + std::ssize(shifted) % 5;
  audit.require_of("Property 1", std::move(shifted), {outerplanar, embedding, internally_convex});
}

void require_height(Audit& audit, std::string_view name, std::int64_t own, std::int64_t inner) {
  const std::int64_t height = size_of(audit.points()).y;
  const auto heights = [&] {
    return fmt::format("height {}, of which {} may be this call's and {} its subgraphs'", height, own, inner);
  };
  audit.require(name, height <= own + inner, heights);
  audit.require("the call adds at most 2√d rows", own * own <= 4 * std::ssize(audit.step().edges), heights);
  audit.measure("height", height, own + inner);
}

void lemma5(Audit& audit) {
  const Call& call = audit.call();
  require_height(audit, "Lemma 5: height <= k + highest subgraph", call.k,
                 std::max(call.highest_left, call.highest_right));
}

void lemma6(Audit& audit) {
  const Call& call = audit.call();
  const std::int64_t n = std::ssize(audit.step().vertices);
  audit.require("Lemma 6 is used if and only if k > √n",
                call.k == audit.value("k") && (call.t != 0) == (call.k * call.k > n));
  if (call.t == 0) return;
  audit.require("Lemma 6: 2 <= t <= 1 + √n and |V_t| <= ⌈√n⌉",
                call.t >= 2 && call.t <= 1 + root_down(n) && call.small_level_size <= 1 + root_down(n - 1),
                [&] { return fmt::format("t = {}, |V_t| = {}, n = {}", call.t, call.small_level_size, n); });
  audit.measure("t", call.t, 1 + root_down(n));
  audit.measure("|V_t|", call.small_level_size, 1 + root_down(n - 1));
}

void lemma7_step1(Audit& audit) {
  const std::vector<Point>& points = audit.points();
  const Point foot = points.front();
  audit.require("e*_t is upright, of height 1", points.back() == Point{foot.x, foot.y + 1});
  audit.require("the rest is right of e*_t",
                std::all_of(points.begin() + 1, points.end() - 1, [&](Point p) { return p.x > foot.x; }));
}

void lemma7(Audit& audit) {
  const Call& call = audit.call();
  require_height(audit, "Lemma 7: height <= t + |V_t| - 2 + highest left + highest right subgraph",
                 call.t + call.small_level_size - 2, call.highest_left + call.highest_right);
}

void measure_against_lemma4(Audit& audit) {
  audit.measure("height", size_of(audit.points()).y, checkers::lemma4_height(audit.step().edges.size()));
}

void bite_beyond_lemma4(Audit& audit) {
  const Document& drawing = audit.drawing();
  const Vertex n = drawing.graph.vertex_count();
  audit.bite_if(n > 4 * inverse_delta * inverse_delta &&
                checkers::lemma4_height(checkers::dual_tree_size(drawing.graph, drawing.order)) < n);
}

void measure_against_recurrence(Audit& audit) {
  if (!audit.measures()) return;
  const Graph& graph = audit.drawing().graph;
  audit.measure("height", size_of(audit.points()).y,
                checkers::recurrence_height(graph, identity_order(graph.vertex_count())));
}

}  // namespace

Claims theorem2_claims() {
  using enum Property;
  const std::vector in{Domain::convex};
  const Properties drawn{outerplanar, embedding, internally_convex};
  const Steps calls{"case1", "case2"};
  // The steps that yield a uv-separated drawing. Steps 1 and 2 of Lemma 7 have only some of its properties.
  const Steps separated{"level", "case2-step3", "case1", "case2"};
  const auto separated_and = [&](Steps steps) {
    steps.insert(steps.end(), separated.begin(), separated.end());
    return steps;
  };
  const Steps every = separated_and({"case2-step1", "case2-step2", the_result});
  return {
      {"theorem2",
       "Every outerplane graph gets an internally-convex grid drawing that keeps its embedding",
       in,
       {{separated_and({"case2-step1", "case2-step2"}), has(drawn)},
        {{the_result}, [drawn](Audit& audit) { require_drawing_of_given(audit, drawn); }}}},
      {"P1", "u and v are on one row", in, {{separated_and({"case2-step2", the_result}), has({P1})}}},
      {"P2", "Their other neighbours are one row below them", in, {{separated_and({the_result}), has({P2})}}},
      {"P2-faces",
       "So is every other vertex of a face at u or v, which Property 1 needs",
       in,
       {{separated_and({the_result}), has({P2_faces})}}},
      {"P3",
       "All other vertices are at least one row below them",
       in,
       {{separated_and({"case2-step2", the_result}), has({P3})}}},
      {"P4", "u alone is leftmost, and v alone is rightmost", in, {{separated_and({the_result}), has({P4})}}},
      {"W", "No column of the drawing is empty", in, {{every, has({W})}}},
      idle_as("its bound on the height follows from its rows up to 640,000 vertices",
              {"H",
               "No row is empty, and the height is at most c√d",
               in,
               {{every, has({H})}, {calls, measure_against_lemma4}, {{the_result}, bite_beyond_lemma4}}}),
      {"property1",
       "The drawing stays internally convex when u and v move outwards",
       in,
       {{separated, property1}}},
      {"height-recurrence",
       "The height is within what the induction gives for this very graph",
       in,
       {{{"case1", "case2", the_result}, has({height_recurrence})}, {calls, measure_against_recurrence}}},
      {"theorem3",
       "The subtrees beside the path π have |α|^p + |β|^p <= (1 - δ) d^p",
       in,
       {{{"path"}, theorem3}}},
      idle_as("it follows from theorem3",
              {"lemma4",
               "The step of the induction holds at each call: c√|α| + c√|β| + 2√d <= c√d",
               in,
               {{{"path"}, lemma4}}}),
      {"lemma5", "Case 1 adds at most k <= 2√d rows to its highest subgraph", in, {{{"case1"}, lemma5}}},
      {"lemma6",
       "If k > √n, then a level t with 2 <= t <= 1 + √n has at most ⌈√n⌉ vertices",
       in,
       {{{"levels"}, lemma6}}},
      {"lemma7",
       "Case 2 turns at e*_t, and adds at most 2√d rows to a left and a right subgraph",
       in,
       {{{"case2-step1"}, lemma7_step1}, {{"case2"}, lemma7}}},
      idle_as("it follows from W and H", {"theorem2-area",
                                          "The width is at most n, and the height at most c√(2n - 3)",
                                          in,
                                          {{{the_result}, require_area}}}),
  };
}

}  // namespace outerdraw::properties
