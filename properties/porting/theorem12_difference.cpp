// Theorem 12: a face may have been flipped with its block, and its gate shifted to the right.
#include <fmt/format.h>

#include "properties/porting/comparison.hpp"
#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::properties {
namespace {

OtherStep lemma9_step() { return {"slanted-face", "Lemma 9"}; }

class BlockComparison {
 public:
  BlockComparison(const Comparison& with, const std::vector<Step>& steps) : with_(with), steps_(steps) {}

  std::optional<Difference> first() {
    for (auto step = steps_.begin(); step != steps_.end(); ++step) {
      const auto block = std::ranges::find(step, steps_.end(), "block", &Step::name);
      if (block == steps_.end() || step->points.empty()) continue;
      std::optional<Difference> found = step == block ? in_block(*(block - 1), *block) : in_face(*step);
      if (!found) continue;
      if (step != block) add_choices(found->step, *block);
      // With other gates, the program has other faces in mind.
      if (const Edge gate = block->marks.at("gate").back();
          is_known(*block, gate) && way_of(*block, gate).x != 0)
        found->doubts.insert(found->doubts.end(), {{"fans", "Theorem 12"}, other_step(*block)});
      return found;
    }
    return tight_gate_;
  }

 private:
  [[nodiscard]] bool is_known(const Step& step, Edge edge) const {
    return std::max(step.vertices[edge.u], step.vertices[edge.v]) < with_.theirs.size();
  }
  [[nodiscard]] Point way_of(const Step& step, Edge edge) const {
    return way_between(with_.theirs[step.vertices[edge.u]], with_.theirs[step.vertices[edge.v]]);
  }

  /// Looks at Lemma 9's v_1, v_2, ... in turn. Returns the number of the first that is elsewhere, or 0.
  std::size_t first_off(const Step& step, std::vector<Vertex> before,
                        const std::vector<Vertex>& chain) const {
    for (std::size_t j = 1; j <= chain.size(); ++j) {
      before.push_back(chain[j - 1]);
      if (!with_.misplaced(step, before, flips_).empty()) return j;
    }
    return 0;
  }

  /// The step lists v_1 and then v_h, v_{h-1}, ... The gate is left to its block.
  std::optional<Difference> in_face(const Step& step) {
    const auto h = static_cast<Vertex>(step.vertices.size());
    const bool has_gate = step.values.contains("i");
    const auto i = has_gate ? static_cast<Vertex>(step.values.at("i")) : h + 1;
    std::vector<Vertex> c1;
    std::vector<Vertex> c2{0};
    for (Vertex j = 1; j < i; ++j) c1.push_back((h + 1 - j) % h);
    for (Vertex j = h; j >= i + 2; --j) c2.push_back(h + 1 - j);
    std::vector<Vertex> all = c1;
    all.insert(all.end(), c2.begin() + 1, c2.end());
    Difference found{step, "", false, with_.misplaced(step, all, flips_)};
    const std::size_t in_c1 = found.elsewhere.empty() ? 0 : first_off(step, {}, c1);
    if (in_c1 == 0) longest_chain_ = std::max(longest_chain_, has_gate ? c1.size() : c1.size() - 1);
    if (found.elsewhere.empty()) return std::nullopt;
    const std::size_t off = in_c1 != 0 ? in_c1 : first_off(step, c1, c2);
    if (in_c1 == 2 || (!has_gate && in_c1 == h)) found.doubts.push_back({"block", "Lemma 11"});
    if (!has_gate) return found;
    found.explanation =
        fmt::format("The first vertex that is elsewhere is number {} of C_{}.", off, in_c1 != 0 ? 1 : 2);
    if (off == 2 || off <= longest_chain_) {
      if (off > 2 || in_c1 == 0) found.doubts.push_back(lemma9_step());
      return found;
    }
    found.explanation += " Lemma 10 has that cycle drawn by Lemma 9.";
    found.doubts.push_back(other_step(step));
    found.step.name = lemma9_step().name;
    found.step.statement = lemma9_step().statement;
    return found;
  }

