// The gates of Theorem 12, and the slopes and Σ of Theorem 15, as they are sent to a port with its graph.
// Graphs here have the embedding 0..n-1.
#pragma once

#include "graph/random.hpp"
#include "properties/crosscheck/options.hpp"

namespace outerdraw::properties {

/// A graph like this one to which the required properties apply, if any of its size has them. Slopes need the
/// outer cycle and no triangle. Gates need an outerpath that the paper draws without an added vertex.
Graph fitted_to_parameters(const Graph& graph, const CrosscheckOptions& options);

/// Random legal gates or slopes for the graph, with their root. Nothing if the properties do not apply to it.
std::optional<Parameters> random_parameters(const Graph& graph, const CrosscheckOptions& options,
                                            Random& random);
/// The parameters to try on a shrunk graph: the slopes and Σ of `model`, or each choice of gates.
std::vector<Parameters> parameters_like(const Parameters& model, const Graph& graph,
                                        const CrosscheckOptions& options);
/// The shrinker's candidates with smaller slopes or a simpler Σ, the boldest change first.
std::vector<Parameters> smaller_slopes(const Parameters& parameters);

/// Those of the required properties that a case with these parameters must have.
Properties applicable(const Parameters& sent, const CrosscheckOptions& options);

}  // namespace outerdraw::properties
