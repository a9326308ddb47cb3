// Lemma 11: a block drawing of a fan graph, with B.1 to B.3.
#include "lemma10_gate_face.hpp"
#include "theorem12.hpp"

namespace outerdraw::reference {
namespace {

/// A fan seen so that its internal edges are at u: mirrored, if they are at v.
class Block {
 public:
  Block(const Fans& fans, std::size_t i, std::int64_t column, std::vector<Point>& points, const Run& run)
      : order_(fans.graph.order),
        rungs_(fans.fan(i)),
        mirrored_(rungs_[1].v == rungs_[0].v),
        column_(column),
        points_(points),
        run_(run) {}

  std::int64_t draw() {
    // Without e', the last two faces are one. Its first edge e'' then misses the second gate.
    const std::size_t last_face = rungs_.size() < 3 ? 0 : rungs_.size() - 3;
    Point spoke{0, 1};
    for (std::size_t j = 0; j < last_face; ++j) spoke = draw_slanted(spoke, rung(j).v, rung(j + 1).v);
    draw_last(spoke, rung(last_face).v);
    const std::int64_t width = push_gate_out();
    run_.report([&] { return block_step(); });
    return column_ + width;
  }

 private:
  [[nodiscard]] Vertex seen(Vertex position) const {
    return mirrored_ ? rungs_[0].u + rungs_[0].v - position : position;
  }
  [[nodiscard]] Edge rung(std::size_t j) const {
    return mirrored_ ? Edge{seen(rungs_[j].v), seen(rungs_[j].u)} : rungs_[j];
  }
  [[nodiscard]] Edge second_gate() const { return rung(rungs_.size() - 1); }

  void place(Vertex position, Point point) {
    const Point upright = mirrored_ ? flipped(point) : point;
    points_[seen(position)] = {column_ + upright.x, upright.y};
  }

  /// Places a face whose v_j, counted from 0, is at position_of(j).
  template <class PositionOf>
  void place_face(const std::vector<Point>& face, const PositionOf& position_of, Vertex i) {
    for (Vertex j = 0; j < face.size(); ++j) {
      place(position_of(j), face[j]);
      if (i == 0 || j + 1 < i || j > i) rightmost_ = std::max(rightmost_, face[j].x);
    }
    run_.report([&] {
      Step step{i == 0 ? "slanted-face" : "gate-face", i == 0 ? "Lemma 9" : "Lemma 10",
                i == 0 ? "Draw the next face of the fan, leaning away from those before it."
                       : "Draw the last two faces of the fan as one that ends in the gate."};
      const auto h = static_cast<Vertex>(face.size());
      for (Vertex j = 0; j < h; ++j) {  // The lemmas number a face clockwise.
        step.vertices.push_back(order_[seen(position_of((h - j) % h))]);
        step.points.push_back(face[(h - j) % h]);
        step.edges.push_back({j, (j + 1) % h});
      }
      step.values = {{"h", h}, {"x2", face[1].x}, {"flipped", mirrored_ ? 1 : 0}};
      if (i != 0) step.values["i"] = i;
      if (i != 0) step.marks["gate"] = {{h - i, h - i + 1}};
      return step;
    });
  }

  /// The face between the spokes to `from` and `to`. Returns the place of `to`.
  Point draw_slanted(Point spoke, Vertex from, Vertex to) {
    const std::vector<Point> face = draw_slanted_face(spoke, from - to + 2);
    place_face(face, [&](Vertex j) { return j == 0 ? rung(0).u : from + 1 - j; }, 0);
    return face.back();
  }

  void draw_last(Point spoke, Vertex from) {
    const Edge gate = second_gate();
    const Vertex i = from - gate.v + 2;
    const std::vector<Point> face = draw_gate_face(spoke, i, i + gate.u - rung(0).u);
    place_face(
        face,
        [&](Vertex j) {
          if (j == 0) return rung(0).u;
          return j < i ? from + 1 - j : gate.u + i - j;
        },
        i);
    gate_column_ = face[i].x;
  }

  /// Property 3: the gate moves right until it is past every earlier face. It never moves left.
  std::int64_t push_gate_out() {
    const std::int64_t column = std::max(gate_column_, rightmost_ + 1);
    const auto [upper, lower] = gate_at<std::int64_t>({0, 1}, column);
    place(second_gate().v, upper);
    place(second_gate().u, lower);
    return column;
  }

  [[nodiscard]] Step block_step() const {
    Step step{"block", "Lemma 11", "The fan is a block between its two upright gates."};
    const Edge first = rungs_.front();
    const Edge last = rungs_.back();
    const auto index = [&](Vertex position) {
      return position - first.u - (position > last.u ? last.v - last.u - 1 : 0);
    };
    for (Vertex position = first.u; position <= first.v;
         position = position == last.u ? last.v : position + 1) {
      if (position != first.u) step.edges.push_back({index(position) - 1, index(position)});
      step.vertices.push_back(order_[position]);
      step.points.push_back(points_[position]);
    }
    for (const Edge edge : rungs_.first(rungs_.size() - 1))
      step.edges.push_back({index(edge.u), index(edge.v)});
    step.marks["gate"] = {{0, index(first.v)}, {index(last.u), index(last.v)}};
    step.values = {{"faces", rungs_.size() - 1},
                   {"flipped", mirrored_ ? 1 : 0},
                   {"shift", points_[last.u].x - column_ - gate_column_}};
    return step;
  }

  const Order& order_;
  std::span<const Edge> rungs_;
  bool mirrored_;
  std::int64_t column_;
  std::vector<Point>& points_;
  const Run& run_;
  std::int64_t rightmost_ = 0;  ///< Of the vertices off the second gate.
  std::int64_t gate_column_ = 0;
};

}  // namespace

std::int64_t draw_block(const Fans& fans, std::size_t i, std::int64_t column, std::vector<Point>& points,
                        const Run& run) {
  return Block(fans, i, column, points, run).draw();
}

}  // namespace outerdraw::reference
