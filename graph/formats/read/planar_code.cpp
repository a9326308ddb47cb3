// plantri's planar_code: for each graph its number of vertices, and for each vertex its neighbours from 1
// and a 0. Entries have one byte; after a first entry of 0 they have two, and after another one four.
#include "graph/formats/read/builder.hpp"

namespace outerdraw::formats {

Document parse_planar_code(const Input& input, const std::function<unsigned char(std::size_t)>& byte_at,
                           std::size_t& start, bool& is_little_endian) try {
  std::size_t at = start;
  unsigned width = 1;
  const auto entry = [&] {
    std::uint32_t value = 0;
    for (unsigned i = 0; i < width; ++i)
      value |= std::uint32_t{byte_at(at++)} << 8 * (is_little_endian ? i : width - 1 - i);
    return value;
  };
  std::uint32_t size = entry();
  while (size == 0 && width < 4) {
    width *= 2;
    size = entry();
  }
  const Vertex n = stated_vertex_count(std::to_string(size), 0);
  std::vector<Edge> arcs;
  for (Vertex vertex = 0; vertex < n; ++vertex) {
    for (std::uint32_t other = entry(); other != 0; other = entry()) {
      if (other > n) throw ParseError(0, "planar_code names vertex {} in a graph of {}", other, n);
      require_few_edges(arcs.size() / 2, 0);
      arcs.push_back({vertex, other - 1});
    }
  }
  if (!is_symmetric(arcs)) throw ParseError(0, "planar_code lists an edge at only one of its ends");
  std::erase_if(arcs, [](Edge arc) { return arc.u > arc.v; });
  start = at;
  return numbered_from_one(input, n, std::move(arcs));
} catch (const ParseError&) {
  // A header need not state the order of the bytes, and programs then write their machine's.
  if (is_little_endian || byte_at(start) != 0) throw;
  return parse_planar_code(input, byte_at, start, is_little_endian = true);
}

}  // namespace outerdraw::formats
