// Another program, run without a shell, and ended with all its children.
#pragma once

#include <sys/types.h>

#include <array>
#include <chrono>
#include <string>
#include <vector>

#include "properties/system/stop.hpp"

namespace outerdraw::system {

/// A shell may start programs, as for `> >(tee log)`, and then become this one. They are no business of a
/// Supervision, so the call returns in a new process that has no children; the old one passes on its signals
/// and its status. Call it before any thread starts.
void leave_earlier_children();

/// An Interruption that ends every descendant before it ends itself, on Linux even one that left its group.
class Supervision {
 public:
  Supervision();
  Supervision(const Supervision&) = delete;
  Supervision& operator=(const Supervision&) = delete;
  ~Supervision();

 private:
  Interruption interruption_;
};

struct Reply {
  enum class End : std::uint8_t { answered, crashed, timed_out, overflowed } end = End::answered;
  std::string status;  ///< Of a crash: "exit status 3" or "signal 11".
  std::string output;
  std::string errors;                          ///< The last of its standard error.
  std::chrono::steady_clock::duration time{};  ///< Without the start-up.
  bool has_read = true;                        ///< False if it timed out before it first read.
};

struct Limits {
  std::chrono::milliseconds timeout;
  /// The timeout runs from when the process first reads, which may take this long.
  std::chrono::milliseconds startup;
  std::size_t max_output;
};

class Process {
 public:
  /// Throws InputError if the command cannot start.
  explicit Process(const std::vector<std::string>& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Sends the input. With `is_persistent`, the answer is one line; without, it is all output until the end.
  Reply ask(std::string_view input, bool is_persistent, const Limits& limits);
  /// Ends the input of a process that has not answered, and tells whether it then does.
  bool answers_at_end_of_input();

 private:
  class Descriptor {
   public:
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }
    void reset(int number = -1);
    [[nodiscard]] int get() const { return number_; }

   private:
    int number_ = -1;
  };
  static void open_pipe(Descriptor& read_end, Descriptor& write_end);
  /// Returns whether anything came.
  static bool drain(Descriptor& from, std::string& text);
  void send(std::string_view& input);
  /// Whether the process has ended; if it ended badly, the reply says how.
  bool has_ended(Reply& reply) const;

  /// Whether the process has taken any of the bytes that were sent. Where a pipe cannot tell, it is taken to
  /// have.
  [[nodiscard]] bool has_read(std::size_t sent) const;

  pid_t pid_ = -1;
  bool has_started_ = false;

  Descriptor input_;
  Descriptor unread_;  ///< The end that the process reads, until it has started.
  Descriptor output_;
  Descriptor errors_;
};

}  // namespace outerdraw::system
