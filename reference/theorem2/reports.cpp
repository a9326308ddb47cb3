// Theorem 2's steps, as its observer sees them.
#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

Heading heading_of(std::string_view name) {
  static const auto headings = std::to_array<Heading>({
      {"level", "Lemma 5",
       "Lay a level's subgraphs side by side, and put the transition edge one row above."},
      {"case1", "Lemma 5, Case 1", "Every level has its own row: this subgraph is drawn."},
      {"case2-step1", "Lemma 7, Step 1",
       "Run the rest of the path to the right between two rows, with subgraphs below and above."},
      {"case2-step2", "Lemma 7, Step 2",
       "Bend the small level around the corner, and put the transition edge above it."},
      {"case2-step3", "Lemma 7, Step 3",
       "Carry the next level past the turned part, and put the transition edge above it."},
      {"case2", "Lemma 7, Case 2", "The levels above the turn have their rows: this subgraph is drawn."},
  });
  return *std::ranges::find(headings, name, &Heading::name);
}

/// Marks the levels under e*_i, in a step on G*_i.
void mark_levels(Step& step, const DualTree& tree, const Levels& levels, std::size_t i) {
  mark(step, "transition", tree, levels.transition(i), levels.transition(i));
  for (std::size_t j = i + 1; j <= levels.k(); ++j) {
    for (const Node edge : levels.path(j))
      mark(step, edge == levels.transition(j) ? "transition" : "level", tree, levels.transition(i), edge);
  }
}

}  // namespace

void report_path(const Induction& induction, Node node, const Path& path) {
  induction.run.report([&] {
    const DualTree& tree = induction.tree;
    Step step = step_on(
        tree, node,
        {"path", "Theorem 3", "Choose the path of faces whose left and right subtrees are smallest."});
    step.values = {{"d", tree.size(node)}, {"alpha", path.alpha}, {"beta", path.beta}};
    for (Node next = node; next <= path.leaf; ++next) {
      if (tree.contains(next, path.leaf)) mark(step, "path", tree, node, next);
    }
    return step;
  });
}

void report_levels(const Induction& induction, const Levels& levels, std::size_t t) {
  induction.run.report([&] {
    Step step = step_on(
        induction.tree, levels.transition(0),
        t == 0 ? Heading{"levels", "Section 3",
                         "Cut the graph into levels along the path. There are few: Case 1."}
               : Heading{"levels", "Lemma 6",
                         "Cut the graph into levels along the path. There are many, and level t is small."});
    step.values["k"] = static_cast<std::int64_t>(levels.k());
    if (t != 0) step.values["t"] = static_cast<std::int64_t>(t);
    mark_levels(step, induction.tree, levels, 0);
    return step;
  });
}

void report_sketch(Induction& induction, std::string_view name, const Levels& levels, std::size_t i,
                   const Sketch& sketch) {
  induction.run.report([&] {
    Step step =
        step_on(induction.tree, levels.transition(i), heading_of(name), induction.sheet.points(sketch));
    step.values["i"] = static_cast<std::int64_t>(i);
    mark_levels(step, induction.tree, levels, i);
    return step;
  });
}

}  // namespace outerdraw::reference
