#include "properties/audit/tally.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "graph/wide.hpp"

namespace outerdraw::properties {

void ClaimTally::offer(const Measure& measure, const Graph& graph, const std::string& origin) {
  auto known = std::ranges::find(closest, measure.of, &Closest::of);
  if (known != closest.end()) {
    const Int128 lead = Int128{measure.value} * known->limit - Int128{known->value} * measure.limit;
    const Vertex n = graph.vertex_count();
    const Vertex known_n = known->graph.vertex_count();
    if (lead < 0 || (lead == 0 && std::tie(known_n, known->graph.edges(), known->origin, known->value) <=
                                      std::tie(n, graph.edges(), origin, measure.value)))
      return;
  } else {
    known = closest.emplace(closest.end());
  }
  *known = {std::string(measure.of), measure.value, measure.limit, graph, origin};
}

void Tally::add(const Tally& other) {
  graphs += other.graphs;
  drawings += other.drawings;
  steps += other.steps;
  for (std::size_t i = 0; i < claims.size(); ++i) {
    claims[i].graphs += other.claims[i].graphs;
    claims[i].checks += other.claims[i].checks;
    claims[i].failures += other.claims[i].failures;
    claims[i].has_bitten = claims[i].has_bitten || other.claims[i].has_bitten;
    for (const Closest& each : other.claims[i].closest)
      claims[i].offer({each.of, each.value, each.limit}, each.graph, each.origin);
  }
  for (std::size_t i = 0; i < branches.size(); ++i) branches[i] += other.branches[i];
  for (const auto& [least, count] : other.sizes) sizes[least] += count;
  largest = std::max(largest, other.largest);
}

std::uint64_t Tally::checks() const {
  std::uint64_t sum = 0;
  for (const ClaimTally& claim : claims) sum += claim.checks;
  return sum;
}

std::pair<Vertex, Vertex> size_range(Vertex n) {
  return n <= 16 ? std::pair(n, n) : std::pair(std::bit_ceil(n) / 2 + 1, std::bit_ceil(n));
}

}  // namespace outerdraw::properties
