// From a case that fails to the smallest one that can be found.
#pragma once

#include "properties/audit/trial.hpp"
#include "properties/shrinking.hpp"

namespace outerdraw::properties {

struct ShrunkCase {
  Case smallest;
  Failure failure;
  Vertex original_vertices = 0;
  Shrinking shrinking = Shrinking::finished;
  /// Every dissection with fewer vertices was tried in its place.
  bool is_least = false;
};

/// A smaller case counts only if it fails one of the claims that this one fails, so the fault stays the same.
/// Local moves can get stuck, so an embedded graph also gives way to any smaller one that fails: all small
/// dissections are tried, and then random ones. A graph on which the finished drawing fails, as `draw` can
/// show, is preferred to one that fails only at a step.
///
/// `goes_on` hears the size so far before each trial, and ends the search by returning false.
ShrunkCase shrunk(Case given, const Failures& failures, Erratum as_printed,
                  const std::function<bool(Vertex)>& goes_on);

}  // namespace outerdraw::properties
