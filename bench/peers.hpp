// The programs that outerdraw is measured against.
#pragma once

#include <functional>
#include <outerdraw/graph.hpp>

namespace outerdraw::bench {

/// Builds CGAL's exact segments, and returns the call that asks whether any two intersect.
std::function<bool()> cgal_intersection_test(const Graph& graph, const std::vector<Point>& points);

/// Counts the outerplanar graphs among lines of graph6, each of `n` < 63 vertices, by Boyer's test.
/// With `verifies`, his integrity check confirms each embedding or obstruction.
extern "C" std::size_t count_by_boyer(const char* lines, int n, bool verifies);

}  // namespace outerdraw::bench
