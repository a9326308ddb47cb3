// What every fuzz target does with its decoded input, ours and the users' alike.
#pragma once

#include <outerdraw/fuzz.hpp>

#include "properties/generators/cases.hpp"

namespace outerdraw::properties {

struct FuzzInput {
  Case given;
  /// An embedded graph shrinks within this class, and the test gets it renumbered unless the numbering is 0.
  GraphClass graph_class = GraphClass::outer_1_planar;
  std::uint8_t numbering = 0;
};

/// Aborts if the test returns a message. With OUTERDRAW_SHRINK in the environment, it shrinks the input
/// instead, writes it there, and ends the process.
void test_or_shrink(const FuzzInput& input, const LayoutTest& test);

[[noreturn]] void stop_fuzzer(int status, const std::string& message);

}  // namespace outerdraw::properties
