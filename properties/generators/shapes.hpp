// The edges of each family. They may repeat, and be loops.
#pragma once

#include <outerdraw/generate.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

using Edges = std::vector<Edge>;
using Shape = Edges(const Recipe&, Random&);

Edges with_cycle(Vertex n, Edges chords);
/// The edges that join two components when they are taken in this order, and the others.
std::pair<Edges, Edges> spanning_forest(Vertex n, const Edges& edges);
/// The graph of the kept edges, changed as little as the class needs. Together with `missing`, they must be a
/// dissection of the kind that the class asks for.
Graph member_among(GraphClass graph_class, Vertex n, Edges kept, const Edges& missing);

/// The edges of an outerplane graph, and random chords that leave no face more than k vertices.
Edges with_small_faces(const Graph& graph, Vertex k, Random& random);

// random_shapes.cpp
Shape triangulation, dissection, tree, cactus, connected, scattered, outerpath, spine, turns, outer_1_planar,
    outer_1_path;
// fixed_shapes.cpp
Shape path, cycle, star, fan, strip, balanced, comet, spider, tall, theorem1, theorem8, theorem14;

}  // namespace outerdraw::properties
