#include "planar_code.hpp"

#include <fmt/format.h>

#include "builder.hpp"

namespace outerdraw::formats {

Document parse_planar_code(const Input& input, const std::function<unsigned char()>& next_byte,
                           bool is_little_endian) {
  unsigned width = 1;
  const auto entry = [&] {
    std::uint32_t value = 0;
    for (unsigned i = 0; i < width; ++i)
      value |= std::uint32_t{next_byte()} << 8 * (is_little_endian ? i : width - 1 - i);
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
      if (other > n)
        throw ParseError(0, fmt::format("planar_code names vertex {} in a graph of {}", other, n));
      if (arcs.size() == 2 * max_edges)
        throw ParseError(0, fmt::format("more than {} edges, which is the limit", max_edges));
      arcs.push_back({vertex, other - 1});
    }
  }
  if (!is_symmetric(arcs)) throw ParseError(0, "planar_code lists an edge at only one of its ends");
  std::erase_if(arcs, [](Edge arc) { return arc.u > arc.v; });
  return numbered_from_one(input, n, std::move(arcs));
}

}  // namespace outerdraw::formats
