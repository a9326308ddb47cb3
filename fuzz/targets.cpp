#include "fuzz/targets.hpp"

#include <algorithm>
#include <outerdraw/decode.hpp>

#include "fuzz/round_trip.hpp"
#include "properties/generators/hard_cases.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): LeakSanitizer's interface.
extern "C" const char* __lsan_default_suppressions() {
  return "leak:libcgraph\n";  // It does not free what it has parsed of a statement with a syntax error.
}

namespace outerdraw::properties {
namespace {

FuzzTarget reader_target(std::string_view name, std::optional<Format> format) {
  return {name, [format](std::string_view bytes) { return read_and_write(bytes, format); }};
}

std::uint64_t hash_of(std::string_view bytes) {
  std::uint64_t hash = 0;
  for (const char byte : bytes) hash = Random(hash + static_cast<unsigned char>(byte)).next();
  return hash;
}

/// An engine is drawn to large graphs, on which every loop runs more often, and those are slow. So a hash of
/// the bytes lets only one input in 64 pass the usual size: the rules that pay on small graphs are tried on
/// large ones, but these cannot take over.
Case member(std::string_view bytes, GraphClass graph_class, Vertex usual_size) {
  return {CaseKind::embedded_graph,
          embedded(grammar_graph_from_bytes(bytes, graph_class,
                                            hash_of(bytes) % 64 == 1 ? 8 * usual_size : usual_size))};
}

std::function<Case(std::string_view)> member_of(GraphClass graph_class, Vertex usual_size = 35) {
  return [=](std::string_view bytes) { return member(bytes, graph_class, usual_size); };
}

/// Few outer-1-plane graphs have an outerpath as their frame, so the first byte may ask for one.
std::function<Case(std::string_view)> with_crossings(Vertex usual_size) {
  return [=](std::string_view bytes) {
    const bool is_path = !bytes.empty() && (bytes.front() & 3) == 3;
    return member(bytes.substr(bytes.empty() ? 0 : 1),
                  is_path ? GraphClass::outer_1_path : GraphClass::outer_1_planar, usual_size);
  };
}

Case any_graph_case(std::string_view bytes) { return {CaseKind::any_graph, {any_graph_from_bytes(bytes)}}; }

Case drawing_case(std::string_view bytes) {
  return {CaseKind::any_drawing, edited_drawing_from_bytes(bytes)};
}

/// The first byte chooses the property, and the others the drawing at its boundary.
Case boundary_case(std::string_view bytes) {
  if (bytes.empty() || static_cast<unsigned char>(bytes.front()) >= 8 * verdict_count)
    return drawing_case(bytes.substr(bytes.empty() ? 0 : 1));
  Random random(hash_of(bytes));
  return {CaseKind::any_drawing,
          drawing_at_boundary(static_cast<Property>(static_cast<unsigned char>(bytes.front()) / 8), random)};
}

std::vector<FuzzTarget> list_targets() {
  Selection quick = every_claim();
  std::erase_if(quick, [](std::size_t claim) { return all_claims()[claim].is_slow; });
  std::vector<FuzzTarget> all{
      {"convex", {}, member_of(GraphClass::outerplanar), quick, {Domain::convex}},
      {"outerpath", {}, member_of(GraphClass::outerpath, 11), quick, {Domain::outerpath}},
      {"diameter", {}, member_of(GraphClass::outerplanar), quick, {Domain::diameter}},
      {"polygon", {}, member_of(GraphClass::outer_1_planar), quick, {Domain::polygon}},
      {"crossings",
       {},
       with_crossings(23),
       quick,
       {Domain::diameter, Domain::corollary13, Domain::embedded_graph}},
      {"best", {}, with_crossings(19), claims_named({"best"})},
      {"polish", {}, with_crossings(11), claims_named({"polish"})},
      {"recognition", {}, any_graph_case, quick, {Domain::any_graph}},
      {"sweep", {}, drawing_case, claims_named({"sweep", "quarter-turn", "enclosed-vertex"})},
      {"definitions", {}, boundary_case, claims_named({"definitions"})},
      {"arithmetic", {}, drawing_case, claims_named({"arithmetic"})},
      {"lists", read_lists},
      reader_target("gzip", std::nullopt),
      reader_target("detect", std::nullopt),
  };
  for (const char* name : {"json", "edges", "graph6", "dot", "graphml", "gml", "csv", "matrix", "adjlist",
                           "pairs", "dimacs", "mtx", "planar_code", "dot-bracket"})
    all.push_back(reader_target(name, format_named(name)));
  return all;
}

}  // namespace

const std::vector<FuzzTarget>& fuzz_targets() {
  static const std::vector<FuzzTarget> all = list_targets();
  return all;
}

}  // namespace outerdraw::properties
