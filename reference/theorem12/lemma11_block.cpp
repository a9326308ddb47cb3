// Lemma 11: a block drawing of a fan graph, with B.1 to B.3.
#include "reference/theorem12/fan.hpp"
#include "reference/theorem12/lemma10_gate_face.hpp"

namespace outerdraw::reference {
namespace {

/// Takes the lemma's points, which have u_i at the origin, to the block's place in the whole drawing.
class Block {
 public:
  Block(const Fan& fan, std::int64_t column, std::vector<Point>& points)
      : fan_(fan), column_(column), points_(points) {}

  void place(Vertex position, Point point) {
    const Point upright = fan_.is_flipped() ? flipped(point) : point;
    points_[position] = {column_ + upright.x, upright.y};
    if (position != fan_.second_gate().u && position != fan_.second_gate().v)
      rightmost_ = std::max(rightmost_, point.x);
  }
  void place(const Cycle& cycle, const std::vector<Point>& drawing) {
    for (std::size_t j = 0; j < cycle.size(); ++j) place(cycle[j], drawing[j]);
  }
  /// The largest x so far of a vertex that is not on the second gate.
  [[nodiscard]] std::int64_t rightmost() const { return rightmost_; }

 private:
  const Fan& fan_;
  std::int64_t column_;
  std::vector<Point>& points_;
  std::int64_t rightmost_ = 0;
};

/// g_1, ..., g_t by Lemma 9, each on the edge in which the one before ends. Returns z_{t+1}.
Point draw_slanted_faces(const Order& order, const Fan& fan, Block& block, const Run& run) {
  Point z{0, 1};
  for (std::size_t j = 1; j <= fan.t(); ++j) {
    const Cycle cycle = fan.face(j);
    const std::vector<Point> drawing = draw_slanted_face(z, std::ssize(cycle));
    block.place(cycle, drawing);
    run.report([&] { return face_step(order, fan, cycle, drawing, std::nullopt); });
    z = drawing.back();
  }
  return z;
}

/// g_{t+1} by Lemma 10, with e' as a chord. Returns the x of the second gate.
std::int64_t draw_last_face(const Order& order, const Fan& fan, Point z, Block& block, const Run& run) {
  const Cycle cycle = fan.last_face();
  const auto i = static_cast<Vertex>(std::ranges::find(cycle, fan.second_gate().v) - cycle.begin() + 1);
  const std::vector<Point> drawing = draw_gate_face(z, i, std::ssize(cycle));
  block.place(cycle, drawing);
  run.report([&] { return face_step(order, fan, cycle, drawing, i); });
  return drawing[i].x;
}

/// Property 3: the gate moves right until it is past every other vertex, and never left. Returns its x.
std::int64_t shift_gate(const Fan& fan, std::int64_t x, Block& block) {
  x = std::max(x, block.rightmost() + 1);
  const auto [upper, lower] = gate_at<std::int64_t>({0, 1}, x);
  block.place(fan.second_gate().v, upper);
  block.place(fan.second_gate().u, lower);
  return x;
}

}  // namespace

std::int64_t draw_block(const Fans& fans, std::size_t i, std::int64_t column, std::vector<Point>& points,
                        const Run& run) {
  const Order& order = fans.graph.order;
  const Fan fan(fans, i);
  Block block(fan, column, points);
  const Point z = draw_slanted_faces(order, fan, block, run);
  const std::int64_t gate = draw_last_face(order, fan, z, block, run);
  const std::int64_t width = shift_gate(fan, gate, block);
  run.report([&] { return block_step(order, fan, points, width - gate); });
  return column + width;
}

}  // namespace outerdraw::reference
