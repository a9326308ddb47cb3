// Threads that take tasks in order. Each lives for the whole run, since the constructions cache powers per
// thread.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace outerdraw::properties {

template <class Result>
class Pool {
 public:
  explicit Pool(unsigned jobs) {
    try {
      for (unsigned job = 0; job < jobs; ++job) threads_.emplace_back([this] { work(); });
    } catch (...) {
      close();
      throw;
    }
  }
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  /// Waits for the tasks that have begun, and drops the others.
  ~Pool() { close(); }

  std::future<Result> submit(std::packaged_task<Result()> task) {
    std::future<Result> result = task.get_future();
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(task));
    changed_.notify_one();
    return result;
  }

 private:
  void work() {
    for (;;) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return is_closed_ || !waiting_.empty(); });
      if (is_closed_) return;
      std::packaged_task<Result()> task = std::move(waiting_.front());
      waiting_.pop_front();
      lock.unlock();
      task();
    }
  }

  void close() {
    {
      const std::scoped_lock lock(mutex_);
      is_closed_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::packaged_task<Result()>> waiting_;
  bool is_closed_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace outerdraw::properties
