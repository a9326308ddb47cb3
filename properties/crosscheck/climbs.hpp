// Climbs on the size of a program's drawings.
#pragma once

#include "properties/crosscheck/summary.hpp"
#include "properties/search/climber.hpp"

namespace outerdraw::properties {

/// Sends the graph, and returns the measures of the answer. It has none if the graph is ruled out, skipped or
/// failed.
std::vector<Measure> measured(Job& job, const Task& task, const Graph& graph);

/// Offers every family at a few thousand vertices, and then a climb on each measure.
void offer_climbs(const Offer& offer, const CrosscheckOptions& options, const Task& task, Summary& summary);

}  // namespace outerdraw::properties
