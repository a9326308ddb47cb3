#include "properties/audit/calls.hpp"

#include <algorithm>

#include "properties/audit/audit.hpp"

namespace outerdraw::properties {
namespace {

Call call_along_path(const Step& step) {
  Call call;
  const Edge leaf = step.marks.at("path").back();
  call.left_of_path.assign(step.vertices.begin(), step.vertices.begin() + leaf.u + 1);
  std::ranges::sort(call.left_of_path);
  // An edge precedes those under it.
  for (auto edge = step.edges.begin(); edge != step.edges.end(); ++edge) {
    const std::int64_t size = std::ranges::lower_bound(edge, step.edges.end(), edge->v, {}, &Edge::u) - edge;
    if (edge->v <= leaf.u) call.alpha = std::max(call.alpha, size);
    if (edge->u >= leaf.v) call.beta = std::max(call.beta, size);
  }
  return call;
}

void count_levels(const Step& step, Call& call) {
  const std::vector<Edge>& transitions = step.marks.at("transition");
  const auto inside = [&](std::int64_t i) -> std::int64_t {
    if (i >= std::ssize(transitions)) return 0;
    const Edge edge = transitions.at(static_cast<std::size_t>(i));
    return edge.v - edge.u - 1;
  };
  call.k = std::ssize(transitions) - (inside(std::ssize(transitions) - 1) == 0 ? 1 : 0);
  call.t = step.values.contains("t") ? step.values.at("t") : 0;
  if (call.t != 0) call.small_level_size = inside(call.t - 1) - inside(call.t);
}

}  // namespace

void Calls::enter(const Step& step) {
  if (step.name == "path") open_.push_back(call_along_path(step));
  if (step.name == "levels") count_levels(step, open_.at(open_.size() - 1));
}

void Calls::leave(const Step& step) {
  if (step.name != "case1" && step.name != "case2") return;
  open_.pop_back();
  if (open_.empty()) return;
  Call& caller = open_.back();
  const bool is_left = std::ranges::binary_search(caller.left_of_path, step.vertices.back());
  std::int64_t& highest = is_left ? caller.highest_left : caller.highest_right;
  highest = std::max(highest, size_of(step.points).y);
  caller.has_turn_inside = caller.has_turn_inside || step.name == "case2";
}

}  // namespace outerdraw::properties
