// Answers each drawing on standard input with Boost.Graph's is_straight_line_drawing.
//   outerdraw crosscheck --task check --require planar --persistent -- build/boost-straight-line
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/is_straight_line_drawing.hpp>
#include <iostream>
#include <outerdraw/formats.hpp>

namespace {

bool boost_accepts(const outerdraw::Graph& graph, const std::vector<outerdraw::Point>& points) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(graph.vertex_count());
  for (const auto [u, v] : graph.edges()) add_edge(u, v, g);
  // Boost takes no negative coordinates.
  outerdraw::Point low{0, 0};
  for (const auto [x, y] : points) low = {std::min(low.x, x), std::min(low.y, y)};
  std::vector<outerdraw::BasicPoint<std::size_t>> placed;
  for (const auto [x, y] : points)
    placed.push_back({static_cast<std::size_t>(x - low.x), static_cast<std::size_t>(y - low.y)});
  return boost::is_straight_line_drawing(
      g, boost::make_iterator_property_map(placed.begin(), get(boost::vertex_index, g)));
}

}  // namespace

int main() try {
  outerdraw::Reader reader = outerdraw::Reader::open("-");
  while (const std::optional<outerdraw::Document> drawing = reader.next()) {
    const outerdraw::Coordinates coordinates = drawing->coordinates.value_or(outerdraw::Coordinates());
    std::cout << std::boolalpha << boost_accepts(drawing->graph, coordinates.points()) << std::endl;
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
