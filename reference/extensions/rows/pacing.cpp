#include "reference/extensions/rows/pacing.hpp"

#include <algorithm>
#include <utility>

namespace outerdraw::reference {
namespace {

/// The chain is followed for at most so many levels. That bounds the memory on a long tail, where waiting
/// gains nothing.
constexpr std::size_t longest_chain = 4096;

}  // namespace

void Pacer::Link::add_to(Widths& load, std::size_t row) const {
  add_from(row, left_widths, load);
  add_from(row, right_widths, load);
}

Pacer::Pacer(WidthCache& cache, Row level) : sides_(cache.sides()) {
  while (!level.vertices.empty()) {
    Link& link = chain_.emplace_back(Link{std::exchange(level, {}), {}});
    const std::vector<Side>& choices = link.left.sides_before;
    const auto largest = std::ranges::max_element(
        choices, {}, [&](Side side) { return side == none ? 0 : sides_.span(side); });
    if (sides_.is_internal(*largest) && chain_.size() < longest_chain) {
      level.add_level_beyond(sides_, *largest);
      link.right = link.left.cut_off(static_cast<std::size_t>(largest - choices.begin()));
    }
    link.left_widths = cache.from(link.left);
    link.right_widths = cache.from(link.right);
  }
}

// Waiting fixes the columns of two links, so the link after one that waits must follow at once.
std::vector<Pacer::Stop> Pacer::choose_rows(std::size_t target) const {
  std::vector<Stop> stops{{0}};
  Widths load;
  Widths coming;
  chain_[0].add_to(load, 0);
  for (std::size_t i = 1; i < chain_.size(); ++i) {
    const std::size_t earliest = stops.back().row + 1;
    std::size_t row = earliest;
    if (!stops.back().has_waited) {
      coming.clear();
      chain_[i].add_to(coming, 0);
      if (i + 1 < chain_.size()) chain_[i + 1].add_to(coming, 1);
      row = first_fit(load, coming, earliest, std::max<std::size_t>(target, std::ranges::max(coming)));
    }
    stops.push_back({row, row > earliest});
    chain_[i].add_to(load, row);
  }
  return stops;
}

Pacer::Pace Pacer::pace(std::size_t target) const {
  std::vector<Stop> stops = choose_rows(target);
  Widths left;
  Widths right;
  for (std::size_t i = 0; i < chain_.size(); ++i) {
    add_from(stops[i].row, chain_[i].left_widths, left);
    add_from(stops[i].row, chain_[i].right_widths, right);
  }
  Widths taken = left;
  add_from(0, right, taken);
  for (std::size_t i = 1; i < chain_.size(); ++i) {
    Stop& stop = stops[i];
    if (!stop.has_waited) continue;
    const std::size_t from = stops[i - 1].row;
    stop.left = *std::max_element(&left[from], &left[stop.row] + 1);
    stop.right = *std::max_element(&right[from], &right[stop.row] + 1);
    for (std::size_t r = from; r <= stop.row; ++r) taken[r] = stop.left + chain_[i].size() + right[r];
  }
  return {RowOutline(taken), std::move(stops)};
}

void Pacer::place(const Pace& pace, const RowBox& box, std::vector<Point>& points) const {
  const auto margin = [&](std::size_t taken) { return box.is_diagonal ? 0 : (box.width - taken) / 2; };
  const auto first_kept_column = [&](std::size_t i) {
    const Stop& stop = pace.stops[i];
    return margin(stop.left + chain_[i].size() + stop.right) + stop.left;
  };
  Row left;
  Row right;
  std::size_t next = 0;
  for (std::size_t r = 0; r < pace.outline.rows;
       ++r, left = left.below(sides_), right = right.below(sides_)) {
    const bool arrives = next < chain_.size() && pace.stops[next].row == r;
    if (arrives) {
      left.append(chain_[next].left);
      right = Row(chain_[next].right).append(right);
      ++next;
    }
    // `left` ends before this column, and `right` starts `gap` columns after it.
    std::size_t seam = margin(left.vertices.size() + right.vertices.size()) + left.vertices.size();
    std::size_t gap = 0;
    if (arrives && pace.stops[next - 1].has_waited) {
      seam = first_kept_column(next - 1) + chain_[next - 1].left.vertices.size();
    } else if (next < chain_.size() && pace.stops[next].has_waited) {
      seam = first_kept_column(next) + (arrives ? 1 : 0);
      gap = arrives ? 0 : chain_[next].size();
    }
    const auto y = -static_cast<std::int64_t>(r);
    left.place(0, {static_cast<std::int64_t>(seam - left.vertices.size()), y}, points);
    right.place(0, {static_cast<std::int64_t>(seam + gap), y}, points);
  }
}

}  // namespace outerdraw::reference
