// my_layout as a libFuzzer target.
#include <outerdraw/check.hpp>
#include <outerdraw/fuzz.hpp>

#include "layout.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's interface.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace outerdraw;
  fuzz(data, size, GraphClass::outerplanar, [](const Document& graph) {
    Document drawing = graph;
    drawing.coordinates = my_layout(graph);
    const Report report = check(drawing, default_properties(drawing));
    return report.ok() ? "" : report.violations.front().message;
  });
  return 0;
}
