#include "reference/extensions/rows/widths.hpp"

#include <algorithm>

namespace outerdraw::reference {

void add_from(std::size_t row, std::span<const std::uint32_t> widths, Widths& load) {
  if (load.size() < row + widths.size()) load.resize(row + widths.size());
  for (std::size_t level = 0; level < widths.size(); ++level) load[row + level] += widths[level];
}

std::size_t first_fit(const Widths& load, const Widths& widths, std::size_t earliest, std::size_t room) {
  std::size_t wait = 0;
  for (std::size_t level = 0; level < widths.size() && earliest + wait + level < load.size();) {
    const bool fits = load[earliest + wait + level] + widths[level] <= room;
    level = fits ? level + 1 : 0;
    wait += fits ? 0 : 1 + wait / 32;  // Trying every row would take quadratic time on long tails.
  }
  return earliest + wait;
}

// Subgraphs of up to s vertices are cached. In a random graph, measuring a shore then costs about s for the
// new ones at its ends, and n / √s for the larger ones. The sum is least at s = n^(2/3).
WidthCache::WidthCache(const Sides& sides) : sides_(sides), kept_at_(sides.count()) {
  Vertex cube_root = 1;
  while (cube_root * cube_root * cube_root < sides.vertex_count()) ++cube_root;
  small_span_ = cube_root * cube_root;
}

Widths WidthCache::from(const Row& row) {
  Widths load{static_cast<std::uint32_t>(row.vertices.size())};
  for (const Side side : row.sides_before) add_beyond(side, 1, load);
  add_large(load);
  return load;
}

Widths WidthCache::beyond(Side side) {
  Widths load;
  add_beyond(side, 0, load);
  add_large(load);
  return load;
}

void WidthCache::add_beyond(Side side, std::uint32_t row, Widths& load) {
  ++work_;
  if (!sides_.is_internal(side)) return;
  if (kept_at_[side] == 0 && sides_.span(side) > small_span_) {
    large_.emplace_back(side, row);
    return;
  }
  const std::span<const std::uint32_t> widths = kept_widths(side);
  add_from(row, widths, load);
  work_ += 1 + widths.size() / 4;
}

void WidthCache::add_large(Widths& load) {
  while (!large_.empty()) {
    const Side side = large_.back().first;
    const std::uint32_t row = large_.back().second;
    large_.pop_back();
    std::uint32_t width = 1;
    sides_.for_level_beyond(side, [&](Side next) {
      ++width;
      add_beyond(next, row + 1, load);
    });
    add_from(row, {&width, 1}, load);
  }
}

std::span<const std::uint32_t> WidthCache::kept_widths(Side side) {
  std::uint32_t& start = kept_at_[side];
  if (start == 0) {
    kept_.push_back(0);
    start = static_cast<std::uint32_t>(kept_.size());
    open_.assign(1, side);
    for (std::size_t done = 0; done < open_.size(); ++kept_[start - 1]) {
      std::uint32_t& width = kept_.emplace_back(0);
      for (const std::size_t end = open_.size(); done < end; ++done) {
        ++width;
        sides_.for_level_beyond(open_[done], [&](Side next) {
          ++width;
          if (sides_.is_internal(next)) open_.push_back(next);
        });
      }
    }
    work_ += sides_.span(side);
  }
  return std::span(kept_).subspan(start, kept_[start - 1]);
}

}  // namespace outerdraw::reference
