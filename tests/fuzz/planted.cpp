// Users' code with planted faults, under the harness. PLANTED in the environment names the one to run.
#include <unistd.h>

#include <cstdlib>
#include <outerdraw/fuzz.hpp>
#include <outerdraw/recognize.hpp>

namespace {

using namespace outerdraw;

std::string go_wrong(std::string_view how, Vertex n) {
  if (how == "message") return "vertex v" + std::to_string(n) + " is too far, at " + std::to_string(-n);
  if (how == "other-message") return "vertex v" + std::to_string(n) + " is too near";
  if (how == "exception") throw std::runtime_error("no room for " + std::to_string(n));
  if (how == "abort") std::abort();
  if (how == "overflow") return std::to_string(std::vector<int>(n).data()[n]);
  while (how == "hang") pause();
  for (Vertex i = 0; how == "leak" && i < n; ++i) {
    [[maybe_unused]] void* volatile lost = std::malloc(8);
  }
  return {};
}

std::string_view setting(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

/// It looks only for crossings, and so misses a vertex inside an edge.
bool is_planar_but_for_contacts(const Document& drawing) {
  const Report report = check(drawing, {Property::planar});
  return report.ok() || (report.violations[0].vertices.size() == 1 && report.violations[0].edges.size() == 1);
}

/// It looks only for K4.
bool has_no_k4(const Graph& graph) { return recognize_outerplanar(graph).witness.kind != "K4"; }

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's interface.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view planted = setting("PLANTED");
  if (planted == "checker") {
    fuzz_checker(data, size, Property::planar, is_planar_but_for_contacts, 1000);
  } else if (planted == "right-checker") {
    fuzz_checker(data, size, Property::embedding,
                 [](const Document& drawing) { return check(drawing, {Property::embedding}).ok(); });
  } else if (planted == "recognizer") {
    fuzz_recognizer(data, size, Property::outerplanar, has_no_k4);
  } else if (planted == "right-recognizer") {
    fuzz_recognizer(data, size, Property::outer_1_planar,
                    [](const Graph& graph) { return recognize(graph, true).order.has_value(); });
  } else {
    // One fault needs 12 vertices, and the one in ON_THREE shows on exactly 3.
    const LayoutTest layout = [&](const Document& graph) {
      const Vertex n = graph.graph.vertex_count();
      return go_wrong(n >= 12 ? planted : n == 3 ? setting("ON_THREE") : "", n);
    };
    setting("GRAMMAR").empty() ? fuzz(data, size, GraphClass::biconnected, layout)
                               : fuzz_layout(data, size, GraphClass::biconnected, layout);
  }
  return 0;
}
