// A libFuzzer target for your own layout, in one call. docs/guide.md has an example.
#pragma once

#include <outerdraw/decode.hpp>

namespace outerdraw {

/// Gets a graph with its `order`. Returns what is wrong with your drawing of it, or nothing.
using LayoutTest = std::function<std::string(const Document&)>;

/// Tests the member of the class that the bytes stand for, with its vertices renumbered, and aborts on a
/// fault.
///
/// If the environment has OUTERDRAW_SHRINK=FILE, it instead shrinks that graph, writes the result to FILE as
/// JSON, and exits. Each smaller graph runs in a child process, so crashes and hangs shrink too.
void fuzz(const std::uint8_t* data, std::size_t size, GraphClass graph_class, const LayoutTest& test);

}  // namespace outerdraw
