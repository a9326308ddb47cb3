#include "reference/extensions/bent_rows/bowls.hpp"

#include <algorithm>
#include <numeric>

namespace outerdraw::reference {

const std::vector<std::int64_t>& BowlWidths::of(std::size_t edges) {
  std::vector<std::int64_t>& widths = known_[edges];
  if (!widths.empty()) return widths;
  std::vector<Point> rising;
  for (std::int64_t length = 1; rising.size() < edges / 2; ++length) {
    for (std::int64_t x = 1; cost_.x * x < length && rising.size() < edges / 2; ++x) {
      const std::int64_t rest = length - cost_.x * x;
      if (rest % cost_.y == 0 && std::gcd(x, rest / cost_.y) == 1) rising.push_back({x, rest / cost_.y});
    }
  }
  std::ranges::sort(rising, [](Point p, Point q) { return p.y * q.x < q.y * p.x; });
  widths.assign(edges, 1);
  for (std::size_t i = 0; i < rising.size(); ++i)
    widths[edges / 2 - 1 - i] = widths[(edges + 1) / 2 + i] = rising[i].x;
  return widths;
}

void bend(std::span<Point> run, std::size_t lowest) {
  const auto climb = [](auto from, const auto& end) {
    from->y = 0;
    for (Point step{1, 0}; from + 1 != end; ++from) {
      const std::int64_t width = std::abs(from[1].x - from->x);
      step = {width, step.y * width / step.x + 1};
      from[1].y = from->y + step.y;
    }
  };
  const auto middle = static_cast<std::ptrdiff_t>(lowest);
  climb(run.begin() + (middle + 1) / 2, run.end());
  climb(run.rend() - middle / 2 - 1, run.rend());
}

}  // namespace outerdraw::reference
