// Theorem 2: a step's points may have been turned, and the ends of a finished call shifted by Property 1.
#include <fmt/format.h>

#include "properties/porting/theorem2_choices.hpp"

namespace outerdraw::properties {
namespace {

/// If the step's points are in the drawing but for its ends, and those have only moved outwards along their
/// line: which of the two have.
std::optional<std::array<bool, 2>> shifted_ends(const Step& step, const std::vector<Point>& at,
                                                const std::vector<Motion>& motions) {
  const std::size_t last = step.vertices.size() - 1;
  for (const Motion& motion : motions) {
    const auto offset = [&](std::size_t i) {
      const Point ours = motion(way_between(step.points[1], step.points[i]));
      const Point theirs = way_between(at[step.vertices[1]], at[step.vertices[i]]);
      return BasicPoint<Int128>{Int128{theirs.x} - ours.x, Int128{theirs.y} - ours.y};
    };
    const auto along = [&](std::size_t i, Point axis) { return offset(i).x * axis.x + offset(i).y * axis.y; };
    bool fits = along(0, motion.right) <= 0 && along(last, motion.right) >= 0;
    for (std::size_t i = 0; i <= last; ++i)
      fits = fits && along(i, motion.up) == 0 && (i == 0 || i == last || along(i, motion.right) == 0);
    if (fits) return std::array{along(0, motion.right) != 0, along(last, motion.right) != 0};
  }
  return std::nullopt;
}

/// The next step that draws more than the one at this index, and so may move it.
const Step& user_of(const std::vector<Step>& steps, std::size_t index) {
  const Step& part = steps[index];
  return *std::find_if(steps.begin() + static_cast<std::ptrdiff_t>(index), steps.end() - 1,
                       [&](const Step& each) {
                         return !each.points.empty() && each.vertices.size() > part.vertices.size() &&
                                std::ranges::count(each.vertices, part.vertices[1]) > 0;
                       });
}

std::optional<Difference> first_wrong_step(const Comparison& with, const reference::DualTree& tree,
                                           const Theorem2Choices& choices) {
  Trace trace;
  const std::vector<Point> ours =
      reference::by_vertex(tree.graph().order, choices.draw(0, trace), tree.graph().size());
  std::vector<std::size_t> calls;  // Each by the index of its `path`, which its `levels` follows.
  std::vector<const Step*>
      stretched;  // Finished calls with an end that we leave, and that has moved outwards.
  for (std::size_t index = 0; index < trace.steps.size(); ++index) {
    const Step& step = trace.steps[index];
    if (step.name == "path") calls.push_back(index);
    if (step.points.empty()) continue;
    const std::size_t call = calls.back();
    const std::vector<Vertex>& whole = trace.steps[call].vertices;
    const bool is_part = calls.size() > 1 && step.vertices.size() == whole.size();
    if (step.name == "case1" || step.name == "case2") calls.pop_back();
    const std::vector<Motion> motions = choices.motions_of({whole.front(), whole.back()});
    if (const auto theirs = is_part ? shifted_ends(step, with.theirs, motions) : std::nullopt) {
      const std::array own = shifted_ends(step, ours, all_motions()).value_or(*theirs);
      if (theirs->front() > own.front() || theirs->back() > own.back()) stretched.push_back(&step);
      continue;
    }
    Order indices = identity_order(static_cast<Vertex>(step.vertices.size()));
    std::ranges::rotate(indices, indices.begin() + 1);
    Difference found{step, "", false, with.misplaced(step, indices, motions)};
    if (found.elsewhere.empty()) continue;
    add_choices(found.step, trace.steps[call]);
    add_choices(found.step, trace.steps[call + 1]);
    for (const Step* const part : stretched) found.doubts.push_back(other_step(*part));
    // A later step shares the ends, and may have put them elsewhere.
    const bool are_ends = std::ranges::all_of(found.elsewhere, [&](const Misplaced& each) {
      return each.vertex == step.vertices.front() || each.vertex == step.vertices.back();
    });
    if ((are_ends || is_part) && step.vertices.size() < tree.graph().size())
      found.doubts.push_back(other_step(user_of(trace.steps, index)));
    found.ours = ours;
    return found;
  }
  return std::nullopt;
}

std::string deed_of(const Comparison& with, const reference::DualTree& tree, const CallChoice& choice,
                    const CallChoice& own) {
  const auto edge_name = [&](reference::Node node) {
    return name(with.drawing.labels, tree.graph().original(tree.edge(node)));
  };
  const auto manner = [](std::size_t t) {
    return t == 0 ? "without a turn" : fmt::format("with a turn at level t = {}", t);
  };
  if (choice.path.leaf == own.path.leaf)
    return fmt::format("The program draws this subgraph {}, and we draw it {}", manner(choice.t),
                       manner(own.t));
  return fmt::format(
      "The program draws this subgraph {} along a path that ends in {}, and we draw it {} along one that "
      "ends in {}",
      manner(choice.t), edge_name(choice.path.leaf), manner(own.t), edge_name(own.path.leaf));
}

/// For a drawing that the construction gives with these choices. A poor path that a turn shows
/// counts first, since it makes the other calls look illegal. Then comes the first illegal choice.
Difference first_other_choice(const Comparison& with, const reference::DualTree& tree,
                              const Theorem2Choices& choices) {
  const auto objection = [&](const auto& call) {
    const auto& [node, choice] = call;
    return choice.path.leaf == choices.own_at(node).path.leaf || choices.is_legal_path(node, choice.path)
               ? choices.objection_to_level(node, choice)
               : fmt::format("|α| = {} and |β| = {} are too large for d = {}", choice.path.alpha,
                             choice.path.beta, tree.size(node));
  };
  const auto gravity = [&](const auto& call) {
    const bool is_poor = choices.is_poor_path(call.first, call.second.path);
    return std::tuple(is_poor && call.second.t != 0, !objection(call).empty(), is_poor);
  };
  const auto call = std::ranges::max_element(choices.others(), {}, gravity);
  const bool is_legal = objection(*call).empty();
  const auto& [node, choice] = *call;
  const CallChoice own = choices.own_at(node);
  Trace trace;
  Theorem2Choices(with, tree).draw(node, trace);
  const bool is_of_path =
      choice.path.leaf != own.path.leaf && (is_legal || !choices.is_legal_path(node, choice.path));
  Difference found{trace.steps[is_of_path ? 0 : 1], deed_of(with, tree, choice, own), is_legal};
  found.explanation +=
      is_legal ? ". The paper allows both." : ". The paper does not allow that: " + objection(*call) + '.';
  const Step& other = trace.steps[is_of_path ? 1 : 0];
  add_choices(found.step, other);
  found.is_poor_choice = is_legal && choices.is_poor_path(node, choice.path);
  if (found.is_poor_choice)
    found.explanation +=
        " But the program's path has larger subtrees beside it than even the heavy path, and "
        "height-recurrence assumes the best one.";
  if (!is_legal && choice.t == 0)
    found.explanation +=
        " A drawing without a turn does not show its path, so the program may instead have taken a poor one.";
  // The level is judged by a path that was read off the drawing, and other paths can give the same points.
  const bool rests_on_its_path = !is_of_path && choice.path.leaf != own.path.leaf;
  if ((!is_legal || found.is_poor_choice) && (choice.t == 0 || rests_on_its_path))
    found.doubts.push_back(other_step(other));
  return found;
}

}  // namespace

std::optional<Difference> compare_with_theorem2(const Comparison& with, const reference::CircleGraph& graph) {
  const reference::DualTree tree(graph);
  std::optional<Difference> found;
  for (const bool is_sensible_only : {true, false}) {
    Theorem2Choices choices(with, tree);
    choices.follow(is_sensible_only);
    std::optional<Difference> wrong = first_wrong_step(with, tree, choices);
    if (!wrong) return choices.others().empty() ? wrong : first_other_choice(with, tree, choices);
    if (!found) {
      found = wrong;
      for (const auto& [node, choice] : choices.others())
        found->followed.push_back(fmt::format("Under the edge {}: {}.",
                                              name(with.drawing.labels, graph.original(tree.edge(node))),
                                              deed_of(with, tree, choice, choices.own_at(node))));
    }
    if (found && (choices.is_cut() || with.agreement(wrong->ours) > with.agreement(found->ours)))
      found->doubts.insert(found->doubts.end(), {{"path", "Theorem 3"}, {"levels", "Lemma 6"}});
  }
  return found;
}

}  // namespace outerdraw::properties
