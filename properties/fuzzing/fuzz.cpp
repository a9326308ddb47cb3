#include <outerdraw/certify.hpp>

#include "properties/fuzzing/harness.hpp"
#include "properties/generators/drawing_edits.hpp"

namespace outerdraw {
namespace {

std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// `fault` is why the right answer is false, if it is.
std::string disagreement(bool answer, const std::optional<std::string>& fault, Property property) {
  if (answer != fault.has_value()) return {};
  return fault ? "the answer is true, but " + *fault
               : "the answer is false, but " + std::string(property_name(property)) + " holds";
}

}  // namespace

void fuzz(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test) {
  fuzz_layout(data, size, graph_class, test, Decoder::subdivision);
}

void fuzz_layout(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test,
                 Decoder decoder) {
  const std::string_view bytes = as_text(data, size).substr(size == 0 ? 0 : 1);
  Graph graph = decoder == Decoder::grammar ? grammar_graph_from_bytes(bytes, graph_class)
                                            : graph_from_bytes(bytes, graph_class);
  properties::test_or_shrink({as_text(data, size),
                              {.document = embedded(std::move(graph))},
                              graph_class,
                              size == 0 ? std::uint8_t{0} : *data},
                             [&](const properties::Case& given) { return test(given.document); });
}

void fuzz_checker(const std::uint8_t* data, std::size_t size, Property property,
                  const std::function<bool(const Document&)>& checker, std::int64_t max_coordinate) {
  const auto test = [&](const properties::Case& given) -> std::string {
    const Document& drawing = given.document;
    if (properties::Draft(drawing).reach() > max_coordinate) return {};
    if (property == Property::embedding && check_order(drawing.graph, drawing.order.value_or(Order()), true))
      return {};
    Report report;
    try {
      report = check(drawing, {property});
    } catch (const InputError& error) {
      properties::stop_fuzzer(2, std::string("fuzz_checker has no parameters to give: ") + error.what());
    }
    return disagreement(checker(drawing),
                        report.ok() ? std::nullopt : std::optional(report.violations.front().message),
                        property);
  };
  properties::test_or_shrink(
      {as_text(data, size),
       {properties::CaseKind::any_drawing, edited_drawing_from_bytes(as_text(data, size), max_coordinate)}},
      test);
}

void fuzz_recognizer(const std::uint8_t* data, std::size_t size, Property property,
                     const std::function<bool(const Graph&)>& recognizer) {
  if (property != Property::outerplanar && property != Property::outer_1_planar)
    properties::stop_fuzzer(2, "fuzz_recognizer takes Property::outerplanar or Property::outer_1_planar");
  const auto test = [&](const properties::Case& given) {
    const Graph& graph = given.document.graph;
    const Recognition truth = recognize(graph, property == Property::outer_1_planar);
    certify(truth, graph);
    const std::string fault = "the graph is not " + std::string(property_name(property));
    return disagreement(recognizer(graph), truth.order ? std::nullopt : std::optional(fault), property);
  };
  properties::test_or_shrink(
      {as_text(data, size), {properties::CaseKind::any_graph, {any_graph_from_bytes(as_text(data, size))}}},
      test);
}

}  // namespace outerdraw
