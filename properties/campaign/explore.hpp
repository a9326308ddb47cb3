// The graphs of a campaign that chance alone would not make: those that are climbed to, and large ones.
#pragma once

#include "properties/campaign/campaign.hpp"

namespace outerdraw::properties {

/// So many random graphs come first, since they find most faults soonest.
inline constexpr std::uint64_t graphs_before_exploring = 4096;

struct MadeGraph {
  Graph graph;
  std::string origin{};  ///< The arguments of `gen`, if any make it.
};
MadeGraph made_by(const Family& family, const Recipe& recipe);

/// The graph with this index, if the plan has no ordinary random one there. The trial has the plan's claims.
std::optional<MadeGraph> explored(const Plan& plan, const Trial& trial, std::uint64_t index);

}  // namespace outerdraw::properties
