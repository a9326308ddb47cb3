#include "reference/extensions/rows/folding.hpp"

#include <algorithm>

namespace outerdraw::reference {
namespace {

/// Subgraphs wait only on the rows down to this one. A deeper row has so many that their columns cost more
/// than waiting gains.
constexpr std::size_t deepest_cut = 3;

/// A waiting side spans one column for each vertex of its first level.
std::size_t columns_of(const Sides& sides, Side side) {
  std::size_t columns = 1;
  if (sides.is_internal(side)) sides.for_level_beyond(side, [&](Side) { ++columns; });
  return columns;
}

}  // namespace

Scheduler::Scheduler(WidthCache& cache, Row row) {
  const Sides& sides = cache.sides();
  const Widths widths = cache.from(row);
  natural_width_ = std::ranges::max(widths);
  natural_rows_ = widths.size();
  std::size_t widest = 0;
  for (std::size_t r = 0; r <= deepest_cut && r + 2 < widths.size(); ++r, row = row.below(sides)) {
    widest = std::max<std::size_t>({widest, widths[r], widths[r + 1]});
    if (widest >= natural_width_) break;
    Cut& cut = cuts_.emplace_back(Cut{r});
    std::size_t columns = 0;
    for (auto side = row.sides_before.rbegin(); side != row.sides_before.rend();
         columns += columns_of(sides, *side++)) {
      if (sides.is_internal(*side)) cut.subgraphs.push_back({columns, cache.beyond(*side)});
    }
    std::ranges::reverse(cut.subgraphs);
    cut.least_width = std::max(widest, columns);
  }
}

std::optional<Schedule> Scheduler::fit(const Cut& cut, std::size_t width) {
  if (width < cut.least_width) return std::nullopt;
  Schedule schedule{0, cut.row};
  Widths load;  // By row, of the subgraphs so far.
  std::size_t arrival = cut.row + 1;
  for (const auto& [columns_after, widths] : cut.subgraphs) {
    const std::size_t room = width - columns_after;
    if (std::ranges::max(widths) > room) return std::nullopt;
    arrival = first_fit(load, widths, arrival, room);
    add_from(arrival, widths, load);
    schedule.arrivals.push_back(arrival);
  }
  schedule.rows = load.size();
  return schedule;
}

std::optional<Schedule> Scheduler::fit(std::size_t width) const {
  if (width >= natural_width_) return Schedule{natural_rows_};
  std::optional<Schedule> best;
  for (const Cut& cut : cuts_) {
    std::optional<Schedule> schedule = fit(cut, width);
    if (schedule && (!best || schedule->rows < best->rows)) best = std::move(schedule);
  }
  return best;
}

void place_rows(const Sides& sides, Row row, const Schedule& schedule, std::size_t width,
                std::vector<Point>& points) {
  std::vector<Side> waiting;
  std::size_t arrived = 0;
  for (std::size_t r = 0; r < schedule.rows; ++r, row = row.below(sides)) {
    const auto y = -static_cast<std::int64_t>(r);
    if (r == schedule.cut && !schedule.arrivals.empty()) {
      auto x = static_cast<std::int64_t>(width) - 1;
      for (std::size_t i = row.vertices.size(); i-- > 0;
           x -= static_cast<std::int64_t>(columns_of(sides, row.sides_before[i]))) {
        points[row.vertices[i]] = {x, y};
      }
      std::ranges::copy_if(row.sides_before, std::back_inserter(waiting),
                           [&](Side side) { return sides.is_internal(side); });
      row = {};
      continue;
    }
    const std::int64_t room = arrived < waiting.size() ? points[sides.tail(waiting[arrived])].x + 1
                                                       : static_cast<std::int64_t>(width);
    row.place(0, {(room - std::ssize(row.vertices)) / 2, y}, points);
    for (; arrived < waiting.size() && schedule.arrivals[arrived] == r; ++arrived) {
      const std::size_t first = row.vertices.size();
      row.add_level_beyond(sides, waiting[arrived]);
      row.place(first, {points[sides.tail(waiting[arrived])].x + 1, y}, points);
    }
  }
}

}  // namespace outerdraw::reference
