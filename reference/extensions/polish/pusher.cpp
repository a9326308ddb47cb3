#include "reference/extensions/polish/pusher.hpp"

#include <bit>

namespace outerdraw::reference {
namespace {

constexpr std::int64_t short_side = 32;
constexpr std::int64_t usual_move_work = 20'000;

constexpr auto short_lengths = [] {
  std::array<std::int32_t, short_side * short_side> lengths{};
  for (std::int64_t i = 0; i < std::ssize(lengths); ++i) {
    const std::int64_t x = i / short_side, y = i % short_side;
    lengths[static_cast<std::size_t>(i)] =
        static_cast<std::int32_t>(whole_root((x * x + y * y) * cost_unit * cost_unit));
  }
  return lengths;
}();

std::int64_t side_of(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
bool are_apart(std::int64_t one, std::int64_t other) {
  return (one > 0 && other > 0) || (one < 0 && other < 0);
}

/// Whether the edges from `joint` to a and to b run along each other.
bool overlap(Point joint, Point a, Point b) {
  return side_of(joint, a, b) == 0 &&
         (a.x - joint.x) * (b.x - joint.x) + (a.y - joint.y) * (b.y - joint.y) >= 0;
}

}  // namespace

// A long edge is measured to within 7%, which is enough to pull it in.
std::int64_t edge_length(Point a, Point b) {
  const std::int64_t x = std::abs(a.x - b.x), y = std::abs(a.y - b.y);
  if ((x | y) < short_side) return short_lengths[static_cast<std::size_t>(x * short_side + y)];
  return cost_unit * std::max(x, y) + cost_unit * 3 / 8 * std::min(x, y);
}

Pusher::Pusher(const Mesh& mesh, std::vector<Point>& at, const Rectangle& room, Random& random)
    : mesh_(mesh), at_(at), grid_(room, mesh.boundary, at), random_(random), has_moved_(at.size()) {}

inline std::int64_t Pusher::outside(Point p) const {
  const auto& [low, high] = stage_.goal;
  return std::abs(p.x - std::clamp(p.x, low.x, high.x)) + std::abs(p.y - std::clamp(p.y, low.y, high.y));
}

// Each of these returns false if the move must be given up.

bool Pusher::shift(Vertex v) {
  const Point from = at_[v];
  const Point to{from.x + step_.x, from.y + step_.y};
  if (moved_.size() == most_moved_ || !stage_.room.holds(to)) return false;
  cost_ += stage_.pressure * (outside(to) - outside(from));
  for (const Vertex w : mesh_.neighbours[v]) cost_ += edge_length(to, at_[w]) - edge_length(from, at_[w]);
  work_ += 4 + std::ssize(mesh_.neighbours[v]);
  at_[v] = to;
  has_moved_[v] = 1;
  moved_.push_back(v);
  return true;
}

// Moves one more of the vertices that are in conflict. They were in order before the move, so they are again
// at the latest when all have taken the step.
bool Pusher::push_one_of(std::initializer_list<Vertex> vertices) {
  std::array<Vertex, 4> still{};
  std::size_t count = 0;
  for (const Vertex v : vertices) {
    if (has_moved_[v] == 0) still[count++] = v;
  }
  return count > 0 && shift(still[count == 1 ? 0 : pick(count)]);
}

bool Pusher::mend_corners() {
  for (; with_good_corners_ < moved_.size(); ++with_good_corners_) {
    for (const Corner& corner : mesh_.corners[moved_[with_good_corners_]]) {
      ++work_;
      if (!corner.holds(at_) && !push_one_of({corner.before, corner.at, corner.after})) return false;
    }
  }
  return true;
}

bool Pusher::mend_boundary() {
  const Vertex v = moved_[with_good_boundary_];
  for (const Mesh::Spoke spoke : mesh_.spokes[v]) {
    if (work_ > most_work_) return false;
    const Vertex w = spoke.to;
    const Point a = at_[v], b = at_[w];
    const Rectangle box = Rectangle::around(a, b);
    // The grid has the edges where they were before this move.
    const Rectangle swept =
        box.with({{box.low.x - step_.x, box.low.y - step_.y}, {box.high.x - step_.x, box.high.y - step_.y}});
    Edge hit{v, w};
    const auto is_hit = [&](std::uint32_t index) {
      hit = mesh_.boundary[index];
      const Point c = at_[hit.u], d = at_[hit.v];
      if (!box.meets(Rectangle::around(c, d)) || index == spoke.edge) return false;
      if (hit.u == v || hit.v == v) return overlap(a, b, hit.u == v ? d : c);
      if (hit.u == w || hit.v == w) return overlap(b, a, hit.u == w ? d : c);
      return !are_apart(side_of(a, b, c), side_of(a, b, d)) && !are_apart(side_of(c, d, a), side_of(c, d, b));
    };
    if (a == b || grid_.any_near(swept, work_, is_hit)) return push_one_of({v, w, hit.u, hit.v});
  }
  ++with_good_boundary_;
  return true;
}

// Whether the blocks at a cut vertex are still in their order: its spokes must go round it just once. Any
// other vertex has at most two.
bool Pusher::has_its_rotation(Vertex v) {
  const std::span<const Mesh::Spoke> spokes = mesh_.spokes[v];
  if (spokes.size() < 3) return true;
  work_ += std::ssize(spokes);
  const auto is_upper = [&](Point p) { return p.y > at_[v].y || (p.y == at_[v].y && p.x > at_[v].x); };
  int windings = 0;
  Point before = at_[spokes.back().to];
  for (const Mesh::Spoke spoke : spokes) {
    const Point next = at_[spoke.to];
    windings +=
        (is_upper(before) == is_upper(next) ? side_of(at_[v], before, next) < 0 : is_upper(next)) ? 1 : 0;
    before = next;
  }
  return windings == 1;
}

bool Pusher::settle(std::int64_t allowance) {
  while (with_good_boundary_ < moved_.size()) {
    if (!mend_corners() || cost_ > allowance || !mend_boundary()) return false;
  }
  return std::ranges::all_of(moved_, [&](Vertex v) {
    return has_its_rotation(v) && std::ranges::all_of(mesh_.spokes[v], [&](Mesh::Spoke spoke) {
             return has_its_rotation(spoke.to);
           });
  });
}

void Pusher::try_move() {
  static constexpr std::array<Point, 8> steps{
      {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};
  const std::uint64_t bits = random_.next();
  step_ = steps[bits % steps.size()];
  most_moved_ = std::size_t{4} << std::countr_zero(bits >> 3U | 16U);  // From 4 to 64, each half as often.
  // The temperature times -log2 of a uniform number, with the logarithm taken as linear between powers of 2.
  const auto chance = static_cast<std::uint32_t>(bits >> 32U) | 1U;
  const int zeros = std::countl_zero(chance);
  const std::int64_t leading_bits = chance << zeros >> 23U;
  const std::int64_t allowance = stage_.temperature * (std::int64_t{256} * zeros + 511 - leading_bits) / 256;
  moved_.clear();
  with_good_corners_ = with_good_boundary_ = 0;
  cost_ = 0;
  work_ += 4;
  const bool is_made = shift(pick(at_.size())) && settle(allowance);
  for (const Vertex v : moved_) {
    has_moved_[v] = 0;
    if (!is_made) at_[v] = {at_[v].x - step_.x, at_[v].y - step_.y};
    for (std::size_t i = 0; is_made && i < mesh_.spokes[v].size(); ++i)
      work_ += grid_.update(mesh_.spokes[v][i].edge);
  }
}

void Pusher::anneal(const AnnealingStage& stage, std::int64_t work) {
  stage_ = stage;
  // The move of a vertex of degree d can take d² work, so it is given up when it has taken half a round more.
  most_work_ = work + std::max(work / 2, usual_move_work);
  for (work_ = 0; work_ < work;) try_move();
}

}  // namespace outerdraw::reference
