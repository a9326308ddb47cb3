#include "hanging.hpp"

#include <algorithm>

namespace outerdraw::reference {
namespace {

/// Deeper rows have too many sides for waiting to pay.
constexpr std::size_t deepest_cut = 3;

/// The vertices of a row from left to right, each with the side to its left if there is one.
struct Row {
  std::vector<Vertex> vertices;
  std::vector<Side> sides_before;

  void add(Vertex vertex, Side before) {
    vertices.push_back(vertex);
    sides_before.push_back(before);
  }
  void add_level_beyond(const Sides& sides, Side side) {
    if (side == none || sides.is_outer(side)) return;
    add(sides.after(sides.tail(side)), none);
    sides.for_level_beyond(side, [&](Side next) { add(sides.head(next), next); });
  }
  [[nodiscard]] Row below(const Sides& sides) const {
    Row next;
    for (const Side side : sides_before) next.add_level_beyond(sides, side);
    return next;
  }
  static Row of(const Sides& sides, const Shore& shore) {
    Row row;
    row.add(shore.first, none);
    for (const Side side : shore.sides) row.add(sides.head(side), side);
    return row;
  }
};

/// A waiting side spans one column for each vertex of its first level.
std::size_t columns_of(const Sides& sides, Side side) {
  std::size_t columns = 1;
  if (side != none && !sides.is_outer(side)) sides.for_level_beyond(side, [&](Side) { ++columns; });
  return columns;
}

/// Appends the widths of the levels beyond these sides. `open` is used up.
void append_widths(const Sides& sides, std::vector<Side>& open, std::vector<std::uint32_t>& widths) {
  for (std::size_t done = 0; done < open.size();) {
    std::uint32_t width = 0;
    for (const std::size_t end = open.size(); done < end; ++done) {
      ++width;
      sides.for_level_beyond(open[done], [&](Side side) {
        ++width;
        if (!sides.is_outer(side)) open.push_back(side);
      });
    }
    widths.push_back(width);
  }
  open.clear();
}

}  // namespace

std::vector<std::uint32_t> level_widths(const Sides& sides, const Shore& shore) {
  std::vector<std::uint32_t> widths{static_cast<std::uint32_t>(shore.sides.size() + 1)};
  std::vector<Side> open;
  std::ranges::copy_if(shore.sides, std::back_inserter(open),
                       [&](Side side) { return !sides.is_outer(side); });
  append_widths(sides, open, widths);
  return widths;
}

Scheduler::Scheduler(const Sides& sides, const Shore& shore) {
  const std::vector<std::uint32_t> widths = level_widths(sides, shore);
  natural_width_ = std::ranges::max(widths);
  natural_rows_ = widths.size();
  Row row = Row::of(sides, shore);
  std::size_t widest = 0;
  std::vector<Side> open;
  for (std::size_t r = 0; r <= deepest_cut && r + 2 < widths.size(); ++r, row = row.below(sides)) {
    widest = std::max<std::size_t>({widest, widths[r], widths[r + 1]});
    if (widest >= natural_width_) break;
    Cut& cut = cuts_.emplace_back(Cut{r});
    std::size_t columns = 0;
    for (auto side = row.sides_before.rbegin(); side != row.sides_before.rend();
         columns += columns_of(sides, *side++)) {
      if (*side == none || sides.is_outer(*side)) continue;
      open.push_back(*side);
      append_widths(sides, open, cut.subgraphs.emplace_back(Subgraph{columns}).widths);
    }
    std::ranges::reverse(cut.subgraphs);
    cut.least_width = std::max(widest, columns);
  }
}

std::optional<Schedule> Scheduler::fit(const Cut& cut, std::size_t width) {
  if (width < cut.least_width) return std::nullopt;
  Schedule schedule{0, cut.row};
  std::vector<std::size_t> load;  // By row, of the subgraphs so far.
  std::size_t arrival = cut.row + 1;
  for (const auto& [columns_after, widths] : cut.subgraphs) {
    const std::size_t room = width - columns_after;
    if (std::ranges::max(widths) > room) return std::nullopt;
    for (std::size_t level = 0; level < widths.size();) {
      load.resize(std::max(load.size(), arrival + widths.size()));
      const bool fits = load[arrival + level] + widths[level] <= room;
      level = fits ? level + 1 : 0;
      arrival += fits ? 0 : 1;
    }
    for (std::size_t level = 0; level < widths.size(); ++level) load[arrival + level] += widths[level];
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

void place_rows(const Sides& sides, const Shore& shore, const Schedule& schedule, std::size_t width,
                std::vector<Point>& points) {
  std::vector<Side> waiting;
  std::size_t arrived = 0;
  Row row = Row::of(sides, shore);
  for (std::size_t r = 0; r < schedule.rows; ++r, row = row.below(sides)) {
    const auto y = -static_cast<std::int64_t>(r);
    const auto place_from = [&](std::size_t first, std::int64_t x) {
      for (std::size_t i = first; i < row.vertices.size(); ++i) points[row.vertices[i]] = {x++, y};
    };
    if (r == schedule.cut && !schedule.arrivals.empty()) {
      auto x = static_cast<std::int64_t>(width) - 1;
      for (std::size_t i = row.vertices.size(); i-- > 0;
           x -= static_cast<std::int64_t>(columns_of(sides, row.sides_before[i]))) {
        points[row.vertices[i]] = {x, y};
      }
      std::ranges::copy_if(row.sides_before, std::back_inserter(waiting),
                           [&](Side side) { return side != none && !sides.is_outer(side); });
      row = {};
      continue;
    }
    const std::int64_t room = arrived < waiting.size() ? points[sides.tail(waiting[arrived])].x + 1
                                                       : static_cast<std::int64_t>(width);
    place_from(0, (room - std::ssize(row.vertices)) / 2);
    for (; arrived < waiting.size() && schedule.arrivals[arrived] == r; ++arrived) {
      const std::size_t first = row.vertices.size();
      row.add_level_beyond(sides, waiting[arrived]);
      place_from(first, points[sides.tail(waiting[arrived])].x + 1);
    }
  }
}

}  // namespace outerdraw::reference
