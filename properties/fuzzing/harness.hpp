// What every fuzz target does with its decoded input, ours and the users' alike.
#pragma once

#include <memory>
#include <outerdraw/fuzz.hpp>

#include "properties/fuzzing/forked.hpp"

namespace outerdraw::properties {

struct FuzzInput {
  std::string_view bytes;
  Case given;
  /// An embedded graph shrinks within this class, and the test gets it renumbered unless the numbering is 0.
  GraphClass graph_class = GraphClass::outer_1_planar;
  std::uint8_t numbering = 0;
};

/// What the project's own targets add.
struct OwnTarget {
  std::string options{};  ///< That choose the target, for replay.sh.
  /// Where the test returns a message, this subject can say more of the fault.
  std::function<std::unique_ptr<Subject>()> subject{};
};

/// Aborts if the test returns a message, unless the environment asks for more, as <outerdraw/fuzz.hpp> tells.
void test_or_shrink(FuzzInput input, const CaseTest& test, const OwnTarget& own = {});

[[noreturn]] void stop_fuzzer(int status, const std::string& message);

}  // namespace outerdraw::properties
