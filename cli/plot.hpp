// A plot on two logarithmic axes, as SVG.
#pragma once

#include <ostream>
#include <outerdraw/graph.hpp>

namespace outerdraw::cli {

struct Curve {
  std::string name;
  std::vector<Point> points{};
};

/// Of at most three curves. The last one is solid, and the others are dashed.
void write_plot(std::ostream& stream, const std::string& across, const std::string& up,
                const std::vector<Curve>& curves);

}  // namespace outerdraw::cli
