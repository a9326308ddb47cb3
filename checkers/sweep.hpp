// A plane sweep that finds every crossing, or stops at the first defect.
//
// Why it suffices: just before the first point at which edges meet, two of them are neighbours on
// the sweep line, and each pair is tested when it becomes so. Sweeping by (x, y) acts as a slight
// shear, so vertical edges are no special case. A crossing is never computed: its two edges trade
// places before the first vertex that follows it.
#pragma once

#include <boost/intrusive/rbtree.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <deque>
#include <queue>

#include "checkers/arrangement.hpp"
#include "checkers/kernel.hpp"
#include "graph/exact.hpp"

namespace outerdraw::checkers {

template <class Number>
class Sweep {
 public:
  /// `points` is by rank, and the arrangement has its tails.
  Sweep(const std::vector<BasicPoint<Number>>& points, Arrangement& result)
      : at_(points), result_(result), slot_of_(result.tail.size() / 2) {}

  /// Passes a vertex. Its edges to earlier and to later vertices are listed from bottom to top.
  void pass(Rank rank, std::span<const std::uint32_t> ending, std::uint32_t first_starting,
            std::uint32_t end_starting) {
    while (!stopped() && !due_.empty() && due_.top().first <= rank) {
      const std::uint32_t lower = due_.top().second;
      due_.pop();
      trade_places(lower);
    }
    if (stopped()) return;
    Iterator place = ending.empty() ? locate(rank) : line_.iterator_to(*slot_of_[ending.front()]);
    const bool records = !result_.nearest.empty();
    if (records && place != line_.begin()) result_.nearest[rank].under = forward(std::prev(place)->edge);
    std::size_t leaving = ending.size();
    for (std::uint32_t edge = first_starting; edge < end_starting; ++edge) {
      if (leaving > 0) {  // Taking over the slot of an edge that ends spares the tree a rebalancing.
        assign(*place++, edge);
        --leaving;
      } else {
        line_.insert_before(place, assign(free_slot(), edge));
      }
    }
    for (; leaving > 0; --leaving) {
      spare_.push_back(&*place);
      place = line_.erase(place);
    }
    if (records && place != line_.end()) result_.nearest[rank].over = forward(place->edge);
    test_below(place);
    if (first_starting < end_starting) test_below(line_.iterator_to(*slot_of_[first_starting]));
  }

  [[nodiscard]] bool stopped() const { return result_.contacts.defect.has_value(); }

 private:
  struct Slot : boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    std::uint32_t edge = 0;
  };
  using Line = boost::intrusive::rbtree<Slot, boost::intrusive::constant_time_size<false>>;
  using Iterator = typename Line::iterator;
  using Due = std::pair<Rank, std::uint32_t>;

  static Dart forward(std::uint32_t edge) { return 2 * edge; }
  [[nodiscard]] Rank start(std::uint32_t edge) const { return result_.tail[forward(edge)]; }
  [[nodiscard]] Rank end(std::uint32_t edge) const { return result_.tail[reversed(forward(edge))]; }
  [[nodiscard]] auto side(std::uint32_t edge, Rank rank) const {
    return turn(at_[start(edge)], at_[end(edge)], at_[rank]);
  }

  Slot& assign(Slot& slot, std::uint32_t edge) {
    slot.edge = edge;
    slot_of_[edge] = &slot;
    return slot;
  }

  Slot& free_slot() {
    if (spare_.empty()) return slots_.emplace_back();
    Slot* slot = spare_.back();
    spare_.pop_back();
    return *slot;
  }

  /// The first edge above a vertex at which none ends.
  Iterator locate(Rank rank) {
    const Iterator above =
        line_.lower_bound(rank, [&](const Slot& slot, Rank key) { return side(slot.edge, key) > 0; });
    if (above != line_.end() && side(above->edge, rank) == 0) {
      report_inside(rank, above->edge);
    } else if (above != line_.begin()) {
      result_.surroundings.push_back({rank, face_above(std::prev(above)->edge, rank)});
    }
    return above;
  }

