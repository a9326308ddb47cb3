#include "properties/porting/theorem2_choices.hpp"

#include <fmt/format.h>

#include "checkers/area.hpp"

namespace outerdraw::properties {

using reference::Node;

CallChoice Theorem2Choices::own_at(Node node) const {
  const reference::Path path = choose_path(tree_, node);
  const reference::Levels levels(tree_, node, path.leaf);
  const bool is_case1 = reference::within_root<std::size_t>(levels.k(), tree_.vertex_count(node));
  return {path, is_case1 ? 0 : small_level(tree_, levels, {})};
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

std::vector<Point> Theorem2Choices::draw(Node node, Observer* observer) {
  const reference::Run run{.observer = observer};
  reference::Induction induction{tree_, run, reference::Sheet(tree_.graph().size())};
  parts_.clear();
  int depth = 0;
  induction.draw = [&](Node call) {
    if (tree_.is_leaf(call)) return reference::draw_edge(tree_.edge(call));
    if (depth++ == 1) parts_.push_back(call);
    const CallChoice choice = others_.contains(call) ? others_.at(call) : own_at(call);
    report_path(induction, call, choice.path);
    const reference::Sketch drawn =
        draw_levels(induction, reference::Levels(tree_, call, choice.path.leaf), choice.t);
    return --depth, drawn;
  };
  const reference::Sketch whole = induction.draw(node);
  return induction.sheet.points(whole);
}

Point Theorem2Choices::their_way(Node node) const {
  const auto [u, v] = tree_.graph().original(tree_.edge(node));
  return way_between(with_.theirs[u], with_.theirs[v]);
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

// Later steps may shift the ends of a part, so their edges do not count.
std::size_t Theorem2Choices::disagreement(Node node) {
  work_ -= std::min<std::uint64_t>(work_, tree_.vertex_count(node) + tree_.graph().size() / 16);
  const std::vector<Point> ours = draw(node);
  const Edge ends = tree_.edge(node);
  std::size_t least = SIZE_MAX;
  for (const Motion& motion : motions_of(tree_.graph().original(ends))) {
    std::size_t count = 0;
    for (Node each = node; each < tree_.end(node); ++each) {
      const auto [x, y] = tree_.edge(each);
      if (node != 0 && (x == ends.u || y == ends.v)) continue;
      const Point own = motion(way_between(ours[x], ours[y]));
      const Point theirs = their_way(each);
      const auto is_level = [&](Point way) { return (motion.up.x == 0 ? way.y : way.x) == 0; };
      count += own == theirs ? 0U : is_level(own) == is_level(theirs) ? 1U : 8U;
    }
    least = std::min(least, count);
  }
  return least;
}

// A path gives at most one: the drawing turns at the first transition edge that is not parallel to the root.
std::vector<CallChoice> Theorem2Choices::candidates(Node node) const {
  std::vector<CallChoice> all;
  const Point root = their_way(node);
  for (std::vector<reference::Path> open{{node, 0, 0}}; !open.empty();) {
    const reference::Path path = open.back();
    open.pop_back();
    branch(tree_, path, open);
    if (!tree_.is_leaf(path.leaf)) continue;
    const reference::Levels levels(tree_, node, path.leaf);
    std::size_t t = 0;
    for (std::size_t i = levels.k(); i > 0; --i) {
      if (levels.transition(i) == none) continue;
      const Point way = their_way(levels.transition(i));
      if (Int128{way.x} * root.y != Int128{way.y} * root.x) t = i;
    }
    if (t != 1) all.push_back({path, t});
  }
  return all;
}

// Of equals, a legal choice is taken, then one with our own path, and then one with a legal path.
void Theorem2Choices::follow_at(Node node, Latitude latitude) {
  others_.erase(node);
  const CallChoice own = own_at(node);
  std::tuple best(disagreement(node), false, false, false);
  if (std::get<0>(best) == 0) return parts_.clear();
  std::optional<CallChoice> chosen;
  std::vector<reference::Path> scratch;
  const std::uint64_t heavy_cost = cost(heavy_path(tree_, node, scratch));
  for (const CallChoice& choice : work_ == 0 ? std::vector<CallChoice>() : candidates(node)) {
    const bool has_legal_path = choice.path.leaf == own.path.leaf || is_legal_path(node, choice.path);
    const bool is_legal = has_legal_path && objection_to_level(node, choice).empty();
    const bool is_poor = cost(choice.path) > heavy_cost;
    if (work_ == 0 || (!latitude.allows_illegal && !is_legal) || (!latitude.allows_poor_paths && is_poor))
      continue;
    others_.insert_or_assign(node, choice);
    const std::tuple rank(disagreement(node), !is_legal, choice.path.leaf != own.path.leaf, !has_legal_path);
    if (rank < best) best = rank, chosen = choice;
  }
  others_.erase(node);
  if (chosen) others_.emplace(node, *chosen);
  draw(node);
}

// The second round sees each call with the choices of its parts.
void Theorem2Choices::follow(Latitude latitude) {
  constexpr int deepest = 100;  // Calls nest, so this bounds the recursion.
  for (int round = 0; round < 2 && (round == 0 || (!others_.empty() && disagreement(0) > 0 && work_ > 0));
       ++round) {
    std::vector<Node> calls{0};
    for (int depth = 0; depth < deepest; ++depth) {
      for (const Node call : std::exchange(calls, {})) {
        follow_at(call, latitude);
        calls.insert(calls.end(), parts_.begin(), parts_.end());
      }
    }
  }
  Trace trace;  // A choice of the first round may be for a call that is no longer made.
  draw(0, &trace);
  std::erase_if(others_, [&](const auto& other) {
    return std::ranges::none_of(trace.steps, [&](const Step& step) {
      return step.name == "path" && Edge{step.vertices.front(), step.vertices.back()} ==
                                        tree_.graph().original(tree_.edge(other.first));
    });
  });
}

}  // namespace outerdraw::properties
