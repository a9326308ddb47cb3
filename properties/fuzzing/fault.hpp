// Runs a test in a child process, so that whatever goes wrong with it can be told from other faults.
#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace outerdraw::properties {

struct Fault {
  enum class Kind : std::uint8_t { none, message, exception, crash, hang, leak };
  Kind kind = Kind::none;
  /// A message's words without its numbers; for a crash, how the process ended, and where if it said so.
  std::string signature{};

  friend bool operator==(const Fault&, const Fault&) = default;
};

/// A word such as P4 stays, and a name such as v12 goes with the numbers.
std::string words_of(std::string_view message);

/// Looking for a leak runs the test twice, and needs a sanitizer.
enum class LeakSearch : std::uint8_t { off, by_growth, confirmed };

/// The test returns what is wrong, or nothing. Throws std::runtime_error if no process can be started.
Fault fault_of(const std::function<std::string()>& test, std::chrono::milliseconds limit, LeakSearch leaks);

}  // namespace outerdraw::properties
