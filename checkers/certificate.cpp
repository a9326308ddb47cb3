#include "checkers/certificate.hpp"

#include <fmt/compile.h>

#include "checkers/host.hpp"
#include "checkers/judged.hpp"

namespace outerdraw::checkers {
namespace {

/// Each vertex where a walk around its component first meets it. Throws NoCertificate if it misses one.
Order outer_order(const Arrangement& drawn, const char* otherwise) {
  if (drawn.contacts.defect || !drawn.contacts.crossings.empty() || drawn.nested)
    throw NoCertificate(otherwise);
  Order order;
  std::vector<bool> is_met(drawn.vertex_at.size());
  for (Rank first = 0; first < is_met.size(); ++first) {
    if (is_met[first]) continue;
    const Dart start = drawn.first_dart[first];
    if (start != none && !drawn.outer[start]) throw NoCertificate(otherwise);
    order.push_back(drawn.vertex_at[first]);
    is_met[first] = true;
    if (start == none) continue;
    for (Dart dart = drawn.next_on_face(start); dart != start; dart = drawn.next_on_face(dart)) {
      if (!is_met[drawn.tail[dart]]) order.push_back(drawn.from(dart));
      is_met[drawn.tail[dart]] = true;
    }
  }
  std::ranges::reverse(order);  // With the outer face on its left, the walk runs clockwise.
  return order;
}

bool has_convex_faces(const Arrangement& drawn) {
  for (Dart dart = 0; dart < drawn.dart_count(); ++dart) {
    if (!drawn.outer[dart] && drawn.corner[dart] < 0) return false;
  }
  return true;
}

Goodness claim_for(const Arrangement& drawn, const Properties& required) {
  using enum Property;
  const auto requires_any = [&](std::initializer_list<Property> some) {
    return std::ranges::any_of(required, [&](Property property) { return is_among(property, some); });
  };
  if (requires_any({internally_strictly_convex, strictly_convex})) return Goodness::strictly_good;
  if (requires_any({internally_convex, convex})) return Goodness::good;
  const bool admits_crossings = requires_any({outer_1_planar}) && !requires_any({planar, outerplanar});
  if (admits_crossings || !drawn.contacts.crossings.empty()) return Goodness::good_with_crossings;
  return has_convex_faces(drawn) ? Goodness::good : Goodness::good_without_crossings;
}

std::string text_of(const Arrangement& drawn) {
  fmt::memory_buffer text;
  const auto out = fmt::appender(text);
  fmt::format_to(out, "outerdraw-certificate 1 {} {}\n", drawn.vertex_at.size(), drawn.dart_count() / 2);
  const auto put_edge = [&](Dart dart) {
    dart == none ? fmt::format_to(out, FMT_COMPILE("-")) : fmt::format_to(out, FMT_COMPILE("{}"), dart / 2);
  };
  Dart dart = 0;
  for (Rank rank = 0; rank < drawn.vertex_at.size(); ++rank) {
    put_edge(drawn.nearest[rank].under);
    text.push_back(' ');
    put_edge(drawn.nearest[rank].over);
    for (; dart < drawn.dart_count() && drawn.tail[dart] == rank; dart += 2)
      fmt::format_to(out, FMT_COMPILE(" {}"), drawn.tail[reversed(dart)]);
    text.push_back('\n');
  }
  return fmt::to_string(text);
}

}  // namespace

Certificate make_certificate(const Document& drawing, const Properties& required) {
  const Judged judged(drawing, {});
  if (drawing.graph.vertex_count() == 0) throw NoCertificate("the drawing has no vertex");
  if (judge(judged, Property::grid)) throw NoCertificate("the proved checker takes only integer coordinates");
  const auto arranged = [&](const Graph& graph) {
    return arrange(graph, judged.coordinates(), Recorded::nearest);
  };
  Arrangement drawn = arranged(drawing.graph);
  if (drawn.contacts.defect) throw NoCertificate("the drawing is not 1-planar");
  Certificate made{claim_for(drawn, required), {}, {}};
  const bool is_hosted =
      is_among(made.claim, {Goodness::good_with_crossings, Goodness::good_without_crossings});
  const bool is_framed = is_hosted && !drawn.contacts.crossings.empty();
  if (is_framed) drawn = arranged(drawn_frame(drawn));
  made.order =
      outer_order(drawn, is_framed ? "with the four sides around each crossing in place of its two edges, "
                                     "the drawing is not outerplanar"
                                   : "the drawing is not outerplanar");
  if (is_hosted) drawn = arranged(with_strictly_convex_faces(drawn, judged.coordinates()));
  if (drawn.contacts.defect) throw std::logic_error("the triangulation of a face is not planar");
  made.text = text_of(drawn);
  return made;
}

bool follows(Property property, Goodness claim) {
  using enum Property;
  if (is_among(property, {planar, outerplanar})) return claim != Goodness::good_with_crossings;
  if (property == internally_convex) return is_among(claim, {Goodness::good, Goodness::strictly_good});
  if (property == internally_strictly_convex) return claim == Goodness::strictly_good;
  return is_among(property, {grid, outer_1_planar, embedding});
}

std::string numbered_lines(const Document& drawing, const Order& order) {
  const std::vector<Vertex> position = positions(order, drawing.graph.vertex_count(), drawing.labels);
  const Coordinates& coordinates = coordinates_of(drawing);
  fmt::memory_buffer text;
  const auto out = fmt::appender(text);
  for (const Vertex v : order)
    fmt::format_to(out, FMT_COMPILE("{} {} {}\n"), position[v], coordinates.x(v), coordinates.y(v));
  // Sorted, they let the checker walk through its tables rather than jump about in them.
  const Buckets<Vertex> later(order.size(), [&](const auto& add) {
    for (const auto [u, v] : drawing.graph.edges())
      add(std::min(position[u], position[v]), std::max(position[u], position[v]));
  });
  for (Vertex u = 0; u < order.size(); ++u) {
    for (const Vertex v : later[u]) fmt::format_to(out, FMT_COMPILE("{} {}\n"), u, v);
  }
  return fmt::to_string(text);
}

std::vector<std::string> arguments_to_prove(Goodness claim) {
  std::vector<std::string> words{"check", "--certificate", "-"};
  if (claim != Goodness::good)
    words.emplace_back(
        std::array{"", "--strict", "--crossings", "--planar"}.at(static_cast<std::size_t>(claim)));
  return words;
}

std::string acceptance(Goodness claim, const Document& drawing) {
  const Extent size = extent(coordinates_of(drawing));
  constexpr std::array claims{"good", "strictly good", "good with crossings", "good without crossings"};
  return fmt::format("{}, width {}, height {}", claims.at(static_cast<std::size_t>(claim)), size.width,
                     size.height);
}

}  // namespace outerdraw::checkers
