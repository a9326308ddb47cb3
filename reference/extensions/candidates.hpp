// Drawings beyond the paper. Each takes an outerplane graph and returns points by position.
#pragma once

#include <functional>

#include "reference/extensions/needs.hpp"
#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

struct Candidate {
  std::string name;
  std::vector<Point> points;
};

/// rows/: a path of faces on two rows, with whole levels on the rows below and above it.
/// Each stage of its search does the work of about `passes` passes over the graph.
Candidate draw_on_rows(const DualTree& tree, std::size_t passes);

/// components/: each component is drawn by `draw_one`, and they are packed on shelves. Nothing if the graph
/// is connected.
using DrawComponent = std::function<std::vector<Point>(const CircleGraph&)>;
std::optional<Candidate> draw_by_components(const CircleGraph& circle, const DrawComponent& draw_one);

/// boxes/: each subgraph in a box, which may be turned. The graph has at least three vertices.
Candidate draw_in_boxes(const DualTree& tree);

/// bent_rows/: rows whose faces are as convex as they need be, under each of `roots` outer edges in turn,
/// and under those at the middle of a deep graph.
/// `enter` gets each drawing whose area is below the limit, and returns the next limit. The graph has a face.
void draw_on_bent_rows(const Needs& needs, Vertex roots, Int128 limit,
                       const std::function<Int128(const Candidate&)>& enter);

/// shear/: applies the map of the lattice onto itself that keeps orientation and leaves the
/// least width and height. It keeps every property but those that name an axis.
void remove_slant(std::vector<Point>& points);

}  // namespace outerdraw::reference
