// A function as the subject of a search. Each case runs in a child process, so that whatever goes wrong with
// it can be told from other faults. The codes are message, exception, crash, timeout and leak.
#pragma once

#include "properties/search/subject.hpp"

namespace outerdraw::properties {

/// Returns what is wrong, or nothing.
using CaseTest = std::function<std::string(const Case&)>;

/// A word such as P4 stays, and a name such as v12 goes with the numbers.
std::string words_of(std::string_view message);

class Forked : public Subject {
 public:
  /// An embedded graph shrinks within the class, and keeps its numbering by shuffled() unless that is 0.
  Forked(const CaseTest& test, GraphClass graph_class, std::uint8_t numbering)
      : test_(test), class_(graph_class), numbering_(numbering) {}

  /// Throws std::runtime_error if no process can be started.
  Outcome run(const Case& given, Duration limit) override;
  void focus(const Case& /*given*/, const Failure& failure) override {
    leaks_ = failure.code == "leak" ? LeakSearch::by_growth : LeakSearch::off;
  }
  void shrink(const Case& failing, const Accept& accept) const override;

 private:
  /// Looking for a leak runs the test twice, and needs a sanitizer.
  enum class LeakSearch : std::uint8_t { off, by_growth, confirmed };

  [[nodiscard]] bool leaks_again(const Case& given) const;
  [[noreturn]] void run_as_child(const Case& given, int verdict, int log) const;

  const CaseTest& test_;
  GraphClass class_;
  std::uint8_t numbering_;
  LeakSearch leaks_ = LeakSearch::confirmed;
};

}  // namespace outerdraw::properties
