#include "properties/system/terminal.hpp"

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <cstdio>
#include <future>
#include <mutex>
#include <thread>

#include "properties/system/descriptors.hpp"

namespace outerdraw::system {
namespace {

bool is_watched = false;
std::atomic<std::size_t> graphs_done = 0;

class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    stop_.set_value();
    ticker_.join();
    set({});
  }

  void set(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    text_ = text;
    if (text.empty() && is_shown_) std::fputs("\r\033[K", stderr);
    if (text.empty()) is_shown_ = false;
  }

 private:
  void tick(const std::future<void>& stop) {
    using namespace std::chrono;
    const auto start = steady_clock::now();
    while (stop.wait_for(200ms) == std::future_status::timeout) {
      const std::scoped_lock lock(mutex_);
      const auto elapsed = duration_cast<seconds>(steady_clock::now() - start).count();
      if (elapsed == 0 || text_.empty()) continue;
      const std::size_t done = graphs_done;
      const std::string graph = done == 0 ? "" : "graph " + std::to_string(done + 1) + ", ";
      std::fprintf(stderr, "\r\033[Kouterdraw: %s%s (%s s)", graph.c_str(), text_.c_str(),
                   std::to_string(elapsed).c_str());
      is_shown_ = true;
    }
  }

  std::mutex mutex_;
  std::promise<void> stop_;
  std::string text_;
  bool is_shown_ = false;
  std::thread ticker_{[this, stop = stop_.get_future()] { tick(stop); }};
};

}  // namespace

void allow_progress() { is_watched = isatty(STDERR_FILENO) != 0; }

void show_progress(std::string_view text) {
  if (!is_watched) return;
  static ProgressLine line;
  line.set(text);
}

void show_count(std::size_t done) { graphs_done.store(done, std::memory_order_relaxed); }

void hide_progress() { show_progress({}); }

void say(std::string_view message) {
  hide_progress();
  write_all(STDERR_FILENO, "outerdraw: " + std::string(message) + '\n');
}

}  // namespace outerdraw::system