  /// Past its crossing, the face above an edge belongs to the dart that turns into the edge there.
  [[nodiscard]] Dart face_above(std::uint32_t edge, Rank rank) const {
    const Dart crosser = result_.crosser(forward(edge));
    if (crosser == none) return forward(edge);
    const bool rises = crosser == forward(crosser / 2);
    const bool passed = rises ? has_crossed(edge, crosser / 2, rank) : has_crossed(crosser / 2, edge, rank);
    return passed ? crosser : forward(edge);
  }

  void test_below(const Iterator& upper) {
    if (upper != line_.begin() && upper != line_.end()) test(std::prev(upper)->edge, upper->edge);
  }

  /// Two edges on the line stay apart if and only if the first to end does so on its own side.
  void test(std::uint32_t lower, std::uint32_t upper) {
    if (stopped() || end(lower) == end(upper)) return;
    const bool lower_ends = end(lower) < end(upper);
    const Rank first_end = end(lower_ends ? lower : upper);
    const auto clearance = lower_ends ? -side(upper, first_end) : side(lower, first_end);
    if (clearance == 0) {
      report_inside(first_end, lower_ends ? upper : lower);
    } else if (clearance < 0 && result_.crosser(forward(lower)) != forward(upper)) {
      record_crossing(lower, upper, first_end);
    }
  }

  void record_crossing(std::uint32_t lower, std::uint32_t upper, Rank first_end) {
    const Dart rising = forward(lower);
    const Dart falling = forward(upper);
    for (const auto& [dart, other] : {std::pair(rising, falling), std::pair(falling, rising)}) {
      if (result_.crosser(dart) == none) continue;
      result_.contacts.defect =
          Defect{Defect::Kind::crossed_twice,
                 {},
                 {result_.edge(dart), result_.edge(result_.crosser(dart)), result_.edge(other)}};
      return;
    }
    result_.contacts.crossings.push_back({result_.edge(rising), result_.edge(falling)});
    std::vector<Dart>& from_left = result_.crossed_from_left;
    from_left.resize(result_.tail.size(), none);
    from_left[rising] = falling;
    from_left[falling] = reversed(rising);
    from_left[reversed(rising)] = reversed(falling);
    from_left[reversed(falling)] = rising;

    Rank before = std::max(start(lower), start(upper));
    Rank after = first_end;
    while (after - before > 1) {
      const Rank middle = before + (after - before) / 2;
      (has_crossed(lower, upper, middle) ? after : before) = middle;
    }
    due_.emplace(after, lower);
  }

  [[nodiscard]] bool has_crossed(std::uint32_t lower, std::uint32_t upper, Rank rank) const {
    using Triple = std::conditional_t<std::is_integral_v<Number>, boost::multiprecision::int256_t, Number>;
    return crossing_precedes(at_[start(lower)], at_[end(lower)], at_[start(upper)], at_[end(upper)],
                             at_[rank], [](const auto& number) { return Triple(number); });
  }

  void trade_places(std::uint32_t lower) {
    const std::uint32_t upper = result_.crosser(forward(lower)) / 2;
    const Iterator first = line_.iterator_to(*slot_of_[lower]);
    const Iterator second = std::next(first);
    if (second->edge != upper) {  // An edge caught between the two must meet one of them.
      test(lower, second->edge);
      test(second->edge, upper);
      if (!stopped()) throw std::logic_error("the sweep lost its order");
      return;
    }
    assign(*first, upper);
    assign(*second, lower);
    test_below(first);
    test_below(std::next(second));
  }

  void report_inside(Rank rank, std::uint32_t edge) {
    result_.contacts.defect =
        Defect{Defect::Kind::inside_edge, {result_.vertex_at[rank]}, {result_.edge(forward(edge))}};
  }

  const std::vector<BasicPoint<Number>>& at_;
  Arrangement& result_;
  std::deque<Slot> slots_;
  std::vector<Slot*> spare_;
  std::vector<Slot*> slot_of_;
  Line line_;
  std::priority_queue<Due, std::vector<Due>, std::greater<>> due_;
};

}  // namespace outerdraw::checkers
