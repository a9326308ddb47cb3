// How long work hears that it should end: by a signal, or because its search is over.
#pragma once

#include <array>
#include <atomic>
#include <csignal>
#include <functional>

namespace outerdraw::system {

inline constexpr std::array<int, 4> ending_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
using SignalHandler = void (*)(int);

/// nohup and a shell's & ignore signals on purpose. Returns the handler that was in place.
inline SignalHandler handle_unless_ignored(int signal, SignalHandler handler) {
  const SignalHandler previous = std::signal(signal, SIG_IGN);
  if (previous != SIG_IGN) std::signal(signal, handler);
  return previous;
}

/// While it lives, a signal that would end the program is only noted, so that the report can be written. When
/// it ends, that signal is raised again.
class Interruption {
 public:
  Interruption() {
    for (std::size_t i = 0; i < ending_signals.size(); ++i)
      previous_.at(i) = handle_unless_ignored(ending_signals.at(i), [](int signal) { received = signal; });
  }
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption() {
    for (std::size_t i = 0; i < ending_signals.size(); ++i)
      std::signal(ending_signals.at(i), previous_.at(i));
    if (has_come()) std::raise(received);
  }

  static bool has_come() { return received != 0; }

 private:
  static inline std::atomic<int> received = 0;
  std::array<SignalHandler, ending_signals.size()> previous_{};
};

/// It is no std::exception, so that nothing takes it for a fault of the code under test.
struct Stopped {};

/// Set by a search for each of its threads.
inline thread_local std::function<bool()> is_work_needless;

/// Whatever may take long calls this now and then.
inline void stop_if_asked() {
  if (Interruption::has_come() || (is_work_needless && is_work_needless())) throw Stopped();
}

}  // namespace outerdraw::system
