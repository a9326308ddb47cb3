#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include "bench/peers.hpp"

namespace outerdraw::bench {

std::function<bool()> cgal_intersection_test(const Graph& graph, const std::vector<Point>& points) {
  using Traits = CGAL::Arr_segment_traits_2<CGAL::Exact_predicates_exact_constructions_kernel>;
  std::vector<Traits::Point_2> exact;
  exact.reserve(points.size());
  for (const Point p : points) exact.emplace_back(static_cast<int>(p.x), static_cast<int>(p.y));
  std::vector<Traits::Curve_2> segments;
  for (const auto [u, v] : graph.edges()) segments.emplace_back(exact[u], exact[v]);
  return [segments = std::move(segments)] {
    return CGAL::do_curves_intersect(segments.begin(), segments.end());
  };
}

}  // namespace outerdraw::bench