  std::optional<Difference> in_block(const Step& face, const Step& block) {
    const Edge gate = block.marks.at("gate").back();
    Order others = identity_order(static_cast<Vertex>(block.vertices.size()));
    Difference found{block, "", false, with_.misplaced(block, others)};
    if (found.elsewhere.empty()) return std::nullopt;
    std::erase_if(others, [&](Vertex i) { return i == gate.u || i == gate.v; });
    if (!with_.misplaced(block, others).empty()) return found;

    // Only the gate is elsewhere. Its end may be the added vertex, which the drawing lacks.
    const Vertex end = block.vertices[gate.u] < with_.theirs.size() ? gate.u : gate.v;
    const Point theirs = way_of(block, {0, end});
    const Point ours = way_between(block.points.front(), block.points[end]);
    const Point up = is_known(block, gate) ? way_of(block, gate) : Point{0, 1};
    std::int64_t rightmost = 0;
    for (const Vertex i : others) rightmost = std::max(rightmost, block.points[i].x - block.points.front().x);
    if (up == Point{0, 1} && theirs == Point{rightmost + 1, ours.y}) {
      found.is_legal_choice = true;
      found.explanation =
          "The program moves the gate left, to one unit past the other vertices, and we only move it right. "
          "The paper allows both.";
      if (!tight_gate_) tight_gate_ = found;
      return std::nullopt;
    }
    const std::int64_t shift = block.values.at("shift");
    const bool is_moved_whole = up.x == 0 && (theirs.y != ours.y || up.y < 0);
    const bool is_of_shift =
        up == Point{0, 1} && theirs.x >= ours.x - shift && (shift > 0 || block.values.at("faces") > 2);
    found.explanation =
        "Only the second gate is elsewhere. Lemma 10 places it by Lemma 9's widths, and Lemma 11 shifts it.";
    found.doubts = {other_step(is_moved_whole || is_of_shift ? face : block)};
    if (theirs.x != ours.x) found.doubts.push_back(lemma9_step());
    if (is_moved_whole || is_of_shift) return found;
    found.step = face;
    add_choices(found.step, block);
    return found;
  }

  const Comparison& with_;
  const std::vector<Step>& steps_;
  const std::vector<Motion> flips_{Motion(), {{1, 0}, {0, -1}}};
  std::size_t longest_chain_ = 2;  ///< So many of Lemma 9's vertices have been right in some face.
  std::optional<Difference> tight_gate_;
};

/// The first gate is leftmost, and the last one is one of two edges, or upright in a lone face.
std::vector<std::pair<reference::CircleGraph, Vertex>> gates_to_try(const Comparison& with,
                                                                    const reference::CircleGraph& graph) {
  std::vector<std::pair<reference::CircleGraph, Vertex>> all;
  const std::int64_t left = std::ranges::min(with.theirs, {}, &Point::x).x;
  const Vertex n = graph.size();
  for (Vertex first = 0; first < n && all.size() < 16; ++first) {
    if (with.theirs[graph.order[first]].x != left) continue;
    const reference::CircleGraph path = reference::rotated(graph, first);
    if (!reference::starts_at_an_end(path)) continue;
    const Edge last = reference::rungs(path).back();
    const std::int64_t right = std::ranges::max(with.theirs, {}, &Point::x).x;
    for (Vertex x = last.u; x < last.v && all.size() < 16; ++x) {
      if (x == last.u || x + 1 == last.v || (path.edges.size() == n && with.theirs[path.order[x]].x == right))
        all.emplace_back(path, x);
    }
  }
  return all;
}

}  // namespace

std::optional<Difference> compare_with_theorem12(const Comparison& with, const reference::CircleGraph& graph,
                                                 const std::vector<Step>& own) {
  std::vector<Point> ours = reference::by_vertex(own.back().vertices, own.back().points, graph.size());
  Trace other;
  for (const auto& [path, last] : gates_to_try(with, graph)) {
    Trace trace;
    std::vector<Point> points = reference::draw_outerpath(path, {.observer = &trace}, last).points;
    if (with.agreement(points) > with.agreement(ours)) ours = std::move(points), other = std::move(trace);
  }
  std::optional<Difference> found = BlockComparison(with, own).first();
  if (other.steps.empty() || (found && found->is_legal_choice)) return found;
  const std::optional<Difference> wrong = BlockComparison(with, other.steps).first();
  const bool is_free = !with.drawing.parameters.gates;
  const std::string deed = "The program starts or ends the outerpath in other edges than we do.";
  if (!wrong || wrong->is_legal_choice)
    return Difference{*std::ranges::find(own, "fans", &Step::name),
                      deed + (is_free ? " The paper allows both." : " Its gates were given."), is_free};
  if (!is_free) return found;
  found = wrong;
  found->followed = {deed};
  found->doubts.push_back({"fans", "Theorem 12"});
  found->ours = ours;
  return found;
}

}  // namespace outerdraw::properties
