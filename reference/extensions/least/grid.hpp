// The grid points of a small box as bits, and the geometry of the search as tables of such sets.
#pragma once

#include <bit>
#include <numeric>

#include "graph/basics.hpp"

namespace outerdraw::reference {

/// A grid point's number: its column times the height, plus its row.
using Cell = std::uint32_t;

template <std::size_t Words>
class Cells {
 public:
  static Cells only(Cell cell) {
    Cells set;
    set.add(cell);
    return set;
  }
  void add(Cell cell) { words_[cell / 64] |= std::uint64_t{1} << (cell % 64); }
  [[nodiscard]] bool has(Cell cell) const { return ((words_[cell / 64] >> (cell % 64)) & 1U) != 0; }
  [[nodiscard]] bool is_empty() const {
    return std::ranges::all_of(words_, [](std::uint64_t word) { return word == 0; });
  }
  [[nodiscard]] std::uint32_t count() const {
    std::uint32_t sum = 0;
    // Without a flag for the processor, std::popcount is a call into the compiler's library.
    for (std::uint64_t word : words_) {
      word -= (word >> 1U) & 0x5555555555555555U;
      word = (word & 0x3333333333333333U) + ((word >> 2U) & 0x3333333333333333U);
      sum += static_cast<std::uint32_t>(
          (((word + (word >> 4U)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U) >> 56U);
    }
    return sum;
  }
  /// It is not empty.
  Cell take_first() {
    Cell i = 0;
    while (Words > 1 && words_[i] == 0) ++i;
    const auto bit = static_cast<Cell>(std::countr_zero(words_[i]));
    words_[i] &= words_[i] - 1;
    return 64 * i + bit;
  }
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (Cell i = 0; i < Words; ++i) {
      for (std::uint64_t word = words_[i]; word != 0; word &= word - 1)
        visit(64 * i + static_cast<Cell>(std::countr_zero(word)));
    }
  }

  Cells& operator&=(const Cells& other) { return combine(other, std::bit_and<>()); }
  Cells& operator|=(const Cells& other) { return combine(other, std::bit_or<>()); }
  Cells& operator^=(const Cells& other) { return combine(other, std::bit_xor<>()); }
  Cells& operator-=(const Cells& other) {
    return combine(other, [](std::uint64_t own, std::uint64_t others) { return own & ~others; });
  }
  friend Cells operator&(Cells one, const Cells& other) { return one &= other; }
  friend Cells operator|(Cells one, const Cells& other) { return one |= other; }
  friend Cells operator^(Cells one, const Cells& other) { return one ^= other; }
  friend Cells operator-(Cells one, const Cells& other) { return one -= other; }

 private:
  template <class Operation>
  Cells& combine(const Cells& other, const Operation& operation) {
    for (std::size_t i = 0; i < Words; ++i) words_[i] = operation(words_[i], other.words_[i]);
    return *this;
  }

  std::array<std::uint64_t, Words> words_{};
};

template <std::size_t Words>
class SmallGrid {
 public:
  using Set = Cells<Words>;

  SmallGrid(Cell width, Cell height)
      : width_(width), height_(height), size_(width * height), lines_(std::size_t{size_} * size_) {
    for (Cell cell = 0; cell < size_; ++cell) {
      if (cell % height == 0) before_column_.push_back(all_);
      points_.push_back({cell / height, cell % height});
      places_.push_back(height == 1 ? none : place_of(cell / height, cell % height));
      all_.add(cell);
    }
    before_column_.push_back(all_);
    for (Cell from = 0; from < size_; ++from) {
      for (Cell to = 0; to < size_; ++to) {
        if (from != to) lines_[from * size_ + to] = line_through(from, to);
      }
    }
  }

  [[nodiscard]] Cell width() const { return width_; }
  [[nodiscard]] Cell height() const { return height_; }
  [[nodiscard]] const Set& all() const { return all_; }
  [[nodiscard]] Point point(Cell cell) const { return points_[cell]; }
  [[nodiscard]] const Set& before_column(std::int64_t x) const {
    return before_column_[static_cast<std::size_t>(x)];
  }

  /// Strictly left of the line from a to b.
  [[nodiscard]] const Set& left(Cell a, Cell b) const { return lines_[a * size_ + b].left; }
  /// On the segment, but neither end.
  [[nodiscard]] const Set& between(Cell a, Cell b) const { return lines_[a * size_ + b].between; }
  /// On the ray from a, behind b.
  [[nodiscard]] const Set& behind(Cell a, Cell b) const { return lines_[a * size_ + b].behind; }

  /// The points to which the way from `eye` crosses the segment from a to b.
  [[nodiscard]] Set shadow(Cell eye, Cell a, Cell b) const {
    if (!left(a, b).has(eye)) std::swap(a, b);
    return left(eye, a) & left(b, eye) & left(b, a);
  }
  /// The points in the angle at v that goes counter-clockwise from a to b.
  [[nodiscard]] Set angle(Cell v, Cell a, Cell b) const {
    return left(v, a).has(b) ? left(v, a) & left(b, v) : left(v, a) | left(b, v);
  }
  /// The points from which a ray goes down through the segment, if it starts a little to their right. So the
  /// inside of a polygon is the exclusive or over its sides.
  [[nodiscard]] Set above(Cell a, Cell b) const {
    if (a > b) std::swap(a, b);
    return left(a, b) & (before_column(point(a).x) ^ before_column(point(b).x));
  }

  /// The place of a cell along the border, counter-clockwise from the origin. It is `none` inside, and on a
  /// single row.
  [[nodiscard]] std::uint32_t place_on_border(Cell cell) const { return places_[cell]; }
  /// As above(), for the way round the outside of the box from the origin to that cell of its border.
  [[nodiscard]] Set above_way_round(Cell cell) const {
    const auto [x, y] = point(cell);
    if (y == 0) return before_column(x);
    if (y == height_ - 1) return all_;
    if (x == 0) return all_;
    return all_ - between(cell, size_ - 1) - Set::only(size_ - 1);
  }

 private:
  struct Line {
    Set left;
    Set between;
    Set behind;
  };

  [[nodiscard]] std::uint32_t place_of(Cell x, Cell y) const {
    if (y == 0 || x == width_ - 1) return x + y;
    return y == height_ - 1 || x == 0 ? 2 * (width_ + height_ - 2) - x - y : none;
  }

  [[nodiscard]] Line line_through(Cell from, Cell to) const {
    Line line;
    const Point a = point(from);
    const std::int64_t dx = point(to).x - a.x, dy = point(to).y - a.y;
    for (Cell cell = 0; cell < size_; ++cell) {
      const std::int64_t x = point(cell).x - a.x, y = point(cell).y - a.y;
      const std::int64_t ahead = dx * x + dy * y;
      if (dx * y > dy * x) line.left.add(cell);
      if (dx * y == dy * x && ahead > 0 && cell != to)
        (ahead < dx * dx + dy * dy ? line.between : line.behind).add(cell);
    }
    return line;
  }

  Cell width_;
  Cell height_;
  Cell size_;
  std::vector<Line> lines_;
  std::vector<Point> points_{};
  std::vector<std::uint32_t> places_{};
  std::vector<Set> before_column_{};
  Set all_{};
};

}  // namespace outerdraw::reference
