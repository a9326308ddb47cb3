#include "properties/porting/theorem2_choices.hpp"

#include <fmt/format.h>

#include "checkers/area.hpp"

namespace outerdraw::properties {

using reference::Node;

CallChoice Theorem2Choices::own_at(Node node) const {
  const reference::Path path = choose_path(tree_, node);
  const reference::Levels levels(tree_, node, path.leaf);
  const bool is_case1 = reference::within_root<std::size_t>(levels.k(), tree_.vertex_count(node));
  const std::size_t t = is_case1 ? 0 : small_level(tree_, levels, {});
  return {path, levels.transition(t) == none ? 0 : t};  // Erratum last-level.
}

bool Theorem2Choices::is_legal_path(Node node, const reference::Path& path) const {
  constexpr auto inverse_delta = static_cast<std::uint64_t>(checkers::inverse_delta);
  return inverse_delta * cost(path) <= (inverse_delta - 1) * reference::scaled_power(tree_.size(node));
}

bool Theorem2Choices::is_poor_path(Node node, const reference::Path& path) const {
  std::vector<reference::Path> scratch;
  return cost(path) > cost(heavy_path(tree_, node, scratch));
}

std::string Theorem2Choices::objection_to_level(Node node, const CallChoice& choice) const {
  const reference::Levels levels(tree_, node, choice.path.leaf);
  const std::size_t n = tree_.vertex_count(node);
  const std::size_t k = levels.k();
  const auto is_small = [&](std::size_t t) {
    return reference::may_turn_at(t, n) && reference::within_rounded_root(level_size(tree_, levels, t), n);
  };
  if (reference::within_root(k, n))
    return choice.t == 0 ? "" : fmt::format("k = {} is at most √n for n = {}, which is Case 1", k, n);
  if (choice.t == 0) {  // Erratum last-level.
    const bool ends_small = levels.transition(k) == none && is_small(k);
    return ends_small ? "" : fmt::format("k = {} exceeds √n for n = {}, which is Case 2", k, n);
  }
  if (!reference::may_turn_at(choice.t, n)) return fmt::format("t exceeds 1 + √n for n = {}", n);
  return is_small(choice.t)
             ? ""
             : fmt::format("|V_t| = {} exceeds ⌈√n⌉ for n = {}", level_size(tree_, levels, choice.t), n);
}

std::vector<Point> Theorem2Choices::draw(Node node, Observer& observer) const {
  const reference::Run run{.observer = &observer};
  reference::Induction induction{tree_, run, reference::Sheet(tree_.graph().size())};
  induction.draw = [&](Node call) {
    if (tree_.is_leaf(call)) return reference::draw_edge(tree_.edge(call));
    const CallChoice choice = others_.contains(call) ? others_.at(call) : own_at(call);
    report_path(induction, call, choice.path);
    return draw_levels(induction, reference::Levels(tree_, call, choice.path.leaf), choice.t);
  };
  const reference::Sketch whole = induction.draw(node);
  return induction.sheet.points(whole);
}

// A mirror image is let pass, so that the step that made it gets the blame.
std::vector<Motion> Theorem2Choices::motions_of(Edge ends) const {
  if (ends == tree_.graph().original(tree_.edge(0))) return {Motion()};
  const Point way = way_between(with_.theirs[ends.u], with_.theirs[ends.v]);
  std::vector<Motion> motions = all_motions();
  if ((way.x == 0) != (way.y == 0))
    std::erase_if(motions,
                  [&](const Motion& each) { return each.right.x * way.x + each.right.y * way.y <= 0; });
  return motions;
}

bool Theorem2Choices::are_parallel(Node one, Node other) const {
  const auto way = [&](Node node) {
    const auto [u, v] = tree_.graph().original(tree_.edge(node));
    return way_between(with_.theirs[u], with_.theirs[v]);
  };
  return Int128{way(one).x} * way(other).y == Int128{way(one).y} * way(other).x;
}

// Only e*_t and the edges of P_t after it are upright. All other parts are parallel to the root.
Theorem2Choices::Parts Theorem2Choices::parts_of(const reference::Levels& levels, std::size_t t) const {
  Parts parts;
  const auto add = [&](Node edge, bool is_upright, bool is_part) {
    if (are_parallel(edge, levels.transition(0)) == is_upright) ++parts.misfits;
    if (is_part && !tree_.is_leaf(edge)) parts.edges.push_back(edge);
  };
  for (std::size_t i = 1; i <= (t == 0 ? levels.k() : t); ++i) {
    for (const Node edge : levels.path(i))
      add(edge, i == t && edge >= levels.transition(t), edge != levels.transition(i));
  }
  for (Node edge = t == 0 ? none : levels.transition(t); t != 0 && edge < tree_.end(levels.transition(t));) {
    const bool is_on_path = tree_.contains(edge, levels.leaf());
    if (!is_on_path) add(edge, false, true);
    edge = is_on_path ? edge + 1 : tree_.end(edge);
  }
  return parts;
}

Theorem2Choices::Rated Theorem2Choices::likeliest(Node node, int depth) {
  // Each of these outweighs many of the one before.
  constexpr std::uint64_t other = 1, illegal = 1U << 12U, poor = 1U << 24U, misfit = std::uint64_t{1} << 36U;
  constexpr int deepest = 200;  // Beyond it only our own choices are made, which nest O(log n) deep.
  if (const auto known = rated_.find(node); known != rated_.end()) return known->second;
  Rated best{own_at(node), UINT64_MAX};
  const auto offer = [&](const CallChoice& choice, const reference::Levels& levels, std::uint64_t penalty) {
    const Parts parts = parts_of(levels, choice.t);
    penalty += misfit * parts.misfits;
    for (const Node part : parts.edges)
      penalty += penalty < best.penalty ? likeliest(part, depth + 1).penalty : 0;
    if (penalty < best.penalty) best = {choice, penalty};
  };
  const reference::Path own = best.choice.path;
  const reference::Levels own_levels(tree_, node, own.leaf);
  offer(CallChoice(best.choice), own_levels, 0);
  std::vector<reference::Path> open;
  const std::uint64_t heavy_cost = cost(heavy_path(tree_, node, open));
  for (open = {{node, 0, 0}}; !open.empty() && best.penalty > other && work_ > 0 && depth < deepest;) {
    const reference::Path path = open.back();
    open.pop_back();
    if (is_sensible_only_ && cost(path) > heavy_cost) continue;
    branch(tree_, path, open);
    if (!tree_.is_leaf(path.leaf)) continue;
    work_ -= std::min<std::uint64_t>(work_, tree_.size(node));
    const reference::Levels levels(tree_, node, path.leaf);
    CallChoice choice{path, 0};  // It turns at the first transition edge that is not parallel to the root.
    for (std::size_t i = levels.k(); i > 0; --i) {
      if (levels.transition(i) != none && !are_parallel(levels.transition(i), node)) choice.t = i;
    }
    if (choice.t == 1) continue;
    const bool is_own_path = path.leaf == own.leaf;
    const std::uint64_t faults = (is_own_path || is_legal_path(node, path) ? 0U : 1U) +
                                 (objection_to_level(node, choice).empty() ? 0U : 1U);
    if (faults == 0 || !is_sensible_only_)
      offer(choice, levels,
            (is_own_path ? other : 2 * other) + faults * illegal + (cost(path) > heavy_cost ? poor : 0));
  }
  return rated_[node] = best;
}

void Theorem2Choices::follow(bool is_sensible_only) {
  is_sensible_only_ = is_sensible_only;
  for (std::vector<Node> calls{0}; !calls.empty();) {
    const Node call = calls.back();
    calls.pop_back();
    const CallChoice choice = likeliest(call, 0).choice;
    const CallChoice own = own_at(call);
    const reference::Levels levels(tree_, call, choice.path.leaf);
    if (choice.path.leaf != own.path.leaf || choice.t != own.t) others_.emplace(call, choice);
    std::ranges::copy(parts_of(levels, choice.t).edges, std::back_inserter(calls));
  }
}

}  // namespace outerdraw::properties
