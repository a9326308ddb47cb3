// outerdraw-fuzz --target=NAME [--show] [libFuzzer's arguments]
// With --show, each input's graph is printed as JSON instead of being tested.
#include <algorithm>
#include <cstdio>
#include <outerdraw/decode.hpp>
#include <span>

#include "audit/agreement.hpp"
#include "audit/order_search.hpp"
#include "audit/trial.hpp"
#include "round_trip.hpp"

namespace {

using namespace outerdraw;
using namespace outerdraw::properties;

struct Target {
  std::string_view name;
  /// Null for a parser, whose input is a file already.
  Document (*decode)(std::string_view);
  std::function<Failure(std::string_view, const Document&)> test;
};

Target parser(std::string_view name, std::optional<Format> format) {
  return {name, nullptr,
          [format](std::string_view bytes, const Document&) { return read_and_write(bytes, format); }};
}

template <class Test>
Target on_graph(std::string_view name, Document (*decode)(std::string_view), Test test) {
  return {name, decode, [test](std::string_view, const Document& document) {
            Tally tally;
            return test(document, tally);
          }};
}

auto drawn_by(Algorithm algorithm, bool crossings = false) {
  return [=](const Document& graph, Tally& tally) {
    return try_drawing(graph, {.algorithm = algorithm, .crossings = crossings}, true, tally);
  };
}

Failure test_recognition(const Document& document, Tally& /*tally*/) {
  const Graph& graph = document.graph;
  const bool disagrees = graph.vertex_count() <= 9 &&
                         has_outer_1_planar_order(graph) != recognize_outer_1_planar(graph).order.has_value();
  return disagrees ? "the search over all orders disagrees" : try_certificates(graph);
}

std::vector<Target> all_targets() {
  const auto outerplane = [](std::string_view bytes) {
    return embedded(graph_from_bytes(bytes, GraphClass::outerplanar));
  };
  const auto crossed = [](std::string_view bytes) {
    return embedded(graph_from_bytes(bytes, GraphClass::outer_1_planar));
  };
  return {
      parser("json", Format::json),
      parser("edges", Format::edges),
      parser("graph6", Format::graph6),
      parser("dot", Format::dot),
      parser("graphml", Format::graphml),
      parser("gml", Format::gml),
      parser("csv", Format::csv),
      parser("matrix", Format::matrix),
      parser("adjlist", Format::adjlist),
      parser("pairs", Format::pairs),
      parser("dimacs", Format::dimacs),
      parser("mtx", Format::mtx),
      parser("planar_code", Format::planar_code),
      parser("dot-bracket", Format::dot_bracket),
      parser("gzip", std::nullopt),
      parser("detect", std::nullopt),
      {"lists", nullptr, [](std::string_view bytes, const Document&) { return read_lists(bytes); }},
      on_graph(
          "recognition", [](std::string_view bytes) { return Document{any_graph_from_bytes(bytes)}; },
          test_recognition),
      on_graph("convex", outerplane, drawn_by(Algorithm::convex)),
      on_graph(
          "outerpath",
          [](std::string_view bytes) { return embedded(graph_from_bytes(bytes, GraphClass::outerpath)); },
          drawn_by(Algorithm::outerpath)),
      on_graph("diameter", outerplane, drawn_by(Algorithm::diameter)),
      on_graph("polygon", crossed, drawn_by(Algorithm::polygon, true)),
      on_graph("crossings", crossed,
               [](const Document& graph, Tally& tally) {
                 return try_recognition(graph.graph, 1) + drawn_by(Algorithm::strict, true)(graph, tally);
               }),
      on_graph("best", crossed,
               [](const Document& graph, Tally& tally) { return try_best(graph.graph, tally); }),
      on_graph("polish", crossed,
               [](const Document& graph, Tally& tally) {
                 return try_polish(graph.graph, graph.graph.edges().size(), tally);
               }),
      on_graph("sweep", drawing_from_bytes,
               [](const Document& drawing, Tally&) {
                 return compare_sweep_with_oracle(drawing.graph, drawing.coordinates.value_or(Coordinates()));
               }),
      on_graph("arithmetic", drawing_from_bytes,
               [](const Document& drawing, Tally&) { return compare_arithmetics(drawing); }),
  };
}

struct Session {
  Target target;
  bool shows = false;
};
Session& session() {
  static Session current;
  return current;
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's interface.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const std::vector<Target> targets = all_targets();
  for (const std::string_view argument : std::span(*argv, static_cast<std::size_t>(*argc))) {
    if (argument == "--show") session().shows = true;
    const auto named = std::ranges::find_if(
        targets, [&](const Target& target) { return argument == "--target=" + std::string(target.name); });
    if (named != targets.end()) session().target = *named;
  }
  if (session().target.test) return 0;
  std::fputs("outerdraw-fuzz: give --target=NAME, the name of a folder in fuzz/corpus\n", stderr);
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const Target& target = session().target;
  const Document document = target.decode != nullptr ? target.decode(bytes) : Document();
  if (session().shows) {
    if (target.decode != nullptr) std::fputs(to_text(document, Format::json).c_str(), stdout);
  } else if (const Failure failure = target.test(bytes, document); !failure.empty()) {
    std::fprintf(stderr, "FAILED: %s\n", failure.c_str());
    std::abort();
  }
  return 0;
}
// NOLINTEND(readability-identifier-naming)
