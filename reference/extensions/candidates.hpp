// Drawings beyond the paper. Each takes an outerplane graph and returns points by position.
#pragma once

#include "outerplane/run.hpp"

namespace outerdraw::reference {

struct Candidate {
  std::string name;
  std::vector<Point> points;
};

/// rows.cpp: a path of faces on two rows, with whole levels on the rows below and above it.
/// Each stage of its search does the work of about `passes` passes over the graph.
Candidate draw_on_rows(const DualTree& tree, std::size_t passes);

/// components.cpp: each component on rows of its own, packed on shelves. Nothing if there is one.
std::optional<Candidate> draw_by_components(const CircleGraph& circle, std::size_t passes);

/// measured_turns.cpp: Theorem 2, with the case and the turning level that give the least height.
Candidate draw_with_measured_turns(const DualTree& tree);

/// shear.cpp: applies the map of the lattice onto itself that keeps orientation and leaves the
/// least width and height. It keeps every property but those that name an axis.
void remove_slant(std::vector<Point>& points);

}  // namespace outerdraw::reference
