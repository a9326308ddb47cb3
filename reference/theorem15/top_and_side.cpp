// Theorem 15's induction, unrolled: the tree can be as deep as the graph is large. One pass hands
// out the intervals [a, b], one finds the width that each top drawing would give its edge, and one
// places the faces from the root down.
#include "faces.hpp"
#include "theorem15.hpp"

namespace outerdraw::reference {
namespace {

class TopAndSideDrawings {
 public:
  TopAndSideDrawings(const DualTree& tree, const Run& run)
      : tree_(tree), run_(run), tasks_(tree.node_count()), points_(tree.graph().size()) {}

  std::vector<Point> draw() && {
    assign_intervals();
    find_top_widths();
    points_.front() = unit_segment<std::int64_t>(tasks_[DualTree::root].s);  // v, with u at the origin.
    for (Node node = 0; node < tree_.node_count(); ++node) {
      if (!tree_.is_leaf(node)) place_face(node);
    }
    for (Node node = tree_.node_count(); node-- > 0;) {
      if (!tree_.is_leaf(node)) run_.report([&] { return step_of(node); });
    }
    return std::move(points_);
  }

 private:
  /// What the induction asks of a subgraph. The widths are below b, so they fit 32 bits.
  struct Task {
    std::uint32_t a = 1;
    std::uint32_t s = 0;   ///< The width of its edge, were it a top drawing.
    std::uint32_t z1 = 0;  ///< Σ, for a side drawing; 0 where there is no segment.
    std::uint32_t z2 = 0;
  };

  /// Lists G_1, ..., G_{k-1}, which run clockwise, and returns k.
  std::int64_t list_subgraphs(Node node) {
    subgraphs_.clear();
    for (const Node child : tree_.children(node)) subgraphs_.push_back(child);
    return static_cast<std::int64_t>(subgraphs_.size()) + 1;
  }
  [[nodiscard]] Node subgraph(std::int64_t i) const { return *(subgraphs_.end() - i); }

  void assign_intervals() {
    for (Node node = 0; node < tree_.node_count(); ++node) {
      const std::int64_t k = list_subgraphs(node);
      std::uint32_t a = tasks_[node].a;
      for (std::int64_t i = 1; i < k; ++i) {
        tasks_[subgraph(i)].a = a;
        a = next_interval_start(a, tree_.size(subgraph(i)));
      }
    }
  }

  /// All segments of a top face cancel but that of its last top edge.
  void find_top_widths() {
    for (Node node = tree_.node_count(); node-- > 0;) {
      const std::int64_t k = list_subgraphs(node);
      tasks_[node].s =
          tree_.is_leaf(node) ? tasks_[node].a : tasks_[subgraph(top_count(case_of({}, k), k))].s;
    }
  }

  static FaceCase case_of(const Task& task, std::int64_t k) {
    if (task.z1 == 0) return k % 2 == 0 ? FaceCase::top_even : FaceCase::top_odd;
    if (k % 2 == 0) return FaceCase::side_even;
    return task.z2 == 0 ? FaceCase::side_odd_one : FaceCase::side_odd_two;
  }

  /// Walks from u = u_1 around the face, whose u and v have their places already.
  void place_face(Node node) {
    const Task task = tasks_[node];
    const std::int64_t k = list_subgraphs(node);
    const FaceCase face = case_of(task, k);
    if (run_.as_printed == Erratum::side_sigma && face == FaceCase::side_even && task.z2 != 0) {
      throw ConstructionError(
          "Theorem 15 as printed fails: a side drawing is asked for with one segment of height 2, which is "
          "no legal Sigma");
    }
    const Sigma<std::int64_t> sigma{task.z1,
                                    task.z2 == 0 ? std::nullopt : std::optional<std::int64_t>(task.z2)};
    const std::int64_t tops = top_count(face, k);
    const auto width = [&](std::int64_t j) -> std::int64_t {
      return j <= tops ? tasks_[subgraph(j)].s : tasks_[subgraph(j)].z1;
    };

    Point at = points_[tree_.edge(node).v];
    for (std::int64_t i = 1; i < k; ++i) {
      points_[tree_.edge(subgraph(i)).v] = at;
      if (i <= tops) {
        const Point up = unit_segment(width(i));
        at = {at.x + up.x, at.y + up.y};
      } else {
        const Sigma<std::int64_t> prescribed = side_sigma(face, i, k, sigma, width, run_.as_printed);
        tasks_[subgraph(i)].z1 = static_cast<std::uint32_t>(prescribed.first);
        tasks_[subgraph(i)].z2 = static_cast<std::uint32_t>(prescribed.second.value_or(0));
        const Point down = segment_of(prescribed);
        at = {at.x - down.x, at.y - down.y};
      }
    }
    if (at != points_[tree_.edge(node).u]) {
      throw ConstructionError("Theorem 15 as printed fails: a face of " + std::to_string(k) +
                              " vertices does not close");
    }
  }

  Step step_of(Node node) {
    static const std::array<Heading, 5> headings{{
        {"top-even", "Theorem 15, top drawing, k even",
         "Climb along half of the edges, and come back along copies of all but the last."},
        {"top-odd", "Theorem 15, top drawing, k odd",
         "Climb, come back along the first two segments at once, then along copies."},
        {"side-even", "Theorem 15, side drawing, k even",
         "Climb on from the given segment, and come back along copies of it and of the rest."},
        {"side-odd-one", "Theorem 15, side drawing, k odd, one segment",
         "Climb on, come back along the given and the first segment at once, then along copies."},
        {"side-odd-two", "Theorem 15, side drawing, k odd, two segments",
         "Climb on, come back along the two given segments one by one, then along copies."},
    }};
    const Task task = tasks_[node];
    const std::int64_t k = list_subgraphs(node);
    const FaceCase face = case_of(task, k);
    Step step = step_on(tree_, node, headings.at(static_cast<std::size_t>(face)), points_);
    step.values = {{"k", k}, {"a", task.a}, {"b", interval_end(task.a, tree_.size(node))}};
    if (task.z1 != 0) step.values["z1"] = task.z1;
    if (task.z2 != 0) step.values["z2"] = task.z2;
    for (std::int64_t i = 1; i < k; ++i)
      mark(step, i <= top_count(face, k) ? "top" : "side", tree_, node, subgraph(i));
    return step;
  }

  const DualTree& tree_;
  const Run& run_;
  std::vector<Task> tasks_;
  std::vector<Point> points_;
  std::vector<Node> subgraphs_;
};

}  // namespace

std::vector<Point> draw_top(const DualTree& tree, const Run& run) {
  return TopAndSideDrawings(tree, run).draw();
}

}  // namespace outerdraw::reference
