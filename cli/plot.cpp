#include "cli/plot.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "graph/formats/write/xml.hpp"
#include "properties/generators/logarithm.hpp"

namespace outerdraw::cli {
namespace {

/// From a power of ten to a higher one, between two places on the page.
class Axis {
 public:
  Axis(const std::vector<Curve>& curves, std::int64_t Point::* of, std::int64_t start, std::int64_t end)
      : start_(start), end_(end) {
    std::int64_t least = INT64_MAX;
    std::int64_t most = 1;
    for (const Curve& curve : curves) {
      for (const Point& point : curve.points)
        least = std::min(least, point.*of), most = std::max(most, point.*of);
    }
    while (10 * low_ <= static_cast<std::uint64_t>(std::clamp<std::int64_t>(least, 1, most))) low_ *= 10;
    for (high_ = 10 * low_; high_ < static_cast<std::uint64_t>(most);) high_ *= 10;
  }

  [[nodiscard]] std::int64_t at(std::uint64_t number) const {
    using properties::log2_1024;
    return start_ + (end_ - start_) * (log2_1024(std::max(number, low_)) - log2_1024(low_)) /
                        (log2_1024(high_) - log2_1024(low_));
  }
  /// With their labels.
  [[nodiscard]] std::vector<std::pair<std::int64_t, std::string>> ticks() const {
    std::vector<std::pair<std::int64_t, std::string>> all;
    for (std::uint64_t power = low_;; power *= 10) {
      const std::string digits = std::to_string(power);
      all.emplace_back(at(power), digits.size() <= 7 ? digits : fmt::format("1e{}", digits.size() - 1));
      if (power == high_) return all;
      for (std::uint64_t factor = 2; factor < 10 && high_ / low_ <= 100'000; ++factor)
        all.emplace_back(at(factor * power), "");
    }
  }

 private:
  std::int64_t start_;
  std::int64_t end_;
  std::uint64_t low_ = 1;
  std::uint64_t high_ = 10;
};

}  // namespace

void write_plot(std::ostream& stream, const std::string& across, const std::string& up,
                const std::vector<Curve>& curves) {
  constexpr std::int64_t left = 80, right = 610, top = 40, bottom = 380;
  constexpr std::array colours{"#1f5fbf", "#b35900", "#555555"};
  const Axis xs(curves, &Point::x, left, right);
  const Axis ys(curves, &Point::y, bottom, top);
  const auto number = [](std::int64_t value) { return std::to_string(value); };
  formats::Output out(stream);
  formats::Xml xml(out, 1);
  const auto label = [&](std::int64_t x, std::int64_t y, const char* anchor, const std::string& text,
                         const char* colour = "black") {
    if (!text.empty())
      xml.text("text", {{"x", number(x)}, {"y", number(y)}, {"text-anchor", anchor}, {"fill", colour}}, text);
  };
  const auto grid_line = [&](const std::string& path, const std::string& text) {
    xml.leaf("path", {{"d", path}, {"stroke", text.empty() ? "#eeeeee" : "#bbbbbb"}});
  };
  const auto draw_curve = [&](const Curve& curve, std::size_t rank) {
    std::string corners;
    for (const Point point : curve.points) {
      const Point at{xs.at(static_cast<std::uint64_t>(point.x)), ys.at(static_cast<std::uint64_t>(point.y))};
      corners += fmt::format("{},{} ", at.x, at.y);
      xml.leaf("circle",
               {{"cx", number(at.x)}, {"cy", number(at.y)}, {"r", "3"}, {"fill", colours.at(rank)}});
    }
    xml.leaf("polyline", {{"points", corners},
                          {"fill", "none"},
                          {"stroke", colours.at(rank)},
                          {"stroke-width", "2"},
                          {"stroke-dasharray", rank == 0 ? "none" : "6 4"}});
    label(right - 8, bottom - 10 - 18 * static_cast<std::int64_t>(rank), "end", curve.name, colours.at(rank));
  };
  xml.block(
      "svg",
      {{"xmlns", "http://www.w3.org/2000/svg"},
       {"width", "640"},
       {"height", "430"},
       {"viewBox", "0 0 640 430"},
       {"font-family", "sans-serif"},
       {"font-size", "13"}},
      [&] {
        xml.leaf("rect", {{"width", "640"}, {"height", "430"}, {"fill", "white"}});
        for (const auto& [x, text] : xs.ticks())
          grid_line(fmt::format("M{} {}V{}", x, top, bottom), text), label(x, bottom + 18, "middle", text);
        for (const auto& [y, text] : ys.ticks())
          grid_line(fmt::format("M{} {}H{}", left, y, right), text), label(left - 8, y + 4, "end", text);
        label((left + right) / 2, bottom + 40, "middle", across);
        label(left, top - 16, "middle", up);
        for (std::size_t i = 0; i < curves.size(); ++i) draw_curve(curves[i], curves.size() - 1 - i);
      });
  out.flush();
}

}  // namespace outerdraw::cli
