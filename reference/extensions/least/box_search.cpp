#include "reference/extensions/least/box_search.hpp"

#include "reference/extensions/least/partial_drawing.hpp"

namespace outerdraw::reference {
namespace {

template <std::size_t Words>
class Backtracker final : public BoxSearch {
 public:
  Backtracker(const Demands& demands, Cell width, Cell height)
      : demands_(demands),
        grid_(width, height),
        drawing_(demands, grid_),
        weight_(demands.size),
        charged_(-std::int64_t{width} * height * width * height * width * height / 2) {
    for (Vertex v = 0; v < demands.size; ++v) weight_[v] = demands.neighbours[v].size();
    for (const BoundedFace& face : demands.faces) {
      for (const Vertex v : face.corners)
        weight_[v] += std::uint64_t{100'000} * demands.points_inside(face.corners.size());
    }
    branch();
  }

  Answer go_on(std::int64_t work, std::int64_t& budget) override {
    Answer answer = Answer::open;
    for (const std::int64_t end = drawing_.work() + work; answer == Answer::open && drawing_.work() < end;)
      answer = step();
    budget -= drawing_.work() - std::exchange(charged_, drawing_.work());
    return answer;
  }

  [[nodiscard]] std::vector<Point> drawing() const override {
    std::vector<Point> points;
    for (Vertex v = 0; v < demands_.size; ++v) points.push_back(grid_.point(drawing_.cell_of(v)));
    return points;
  }

 private:
  struct Branch {
    Vertex vertex;
    std::size_t first_try;
  };

  Answer step() {
    while (tries_.size() == branches_.back().first_try) {
      branches_.pop_back();
      if (branches_.empty()) return Answer::does_not_fit;
      drawing_.take_back();
    }
    const Vertex x = branches_.back().vertex;
    const Cell cell = tries_.back() % most_points;
    tries_.pop_back();
    if (!drawing_.place(x, cell)) {
      ++weight_[drawing_.starved() == none ? x : drawing_.starved()];
      drawing_.take_back();
    } else if (drawing_.placed_count() == demands_.size) {
      return Answer::fits;
    } else {
      branch();
    }
    return Answer::open;
  }

  /// Of the vertices with a placed neighbour, the one with the fewest choices for its weight. So the placed
  /// part of a component is connected, and that of a face is a path. Lone vertices come last.
  [[nodiscard]] Vertex hardest_vertex() const {
    Vertex best = none, heaviest = none;
    std::uint64_t best_count = 0;
    for (Vertex v = 0; v < demands_.size; ++v) {
      if (drawing_.cell_of(v) != none) continue;
      if (heaviest == none || std::pair(!demands_.neighbours[v].empty(), weight_[v]) >
                                  std::pair(!demands_.neighbours[heaviest].empty(), weight_[heaviest]))
        heaviest = v;
      if (!drawing_.is_attached(v)) continue;
      const std::uint64_t count = drawing_.choices(v).count();
      if (count == 1) return v;
      if (best == none || count * weight_[best] < best_count * weight_[v]) best = v, best_count = count;
    }
    return best != none ? best : heaviest;
  }

  /// A drawing may be turned by 180°, and in a square by 90°.
  [[nodiscard]] bool is_first_of_its_turns(Cell cell) const {
    const auto [x, y] = grid_.point(cell);
    const std::int64_t right = grid_.width() - 1, top = grid_.height() - 1;
    const std::pair here(x, y);
    return here <= std::pair(right - x, top - y) &&
           (right != top || here <= std::min(std::pair(top - y, x), std::pair(y, right - x)));
  }

  /// Short edges are tried first.
  void branch() {
    const Vertex x = hardest_vertex();
    branches_.push_back({x, tries_.size()});
    drawing_.choices(x).for_each([&](Cell cell) {
      if (drawing_.placed_count() == 0 && !is_first_of_its_turns(cell)) return;
      const Point p = grid_.point(cell);
      std::int64_t length = 0;
      for (const Vertex y : demands_.neighbours[x]) {
        if (drawing_.cell_of(y) == none) continue;
        const Point q = grid_.point(drawing_.cell_of(y));
        length += std::abs(p.x - q.x) + std::abs(p.y - q.y);
      }
      tries_.push_back(static_cast<std::uint32_t>(length * most_points + cell));
    });
    std::sort(tries_.begin() + static_cast<std::ptrdiff_t>(branches_.back().first_try), tries_.end(),
              std::greater<>());
  }

  const Demands& demands_;
  SmallGrid<Words> grid_;
  PartialDrawing<Words> drawing_;
  /// It rises with each failure at the vertex. The corners of large faces start far ahead.
  std::vector<std::uint64_t> weight_;
  std::int64_t charged_;  ///< It starts below zero, by the work of the tables.
  std::vector<Branch> branches_{};
  std::vector<std::uint32_t> tries_{};
};

}  // namespace

std::unique_ptr<BoxSearch> BoxSearch::make(const Demands& demands, std::int64_t width, std::int64_t height) {
  const auto columns = static_cast<Cell>(width), rows = static_cast<Cell>(height);
  if (width * height <= 64) return std::make_unique<Backtracker<1>>(demands, columns, rows);
  if (width * height <= 128) return std::make_unique<Backtracker<2>>(demands, columns, rows);
  return std::make_unique<Backtracker<4>>(demands, columns, rows);
}

}  // namespace outerdraw::reference
