// A fuzz target for your own layout, checker or recogniser, in one call. docs/fuzzing.md has examples.
//
// Each call turns the bytes into a valid input, tests your code on it, and aborts on a fault. If the
// environment has OUTERDRAW_SHRINK=FILE, it instead shrinks that input, writes the result to FILE as JSON,
// and exits. Each smaller input runs in a child process, and counts only if it has the same fault: a message
// with the same words, the same crash, a hang, or a leak.
//
// With OUTERDRAW_SAVE=FOLDER, an input that fails is shrunk, saved and reported as by `outerdraw crosscheck
// --save`, and the status is 1. OUTERDRAW_REPORT=text|json|junit chooses the report; alone, it reports
// without shrinking.
#pragma once

#include <outerdraw/check.hpp>
#include <outerdraw/decode.hpp>

namespace outerdraw {

/// Gets a graph with its `order`. Returns what is wrong with your drawing of it, or nothing.
using LayoutTest = std::function<std::string(const Document&)>;

/// How bytes become a graph. A corpus keeps its meaning only under the decoder that it was made with.
enum class Decoder : std::uint8_t {
  subdivision,  ///< graph_from_bytes(), in which a byte decides a few edges.
  grammar,      ///< grammar_graph_from_bytes(), in which a byte changes the whole graph in a regular way.
};

/// Tests a member of the class, with its vertices renumbered.
void fuzz_layout(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test,
                 Decoder decoder = Decoder::grammar);
/// fuzz_layout() with Decoder::subdivision.
void fuzz(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test);

/// Compares your checker with check(), on drawings with integer coordinates within ±max_coordinate. The
/// property must need no gates and no slopes; the root is the first and the last vertex of the order.
void fuzz_checker(const std::uint8_t* data, std::size_t size, Property property,
                  const std::function<bool(const Document&)>& checker,
                  std::int64_t max_coordinate = max_machine_coordinate);

/// Compares your recogniser of Property::outerplanar or Property::outer_1_planar with ours.
void fuzz_recognizer(const std::uint8_t* data, std::size_t size, Property property,
                     const std::function<bool(const Graph&)>& recognizer);

}  // namespace outerdraw
