// Boost.Graph's Chrobak-Payne drawing, with the steps that it needs first.
#pragma once

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/chrobak_payne_drawing.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/make_connected.hpp>
#include <boost/graph/make_maximal_planar.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>
#include <outerdraw/graph.hpp>

/// For a planar graph. Boost draws triangulations only, so vertices and edges are added as needed.
inline std::vector<outerdraw::Point> chrobak_payne(const outerdraw::Graph& graph) {
  using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                           boost::property<boost::edge_index_t, std::size_t>>;
  BoostGraph g(std::max(graph.vertex_count(), 3U));
  for (const auto [u, v] : graph.edges()) add_edge(u, v, g);
  std::vector<std::vector<BoostGraph::edge_descriptor>> rotations(num_vertices(g));
  const auto embedding = boost::make_iterator_property_map(rotations.begin(), get(boost::vertex_index, g));
  const auto embed = [&] {
    std::size_t index = 0;
    for (const auto edge : boost::make_iterator_range(edges(g))) put(boost::edge_index, g, edge, index++);
    const bool is_planar = boost::boyer_myrvold_planarity_test(
        boost::boyer_myrvold_params::graph = g, boost::boyer_myrvold_params::embedding = embedding);
    if (!is_planar) throw outerdraw::InputError("the graph is not planar");
  };
  boost::make_connected(g);
  embed();
  boost::make_biconnected_planar(g, embedding);
  embed();
  boost::make_maximal_planar(g, embedding);
  embed();
  std::vector<BoostGraph::vertex_descriptor> ordering;
  boost::planar_canonical_ordering(g, embedding, std::back_inserter(ordering));
  std::vector<outerdraw::BasicPoint<std::size_t>> placed(num_vertices(g));
  boost::chrobak_payne_straight_line_drawing(
      g, embedding, ordering.begin(), ordering.end(),
      boost::make_iterator_property_map(placed.begin(), get(boost::vertex_index, g)));

  std::vector<outerdraw::Point> points(graph.vertex_count());
  for (std::size_t v = 0; v < points.size(); ++v)
    points[v] = {static_cast<std::int64_t>(placed[v].x), static_cast<std::int64_t>(placed[v].y)};
  return points;
}
