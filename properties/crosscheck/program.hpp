// The program under test, for one thread.
#pragma once

#include "properties/crosscheck/task.hpp"

namespace outerdraw::properties {

class Program {
 public:
  Program(const CrosscheckOptions& options, const Task& task) : options_(options), task_(task) {}

  Outcome run(const Document& sent, std::chrono::milliseconds timeout);
  /// Whether the next case is the first of its process.
  [[nodiscard]] bool is_fresh() const { return !process_; }
  void end() { process_.reset(); }

 private:
  std::string why_no_answer(const Reply& reply, std::chrono::milliseconds timeout);

  const CrosscheckOptions& options_;
  const Task& task_;
  std::optional<Process> process_;
};

}  // namespace outerdraw::properties
